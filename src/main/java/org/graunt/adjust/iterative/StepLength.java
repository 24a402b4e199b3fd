package org.graunt.adjust.iterative;

/** Seeks the top of a concave function along a line from its slopes, by secants and halvings in turn. It starts at 1. */
final class StepLength {
    /** Relative to the slope at 0: one that counts as level. */
    private static final double LEVEL = 0.05;

    private static final double STRIDE = 4;
    private static final int MOST_TRIALS = 80;

    private final double start;
    private double length = 1;
    private double low;
    private double slopeAtLow;
    private double high = Double.POSITIVE_INFINITY;
    private double slopeAtHigh;
    private int trials;

    StepLength(double slopeAtZero) {
        start = slopeAtZero;
        slopeAtLow = slopeAtZero;
    }

    /** Given the slope at the present length, how much further to go, or 0 to stay. */
    double correction(double slope) {
        if (!(Math.abs(slope) > LEVEL * start) || !(start > 0) || trials++ == MOST_TRIALS) {
            return 0;
        }
        if (slope > 0) {
            low = length;
            slopeAtLow = slope;
        } else {
            high = length;
            slopeAtHigh = slope;
        }
        double before = length;
        double share = trials % 2 == 1 ? slopeAtLow / (slopeAtLow - slopeAtHigh) : 0.5;
        length = high == Double.POSITIVE_INFINITY ? STRIDE * low : low + share * (high - low);
        return length - before;
    }
}
