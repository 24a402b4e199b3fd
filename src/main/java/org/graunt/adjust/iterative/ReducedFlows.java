package org.graunt.adjust.iterative;

import java.util.concurrent.atomic.AtomicInteger;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.CompensatedVector;
import org.graunt.numeric.Parallel;
import org.graunt.numeric.Vectors;

/**
 * A {@link FlowMatrix} at given multipliers. Each pair of places has a closed form, so the matrix reaches the solver
 * only as each place's net outflow and a {@link Laplacian}. A pass takes the pairs in tiles, so that a flow and the one
 * back are both in the cache.
 */
final class ReducedFlows {
    static final int NO_CONFLICT = Integer.MAX_VALUE;

    private static final int TILE = 64;
    private static final double[] NONE = new double[0];

    // The sums by place that a pass makes.
    private static final int OUTFLOW = 0;
    private static final int SIZE = 1;
    private static final int DEGREE = 2;
    private static final int CROSSED = 3;

    final FlowMatrix matrix;
    final Laplacian laplacian;

    /** Empty until the multipliers have moved, as the first pass is seldom the last. */
    double[] flows = NONE;

    double[] nets = NONE;

    /** The first cell of a pair that has no solution. */
    final AtomicInteger conflict = new AtomicInteger(NO_CONFLICT);

    private final int order;
    private final Cancellation cancellation;

    /** Each place's multiplier. */
    private final CompensatedVector multipliers;

    private double[][] sums = new double[0][];

    ReducedFlows(FlowMatrix matrix, Cancellation cancellation) {
        this.matrix = matrix;
        this.cancellation = cancellation;
        order = matrix.order;
        laplacian = new Laplacian(matrix.constraints);
        multipliers = new CompensatedVector(order);
    }

    double difference(int from, int to) {
        return multipliers.difference(from, to);
    }

    /** Adds to the multipliers, solves every pair, and counts those that reached or left a bound. */
    double move(double[] step) {
        double[] change = laplacian.gather(step);
        for (int place = 0; place < order; place++) {
            multipliers.add(place, change[place]);
        }
        if (sums.length > 0 && flows.length == 0) {
            Parallel.forEach(2, which -> {
                if (which == 0) {
                    flows = new double[order * order];
                } else if (matrix.nets != null) {
                    nets = new double[order * order];
                }
            });
        }
        sums = laplacian.sum(4, this::solveStrip);
        System.arraycopy(sums[DEGREE], 0, laplacian.degrees, 0, order);
        return Vectors.sum(sums[CROSSED]);
    }

    /** Adds the flows to their constraints' sums, and their sizes to the scales. */
    void addTo(double[] residuals, double[] scales) {
        laplacian.scatter(sums[OUTFLOW], residuals);
        laplacian.scatter(sums[SIZE], scales);
    }

    private void solveStrip(int from, int to, double[][] parts) {
        FlowPair pair = new FlowPair(matrix);
        for (int first = from; first < order; first += TILE) {
            cancellation.check();
            int last = Math.min(order, first + TILE);
            for (int origin = from; origin < to; origin++) {
                solveRun(origin, Math.max(first, origin + 1), last, pair, parts);
            }
        }
        for (int origin = from; origin < to && flows.length > 0; origin++) {
            flows[origin * order + origin] = matrix.flows[origin * order + origin];
        }
    }

    /** The formulas are {@link FlowPair}'s where nothing is held or missing, over one denominator. */
    private void solveRun(int origin, int first, int last, FlowPair pair, double[][] parts) {
        double[] estimates = matrix.flows;
        double[] variances = matrix.variances;
        double[] netEstimates = matrix.nets;
        double[] netVariances = matrix.netVariances;
        double[] weights = laplacian.weights;
        double[] outflows = parts[OUTFLOW];
        double[] sizes = parts[SIZE];
        double[] degrees = parts[DEGREE];
        boolean plain = matrix.mins == null && matrix.maxes == null;
        int offset = laplacian.offset(origin);
        double outflow = 0;
        double size = 0;
        double degree = 0;
        int crossed = 0;
        for (int destination = first; destination < last; destination++) {
            int there = origin * order + destination;
            int back = destination * order + origin;
            double force = difference(origin, destination);
            double weight = variances[there] + variances[back];
            if (netEstimates != null && netVariances != null) {
                double sum = netVariances[there] + netVariances[back];
                double product = netVariances[there] * netVariances[back];
                double pulled = netEstimates[there] * netVariances[back] - netEstimates[back] * netVariances[there];
                double inverse = 1 / (product + weight * sum);
                force = (product * force + (estimates[there] - estimates[back]) * sum - pulled) * inverse;
                weight *= product * inverse;
            }
            double out = estimates[there] - variances[there] * force;
            double in = estimates[back] + variances[back] * force;
            double net = out - in;
            if (!(plain && out >= 0 && in >= 0 && weight > 0)) {
                pair.solve(origin, destination, difference(origin, destination));
                out = pair.out.value;
                in = pair.back.value;
                net = pair.net;
                weight = pair.weight;
                double spare = Math.max(0, Math.abs(net) - out - in);
                size += spare;
                sizes[destination] += spare;
                if (pair.conflicts) {
                    conflict.accumulateAndGet(there, Math::min);
                }
            }
            crossed += weights[offset + destination] == weight ? 0 : 1;
            weights[offset + destination] = weight;
            outflow += net;
            size += out + in;
            degree += weight;
            outflows[destination] -= net;
            sizes[destination] += out + in;
            degrees[destination] += weight;
            if (flows.length > 0) {
                flows[there] = out;
                flows[back] = in;
            }
            if (nets.length > 0) {
                nets[there] = net;
                nets[back] = 0 - net;
            }
        }
        outflows[origin] += outflow;
        sizes[origin] += size;
        degrees[origin] += degree;
        parts[CROSSED][origin] += crossed;
    }
}
