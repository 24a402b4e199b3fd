package org.graunt.ui.tables;

import java.util.List;
import org.graunt.table.DataException;

/**
 * Text for a block of a list's cells, which may run past its end.
 *
 * @param top the first line of the list, and {@code left} its first column
 * @param rows the row of the table behind each line of the list
 * @param columns the names of the list's columns
 */
public record TypedBlock(int top, int left, List<List<String>> cells, List<Integer> rows, List<String> columns) {
    /** Takes the text of one cell. */
    public interface Taker {
        void take(int row, String column, String text);
    }

    /** Refuses a block that does not fit, before any of it is taken. */
    public void forEach(Taker taker) {
        if (top + cells.size() > rows.size() || cells.stream().anyMatch(line -> left + line.size() > columns.size())) {
            throw new DataException(
                    "Paste", "the cells do not fit from the selected one on.", "Select another cell, or add rows.");
        }
        for (int line = 0; line < cells.size(); line++) {
            for (int column = 0; column < cells.get(line).size(); column++) {
                taker.take(
                        rows.get(top + line),
                        columns.get(left + column),
                        cells.get(line).get(column));
            }
        }
    }
}
