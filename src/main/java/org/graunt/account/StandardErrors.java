package org.graunt.account;

/** The precision of a balanced account (Stone 1982, equation 10). Figures held at a bound count as fixed. */
public final class StandardErrors {
    private final BalancedAccount balanced;
    private final double[] variances;
    private final double[] reductions;

    StandardErrors(BalancedAccount balanced, double[] variances, double[] reductions) {
        this.balanced = balanced;
        this.variances = variances;
        this.reductions = reductions;
    }

    /** The standard error of a row's balanced value, or NaN if it has none. */
    public double sd(int row) {
        int cell = balanced.cellOf(row);
        return cell < 0 ? Double.NaN : Math.sqrt(variances[cell]);
    }

    /** A row's adjustment over that adjustment's own standard error, or NaN if nothing could have adjusted it. */
    public double z(int row) {
        int cell = balanced.cellOf(row);
        if (cell < 0) {
            return Double.NaN;
        }
        Estimates estimates = balanced.estimates();
        double sd = estimates.reliabilities().sd(row);
        double variance = (sd * sd - estimates.variances[cell]) + reductions[cell];
        return variance > 0 ? balanced.adjustment(row) / Math.sqrt(variance) : Double.NaN;
    }
}
