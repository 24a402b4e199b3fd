package org.graunt.io.sheet;

import java.io.IOException;
import java.util.List;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.NumberColumn;
import org.graunt.table.TextColumn;

/** Receives a grid of cells, row by row, for a text file or a sheet of a workbook. The first row is the header. */
public interface SheetWriter {
    void text(String text) throws IOException;

    /** Writes a number exactly, or a blank for NaN. */
    void number(double number) throws IOException;

    void endRow() throws IOException;

    default void header(List<String> headings) throws IOException {
        for (String heading : headings) {
            text(heading);
        }
        endRow();
    }

    /** Writes a whole table under its header. */
    default void table(FigureTable table) throws IOException {
        List<String> columns = table.columns();
        header(columns);
        NumberColumn[] numbers = new NumberColumn[columns.size()];
        TextColumn[] texts = new TextColumn[columns.size()];
        for (int c = 0; c < columns.size(); c++) {
            if (Columns.isNumeric(columns.get(c))) {
                numbers[c] = table.number(columns.get(c));
            } else {
                texts[c] = table.text(columns.get(c));
            }
        }
        for (int row = 0; row < table.size(); row++) {
            for (int c = 0; c < numbers.length; c++) {
                if (numbers[c] != null) {
                    number(numbers[c].get(row));
                } else {
                    text(texts[c].get(row));
                }
            }
            endRow();
        }
    }
}
