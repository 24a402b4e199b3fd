package org.graunt.markov.paths;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.graunt.markov.CoefficientMatrix;
import org.graunt.markov.FundamentalMatrix;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.nonnegative.NonNegativeMatrix;
import org.graunt.table.DataException;
import org.graunt.table.StateSpace;
import org.jspecify.annotations.Nullable;

/**
 * Equation (9) of Stone (1973): the inverse of I - C where people stay in their state or move to the next stage. It is
 * built from reciprocals and products, a stage at a time, and touches only the states that can be reached.
 */
public final class BlockInverse {
    private final NonNegativeMatrix survival;

    /** Refuses a matrix in which someone moves to any stage but the next, or that has a state with no way out. */
    public BlockInverse(CoefficientMatrix staged, Cancellation cancellation) {
        survival = staged.survival();
        StateSpace states = staged.states();
        Map<String, String> nextStages = new HashMap<>();
        for (int from = 0; from < states.size(); from++) {
            String stage = states.label(from, Histories.STAGE);
            for (int entry = survival.start(from); entry < survival.end(from); entry++) {
                int to = survival.row(entry);
                String next = states.label(to, Histories.STAGE);
                if (to != from
                        && (leadsTo(next, stage, nextStages)
                                || !nextStages
                                        .computeIfAbsent(stage, unused -> next)
                                        .equals(next))) {
                    throw new DataException(
                            states.name(from) + " to " + states.name(to),
                            "this move does not lead to the next stage.",
                            "Remove it, or use the forward model, which allows any move.");
                }
            }
        }
        FundamentalMatrix.of(staged, cancellation);
    }

    private static boolean leadsTo(@Nullable String stage, String other, Map<String, String> nextStages) {
        String reached = stage;
        while (reached != null && !reached.equals(other)) {
            reached = nextStages.get(reached);
        }
        return reached != null;
    }

    /** The intervals that someone in a state will begin in each state, without the zeros. */
    public Map<Integer, Double> column(int origin) {
        Map<Integer, Double> column = new TreeMap<>();
        Map<Integer, Double> entering = Map.of(origin, 1.0);
        while (!entering.isEmpty()) {
            Map<Integer, Double> next = new TreeMap<>();
            entering.forEach((from, share) -> {
                double intervals = share / (1 - survival.get(from, from));
                column.put(from, intervals);
                for (int entry = survival.start(from); entry < survival.end(from); entry++) {
                    if (survival.row(entry) != from) {
                        next.merge(survival.row(entry), survival.value(entry) * intervals, Double::sum);
                    }
                }
            });
            entering = next;
        }
        return column;
    }
}
