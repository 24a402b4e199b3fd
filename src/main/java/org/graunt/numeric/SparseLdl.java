package org.graunt.numeric;

import edu.emory.mathcs.csparsej.tdouble.Dcs_amd;
import edu.emory.mathcs.csparsej.tdouble.Dcs_common.Dcs;
import java.util.Arrays;

/**
 * The factorisation P A P' = L D L' of a sparse positive definite matrix: left-looking, in approximate minimum degree
 * order, with the pattern taken from the elimination tree.
 *
 * <p>It does not pivot for size. It estimates how much the pivots have cancelled, and the caller decides whether the
 * digits left are enough. If a pivot is not positive, that estimate is infinite and the factors are useless.
 */
public final class SparseLdl {
    /** Up to this order, finding a sparser factor costs more than it saves. */
    private static final int SMALL_ORDER = 16;

    final int order;

    /** Where each row of A stands in the factor. */
    final int[] place;

    // L below its unit diagonal, by columns, each with its rows ascending.
    final int[] start;
    final int[] row;
    final double[] lower;
    final double[] pivot;

    private final SparseMatrix matrix;
    private final int[] original;
    private final int[] parent;
    private double amplification = 1;

    /** Factorises a matrix that is given with both its triangles. */
    public SparseLdl(SparseMatrix matrix, Cancellation cancellation) {
        this.matrix = matrix;
        order = matrix.rows();
        original = fillReducingOrder(matrix);
        place = new int[order];
        for (int k = 0; k < order; k++) {
            place[original[k]] = k;
        }
        parent = new int[order];
        Arrays.fill(parent, -1);
        int[] visited = new int[order];
        int[] pattern = new int[order];
        start = new int[order + 1];
        for (int k = 0; k < order; k++) {
            cancellation.check();
            for (int n = rowPattern(k, visited, pattern) - 1; n >= 0; n--) {
                start[pattern[n] + 1]++;
            }
        }
        for (int k = 0; k < order; k++) {
            start[k + 1] = Math.addExact(start[k + 1], start[k]);
        }
        row = new int[start[order]];
        int[] next = start.clone();
        for (int k = 0; k < order; k++) {
            cancellation.check();
            for (int n = rowPattern(k, visited, pattern) - 1; n >= 0; n--) {
                row[next[pattern[n]]++] = k;
            }
        }
        lower = new double[row.length];
        pivot = new double[order];
        factorise(visited, pattern, cancellation);
    }

    private static int[] fillReducingOrder(SparseMatrix matrix) {
        int order = matrix.rows();
        if (order <= SMALL_ORDER) {
            int[] natural = new int[order];
            Arrays.setAll(natural, k -> k);
            return natural;
        }
        Dcs pattern = new Dcs();
        pattern.m = order;
        pattern.n = order;
        pattern.nz = -1;
        pattern.nzmax = matrix.entries();
        pattern.p = new int[order + 1];
        pattern.i = new int[matrix.entries()];
        Arrays.setAll(pattern.p, matrix::start);
        Arrays.setAll(pattern.i, matrix::column);
        return Dcs_amd.cs_amd(1, pattern);
    }

    /** Lists the columns in row k of L by climbing the elimination tree, which the first pass over the rows builds. */
    private int rowPattern(int k, int[] visited, int[] pattern) {
        int count = 0;
        visited[k] = k;
        for (int e = matrix.start(original[k]); e < matrix.end(original[k]); e++) {
            for (int j = place[matrix.column(e)]; j < k && visited[j] != k; j = parent[j]) {
                visited[j] = k;
                pattern[count++] = j;
                if (parent[j] < 0) {
                    parent[j] = k;
                }
            }
        }
        return count;
    }

    private void factorise(int[] visited, int[] pattern, Cancellation cancellation) {
        double[] column = new double[order];
        double[] errorScale = new double[order];
        int[] next = start.clone();
        for (int k = 0; k < order; k++) {
            cancellation.check();
            for (int e = matrix.start(original[k]); e < matrix.end(original[k]); e++) {
                if (place[matrix.column(e)] >= k) {
                    column[place[matrix.column(e)]] = matrix.value(e);
                }
            }
            errorScale[k] = column[k];
            for (int n = rowPattern(k, visited, pattern) - 1; n >= 0; n--) {
                int j = pattern[n];
                int first = next[j]++;
                errorScale[k] += lower[first] * lower[first] * errorScale[j];
                subtractColumn(first, start[j + 1], lower[first] * pivot[j], column);
            }
            pivot[k] = column[k];
            amplification = pivot[k] > 0 ? Math.max(amplification, errorScale[k] / pivot[k]) : Double.POSITIVE_INFINITY;
            for (int e = start[k]; e < start[k + 1]; e++) {
                lower[e] = column[row[e]] / pivot[k];
                column[row[e]] = 0;
            }
        }
    }

    void subtractColumn(int from, int to, double factor, double[] target) {
        for (int e = from; e < to; e++) {
            target[row[e]] -= factor * lower[e];
        }
    }

    /** Roughly the factor by which cancelling has magnified the relative rounding error of the worst pivot. */
    public double amplification() {
        return amplification;
    }

    /** The solution x of A x = b. */
    public double[] solve(double[] b) {
        double[] y = new double[order];
        for (int k = 0; k < order; k++) {
            y[k] = b[original[k]];
        }
        for (int k = 0; k < order; k++) {
            subtractColumn(start[k], start[k + 1], y[k], y);
        }
        double[] x = new double[order];
        for (int k = order - 1; k >= 0; k--) {
            double sum = y[k] / pivot[k];
            for (int e = start[k]; e < start[k + 1]; e++) {
                sum -= lower[e] * y[row[e]];
            }
            y[k] = sum;
            x[original[k]] = sum;
        }
        return x;
    }
}
