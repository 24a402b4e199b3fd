package org.graunt.adjust.rounding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.DisjointSets;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

/**
 * The last resort for rules that are still broken: a depth-first branch and bound over the connected part that holds
 * them, with ojAlgo's linear programmes. It stops after a fixed amount of work, so the clock never changes the result.
 */
final class RoundingProgramme {
    /** In rules times variables, summed over the linear programmes. */
    private static final long WORK = 10_000_000;

    /** A larger part is not tried. */
    private static final long LARGEST = 200_000;

    /** What a linear programme costs however small it is. */
    private static final int OVERHEAD = 2_000;

    /** Absolute: a value this near to 0 or 1 is whole. */
    private static final double WHOLE = 1e-6;

    private static final byte UNDECIDED = -1;

    static {
        // Otherwise ojAlgo prints a notice on hardware that it does not know.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    private enum Verdict {
        FOUND,
        IMPOSSIBLE,
        OPEN
    }

    private final double[] fractions;
    private final boolean[] up;
    private final Cancellation cancellation;
    private long work;

    private RoundingProgramme(double[] fractions, boolean[] up, Cancellation cancellation) {
        this.fractions = fractions;
        this.up = up;
        this.cancellation = cancellation;
    }

    /** Changes the caller's roundings where that mends a whole part. Returns whether some part cannot be mended. */
    static boolean mendOrRefute(List<RoundingRule> rules, double[] fractions, boolean[] up, Cancellation cancellation) {
        if (rules.stream().allMatch(rule -> rule.excess(up) == 0)) {
            return false;
        }
        DisjointSets connected = new DisjointSets(rules.size() + up.length);
        for (int r = 0; r < rules.size(); r++) {
            for (int j : rules.get(r).variables) {
                connected.join(r, fractions[j] > 0 ? rules.size() + j : r);
            }
        }
        Map<Integer, List<RoundingRule>> parts = new LinkedHashMap<>();
        for (int r = 0; r < rules.size(); r++) {
            parts.computeIfAbsent(connected.find(r), root -> new ArrayList<>()).add(rules.get(r));
        }
        RoundingProgramme programme = new RoundingProgramme(fractions, up, cancellation);
        boolean refuted = false;
        for (List<RoundingRule> part : parts.values()) {
            if (part.stream().anyMatch(rule -> rule.excess(up) != 0)) {
                refuted |= programme.settle(part) == Verdict.IMPOSSIBLE;
            }
        }
        return refuted;
    }

    private Verdict settle(List<RoundingRule> part) {
        int[] free = part.stream()
                .flatMapToInt(rule -> Arrays.stream(rule.variables))
                .filter(j -> fractions[j] > 0)
                .sorted()
                .distinct()
                .toArray();
        if ((long) part.size() * free.length > LARGEST) {
            return Verdict.OPEN;
        }
        byte[] decided = new byte[free.length];
        Arrays.fill(decided, UNDECIDED);
        return free.length == 0 ? Verdict.IMPOSSIBLE : branch(part, free, decided);
    }

    private Verdict branch(List<RoundingRule> part, int[] free, byte[] decided) {
        cancellation.check();
        work += OVERHEAD + (long) part.size() * free.length;
        if (work > WORK) {
            return Verdict.OPEN;
        }
        Optimisation.Result relaxed = relaxation(part, free, decided).minimise();
        if (!relaxed.getState().isFeasible()) {
            return relaxed.getState() == Optimisation.State.INFEASIBLE ? Verdict.IMPOSSIBLE : Verdict.OPEN;
        }
        int chosen = -1;
        double furthest = WHOLE;
        for (int k = 0; k < free.length; k++) {
            double distance = Math.min(relaxed.doubleValue(k), 1 - relaxed.doubleValue(k));
            if (decided[k] == UNDECIDED && distance > furthest) {
                chosen = k;
                furthest = distance;
            }
        }
        if (chosen < 0) {
            return adopt(part, free, relaxed);
        }
        byte[] narrowed = decided.clone();
        narrowed[chosen] = (byte) (fractions[free[chosen]] >= 0.5 ? 1 : 0);
        Verdict nearer = branch(part, free, narrowed);
        narrowed[chosen] = (byte) (1 - narrowed[chosen]);
        Verdict further = nearer == Verdict.FOUND ? nearer : branch(part, free, narrowed);
        return further == Verdict.IMPOSSIBLE ? nearer : further;
    }

    private Verdict adopt(List<RoundingRule> part, int[] free, Optimisation.Result whole) {
        boolean[] proposed = up.clone();
        for (int k = 0; k < free.length; k++) {
            proposed[free[k]] = whole.doubleValue(k) > 0.5;
        }
        if (part.stream().anyMatch(rule -> rule.excess(proposed) != 0)) {
            return Verdict.OPEN;
        }
        System.arraycopy(proposed, 0, up, 0, up.length);
        return Verdict.FOUND;
    }

    private ExpressionsBasedModel relaxation(List<RoundingRule> part, int[] free, byte[] decided) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        for (int k = 0; k < free.length; k++) {
            model.addVariable()
                    .lower(decided[k] == 1 ? 1 : 0)
                    .upper(decided[k] == 0 ? 0 : 1)
                    .weight(1 - 2 * fractions[free[k]]);
        }
        for (RoundingRule rule : part) {
            Expression sum = model.addExpression().level(-rule.atFloors);
            for (int k = 0; k < rule.variables.length; k++) {
                int place = Arrays.binarySearch(free, rule.variables[k]);
                if (place >= 0) {
                    sum.set(place, rule.coefficients[k]);
                }
            }
        }
        return model;
    }
}
