package org.graunt.numeric.sparse;

import java.util.Arrays;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.LongHeap;

/**
 * Sparse Gaussian elimination with weighted threshold pivoting, which makes a {@link RowEchelon}.
 *
 * <p>The shortest row goes first. Of its entries whose size times their column's weight is near enough to the row's
 * largest, the pivot is the one in the shortest column. Entries are linked by row and by column, so that adding a short
 * row to a long one costs only the length of the short one.
 *
 * <p>The rank is exact for small whole coefficients. Otherwise rows that agree to some 13 digits count as dependent.
 */
final class GaussianElimination {
    /** Relative to the row's largest entry in a column of infinite weight: the smallest such pivot. */
    private static final double LEADING_THRESHOLD = 0.1;

    /** Relative to the magnitude that an entry's rounding error stems from: anything smaller is zero. */
    private static final double ROUNDING = 1e-13;

    /** Relative to the last term subtracted: a larger entry is kept, however pessimistic that magnitude has grown. */
    private static final double SIGNIFICANT = 1e-8;

    private static final int NONE = -1;

    private final double[] weight;
    private final Cancellation cancellation;

    // The entries. One whose value is 0 has been removed.
    private int[] rowOf;
    private int[] columnOf;
    private int[] nextInRow;
    private int[] nextInColumn;
    private double[] value;
    private double[] magnitude;
    private int entries;

    private final int[] rowHead;
    private final int[] rowLength;
    private final int[] columnHead;
    private final int[] columnLength;
    private final LongHeap shortestRows = new LongHeap();

    // The rows that the current pivot row is subtracted from.
    private final int[] targets;
    private final double[] multiple;
    private final double[] amplification;
    private final int[] entryInTarget;

    private final int[] position;
    private final int[] origin;
    private final int[] pivotColumn;
    private final double[] pivotValue;
    private final SparseMatrix.Builder finishedRows;
    private final SparseMatrix.Builder subtractions = new SparseMatrix.Builder(0);
    private int finished;

    GaussianElimination(SparseMatrix matrix, double[] weight, Cancellation cancellation) {
        this.weight = weight;
        this.cancellation = cancellation;
        int rows = matrix.rows();
        int room = matrix.entries() + 4;
        rowOf = new int[room];
        columnOf = new int[room];
        nextInRow = new int[room];
        nextInColumn = new int[room];
        value = new double[room];
        magnitude = new double[room];
        rowHead = Indexes.none(rows);
        rowLength = new int[rows];
        columnHead = Indexes.none(matrix.columns());
        columnLength = new int[matrix.columns()];
        targets = new int[rows];
        multiple = new double[rows];
        amplification = new double[rows];
        entryInTarget = Indexes.none(rows);
        position = Indexes.none(rows);
        origin = new int[rows];
        pivotColumn = Indexes.none(rows);
        pivotValue = new double[rows];
        finishedRows = new SparseMatrix.Builder(room);
        for (int row = 0; row < rows; row++) {
            for (int e = matrix.end(row) - 1; e >= matrix.start(row); e--) {
                insert(row, matrix.column(e), matrix.value(e), Math.abs(matrix.value(e)));
            }
        }
    }

    RowEchelon run(double threshold) {
        if (Arrays.stream(weight).anyMatch(Double::isInfinite)) {
            eliminateAll(true, Math.max(threshold, LEADING_THRESHOLD));
        }
        int leadingRank = finished;
        eliminateAll(false, threshold);
        int rank = finished;
        for (int row = 0; row < position.length; row++) {
            if (position[row] == NONE) {
                finish(row);
                subtractions.endRow();
            }
        }
        return new RowEchelon(
                finishedRows.build(weight.length),
                subtractions.build(position.length).transpose(),
                weight,
                origin,
                pivotColumn,
                pivotValue,
                leadingRank,
                rank);
    }

    private void eliminateAll(boolean leading, double threshold) {
        // A row with a pivot that no other row shares needs no arithmetic. Most rows of an account have one.
        for (int row = 0; row < position.length; row++) {
            int pivot = position[row] == NONE ? choosePivot(row, leading, threshold) : NONE;
            if (pivot != NONE && columnLength[columnOf[pivot]] == 1) {
                eliminate(pivot);
            } else if (pivot != NONE) {
                enqueue(row);
            }
        }
        while (!shortestRows.isEmpty()) {
            long key = shortestRows.pop();
            int row = (int) key;
            if (position[row] == NONE && rowLength[row] == (int) (key >> 32)) {
                int pivot = choosePivot(row, leading, threshold);
                if (pivot != NONE) {
                    eliminate(pivot);
                }
            }
        }
    }

    private void enqueue(int row) {
        shortestRows.push(((long) rowLength[row] << 32) | row);
    }

