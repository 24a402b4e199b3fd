package org.graunt.adjust.problem;

import java.util.Arrays;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Parallel;
import org.graunt.numeric.sparse.SparseMatrix;
import org.jspecify.annotations.Nullable;

/** What follows from G alone, found when first wanted and shared by every problem with these constraints. */
public final class ConstraintPattern {
    /** The pieces into which loops over the rows are cut. */
    private static final int PIECES = 8;

    public final SparseMatrix rows;

    private @Nullable SparseMatrix columns;
    private int @Nullable [][] neighbours;

    public ConstraintPattern(SparseMatrix rows) {
        this.rows = rows;
    }

    public synchronized SparseMatrix columns() {
        if (columns == null) {
            columns = rows.transpose();
        }
        return columns;
    }

    public void forRows(Parallel.Range work) {
        Parallel.forRanges(rows.rows(), 1 + rows.rows() / PIECES, work);
    }

    /** The products that forming G V G' takes. */
    public double products() {
        SparseMatrix byVariable = columns();
        double products = 0;
        for (int j = 0; j < byVariable.rows(); j++) {
            double length = byVariable.end(j) - byVariable.start(j);
            products += length * length;
        }
        return products;
    }

    /** For each row, those that share a variable with it, ascending: the pattern of G V G'. */
    public synchronized int[][] neighbours() {
        if (neighbours == null) {
            SparseMatrix byVariable = columns();
            int[][] found = new int[rows.rows()][];
            forRows((from, to) -> findNeighbours(from, to, byVariable, found));
            neighbours = found;
        }
        return neighbours;
    }

    private void findNeighbours(int from, int to, SparseMatrix byVariable, int[][] found) {
        int[] lastSeenBy = Indexes.none(rows.rows());
        int[] list = new int[rows.rows()];
        for (int row = from; row < to; row++) {
            int count = 0;
            for (int e = rows.start(row); e < rows.end(row); e++) {
                int j = rows.column(e);
                for (int f = byVariable.start(j); f < byVariable.end(j); f++) {
                    int other = byVariable.column(f);
                    if (lastSeenBy[other] != row) {
                        lastSeenBy[other] = row;
                        list[count++] = other;
                    }
                }
            }
            found[row] = Arrays.copyOf(list, count);
            Arrays.sort(found[row]);
        }
    }
}
