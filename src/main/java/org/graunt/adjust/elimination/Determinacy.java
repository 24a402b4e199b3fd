package org.graunt.adjust.elimination;

import java.util.SplittableRandom;
import org.graunt.numeric.sparse.RowEchelon;
import org.graunt.numeric.sparse.SparseMatrix;

/**
 * Which unknowns the equalities leave open. An unknown is open if it changes along some direction d of the unknowns
 * alone with G d = 0. A random such direction, found by back substitution, changes all of them at once.
 */
final class Determinacy {
    /** Relative to the sum of its absolute terms: an element of a direction that has cancelled. */
    private static final double CANCELLED = 1e-11;

    /** One direction misses an open unknown about once in 1e11 times. */
    private static final int PROBES = 2;

    private Determinacy() {}

    /** The open ones among the columns of infinite weight. */
    static boolean[] openColumns(RowEchelon echelon) {
        SparseMatrix rows = echelon.rows();
        boolean[] open = new boolean[rows.columns()];
        SplittableRandom random = new SplittableRandom(1);
        for (int probe = 0; probe < PROBES; probe++) {
            double[] direction = new double[open.length];
            for (int j = 0; j < open.length; j++) {
                if (echelon.isLeading(j) && echelon.pivotRow(j) < 0) {
                    direction[j] = random.nextDouble(1, 2);
                    open[j] = true;
                }
            }
            for (int row = echelon.leadingRank() - 1; row >= 0; row--) {
                double sum = 0;
                double scale = 0;
                for (int e = rows.start(row); e < rows.end(row); e++) {
                    double term = rows.value(e) * direction[rows.column(e)];
                    sum += term;
                    scale += Math.abs(term);
                }
                if (Math.abs(sum) > CANCELLED * scale) {
                    direction[echelon.pivotColumn(row)] = -sum / echelon.pivotValue(row);
                    open[echelon.pivotColumn(row)] = true;
                }
            }
        }
        return open;
    }
}
