package org.graunt.numeric.sparse;

import java.util.Arrays;
import org.graunt.numeric.Cancellation;

/**
 * Quadratic forms b' A^-1 b in sparse vectors, without the dense inverse.
 *
 * <p>Takahashi's recurrence, Z = D^-1 L^-1 + (I - L') Z, gives the elements of Z = A^-1 on the pattern of L for about
 * the cost of factorising. A form that needs other elements, or whose terms cancel, is found instead as the sum of
 * squares |D^-1/2 L^-1 b|^2 by a sparse triangular solve. An instance is for one thread.
 */
public final class SelectedInverse {
    /** Relative to the sum of its diagonal terms: a smaller form has lost too many digits. */
    private static final double CANCELLED = 1e-3;

    private final SparseLdl factor;
    private final double[] below;
    private final double[] diagonal;
    private final double[] work;
    private final int[] support;
    private final boolean[] reached;

    public SelectedInverse(SparseLdl factor, Cancellation cancellation) {
        this.factor = factor;
        below = new double[factor.row.length];
        diagonal = new double[factor.order];
        work = new double[factor.order];
        support = new int[factor.order];
        reached = new boolean[factor.order];
        double[] column = new double[factor.order];
        for (int j = factor.order - 1; j >= 0; j--) {
            cancellation.check("Standard errors", 1 - (double) factor.start[j] / Math.max(1, below.length));
            invertColumn(j, column);
        }
    }

    private void invertColumn(int j, double[] column) {
        int[] row = factor.row;
        int from = factor.start[j];
        int to = factor.start[j + 1];
        for (int e = from; e < to; e++) {
            work[row[e]] = factor.lower[e];
            column[row[e]] = 0;
        }
        for (int e = from; e < to; e++) {
            int k = row[e];
            double multiple = factor.lower[e];
            double sum = multiple * diagonal[k];
            for (int f = factor.start[k]; f < factor.start[k + 1]; f++) {
                sum += work[row[f]] * below[f];
                column[row[f]] -= multiple * below[f];
            }
            column[k] -= sum;
        }
        diagonal[j] = 1 / factor.pivot[j];
        for (int e = from; e < to; e++) {
            below[e] = column[row[e]];
            diagonal[j] -= factor.lower[e] * below[e];
            work[row[e]] = 0;
        }
    }

    /** b' A^-1 b. */
    public double quadraticForm(SparseAccumulator b) {
        int count = b.size();
        for (int k = 0; k < count; k++) {
            support[k] = factor.place[b.index(k)];
            work[support[k]] = b.sum(b.index(k));
        }
        Arrays.sort(support, 0, count);
        double form = fromSelectedElements(count);
        if (Double.isNaN(form)) {
            return bySolving(count);
        }
        for (int k = 0; k < count; k++) {
            work[support[k]] = 0;
        }
        return form;
    }

    /** NaN if an element is missing or the terms cancel. */
    private double fromSelectedElements(int count) {
        double squares = 0;
        double products = 0;
        for (int k = 0; k < count; k++) {
            int j = support[k];
            squares += work[j] * diagonal[j] * work[j];
            int e = factor.start[j];
            int end = factor.start[j + 1];
            for (int n = k + 1; n < count; n++, e++) {
                if (e == end || factor.row[e] != support[n]) {
                    e = Arrays.binarySearch(factor.row, e, end, support[n]);
                    if (e < 0) {
                        return Double.NaN;
                    }
                }
                products += work[j] * below[e] * work[support[n]];
            }
        }
        double form = squares + 2 * products;
        return form >= CANCELLED * squares ? form : Double.NaN;
    }

    private double bySolving(int given) {
        int count = given;
        for (int k = 0; k < count; k++) {
            reached[support[k]] = true;
        }
        // The solution is non-zero on the ancestors in the elimination tree; a column's first row is its parent.
        for (int k = 0; k < count; k++) {
            int first = factor.start[support[k]];
            if (first < factor.start[support[k] + 1] && !reached[factor.row[first]]) {
                reached[factor.row[first]] = true;
                support[count++] = factor.row[first];
            }
        }
        Arrays.sort(support, 0, count);
        double form = 0;
        for (int k = 0; k < count; k++) {
            int j = support[k];
            factor.subtractColumn(factor.start[j], factor.start[j + 1], work[j], work);
            form += work[j] / factor.pivot[j] * work[j];
            work[j] = 0;
            reached[j] = false;
        }
        return form;
    }
}
