package org.graunt.numeric.nonnegative;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.nonnegative.Eigenvalues.Root;
import org.hipparchus.complex.Complex;

/**
 * The eigenvectors of one irreducible block, and the expansion of a vector in them. Each root from the QR algorithm is
 * polished by Newton's method on the renewal equation, whose null vectors give both eigenvectors. That keeps the digits
 * of small roots, whose vectors span many powers of ten.
 */
final class BlockModes {
    /** Relative to the block's dominant root: smaller ones are gone within a few steps, and are left out. */
    static final double SMALLEST = 1e-3;

    /** The steps in which a root that is left out shrinks to rounding. */
    private static final int FADING_STEPS = 5;

    /** Relative: a root with a smaller imaginary part is a repeated real one. */
    private static final double REAL = 1e-12;

    /** Relative: a longer Newton step would lead to another root. */
    private static final double FURTHEST = 1e-3;

    private static final int POLISHING_STEPS = 4;
    private static final int REFINEMENTS = 3;

    private final RenewalForm form;
    private final List<double[][]> lags;
    private final Random random = new Random(1);

    /** One of each conjugate pair. */
    final List<Complex> roots = new ArrayList<>();

    final List<ComplexVector> rights = new ArrayList<>();
    private final List<ComplexVector> lefts = new ArrayList<>();

    BlockModes(RenewalForm form, List<Root> found, Cancellation cancellation) {
        this.form = form;
        lags = form.maternity(cancellation);
        for (int r = 0; r < found.size(); r++) {
            cancellation.check("Finding the eigenvectors", (double) r / found.size());
            Root root = found.get(r);
            boolean real = Math.abs(root.imaginary()) <= REAL * root.modulus();
            if ((real || root.imaginary() > 0)
                    && root.modulus() >= SMALLEST * found.get(0).modulus()) {
                add(new Complex(root.real(), real ? 0 : root.imaginary()));
            }
        }
    }

    /** The steps until the part of a vector that has no mode is gone from the block. */
    int delay() {
        int missing = form.matrix.order()
                - roots.stream()
                        .mapToInt(root -> root.getImaginary() == 0 ? 1 : 2)
                        .sum();
        return missing == 0 ? 0 : Math.min(missing, lags.size()) + FADING_STEPS;
    }

    private void add(Complex guess) {
        int size = form.births.length;
        Complex root = guess;
        // Different starts give a repeated root independent vectors.
        ComplexVector right = ComplexVector.real(random.doubles(size, -1, 1).toArray());
        ComplexVector left = ComplexVector.real(random.doubles(size, -1, 1).toArray());
        ComplexVector rightStart = right;
        ComplexVector leftStart = left;
        for (int step = 0; step <= POLISHING_STEPS; step++) {
            ComplexLu factors = new ComplexLu(renewal(root, false));
            right = factors.solve(rightStart);
            left = factors.solveTransposed(leftStart);
            right.normalise();
            left.normalise();
            Complex change =
                    between(left, renewal(root, false), right).divide(between(left, renewal(root, true), right));
            if (step == POLISHING_STEPS || !(change.norm() < FURTHEST) || change.norm() < 2e-16) {
                break;
            }
            root = root.add(root.multiply(change));
        }
        roots.add(root);
        ComplexVector wholeRight = form.rightVector(root.reciprocal(), right);
        ComplexVector wholeLeft = form.leftVector(root.reciprocal(), left);
        wholeRight.normalise();
        wholeLeft.multiply(wholeLeft.dot(wholeRight, 0, wholeRight.size()).reciprocal());
        rights.add(wholeRight);
        lefts.add(wholeLeft);
    }

    /** The sum of the maternity matrices over s, s², s³ ..., less I; or minus s times its derivative. */
    private ComplexVector[] renewal(Complex root, boolean derivative) {
        ComplexVector[] rows = new ComplexVector[form.births.length];
        Arrays.setAll(rows, unused -> new ComplexVector(rows.length));
        Complex power = Complex.ONE;
        for (int lag = 1; lag <= lags.size(); lag++) {
            power = power.divide(root);
            double re = power.getReal() * (derivative ? lag : 1);
            double im = power.getImaginary() * (derivative ? lag : 1);
            for (int to = 0; to < rows.length; to++) {
                double[] born = lags.get(lag - 1)[to];
                for (int from = 0; from < rows.length; from++) {
                    rows[to].re[from] += re * born[from];
                    rows[to].im[from] += im * born[from];
                }
            }
        }
        for (int b = 0; !derivative && b < rows.length; b++) {
            rows[b].re[b] -= 1;
        }
        return rows;
    }

    private static Complex between(ComplexVector left, ComplexVector[] rows, ComplexVector right) {
        Complex sum = Complex.ZERO;
        for (int i = 0; i < rows.length; i++) {
            sum = sum.add(left.get(i).multiply(rows[i].dot(right, 0, rows.length)));
        }
        return sum;
    }

    /**
     * The c such that the real parts of c times the right vectors add up to a vector, less its part without a mode. The
     * left vectors are not taken to be exactly orthogonal to the other right ones, which fails for close roots.
     */
    List<Complex> expand(double[] vector) {
        List<double[]> basis = new ArrayList<>();
        List<double[]> duals = new ArrayList<>();
        for (int m = 0; m < roots.size(); m++) {
            basis.add(rights.get(m).re);
            duals.add(lefts.get(m).re);
            if (roots.get(m).getImaginary() != 0) {
                basis.add(rights.get(m).im);
                duals.add(lefts.get(m).im);
            }
        }
        DMatrixRMaj right = new DMatrixRMaj(basis.toArray(double[][]::new));
        DMatrixRMaj left = new DMatrixRMaj(duals.toArray(double[][]::new));
        boolean complete = basis.size() == vector.length;
        DMatrixRMaj system =
                complete ? CommonOps_DDRM.transpose(right, null) : CommonOps_DDRM.multTransB(left, right, null);
        LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.lu(basis.size());
        solver.setA(system);
        DMatrixRMaj weights = new DMatrixRMaj(basis.size(), 1);
        for (int pass = 0; pass < REFINEMENTS; pass++) {
            DMatrixRMaj rest = new DMatrixRMaj(vector);
            CommonOps_DDRM.multAddTransA(-1, right, weights, rest);
            DMatrixRMaj change = weights.createLike();
            solver.solve(complete ? rest : CommonOps_DDRM.mult(left, rest, null), change);
            CommonOps_DDRM.addEquals(weights, change);
        }
        List<Complex> coefficients = new ArrayList<>();
        int next = 0;
        for (Complex root : roots) {
            boolean pair = root.getImaginary() != 0;
            coefficients.add(new Complex(weights.get(next), pair ? -weights.get(next + 1) : 0));
            next += pair ? 2 : 1;
        }
        return coefficients;
    }
}
