package org.graunt.adjust.iterative;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Vectors;

/** The exact variance of the multipliers, which is the inverse of G V G', as a dense matrix. */
final class InvertedSpread implements MultiplierSpread {
    /** The largest order whose inverse takes under half a second, since inverting cannot be cancelled. */
    static final int MOST_ROWS = 800;

    /** Relative to an estimate's variance: a remainder that is worth a product with the matrix. */
    private static final double CANCELLED = 0.1;

    private final NormalMatrix normal;
    private final DMatrixRMaj inverse;

    /** @param pinned one row from each group that is redundant; adding to its diagonal changes no difference */
    InvertedSpread(NormalMatrix normal, int[] pinned, Cancellation cancellation) {
        this.normal = normal;
        double[] diagonal = normal.diagonal();
        int order = diagonal.length;
        inverse = new DMatrixRMaj(order, order);
        double[] unit = new double[order];
        double[] column = new double[order];
        for (int row = 0; row < order; row++) {
            cancellation.check("Standard errors", (double) row / order);
            unit[row] = 1;
            normal.multiply(unit, column);
            unit[row] = 0;
            System.arraycopy(column, 0, inverse.data, row * order, order);
        }
        for (int row : pinned) {
            inverse.add(row, row, diagonal[row] > 0 ? diagonal[row] : 1);
        }
        if (!CommonOps_DDRM.invertSPD(inverse, inverse)) {
            inverse.fill(Double.NaN);
        }
    }

    @Override
    public double varianceOf(int[] rows, double[] coefficients) {
        double sum = 0;
        for (int a = 0; a < rows.length; a++) {
            for (int b = 0; b < rows.length && rows[a] >= 0; b++) {
                sum += rows[b] < 0 ? 0 : coefficients[a] * inverse.unsafe_get(rows[a], rows[b]) * coefficients[b];
            }
        }
        return sum;
    }

    /** With z = A^-1 g, the form 2 g' z - z' A z equals g' z, but errors in z reach it only squared. */
    @Override
    public double remaining(long estimate, double variance, int[] rows, double[] coefficients) {
        double left = MultiplierSpread.super.remaining(estimate, variance, rows, coefficients);
        if (!(left < CANCELLED * variance)) {
            return left;
        }
        double[] g = new double[inverse.numRows];
        double[] z = new double[g.length];
        for (int k = 0; k < rows.length; k++) {
            if (rows[k] >= 0) {
                g[rows[k]] += coefficients[k];
                for (int row = 0; row < z.length; row++) {
                    z[row] += coefficients[k] * inverse.unsafe_get(rows[k], row);
                }
            }
        }
        double[] image = new double[z.length];
        normal.multiply(z, image);
        return Math.max(0, variance - variance * variance * (2 * Vectors.dot(g, z) - Vectors.dot(z, image)));
    }

    @Override
    public double precision() {
        return 0;
    }
}
