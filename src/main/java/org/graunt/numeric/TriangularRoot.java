package org.graunt.numeric;

import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;

/**
 * A small matrix B' B kept as R' R with R upper triangular, by Givens rotations of the rows of B. Unlike the sum itself,
 * this does not lose small rows beside large ones. Unlike EJML's QR, it takes B a row at a time and never holds it.
 */
public final class TriangularRoot {
    private final int order;

    /** R', row by row. */
    private final double[] lower;

    /** Starts from zero. */
    public TriangularRoot(int order) {
        this.order = order;
        lower = new double[order * order];
    }

    private double r(int row, int column) {
        return lower[column * order + row];
    }

    /** Adds a row to B, and overwrites it. */
    public void add(double[] row) {
        for (int i = 0; i < order; i++) {
            if (row[i] != 0) {
                double length = Math.sqrt(r(i, i) * r(i, i) + row[i] * row[i]);
                double cosine = length > 0 ? r(i, i) / length : 1;
                double sine = length > 0 ? row[i] / length : 0;
                for (int k = i; k < order; k++) {
                    double above = r(i, k);
                    lower[k * order + i] = cosine * above + sine * row[k];
                    row[k] = cosine * row[k] - sine * above;
                }
            }
        }
    }

    /** The root of I + B' B. */
    public TriangularRoot plusIdentity() {
        TriangularRoot sum = new TriangularRoot(order);
        for (int i = 0; i < order; i++) {
            sum.lower[i * order + i] = 1;
        }
        for (int i = 0; i < order; i++) {
            int row = i;
            sum.add(Vectors.of(order, k -> r(row, k)));
        }
        return sum;
    }

    /** R x. */
    public double[] times(double[] x) {
        double[] product = new double[order];
        for (int i = 0; i < order; i++) {
            for (int k = i; k < order; k++) {
                product[i] += r(i, k) * x[k];
            }
        }
        return product;
    }

    /** The y with R' y = b, whose squared length is b' (B' B)^-1 b. */
    public double[] whiten(double[] b) {
        double[] y = b.clone();
        TriangularSolver_DDRM.solveL(lower, y, order);
        return y;
    }

    /** (B' B)^-1 b. */
    public double[] solve(double[] b) {
        double[] x = whiten(b);
        TriangularSolver_DDRM.solveTranL(lower, x, order);
        return x;
    }
}
