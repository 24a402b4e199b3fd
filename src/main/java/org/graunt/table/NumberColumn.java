package org.graunt.table;

import java.util.Arrays;
import java.util.BitSet;

/** A column of numbers, in which NaN is a blank. An edited copy shares every chunk that the edit left alone. */
public final class NumberColumn {
    static final NumberColumn BLANK = new NumberColumn(new double[0][]);

    private static final double[] BLANK_CHUNK = new double[0];

    private final double[][] chunks;

    private NumberColumn(double[][] chunks) {
        this.chunks = chunks;
    }

    /** The number in a row, or NaN where it is blank. */
    public double get(int row) {
        int chunk = Chunks.chunk(row);
        int offset = Chunks.offset(row);
        return chunk < chunks.length && offset < chunks[chunk].length ? chunks[chunk][offset] : Double.NaN;
    }

    /** Whether another column has the very same chunk, and so the same rows there. */
    boolean shares(NumberColumn other, int chunk) {
        return chunk < chunks.length && chunk < other.chunks.length && chunks[chunk] == other.chunks[chunk];
    }

    public boolean isBlank(int row) {
        return Double.isNaN(get(row));
    }

    /** Collects changes to a column, copying each chunk when it is first written. */
    static final class Draft {
        private final BitSet owned = new BitSet();
        private double[][] chunks;

        Draft(NumberColumn start) {
            chunks = start.chunks.clone();
        }

        void set(int row, double value) {
            int chunk = Chunks.chunk(row);
            if (!owned.get(chunk)) {
                own(chunk);
            }
            // Adding zero turns -0.0 into 0.0, so that equal figures compare and print alike.
            chunks[chunk][Chunks.offset(row)] = value + 0.0;
        }

        private void own(int chunk) {
            chunks = Chunks.reaching(chunks, chunk, BLANK_CHUNK);
            int filled = chunks[chunk].length;
            chunks[chunk] = Arrays.copyOf(chunks[chunk], Chunks.SIZE);
            Arrays.fill(chunks[chunk], filled, Chunks.SIZE, Double.NaN);
            owned.set(chunk);
        }

        NumberColumn build() {
            owned.clear();
            return new NumberColumn(chunks.clone());
        }
    }
}
