package org.graunt.numeric.nonnegative;

import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Vectors;

/**
 * The dominant root of a non-negative matrix, with its right vector scaled to sum to 1 and its left vector scaled so
 * that their product is 1.
 *
 * <p>An irreducible matrix is solved by Noda's iteration: inverse iteration whose shift is the largest of the ratios
 * (Ax)<sub>i</sub> / x<sub>i</sub>. The root always lies between the smallest and the largest ratio, so success is
 * judged from the vector itself. Periodic matrices converge like any other.
 */
public final class PerronPair {
    /** Relative: keeps the shift above the root whatever the rounding. */
    private static final double SHIFT_MARGIN = 1e-12;

    /** Relative: once the ratios agree so well, the shift is left alone and the vectors are polished. */
    private static final double BRACKET = 1e-11;

    /** Beyond this order, a matrix with few births is solved through its renewal equation. */
    private static final int DENSE_ORDER = 200;

    private static final int MOST_SHIFTS = 500;
    private static final int POLISHING_STEPS = 12;

    private final double root;
    private final double[] right;
    private final double[] left;

    PerronPair(double root, double[] right, double[] left) {
        this.root = root;
        this.right = right;
        this.left = left;
        divide(right, Vectors.sum(right));
        divide(left, Vectors.dot(left, right));
    }

    /** The order of the dense matrices that an irreducible matrix's pair needs. */
    public static int denseOrder(NonNegativeMatrix matrix) {
        int births = new RenewalForm(matrix).births.length;
        return matrix.order() > DENSE_ORDER && 2 * births <= matrix.order() ? births : matrix.order();
    }

    /** Throws {@link ArithmeticException} if the entries differ by too many orders of magnitude. */
    public static PerronPair ofIrreducible(NonNegativeMatrix matrix, Cancellation cancellation) {
        double[] right = Vectors.filled(matrix.order(), 1);
        double[] left = right.clone();
        if (matrix.order() == 1) {
            return new PerronPair(matrix.get(0, 0), right, left);
        }
        if (denseOrder(matrix) < matrix.order()) {
            return new RenewalForm(matrix).dominant(cancellation);
        }
        for (int step = 0; step < MOST_SHIFTS; step++) {
            double[] image = matrix.times(right);
            double lowest = Double.POSITIVE_INFINITY;
            double highest = 0;
            for (int i = 0; i < right.length; i++) {
                lowest = Math.min(lowest, image[i] / right[i]);
                highest = Math.max(highest, image[i] / right[i]);
            }
            ShiftedLu factors = new ShiftedLu(matrix, highest * (1 + SHIFT_MARGIN), cancellation);
            if (highest - lowest <= BRACKET * highest) {
                for (int polish = 0; polish < POLISHING_STEPS; polish++) {
                    factors.solve(right);
                    divide(right, Vectors.sum(right));
                    factors.solveTransposed(left);
                    divide(left, Vectors.sum(left));
                }
                return new PerronPair(Vectors.dot(left, matrix.times(right)) / Vectors.dot(left, right), right, left);
            }
            factors.solve(right);
            divide(right, Vectors.sum(right));
        }
        throw new ArithmeticException("Noda's iteration did not converge");
    }

    /**
     * The pair of a whole matrix, from this pair of the block whose root is above all the others. The right vector is
     * 0 wherever the block does not lead, and the left one wherever it cannot be reached from.
     */
    public PerronPair extended(StrongComponents components, int block, Cancellation cancellation) {
        int[] members = components.members(block);
        double[] wholeRight = new double[components.matrix().order()];
        double[] wholeLeft = new double[wholeRight.length];
        for (int m = 0; m < members.length; m++) {
            wholeRight[members[m]] = right[m];
            wholeLeft[members[m]] = left[m];
        }
        Resolvent others = new Resolvent(components, root, block, cancellation);
        return new PerronPair(root, others.times(wholeRight), others.transposeTimes(wholeLeft));
    }

    public double root() {
        return root;
    }

    public double[] right() {
        return right.clone();
    }

    public double[] left() {
        return left.clone();
    }

    private static void divide(double[] vector, double divisor) {
        if (!Double.isFinite(divisor) || divisor <= 0) {
            throw new ArithmeticException("An eigenvector is beyond the range of numbers");
        }
        for (int i = 0; i < vector.length; i++) {
            vector[i] /= divisor;
        }
    }
}
