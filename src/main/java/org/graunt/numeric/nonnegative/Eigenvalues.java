package org.graunt.numeric.nonnegative;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Vectors;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.SchurTransformer;

/**
 * The eigenvalues of an irreducible non-negative matrix, by the QR algorithm.
 *
 * <p>Where many indexes are fed from few, as when every child is born single, the matrix has long chains of zero
 * roots, which rounding would scatter into a ring of false ones. Such a matrix is first reduced to its renewal
 * equation, which is smaller and has the same roots without those zeros.
 */
public final class Eigenvalues {
    /** Relative to the dominant root: smaller roots are rounding errors around 0. */
    private static final double NEGLIGIBLE = 1e-13;

    /** Relative: how well the QR algorithm must agree with the dominant root that is already known. */
    private static final double AGREEMENT = 1e-9;

    /** Relative to the dominant root: the most that deflation leaves below the diagonal. */
    private static final double DEFLATED = 1e-14;

    /** The QR algorithm is over in a moment up to this order. */
    private static final int QUICK_ORDER = 120;

    private Eigenvalues() {}

    /** An eigenvalue. */
    public record Root(double real, double imaginary) {
        /** By modulus, with the upper one of a conjugate pair first. */
        public static final Comparator<Root> LARGEST_FIRST = Comparator.comparingDouble(Root::modulus)
                .thenComparingDouble(Root::real)
                .thenComparingDouble(Root::imaginary)
                .reversed();

        public double modulus() {
            return Math.hypot(real, imaginary);
        }
    }

    /**
     * The roots that are not 0, with the dominant one first, exactly as the pair has it.
     *
     * @throws ArithmeticException if the QR algorithm fails
     */
    public static List<Root> ofIrreducible(NonNegativeMatrix matrix, PerronPair dominant, Cancellation cancellation) {
        double scale = dominant.root();
        if (matrix.order() == 1) {
            return scale > 0 ? List.of(new Root(scale, 0)) : List.of();
        }
        NonNegativeMatrix balanced = balanced(matrix, dominant);
        double[][] entries = renewalForm(balanced, cancellation).orElseGet(balanced::dense);
        cancellation.check("Finding the roots", Double.NaN);
        List<Root> roots = new ArrayList<>();
        for (Root root : entries.length <= QUICK_ORDER
                ? rootsOf(entries)
                : AbandonableTask.await(() -> rootsOf(entries), cancellation)) {
            if (!(root.modulus() <= NEGLIGIBLE)) {
                roots.add(new Root(scale * root.real(), scale * root.imaginary()));
            }
        }
        roots.sort(Comparator.comparingDouble(Root::real).reversed());
        if (roots.isEmpty() || !(Math.abs(roots.get(0).real() - scale) <= AGREEMENT * scale)) {
            throw new ArithmeticException("The QR algorithm missed the dominant root");
        }
        roots.set(0, new Root(scale, 0));
        roots.subList(1, roots.size()).sort(Root.LARGEST_FIRST);
        return List.copyOf(roots);
    }

    /**
     * Reads the roots from the diagonal blocks of the real Schur form. Hipparchus's own {@code
     * EigenDecompositionNonSymmetric} is not used for this: it can take what deflation leaves below the diagonal for a
     * complex block, and so turn two real roots into a false conjugate pair.
     */
    private static List<Root> rootsOf(double[][] entries) {
        double[][] schur;
        try {
            schur = new SchurTransformer(new Array2DRowRealMatrix(entries, false))
                    .getT()
                    .getData();
        } catch (MathRuntimeException failure) {
            throw (ArithmeticException) new ArithmeticException("The QR algorithm failed").initCause(failure);
        }
        List<Root> roots = new ArrayList<>();
        while (roots.size() < schur.length) {
            int i = roots.size();
            if (i + 1 == schur.length || Math.abs(schur[i + 1][i]) <= DEFLATED) {
                roots.add(new Root(schur[i][i], 0));
                continue;
            }
            double middle = (schur[i][i] + schur[i + 1][i + 1]) / 2;
            double half = (schur[i][i] - schur[i + 1][i + 1]) / 2;
            double discriminant = half * half + schur[i + 1][i] * schur[i][i + 1];
            double offset = Math.sqrt(Math.abs(discriminant));
            roots.add(discriminant < 0 ? new Root(middle, offset) : new Root(middle + offset, 0));
            roots.add(discriminant < 0 ? new Root(middle, -offset) : new Root(middle - offset, 0));
        }
        return roots;
    }

    /** A similar matrix over the dominant root, whose left and right dominant vectors are equal. */
    private static NonNegativeMatrix balanced(NonNegativeMatrix matrix, PerronPair dominant) {
        double[] left = dominant.left();
        double[] right = dominant.right();
        double[] weights = Vectors.of(left.length, i -> Math.sqrt(left[i]) / Math.sqrt(right[i]));
        return matrix.map((to, from, entry) -> {
            double value = entry / dominant.root() * weights[to] / weights[from];
            if (!Double.isFinite(value)) {
                throw new ArithmeticException("An eigenvector is beyond the range of numbers");
            }
            return value;
        });
    }

    /**
     * The companion matrix of the renewal equation, if it is smaller. Every cycle passes through a "birth" index, one
     * that is entered from itself or from a later index. The cohort that starts in each is followed until it has
     * all returned to such indexes, and has one row of the companion for each step that this takes.
     */
    private static Optional<double[][]> renewalForm(NonNegativeMatrix matrix, Cancellation cancellation) {
        int order = matrix.order();
        RenewalForm form = new RenewalForm(matrix);
        int[] places = form.places;
        int[] lifetimes = new int[order];
        for (int from = order - 1; from >= 0; from--) {
            lifetimes[from] = 1;
            for (int entry = matrix.start(from); entry < matrix.end(from); entry++) {
                if (places[matrix.row(entry)] < 0) {
                    lifetimes[from] = Math.max(lifetimes[from], 1 + lifetimes[matrix.row(entry)]);
                }
            }
        }
        int[] firstRows = new int[order];
        int size = 0;
        for (int birth : form.births) {
            firstRows[birth] = size;
            size += lifetimes[birth];
        }
        if (size >= order) {
            return Optional.empty();
        }
        double[][] companion = new double[size][size];
        for (int birth : form.births) {
            cancellation.check();
            double[] cohort = new double[order];
            cohort[birth] = 1;
            for (int step = 0; step < lifetimes[birth]; step++) {
                int column = firstRows[birth] + step;
                cohort = matrix.times(cohort);
                double remaining = 0;
                for (int to : form.births) {
                    companion[firstRows[to]][column] = cohort[to];
                    cohort[to] = 0;
                }
                for (double survivors : cohort) {
                    remaining += survivors;
                }
                if (remaining == 0) {
                    break;
                }
                companion[column + 1][column] = remaining;
                for (int to = 0; to < order; to++) {
                    cohort[to] /= remaining;
                }
            }
        }
        return Optional.of(companion);
    }
}
