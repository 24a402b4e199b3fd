package org.graunt.account.balance;

import java.util.List;
import java.util.Locale;
import org.graunt.account.estimate.Estimates;
import org.graunt.numeric.Cancellation;
import org.graunt.table.Problem;

/** The precision of a balanced account (Stone 1982, equation 10). Figures held at a bound count as fixed. */
public final class StandardErrors {
    private final BalancedAccount balanced;
    private final double[] variances;
    private final double[] reductions;
    private final double precision;

    StandardErrors(BalancedAccount balanced, Cancellation cancellation) {
        this.balanced = balanced;
        variances =
                balanced.fit.map(fit -> fit.solution.variances(cancellation)).orElse(new double[0]);
        reductions = balanced.fit
                .map(fit -> fit.solution.varianceReductions(cancellation))
                .orElse(new double[0]);
        precision =
                balanced.fit.map(fit -> fit.solution.precision(cancellation)).orElse(0.0);
    }

    /** The standard error of a row's balanced value, or NaN if it has none. */
    public double sd(int row) {
        int cell = balanced.cellOf(row);
        return cell < 0 || balanced.fit.isEmpty() ? Double.NaN : Math.sqrt(variances[cell]);
    }

    /** A row's adjustment over that adjustment's own standard error, or NaN if nothing could have adjusted it. */
    public double z(int row) {
        double variance = adjustmentVariance(row);
        if (!(variance > 0)) {
            return Double.NaN;
        }
        double estimate = balanced.fit.orElseThrow().problem.shared.estimate(row);
        return (balanced.exactValue(row) - estimate) / Math.sqrt(variance);
    }

    /** The variance of a row's estimate less that of its balanced value. See {@link SharedErrorModel#tangent}. */
    double adjustmentVariance(int row) {
        int cell = balanced.cellOf(row);
        if (cell < 0 || balanced.fit.isEmpty()) {
            return Double.NaN;
        }
        Estimates estimates = balanced.estimates();
        if (estimates.correlations.isCorrelated(cell)) {
            return reductions[balanced.fit.get().problem.variableOf(row)];
        }
        return withSources(estimates, row, reductions[cell]);
    }

    /** That variance, given the one of its cell, which its other sources have already made more precise. */
    static double withSources(Estimates estimates, int row, double ofCell) {
        double sd = estimates.reliabilities().sd(row);
        return (sd * sd - estimates.variances[estimates.cells().ofRow(row)]) + ofCell;
    }

    /** Relative, and one standard deviation: the error of each standard error. It is 0 unless they had to be simulated. */
    public double precision() {
        return precision;
    }

    /** The warning that goes with errors of some precision, if they were simulated. */
    public static List<Problem> warnings(double precision) {
        String fault = String.format(
                Locale.ROOT,
                "exact ones would cost too much, so they are simulated. Each of them, and each z, is within %.0f%% of the exact one 19 times in 20.",
                196 * precision);
        return precision > 0
                ? List.of(Problem.warning("Standard errors", fault, "The balanced values are exact."))
                : List.of();
    }
}
