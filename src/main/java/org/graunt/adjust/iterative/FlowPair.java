package org.graunt.adjust.iterative;

/**
 * The best flows each way between two places, given the difference d of their multipliers. An instance is reused.
 *
 * <p>The estimates of the net flow average to m with a variance u. Under a force t the flows are a = clip(a* - va t) and
 * b = clip(b* + vb t), and the best t has u (t - d) = a - b - m. The right side falls piecewise linearly with t, so the
 * root is found by asking on which side of each bound's breakpoint it lies.
 */
final class FlowPair {
    /** Relative to the figures: a gap between fixed ones that is only rounding. */
    private static final double ROUNDING = 1e-12;

    final Flow out = new Flow(1);
    final Flow back = new Flow(-1);

    double net;

    /** How far the net flow falls with a unit of d, which is also its variance before the constraints of the places. */
    double weight;

    /** Whether fixed figures and bounds leave no solution. */
    boolean conflicts;

    private final FlowMatrix matrix;
    private double mean;
    private double spread;
    private double pull;

    final class Flow {
        int cell;
        boolean possible;
        double value;

        /** Its variance, or 0 if it is held. */
        double looseness;

        private final int sign;
        private double estimate;
        private double variance;
        private double min;
        private double max;

        private Flow(int sign) {
            this.sign = sign;
        }

        private void read(int at) {
            cell = at;
            possible = !Double.isNaN(matrix.flows[at]);
            estimate = possible ? matrix.flows[at] : 0;
            variance = possible ? matrix.variances[at] : 0;
            min = possible ? matrix.min(at) : 0;
            max = possible ? matrix.max(at) : 0;
        }

        private double at(double force) {
            double free = variance == 0 ? estimate : estimate - sign * variance * force;
            return free < min ? min : free > max ? max : free;
        }

        private void place() {
            boolean belowMin = variance > 0 && passes(min) < 0;
            boolean aboveMax = variance > 0 && max < Double.POSITIVE_INFINITY && passes(max) > 0;
            value = belowMin ? min : aboveMax ? max : estimate;
            looseness = belowMin || aboveMax ? 0 : variance;
        }

        /** Positive if the best value would be above a bound, and negative if below. */
        private double passes(double bound) {
            double force = sign * (estimate - bound) / variance;
            double excess = spread == Double.POSITIVE_INFINITY
                    ? force - pull
                    : spread * (force - pull) - (out.at(force) - back.at(force) - mean);
            return sign * excess;
        }

        private void push(double force) {
            value = looseness > 0 ? at(force) : value;
        }

        double loss() {
            return variance > 0 ? (value - estimate) * (value - estimate) / variance : 0;
        }

        /** Whether it is held away from its estimate. */
        boolean isForced() {
            return looseness == 0 && value != estimate;
        }

        /** The variance of its balanced value, given that of the balanced net flow. */
        double balancedVariance(double ofNet) {
            double share = looseness / (out.looseness + back.looseness);
            return looseness == 0 ? 0 : share * (this == out ? back : out).looseness + share * share * ofNet;
        }
    }

    FlowPair(FlowMatrix matrix) {
        this.matrix = matrix;
    }

    void solve(int from, int to, double difference) {
        out.read(from * matrix.order + to);
        back.read(to * matrix.order + from);
        pull = difference;
        averageNets();
        out.place();
        back.place();
        if (isNetOnly()) {
            weight = spread == Double.POSITIVE_INFINITY ? 0 : spread;
            net = mean - weight * pull;
            return;
        }
        double loose = out.looseness + back.looseness;
        double gap = out.value - back.value - mean;
        boolean unestimated = spread == Double.POSITIVE_INFINITY;
        double force = unestimated ? pull : (spread * pull + gap) / (spread + loose);
        out.push(force);
        back.push(force);
        net = out.value - back.value;
        weight = unestimated || loose == 0 ? loose : loose * spread / (spread + loose);
        conflicts |= spread == 0
                && Math.abs(net - mean)
                        > ROUNDING * (out.value + back.value + out.estimate + back.estimate + Math.abs(mean));
    }

    private boolean isNetOnly() {
        return !out.possible && !back.possible;
    }

    private void averageNets() {
        double first = matrix.net(out.cell);
        double second = -matrix.net(back.cell);
        double ofFirst = matrix.netVariance(out.cell);
        double ofSecond = matrix.netVariance(back.cell);
        conflicts = ofFirst == 0 && ofSecond == 0 && Math.abs(first - second) > ROUNDING * Math.abs(first);
        if (ofSecond == Double.POSITIVE_INFINITY || ofFirst == 0) {
            mean = Double.isNaN(first) ? 0 : first;
            spread = ofFirst;
        } else if (ofFirst == Double.POSITIVE_INFINITY) {
            mean = second;
            spread = ofSecond;
        } else {
            mean = (first * ofSecond + second * ofFirst) / (ofFirst + ofSecond);
            spread = ofFirst * ofSecond / (ofFirst + ofSecond);
        }
    }

    /** The sum of its squared adjustments over their variances. */
    double loss() {
        return out.loss() + back.loss() + netLoss(out.cell, net) + netLoss(back.cell, -net);
    }

    private double netLoss(int cell, double balanced) {
        double gap = balanced - matrix.net(cell);
        return looseNets(cell) > 0 ? gap * gap / matrix.netVariance(cell) : 0;
    }

    /** The independent ties of its net estimates, plus the flows that are forced to a bound. */
    int degreesOfFreedom() {
        int loose = looseNets(out.cell) + looseNets(back.cell);
        int ties = loose
                + (spread == 0 && out.looseness + back.looseness > 0 ? 1 : 0)
                - (isNetOnly() && spread > 0 && loose > 0 ? 1 : 0);
        return ties + (out.isForced() ? 1 : 0) + (back.isForced() ? 1 : 0);
    }

    private int looseNets(int cell) {
        double variance = matrix.netVariance(cell);
        return variance > 0 && variance < Double.POSITIVE_INFINITY ? 1 : 0;
    }
}
