package org.graunt.numeric.nonnegative;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/**
 * The LU factors of a complex matrix, with partial pivoting. A zero pivot is replaced by a tiny one, so that a singular
 * matrix gives its null vector, as inverse iteration wants. The libraries' own factorisations refuse such a matrix.
 */
final class ComplexLu {
    /** Relative to the largest entry. */
    private static final double TINY = 1e-17;

    private final ComplexVector[] rows;
    private final int[] order;

    /** Overwrites the rows. */
    ComplexLu(ComplexVector[] rows) {
        this.rows = rows;
        order = IntStream.range(0, rows.length).toArray();
        double floor =
                TINY * Arrays.stream(rows).mapToDouble(ComplexVector::largest).reduce(1, Math::max);
        for (int k = 0; k < rows.length; k++) {
            int best = k;
            for (int i = k + 1; i < rows.length; i++) {
                best = rows[i].magnitude(k) > rows[best].magnitude(k) ? i : best;
            }
            ComplexVector pivot = rows[best];
            rows[best] = rows[k];
            rows[k] = pivot;
            int original = order[best];
            order[best] = order[k];
            order[k] = original;
            if (pivot.magnitude(k) == 0) {
                pivot.re[k] = floor;
            }
            Complex inverse = pivot.get(k).reciprocal();
            for (int i = k + 1; i < rows.length; i++) {
                Complex multiplier = rows[i].get(k).multiply(inverse);
                rows[i].set(k, multiplier);
                rows[i].subtract(multiplier, pivot, k + 1);
            }
        }
    }

    /** The x of A x = b. */
    ComplexVector solve(ComplexVector b) {
        ComplexVector x = new ComplexVector(rows.length);
        for (int i = 0; i < rows.length; i++) {
            x.set(i, b.get(order[i]).subtract(rows[i].dot(x, 0, i)));
        }
        for (int i = rows.length - 1; i >= 0; i--) {
            x.set(i, x.get(i).subtract(rows[i].dot(x, i + 1, rows.length)).divide(rows[i].get(i)));
        }
        return x;
    }

    /** The y of A' y = b, without conjugating. */
    ComplexVector solveTransposed(ComplexVector b) {
        ComplexVector z = new ComplexVector(rows.length);
        IntStream.range(0, rows.length).forEach(i -> z.set(i, b.get(i)));
        for (int i = 0; i < rows.length; i++) {
            z.set(i, z.get(i).divide(rows[i].get(i)));
            z.subtract(z.get(i), rows[i], i + 1);
        }
        ComplexVector y = new ComplexVector(rows.length);
        for (int i = rows.length - 1; i >= 0; i--) {
            y.set(order[i], z.get(i));
            // This also spoils the elements from i on, which have been taken.
            z.subtract(z.get(i), rows[i], 0);
        }
        return y;
    }
}