    private int choosePivot(int row, boolean leading, double threshold) {
        double largest = 0;
        for (int e = rowHead[row]; e != NONE; e = nextInRow[e]) {
            largest = Math.max(largest, size(e, leading));
        }
        int best = NONE;
        for (int e = rowHead[row]; e != NONE && largest > 0; e = nextInRow[e]) {
            double size = size(e, leading);
            if (size > 0 && size >= threshold * largest) {
                int longer = best == NONE ? -1 : columnLength[columnOf[e]] - columnLength[columnOf[best]];
                if (longer < 0 || (longer == 0 && size > size(best, leading))) {
                    best = e;
                }
            }
        }
        return best;
    }

    private double size(int entry, boolean leading) {
        double columnWeight = weight[columnOf[entry]];
        if (Double.isInfinite(columnWeight) != leading) {
            return 0;
        }
        return Math.abs(value[entry]) * (leading ? 1 : columnWeight);
    }

    private void eliminate(int pivot) {
        cancellation.check();
        int row = rowOf[pivot];
        int column = columnOf[pivot];
        pivotColumn[finished] = column;
        pivotValue[finished] = value[pivot];
        finish(row);
        int count = 0;
        prune(column);
        for (int e = columnHead[column]; e != NONE; e = nextInColumn[e]) {
            int target = rowOf[e];
            targets[count++] = target;
            multiple[target] = value[e] / value[pivot];
            amplification[target] =
                    Math.max(magnitude[e] / Math.abs(value[e]), magnitude[pivot] / Math.abs(value[pivot]));
            subtractions.add(target, multiple[target]);
            remove(e);
        }
        subtractions.endRow();
        for (int e = rowHead[row]; e != NONE && count > 0; e = nextInRow[e]) {
            if (e != pivot && value[e] != 0) {
                subtractFromTargets(e, count);
            }
        }
        for (int k = 0; k < count; k++) {
            enqueue(targets[k]);
        }
    }

    private void subtractFromTargets(int source, int count) {
        int column = columnOf[source];
        prune(column);
        for (int e = columnHead[column]; e != NONE; e = nextInColumn[e]) {
            entryInTarget[rowOf[e]] = e;
        }
        for (int k = 0; k < count; k++) {
            int target = targets[k];
            double term = multiple[target] * value[source];
            double termMagnitude =
                    Math.max(Math.abs(multiple[target]) * magnitude[source], Math.abs(term) * amplification[target]);
            int e = entryInTarget[target];
            if (e == NONE || columnOf[e] != column || value[e] == 0) {
                insert(target, column, -term, termMagnitude);
            } else {
                value[e] -= term;
                magnitude[e] = Math.max(magnitude[e], termMagnitude);
                if (Math.abs(value[e]) <= Math.min(ROUNDING * magnitude[e], SIGNIFICANT * Math.abs(term))) {
                    remove(e);
                }
            }
        }
    }

    /** Unlinks from a column the entries that are removed or whose rows are finished. */
    private void prune(int column) {
        int previous = NONE;
        for (int e = columnHead[column]; e != NONE; e = nextInColumn[e]) {
            if (value[e] != 0 && position[rowOf[e]] == NONE) {
                previous = e;
            } else if (previous == NONE) {
                columnHead[column] = nextInColumn[e];
            } else {
                nextInColumn[previous] = nextInColumn[e];
            }
        }
    }

    private void finish(int row) {
        position[row] = finished;
        origin[finished++] = row;
        for (int e = rowHead[row]; e != NONE; e = nextInRow[e]) {
            if (value[e] != 0) {
                finishedRows.add(columnOf[e], value[e]);
                columnLength[columnOf[e]]--;
            }
        }
        finishedRows.endRow();
    }

    private void remove(int entry) {
        value[entry] = 0;
        rowLength[rowOf[entry]]--;
        columnLength[columnOf[entry]]--;
    }

    private void insert(int row, int column, double number, double itsMagnitude) {
        if (number == 0) {
            return;
        }
        if (entries == value.length) {
            int room = 2 * entries;
            rowOf = Arrays.copyOf(rowOf, room);
            columnOf = Arrays.copyOf(columnOf, room);
            nextInRow = Arrays.copyOf(nextInRow, room);
            nextInColumn = Arrays.copyOf(nextInColumn, room);
            value = Arrays.copyOf(value, room);
            magnitude = Arrays.copyOf(magnitude, room);
        }
        int e = entries++;
        rowOf[e] = row;
        columnOf[e] = column;
        value[e] = number;
        magnitude[e] = itsMagnitude;
        nextInRow[e] = rowHead[row];
        rowHead[row] = e;
        nextInColumn[e] = columnHead[column];
        columnHead[column] = e;
        rowLength[row]++;
        columnLength[column]++;
    }
}
