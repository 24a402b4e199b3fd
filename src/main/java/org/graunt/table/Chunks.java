package org.graunt.table;

import java.util.Arrays;

/** How a column's rows are cut into chunks, so that an edit copies one chunk and not the column. */
final class Chunks {
    private static final int BITS = 11;
    static final int SIZE = 1 << BITS;

    private Chunks() {}

    static int chunk(int row) {
        return row >>> BITS;
    }

    static int offset(int row) {
        return row & (SIZE - 1);
    }

    /** The chunks, padded with blank ones until they reach the given index. */
    static <T> T[] reaching(T[] chunks, int index, T blank) {
        if (index < chunks.length) {
            return chunks;
        }
        T[] longer = Arrays.copyOf(chunks, index + 1);
        Arrays.fill(longer, chunks.length, longer.length, blank);
        return longer;
    }
}
