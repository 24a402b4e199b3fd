package org.graunt.numeric.nonnegative;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.graunt.numeric.SquareMatrix;

/**
 * A square, sparse, immutable matrix with no negative entry, stored by columns. The entry in row {@code to} and column
 * {@code from} is also read as an edge of a graph. The entries of a column are numbered from {@link #start} to {@link
 * #end}, in the order of their rows, and none is zero.
 */
public final class NonNegativeMatrix {
    private final int[] starts;
    private final int[] rows;
    private final double[] values;

    private NonNegativeMatrix(int[] starts, int[] rows, double[] values) {
        this.starts = starts;
        this.rows = rows;
        this.values = values;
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
        return starts.length - 1;
    }

    /** The number of entries that are not zero. */
    public int entries() {
        return starts[order()];
    }

    /** The number of a column's first entry. */
    public int start(int from) {
        return starts[from];
    }

    /** The number after that of a column's last entry. */
    public int end(int from) {
        return starts[from + 1];
    }

    public int row(int entry) {
        return rows[entry];
    }

    public double value(int entry) {
        return values[entry];
    }

    public double get(int to, int from) {
        int entry = Arrays.binarySearch(rows, start(from), end(from), to);
        return entry < 0 ? 0 : values[entry];
    }

    public double columnSum(int from) {
        double sum = 0;
        for (int entry = start(from); entry < end(from); entry++) {
            sum += values[entry];
        }
        return sum;
    }

    public double[] times(double[] vector) {
        double[] product = new double[order()];
        for (int from = 0; from < product.length; from++) {
            for (int entry = start(from); entry < end(from); entry++) {
                product[rows[entry]] += values[entry] * vector[from];
            }
        }
        return product;
    }

    /** The product of the transpose with a vector. */
    public double[] transposeTimes(double[] vector) {
        double[] product = new double[order()];
        for (int from = 0; from < product.length; from++) {
            for (int entry = start(from); entry < end(from); entry++) {
                product[from] += values[entry] * vector[rows[entry]];
            }
        }
        return product;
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
                visitor.accept(rows[entry], from, values[entry]);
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
        Builder turned = builder(order());
        forEach((row, column, value) -> turned.add(column, row, value));
        return turned.build();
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
        Builder block = builder(indexes.length);
        for (int from = 0; from < indexes.length; from++) {
            for (int entry = start(indexes[from]); entry < end(indexes[from]); entry++) {
                int to = Arrays.binarySearch(indexes, rows[entry]);
                if (to >= 0) {
                    block.add(to, from, values[entry]);
                }
            }
        }
        return block.build();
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
            int[] starts = new int[order + 1];
            int[] keptRows = new int[size];
            double[] keptValues = new double[size];
            int kept = 0;
            int next = 0;
            for (int from = 0; from < order; from++) {
                for (; next < size && columns[sorted[next]] == from; next++) {
                    if (kept == starts[from] || keptRows[kept - 1] != rows[sorted[next]]) {
                        keptRows[kept++] = rows[sorted[next]];
                    }
                    keptValues[kept - 1] += values[sorted[next]];
                }
                starts[from + 1] = kept;
            }
            return new NonNegativeMatrix(starts, keptRows, keptValues);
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
