package org.graunt.numeric.nonnegative;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.nonnegative.Eigenvalues.Root;
import org.hipparchus.complex.Complex;

/**
 * The sequence x, Ax, A²x ... of a non-negative matrix as a sum of geometric terms, one for each root that is not 0.
 *
 * <p>Such a matrix is usually defective, so it is taken block by block in the order in which the blocks feed one
 * another. A block's own vectors are carried on to the later blocks, and its coefficients come from what the earlier
 * blocks' terms leave unexplained once their transient has passed. Each index has a step from which no transient is left.
 */
public final class ModalExpansion {
    /** Each root costs the cube of the number of births. */
    public static final int MOST_BIRTHS = 200;

    private final NonNegativeMatrix matrix;
    private final StrongComponents blocks;
    private final List<Term> terms = new ArrayList<>();
    private final int[] settled;

    /** One real root's part of the sequence, or a conjugate pair's. */
    public static final class Term {
        private final Complex root;
        private final int block;
        private final ComplexVector vector;

        private Term(Complex root, int block, ComplexVector vector) {
            this.root = root;
            this.block = block;
            this.vector = vector;
        }

        /** Its imaginary part is not negative. */
        public Root root() {
            return new Root(root.getReal(), root.getImaginary());
        }

        /** The irreducible block that the root belongs to. */
        public int block() {
            return block;
        }

        /** Adds its values after some steps to sums, except where their bound would pass that index's limit, which is then noted. */
        public void addTo(double[] sums, int step, IntToDoubleFunction limit, IntConsumer leftOut) {
            double size = Math.pow(root.norm(), step);
            double angle = step * root.getArgument();
            double re = root.getImaginary() == 0 ? Math.pow(root.getReal(), step) : size * Math.cos(angle);
            double im = root.getImaginary() == 0 ? 0 : size * Math.sin(angle);
            for (int i = 0; i < sums.length; i++) {
                if (size * vector.magnitude(i) <= limit.applyAsDouble(i)) {
                    sums[i] += re * vector.re[i] - im * vector.im[i];
                } else {
                    leftOut.accept(i);
                }
            }
        }

        /** The amplitude at step 0 of its sum over some indexes. */
        public double bound(int[] indexes) {
            return Math.hypot(
                    IntStream.of(indexes).mapToDouble(i -> vector.re[i]).sum(),
                    IntStream.of(indexes).mapToDouble(i -> vector.im[i]).sum());
        }
    }

    /**
     * Expands a vector.
     *
     * @param roots each block's, with the dominant one first
     * @throws ArithmeticException if a block has more than {@link #MOST_BIRTHS} births
     */
    public ModalExpansion(
            NonNegativeMatrix matrix,
            StrongComponents blocks,
            List<List<Root>> roots,
            double[] start,
            Cancellation cancellation) {
        this.matrix = matrix;
        this.blocks = blocks;
        settled = new int[start.length];
        int[] fedUntil = new int[blocks.count()];
        List<double[]> sequence = new ArrayList<>(List.of(start));
        for (int block = 0; block < blocks.count(); block++) {
            int[] members = blocks.members(block);
            int end = fedUntil[block] + 1;
            if (!roots.get(block).isEmpty()) {
                while (sequence.size() <= fedUntil[block]) {
                    sequence.add(matrix.times(sequence.get(sequence.size() - 1)));
                }
                end = fedUntil[block]
                        + expand(block, roots.get(block), sequence.get(fedUntil[block]), fedUntil[block], cancellation);
            }
            for (int from : members) {
                settled[from] = end;
                for (int entry = matrix.start(from); entry < matrix.end(from); entry++) {
                    int later = blocks.of(matrix.row(entry));
                    fedUntil[later] = later == block ? fedUntil[later] : Math.max(fedUntil[later], end);
                }
            }
        }
    }

    /** Adds a block's terms, from the sequence at a step, and returns the further steps that its transient lasts. */
    private int expand(int block, List<Root> roots, double[] reached, int step, Cancellation cancellation) {
        int[] members = blocks.members(block);
        RenewalForm form = new RenewalForm(matrix.block(members));
        if (form.births.length > MOST_BIRTHS) {
            throw new ArithmeticException("A block has " + form.births.length + " births");
        }
        BlockModes modes = new BlockModes(form, roots, cancellation);
        double[] explained = new double[reached.length];
        terms.forEach(term -> term.addTo(explained, step, unused -> Double.MAX_VALUE, unused -> {}));
        List<Complex> coefficients =
                modes.expand(Vectors.of(members.length, m -> reached[members[m]] - explained[members[m]]));
        for (int m = 0; m < coefficients.size(); m++) {
            cancellation.check();
            Complex root = modes.roots.get(m);
            Complex coefficient = coefficients.get(m);
            for (int back = 0; back < step; back++) {
                coefficient = coefficient.divide(root);
            }
            ComplexVector whole = new ComplexVector(reached.length);
            for (int i = 0; i < members.length; i++) {
                whole.set(members[i], modes.rights.get(m).get(i).multiply(coefficient));
            }
            carryOn(whole, root, block);
            terms.add(new Term(root, block, whole));
        }
        return modes.delay();
    }

    /** Extends a block's eigenvector to the later blocks, by solving (sI - A) x = inflow in each. */
    private void carryOn(ComplexVector x, Complex root, int first) {
        for (int block = first; block < blocks.count(); block++) {
            int[] members = blocks.members(block);
            if (IntStream.of(members).allMatch(i -> x.magnitude(i) == 0)) {
                continue;
            }
            if (block > first) {
                solve(x, root, members);
            }
            for (int from : members) {
                for (int entry = matrix.start(from); entry < matrix.end(from); entry++) {
                    if (blocks.of(matrix.row(entry)) != block) {
                        x.add(matrix.row(entry), matrix.value(entry), x, from);
                    }
                }
            }
        }
    }

    private void solve(ComplexVector x, Complex root, int[] members) {
        if (members.length == 1) {
            x.set(members[0], x.get(members[0]).divide(root.subtract(matrix.get(members[0], members[0]))));
            return;
        }
        ComplexVector[] rows = new ComplexVector[members.length];
        ComplexVector inflow = new ComplexVector(members.length);
        for (int i = 0; i < members.length; i++) {
            int to = members[i];
            rows[i] = ComplexVector.real(Vectors.of(members.length, j -> -matrix.get(to, members[j])));
            rows[i].set(i, rows[i].get(i).add(root));
            inflow.set(i, x.get(to));
        }
        ComplexVector solved = new ComplexLu(rows).solve(inflow);
        for (int i = 0; i < members.length; i++) {
            x.set(members[i], solved.get(i));
        }
    }

    public List<Term> terms() {
        return terms;
    }

    /** The step from which the terms alone make up an index's value. */
    public int settled(int index) {
        return settled[index];
    }
}
