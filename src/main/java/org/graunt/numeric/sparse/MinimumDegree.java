package org.graunt.numeric.sparse;

import edu.emory.mathcs.csparsej.tdouble.Dcs_amd;
import edu.emory.mathcs.csparsej.tdouble.Dcs_common.Dcs;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Indexes;

/**
 * An order of elimination that keeps the factor of a symmetric matrix sparse: CSparse's approximate minimum degree.
 *
 * <p>Minimum degree fails on large dense groups of rows that are tied together by a few short rows, such as totals. It
 * takes those bridges first, and so joins all the groups into one. Where the factor would be costly, an order with the
 * bridges last is therefore tried too.
 */
final class MinimumDegree {
    /** Up to this order, finding a sparser factor costs more than it saves. */
    private static final int SMALL_ORDER = 16;

    /** Operations below which a factorisation is cheap enough. */
    private static final double CHEAP = 2e7;

    /** A row is a bridge if its neighbours, on a sample of this size, are seldom each other's neighbours. */
    private static final int SAMPLE = 3;

    private static final double SELDOM = 0.2;

    /** Relative to a row's length: a neighbour that would take too long to sample. */
    private static final long TOO_LONG = 100;

    private MinimumDegree() {}

    /** The rows in the order in which to eliminate them. */
    static int[] order(SparseMatrix matrix, Cancellation cancellation) {
        int order = matrix.rows();
        int[] all = IntStream.range(0, order).toArray();
        if (order <= SMALL_ORDER) {
            return all;
        }
        cancellation.check();
        int[] plain = amd(matrix, all);
        if (Math.pow(order, 3) / 3 <= CHEAP || cost(matrix, plain, CHEAP, cancellation) <= CHEAP) {
            return plain;
        }
        boolean[] bridge = bridges(matrix);
        int[] first = Indexes.where(order, row -> !bridge[row]);
        if (first.length == order || first.length < order / 2) {
            return plain;
        }
        cancellation.check();
        int[] bridgesLast = IntStream.concat(
                        Arrays.stream(amd(matrix, first)), Arrays.stream(plain).filter(row -> bridge[row]))
                .toArray();
        for (double limit = 64 * CHEAP; ; limit *= 64) {
            double cost = cost(matrix, bridgesLast, limit, cancellation);
            if (cost(matrix, plain, Math.min(cost, limit), cancellation) <= Math.min(cost, limit)) {
                return plain;
            }
            if (cost <= limit) {
                return bridgesLast;
            }
        }
    }

    /** Orders some of the rows, ignoring the rest. */
    private static int[] amd(SparseMatrix matrix, int[] rows) {
        int[] place = Indexes.places(matrix.rows(), rows);
        Dcs pattern = new Dcs();
        pattern.m = rows.length;
        pattern.n = rows.length;
        pattern.nz = -1;
        pattern.nzmax = matrix.entries();
        pattern.p = new int[rows.length + 1];
        pattern.i = new int[matrix.entries()];
        int entries = 0;
        for (int k = 0; k < rows.length; k++) {
            for (int e = matrix.start(rows[k]); e < matrix.end(rows[k]); e++) {
                if (place[matrix.column(e)] >= 0) {
                    pattern.i[entries++] = place[matrix.column(e)];
                }
            }
            pattern.p[k + 1] = entries;
        }
        return Arrays.stream(Dcs_amd.cs_amd(1, pattern), 0, rows.length)
                .map(k -> rows[k])
                .toArray();
    }

    private static boolean[] bridges(SparseMatrix matrix) {
        boolean[] bridge = new boolean[matrix.rows()];
        int[] neighbourOf = Indexes.none(matrix.rows());
        for (int row = 0; row < bridge.length; row++) {
            int degree = matrix.end(row) - matrix.start(row);
            for (int e = matrix.start(row); e < matrix.end(row); e++) {
                neighbourOf[matrix.column(e)] = row;
            }
            int sampled = 0;
            int shared = 0;
            for (int e = matrix.start(row); e < matrix.end(row); e += 1 + degree / SAMPLE) {
                int other = matrix.column(e);
                if (other != row && matrix.end(other) - matrix.start(other) <= TOO_LONG * degree) {
                    sampled += degree;
                    for (int f = matrix.start(other); f < matrix.end(other); f++) {
                        shared += neighbourOf[matrix.column(f)] == row ? 1 : 0;
                    }
                }
            }
            bridge[row] = shared < SELDOM * sampled;
        }
        return bridge;
    }

    /** The sum of the squared column lengths of the factor. Counting stops once it is past the limit. */
    private static double cost(SparseMatrix matrix, int[] order, double limit, Cancellation cancellation) {
        return size(matrix, order, limit, cancellation).operations();
    }

    static SparseLdl.Size size(SparseMatrix matrix, int[] order, double limit, Cancellation cancellation) {
        EliminationTree tree = new EliminationTree(matrix, order);
        int[] lengths = new int[order.length];
        double cost = 0;
        for (int k = 0; k < order.length && cost <= limit; k++) {
            cancellation.check();
            for (int n = tree.findRow(k) - 1; n >= 0; n--) {
                cost += 2 * lengths[tree.column(n)]++ + 1;
            }
        }
        return new SparseLdl.Size(cost, Arrays.stream(lengths).asDoubleStream().sum());
    }
}
