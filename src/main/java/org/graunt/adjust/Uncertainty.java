package org.graunt.adjust;

import static org.graunt.numeric.Vectors.dot;

import java.util.Arrays;
import java.util.Optional;
import org.graunt.adjust.elimination.Balance;
import org.graunt.adjust.elimination.BlockFactors;
import org.graunt.adjust.elimination.PosteriorVariances;
import org.graunt.adjust.iterative.IteratedErrors;
import org.graunt.adjust.problem.DecorrelatedProblem;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.TriangularRoot;

/** The diagonals of V** and of V* - V**: first with the shared errors known, and then with their uncertainty. */
final class Uncertainty {
    /** Relative to its terms: a difference that has lost so many digits is worth a solve of its own. */
    static final double CANCELLED = 1e-6;

    /** The coefficients that such solves may visit in all. */
    private static final int WORK = 20_000_000;

    /** With the shared errors known, for every variable of the problem with independent errors. */
    final double[] ownVariances;

    final double[] ownReductions;

    /** For the caller's variables. */
    final double[] variances;

    final double[] reductions;

    /** Relative: the error of a standard error, which is 0 unless they were simulated. */
    final double precision;

    private final Balance balance;
    private final SharedErrors shared;
    private final DecorrelatedProblem correlations;
    private int solvesLeft;

    Uncertainty(Balance balance, SharedErrors shared, Cancellation cancellation) {
        this.balance = balance;
        this.shared = shared;
        correlations = balance.problem.correlations;
        ownVariances = new double[balance.values.length];
        ownReductions = new double[balance.values.length];
        for (int j = 0; j < ownVariances.length; j++) {
            double before = balance.variables.isUnknown(j) ? Double.NaN : balance.variables.variance[j];
            ownVariances[j] = balance.held[j] ? 0 : before;
            ownReductions[j] = before - ownVariances[j];
        }
        Optional<IteratedErrors> simulated =
                balance.isFactorised() ? Optional.empty() : IteratedErrors.whereExactCostTooMuch(balance, cancellation);
        precision = simulated.map(errors -> errors.spread.precision()).orElse(0.0);
        if (simulated.isPresent()) {
            System.arraycopy(simulated.get().variances, 0, ownVariances, 0, ownVariances.length);
            System.arraycopy(simulated.get().reductions, 0, ownReductions, 0, ownVariances.length);
        } else {
            balance.factors(cancellation).blocks.forEach(solved -> fill(solved, cancellation));
        }
        variances = Arrays.copyOf(ownVariances, correlations.given.count());
        reductions = Arrays.copyOf(ownReductions, variances.length);
        solvesLeft = affordableSolves(balance);
        for (int j = 0; j < variances.length && shared.count() > 0; j++) {
            cancellation.check();
            variances[j] += shared.varianceOf(shared.ofValue(j));
            if (!correlations.given.isUnknown(j)) {
                reductions[j] = reduction(j, cancellation);
            }
        }
    }

    static int affordableSolves(Balance balance) {
        return 10 + WORK / (1 + balance.values.length + balance.problem.matrix.entries());
    }

    private void fill(BlockFactors solved, Cancellation cancellation) {
        PosteriorVariances posterior = new PosteriorVariances(solved, cancellation);
        posterior.write(ownVariances, ownReductions, cancellation);
        for (int j : solved.block.variableIds) {
            if (correlations.isDefined(j)) {
                cancellation.check();
                double prior = ownPrior(j);
                ownReductions[j] = ownVariances[j] < prior / 2
                        ? prior - ownVariances[j]
                        : posterior.reductionOfSum(correlations.sums, j, balance.factors(cancellation).columnOf);
            }
        }
    }

    private double ownPrior(int j) {
        double[] sum = {0};
        correlations.forEachTerm(j, (k, coefficient) -> sum[0] += coefficient * balance.variance(k) * coefficient);
        return sum[0];
    }

    /**
     * With loadings a, of which the constraints undo q, the shared errors add a' a to V* and (a - q)' H^-1 (a - q) to
     * V**. Where the two are close, the difference is expanded so that a' a cancels exactly.
     */
    private double reduction(int j, Cancellation cancellation) {
        double[] a = new double[shared.count()];
        double[] q = new double[shared.count()];
        correlations.forEachTerm(j, (k, coefficient) -> {
            correlations.loadings.addRowTo(a, k, coefficient);
            double[] force = shared.ofForce(k);
            Arrays.setAll(q, s -> q[s] + coefficient * balance.variance(k) * force[s]);
        });
        double prior = ownPrior(j) + dot(a, a);
        if (variances[j] < 0.99 * prior) {
            return prior - variances[j];
        }
        double[] b = shared.curvature.solve(a);
        TriangularRoot information = shared.information;
        double gained = ownReductions[j] + dot(information.times(a), information.times(b));
        double reduction = gained + 2 * dot(b, q) - shared.varianceOf(q);
        if (reduction >= CANCELLED * gained || solvesLeft == 0) {
            return Math.max(0, reduction);
        }
        solvesLeft--;
        double[] covariances = correlations.loadings.times(a);
        correlations.forEachTerm(j, (k, coefficient) -> covariances[k] += coefficient * balance.variance(k));
        SharedErrors.Fit fit = shared.follow(BalanceResponse.toShift(balance, covariances, cancellation));
        return fit.times(fit);
    }
}
