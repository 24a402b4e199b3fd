package org.graunt.adjust.ras;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graunt.adjust.Adjustment;
import org.graunt.adjust.Conflict;
import org.graunt.adjust.LeastSquares;
import org.graunt.adjust.Solution;
import org.graunt.adjust.problem.AdjustmentProblem;
import org.graunt.adjust.problem.Evidence;
import org.graunt.adjust.ras.Ras.Unreachable;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cells that are zero in every table with the right margins, which are those that RAS takes to zero.
 *
 * <p>Least squares gives one such table, or proof that there is none. A step up from each of its zeros is then
 * projected on the directions that keep the margins. Cells that rise can be positive, and when none rises the rest
 * cannot.
 */
final class RasSupport {
    /** Relative to the smallest margin that a cell is in: a value that is only rounding error. */
    private static final double ZERO = 1e-13;

    /** Absolute, on a projection of steps of length 1: a shorter step is none. */
    private static final double NO_STEP = 1e-9;

    /** Relative to the largest cell: the least variance, which leaves vanishing cells room to return. */
    private static final double LEAST_VARIANCE = 1e-9;

    private RasSupport() {}

    /** Zeroes those cells, or tells why no table has these margins. */
    static @Nullable Unreachable restrict(RasTable table, Cancellation cancellation) {
        double[] values = table.values;
        double[] smallestMargin = Vectors.filled(values.length, Double.POSITIVE_INFINITY);
        double largest = 0;
        for (int m = 0; m < table.marginCount(); m++) {
            for (int cell : table.scalable(m)) {
                smallestMargin[cell] = Math.min(smallestMargin[cell], table.needed(m));
                largest = Math.max(largest, values[cell]);
            }
        }
        AdjustmentProblem.Builder builder = AdjustmentProblem.builder();
        for (double value : values) {
            builder.addVariable(
                    Math.abs(value), Math.abs(value) + LEAST_VARIANCE * largest, 0, Double.POSITIVE_INFINITY);
        }
        for (int m = 0; m < table.marginCount(); m++) {
            // What the fixed cells supply stays in the sum, since the solver's tolerance follows the size of its terms.
            double target = table.scalable(m).length == 0 ? 0 : table.size(m);
            double supplied = target == 0 ? 0 : target - table.needed(m);
            int rest = builder.addVariable(supplied, 0, supplied, supplied);
            addSum(
                    builder,
                    IntStream.concat(Arrays.stream(table.scalable(m)), IntStream.of(rest))
                            .toArray(),
                    target);
        }
        AdjustmentProblem problem = builder.build();
        Adjustment result = LeastSquares.solve(problem, cancellation);
        if (result instanceof Conflict conflict) {
            Evidence evidence =
                    conflict.shrunk(problem, cancellation).evidence().get(0);
            return new Unreachable(evidence.constraints(), evidence.gap());
        }
        if (result instanceof Solution solution) {
            boolean[] zero = new boolean[values.length];
            for (int cell = 0; cell < zero.length; cell++) {
                zero[cell] =
                        Double.isFinite(smallestMargin[cell]) && solution.value(cell) <= ZERO * smallestMargin[cell];
            }
            zeroThoseThatCannotRise(table, zero, cancellation);
        }
        return null;
    }

    private static void zeroThoseThatCannotRise(RasTable table, boolean[] zero, Cancellation cancellation) {
        while (IntStream.range(0, zero.length).anyMatch(cell -> zero[cell])) {
            AdjustmentProblem.Builder steps = AdjustmentProblem.builder();
            for (boolean atZero : zero) {
                steps.addVariable(atZero ? 1 : 0, 1, atZero ? 0 : Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            }
            for (int m = 0; m < table.marginCount(); m++) {
                addSum(steps, table.scalable(m), 0);
            }
            if (!(LeastSquares.solve(steps.build(), cancellation) instanceof Solution step)) {
                return;
            }
            boolean rose = false;
            for (int cell = 0; cell < zero.length; cell++) {
                if (zero[cell] && step.value(cell) > NO_STEP) {
                    zero[cell] = false;
                    rose = true;
                }
            }
            if (!rose) {
                Arrays.setAll(table.values, cell -> zero[cell] ? 0 : table.values[cell]);
                return;
            }
        }
    }

    static void addSum(AdjustmentProblem.Builder builder, int[] cells, double target) {
        builder.addConstraint(cells, Vectors.filled(cells.length, 1), target);
    }
}
