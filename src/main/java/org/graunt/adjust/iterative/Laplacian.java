package org.graunt.adjust.iterative;

import java.util.Arrays;
import org.graunt.numeric.DisjointSets;
import org.graunt.numeric.Parallel;

/** What a {@link FlowMatrix} adds to G V G' once each pair is reduced to one net flow: a weight for each pair of places. */
final class Laplacian {
    /** The origins that one task takes, with all the destinations after them. */
    static final int STRIP = 128;

    /** Each place's constraint. */
    final int[] constraints;

    /** The pairs with the later place second, row by row. */
    final double[] weights;

    /** The sum of each place's weights. */
    final double[] degrees;

    private final int order;

    /** Work on the pairs of some origins, which adds to sums by place. */
    interface Strip {
        void run(int from, int to, double[][] sums);
    }

    Laplacian(int[] constraints) {
        this.constraints = constraints;
        order = constraints.length;
        weights = new double[(int) ((long) order * (order - 1) / 2)];
        degrees = new double[order];
    }

    /** The pair of this place with a later one is at this offset plus the later one's number. */
    int offset(int place) {
        return (int) ((long) place * (2L * order - place - 1) / 2) - place - 1;
    }

    /** Runs the strips, long and short in turn so that the cores finish together, and adds their sums in order. */
    double[][] sum(int count, Strip work) {
        int strips = (order + STRIP - 1) / STRIP;
        double[][][] parts = new double[strips][][];
        Parallel.forEach(strips, task -> {
            int strip = task % 2 == 0 ? task / 2 : strips - 1 - task / 2;
            parts[strip] = new double[count][order];
            work.run(strip * STRIP, Math.min(order, (strip + 1) * STRIP), parts[strip]);
        });
        double[][] sums = new double[count][order];
        for (double[][] part : parts) {
            for (int k = 0; k < count; k++) {
                for (int place = 0; place < order; place++) {
                    sums[k][place] += part[k][place];
                }
            }
        }
        return sums;
    }

    /** A vector over the constraints, by place. */
    double[] gather(double[] byConstraint) {
        return Arrays.stream(constraints)
                .mapToDouble(row -> row == FlowMatrix.OUTSIDE ? 0 : byConstraint[row])
                .toArray();
    }

    void scatter(double[] byPlace, double[] byConstraint) {
        for (int place = 0; place < order; place++) {
            if (constraints[place] != FlowMatrix.OUTSIDE) {
                byConstraint[constraints[place]] += byPlace[place];
            }
        }
    }

    void addProduct(double[] x, double[] product) {
        double[] at = gather(x);
        scatter(
                sum(1, (from, to, sums) -> {
                    for (int place = from; place < to; place++) {
                        addRow(place, at, sums[0]);
                    }
                })[0],
                product);
    }

    /** Two running sums, since one would wait on each addition. */
    private void addRow(int place, double[] x, double[] sums) {
        int offset = offset(place);
        double own = x[place];
        double even = 0;
        double odd = 0;
        int other = place + 1;
        for (; other + 1 < order; other += 2) {
            double first = weights[offset + other] * (own - x[other]);
            double second = weights[offset + other + 1] * (own - x[other + 1]);
            even += first;
            odd += second;
            sums[other] -= first;
            sums[other + 1] -= second;
        }
        if (other < order) {
            double last = weights[offset + other] * (own - x[other]);
            even += last;
            sums[other] -= last;
        }
        sums[place] += even + odd;
    }

    /** Joins the constraints that a weight links. The outside counts as the given one. */
    void link(DisjointSets sets, int outside) {
        for (int place = 0; place < order; place++) {
            int offset = offset(place);
            for (int other = place + 1; other < order; other++) {
                if (weights[offset + other] > 0) {
                    sets.join(
                            constraints[place] < 0 ? outside : constraints[place],
                            constraints[other] < 0 ? outside : constraints[other]);
                }
            }
        }
    }
}
