package org.graunt.register;

import java.util.Arrays;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.sparse.SparseLdl;
import org.graunt.numeric.sparse.SparseMatrix;
import org.graunt.register.records.LongIndex;

/** A sum of multiples of x x' over units. It has an entry only for the pairs of totals that share a unit. */
final class Curvature {
    /**
     * Relative to the diagonal. Margins share their grand total, so the matrix is usually singular, and this much is added
     * to make it definite.
     */
    private static final double RIDGE = 1e-10;

    private final LongIndex pairs;
    private final double[] diagonal;
    private double[] crossed;

    Curvature(int totals) {
        this(totals, new LongIndex());
    }

    private Curvature(int totals, LongIndex pairs) {
        this.pairs = pairs;
        diagonal = new double[totals];
        crossed = new double[Math.max(16, pairs.size())];
    }

    /** A sum of nothing, which shares the numbering of pairs with this one. */
    Curvature blank() {
        return new Curvature(diagonal.length, pairs);
    }

    void add(WeightedUnits unit, double multiple) {
        for (int e = 0; e < unit.entries; e++) {
            int one = unit.total[e];
            double factor = multiple * unit.amount[e];
            diagonal[one] += factor * unit.amount[e];
            for (int f = 0; f < e; f++) {
                int other = unit.total[f];
                int pair = pairs.add((long) Math.min(one, other) << Integer.SIZE | Math.max(one, other));
                if (pair >= crossed.length) {
                    crossed = Arrays.copyOf(crossed, 2 * pair);
                }
                crossed[pair] += factor * unit.amount[f];
            }
        }
    }

    /** What is added to a total's diagonal entry when this is the matrix at the start. */
    double ridge(int total) {
        return diagonal[total] > 0 ? RIDGE * diagonal[total] : 1;
    }

    /** The factors of this matrix plus a multiple of that at the start, and the ridge. */
    SparseLdl factorise(Curvature start, double damping, Cancellation cancellation) {
        int size = diagonal.length;
        SparseMatrix.Builder ends = new SparseMatrix.Builder(2 * pairs.size());
        for (int pair = 0; pair < pairs.size(); pair++) {
            double value = entry(pair) + damping * start.entry(pair);
            ends.add((int) (pairs.key(pair) >>> Integer.SIZE), value);
            ends.add((int) pairs.key(pair), value);
            ends.endRow();
        }
        SparseMatrix pairsOf = ends.build(size).transpose();
        SparseMatrix.Builder matrix = new SparseMatrix.Builder(size + 2 * pairs.size());
        for (int total = 0; total < size; total++) {
            matrix.add(total, diagonal[total] * (1 + RIDGE) + damping * start.diagonal[total] + start.ridge(total));
            for (int e = pairsOf.start(total); e < pairsOf.end(total); e++) {
                long key = pairs.key(pairsOf.column(e));
                matrix.add((int) (key >>> Integer.SIZE) + (int) key - total, pairsOf.value(e));
            }
            matrix.endRow();
        }
        return new SparseLdl(matrix.build(size), cancellation);
    }

    private double entry(int pair) {
        return pair < crossed.length ? crossed[pair] : 0;
    }
}
