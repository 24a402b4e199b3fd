package org.graunt.adjust.iterative;

/** How the errors of the estimates spread into the multipliers, for a balance that has not been factorised. */
public interface MultiplierSpread {
    /** The variance of a sum of multipliers. A row may be {@link FlowMatrix#OUTSIDE}, whose multiplier is 0. */
    double varianceOf(int[] rows, double[] coefficients);

    /**
     * The variance left in an estimate whose force is such a sum.
     *
     * @param estimate tells this estimate's error from the others': see {@link SimulatedSpread#sign}
     */
    default double remaining(long estimate, double variance, int[] rows, double[] coefficients) {
        return Math.max(0, variance - variance * variance * varianceOf(rows, coefficients));
    }

    /** Relative, and one standard deviation: the error of a standard error that is found from this. */
    double precision();
}
