package org.graunt.adjust.iterative;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntPredicate;
import org.graunt.adjust.problem.ConstraintPattern;
import org.graunt.numeric.sparse.SparseMatrix;

/**
 * Proves from their pattern that constraints are independent on some of their variables. A row with a variable of its
 * own is independent of the rest, and setting it aside may leave another row with a variable of its own.
 */
final class RowIndependence {
    private RowIndependence() {}

    /** False if the pattern does not show it, in which case the rows may be independent all the same. */
    static boolean isEvident(ConstraintPattern pattern, IntPredicate testedRows, IntPredicate usable) {
        SparseMatrix rows = pattern.rows;
        SparseMatrix columns = pattern.columns();
        boolean[] open = new boolean[rows.rows()];
        int left = 0;
        for (int row = 0; row < open.length; row++) {
            open[row] = testedRows.test(row) && !hasOwn(rows, columns, row, usable);
            left += open[row] ? 1 : 0;
        }
        if (left == 0) {
            return true;
        }
        int[] openRows = new int[columns.rows()];
        Deque<Integer> single = new ArrayDeque<>();
        for (int j = 0; j < openRows.length; j++) {
            for (int e = columns.start(j); e < columns.end(j) && usable.test(j); e++) {
                openRows[j] += open[columns.column(e)] ? 1 : 0;
            }
            if (openRows[j] == 1) {
                single.add(j);
            }
        }
        while (left > 0 && !single.isEmpty()) {
            int j = single.remove();
            for (int e = columns.start(j); e < columns.end(j); e++) {
                int row = columns.column(e);
                if (open[row]) {
                    open[row] = false;
                    left--;
                    for (int f = rows.start(row); f < rows.end(row); f++) {
                        if (--openRows[rows.column(f)] == 1) {
                            single.add(rows.column(f));
                        }
                    }
                }
            }
        }
        return left == 0;
    }

    private static boolean hasOwn(SparseMatrix rows, SparseMatrix columns, int row, IntPredicate usable) {
        for (int e = rows.start(row); e < rows.end(row); e++) {
            int j = rows.column(e);
            if (columns.end(j) - columns.start(j) == 1 && usable.test(j)) {
                return true;
            }
        }
        return false;
    }
}
