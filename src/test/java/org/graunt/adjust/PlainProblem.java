package org.graunt.adjust;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.adjust.problem.AdjustmentProblem;
import org.graunt.numeric.Cancellation;

/** A problem in dense arrays, for the oracles to read and for tests to change. */
final class PlainProblem {
    private static final double[] COEFFICIENTS = {1, -1, 1, -1, 1, -1, 2, -3, 0.5};

    final int rows;
    final int columns;
    final double[][] g;
    final double[] h;
    final double[] estimate;
    final double[] variance;
    final double[] min;
    final double[] max;

    /** Values that solve a random problem. */
    final double[] truth;

    /** How far the sizes of values and variances are spread. */
    enum Spread {
        /** Small whole numbers, which makes ties and exact zeros common. */
        TIES,
        /** Values up to 1000, variances from 0.1 to 1000. */
        MILD,
        /** Values from 1 to 1e9, variances from 1e-6 to 1e18. */
        EXTREME
    }

    PlainProblem(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
        g = new double[rows][columns];
        h = new double[rows];
        estimate = new double[columns];
        variance = new double[columns];
        min = new double[columns];
        max = new double[columns];
        truth = new double[columns];
        Arrays.fill(min, Double.NEGATIVE_INFINITY);
        Arrays.fill(max, Double.POSITIVE_INFINITY);
    }

    /** A problem with fixed variables, unknowns and redundant rows, built round true values that solve it exactly. */
    static PlainProblem random(RandomGenerator random, int maxColumns, Spread spread, boolean bounded) {
        int columns = random.nextInt(2, maxColumns + 1);
        PlainProblem p = new PlainProblem(random.nextInt(1, 2 + 2 * columns / 3), columns);
        double[] truth = p.truth;
        double unknownShare = random.nextInt(4) * 0.2;
        for (int j = 0; j < columns; j++) {
            double size = switch (spread) {
                case TIES -> 3;
                case MILD -> 1000;
                case EXTREME -> Math.pow(10, random.nextDouble(9));
            };
            truth[j] = random.nextInt(3) == 0 ? 0 : Math.rint(size * random.nextDouble());
            p.estimate[j] = truth[j] + Math.rint(size * random.nextGaussian() / 2);
            p.variance[j] = switch (spread) {
                case TIES -> random.nextInt(1, 3);
                case MILD -> Math.pow(10, random.nextDouble(-1, 3));
                case EXTREME -> Math.pow(10, random.nextDouble(-6, 18));
            };
            if (random.nextDouble() < unknownShare) {
                p.estimate[j] = Double.NaN;
            } else if (random.nextInt(7) == 0) {
                p.estimate[j] = truth[j];
                p.variance[j] = 0;
            }
            if (bounded && random.nextInt(5) > 0) {
                p.min[j] = 0;
            }
            if (bounded && random.nextInt(4) == 0) {
                p.max[j] = truth[j] + Math.rint(size * random.nextDouble() / 3);
            }
        }
        p.fillRows(random);
        return p;
    }

    private void fillRows(RandomGenerator random) {
        double density = random.nextDouble(2, 5) / columns;
        for (int i = 0; i < rows; i++) {
            boolean redundant = i > 1 && random.nextInt(5) == 0;
            int one = redundant ? random.nextInt(i) : 0;
            int other = redundant ? random.nextInt(i) : 0;
            for (int j = 0; j < columns; j++) {
                if (redundant) {
                    g[i][j] = g[one][j] + g[other][j];
                } else if (random.nextDouble() < density) {
                    g[i][j] = COEFFICIENTS[random.nextInt(COEFFICIENTS.length)];
                }
                h[i] += g[i][j] * truth[j];
            }
        }
    }

    boolean isUnknown(int j) {
        return Double.isNaN(estimate[j]);
    }

    boolean isFixed(int j) {
        return !isUnknown(j) && variance[j] == 0;
    }

    /** The largest number among the estimates and targets, and at least 1. */
    double scale() {
        return DoubleStream.concat(Arrays.stream(estimate), Arrays.stream(h))
                .filter(Double::isFinite)
                .map(Math::abs)
                .reduce(1, Math::max);
    }

    /** Row i and column j of the result are row {@code rowOrder[i]} and column {@code columnOrder[j]} of this. */
    PlainProblem reordered(int[] rowOrder, int[] columnOrder) {
        PlainProblem p = new PlainProblem(rows, columns);
        for (int j = 0; j < columns; j++) {
            p.estimate[j] = estimate[columnOrder[j]];
            p.variance[j] = variance[columnOrder[j]];
            p.min[j] = min[columnOrder[j]];
            p.max[j] = max[columnOrder[j]];
        }
        for (int i = 0; i < rows; i++) {
            double[] row = g[rowOrder[i]];
            Arrays.setAll(p.g[i], j -> row[columnOrder[j]]);
            p.h[i] = h[rowOrder[i]];
        }
        return p;
    }

    Adjustment solve() {
        return LeastSquares.solve(builder().build(), Cancellation.NEVER);
    }

    AdjustmentProblem.Builder builder() {
        AdjustmentProblem.Builder builder = AdjustmentProblem.builder();
        for (int j = 0; j < columns; j++) {
            builder.addVariable(estimate[j], variance[j], min[j], max[j]);
        }
        for (int i = 0; i < rows; i++) {
            builder.addConstraint(IntStream.range(0, columns).toArray(), g[i], h[i]);
        }
        return builder;
    }

    @Override
    public String toString() {
        return "G %s%nh %s%nestimate %s%nvariance %s%nmin %s%nmax %s"
                .formatted(
                        Arrays.deepToString(g),
                        Arrays.toString(h),
                        Arrays.toString(estimate),
                        Arrays.toString(variance),
                        Arrays.toString(min),
                        Arrays.toString(max));
    }
}
