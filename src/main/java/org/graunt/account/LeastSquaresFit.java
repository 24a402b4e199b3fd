package org.graunt.account;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graunt.adjust.Adjustment;
import org.graunt.adjust.Conflict;
import org.graunt.adjust.LeastSquares;
import org.graunt.adjust.Solution;
import org.graunt.adjust.Unsolved;
import org.graunt.numeric.Cancellation;
import org.graunt.table.DataException;

/**
 * Stone's least squares (1982, equation 9). Conditions that are not linear, his indirect constraints of section 9 among
 * them, are replaced by their tangents at the last solution until the solution stops moving.
 */
final class LeastSquaresFit {
    private static final int MOST_LINEARISATIONS = 200;

    /** Relative to a cell's size plus its standard error. */
    private static final double SETTLED = 1e-11;

    final AccountProblem problem;
    final Solution solution;
    final double[] values;

    private LeastSquaresFit(AccountProblem problem, Solution solution) {
        this.problem = problem;
        this.solution = solution;
        values = solution.values(problem.estimates.means.length);
    }

    static LeastSquaresFit of(Estimates estimates, Cancellation cancellation) {
        return of(estimates, Map.of(), cancellation);
    }

    /** With given values for some stocks, by cell, in the intervals that they open. */
    static LeastSquaresFit of(Estimates estimates, Map<Integer, Double> openings, Cancellation cancellation) {
        LeastSquaresFit fit = solve(new AccountProblem(estimates, openings, new double[0]), cancellation);
        if (Condition.allLinear(estimates.conditions)) {
            return fit;
        }
        double[] near = fit.values;
        double lastMove = Double.POSITIVE_INFINITY;
        double step = 1;
        for (int round = 0; round < MOST_LINEARISATIONS; round++) {
            fit = solve(new AccountProblem(estimates, openings, near), cancellation);
            double move = largestMove(estimates, near, fit.values);
            if (move <= SETTLED) {
                return fit;
            }
            // Where a constraint curves strongly the tangents overshoot, and shorter steps damp that.
            step = move >= lastMove ? Math.max(step / 2, 1 / 16.0) : step;
            lastMove = move;
            near = between(near, fit.values, step);
        }
        Condition curved = estimates.conditions.stream()
                .filter(condition -> !condition.linear())
                .findFirst()
                .orElseThrow();
        throw new DataException(
                Knowledge.place(Constraints.NAME, curved.rule()),
                "the constraints that are not linear, such as " + curved.name() + ", did not settle in "
                        + MOST_LINEARISATIONS + " rounds.",
                "They are probably far from what the figures say: check them, or give them an error.");
    }

    private static LeastSquaresFit solve(AccountProblem problem, Cancellation cancellation) {
        Adjustment adjustment = LeastSquares.solve(problem.problem, cancellation);
        if (adjustment instanceof Conflict conflict) {
            throw new DataException(BalancingProblems.of(problem, conflict.minimal(problem.problem, cancellation)));
        }
        if (adjustment instanceof Unsolved unsolved) {
            throw new DataException(List.of(BalancingProblems.of(problem, unsolved)));
        }
        return new LeastSquaresFit(problem, (Solution) adjustment);
    }

    private static double largestMove(Estimates estimates, double[] from, double[] to) {
        double largest = 0;
        for (int cell = 0; cell < from.length; cell++) {
            double sd = estimates.variances[cell] > 0 ? Math.sqrt(estimates.variances[cell]) : 1;
            double move = Math.abs(to[cell] - from[cell]) / (Math.abs(to[cell]) + sd);
            largest = move > largest ? move : largest;
        }
        return largest;
    }

    private static double[] between(double[] from, double[] to, double step) {
        return IntStream.range(0, from.length)
                .mapToDouble(cell -> Double.isNaN(from[cell]) ? to[cell] : from[cell] + step * (to[cell] - from[cell]))
                .toArray();
    }
}
