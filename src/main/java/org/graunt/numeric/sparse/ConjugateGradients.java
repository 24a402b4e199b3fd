package org.graunt.numeric.sparse;

import java.util.Optional;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Vectors;

/**
 * Solves A x = b for a positive definite A by conjugate gradients, with the diagonal as preconditioner (Byron 1978).
 * Its residuals drift from the true ones, so a caller that needs every digit solves again for what is left.
 */
public final class ConjugateGradients {
    /** The product with A, written over an earlier one. */
    public interface Operator {
        void multiply(double[] x, double[] product);
    }

    private final Cancellation cancellation;
    private int stepsLeft;

    /** Takes the number of steps that all its solves may use together. */
    public ConjugateGradients(int steps, Cancellation cancellation) {
        this.cancellation = cancellation;
        stepsLeft = steps;
    }

    /**
     * Gives nothing if the steps run out, or A turns out not to be positive definite.
     *
     * @param diagonal 0 for a row that is to be left out
     * @param reduction relative: the factor by which the scaled residual must shrink
     */
    public Optional<double[]> solve(Operator matrix, double[] diagonal, double[] b, double reduction) {
        int order = b.length;
        double[] x = new double[order];
        double[] residual = b.clone();
        double[] inverse = new double[order];
        double[] direction = new double[order];
        double[] image = new double[order];
        double square = 0;
        for (int i = 0; i < order; i++) {
            inverse[i] = diagonal[i] > 0 ? 1 / diagonal[i] : 0;
            direction[i] = inverse[i] * b[i];
            square += direction[i] * b[i];
        }
        double enough = reduction * reduction * square;
        while (square > enough) {
            cancellation.check();
            matrix.multiply(direction, image);
            double curvature = Vectors.dot(direction, image);
            if (stepsLeft-- <= 0 || !(curvature > 0)) {
                return Optional.empty();
            }
            double length = square / curvature;
            double before = square;
            square = 0;
            for (int i = 0; i < order; i++) {
                x[i] += length * direction[i];
                residual[i] -= length * image[i];
                square += residual[i] * inverse[i] * residual[i];
            }
            for (int i = 0; i < order; i++) {
                direction[i] = inverse[i] * residual[i] + square / before * direction[i];
            }
        }
        return Double.isFinite(square) ? Optional.of(x) : Optional.empty();
    }
}
