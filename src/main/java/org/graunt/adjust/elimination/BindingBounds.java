package org.graunt.adjust.elimination;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graunt.adjust.problem.AdjustmentProblem;
import org.graunt.adjust.problem.Variables;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.sparse.RowEchelon;
import org.graunt.numeric.sparse.SparseMatrix;

/**
 * Decides which of the variables that touch a bound are held there.
 *
 * <p>A force holds a variable. But where bounds and constraints together are redundant, the forces are not unique, and
 * would make the answer depend on the order of the rows. So a variable is also held if other bounds pin it, like two
 * that cannot be negative and sum to 0, and is not held if the equalities alone put it there.
 *
 * <p>To find the pinned ones, a step off every touched bound is projected on the cone of allowed directions, which is
 * itself a small adjustment problem. Those that move lose their bounds, and when none moves the rest are pinned.
 */
final class BindingBounds {
    /** Absolute, on a projection of steps of length 1: a shorter step is none. */
    private static final double NO_STEP = 1e-9;

    /** Relative to the usual slack: how near an unknown, which gathers others' rounding errors, must be to touch. */
    private static final double UNKNOWNS_SLACK = 10;

    private final ConstraintBlock block;
    private final Variables variables;
    private final Cancellation cancellation;
    private final byte[] touched;
    private final byte[] held;
    private boolean settled = true;

    BindingBounds(ConstraintBlock block, ActiveSetSolution face, Cancellation cancellation) {
        this.block = block;
        this.cancellation = cancellation;
        variables = block.variables;
        touched = new byte[block.columns()];
        held = new byte[block.columns()];
        for (int j = 0; j < held.length; j++) {
            double slack = face.slacks[j] * (variables.isUnknown(j) ? UNKNOWNS_SLACK : 1);
            if (face.sides[j] != Variables.FREE) {
                touched[j] = face.sides[j];
                held[j] = face.pressure(j) > 0 ? touched[j] : Variables.FREE;
            } else if (face.values[j] <= variables.min[j] + slack) {
                touched[j] = Variables.AT_MIN;
            } else if (face.values[j] >= variables.max[j] - slack) {
                touched[j] = Variables.AT_MAX;
            }
            if (variables.min[j] == variables.max[j]) {
                held[j] = touched[j];
            }
        }
        if (columns().anyMatch(j -> touched[j] != Variables.FREE && variables.isUnknown(j))) {
            settleOpenUnknowns();
        }
        SparseMatrix ties = Arrays.equals(touched, face.sides)
                ? redundantRows(face.equations.echelon)
                : redundantRows(eliminate(block.matrix, j -> touched[j] == Variables.FREE));
        if (ties.entries() > 0) {
            settleTies(ties);
        }
    }

    byte[] sides() {
        return held;
    }

    /** False if a projection failed, so that the sides cannot be trusted. */
    boolean isSettled() {
        return settled;
    }

    private IntStream columns() {
        return IntStream.range(0, held.length);
    }

    /** The balanced estimates are unique, so an open unknown stays at its bound if no move of the unknowns frees it. */
    private void settleOpenUnknowns() {
        boolean[] open = Determinacy.openColumns(eliminate(block.matrix, variables::isUnknown));
        IntPredicate inDoubt = j -> open[j] && touched[j] != Variables.FREE && variables.min[j] < variables.max[j];
        if (columns().anyMatch(inDoubt)) {
            SparseMatrix ties = redundantRows(eliminate(block.matrix, j -> open[j] && touched[j] == Variables.FREE));
            holdOnlyPinned(ties, columns().filter(inDoubt).toArray());
        }
    }

    private void settleTies(SparseMatrix ties) {
        holdOnlyPinned(
                ties,
                columns()
                        .filter(j -> touched[j] != Variables.FREE && held[j] == Variables.FREE)
                        .toArray());
        boolean[] open = Determinacy.openColumns(eliminate(ties, j -> true));
        for (int j = 0; j < held.length; j++) {
            held[j] = open[j] ? held[j] : Variables.FREE;
        }
    }

    private RowEchelon eliminate(SparseMatrix matrix, IntPredicate eliminated) {
        double[] weights = Vectors.of(held.length, j -> eliminated.test(j) ? Double.POSITIVE_INFINITY : 0);
        return RowEchelon.of(matrix, weights, 0, cancellation);
    }

    /** What the constraints ask of the columns that were not eliminated. */
    private static SparseMatrix redundantRows(RowEchelon echelon) {
        return echelon.rows().rowsFrom(echelon.rank());
    }

    /** Holds those candidates that cannot leave their bounds when only candidates move, and frees the rest. */
    private void holdOnlyPinned(SparseMatrix ties, int[] candidates) {
        boolean[] tied = new boolean[held.length];
        for (int e = 0; e < ties.entries(); e++) {
            tied[ties.column(e)] = true;
        }
        for (int j : candidates) {
            held[j] = tied[j] ? touched[j] : Variables.FREE;
        }
        boolean moved = candidates.length > 0;
        while (moved) {
            moved = false;
            AdjustmentProblem cone = cone(ties, candidates);
            for (ConstraintBlock part : ConstraintBlock.split(cone)) {
                ActiveSetSearch search = DualNewton.solve(part, cancellation);
                settled &= search.isOptimal();
                for (int k = 0; k < part.columns() && settled; k++) {
                    int j = candidates[part.variableIds[k]];
                    if (held[j] != Variables.FREE && Math.abs(search.face().values[k]) > NO_STEP) {
                        held[j] = Variables.FREE;
                        moved = true;
                    }
                }
            }
        }
    }

    /** Its variables are the candidates, and those still held keep their bounds. */
    private AdjustmentProblem cone(SparseMatrix ties, int[] candidates) {
        int[] place = Indexes.places(held.length, candidates);
        Variables steps = new Variables(candidates.length);
        for (int k = 0; k < candidates.length; k++) {
            byte side = held[candidates[k]];
            steps.estimate[k] = -side;
            steps.variance[k] = 1;
            steps.min[k] = side == Variables.AT_MIN ? 0 : Double.NEGATIVE_INFINITY;
            steps.max[k] = side == Variables.AT_MAX ? 0 : Double.POSITIVE_INFINITY;
        }
        SparseMatrix rows = ties.select(IntStream.range(0, ties.rows()), j -> place[j], candidates.length);
        return new AdjustmentProblem(rows, new double[ties.rows()], steps);
    }
}
