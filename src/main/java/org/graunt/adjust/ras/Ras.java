package org.graunt.adjust.ras;

import java.util.List;
import java.util.stream.DoubleStream;
import org.graunt.adjust.elimination.ActiveSetSolution;
import org.graunt.adjust.elimination.ConstraintBlock;
import org.graunt.adjust.problem.AdjustmentProblem;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Vectors;

/**
 * RAS, or iterative proportional fitting, in any number of dimensions: the table with given margins that is closest to
 * a pattern in relative entropy.
 *
 * <p>Sweeps scale each margin in turn. They crawl where the margins force cells to zero, or nearly so, and go round
 * for ever where there is no solution. So once they slow down, {@link RasSupport} settles which cells can be positive,
 * and Newton's method finishes. Success is judged only from the residuals of the final numbers.
 */
public final class Ras {
    /** Sweeps go on while each run of this many gains a digit. */
    private static final int RUN = 100;

    private static final int MAX_NEWTON_STEPS = 200;

    /** A relative error that is only rounding. */
    private static final double CONVERGED = 4 * Math.ulp(1.0);

    private final RasTable table;
    private final Cancellation cancellation;
    private final DoubleStream.Builder trace = DoubleStream.builder();
    private double error = Double.POSITIVE_INFINITY;

    /**
     * Cells that must sum to a target.
     *
     * @param family margins of one family share no cell, like the rows of a table
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Margin(int[] cells, double target, int family) {}

    /** What came of fitting. Margins are named by their places in the list given, in ascending order. */
    public sealed interface Outcome {}

    /**
     * Values that meet every margin.
     *
     * @param trace the largest relative error of a margin after each sweep; one entry if the pattern fitted already
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Fitted(double[] values, double[] trace) implements Outcome {}

    /** Each of these margins needs more than its fixed cells supply, and has no other cell above 0 to scale. */
    @SuppressWarnings("ArrayRecordComponent")
    public record NothingToScale(int[] margins) implements Outcome {}

    /** Two sets of margins cover the same cells, apart from zeros of the pattern, but have different totals. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Disagreement(int[] margins, int[] otherMargins, double total, double otherTotal) implements Outcome {}

    /**
     * These margins cannot all be met, given the fixed cells, the zeros, and that no other cell may be negative.
     *
     * @param gap positive: by how much they miss
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Unreachable(int[] margins, double gap) implements Outcome {}

    private Ras(RasTable table, Cancellation cancellation) {
        this.table = table;
        this.cancellation = cancellation;
    }

    /**
     * Scales a pattern to its margins. Fixed cells, zeros and cells in no margin keep their values.
     *
     * @throws IllegalArgumentException if a number is not finite, a cell that is not fixed is negative, or margins of
     *     one family overlap
     */
    public static Outcome fit(double[] pattern, boolean[] fixed, List<Margin> margins, Cancellation cancellation) {
        cancellation.check();
        RasTable table = new RasTable(pattern, fixed, margins);
        int[] empty = table.withNothingToScale();
        if (empty.length > 0) {
            return new NothingToScale(empty);
        }
        Outcome refusal = new MarginTotals(pattern, margins).disagreement(cancellation);
        if (refusal != null) {
            return refusal;
        }
        if (table.fitsClosely()) {
            return new Fitted(table.values, new double[] {table.largestError()});
        }
        refusal = table.emptyZeroMargins();
        return refusal != null ? refusal : new Ras(table, cancellation).run();
    }

    private Outcome run() {
        sweepWhileFast();
        if (error > CONVERGED && !table.fitsClosely()) {
            Unreachable unreachable = RasSupport.restrict(table, cancellation);
            if (unreachable != null) {
                return unreachable;
            }
            sweepWhileFast();
            finishByNewton();
        }
        Unreachable missed = table.missedMargin();
        return missed != null ? missed : new Fitted(table.values, trace.build().toArray());
    }

    /** Returns whether there is nothing left to gain. */
    private boolean sweep() {
        cancellation.check();
        double before = error;
        table.sweep();
        error = table.largestError();
        trace.add(error);
        return error <= CONVERGED || (error >= before && table.fitsClosely());
    }

    private void sweepWhileFast() {
        double before = Double.POSITIVE_INFINITY;
        for (int count = 1; !sweep(); count++) {
            if (count % RUN == 0) {
                if (!(error < before / 10)) {
                    return;
                }
                before = error;
            }
        }
    }

    private void finishByNewton() {
        for (int step = 0; step < MAX_NEWTON_STEPS && error > CONVERGED; step++) {
            double before = error;
            takeNewtonStep();
            sweep();
            if (error >= before && table.missedMargin() == null) {
                return;
            }
        }
    }

    /** The step in the logarithms of the cells is a least-squares adjustment with each cell as its own variance. */
    private void takeNewtonStep() {
        double[] x = table.values;
        AdjustmentProblem.Builder builder = AdjustmentProblem.builder();
        for (double cell : x) {
            builder.addVariable(0, Math.abs(cell), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        for (int m = 0; m < table.marginCount(); m++) {
            RasSupport.addSum(builder, table.scalable(m), -table.residual(m));
        }
        for (ConstraintBlock block : ConstraintBlock.split(builder.build())) {
            double[] forces = new ActiveSetSolution(
                            block, new byte[block.columns()], new double[block.rows()], cancellation)
                    .forces;
            double length = stepLength(block.variables.variance, forces);
            for (int j = 0; j < forces.length && length > 0; j++) {
                x[block.variableIds[j]] *= Math.exp(-length * forces[j]);
            }
        }
    }

    /** Armijo's rule on the dual function, from a step short enough that no cell overflows or vanishes. */
    private static double stepLength(double[] cells, double[] forces) {
        double steepest = Vectors.largestAbsolute(forces);
        double length = Math.min(1, 10 / steepest);
        for (int halvings = 0; halvings < 20; halvings++, length /= 2) {
            double excess = 0;
            for (int j = 0; j < cells.length; j++) {
                double change = -length * forces[j];
                excess += cells[j] * (Math.expm1(change) - change + 0.75 * change * forces[j]);
            }
            if (excess <= 0) {
                return length;
            }
        }
        return 0;
    }
}
