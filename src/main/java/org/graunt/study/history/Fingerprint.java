package org.graunt.study.history;

import java.util.HexFormat;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.NumberColumn;
import org.graunt.table.TextColumn;

/**
 * A short code for a table's figures, which shows whether another program has changed them. It ignores the order of
 * rows and columns, and is no proof against forgery. Saved studies hold it, so it must never be computed otherwise.
 */
final class Fingerprint {
    private Fingerprint() {}

    static String of(FigureTable figures) {
        long[] rows = new long[figures.size()];
        for (String column : figures.columns()) {
            long name = hash(column);
            if (Columns.isNumeric(column)) {
                NumberColumn numbers = figures.number(column);
                for (int row = 0; row < rows.length; row++) {
                    rows[row] += numbers.isBlank(row) ? 0 : mix(name + Double.doubleToLongBits(numbers.get(row)));
                }
            } else {
                TextColumn texts = figures.text(column);
                long[] hashes =
                        texts.dictionary().stream().mapToLong(Fingerprint::hash).toArray();
                for (int row = 0; row < rows.length; row++) {
                    long text = hashes[texts.code(row)];
                    rows[row] += text == 0 ? 0 : mix(name + text);
                }
            }
        }
        long sum = 0;
        for (long row : rows) {
            sum += mix(row);
        }
        // The letter keeps a spreadsheet from taking it for a number.
        return "f" + HexFormat.of().toHexDigits(sum);
    }

    /** Passes over spaces and line ends, which reading may tidy. */
    private static long hash(String text) {
        return text.chars()
                .filter(character -> character > ' ' && !Character.isSpaceChar(character))
                .asLongStream()
                .reduce(0, (hash, character) -> mix(hash + character));
    }

    /** Spreads each bit over the whole word, and leaves 0 as it is. */
    private static long mix(long bits) {
        long spread = (bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L;
        spread = (spread ^ (spread >>> 29)) * 0x9E3779B97F4A7C15L;
        return spread ^ (spread >>> 32);
    }
}
