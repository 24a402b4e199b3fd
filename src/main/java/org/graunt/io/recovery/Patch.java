package org.graunt.io.recovery;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;

/** The cells in which a table differs from an earlier one that is already on disk. */
final class Patch {
    /** Past this it is cheaper to write the whole table once than the patch after every edit. */
    private static final int MOST_CELLS = 20_000;

    private final FigureTable figures;

    /** The changed rows of each column. */
    private final List<int[]> rows;

    private Patch(FigureTable figures, List<int[]> rows) {
        this.figures = figures;
        this.rows = rows;
    }

    /** Empty if the table has lost rows or columns, or has changed too much. */
    static Optional<Patch> between(FigureTable base, FigureTable figures) {
        if (figures.size() < base.size() || !figures.columns().containsAll(base.columns())) {
            return Optional.empty();
        }
        List<int[]> rows = new ArrayList<>();
        int cells = 0;
        for (String column : figures.columns()) {
            int[] changed = figures.differingRows(base, column, figures.size())
                    .limit(MOST_CELLS + 1)
                    .toArray();
            rows.add(changed);
            cells += changed.length;
            if (cells > MOST_CELLS) {
                return Optional.empty();
            }
        }
        return Optional.of(new Patch(figures, rows));
    }

    void writeTo(DataOutputStream out) throws IOException {
        Coding.write(figures.columns(), out);
        out.writeInt(figures.size());
        for (int c = 0; c < rows.size(); c++) {
            String column = figures.columns().get(c);
            out.writeInt(rows.get(c).length);
            for (int row : rows.get(c)) {
                out.writeInt(row);
                if (Columns.isNumeric(column)) {
                    out.writeDouble(figures.number(column).get(row));
                } else {
                    Coding.write(figures.text(column).get(row), out);
                }
            }
        }
    }

    static FigureTable apply(FigureTable base, DataInputStream in) throws IOException {
        List<String> columns = Coding.readTexts(in);
        FigureTable.Builder figures = base.toBuilder();
        for (int added = in.readInt() - base.size(); added > 0; added--) {
            figures.addRow();
        }
        for (String column : columns) {
            figures.addColumn(column);
            for (int left = in.readInt(); left > 0; left--) {
                if (Columns.isNumeric(column)) {
                    figures.set(in.readInt(), column, in.readDouble());
                } else {
                    figures.set(in.readInt(), column, Coding.readText(in));
                }
            }
        }
        return figures.sortColumns((first, second) -> columns.indexOf(first) - columns.indexOf(second))
                .build();
    }
}
