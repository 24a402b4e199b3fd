package org.graunt.projection.longrun;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graunt.numeric.Cancellation;
import org.graunt.projection.Grouping;
import org.graunt.projection.GrowthMatrix;
import org.graunt.projection.Population;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.NotApplicableException;
import org.graunt.table.Problem;
import org.graunt.table.StateSpace;

/** Each state's projected share of the population, on its way to its long-run share. */
public final class ConvergencePaths {
    private static final int FEWEST_STEPS = 20;
    private static final int MOST_STEPS = 500;

    /** The paths run until the slowest departure from the stable state has shrunk by this factor. */
    private static final double SHRINKAGE = 100;

    private final GrowthMatrix matrix;
    private final Population start;
    private final StableState stable;
    private final List<double[]> shares;

    private ConvergencePaths(GrowthMatrix matrix, Population start, StableState stable, List<double[]> shares) {
        this.matrix = matrix;
        this.start = start;
        this.stable = stable;
        this.shares = shares;
    }

    /** Throws a {@link DataException} if there is only one state, or the population never reaches the stable one. */
    public static ConvergencePaths of(
            GrowthMatrix matrix, Population start, StableState stable, Cancellation cancellation) {
        if (matrix.states().size() == 1) {
            throw new NotApplicableException(
                    "Convergence",
                    "everyone is in one state, so there are no shares to follow.",
                    "Classify the account by age, region or some other status.");
        }
        if (stable.equivalentOf(start) == 0) {
            throw new DataException(
                    "The population", StableState.UNREACHED, "Check the latest population, and the moves.");
        }
        int steps = (int) Math.min(MOST_STEPS, Math.max(FEWEST_STEPS, stepsToSettle(matrix.states(), stable)));
        List<double[]> shares = new ArrayList<>();
        shares.add(toShares(start.counts()));
        for (int step = 0; step < steps; step++) {
            cancellation.check();
            shares.add(toShares(matrix.entries().times(shares.get(step))));
        }
        return new ConvergencePaths(matrix, start, stable, shares);
    }

    /** Those alive at the start must also have passed through all the ages, which no root shows. */
    private static double stepsToSettle(StateSpace states, StableState stable) {
        double damped = Double.isNaN(stable.dampingRatio())
                ? 200
                : Math.ceil(Math.log(SHRINKAGE) / Math.log(stable.dampingRatio()));
        return Math.max(damped, states.hasAges() ? states.labelsOf(Columns.AGE).size() : 0);
    }

    private static double[] toShares(double[] counts) {
        double total = Arrays.stream(counts).sum();
        Arrays.setAll(counts, state -> counts[state] / total);
        return counts;
    }

    public int steps() {
        return shares.size() - 1;
    }

    public Population start() {
        return start;
    }

    /** The length of one step. */
    public double years() {
        return matrix.years();
    }

    /** Each state's share after some steps. */
    public double[] shares(int step) {
        return shares.get(step).clone();
    }

    public double[] longRunShares() {
        return stable.shares();
    }

    /** The classifications by which the shares can be summed, best default first. */
    public List<String> groupings() {
        return stable.groupings();
    }

    public Grouping grouping(String classification) {
        return stable.grouping(classification);
    }

    public String assumption() {
        return matrix.assumption();
    }

    /** Says so where the paths end visibly short of their levels: with over 1% of the people still to change state. */
    public List<Problem> warnings() {
        double[] last = shares.get(steps());
        double[] levels = longRunShares();
        double misplaced = 0;
        for (int state = 0; state < last.length; state++) {
            misplaced += Math.max(0, last[state] - levels[state]);
        }
        return misplaced <= 1 / SHRINKAGE
                ? List.of()
                : List.of(Problem.warning(
                        "Convergence",
                        "after " + steps() + " steps the shares are still " + Math.round(100 * misplaced)
                                + "% of the population away from their long-run levels.",
                        "Read those levels as a direction, and not as a forecast."));
    }
}
