package org.graunt;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;

/** Small figures tables for tests. */
public final class Tables {
    private Tables() {}

    /** A table from plain comma-separated lines, the first of which names the columns. */
    public static FigureTable of(String text) {
        List<String> lines = text.strip().lines().toList();
        List<String> columns = List.of(lines.get(0).split(",", -1));
        FigureTable.Builder table = FigureTable.builder(columns).origin("line");
        for (int line = 1; line < lines.size(); line++) {
            int row = table.addRow(line + 1);
            String[] cells = lines.get(line).split(",", -1);
            for (int c = 0; c < cells.length; c++) {
                if (!Columns.isNumeric(columns.get(c))) {
                    table.set(row, columns.get(c), cells[c]);
                } else if (!cells[c].isEmpty()) {
                    table.set(row, columns.get(c), Double.parseDouble(cells[c]));
                }
            }
        }
        return table.build();
    }

    /** A file among the published examples, such as {@code stone-marital-1978.csv}. */
    public static Path referenceFile(String name) {
        try {
            return Path.of(Tables.class.getResource("/reference/" + name).toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** One of the published examples. */
    public static FigureTable reference(String name) {
        try {
            return of(Files.readString(referenceFile(name)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
