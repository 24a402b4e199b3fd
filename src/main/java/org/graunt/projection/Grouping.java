package org.graunt.projection;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.markov.StateColumns;
import org.graunt.table.Columns;
import org.graunt.table.StateSpace;

/** Sums over states by their label in one classification. */
public final class Grouping {
    private final List<String> labels;
    private final int[] groups;

    /** The classification must be one of the {@link #choices}, or {@code Total} for one group of everyone. */
    public Grouping(StateSpace states, String classification) {
        if (!choices(states).contains(classification) && !Columns.isTotal(classification)) {
            throw new IllegalArgumentException("The states have no classification " + classification);
        }
        if (!states.classifications().contains(classification)) {
            labels = List.of("Everyone");
            groups = new int[states.size()];
            return;
        }
        labels = states.labelsOf(classification);
        Map<String, Integer> positions = new HashMap<>();
        labels.forEach(label -> positions.put(label, positions.size()));
        groups = IntStream.range(0, states.size())
                .map(state -> positions.getOrDefault(states.label(state, classification), 0))
                .toArray();
    }

    /** The classifications, most telling first: regions and the like, age, sex, and those with one label. Never empty. */
    public static List<String> choices(StateSpace states) {
        if (states.classifications().isEmpty()) {
            return List.of(StateColumns.STATE);
        }
        Map<String, Integer> ranks = new HashMap<>();
        states.classifications().forEach(name -> ranks.put(name, rank(name, states.labelsOf(name))));
        return states.classifications().stream()
                .sorted(Comparator.comparingInt(name -> ranks.getOrDefault(name, 0)))
                .toList();
    }

    /** The classifications other than age that have several labels, followed by {@code Total}. */
    public static List<String> withoutAge(StateSpace states) {
        return Stream.concat(
                        choices(states).stream()
                                .filter(name -> states.classifications().contains(name)
                                        && !name.equals(Columns.AGE)
                                        && states.labelsOf(name).size() > 1),
                        Stream.of(Columns.TOTAL))
                .toList();
    }

    /** A number for each state, which it shares with those that differ from it only in age. */
    public static int[] places(StateSpace states) {
        Map<List<String>, Integer> numbers = new HashMap<>();
        return IntStream.range(0, states.size())
                .map(state -> numbers.computeIfAbsent(states.labelsWithoutAge(state), unused -> numbers.size()))
                .toArray();
    }

    /** The place of a state's label among the {@link #labels()}. */
    public int of(int state) {
        return groups[state];
    }

    private static int rank(String classification, List<String> labels) {
        if (labels.size() == 1) {
            return 3;
        }
        if (classification.equals(Columns.AGE)) {
            return 1;
        }
        return Sexes.isSex(classification, labels) ? 2 : 0;
    }

    public List<String> labels() {
        return labels;
    }

    /** The sum for each label of a number for each state. */
    public double[] sum(double[] byState) {
        double[] sums = new double[labels.size()];
        for (int state = 0; state < byState.length; state++) {
            sums[groups[state]] += byState[state];
        }
        return sums;
    }
}
