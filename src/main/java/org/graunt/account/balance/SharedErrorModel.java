package org.graunt.account.balance;

import java.util.List;
import org.graunt.account.estimate.Correlations.Sharing;
import org.graunt.account.estimate.Estimates;
import org.graunt.numeric.Vectors;

/**
 * A linear form of the model of shared errors, y = F x + e. The observed figure y is the true one x, times the product F of
 * the factors of the errors that it shares, plus its own error e. A factor is 1 plus t times a standard normal error.
 *
 * <p>The solver wants an estimate of x, with an error of its own and a loading on each shared one. The loadings must come
 * from fitted values. With observed values, shrinking a source would also shrink its discrepancies, and so the fit would
 * shrink it (Peelle's puzzle).
 */
final class SharedErrorModel {
    /** The factor of each of the estimates' shared errors. */
    final double[] factors;

    private final Estimates estimates;
    private final List<Sharing> sharings;
    private final double[] fitted;
    private final boolean ofRawFigures;

    private SharedErrorModel(Estimates estimates, double[] fitted, double[] factors, boolean ofRawFigures) {
        this.estimates = estimates;
        this.fitted = fitted;
        this.factors = factors;
        this.ofRawFigures = ofRawFigures;
        sharings = estimates.correlations.sharings;
    }

    /** Holds every factor at 1, so that the figures have only their own errors. */
    static SharedErrorModel leftOut(Estimates estimates) {
        double[] ones = Vectors.filled(estimates.correlations.sharings.size(), 1);
        return new SharedErrorModel(estimates, new double[0], ones, false);
    }

    /**
     * The tangent at some fitted cells and factors f. The estimate is y / F plus x (f - 1) / f for each factor, its own error
     * is e / F, and its loading is t x / f. Solving it is one Gauss-Newton step, and at the solution it gives the standard errors.
     */
    static SharedErrorModel tangent(Estimates estimates, double[] fitted, double[] factors) {
        return new SharedErrorModel(estimates, fitted, factors, false);
    }

    /**
     * At the solution, the form that has the same balanced values but keeps the raw figures as its estimates, so that an
     * adjustment can be split among the raw discrepancies. Its errors are those of the tangent times the root of the factor.
     * It is exact unless a figure has two shared errors, or is correlated with one that has another factor.
     */
    SharedErrorModel ofRawFigures() {
        return new SharedErrorModel(estimates, fitted, factors, true);
    }

    boolean isLeftOut() {
        return fitted.length == 0;
    }

    double estimate(int row) {
        double observed = estimates.value(row);
        if (isLeftOut() || ofRawFigures) {
            return observed;
        }
        double estimate = observed / product(row);
        for (int s = 0; s < factors.length; s++) {
            estimate += sharings.get(s).rows().get(row) ? fitted(row) * (factors[s] - 1) / factors[s] : 0;
        }
        return estimate;
    }

    /** What a row's own error is multiplied by. */
    double scale(int row) {
        return 1 / divisor(product(row));
    }

    /** By how much a row's estimate is off when one of its shared errors is one standard error. */
    double loading(int sharing, int row) {
        return sharings.get(sharing).error().share() * fitted(row) / divisor(factors[sharing]);
    }

    private double divisor(double factor) {
        return ofRawFigures ? Math.sqrt(factor) : factor;
    }

    private double fitted(int row) {
        return fitted[estimates.cells().ofRow(row)];
    }

    private double product(int row) {
        return estimates.correlations.factorOf(row, factors);
    }
}
