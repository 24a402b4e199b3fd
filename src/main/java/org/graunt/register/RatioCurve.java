package org.graunt.register;

/**
 * The function F that gives the ratio of new weight to old from u = x'l, with F(0) = F'(0) = 1.
 *
 * <p>Linear: 1 + u. Raking: exp(u). Both are cut off at the bounds L and U. Logit: L + (U - L) s(A u + c), where s is
 * the logistic function, A = (U - L) / ((1 - L)(U - 1)) and c = log((1 - L) / (U - 1)). {@link #at} leaves its results in
 * this object, so it is for one thread.
 */
final class RatioCurve {
    private final Distance distance;
    private final double lower;
    private final double upper;
    private final double steepness;
    private final double shift;

    // Where a curve that is cut off meets its bounds.
    private final double first;
    private final double last;

    double ratio;
    double slope;

    /** An integral of F. */
    double area;

    RatioCurve(Distance distance, Bounds bounds) {
        this.distance = distance;
        lower = distance == Distance.RAKING ? Math.max(0, bounds.lower()) : bounds.lower();
        upper = bounds.upper();
        steepness = (upper - lower) / ((1 - lower) * (upper - 1));
        shift = Math.log((1 - lower) / (upper - 1));
        first = distance == Distance.RAKING ? Math.log(lower) : lower - 1;
        last = distance == Distance.RAKING ? Math.log(upper) : upper - 1;
    }

    /** The ratios that it can give, or come as near to as one likes. */
    Bounds range() {
        return new Bounds(lower, upper);
    }

    void at(double u) {
        if (u == Double.NEGATIVE_INFINITY) {
            ratio = lower;
            slope = 0;
            area = 0;
        } else if (distance == Distance.LOGIT) {
            logit(u);
        } else {
            double within = Math.max(first, Math.min(last, u));
            boolean linear = distance == Distance.LINEAR;
            ratio = Math.max(lower, Math.min(upper, linear ? 1 + within : Math.exp(within)));
            slope = u != within ? 0 : linear ? 1 : ratio;
            area = (linear ? within + within * within / 2 : ratio - 1) + ratio * (u - within);
        }
    }

    private void logit(double u) {
        double z = steepness * u + shift;
        double small = Math.exp(-Math.abs(z));
        double tail = small / (1 + small);
        double width = upper - lower;
        ratio = z > 0 ? upper - width * tail : lower + width * tail;
        slope = width * steepness * tail * (1 - tail);
        area = lower * u + width / steepness * (Math.max(z, 0) + Math.log(1 + small));
    }
}
