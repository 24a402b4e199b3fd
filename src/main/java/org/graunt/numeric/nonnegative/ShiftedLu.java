package org.graunt.numeric.nonnegative;

import org.graunt.numeric.Cancellation;

/**
 * The dense LU factors of sI - A, where A is non-negative and s is above its spectral radius. That is an M-matrix, so
 * it needs no pivoting, and a non-negative right side gives a non-negative solution. Zero multipliers are skipped, so
 * that a Leslie matrix costs the square of its order and not the cube. EJML's LU would pivot, would not skip zeros, and could
 * not be cancelled.
 */
final class ShiftedLu {
    private final double[][] factors;

    /** Throws {@link ArithmeticException} if the shift is not above the spectral radius. */
    ShiftedLu(NonNegativeMatrix matrix, double shift, Cancellation cancellation) {
        int order = matrix.order();
        factors = new double[order][order];
        for (int from = 0; from < order; from++) {
            factors[from][from] = shift;
        }
        matrix.forEach((to, from, value) -> factors[to][from] -= value);
        for (int k = 0; k < order; k++) {
            cancellation.check();
            double[] pivotRow = factors[k];
            if (!(pivotRow[k] > 0)) {
                throw new ArithmeticException("The shift " + shift + " is not above the spectral radius");
            }
            for (int i = k + 1; i < order; i++) {
                double[] row = factors[i];
                if (row[k] != 0) {
                    row[k] /= pivotRow[k];
                    double multiplier = row[k];
                    for (int j = k + 1; j < order; j++) {
                        row[j] -= multiplier * pivotRow[j];
                    }
                }
            }
        }
    }

    /** Replaces b by the solution of (sI - A) x = b. */
    void solve(double[] b) {
        for (int i = 0; i < b.length; i++) {
            double[] row = factors[i];
            double sum = b[i];
            for (int j = 0; j < i; j++) {
                sum -= row[j] * b[j];
            }
            b[i] = sum;
        }
        for (int i = b.length - 1; i >= 0; i--) {
            double[] row = factors[i];
            double sum = b[i];
            for (int j = i + 1; j < b.length; j++) {
                sum -= row[j] * b[j];
            }
            b[i] = sum / row[i];
        }
    }

    /** Replaces b by the solution of (sI - A)' x = b. */
    void solveTransposed(double[] b) {
        for (int i = 0; i < b.length; i++) {
            double[] row = factors[i];
            b[i] /= row[i];
            double solved = b[i];
            for (int j = i + 1; j < b.length; j++) {
                b[j] -= row[j] * solved;
            }
        }
        for (int i = b.length - 1; i >= 0; i--) {
            double[] row = factors[i];
            double solved = b[i];
            for (int j = 0; j < i; j++) {
                b[j] -= row[j] * solved;
            }
        }
    }
}
