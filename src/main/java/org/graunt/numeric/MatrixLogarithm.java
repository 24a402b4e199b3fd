package org.graunt.numeric;

import java.util.Optional;

/**
 * The principal logarithm, by inverse scaling and squaring: Denman and Beavers's square roots bring A near I, where log
 * A = 2 artanh((A - I)(A + I)^-1). There is none where A has a real eigenvalue of 0 or less.
 */
public final class MatrixLogarithm {
    private static final double NEAR_IDENTITY = 0.4;
    private static final int MOST_ROOTS = 40;
    private static final int MOST_ITERATIONS = 60;

    /** Convergence is quadratic, so a relative step this small leaves only rounding. */
    private static final double SETTLED = 1e-10;

    private static final double NEGLIGIBLE = 1e-18;

    private MatrixLogarithm() {}

    public static Optional<SquareMatrix> of(SquareMatrix matrix) {
        SquareMatrix identity = SquareMatrix.identity(matrix.size());
        SquareMatrix root = matrix;
        int roots = 0;
        while (root.minus(identity).norm() > NEAR_IDENTITY) {
            Optional<SquareMatrix> next = squareRoot(root);
            if (next.isEmpty() || ++roots > MOST_ROOTS) {
                return Optional.empty();
            }
            root = next.get();
        }
        SquareMatrix power =
                root.minus(identity).times(root.plus(identity).inverse().orElseThrow());
        SquareMatrix square = power.times(power);
        SquareMatrix sum = power;
        for (int k = 3; power.norm() > NEGLIGIBLE; k += 2) {
            power = power.times(square);
            sum = sum.plus(1.0 / k, power);
        }
        return Optional.of(sum.times(Math.scalb(2.0, roots)));
    }

    private static Optional<SquareMatrix> squareRoot(SquareMatrix matrix) {
        SquareMatrix root = matrix;
        SquareMatrix reciprocal = SquareMatrix.identity(matrix.size());
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            Optional<SquareMatrix> ofRoot = root.inverse();
            Optional<SquareMatrix> ofReciprocal = reciprocal.inverse();
            if (ofRoot.isEmpty() || ofReciprocal.isEmpty()) {
                break;
            }
            SquareMatrix next = root.plus(ofReciprocal.get()).times(0.5);
            if (next.minus(root).norm() <= SETTLED * next.norm()) {
                return Optional.of(next);
            }
            root = next;
            reciprocal = reciprocal.plus(ofRoot.get()).times(0.5);
        }
        return Optional.empty();
    }
}
