package org.graunt.numeric.sparse;

import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Memory;

/**
 * The factorisation P A P' = L D L' of a sparse positive definite matrix: left-looking, in approximate minimum degree
 * order, with the pattern taken from the elimination tree.
 *
 * <p>It does not pivot for size. It estimates how much the pivots have cancelled, and the caller decides whether the
 * digits left are enough. If a pivot is not positive, that estimate is infinite and the factors are useless.
 */
public final class SparseLdl {
    final int order;

    /** Where each row of A stands in the factor. */
    final int[] place;

    // L below its unit diagonal, by columns, each with its rows ascending.
    final int[] start;
    final int[] row;
    final double[] lower;
    final double[] pivot;

    private final int[] original;
    private double amplification = 1;

    /** Factorises a matrix that is given with both its triangles. */
    public SparseLdl(SparseMatrix matrix, Cancellation cancellation) {
        order = matrix.rows();
        original = MinimumDegree.order(matrix, cancellation);
        EliminationTree tree = new EliminationTree(matrix, original);
        place = tree.place;
        start = new int[order + 1];
        for (int k = 0; k < order; k++) {
            cancellation.check();
            for (int n = tree.findRow(k) - 1; n >= 0; n--) {
                start[tree.column(n) + 1]++;
            }
        }
        for (int k = 0; k < order; k++) {
            start[k + 1] = Math.addExact(start[k + 1], start[k]);
        }
        Memory.require("Factorising the identities", 12.0 * start[order]);
        row = new int[start[order]];
        int[] next = start.clone();
        for (int k = 0; k < order; k++) {
            cancellation.check();
            for (int n = tree.findRow(k) - 1; n >= 0; n--) {
                row[next[tree.column(n)]++] = k;
            }
        }
        lower = new double[row.length];
        pivot = new double[order];
        factorise(matrix, tree, cancellation);
    }

    /** The cost of a factorisation: its operations, and the entries of its factor. */
    public record Size(double operations, double entries) {}

    /** Finds that cost without factorising. Counting stops once the operations are past the limit. */
    public static Size size(SparseMatrix matrix, double limit, Cancellation cancellation) {
        return MinimumDegree.size(matrix, MinimumDegree.order(matrix, cancellation), limit, cancellation);
    }

    private void factorise(SparseMatrix matrix, EliminationTree tree, Cancellation cancellation) {
        double[] column = new double[order];
        double[] errorScale = new double[order];
        int[] next = start.clone();
        for (int k = 0; k < order; k++) {
            cancellation.check("Factorising", (double) start[k] / Math.max(1, row.length));
            for (int e = matrix.start(original[k]); e < matrix.end(original[k]); e++) {
                if (place[matrix.column(e)] >= k) {
                    column[place[matrix.column(e)]] = matrix.value(e);
                }
            }
            errorScale[k] = column[k];
            for (int n = tree.findRow(k) - 1; n >= 0; n--) {
                int j = tree.column(n);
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
