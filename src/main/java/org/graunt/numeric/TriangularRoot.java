package org.graunt.numeric;

/**
 * A small matrix B' B kept as R' R with R upper triangular, by Givens rotations of the rows of B. Unlike the sum itself,
 * this does not lose small rows beside large ones.
 */
public final class TriangularRoot {
    private final double[][] r;

    /** Starts from zero. */
    public TriangularRoot(int order) {
        r = new double[order][order];
    }

    /** Adds a row to B, and overwrites it. */
    public void add(double[] row) {
        for (int i = 0; i < r.length; i++) {
            if (row[i] != 0) {
                double length = Math.sqrt(r[i][i] * r[i][i] + row[i] * row[i]);
                double cosine = length > 0 ? r[i][i] / length : 1;
                double sine = length > 0 ? row[i] / length : 0;
                for (int k = i; k < r.length; k++) {
                    double above = r[i][k];
                    r[i][k] = cosine * above + sine * row[k];
                    row[k] = cosine * row[k] - sine * above;
                }
            }
        }
    }

    /** The root of I + B' B. */
    public TriangularRoot plusIdentity() {
        TriangularRoot sum = new TriangularRoot(r.length);
        for (int i = 0; i < r.length; i++) {
            sum.r[i][i] = 1;
        }
        for (double[] row : r) {
            sum.add(row.clone());
        }
        return sum;
    }

    /** R x. */
    public double[] times(double[] x) {
        double[] product = new double[r.length];
        for (int i = 0; i < r.length; i++) {
            for (int k = i; k < r.length; k++) {
                product[i] += r[i][k] * x[k];
            }
        }
        return product;
    }

    /** The y with R' y = b, whose squared length is b' (B' B)^-1 b. */
    public double[] whiten(double[] b) {
        double[] y = b.clone();
        for (int i = 0; i < r.length; i++) {
            y[i] /= r[i][i];
            for (int k = i + 1; k < r.length; k++) {
                y[k] -= r[i][k] * y[i];
            }
        }
        return y;
    }

    /** (B' B)^-1 b. */
    public double[] solve(double[] b) {
        double[] x = whiten(b);
        for (int i = r.length - 1; i >= 0; i--) {
            for (int k = i + 1; k < r.length; k++) {
                x[i] -= r[i][k] * x[k];
            }
            x[i] /= r[i][i];
        }
        return x;
    }
}
