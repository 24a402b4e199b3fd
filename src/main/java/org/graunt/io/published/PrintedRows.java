package org.graunt.io.published;

import java.util.List;
import org.graunt.io.published.layout.CellRole;
import org.graunt.io.published.layout.Panel;
import org.graunt.numeric.Cancellation;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;

/** A published table as one row for each number, with its labels as they were printed. */
final class PrintedRows {
    private PrintedRows() {}

    static FigureTable of(FoundTables tables, PrintedValues values, Cancellation cancellation) {
        FigureTable.Builder table = FigureTable.builder(
                        tables.fields.keySet().stream().map(PrintedRows::column).toList())
                .addColumn(Columns.VALUE);
        if (tables.panels.stream().anyMatch(panel -> panel.has(CellRole.MARGIN) || panel.has(CellRole.SD))) {
            table.addColumn(Columns.SD);
        }
        table.addColumn(Columns.CELL);
        for (Panel panel : tables.panels) {
            List<String> columns =
                    panel.fields.stream().map(field -> column(field.name)).toList();
            for (int row = 0; row < panel.rows.length; row++) {
                cancellation.check("Importing", (double) row / panel.rows.length);
                for (int column = 0; column < panel.columns.length; column++) {
                    if (values.isFigure(panel, row, column)) {
                        int index = table.addRow();
                        for (int f = 0; f < columns.size(); f++) {
                            table.set(index, columns.get(f), panel.fields.get(f).label(row, column));
                        }
                        values.write(panel, row, column, 1, table, index);
                    }
                }
            }
        }
        return table.build();
    }

    /** A field's name, unless that is a column which the import itself writes. */
    static String column(String field) {
        return Columns.isNumeric(field) || field.equals(Columns.NOTE) || field.equals(Columns.CELL)
                ? "by_" + field
                : field;
    }
}
