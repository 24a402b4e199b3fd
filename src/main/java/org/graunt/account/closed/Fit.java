package org.graunt.account.closed;

/**
 * Rees's three measures of how far a projection is from the estimates (1980, table 22). The first can hide errors that
 * cancel, the second is ruled by the large regions, and the third weighs all alike.
 *
 * @param difference the estimates less the projection, in total
 * @param percentages the sum of the absolute differences, each as a percentage of its estimate
 */
public record Fit(double difference, double absolute, double percentages) {
    public static Fit of(double[] estimates, double[] projected) {
        double difference = 0;
        double absolute = 0;
        double percentages = 0;
        for (int region = 0; region < estimates.length; region++) {
            double gap = estimates[region] - projected[region];
            difference += gap;
            absolute += Math.abs(gap);
            percentages += percentage(estimates[region], projected[region]);
        }
        return new Fit(difference, absolute, percentages);
    }

    /** NaN where people are projected but the estimate is 0. */
    public static double percentage(double estimate, double projected) {
        return estimate == projected ? 0 : estimate == 0 ? Double.NaN : 100 * Math.abs(estimate - projected) / estimate;
    }
}
