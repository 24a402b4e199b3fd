package org.graunt.adjust;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.graunt.adjust.PlainProblem.Spread;
import org.graunt.adjust.problem.AdjustmentProblem;

/** A random problem with inequalities and correlated errors, and its dense V. The products in V are exact. */
final class CorrelatedProblem {
    final PlainProblem plain;
    final BigDecimal[][] v;
    final List<double[]> sharedErrors = new ArrayList<>();

    private final double[][] covariance;

    enum Errors {
        INDEPENDENT,
        BLOCKS,
        SHARED,
        BOTH,
        /** Correlations of 1, and shared errors of figures that have no other. */
        SINGULAR
    }

    CorrelatedProblem(RandomGenerator random, int maxColumns, Spread spread, boolean bounded, Errors errors) {
        plain = withInequalities(PlainProblem.random(random, maxColumns, spread, bounded), random, bounded ? 2 : 0);
        int n = plain.columns;
        covariance = new double[n][n];
        v = new BigDecimal[n][n];
        int[] estimates = IntStream.range(0, n)
                .filter(j -> !plain.isUnknown(j) && !plain.isFixed(j))
                .toArray();
        boolean counts = random.nextBoolean();
        for (int j : estimates) {
            double size = spread == Spread.EXTREME ? (1 + Math.abs(plain.estimate[j])) : Math.sqrt(plain.variance[j]);
            size = counts && spread == Spread.EXTREME ? Math.sqrt(size) : size;
            plain.variance[j] = Math.pow(Math.scalb(1.0, Math.getExponent(size) - random.nextInt(6)), 2);
        }
        for (int from = 0; errors != Errors.INDEPENDENT && errors != Errors.SHARED && from < estimates.length; ) {
            int to = Math.min(estimates.length, from + random.nextInt(1, 5));
            correlate(Arrays.copyOfRange(estimates, from, to), random, errors == Errors.SINGULAR);
            from = to;
        }
        for (int s = errors.compareTo(Errors.SHARED) >= 0 ? random.nextInt(1, 4) : 0; s > 0; s--) {
            double[] loadings = new double[n];
            for (int j = 0; j < n; j++) {
                boolean loaded = !plain.isUnknown(j) && (errors == Errors.SINGULAR || !plain.isFixed(j));
                loadings[j] = loaded && random.nextBoolean()
                        ? Math.rint(plain.estimate[j] + 1) * random.nextInt(-1, 4) / 16
                        : 0;
            }
            sharedErrors.add(loadings);
        }
        for (int a = 0; a < n; a++) {
            for (int b = 0; b < n; b++) {
                v[a][b] = new BigDecimal(a == b && !plain.isUnknown(a) ? plain.variance[a] : covariance[a][b]);
                for (double[] loadings : sharedErrors) {
                    v[a][b] = v[a][b].add(new BigDecimal(loadings[a]).multiply(new BigDecimal(loadings[b])));
                }
            }
        }
    }

    /** Adds rows of the form sum - s = 0, with s unknown and bounded, that a solution of the problem nearly misses. */
    private static PlainProblem withInequalities(PlainProblem given, RandomGenerator random, int count) {
        PlainProblem p = new PlainProblem(given.rows + count, given.columns + count);
        System.arraycopy(given.estimate, 0, p.estimate, 0, given.columns);
        System.arraycopy(given.variance, 0, p.variance, 0, given.columns);
        System.arraycopy(given.min, 0, p.min, 0, given.columns);
        System.arraycopy(given.max, 0, p.max, 0, given.columns);
        System.arraycopy(given.h, 0, p.h, 0, given.rows);
        System.arraycopy(given.truth, 0, p.truth, 0, given.columns);
        Arrays.setAll(p.g, i -> i < given.rows ? Arrays.copyOf(given.g[i], p.columns) : p.g[i]);
        for (int k = 0; k < count; k++) {
            double[] row = p.g[given.rows + k];
            double atTruth = 0;
            for (int j : random.ints(3, 0, given.columns).distinct().toArray()) {
                row[j] = random.nextInt(-40, 40) / 16.0;
                atTruth += row[j] * given.truth[j];
            }
            row[given.columns + k] = -1;
            p.estimate[given.columns + k] = Double.NaN;
            (random.nextBoolean() ? p.min : p.max)[given.columns + k] = atTruth;
        }
        return p;
    }

    private void correlate(int[] members, RandomGenerator random, boolean singular) {
        double[] common = new double[members.length];
        boolean wholly = singular && random.nextBoolean();
        Arrays.setAll(common, k -> (random.nextBoolean() ? 1 : -1) * (wholly ? 1 : random.nextInt(8) / 8.0));
        int error = random.nextInt(-3, 4);
        for (int a = 0; a < members.length; a++) {
            if (wholly) {
                int j = members[a];
                plain.estimate[j] = plain.truth[j] + error * common[a] * Math.sqrt(plain.variance[j]);
            }
            for (int b = 0; b < members.length; b++) {
                double product = Math.sqrt(plain.variance[members[a]] * plain.variance[members[b]]);
                covariance[members[a]][members[b]] = a == b ? 0 : common[a] * common[b] * product;
            }
        }
    }

    AdjustmentProblem build() {
        AdjustmentProblem.Builder builder = plain.builder();
        for (int a = 0; a < plain.columns; a++) {
            for (int b = 0; b < a; b++) {
                if (covariance[a][b] != 0) {
                    builder.addCovariance(a, b, covariance[a][b]);
                }
            }
        }
        for (double[] loadings : sharedErrors) {
            int[] loaded = IntStream.range(0, plain.columns)
                    .filter(j -> loadings[j] != 0)
                    .toArray();
            builder.addSharedError(
                    loaded, Arrays.stream(loaded).mapToDouble(j -> loadings[j]).toArray());
        }
        return builder.build();
    }
}
