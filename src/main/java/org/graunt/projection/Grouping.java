package org.graunt.projection;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graunt.markov.StateColumns;
import org.graunt.table.Columns;
import org.graunt.table.StateSpace;

/** Sums over states by their label in one classification. */
public final class Grouping {
    private final List<String> labels;
    private final int[] groups;

    /** The classification must be one of the {@link #choices}. */
    Grouping(StateSpace states, String classification) {
        if (!choices(states).contains(classification)) {
            throw new IllegalArgumentException("The states have no classification " + classification);
        }
        if (states.classifications().isEmpty()) {
            labels = List.of(states.name(0));
            groups = new int[1];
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
    static List<String> choices(StateSpace states) {
        if (states.classifications().isEmpty()) {
            return List.of(StateColumns.STATE);
        }
        Map<String, Integer> ranks = new HashMap<>();
        states.classifications().forEach(name -> ranks.put(name, rank(name, states.labelsOf(name))));
        return states.classifications().stream()
                .sorted(Comparator.comparingInt(name -> ranks.getOrDefault(name, 0)))
                .toList();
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
