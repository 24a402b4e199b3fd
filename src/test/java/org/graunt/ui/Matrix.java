package org.graunt.ui;

import static org.graunt.ui.WindowDriver.onFx;

import org.controlsfx.control.spreadsheet.SpreadsheetView;

/** Reads and selects the cells of the window's matrix by their headings. */
record Matrix(WindowDriver window) {
    SpreadsheetView sheet() {
        return window.lookup("#matrix").query();
    }

    String text(String row, String column) {
        return onFx(() ->
                sheet().getGrid().getRows().get(row(row)).get(column(column)).getText());
    }

    double width(String column) {
        return onFx(() -> sheet().getColumns().get(column(column)).getWidth());
    }

    /** Selects a cell without scrolling to it. */
    void select(String row, String column) {
        window.start(() -> {
            sheet().requestFocus();
            sheet().getSelectionModel()
                    .clearAndSelect(row(row), sheet().getColumns().get(column(column)));
            sheet().getSelectionModel().focus(row(row), sheet().getColumns().get(column(column)));
        });
    }

    private int row(String heading) {
        return sheet().getGrid().getRowHeaders().indexOf(heading);
    }

    private int column(String heading) {
        return sheet().getGrid().getColumnHeaders().indexOf(heading);
    }
}
