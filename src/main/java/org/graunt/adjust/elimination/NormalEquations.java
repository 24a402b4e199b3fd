package org.graunt.adjust.elimination;

import java.util.Arrays;
import org.graunt.adjust.problem.Variables;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.sparse.RowEchelon;
import org.graunt.numeric.sparse.SparseAccumulator;
import org.graunt.numeric.sparse.SparseLdl;
import org.graunt.numeric.sparse.SparseMatrix;

/**
 * The factorised matrix G V G' of Stone's (12) (1982, section 7), for a block with some variables held at bounds.
 *
 * <p>G is first brought to echelon form, with each column weighted by its standard error. That eliminates the unknowns
 * exactly, as Stone's section 6 does by hand, and sets the redundant rows aside. It also gives every remaining row a
 * pivot that is among its least reliable variables, so that a huge variance shared by two rows does not swamp what
 * tells them apart.
 */
public final class NormalEquations {
    /** Pivot thresholds, relative to the row's largest weighted entry, from the sparsest to the most stable. */
    private static final double[] THRESHOLDS = {0.01, 0.2, 1};

    /** If rounding errors grow by more than this factor, the next threshold is worth its fill. */
    private static final double TOLERABLE_AMPLIFICATION = 1e6;

    public final RowEchelon echelon;

    /** The transpose of the echelon form. */
    public final SparseMatrix columns;

    /** The factors for the rows from {@link #first} up to {@link #end}, which constrain the estimates. */
    public final SparseLdl factor;

    public final int first;
    public final int end;

    private final double[] variance;
    private final byte[] sides;

    private NormalEquations(ConstraintBlock block, byte[] sides, double threshold, Cancellation cancellation) {
        variance = block.variables.variance;
        this.sides = sides.clone();
        double[] weights = Vectors.of(block.columns(), j -> sides[j] == Variables.FREE ? Math.sqrt(variance[j]) : 0);
        echelon = RowEchelon.of(block.matrix, weights, threshold, cancellation);
        first = echelon.leadingRank();
        end = echelon.rank();
        SparseMatrix rows = echelon.rows();
        columns = rows.transpose();
        SparseMatrix.Builder product = new SparseMatrix.Builder(end - first);
        SparseAccumulator sums = new SparseAccumulator(end - first);
        for (int row = first; row < end; row++) {
            cancellation.check();
            for (int e = rows.start(row); e < rows.end(row); e++) {
                int j = rows.column(e);
                if (sides[j] == Variables.FREE) {
                    addColumn(j, rows.value(e) * variance[j], sums);
                }
            }
            for (int k = 0; k < sums.size(); k++) {
                product.add(sums.index(k), sums.sum(sums.index(k)));
            }
            product.endRow();
            sums.clear();
        }
        factor = new SparseLdl(product.build(end - first), cancellation);
    }

    static NormalEquations of(ConstraintBlock block, byte[] sides, Cancellation cancellation) {
        NormalEquations best = new NormalEquations(block, sides, THRESHOLDS[0], cancellation);
        for (int k = 1; k < THRESHOLDS.length && best.factor.amplification() > TOLERABLE_AMPLIFICATION; k++) {
            NormalEquations next = new NormalEquations(block, sides, THRESHOLDS[k], cancellation);
            best = next.factor.amplification() < best.factor.amplification() ? next : best;
        }
        return best;
    }

    /** The number of independent constraints on the free estimates. */
    int order() {
        return end - first;
    }

    /** Adds a multiple of a free variable's coefficients in those constraints. */
    void addColumn(int j, double multiple, SparseAccumulator sums) {
        for (int e = columns.start(j); e < columns.end(j); e++) {
            if (columns.column(e) >= first) {
                sums.add(columns.column(e) - first, multiple * columns.value(e));
            }
        }
    }

    /** Adds to the step, and to the rows' multipliers, what removes these residuals from those constraints. */
    public void adjustEstimates(double[] left, double[] rowMultipliers, double[] step) {
        double[] change = factor.solve(Arrays.copyOfRange(left, first, end));
        SparseMatrix rows = echelon.rows();
        for (int row = first; row < end; row++) {
            double multiplier = change[row - first];
            rowMultipliers[row] += multiplier;
            for (int e = rows.start(row); e < rows.end(row); e++) {
                int j = rows.column(e);
                if (sides[j] == Variables.FREE) {
                    step[j] -= variance[j] * rows.value(e) * multiplier;
                }
            }
        }
    }

    /** Completes a step with the changes of the unknowns that remove the residuals of their rows. */
    public void deriveUnknowns(double[] left, double[] step) {
        SparseMatrix rows = echelon.rows();
        for (int row = first - 1; row >= 0; row--) {
            double sum = left[row];
            for (int e = rows.start(row); e < rows.end(row); e++) {
                sum += rows.value(e) * step[rows.column(e)];
            }
            step[echelon.pivotColumn(row)] = -sum / echelon.pivotValue(row);
        }
    }
}
