package org.graunt.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A column of text, stored as codes into a dictionary, so that a label is parsed once however many rows hold it. Code
 * 0 is the blank. An edited copy shares every chunk that the edit left alone.
 */
public final class TextColumn {
    static final TextColumn BLANK = new TextColumn(List.of(""), new int[0][]);

    private static final int[] BLANK_CHUNK = new int[0];

    private final List<String> dictionary;
    private final int[][] chunks;

    private TextColumn(List<String> dictionary, int[][] chunks) {
        this.dictionary = dictionary;
        this.chunks = chunks;
    }

    /** The text in a row, which is empty where it is blank. */
    public String get(int row) {
        return dictionary.get(code(row));
    }

    /** The position of a row's text in {@link #dictionary()}. */
    public int code(int row) {
        int chunk = Chunks.chunk(row);
        int offset = Chunks.offset(row);
        return chunk < chunks.length && offset < chunks[chunk].length ? chunks[chunk][offset] : 0;
    }

    public boolean isBlank(int row) {
        return code(row) == 0;
    }

    /** Those of the first so many rows whose codes are marked, in order. */
    int[] rowsWith(boolean[] codes, int rows) {
        IntStream.Builder found = IntStream.builder();
        for (int first = 0; first < rows; first += Chunks.SIZE) {
            addRowsWith(codes, first, Math.min(rows, first + Chunks.SIZE), found);
        }
        return found.build().toArray();
    }

    private void addRowsWith(boolean[] codes, int from, int to, IntStream.Builder found) {
        for (int row = from; row < to; row++) {
            if (codes[code(row)]) {
                found.add(row);
            }
        }
    }

    /** The distinct texts, in the order in which they were first written. After an edit some may be in no row. */
    public List<String> dictionary() {
        return dictionary;
    }

    /** Collects changes to a column, copying each chunk when it is first written. */
    static final class Draft {
        private final BitSet owned = new BitSet();
        private final List<String> dictionary;
        private int[][] chunks;

        /** A hash table of each text's code plus 1. A map would double the room that a million cell addresses take. */
        private int[] slots = new int[0];

        private int latest;

        Draft(TextColumn start) {
            dictionary = new ArrayList<>(start.dictionary);
            chunks = start.chunks.clone();
        }

        private int code(String text) {
            if (2 * dictionary.size() >= slots.length) {
                slots = new int[4 * Integer.highestOneBit(dictionary.size())];
                for (int code = 0; code < dictionary.size(); code++) {
                    slots[slot(dictionary.get(code))] = code + 1;
                }
            }
            int slot = slot(text);
            if (slots[slot] == 0) {
                dictionary.add(text);
                slots[slot] = dictionary.size();
            }
            return slots[slot] - 1;
        }

        /** The slot that holds a text, or the free one where it belongs. */
        private int slot(String text) {
            int hash = text.hashCode();
            int slot = (hash * 0x9E3779B9) >>> (Integer.numberOfLeadingZeros(slots.length) + 1);
            while (slots[slot] != 0 && !dictionary.get(slots[slot] - 1).equals(text)) {
                slot = (slot + 1) & (slots.length - 1);
            }
            return slot;
        }

        void set(int row, String text) {
            // Labels come in runs.
            int code = text.equals(dictionary.get(latest)) ? latest : code(text);
            latest = code;
            int chunk = Chunks.chunk(row);
            if (!owned.get(chunk)) {
                chunks = Chunks.reaching(chunks, chunk, BLANK_CHUNK);
                chunks[chunk] = Arrays.copyOf(chunks[chunk], Chunks.SIZE);
                owned.set(chunk);
            }
            chunks[chunk][Chunks.offset(row)] = code;
        }

        TextColumn build() {
            owned.clear();
            return new TextColumn(List.copyOf(dictionary), chunks.clone());
        }
    }
}
