package org.graunt.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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

    /** The distinct texts, in the order in which they were first written. After an edit some may be in no row. */
    public List<String> dictionary() {
        return dictionary;
    }

    /** Collects changes to a column, copying each chunk when it is first written. */
    static final class Draft {
        private final BitSet owned = new BitSet();
        private final List<String> dictionary;
        private final Map<String, Integer> codes = new HashMap<>();
        private int[][] chunks;

        Draft(TextColumn start) {
            dictionary = new ArrayList<>(start.dictionary);
            for (int code = 0; code < dictionary.size(); code++) {
                codes.put(dictionary.get(code), code);
            }
            chunks = start.chunks.clone();
        }

        void set(int row, String text) {
            Integer code = codes.get(text);
            if (code == null) {
                code = dictionary.size();
                codes.put(text, code);
                dictionary.add(text);
            }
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
