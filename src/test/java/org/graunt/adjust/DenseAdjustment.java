package org.graunt.adjust;

import static org.graunt.adjust.StonesFormulas.DIGITS;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The oracle for a full V: Stone's (9) and (10) in 120 digits, through M = G' (G V G')^-1 G. Held variables are further
 * constraints, and the unknowns are eliminated first.
 */
final class DenseAdjustment {
    private final int n;
    private final BigDecimal[][] v;
    private final boolean[] unknown;
    private final BigDecimal[][] rows;
    private final int[] pivots;
    private final int unknownRank;
    private final int rank;
    private final BigDecimal[][] m;

    /** G' l, where x = x* - V G' l. */
    final BigDecimal[] forces;

    final BigDecimal[] x;

    /** Holds each variable whose element of {@code held} is a number, and ignores one estimate unless that is -1. */
    DenseAdjustment(CorrelatedProblem problem, double[] held, int ignored) {
        PlainProblem p = problem.plain;
        n = p.columns;
        unknown = new boolean[n];
        IntStream.range(0, n).forEach(j -> unknown[j] = p.isUnknown(j) || j == ignored);
        v = new BigDecimal[n][n];
        for (int a = 0; a < n; a++) {
            for (int b = 0; b < n; b++) {
                v[a][b] = unknown[a] || unknown[b] ? BigDecimal.ZERO : problem.v[a][b];
            }
        }
        List<BigDecimal[]> all = new ArrayList<>();
        IntStream.range(0, p.rows).forEach(i -> all.add(exact(p.g[i], p.h[i])));
        IntStream.range(0, n).filter(j -> !Double.isNaN(held[j])).forEach(j -> all.add(exact(unit(n, j), held[j])));
        rows = all.toArray(BigDecimal[][]::new);
        pivots = new int[rows.length];
        unknownRank = StonesFormulas.reduce(rows, 0, IntStream.range(0, n).filter(j -> unknown[j]), pivots);
        x = exact(
                IntStream.range(0, n)
                        .mapToDouble(j -> unknown[j] ? 0 : p.estimate[j])
                        .toArray(),
                -1);
        int order = rows.length - unknownRank;
        BigDecimal[][] system = new BigDecimal[order][order + n + 1];
        for (int i = 0; i < order; i++) {
            BigDecimal[] row = rows[unknownRank + i];
            BigDecimal[] vg = times(v, row);
            for (int k = 0; k < order; k++) {
                system[i][k] = tidy(dot(vg, rows[unknownRank + k]));
            }
            System.arraycopy(row, 0, system[i], order, n);
            system[i][order + n] = dot(row, x).subtract(row[n]);
        }
        int[] independent = new int[order];
        rank = StonesFormulas.reduce(system, 0, IntStream.range(0, order), independent);
        m = new BigDecimal[n][n + 1];
        for (int a = 0; a < n; a++) {
            for (int b = 0; b <= n; b++) {
                m[a][b] = BigDecimal.ZERO;
                for (int i = 0; i < rank; i++) {
                    m[a][b] = m[a][b].add(rows[unknownRank + independent[i]][a].multiply(system[i][order + b]), DIGITS);
                }
            }
        }
        forces = Arrays.stream(m).map(row -> row[n]).toArray(BigDecimal[]::new);
        BigDecimal[] moves = times(v, forces);
        IntStream.range(0, n).forEach(j -> x[j] = x[j].subtract(moves[j], DIGITS));
        for (int i = 0; i < unknownRank; i++) {
            x[pivots[i]] = rows[i][n].subtract(dot(rows[i], x), DIGITS);
        }
    }

    static double[] unit(int n, int j) {
        return IntStream.range(0, n).mapToDouble(k -> k == j ? 1 : 0).toArray();
    }

    private static BigDecimal[] exact(double[] row, double last) {
        return IntStream.rangeClosed(0, row.length)
                .mapToObj(j -> new BigDecimal(j < row.length ? row[j] : last))
                .toArray(BigDecimal[]::new);
    }

    private static BigDecimal tidy(BigDecimal number) {
        return StonesFormulas.isZero(number) ? BigDecimal.ZERO : number;
    }

    private BigDecimal dot(BigDecimal[] a, BigDecimal[] b) {
        return IntStream.range(0, n)
                .filter(j -> a[j].signum() != 0 && b[j].signum() != 0)
                .mapToObj(j -> a[j].multiply(b[j]))
                .reduce(BigDecimal.ZERO, (sum, term) -> sum.add(term, DIGITS));
    }

    private BigDecimal[] times(BigDecimal[][] matrix, BigDecimal[] vector) {
        return Arrays.stream(matrix).map(row -> dot(row, vector)).toArray(BigDecimal[]::new);
    }

    int degreesOfFreedom() {
        return rank;
    }

    double loss() {
        return dot(forces, times(v, forces)).doubleValue();
    }

    double value(int j) {
        return Double.isNaN(varianceOf(unit(n, j))) ? Double.NaN : x[j].doubleValue();
    }

    double varianceOf(double[] coefficients) {
        BigDecimal[] c = exact(coefficients, 0);
        for (int i = 0; i < unknownRank; i++) {
            BigDecimal[] row = rows[i];
            BigDecimal multiple = c[pivots[i]];
            Arrays.setAll(c, j -> tidy(c[j].subtract(multiple.multiply(row[j]), DIGITS)));
        }
        if (IntStream.range(0, n).anyMatch(j -> unknown[j] && c[j].signum() != 0)) {
            return Double.NaN;
        }
        BigDecimal[] vc = times(v, c);
        return tidy(dot(c, vc).subtract(dot(vc, times(m, vc)))).doubleValue();
    }

    double reduction(int j) {
        return unknown[j] ? Double.NaN : tidy(dot(v[j], times(m, v[j]))).doubleValue();
    }

    double score(int j) {
        return StonesFormulas.isZero(m[j][j]) || v[j][j].signum() == 0
                ? Double.NaN
                : -forces[j].doubleValue() / Math.sqrt(m[j][j].doubleValue());
    }

    double sharedError(double[] loadings) {
        return -dot(exact(loadings, 0), forces).doubleValue();
    }
}
