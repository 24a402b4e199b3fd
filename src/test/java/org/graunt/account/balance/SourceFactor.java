package org.graunt.account.balance;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.account.estimate.SourceErrors;
import org.graunt.numeric.Cancellation;

/**
 * What balancing makes of a shared error.
 *
 * @param factor observed over true: 0.9 where the figures miss a tenth. It stays 1 where nothing checks them
 * @param sd its standard error, which is at most the stated share
 */
record SourceFactor(SourceErrors.Shared error, double factor, double sd) {
    static List<SourceFactor> of(BalancedAccount balanced) {
        LeastSquaresFit fit = balanced.fit.orElseThrow();
        double[] factors = fit.factors();
        return IntStream.range(0, factors.length)
                .mapToObj(s -> {
                    SourceErrors.Shared error =
                            fit.problem.estimates.correlations.sharings.get(s).error();
                    double variance = fit.solution.sharedErrorVariance(s, Cancellation.NEVER);
                    return new SourceFactor(error, factors[s], error.share() * Math.sqrt(variance));
                })
                .toList();
    }
}
