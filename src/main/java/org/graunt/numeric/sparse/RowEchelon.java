package org.graunt.numeric.sparse;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.CompensatedVector;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.LongHeap;

/**
 * The echelon form U = T G of a sparse matrix whose columns have weights, and the row operations T that led to it.
 *
 * <p>Columns of infinite weight are eliminated first, and those of weight 0 are carried along but never pivot. So the
 * rows of U come in three runs: up to {@link #leadingRank()} those with a pivot of infinite weight; up to {@link
 * #rank()} those with a pivot of finite weight, which have no entry of infinite weight; and then the dependent rows,
 * which have only entries of weight 0. No row has an entry in the pivot column of an earlier one.
 */
public final class RowEchelon {
    private final SparseMatrix rows;

    /** Row r holds the multiples of rows of U that were subtracted from row r of G. */
    private final SparseMatrix subtracted;

    private final double[] weights;
    private final int[] origin;
    private final int[] pivotColumn;
    private final double[] pivotValue;
    private final int[] pivotRow;
    private final int leadingRank;
    private final int rank;

    RowEchelon(
            SparseMatrix rows,
            SparseMatrix subtracted,
            double[] weights,
            int[] origin,
            int[] pivotColumn,
            double[] pivotValue,
            int leadingRank,
            int rank) {
        this.rows = rows;
        this.subtracted = subtracted;
        this.weights = weights;
        this.origin = origin;
        this.pivotColumn = pivotColumn;
        this.pivotValue = pivotValue;
        this.leadingRank = leadingRank;
        this.rank = rank;
        pivotRow = Indexes.places(rows.columns(), Arrays.copyOf(pivotColumn, rank));
    }

    /**
     * Reduces a matrix.
     *
     * @param threshold the least weighted size of a pivot, relative to the largest in its row: 1 is the most stable,
     *     and less keeps U sparser
     */
    public static RowEchelon of(SparseMatrix matrix, double[] weights, double threshold, Cancellation cancellation) {
        return new GaussianElimination(matrix, weights, cancellation).run(threshold);
    }

    /** U. */
    public SparseMatrix rows() {
        return rows;
    }

    /** Whether a column has infinite weight. */
    public boolean isLeading(int column) {
        return Double.isInfinite(weights[column]);
    }

    public int leadingRank() {
        return leadingRank;
    }

    public int rank() {
        return rank;
    }

    /** The row of G that became this row of U. */
    public int origin(int row) {
        return origin[row];
    }

    public int pivotColumn(int row) {
        return pivotColumn[row];
    }

    public double pivotValue(int row) {
        return pivotValue[row];
    }

    /** The row of U whose pivot is in this column, or -1. */
    public int pivotRow(int column) {
        return pivotRow[column];
    }

    /** T b, rounded only at the end. */
    public double[] transform(CompensatedVector b) {
        CompensatedVector exact = new CompensatedVector(origin.length);
        double[] result = new double[origin.length];
        for (int row = 0; row < origin.length; row++) {
            exact.addProduct(row, 1, b, origin[row]);
            for (int e = subtracted.start(origin[row]); e < subtracted.end(origin[row]); e++) {
                exact.addProduct(row, -subtracted.value(e), exact, subtracted.column(e));
            }
            result[row] = exact.get(row);
        }
        return result;
    }

    /** An upper bound on |T| b, for b that is not negative. */
    public double[] transformMagnitudes(double[] b) {
        double[] result = new double[origin.length];
        for (int row = 0; row < origin.length; row++) {
            result[row] = b[origin[row]];
            for (int e = subtracted.start(origin[row]); e < subtracted.end(origin[row]); e++) {
                result[row] += Math.abs(subtracted.value(e)) * result[subtracted.column(e)];
            }
        }
        return result;
    }

    /** T' y: the weights on the rows of G that make the same sum as the weights y on the rows of U. */
    public double[] transformBack(double[] y) {
        double[] pending = y.clone();
        double[] result = new double[origin.length];
        for (int row = origin.length - 1; row >= 0; row--) {
            result[origin[row]] = pending[row];
            for (int e = subtracted.start(origin[row]); e < subtracted.end(origin[row]); e++) {
                pending[subtracted.column(e)] -= subtracted.value(e) * pending[row];
            }
        }
        return result;
    }

    /** Sets {@code combination} to one row of T. Its element k belongs to row {@code origin(k)} of G. */
    public void trace(int row, SparseAccumulator combination) {
        combination.clear();
        combination.add(row, 1);
        LongHeap latestFirst = new LongHeap();
        latestFirst.push(-row);
        while (!latestFirst.isEmpty()) {
            int next = (int) -latestFirst.pop();
            double weight = combination.significantSum(next);
            for (int e = subtracted.start(origin[next]); e < subtracted.end(origin[next]) && weight != 0; e++) {
                if (combination.add(subtracted.column(e), -subtracted.value(e) * weight)) {
                    latestFirst.push(-subtracted.column(e));
                }
            }
        }
    }

    /**
     * Sets {@code terms} to the coefficients that give one element of x, where U x = 0, from the others. The pivots
     * of the chosen rows are substituted away.
     */
    public void express(int column, IntPredicate chosenRows, SparseAccumulator terms) {
        terms.clear();
        terms.add(column, 1);
        LongHeap earliestFirst = new LongHeap();
        if (pivotRow[column] >= 0 && chosenRows.test(pivotRow[column])) {
            earliestFirst.push(pivotRow[column]);
        }
        while (!earliestFirst.isEmpty()) {
            int row = (int) earliestFirst.pop();
            double factor = -terms.significantSum(pivotColumn[row]) / pivotValue[row];
            for (int e = rows.start(row); e < rows.end(row) && factor != 0; e++) {
                int other = rows.column(e);
                if (terms.add(other, factor * rows.value(e))
                        && pivotRow[other] >= 0
                        && chosenRows.test(pivotRow[other])) {
                    earliestFirst.push(pivotRow[other]);
                }
            }
            terms.erase(pivotColumn[row]);
        }
    }
}
