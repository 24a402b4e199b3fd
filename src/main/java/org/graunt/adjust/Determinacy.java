package org.graunt.adjust;

import java.util.SplittableRandom;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.RowEchelon;
import org.graunt.numeric.SparseMatrix;

/**
 * Which unknowns the data leave open. The balanced estimates are unique, so an unknown is undetermined if it changes
 * along some direction d of the unknowns alone, with G d = 0, that the bounds allow.
 */
final class Determinacy {
    /** Relative to the sum of its absolute terms: an element of a direction that has cancelled. */
    private static final double CANCELLED = 1e-11;

    /** One random direction misses an undetermined unknown about once in 1e11 times. */
    private static final int PROBES = 2;

    /** Absolute, on a projection of steps of length 1: a shorter step is none. */
    private static final double NO_STEP = 1e-9;

    private Determinacy() {}

    /** The unknowns that the equalities leave open, given an echelon form in which the held ones do not pivot. */
    static boolean[] undetermined(Variables variables, byte[] sides, RowEchelon echelon) {
        boolean[] open = new boolean[variables.count()];
        SparseMatrix rows = echelon.rows();
        SplittableRandom random = new SplittableRandom(1);
        for (int probe = 0; probe < PROBES; probe++) {
            double[] direction = new double[open.length];
            for (int j = 0; j < open.length; j++) {
                if (variables.isUnknown(j) && sides[j] == Face.FREE && echelon.pivotRow(j) < 0) {
                    direction[j] = random.nextDouble(1, 2);
                    open[j] = true;
                }
            }
            for (int row = echelon.leadingRank() - 1; row >= 0; row--) {
                double sum = 0;
                double scale = 0;
                for (int e = rows.start(row); e < rows.end(row); e++) {
                    double term = rows.value(e) * direction[rows.column(e)];
                    sum += term;
                    scale += Math.abs(term);
                }
                if (Math.abs(sum) > CANCELLED * scale) {
                    direction[echelon.pivotColumn(row)] = -sum / echelon.pivotValue(row);
                    open[echelon.pivotColumn(row)] = true;
                }
            }
        }
        return open;
    }

    /**
     * Finds which of the open unknowns are pinned to a bound, like two that cannot be negative and sum to 0.
     *
     * <p>A step off every touched bound is projected on the cone of allowed directions, which is itself an adjustment
     * problem. Those that move are not pinned, and their bounds leave the cone. When none moves, the rest are pinned.
     *
     * @param touched the bound that each open unknown touches; on return, only for the pinned ones
     * @return false if a projection failed
     */
    static boolean keepPinned(Block block, boolean[] open, byte[] touched, Cancellation cancellation) {
        boolean moved = true;
        while (moved) {
            if (!(LeastSquares.solve(cone(block, open, touched), cancellation) instanceof Solution step)) {
                return false;
            }
            moved = false;
            for (int j = 0; j < open.length; j++) {
                if (touched[j] != Face.FREE && Math.abs(step.value(j)) > NO_STEP) {
                    touched[j] = Face.FREE;
                    moved = true;
                }
            }
        }
        return true;
    }

    private static AdjustmentProblem cone(Block block, boolean[] open, byte[] touched) {
        AdjustmentProblem.Builder cone = AdjustmentProblem.builder();
        for (int j = 0; j < open.length; j++) {
            boolean movable = open[j] && block.variables.min[j] < block.variables.max[j];
            cone.addVariable(
                    movable ? -touched[j] : 0,
                    movable ? 1 : 0,
                    touched[j] == Face.AT_MIN ? 0 : Double.NEGATIVE_INFINITY,
                    touched[j] == Face.AT_MAX ? 0 : Double.POSITIVE_INFINITY);
        }
        SparseMatrix matrix = block.matrix;
        for (int row = 0; row < matrix.rows(); row++) {
            int[] columns = new int[matrix.end(row) - matrix.start(row)];
            double[] coefficients = new double[columns.length];
            for (int k = 0; k < columns.length; k++) {
                columns[k] = matrix.column(matrix.start(row) + k);
                coefficients[k] = matrix.value(matrix.start(row) + k);
            }
            cone.addConstraint(columns, coefficients, 0);
        }
        return cone.build();
    }
}
