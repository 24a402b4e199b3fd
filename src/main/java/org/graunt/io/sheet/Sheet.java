package org.graunt.io.sheet;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.graunt.table.DataException;

/** A grid of cells that is read row by row: a text file, or a sheet of a workbook. Internal. */
public interface Sheet {
    /** How many rows may stand above a header. */
    int MOST_TITLE_ROWS = 1000;

    /** How a file tells its cells apart, which decides what can go wrong in it. */
    enum Layout {
        COMMA_SEPARATED,
        OTHERWISE_SEPARATED,
        GRID
    }

    /** The sheet's name in messages, such as "book.xlsx, Figures". */
    String name();

    Layout layout();

    /** The name on its tab, which is empty for a text file. */
    default String title() {
        return "";
    }

    /**
     * Where the table stands, in a file that says so.
     *
     * @param header the line of the first row of headings
     * @param headings what each row of headings classifies by
     */
    record Frame(int header, List<String> headings, int labelColumns) {}

    default Optional<Frame> frame() {
        return Optional.empty();
    }

    /**
     * Passes each row that is not blank to the reader, until that returns false.
     *
     * @throws DataException if the file cannot be read
     */
    void read(Predicate<Row> reader);

    /** The blocks of merged cells, which are known once the sheet has been read to its end. */
    default List<CellRangeAddress> mergedCells() {
        return List.of();
    }

    /** The words before a row's number in messages. */
    default String origin() {
        return name() + (layout() == Layout.GRID ? ", row" : ", line");
    }

    default String place(int line) {
        return origin() + " " + line;
    }

    default String place(int line, int column) {
        return layout() == Layout.GRID
                ? name() + ", " + CellReference.convertNumToColString(column) + line
                : place(line) + ", column " + (column + 1);
    }
}
