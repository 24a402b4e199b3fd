package org.graunt.markov.paths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.graunt.markov.AgeScale;
import org.graunt.markov.CoefficientMatrix;
import org.graunt.markov.StateNames;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.nonnegative.NonNegativeMatrix;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.StateSpace;

/**
 * A matrix with groups of states merged, each member counting by its weight. By Kemeny and Snell's theorem the merged
 * states are again a Markov chain, whoever starts where, just when all members of a group have the same chance of
 * moving into each group.
 */
public final class MergedStates {
    /** Absolute: chances that differ by less are the same. */
    private static final double SAME = 1e-9;

    /** The destination of those who leave for good. */
    public static final int LEAVING = -1;

    /**
     * How far the members of one merged state differ in their chance of moving into another.
     *
     * @param lowest the original state with the least chance, and {@code highest} that with the greatest
     */
    public record Disagreement(int from, int to, int lowest, int highest, double range) {}

    private final CoefficientMatrix merged;
    private final int[] index;
    private final List<Disagreement> disagreements = new ArrayList<>();

    /** Every state must be in a group. The members of a group without any weight count alike. */
    public MergedStates(CoefficientMatrix original, StateGroups groups, double[] weights) {
        List<String> all = original.states().classifications();
        int[] kept =
                Indexes.where(all.size(), c -> !Columns.isTotal(groups.labels(0).get(c)));
        List<List<String>> labels = Indexes.list(
                groups.count(),
                group -> Arrays.stream(kept).mapToObj(groups.labels(group)::get).toList());
        checkAges(original.states(), groups);
        StateSpace states =
                new StateSpace(Arrays.stream(kept).mapToObj(all::get).toList(), labels);
        // This refuses merged ages that overlap.
        AgeScale.of(states);
        index = IntStream.range(0, weights.length)
                .map(state -> states.indexOf(labels.get(groups.of(state))))
                .toArray();
        NonNegativeMatrix.Builder shares = NonNegativeMatrix.builder(states.size());
        BitSet edges = new BitSet();
        for (int group = 0; group < groups.count(); group++) {
            int[] members = groups.members(group);
            int[] atEdge = Arrays.stream(members).filter(original::isEdge).toArray();
            if (atEdge.length == members.length) {
                edges.set(index[members[0]]);
            } else if (atEdge.length > 0) {
                throw new DataException(
                        StateNames.of(original.states(), atEdge),
                        "the figures stop here, so this cannot be merged with states that are followed.",
                        "Leave it out of the group.");
            } else {
                merge(original, members, weights, shares);
            }
        }
        merged = original.between(states, shares.build(), edges);
        disagreements.sort(Comparator.comparingDouble(Disagreement::range).reversed());
    }

    private static void checkAges(StateSpace states, StateGroups groups) {
        int position = states.classifications().indexOf(Columns.AGE);
        for (int state = 0; position >= 0 && state < states.size(); state++) {
            String label = groups.labels(groups.of(state)).get(position);
            AgeGroup own = states.age(state).orElseThrow();
            if (!Columns.isTotal(label)
                    && AgeGroup.parse(label).filter(age -> age.contains(own)).isEmpty()) {
                throw new DataException(
                        "Group " + label,
                        "it merges ages, but its name is not an age group that contains " + own.label() + ".",
                        "Name it by its ages, such as 15-24.");
            }
        }
    }

    private void merge(CoefficientMatrix original, int[] members, double[] weights, NonNegativeMatrix.Builder shares) {
        NonNegativeMatrix survival = original.survival();
        Map<Integer, double[]> chances = new TreeMap<>();
        for (int m = 0; m < members.length; m++) {
            chances.computeIfAbsent(LEAVING, unused -> new double[members.length])[m] = original.dying(members[m]);
            for (int entry = survival.start(members[m]); entry < survival.end(members[m]); entry++) {
                chances.computeIfAbsent(index[survival.row(entry)], unused -> new double[members.length])[m] +=
                        survival.value(entry);
            }
        }
        double total =
                Arrays.stream(members).mapToDouble(state -> weights[state]).sum();
        int from = index[members[0]];
        chances.forEach((to, chance) -> {
            int lowest = 0;
            int highest = 0;
            double mean = 0;
            for (int m = 0; m < members.length; m++) {
                mean += chance[m] * (total > 0 ? weights[members[m]] / total : 1.0 / members.length);
                lowest = chance[m] < chance[lowest] ? m : lowest;
                highest = chance[m] > chance[highest] ? m : highest;
            }
            if (to != LEAVING) {
                shares.add(to, from, mean);
            }
            double range = chance[highest] - chance[lowest];
            if (range > SAME) {
                disagreements.add(new Disagreement(from, to, members[lowest], members[highest], range));
            }
        });
    }

    public CoefficientMatrix coefficients() {
        return merged;
    }

    /** The merged state that holds an original one. */
    public int of(int state) {
        return index[state];
    }

    /** The failures of Kemeny and Snell's condition, largest first. The states are lumpable if there are none. */
    public List<Disagreement> disagreements() {
        return List.copyOf(disagreements);
    }
}
