package org.graunt.adjust.elimination;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graunt.adjust.problem.Variables;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.sparse.SparseMatrix;

/**
 * Finds which bounds of the unknowns bind, by the proximal point method.
 *
 * <p>Usually a few whole Newton steps find them: hold what has passed a bound, and free what is pulled off one. If those
 * stall, each round treats the unknowns' latest values as loose estimates, which {@link DualNewton} can keep within
 * bounds without cycling. That settles whether there is a solution at all, and proposes the variables to hold. The
 * unknowns are then eliminated exactly on that face, and the result stands if it meets the conditions for an optimum.
 * If not, the next round is looser.
 */
public final class ProximalPoint {
    /** An unknown's variance in each round, relative to the largest of the estimates that share a row with it. */
    private static final double[] LOOSENESS = {1, 1e2, 1e4, 1e7, 1e10, 1e14, 1e18};

    /** The same in a last round, relative to the largest in the block: its pull is far below rounding. */
    private static final double LAST_LOOSENESS = 1e24;

    private ProximalPoint() {}

    public static ActiveSetSearch solve(ConstraintBlock block, Cancellation cancellation) {
        if (IntStream.range(0, block.columns()).noneMatch(block.variables::isBoundedUnknown)) {
            return DualNewton.solve(block, cancellation);
        }
        ActiveSetSolution face =
                new ActiveSetSolution(block, new byte[block.columns()], new double[block.rows()], cancellation);
        if (!face.isConsistent()) {
            return new ActiveSetSearch(face, false);
        }
        ActiveSetSearch search = takeWholeSteps(face, cancellation);
        return search.isOptimal() ? search : solveInRounds(block, search.face(), cancellation);
    }

    /** Goes on while the number of misplaced variables falls, and ends on the last consistent face. */
    private static ActiveSetSearch takeWholeSteps(ActiveSetSolution start, Cancellation cancellation) {
        ActiveSetSolution face = start;
        int misplacedBefore = Integer.MAX_VALUE;
        while (true) {
            byte[] wanted = face.wantedSides();
            int misplaced = face.misplaced(wanted);
            if (misplaced >= misplacedBefore) {
                return new ActiveSetSearch(face, false);
            } else if (misplaced > 0) {
                misplacedBefore = misplaced;
            } else {
                wanted = face.withoutDoubtfulHolds();
                if (face.misplaced(wanted) == 0) {
                    return new ActiveSetSearch(face, true);
                }
            }
            ActiveSetSolution next = new ActiveSetSolution(face.block, wanted, face.multipliers, cancellation);
            if (!next.isConsistent()) {
                return new ActiveSetSearch(face, false);
            }
            face = next;
        }
    }

    private static ActiveSetSearch solveInRounds(
            ConstraintBlock block, ActiveSetSolution start, Cancellation cancellation) {
        Variables variables = block.variables;
        double[] nearby = nearbyVariances(block);
        double last = LAST_LOOSENESS * variables.largestVariance();
        ActiveSetSolution proposed = start;
        for (int round = 0; round <= LOOSENESS.length; round++) {
            double looseness = round < LOOSENESS.length ? LOOSENESS[round] : 0;
            ConstraintBlock loose = block.with(
                    variables.withUnknownsAt(proposed.values, j -> looseness > 0 ? looseness * nearby[j] : last));
            ActiveSetSearch search = DualNewton.resume(loose, proposed, cancellation);
            if (!search.isOptimal()) {
                return search;
            }
            proposed = search.face();
            ConstraintBlock exact =
                    block.with(variables.withUnknownsAt(proposed.values, j -> Double.POSITIVE_INFINITY));
            ActiveSetSolution face = new ActiveSetSolution(exact, proposed.sides, proposed.multipliers, cancellation);
            if (face.isConsistent()) {
                search = takeWholeSteps(face, cancellation);
                if (search.isOptimal()) {
                    return search;
                }
            }
        }
        return new ActiveSetSearch(proposed, true);
    }

    /** Starting near these keeps the first rounds smooth. Far looser unknowns would come off their bounds one by one. */
    private static double[] nearbyVariances(ConstraintBlock block) {
        SparseMatrix matrix = block.matrix;
        double[] nearby = new double[block.columns()];
        for (int row = 0; row < matrix.rows(); row++) {
            double largest = 0;
            for (int e = matrix.start(row); e < matrix.end(row); e++) {
                int j = matrix.column(e);
                largest = block.variables.isUnknown(j) ? largest : Math.max(largest, block.variables.variance[j]);
            }
            for (int e = matrix.start(row); e < matrix.end(row); e++) {
                nearby[matrix.column(e)] = Math.max(nearby[matrix.column(e)], largest);
            }
        }
        double largestOfAll = block.variables.largestVariance();
        Arrays.setAll(nearby, j -> nearby[j] > 0 ? nearby[j] : largestOfAll);
        return nearby;
    }
}
