package org.graunt.account;

import org.graunt.numeric.Cancellation;

/** The precision of a balanced account (Stone 1982, equation 10). Figures held at a bound count as fixed. */
public final class StandardErrors {
    private final BalancedAccount balanced;
    private final double[] variances;
    private final double[] reductions;

    StandardErrors(BalancedAccount balanced, Cancellation cancellation) {
        this.balanced = balanced;
        variances =
                balanced.fit.map(fit -> fit.solution.variances(cancellation)).orElse(new double[0]);
        reductions = balanced.fit
                .map(fit -> fit.solution.varianceReductions(cancellation))
                .orElse(new double[0]);
    }

    /** The standard error of a row's balanced value, or NaN if it has none. */
    public double sd(int row) {
        int cell = balanced.cellOf(row);
        return cell < 0 || balanced.fit.isEmpty() ? Double.NaN : Math.sqrt(variances[cell]);
    }

    /** A row's adjustment over that adjustment's own standard error, or NaN if nothing could have adjusted it. */
    public double z(int row) {
        double variance = adjustmentVariance(row);
        return variance > 0 ? balanced.exactAdjustment(row) / Math.sqrt(variance) : Double.NaN;
    }

    /** The variance of a row's raw value less that of its balanced one. */
    double adjustmentVariance(int row) {
        int cell = balanced.cellOf(row);
        if (cell < 0 || balanced.fit.isEmpty()) {
            return Double.NaN;
        }
        Estimates estimates = balanced.estimates();
        if (estimates.correlations.isCorrelated(cell)) {
            return reductions[balanced.fit.get().problem.variableOf(row)];
        }
        double sd = estimates.reliabilities().sd(row);
        return (sd * sd - estimates.variances[cell]) + reductions[cell];
    }
}
