package org.graunt.adjust;

import static org.graunt.numeric.Vectors.dot;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graunt.adjust.elimination.Balance;
import org.graunt.adjust.problem.AdjustmentProblem;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.TriangularRoot;
import org.graunt.numeric.sparse.SparseMatrix;

/**
 * Finds the shared errors by Newton's method, balancing the independent errors afresh at each trial.
 *
 * <p>The least loss for given shared errors is convex and piecewise quadratic in them, with a piece for each set of
 * binding bounds. A step that stays on its piece lands on the optimum. Whole steps may cycle, so after a few of them
 * each step ends at the least loss along its line. Whether there is a solution at all does not depend on the errors.
 */
final class SharedErrorSearch {
    private static final int WHOLE_STEPS = 8;

    /** Far more than any known problem needs. */
    private static final int MAX_STEPS = 100;

    private static final int MAX_TRIALS = 60;

    /** Relative to an estimate, its value and its loadings: a shift that is only rounding. */
    private static final double NEGLIGIBLE = 1e-13;

    /** Relative to the distance along a line: near enough to its least loss. */
    private static final double NEAR = 1e-10;

    private final AdjustmentProblem problem;
    private final SparseMatrix loadings;
    private final Cancellation cancellation;

    SharedErrorSearch(AdjustmentProblem problem, Cancellation cancellation) {
        this.problem = problem;
        this.cancellation = cancellation;
        loadings = problem.correlations.loadings;
    }

    Adjustment run() {
        return run(WHOLE_STEPS);
    }

    Adjustment run(int wholeSteps) {
        Adjustment result = LeastSquares.solveAt(problem, new double[loadings.columns()], new double[0], cancellation);
        int stepsOnPiece = 0;
        for (int step = 0; result instanceof Solution current; step++) {
            // A second step on the same piece removes the rounding error of the first.
            if (stepsOnPiece == 2 || isNegligible(current)) {
                return current;
            }
            if (step == MAX_STEPS) {
                return new Unsolved(0, Double.NaN);
            }
            result = trial(current, 1, current);
            boolean samePiece = result instanceof Solution next && haveSameBounds(current.balance, next.balance);
            stepsOnPiece = samePiece ? stepsOnPiece + 1 : 0;
            if (!samePiece && step >= wholeSteps) {
                result = searchLine(current, result);
            }
        }
        return result;
    }

    private Adjustment trial(Solution from, double length, Solution latest) {
        double[] errors = from.shared.at.clone();
        Arrays.setAll(errors, s -> errors[s] + length * from.shared.best.change[s]);
        return LeastSquares.solveAt(problem, errors, latest.balance.steps, cancellation);
    }

    /** Newton's method along the line, kept within a bracket of the least loss. */
    private Adjustment searchLine(Solution from, Adjustment wholeStep) {
        Adjustment result = wholeStep;
        double low = 0;
        double high = 1;
        double length = 1;
        for (int trials = 0; trials < MAX_TRIALS && result instanceof Solution latest; trials++) {
            TriangularRoot curvature = latest.shared.curvature;
            double[] line = curvature.times(from.shared.best.change);
            double further = dot(line, curvature.times(latest.shared.best.change)) / dot(line, line);
            low = further > 0 ? length : low;
            high = further > 0 ? high : length;
            if (Math.abs(further) <= NEAR * length || high - low <= NEAR * length) {
                break;
            }
            length = length + further > low && length + further < high ? length + further : (low + high) / 2;
            result = trial(from, length, latest);
        }
        return result;
    }

    private boolean isNegligible(Solution solution) {
        Balance balance = solution.balance;
        double[] change = solution.shared.best.change;
        for (int j = 0; j < loadings.rows(); j++) {
            double shift = 0;
            double size = Math.abs(balance.variables.estimate[j]) + Math.abs(balance.values[j]);
            for (int e = loadings.start(j); e < loadings.end(j); e++) {
                shift += loadings.value(e) * change[loadings.column(e)];
                size += Math.abs(loadings.value(e));
            }
            if (!(Math.abs(shift) <= NEGLIGIBLE * size)) {
                return false;
            }
        }
        return true;
    }

    private static boolean haveSameBounds(Balance one, Balance other) {
        return Arrays.equals(one.held, other.held)
                && IntStream.range(0, one.held.length).allMatch(j -> !one.held[j] || one.values[j] == other.values[j]);
    }
}
