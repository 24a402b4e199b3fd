package org.graunt.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The states that people can be in, numbered from 0. A state has one label in each classification. States are ordered
 * by age, and then by the order in which their other labels first appear.
 */
public final class StateSpace {
    private final List<String> classifications;
    private final List<List<String>> states;
    private final Map<List<String>, Integer> indexes = new HashMap<>();
    private final List<AgeGroup> ages = new ArrayList<>();

    /** Labels in the classification {@code age} must be age groups, each spelled in one way. Repeats are dropped. */
    public StateSpace(List<String> classifications, Collection<List<String>> labels) {
        this.classifications = List.copyOf(classifications);
        int age = classifications.indexOf(Columns.AGE);
        Map<String, AgeGroup> groups = new HashMap<>();
        Comparator<List<String>> order = Comparator.comparingInt(unused -> 0);
        if (age >= 0) {
            order = Comparator.comparing(state -> groups.computeIfAbsent(state.get(age), StateSpace::parseAge));
        }
        for (int c = 0; c < classifications.size(); c++) {
            int classification = c;
            Map<String, Integer> firstSeen = new HashMap<>();
            labels.forEach(state -> firstSeen.putIfAbsent(state.get(classification), firstSeen.size()));
            order = order.thenComparingInt(state -> firstSeen.getOrDefault(state.get(classification), 0));
        }
        states = labels.stream()
                .<List<String>>map(List::copyOf)
                .distinct()
                .sorted(order)
                .toList();
        for (List<String> state : states) {
            indexes.put(state, indexes.size());
            if (age >= 0) {
                ages.add(groups.computeIfAbsent(state.get(age), StateSpace::parseAge));
            }
        }
    }

    private static AgeGroup parseAge(String label) {
        return AgeGroup.parse(label).orElseThrow(() -> new IllegalArgumentException("Not an age group: " + label));
    }

    public int size() {
        return states.size();
    }

    public List<String> classifications() {
        return classifications;
    }

    /** A state's labels, in the order of {@link #classifications()}. */
    public List<String> labels(int state) {
        return states.get(state);
    }

    /** A state's label in one classification. */
    public String label(int state, String classification) {
        return states.get(state).get(classifications.indexOf(classification));
    }

    /** A state's labels in some classifications. */
    public List<String> labels(int state, List<String> some) {
        return some.stream().map(name -> label(state, name)).toList();
    }

    /** A state's labels other than its age. */
    public List<String> labelsWithoutAge(int state) {
        List<String> others = new ArrayList<>(labels(state));
        if (hasAges()) {
            others.remove(classifications.indexOf(Columns.AGE));
        }
        return others;
    }

    /** The labels of one classification, in the order of the states. */
    public List<String> labelsOf(String classification) {
        int index = classifications.indexOf(classification);
        return List.copyOf(
                states.stream().map(state -> state.get(index)).collect(Collectors.toCollection(LinkedHashSet::new)));
    }

    /** The state with these labels, or -1. */
    public int indexOf(List<String> labels) {
        return indexes.getOrDefault(labels, -1);
    }

    /** Internal. The states that have these labels, where a blank stands for any label. */
    public int[] matching(List<String> labels) {
        return IntStream.range(0, size())
                .filter(state -> IntStream.range(0, labels.size())
                        .allMatch(c -> labels.get(c).isEmpty()
                                || labels.get(c).equals(states.get(state).get(c))))
                .toArray();
    }

    public boolean hasAges() {
        return classifications.contains(Columns.AGE);
    }

    public Optional<AgeGroup> age(int state) {
        return hasAges() ? Optional.of(ages.get(state)) : Optional.empty();
    }

    /** A state in words, such as "15-19, single". */
    public String name(int state) {
        return nameOf(states.get(state));
    }

    /** Every state in words. */
    public List<String> names() {
        return states.stream().map(StateSpace::nameOf).toList();
    }

    /** Some labels in words, which are "Everyone" where there are none. */
    public static String nameOf(List<String> labels) {
        String name = labels.stream().filter(label -> !label.isEmpty()).collect(Collectors.joining(", "));
        return name.isEmpty() ? "Everyone" : name;
    }

    /** The mothers of some births, such as "mother 20-24, North" or "all mothers, North". */
    public static String mothersOf(List<String> labels) {
        List<String> named = labels.stream()
                .filter(label -> !label.isEmpty() && !Columns.isTotal(label))
                .toList();
        if (labels.stream().noneMatch(Columns::isTotal)) {
            return "mother " + nameOf(named);
        }
        return named.isEmpty() ? "all mothers" : "all mothers, " + nameOf(named);
    }
}
