package org.graunt.ui.grid;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.input.MouseEvent;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import org.controlsfx.control.spreadsheet.SpreadsheetColumn;
import org.controlsfx.control.spreadsheet.SpreadsheetView;
import org.graunt.study.grid.MatrixLayout.Position;
import org.graunt.ui.tables.CellWidths;

/** Sizes the columns of the matrix: as she has chosen, or else by their headings, and never so as to cut a number. */
final class ColumnWidths {
    private static final double CELL_PADDING = 15;
    private static final double NARROWEST_COLUMN = 58;
    private static final double WIDEST_LABEL = 300;
    private static final Font PLAIN = Font.font(12);
    private static final Font BOLD = Font.font(PLAIN.getFamily(), FontWeight.BOLD, 12);

    private final GridModel model;
    private final SpreadsheetView sheet;
    private final Runnable refit;

    private List<Double> widthsAtPress = List.of();

    /** Calls {@code refit} when she has chosen other widths. */
    ColumnWidths(GridModel model, SpreadsheetView sheet, Runnable refit) {
        this.model = model;
        this.sheet = sheet;
        this.refit = refit;
        sheet.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> widthsAtPress = widths());
        sheet.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> keepDraggedWidths());
    }

    /** Makes room for a column's longest number. Unless afresh it only widens, so that the grid stays still. True if it is resized. */
    boolean fit(int index, CellAppearance.Face longest, boolean afresh) {
        SpreadsheetColumn column = sheet.getColumns().get(index);
        double needed = Math.max(NARROWEST_COLUMN, measure(longest.text(), longest.isBold() ? BOLD : PLAIN));
        String title = model.layout().columns().get(index).title();
        double least = afresh
                ? model.chosenWidths().getOrDefault(title, Math.min(WIDEST_LABEL, measure(title)))
                : column.getWidth();
        // Dragging stops at this width.
        column.setMinWidth(needed);
        if (afresh || needed > least) {
            // Dragging changes the width but not the preferred one, and setting that to its old value would do nothing.
            column.setPrefWidth(column.getWidth());
            column.setPrefWidth(Math.max(needed, least));
        }
        return afresh || needed > least;
    }

    /** The width of the rows' headings. */
    double ofHeadings(String corner, List<String> rows) {
        return Math.min(
                WIDEST_LABEL,
                Math.max(
                        measure(corner),
                        rows.stream().mapToDouble(this::measure).max().orElse(NARROWEST_COLUMN)));
    }

    /** Widens the selected columns by so many pixels, or narrows them, but never so far as to cut a number. */
    void widen(double pixels) {
        model.selection().get().cells().stream()
                .map(Position::column)
                .distinct()
                .forEach(column -> model.chosenWidths()
                        .put(
                                model.layout().columns().get(column).title(),
                                sheet.getColumns().get(column).getWidth() + pixels));
        refit.run();
    }

    /** Makes every column as wide as its heading and its numbers. */
    void fitColumns() {
        model.chosenWidths().clear();
        refit.run();
    }

    private List<Double> widths() {
        return sheet.getColumns().stream().map(SpreadsheetColumn::getWidth).toList();
    }

    private void keepDraggedWidths() {
        List<Double> widths = widths();
        if (widths.size() == widthsAtPress.size() && !widths.equals(widthsAtPress)) {
            IntStream.range(0, widths.size())
                    .filter(c -> !widths.get(c).equals(widthsAtPress.get(c)))
                    .forEach(c -> model.chosenWidths()
                            .put(model.layout().columns().get(c).title(), widths.get(c)));
            refit.run();
        }
    }

    private double measure(String text) {
        return measure(text, PLAIN);
    }

    private double measure(String text, Font font) {

        return Math.ceil(CellWidths.measure(text, font) + CELL_PADDING);
    }
}
