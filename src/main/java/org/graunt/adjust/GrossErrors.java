package org.graunt.adjust;

import static org.graunt.numeric.Vectors.dot;

import org.graunt.adjust.elimination.Balance;
import org.graunt.adjust.problem.DecorrelatedProblem;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Vectors;

/**
 * Tests each estimate against the rest of the problem.
 *
 * <p>If an estimate rises by t, the loss changes by 2 s t + m t^2, where s is its force and m the force's variance. So
 * -s over the root of m is Baarda's w, and the estimate that the rest would choose lies s / m lower. Balancing with that
 * estimate gives what balancing without any would.
 */
final class GrossErrors {
    /** Relative to its terms: a difference of which too few digits are left to report. */
    private static final double LOST = 1e-11;

    final double[] scores;
    final double[] impliedValues;

    private final Balance balance;
    private final SharedErrors shared;

    GrossErrors(Balance balance, SharedErrors shared, Uncertainty uncertainty, Cancellation cancellation) {
        this.balance = balance;
        this.shared = shared;
        DecorrelatedProblem correlations = balance.problem.correlations;
        scores = Vectors.filled(correlations.given.count(), Double.NaN);
        impliedValues = scores.clone();
        int solvesLeft = Uncertainty.affordableSolves(balance);
        for (int j = 0; j < scores.length; j++) {
            cancellation.check();
            double variance = balance.variance(j);
            if (correlations.isDefined(j)) {
                testBySolving(j, cancellation);
            } else if (variance > 0) {
                double own = uncertainty.ownReductions[j] / variance / variance;
                double[] absorbed = shared.curvature.whiten(shared.ofForce(j));
                double precision = own - dot(absorbed, absorbed);
                if (own > 0 && precision < Uncertainty.CANCELLED * own && solvesLeft-- > 0) {
                    testBySolving(j, cancellation);
                } else if (precision > LOST * own) {
                    double carried = dot(shared.curvature.whiten(shared.ofValue(j)), absorbed);
                    test(j, shared.best.forces[j], precision, uncertainty.ownVariances[j] / variance - carried);
                }
            }
        }
    }

    private void testBySolving(int j, Cancellation cancellation) {
        BalanceResponse response = BalanceResponse.toEstimate(balance, j, cancellation);
        if (response.isPossible()) {
            SharedErrors.Fit fit = shared.follow(response);
            test(j, fit.times(shared.best), fit.times(fit), response.values[j] + dot(shared.ofValue(j), fit.change));
        } else {
            impliedValues[j] = balance.values[j];
        }
    }

    /** @param following how far the balanced value rises with the estimate */
    private void test(int j, double force, double precision, double following) {
        if (precision > 0) {
            scores[j] = 0 - force / Math.sqrt(precision);
            impliedValues[j] = balance.values[j] - force / precision * following;
        }
    }
}
