package org.graunt.numeric.nonnegative;

import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Vectors;

/**
 * Products with the inverse of sI - A, for a non-negative A, by substitution through its irreducible blocks. Only the
 * blocks are factorised, so a matrix in which everyone grows older costs one pass over its entries for each product.
 * It is immutable.
 */
public final class Resolvent {
    private final NonNegativeMatrix matrix;
    private final StrongComponents components;
    private final int[][] members;
    private final ShiftedLu[] blocks;

    /** Throws {@link ArithmeticException} if the shift is not above the spectral radius. */
    public Resolvent(StrongComponents components, double shift, Cancellation cancellation) {
        this(components, shift, -1, cancellation);
    }

    /**
     * The same with one block of sI - A replaced by the identity. Where s is that block's root, this extends its
     * eigenvectors to the whole matrix.
     */
    Resolvent(StrongComponents components, double shift, int identityBlock, Cancellation cancellation) {
        this.components = components;
        matrix = components.matrix();
        members = new int[components.count()][];
        blocks = new ShiftedLu[components.count()];
        for (int c = 0; c < blocks.length; c++) {
            members[c] = components.members(c);
            blocks[c] = c == identityBlock
                    ? new ShiftedLu(NonNegativeMatrix.builder(members[c].length).build(), 1, cancellation)
                    : new ShiftedLu(matrix.block(members[c]), shift, cancellation);
        }
    }

    /** The solution of (sI - A) x = b. */
    public double[] times(double[] b) {
        double[] x = b.clone();
        for (int c = 0; c < blocks.length; c++) {
            if (allZero(x, members[c])) {
                continue;
            }
            double[] part = Vectors.at(x, members[c]);
            blocks[c].solve(part);
            for (int m = 0; m < part.length; m++) {
                int from = members[c][m];
                x[from] = part[m];
                for (int entry = matrix.start(from); entry < matrix.end(from); entry++) {
                    if (components.of(matrix.row(entry)) != c) {
                        x[matrix.row(entry)] += matrix.value(entry) * part[m];
                    }
                }
            }
        }
        return x;
    }

    /**
     * The whole inverse, by columns. Since N (sI - A) = I, the column of an index that is a block of its own is a
     * combination of the columns to which it leads.
     */
    public double[][] columns() {
        double[][] columns = new double[matrix.order()][];
        for (int c = blocks.length - 1; c >= 0; c--) {
            for (int from : members[c]) {
                double[] column = new double[matrix.order()];
                column[from] = 1;
                columns[from] = members[c].length == 1 ? combine(from, blocks[c], column, columns) : times(column);
            }
        }
        return columns;
    }

    private double[] combine(int from, ShiftedLu block, double[] column, double[][] later) {
        double[] reciprocal = {1};
        block.solve(reciprocal);
        column[from] = reciprocal[0];
        for (int entry = matrix.start(from); entry < matrix.end(from); entry++) {
            if (matrix.row(entry) != from) {
                addMultiple(column, reciprocal[0] * matrix.value(entry), later[matrix.row(entry)]);
            }
        }
        return column;
    }

    private static void addMultiple(double[] sum, double multiple, double[] term) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += multiple * term[i];
        }
    }

    /** The solution of (sI - A)' x = b. */
    public double[] transposeTimes(double[] b) {
        double[] x = b.clone();
        for (int c = blocks.length - 1; c >= 0; c--) {
            double[] part = new double[members[c].length];
            for (int m = 0; m < part.length; m++) {
                int from = members[c][m];
                part[m] = x[from];
                for (int entry = matrix.start(from); entry < matrix.end(from); entry++) {
                    if (components.of(matrix.row(entry)) != c) {
                        part[m] += matrix.value(entry) * x[matrix.row(entry)];
                    }
                }
            }
            blocks[c].solveTransposed(part);
            for (int m = 0; m < part.length; m++) {
                x[members[c][m]] = part[m];
            }
        }
        return x;
    }

    private static boolean allZero(double[] x, int[] indexes) {
        for (int index : indexes) {
            if (x[index] != 0) {
                return false;
            }
        }
        return true;
    }
}
