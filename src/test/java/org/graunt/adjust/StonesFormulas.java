package org.graunt.adjust;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The oracle: Stone's dense (9) and (10) (1982, section 7) in 120 digits, after eliminating the unknowns as in his
 * section 6 and dropping redundant rows. It ignores bounds, but can hold variables at given values.
 */
final class StonesFormulas {
    static final MathContext DIGITS = new MathContext(120);
    private static final BigDecimal NOTHING = new BigDecimal("1e-75");

    private final PlainProblem problem;
    private final int n;
    private final BigDecimal[][] rows;
    private final int[] pivots;
    private final int unknownRank;
    private final int rank;
    private final boolean[] unknown;
    private final BigDecimal[] v;
    private final BigDecimal[] x;

    /** (G V G')^-1 G V, once the rows are independent. */
    private final BigDecimal[][] gain;

    /** Holds each variable whose element of {@code held} is a number. */
    StonesFormulas(PlainProblem problem, double[] held) {
        this.problem = problem;
        n = problem.columns;
        unknown = new boolean[n];
        v = new BigDecimal[n];
        x = new BigDecimal[n];
        for (int j = 0; j < n; j++) {
            boolean free = Double.isNaN(held[j]);
            unknown[j] = free && problem.isUnknown(j);
            v[j] = new BigDecimal(free && !unknown[j] ? problem.variance[j] : 0);
            x[j] = new BigDecimal(unknown[j] ? 0 : free ? problem.estimate[j] : held[j]);
        }
        rows = new BigDecimal[problem.rows][n + 1];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j <= n; j++) {
                rows[i][j] = new BigDecimal(j < n ? problem.g[i][j] : problem.h[i]);
            }
        }
        pivots = new int[rows.length];
        unknownRank = reduce(rows, 0, IntStream.range(0, n).filter(j -> unknown[j]), pivots);
        rank = reduce(rows, unknownRank, IntStream.range(0, n).filter(j -> v[j].signum() > 0), pivots);
        gain = gain();
        BigDecimal[] discrepancies =
                IntStream.range(unknownRank, rank).mapToObj(this::residual).toArray(BigDecimal[]::new);
        for (int i = 0; i < gain.length; i++) {
            for (int j = 0; j < n; j++) {
                x[j] = x[j].subtract(gain[i][j].multiply(discrepancies[i]), DIGITS);
            }
        }
        for (int i = 0; i < unknownRank; i++) {
            x[pivots[i]] = residual(i).negate();
        }
    }

    private BigDecimal[][] gain() {
        int order = rank - unknownRank;
        BigDecimal[][] system = new BigDecimal[order][order + n];
        for (int i = 0; i < order; i++) {
            BigDecimal[] weighted = new BigDecimal[n];
            for (int j = 0; j < n; j++) {
                weighted[j] = rows[unknownRank + i][j].multiply(v[j], DIGITS);
                system[i][order + j] = weighted[j];
            }
            for (int k = 0; k < order; k++) {
                system[i][k] = dot(weighted, rows[unknownRank + k]);
            }
        }
        reduce(system, 0, IntStream.range(0, order), new int[order]);
        return Arrays.stream(system)
                .map(row -> Arrays.copyOfRange(row, order, order + n))
                .toArray(BigDecimal[][]::new);
    }

    /** Gauss-Jordan elimination of some columns, pivoting from a row onwards. Returns the row after the last pivot. */
    static int reduce(BigDecimal[][] a, int firstRow, IntStream columns, int[] pivots) {
        int next = firstRow;
        for (int j : columns.toArray()) {
            int found = next;
            while (found < a.length && isZero(a[found][j])) {
                found++;
            }
            if (found == a.length) {
                continue;
            }
            BigDecimal[] row = a[found];
            a[found] = a[next];
            a[next] = row;
            BigDecimal reciprocal = BigDecimal.ONE.divide(row[j], DIGITS);
            Arrays.setAll(row, k -> row[k].multiply(reciprocal, DIGITS));
            for (int i = 0; i < a.length; i++) {
                BigDecimal[] other = a[i];
                BigDecimal factor = other[j];
                if (i != next && factor.signum() != 0) {
                    Arrays.setAll(other, k -> tidy(other[k].subtract(factor.multiply(row[k]), DIGITS)));
                }
            }
            pivots[next++] = j;
        }
        return next;
    }

    static boolean isZero(BigDecimal number) {
        return number.abs().compareTo(NOTHING) < 0;
    }

    private static BigDecimal tidy(BigDecimal number) {
        return number.precision() - number.scale() < -100 ? BigDecimal.ZERO : number;
    }

    private BigDecimal dot(BigDecimal[] a, BigDecimal[] b) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int j = 0; j < n; j++) {
            if (a[j].signum() != 0 && b[j].signum() != 0) {
                sum = sum.add(a[j].multiply(b[j]), DIGITS);
            }
        }
        return sum;
    }

    private BigDecimal residual(int row) {
        return dot(rows[row], x).subtract(rows[row][n], DIGITS);
    }

    boolean isConsistent() {
        return IntStream.range(rank, rows.length).allMatch(i -> isZero(residual(i)));
    }

    int independentConstraints() {
        return rank - unknownRank;
    }

    /** An undetermined unknown has one of its possible values. */
    BigDecimal value(int j) {
        return isZero(x[j]) ? BigDecimal.ZERO : x[j];
    }

    boolean isDetermined(int j) {
        int row = rowOfUnknown(j);
        return !unknown[j]
                || (row >= 0 && IntStream.range(0, n).noneMatch(k -> k != j && unknown[k] && !isZero(rows[row][k])));
    }

    private int rowOfUnknown(int j) {
        return IntStream.range(0, unknownRank)
                .filter(i -> pivots[i] == j)
                .findAny()
                .orElse(-1);
    }

    BigDecimal loss() {
        BigDecimal loss = BigDecimal.ZERO;
        for (int j = 0; j < n; j++) {
            if (!problem.isUnknown(j) && !problem.isFixed(j)) {
                BigDecimal square =
                        x[j].subtract(new BigDecimal(problem.estimate[j])).pow(2);
                loss = loss.add(square.divide(new BigDecimal(problem.variance[j]), DIGITS), DIGITS);
            }
        }
        return loss;
    }

    /** c' V** c, where c gives the variable from the estimates. */
    BigDecimal variance(int j) {
        BigDecimal[] c = new BigDecimal[n];
        int row = rowOfUnknown(j);
        Arrays.setAll(c, k -> row >= 0 ? rows[row][k] : k == j ? BigDecimal.ONE : BigDecimal.ZERO);
        BigDecimal[] vc = new BigDecimal[n];
        Arrays.setAll(vc, k -> v[k].multiply(c[k]));
        BigDecimal variance = dot(c, vc);
        for (int i = 0; i < gain.length; i++) {
            variance = variance.subtract(dot(vc, rows[unknownRank + i]).multiply(dot(gain[i], c)), DIGITS);
        }
        return isZero(variance) ? BigDecimal.ZERO : variance;
    }

    BigDecimal reduction(int j) {
        BigDecimal reduction = new BigDecimal(problem.variance[j]).subtract(variance(j));
        return isZero(reduction) ? BigDecimal.ZERO : reduction;
    }
}
