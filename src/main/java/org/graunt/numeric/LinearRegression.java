package org.graunt.numeric;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;

/** Ordinary least squares by Householder's QR, for a design that includes a constant. */
public final class LinearRegression {
    /** Relative to a column's length: if less of it lies outside the earlier columns, it depends on them. */
    private static final double DEPENDENT = 1e-9;

    /** A column of the design is a combination of earlier ones. */
    public static final class Collinearity extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final int column;
        private final int[] earlier;

        private Collinearity(int column, int[] earlier) {
            super("Column " + column + " depends on " + Arrays.toString(earlier));
            this.column = column;
            this.earlier = earlier;
        }

        public int column() {
            return column;
        }

        /** The columns of which it is a combination: none if it is all zeros. */
        public int[] earlier() {
            return earlier.clone();
        }
    }

    private final double[] estimates;
    private final double[] fitted;
    private final double[] errors;
    private final double unexplained;

    /** The design has a row for each observation. Throws {@link Collinearity} at its first dependent column. */
    public LinearRegression(double[][] design, double[] observed) {
        int terms = design[0].length;
        // Rows of zeros change nothing, and make R square where there are too few observations.
        RealMatrix x = new Array2DRowRealMatrix(Math.max(design.length, terms), terms);
        x.setSubMatrix(design, 0, 0);
        QRDecomposition qr = new QRDecomposition(x);
        DMatrixRMaj r = new DMatrixRMaj(qr.getR().getData());
        for (int column = 0; column < terms; column++) {
            if (Math.abs(r.get(column, column))
                    <= DEPENDENT * x.getColumnVector(column).getNorm()) {
                double[] weights = solve(r, qr.getR().getColumn(column), column);
                throw new Collinearity(column, Indexes.where(column, c -> Math.abs(weights[c]) > 1e-7));
            }
        }
        estimates = qr.getSolver().solve(new ArrayRealVector(observed)).toArray();
        fitted = x.operate(estimates);
        unexplained = unexplained(observed, fitted);
        double variance = degreesOfFreedom() > 0 ? squares(observed, fitted) / degreesOfFreedom() : Double.NaN;
        double[] diagonal = new double[terms];
        for (double[] unit : MatrixUtils.createRealIdentityMatrix(terms).getData()) {
            double[] column = solve(r, unit, terms);
            Arrays.setAll(diagonal, term -> diagonal[term] + column[term] * column[term]);
        }
        errors = Arrays.stream(diagonal)
                .map(entry -> Math.sqrt(variance * entry))
                .toArray();
    }

    /** Back substitution in the leading part of a triangle. */
    private static double[] solve(DMatrixRMaj r, double[] right, int order) {
        double[] x = Arrays.copyOf(right, order);
        TriangularSolver_DDRM.solveU(r.data, 0, r.numCols, order, x, 0, 1, 1);
        return x;
    }

    private static double squares(double[] observed, double[] fitted) {
        return Vectors.sum(observed.length, i -> Math.pow(observed[i] - fitted[i], 2));
    }

    /** 1 - R² of any fitted values, or NaN where the observations are all the same. */
    public static double unexplained(double[] observed, double[] fitted) {
        double[] mean = Vectors.filled(
                observed.length, Arrays.stream(observed).average().orElseThrow());
        return Arrays.stream(observed).distinct().count() > 1
                ? squares(observed, fitted) / squares(observed, mean)
                : Double.NaN;
    }

    public double estimate(int term) {
        return estimates[term];
    }

    /** NaN where there are as many terms as observations. */
    public double standardError(int term) {
        return errors[term];
    }

    public double fitted(int observation) {
        return fitted[observation];
    }

    public int degreesOfFreedom() {
        return fitted.length - estimates.length;
    }

    public double rSquared() {
        return 1 - unexplained;
    }

    public double adjustedRSquared() {
        return degreesOfFreedom() > 0 ? 1 - unexplained * (fitted.length - 1) / degreesOfFreedom() : Double.NaN;
    }
}
