package org.graunt.numeric.sparse;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.graunt.numeric.CompensatedVector;

/**
 * An immutable matrix in compressed rows. The entries of row r are numbered from {@code start(r)} up to {@code
 * end(r)}, in no particular order of columns.
 */
public final class SparseMatrix {
    private final int rows;
    private final int columns;
    private final int[] start;
    private final int[] column;
    private final double[] value;

    private SparseMatrix(int rows, int columns, int[] start, int[] column, double[] value) {
        this.rows = rows;
        this.columns = columns;
        this.start = start;
        this.column = column;
        this.value = value;
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    public int entries() {
        return start[rows];
    }

    public int start(int row) {
        return start[row];
    }

    public int end(int row) {
        return start[row + 1];
    }

    public boolean isEmpty(int row) {
        return start[row] == start[row + 1];
    }

    public int column(int entry) {
        return column[entry];
    }

    public double value(int entry) {
        return value[entry];
    }

    /** The value in a row whose columns ascend, as they do in a transpose. */
    public double inSortedRow(int row, int wanted) {
        int entry = Arrays.binarySearch(column, start[row], start[row + 1], wanted);
        return entry < 0 ? 0 : value[entry];
    }

    /** A matrix with no entries. */
    public static SparseMatrix empty(int rows, int columns) {
        return new SparseMatrix(rows, columns, new int[rows + 1], new int[0], new double[0]);
    }

    public double[] times(double[] x) {
        double[] product = new double[rows];
        for (int r = 0; r < rows; r++) {
            product[r] = rowTimes(r, x);
        }
        return product;
    }

    public double rowTimes(int row, double[] x) {
        double sum = 0;
        for (int e = start[row]; e < start[row + 1]; e++) {
            sum += value[e] * x[column[e]];
        }
        return sum;
    }

    /** Adds a multiple of a row to a dense vector. */
    public void addRowTo(double[] vector, int row, double multiple) {
        for (int e = start[row]; e < start[row + 1]; e++) {
            vector[column[e]] += multiple * value[e];
        }
    }

    /** The columns of a row's entries. */
    public IntStream columnsIn(int row) {
        return Arrays.stream(column, start[row], start[row + 1]);
    }

    /** The values of those entries. */
    public double[] valuesIn(int row) {
        return Arrays.copyOfRange(value, start[row], start[row + 1]);
    }

    /** The rows from one onwards. */
    public SparseMatrix rowsFrom(int first) {
        return select(IntStream.range(first, rows), c -> c, columns);
    }

    /** Some rows, with each column moved to a place in a matrix of some width, or left out where its place is negative. */
    public SparseMatrix select(IntStream chosen, IntUnaryOperator place, int width) {
        Builder part = new Builder(0);
        chosen.forEachOrdered(row -> {
            for (int e = start[row]; e < start[row + 1]; e++) {
                if (place.applyAsInt(column[e]) >= 0) {
                    part.add(place.applyAsInt(column[e]), value[e]);
                }
            }
            part.endRow();
        });
        return part.build(width);
    }

    /** Adds this matrix times x to some sums, in twice the working precision. */
    public void addProductTo(CompensatedVector sums, CompensatedVector x) {
        for (int row = 0; row < rows; row++) {
            for (int e = start[row]; e < start[row + 1]; e++) {
                sums.addProduct(row, value[e], x, column[e]);
            }
        }
    }

    public SparseMatrix transpose() {
        int[] first = new int[columns + 1];
        for (int e = 0; e < entries(); e++) {
            first[column[e] + 1]++;
        }
        for (int c = 0; c < columns; c++) {
            first[c + 1] += first[c];
        }
        int[] next = Arrays.copyOf(first, columns);
        int[] row = new int[entries()];
        double[] moved = new double[entries()];
        for (int r = 0; r < rows; r++) {
            for (int e = start[r]; e < start[r + 1]; e++) {
                int place = next[column[e]]++;
                row[place] = r;
                moved[place] = value[e];
            }
        }
        return new SparseMatrix(/* rows= */ columns, /* columns= */ rows, first, row, moved);
    }

    /** Collects a matrix row by row. A column must not repeat within a row. */
    public static final class Builder {
        private int[] start = new int[4];
        private int[] column;
        private double[] value;
        private int rows;
        private int entries;

        public Builder(int expectedEntries) {
            column = new int[Math.max(expectedEntries, 4)];
            value = new double[column.length];
        }

        public void add(int inColumn, double number) {
            if (entries == column.length) {
                column = Arrays.copyOf(column, 2 * entries);
                value = Arrays.copyOf(value, 2 * entries);
            }
            column[entries] = inColumn;
            value[entries++] = number;
        }

        /** Adds the entries of a row of another matrix to the current row. */
        public void addAll(SparseMatrix source, int row) {
            for (int e = source.start(row); e < source.end(row); e++) {
                add(source.column(e), source.value(e));
            }
        }

        /** Adds a whole row: the sums that have not cancelled. */
        public void addRow(SparseAccumulator sums) {
            for (int k = 0; k < sums.size(); k++) {
                double sum = sums.significantSum(sums.index(k));
                if (sum != 0) {
                    add(sums.index(k), sum);
                }
            }
            endRow();
        }

        public void endRow() {
            if (rows + 1 == start.length) {
                start = Arrays.copyOf(start, 2 * start.length);
            }
            start[++rows] = entries;
        }

        /** The rows ended so far. It shares their storage, which later rows never overwrite. */
        public SparseMatrix build(int columns) {
            return new SparseMatrix(rows, columns, start, column, value);
        }
    }
}
