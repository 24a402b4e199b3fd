package org.graunt.io.text;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import java.util.Arrays;
import org.graunt.io.sheet.Cell;
import org.graunt.io.sheet.Row;

/** Makes rows of the parser's records. Most cells of a table repeat a recent one, and are then that same object. */
final class CsvRows extends AbstractBaseCsvCallbackHandler<Row> {
    private static final int BITS = 12;
    private static final int LONGEST_KEPT = 64;

    private final char[][] spellings = new char[1 << BITS][];
    private final Cell[] recent = new Cell[spellings.length];
    private final int linesBefore;
    private Cell[] cells = new Cell[16];
    private int nextLine;

    CsvRows(int linesBefore) {
        this.linesBefore = linesBefore;
    }

    /** The line on which the record starts that is being read. */
    int line() {
        return nextLine;
    }

    @Override
    protected void handleBegin(long startingLine) {
        nextLine = linesBefore + (int) startingLine;
    }

    @Override
    protected void handleEmpty() {
        cells[0] = Cell.BLANK;
    }

    @Override
    protected void handleField(int column, char[] text, int start, int length, boolean quoted) {
        if (column == cells.length) {
            cells = Arrays.copyOf(cells, 2 * column);
        }
        cells[column] =
                length > LONGEST_KEPT ? Cell.ofGuardedText(new String(text, start, length)) : cell(text, start, length);
    }

    private Cell cell(char[] text, int start, int length) {
        int hash = 0;
        for (int i = 0; i < length; i++) {
            hash = 31 * hash + text[start + i];
        }
        int slot = (hash * 0x9E3779B9) >>> (Integer.SIZE - BITS);
        char[] known = spellings[slot];
        boolean same = known != null && known.length == length;
        for (int i = 0; same && i < length; i++) {
            same = known[i] == text[start + i];
        }
        if (!same) {
            spellings[slot] = Arrays.copyOfRange(text, start, start + length);
            recent[slot] = Cell.ofGuardedText(new String(text, start, length));
        }
        return recent[slot];
    }

    @Override
    protected Row buildRecord() {
        Cell[] row = new Cell[getFieldCount()];
        System.arraycopy(cells, 0, row, 0, row.length);
        return new Row(nextLine, Arrays.asList(row));
    }
}
