package org.graunt.markov;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.StateSpace;

/**
 * The age groups in which people start an interval. Other ages are placed on it by containment, so that those who close
 * an interval aged 65-69 or 70+ open the next one aged 65+. It is not for use by several threads.
 */
public final class AgeScale {
    private final int position;
    private final NavigableMap<AgeGroup, String> groups = new TreeMap<>();
    private final Map<String, Optional<String>> placed = new HashMap<>();

    /** The scale of some states' labels, which is empty if they have no ages. Refuses groups that overlap. */
    AgeScale(List<String> classifications, Collection<List<String>> states) {
        position = classifications.indexOf(Columns.AGE);
        if (position >= 0) {
            states.stream()
                    .map(labels -> labels.get(position))
                    .distinct()
                    .forEach(label -> groups.putIfAbsent(parse(label), label));
        }
        groups.forEach((group, label) -> {
            Map.Entry<AgeGroup, String> next = groups.higherEntry(group);
            if (next != null && next.getKey().overlaps(group)) {
                throw new DataException(
                        "Ages " + label + " and " + next.getValue(),
                        "these groups overlap, so some people would be counted twice.",
                        "Use one set of age groups.");
            }
        });
    }

    public static AgeScale of(StateSpace states) {
        List<List<String>> labels = new ArrayList<>();
        for (int state = 0; state < states.size(); state++) {
            labels.add(states.labels(state));
        }
        return new AgeScale(states.classifications(), labels);
    }

    private static AgeGroup parse(String label) {
        return AgeGroup.parse(label).orElseThrow();
    }

    /** The same labels with the age replaced by the group that contains it, or unchanged if none does. */
    public List<String> place(List<String> labels) {
        return position < 0
                ? labels
                : containing(labels.get(position))
                        .map(group -> withAge(labels, group))
                        .orElse(labels);
    }

    /** Whether a state has an age that lies within a group of the scale. */
    boolean covers(List<String> labels) {
        return position >= 0 && containing(labels.get(position)).isPresent();
    }

    /** Refuses an age that lies across a boundary of the scale, or in a gap within it. */
    void requirePlaceable(List<String> labels) {
        if (position < 0 || groups.isEmpty() || covers(labels)) {
            return;
        }
        String label = labels.get(position);
        AgeGroup age = parse(label);
        if (groups.keySet().stream().anyMatch(age::overlaps)) {
            throw new DataException(
                    "Age " + label,
                    "people end the interval at this age, but it does not lie within one of the age groups in which"
                            + " they start, so they cannot be followed into the next interval.",
                    "Use the same age groups at both dates.");
        }
        if (groups.higherKey(age) != null && groups.lowerKey(age) != null) {
            throw new DataException(
                    "Age " + label,
                    "people reach this age, but nothing says what becomes of them.",
                    "Add the figures for those who start the interval at this age.");
        }
    }

    /** A state's age label, which is blank where there are no ages. */
    String ageOf(List<String> labels) {
        return position < 0 ? "" : labels.get(position);
    }

    List<String> withAge(List<String> labels, String age) {
        if (position < 0) {
            return labels;
        }
        List<String> changed = new ArrayList<>(labels);
        changed.set(position, age);
        return changed;
    }

    /** The labels of the groups below this one, nearest first. */
    List<String> younger(String age) {
        return position < 0
                ? List.of()
                : List.copyOf(groups.headMap(parse(age), false).descendingMap().values());
    }

    /** The age of the same people some years later: a group of the scale, if one contains it. */
    String after(String age, double years) {
        String later = parse(age).after(years).label();
        return containing(later).orElse(later);
    }

    private Optional<String> containing(String label) {
        return placed.computeIfAbsent(
                label,
                unused -> AgeGroup.parse(label)
                        .flatMap(age -> groups.entrySet().stream()
                                .filter(group -> group.getKey().contains(age))
                                .map(Map.Entry::getValue)
                                .findFirst()));
    }
}
