package org.graunt.adjust.iterative;

import org.jspecify.annotations.Nullable;

/**
 * Estimates of the flows between every two of some places, and perhaps of their net flows, as in Istat's (8). A flow
 * enters its origin's constraint with +1, and its destination's with -1. The arrays run row by row, from origin to
 * destination, and are neither copied nor changed.
 */
public final class FlowMatrix {
    /** The constraint of a place that has none, such as the rest of the world. */
    public static final int OUTSIDE = -1;

    /** The most places whose square fits in an array. */
    public static final int MOST_PLACES = 46_000;

    final int order;
    final int[] constraints;
    final double[] flows;
    final double[] variances;
    final double @Nullable [] mins;
    final double @Nullable [] maxes;
    final double @Nullable [] nets;
    final double @Nullable [] netVariances;

    /**
     * Flows that are at least 0.
     *
     * @param flows NaN for an impossible one; the diagonal is not used
     * @param variances 0 fixes a flow
     */
    public FlowMatrix(int[] constraints, double[] flows, double[] variances) {
        this(constraints, flows, variances, null, null, null, null);
    }

    private FlowMatrix(
            int[] constraints,
            double[] flows,
            double[] variances,
            double @Nullable [] mins,
            double @Nullable [] maxes,
            double @Nullable [] nets,
            double @Nullable [] netVariances) {
        order = constraints.length;
        this.constraints = constraints;
        this.flows = flows;
        this.variances = variances;
        this.mins = mins;
        this.maxes = maxes;
        this.nets = nets;
        this.netVariances = netVariances;
    }

    /** With bounds, of which NaN leaves the usual one. */
    public FlowMatrix withBounds(double @Nullable [] least, double @Nullable [] most) {
        return new FlowMatrix(constraints, flows, variances, least, most, nets, netVariances);
    }

    /** With estimates of each flow less the one back, or NaN for none. A pair with no possible flow has just a net one. */
    public FlowMatrix withNets(double[] estimates, double[] theirVariances) {
        return new FlowMatrix(constraints, flows, variances, mins, maxes, estimates, theirVariances);
    }

    double min(int cell) {
        return mins == null || Double.isNaN(mins[cell]) ? 0 : mins[cell];
    }

    double max(int cell) {
        return maxes == null || Double.isNaN(maxes[cell]) ? Double.POSITIVE_INFINITY : maxes[cell];
    }

    double net(int cell) {
        return nets == null ? Double.NaN : nets[cell];
    }

    /** Infinite where there is no estimate. */
    double netVariance(int cell) {
        return netVariances == null || Double.isNaN(net(cell)) ? Double.POSITIVE_INFINITY : netVariances[cell];
    }
}
