package org.graunt.markov.paths;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.StateSpace;

/**
 * Some labels that a user has listed, such as "boys; middle class; 2; 3". Labels of one classification are
 * alternatives, and those of different ones must all hold. A label that two classifications share is written {@code
 * classification=label}, a range of ages stands for the groups within it, and {@code \;} is a semicolon in a label.
 *
 * @param chosen the labels of each classification that is mentioned
 */
public record LabelChoice(Map<String, Set<String>> chosen) {
    private static final int SHOWN = 8;

    /** The labels of each classification of some states. */
    public static Map<String, List<String>> labelsOf(StateSpace states) {
        Map<String, List<String>> known = new LinkedHashMap<>();
        states.classifications().forEach(name -> known.put(name, states.labelsOf(name)));
        return known;
    }

    /** The entries of a list that is separated by semicolons. */
    public static List<String> split(String text) {
        return Stream.of(text.split("(?<!\\\\);", -1))
                .map(entry -> entry.replace("\\;", ";").strip())
                .filter(entry -> !entry.isEmpty())
                .toList();
    }

    /** Reads a list against the labels that exist. The place names it in a refusal. */
    public static LabelChoice parse(String text, Map<String, List<String>> known, String place) {
        Map<String, Set<String>> chosen = new LinkedHashMap<>();
        for (String entry : split(text)) {
            Map<String, List<String>> found = find(entry, known, place);
            if (found.isEmpty()) {
                List<String> all = known.values().stream().flatMap(List::stream).toList();
                throw new DataException(
                        place,
                        "there is no label \"" + entry + "\".",
                        "Separate labels by semicolons, and choose from: "
                                + all.stream().limit(SHOWN).collect(Collectors.joining("; "))
                                + (all.size() > SHOWN ? " and " + (all.size() - SHOWN) + " more." : "."));
            }

            found.forEach((name, labels) -> chosen.computeIfAbsent(name, unused -> new LinkedHashSet<>())
                    .addAll(labels));
        }
        return new LabelChoice(chosen);
    }

    /** The labels that one entry stands for, under their classification, or nothing. A label comes before a range of ages. */
    public static Map<String, List<String>> find(String entry, Map<String, List<String>> known, String place) {
        Map<String, List<String>> found = new LinkedHashMap<>();
        boolean isLabel = known.values().stream().anyMatch(labels -> labels.contains(entry));
        known.forEach((name, labels) -> {
            String prefix = name + "=";
            String wanted = entry.regionMatches(true, 0, prefix, 0, prefix.length())
                    ? entry.substring(prefix.length()).strip()
                    : entry;
            List<String> same = labels.contains(wanted)
                    ? List.of(wanted)
                    : labels.stream().filter(wanted::equalsIgnoreCase).toList();
            if (same.isEmpty() && !isLabel && name.equals(Columns.AGE)) {
                same = AgeGroup.parse(wanted)
                        .map(range -> within(range, labels, place))
                        .orElse(same);
            }
            if (!same.isEmpty()) {
                found.put(name, same);
            }
        });
        if (found.size() > 1) {
            throw new DataException(
                    place,
                    "\"" + entry + "\" is a label of " + String.join(" and of ", found.keySet()) + ".",
                    "Say which, as in " + found.keySet().iterator().next() + "=" + entry + ".");
        }
        return found;
    }

    /** The age labels within a range, which must not cut through one of them. */
    public static List<String> within(AgeGroup range, List<String> ages, String place) {
        List<String> inside = new ArrayList<>();
        for (String label : ages) {
            Optional<AgeGroup> age = AgeGroup.parse(label).filter(range::overlaps);
            if (age.isPresent() && !range.contains(age.get())) {
                throw new DataException(
                        place,
                        range.label() + " cuts through the age group " + label + ".",
                        "Start and end it where the age groups do.");
            }
            age.ifPresent(unused -> inside.add(label));
        }
        return inside;
    }

    /** Whether something with these labels, by classification, is chosen. An empty list chooses everything. */
    public boolean matches(UnaryOperator<String> labelIn) {
        return chosen.entrySet().stream().allMatch(entry -> entry.getValue().contains(labelIn.apply(entry.getKey())));
    }

    public boolean matches(StateSpace states, int state) {
        return matches(name -> states.label(state, name));
    }

    /** The text that {@link #parse} reads as this choice. */
    public String text(Map<String, List<String>> known) {
        List<String> entries = new ArrayList<>();
        chosen.forEach((name, labels) -> labels.forEach(label -> {
            boolean shared = known.entrySet().stream()
                    .filter(other -> !other.getKey().equals(name))
                    .anyMatch(other -> other.getValue().stream().anyMatch(label::equalsIgnoreCase)
                            || (other.getKey().equals(Columns.AGE)
                                    && AgeGroup.parse(label).isPresent()));
            entries.add((shared ? name + "=" + label : label).replace(";", "\\;"));
        }));
        return String.join("; ", entries);
    }
}
