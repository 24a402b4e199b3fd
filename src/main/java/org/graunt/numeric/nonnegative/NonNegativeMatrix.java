package org.graunt.numeric.nonnegative;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.graunt.numeric.SquareMatrix;
import org.graunt.numeric.sparse.SparseMatrix;

/**
 * A square, sparse, immutable matrix with no negative entry, stored by columns. The entry in row {@code to} and column
 * {@code from} is also read as an edge of a graph. The entries of a column are numbered from {@link #start} to {@link
 * #end}, in the order of their rows, and none is zero.
 */
public final class NonNegativeMatrix {
    /** The transpose: each of its rows is a column of this matrix. */
    private final SparseMatrix columns;

    private NonNegativeMatrix(SparseMatrix columns) {
        this.columns = columns;
    }

    public static Builder builder(int order) {
        return new Builder(order);
    }

    /** The matrix with the entries that a function gives. */
    public static NonNegativeMatrix of(int order, SquareMatrix.Entry entry) {
        Builder all = builder(order);
        for (int from = 0; from < order; from++) {
            for (int to = 0; to < order; to++) {
                all.add(to, from, entry.at(to, from));
            }
        }
        return all.build();
    }

    public int order() {
        return columns.rows();
    }

    /** The number of entries that are not zero. */
    public int entries() {
        return columns.entries();
    }

    /** The number of a column's first entry. */
    public int start(int from) {
        return columns.start(from);
    }

    /** The number after that of a column's last entry. */
    public int end(int from) {
        return columns.end(from);
    }

    public int row(int entry) {
        return columns.column(entry);
    }

    public double value(int entry) {
        return columns.value(entry);
    }

    public double get(int to, int from) {
        return columns.inSortedRow(from, to);
    }

    public double columnSum(int from) {
        double sum = 0;
        for (int entry = start(from); entry < end(from); entry++) {
            sum += value(entry);
        }
        return sum;
    }

    public double[] times(double[] vector) {
        double[] product = new double[order()];
        for (int from = 0; from < product.length; from++) {
            columns.addRowTo(product, from, vector[from]);
        }
        return product;
    }

    /** The product of the transpose with a vector. */
    public double[] transposeTimes(double[] vector) {
        return columns.times(vector);
    }

    /** Gives the new value of an entry. */
    public interface Change {
        double of(int to, int from, double value);
    }

    /** Receives an entry. */
    public interface Visitor {
        void accept(int to, int from, double value);
    }

    /** Visits each entry that is not zero, column by column. */
    public void forEach(Visitor visitor) {
        for (int from = 0; from < order(); from++) {
            for (int entry = start(from); entry < end(from); entry++) {
                visitor.accept(row(entry), from, value(entry));
            }
        }
    }

    /** The matrix with each entry that is not zero changed. */
    public NonNegativeMatrix map(Change change) {
        Builder changed = builder(order());
        forEach((to, from, value) -> changed.add(to, from, change.of(to, from, value)));
        return changed.build();
    }

    /** Moves each index to its place in a matrix of some order. Entries that come to one place are added. */
    public NonNegativeMatrix renumbered(int[] places, int order) {
        Builder moved = builder(order);
        forEach((to, from, value) -> moved.add(places[to], places[from], value));
        return moved.build();
    }

    public NonNegativeMatrix transpose() {
        return new NonNegativeMatrix(columns.transpose());
    }

    /** The entries by rows, with their zeros. */
    double[][] dense() {
        double[][] entries = new double[order()][order()];
        forEach((to, from, value) -> entries[to][from] = value);
        return entries;
    }

    /** Some indexes, with all those from which a path leads to them. */
    public BitSet reaching(BitSet targets) {
        BitSet found = (BitSet) targets.clone();
        for (int before = 0; before < found.cardinality(); ) {
            before = found.cardinality();
            forEach((to, from, unusedValue) -> found.set(from, found.get(from) || found.get(to)));
        }
        return found;
    }

    public NonNegativeMatrix plus(NonNegativeMatrix other) {
        Builder sum = builder(order());
        forEach(sum::add);
        other.forEach(sum::add);
        return sum.build();
    }

    /** The rows and columns with these indexes, which must be in ascending order. */
    public NonNegativeMatrix block(int[] indexes) {
        return new NonNegativeMatrix(
                columns.select(Arrays.stream(indexes), to -> Arrays.binarySearch(indexes, to), indexes.length));
    }

    /** Collects entries in any order. Those in one place are added together. */
    public static final class Builder {
        private final int order;
        private int[] rows = new int[16];
        private int[] columns = new int[16];
        private double[] values = new double[16];
        private int size;

        private Builder(int order) {
            this.order = order;
        }

        public Builder add(int to, int from, double value) {
            if (!Double.isFinite(value) || value < 0) {
                throw new IllegalArgumentException("An entry cannot be " + value);
            }
            if (value > 0) {
                if (size == rows.length) {
                    rows = Arrays.copyOf(rows, 2 * size);
                    columns = Arrays.copyOf(columns, 2 * size);
                    values = Arrays.copyOf(values, 2 * size);
                }
                rows[size] = Objects.checkIndex(to, order);
                columns[size] = Objects.checkIndex(from, order);
                values[size++] = value;
            }
            return this;
        }

        public NonNegativeMatrix build() {
            int[] sorted =
                    sortedBy(columns, sortedBy(rows, IntStream.range(0, size).toArray()));
            SparseMatrix.Builder transpose = new SparseMatrix.Builder(size);
            int next = 0;
            for (int from = 0; from < order; from++) {
                while (next < size && columns[sorted[next]] == from) {
                    int to = rows[sorted[next]];
                    double sum = 0;
                    for (; next < size && columns[sorted[next]] == from && rows[sorted[next]] == to; next++) {
                        sum += values[sorted[next]];
                    }
                    transpose.add(to, sum);
                }
                transpose.endRow();
            }
            return new NonNegativeMatrix(transpose.build(order));
        }

        /** A stable counting sort. */
        private int[] sortedBy(int[] keys, int[] entries) {
            int[] places = new int[order + 1];
            for (int entry : entries) {
                places[keys[entry] + 1]++;
            }
            for (int key = 0; key < order; key++) {
                places[key + 1] += places[key];
            }
            int[] sorted = new int[entries.length];
            for (int entry : entries) {
                sorted[places[keys[entry]]++] = entry;
            }
            return sorted;
        }
    }
}
