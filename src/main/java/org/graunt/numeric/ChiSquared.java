package org.graunt.numeric;

import org.hipparchus.special.Gamma;

/** The chi-squared distribution, through the regularised incomplete gamma function: P(X > x) = Q(n/2, x/2). */
public final class ChiSquared {
    private ChiSquared() {}

    /**
     * The probability of a loss at least this large, accurate also far out in the tail. With no degrees of freedom
     * there is nothing to test, and it is 1.
     */
    public static double upperTail(double loss, int degrees) {
        if (degrees < 0 || Double.isNaN(loss)) {
            throw new IllegalArgumentException("No chi-squared test of " + loss + " on " + degrees + " degrees");
        }
        if (degrees == 0 || loss <= 0) {
            return 1;
        }
        return Double.isInfinite(loss) ? 0 : Gamma.regularizedGammaQ(degrees / 2.0, loss / 2);
    }
}
