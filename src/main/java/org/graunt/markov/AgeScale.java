package org.graunt.markov;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.graunt.numeric.Indexes;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.StateSpace;
import org.graunt.table.labels.StateLabels;

/**
 * The age groups in which people start an interval. Other ages are placed on it by containment, so that those who close
 * an interval aged 65-69 or 70+ open the next one aged 65+. It is not for use by several threads.
 */
public final class AgeScale {
    /** An age group is wider than an interval if its width is more than this multiple of it. */
    static final double WIDER = 1.05;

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
        return new AgeScale(states.classifications(), Indexes.list(states.size(), states::labels));
    }

    /** For each of some given states, the index of the state that holds it by {@link #place}, or -1 if none does. */
    public static int[] indexes(StateSpace given, StateSpace states) {
        AgeScale scale = of(states);
        return IntStream.range(0, given.size())
                .map(state -> states.indexOf(scale.place(given.labels(state))))
                .toArray();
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
        return position < 0 ? labels : StateLabels.with(labels, position, age);
    }

    /** The labels of the groups, in order. */
    public List<String> labels() {
        return List.copyOf(groups.values());
    }

    boolean endsOpen() {
        return !groups.isEmpty() && groups.lastKey().isOpen();
    }

    /** The shares of an age group by their age some years later. People leave a group that is wider than that at a steady pace. */
    Map<String, Double> ageing(String age, double years) {
        if (position < 0) {
            return Map.of(age, 1.0);
        }
        AgeGroup group = parse(age);
        Map.Entry<AgeGroup, String> next = groups.higherEntry(group);
        if (next != null && group.width() > WIDER * years) {
            return new TreeMap<>(Map.of(age, 1 - years / group.width(), next.getValue(), years / group.width()));
        }
        String later = group.after(years).label();
        return Map.of(containing(later).orElse(next == null ? later : next.getValue()), 1.0);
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
