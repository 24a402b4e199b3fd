package org.graunt.io.sheet;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.poi.ss.util.CellRangeAddress;

/** A sheet whose rows have all been read. */
public record HeldSheet(
        String file, String title, List<Row> rows, List<CellRangeAddress> mergedCells, Optional<Frame> frame)
        implements Sheet {
    @Override
    public String name() {
        return title.isEmpty() ? file : file + ", " + title;
    }

    @Override
    public Layout layout() {
        return Layout.GRID;
    }

    @Override
    public void read(Predicate<Row> reader) {
        for (Row row : rows) {
            if (!row.isBlank() && !reader.test(row)) {
                return;
            }
        }
    }
}
