package org.graunt.ui.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableRow;
import javafx.scene.input.MouseEvent;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import org.controlsfx.control.spreadsheet.GridBase;
import org.controlsfx.control.spreadsheet.SpreadsheetCell;
import org.controlsfx.control.spreadsheet.SpreadsheetCellType;
import org.controlsfx.control.spreadsheet.SpreadsheetColumn;
import org.controlsfx.control.spreadsheet.SpreadsheetView;
import org.graunt.study.grid.Line;
import org.graunt.study.grid.MatrixLayout;
import org.graunt.study.grid.MatrixLayout.Position;
import org.graunt.study.grid.Spot;
import org.graunt.ui.controls.Parts;
import org.jspecify.annotations.Nullable;

/**
 * Draws the matrix in a SpreadsheetView, whose cells are updated in place. The view only displays and selects: its own
 * editor loses the first key and its clipboard is private, so {@link MatrixPane} does the typing.
 */
final class MatrixView {
    private static final double ROW_HEIGHT = 24;
    private static final double CELL_PADDING = 15;
    private static final double NARROWEST_COLUMN = 58;
    private static final double WIDEST_LABEL = 190;

    private static final Font PLAIN = Font.font(12);
    private static final Font BOLD = Font.font(PLAIN.getFamily(), FontWeight.BOLD, 12);
    private static final String ACTIVE = "active";

    private final GridModel model;
    private final SpreadsheetView sheet = new SpreadsheetView(new GridBase(0, 0)) {
        /** Every column that is ever made listens to this and never lets go, so each gets a copy of its own. */
        @Override
        public ReadOnlyBooleanProperty fixingColumnsAllowedProperty() {
            return new SimpleBooleanProperty(isFixingColumnsAllowed());
        }
    };
    private final Label corner = Parts.label("", "corner-label");
    private final Text ruler = new Text();
    private List<String> headings = List.of();

    /** The widths that she has given to columns, by heading, so that they last from slice to slice. */
    private final Map<String, Double> chosenWidths = new HashMap<>();

    private @Nullable MatrixLayout shown;
    private @Nullable SpreadsheetCell activeCell;

    /** Whether the columns have changed since the sheet was last scrolled, so that it must be laid out first. */
    private boolean resized = true;

    private boolean selecting;
    private List<Double> widthsAtPress = List.of();
    private List<Spot> spots = List.of();

    MatrixView(GridModel model) {
        this.model = model;
        corner.setManaged(false);
        corner.setMouseTransparent(true);
        sheet.setId("matrix");
        sheet.setAccessibleText("The matrix");
        sheet.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> widthsAtPress = widths());
        sheet.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> keepDraggedWidths());
        sheet.setEditable(false);
        sheet.setContextMenu(null);
        sheet.setFixingRowsAllowed(true);
        sheet.setFixingColumnsAllowed(true);
        InvalidationListener selected = unused -> {
            if (!selecting) {
                reportSelection(model.selection().get().active());
            }
        };
        sheet.getSelectionModel().getSelectedCells().addListener(selected);
        model.onPoint(this::select);
        model.onChange(() -> update(false));
    }

    SpreadsheetView node() {
        return sheet;
    }

    /** Says which way "from" and "to" run, where the two headers meet. */
    Label corner() {
        return corner;
    }

    /** Selects one cell and brings it into view. */
    void select(Position position) {
        select(position, position);
    }

    /** Selects the block from an active cell to a far corner, and brings that corner into view. */
    void select(Position active, Position far) {
        List<SpreadsheetColumn> columns = sheet.getColumns();
        selecting = true;
        sheet.getSelectionModel().clearAndSelect(active.row(), columns.get(active.column()));
        if (!far.equals(active)) {
            sheet.getSelectionModel()
                    .selectRange(
                            Math.min(active.row(), far.row()),
                            columns.get(Math.min(active.column(), far.column())),
                            Math.max(active.row(), far.row()),
                            columns.get(Math.max(active.column(), far.column())));
        }
        sheet.getSelectionModel().focus(active.row(), columns.get(active.column()));
        selecting = false;
        reportSelection(Optional.of(active));
        scrollTo(far);
    }

    /** Widens the selected columns by so many pixels, or narrows them, but never so far as to cut a number. */
    void widen(double pixels) {
        model.selection().get().cells().stream()
                .map(Position::column)
                .distinct()
                .forEach(column -> chosenWidths.put(
                        model.layout().columns().get(column).title(),
                        sheet.getColumns().get(column).getWidth() + pixels));
        update(true);
    }

    /** Makes every column as wide as its heading and its numbers. */
    void fitColumns() {
        chosenWidths.clear();
        update(true);
    }

    private List<Double> widths() {
        return sheet.getColumns().stream().map(SpreadsheetColumn::getWidth).toList();
    }

    private void keepDraggedWidths() {
        List<Double> widths = widths();
        if (widths.size() == widthsAtPress.size() && !widths.equals(widthsAtPress)) {
            IntStream.range(0, widths.size())
                    .filter(c -> !widths.get(c).equals(widthsAtPress.get(c)))
                    .forEach(c ->
                            chosenWidths.put(model.layout().columns().get(c).title(), widths.get(c)));
            update(true);
        }
    }

    int rowsInView() {
        return Math.max(
                1,
                (int) (sheet.getHeight() / ROW_HEIGHT)
                        - 2
                        - model.layout().frozen(model.layout().rows()));
    }

    /** Scrolls no further than it takes to show a cell clear of the frozen rows and columns. */
    void scrollTo(Position position) {
        if (resized) {
            sheet.applyCss();
            sheet.layout();
        }
        Node viewport = sheet.lookup(".clipped-container");
        if (viewport == null) {
            return;
        }
        resized = false;
        double across = sheet.getHBarValue();
        double down = sheet.getVBarValue();
        Bounds view = viewport.getLayoutBounds();
        MatrixLayout layout = model.layout();
        int frozenColumns = layout.frozen(layout.columns());
        if (position.column() >= frozenColumns) {
            double left = widthOf(position.column()) - widthOf(frozenColumns);
            double right = widthOf(position.column() + 1) - view.getWidth();
            double least = Math.min(left, Math.max(right, sheet.getHBarValue()));
            // Stopping between two columns would hide the leading digits of one behind the frozen ones.
            sheet.setHBarValue(IntStream.rangeClosed(frozenColumns, position.column())
                    .mapToDouble(first -> widthOf(first) - widthOf(frozenColumns))
                    .filter(offset -> offset >= least - 1)
                    .findFirst()
                    .orElse(left));
        }
        int frozenRows = layout.frozen(layout.rows());
        double hidden = layout.rows().size() * ROW_HEIGHT - view.getHeight();
        if (position.row() >= frozenRows && hidden > 0) {
            double top = (position.row() - frozenRows) * ROW_HEIGHT;
            double bottom = (position.row() + 1) * ROW_HEIGHT - view.getHeight();
            sheet.setVBarValue(Math.max(0, Math.min(top, Math.max(bottom, sheet.getVBarValue() * hidden))) / hidden);
        }
        if (sheet.getHBarValue() != across || sheet.getVBarValue() != down) {
            sheet.layout();
        }
    }

    /** Where a cell is in the scene, if it is drawn. */
    Optional<Bounds> boundsOf(Position position) {
        return sheet.lookupAll(".spreadsheet-cell").stream()
                .filter(node -> node instanceof TableCell<?, ?> cell
                        && cell.getIndex() == position.row()
                        && cell.getTableView().getColumns().indexOf(cell.getTableColumn()) == position.column()
                        && cell.getParent().isVisible())
                .map(node -> node.localToScene(node.getLayoutBounds()))
                .findFirst();
    }

    /** The width of the first so many columns. */
    private double widthOf(int columns) {
        return sheet.getColumns().stream()
                .limit(columns)
                .mapToDouble(SpreadsheetColumn::getWidth)
                .sum();
    }

    private void reportSelection(Optional<Position> wanted) {
        List<Position> cells = new ArrayList<>();
        for (TablePosition<?, ?> cell : sheet.getSelectionModel().getSelectedCells()) {
            if (cell.getRow() >= 0 && cell.getColumn() >= 0) {
                cells.add(new Position(cell.getRow(), cell.getColumn()));
            }
        }
        // As in a spreadsheet, the active cell stays where it is while the selection grows around it.
        Optional<Position> active =
                wanted.filter(cells::contains).or(() -> cells.stream().findFirst());
        model.selection().set(new GridModel.Selection(active, cells));
        if (activeCell != null) {
            activeCell.getStyleClass().remove(ACTIVE);
        }
        activeCell = active.filter(at -> at.row() < sheet.getGrid().getRowCount()
                        && at.column() < sheet.getGrid().getColumnCount())
                .map(at -> sheet.getGrid().getRows().get(at.row()).get(at.column()))
                .orElse(null);
        if (activeCell != null) {
            activeCell.getStyleClass().add(ACTIVE);
            // Either the sheet or the table within it has the keyboard, and so is what a screen reader reads.
            String spoken = "The matrix, row "
                    + sheet.getGrid().getRowHeaders().get(activeCell.getRow()).strip() + ", column "
                    + sheet.getGrid()
                            .getColumnHeaders()
                            .get(activeCell.getColumn())
                            .strip();
            sheet.setAccessibleText(spoken);
            sheet.getChildrenUnmodifiable().forEach(table -> table.setAccessibleText(spoken));
        }
    }

    private void update(boolean refit) {
        MatrixLayout layout = model.layout();
        boolean rebuilt = false;
        Optional<Position> active = model.selection().get().active();
        if (layout != shown) {
            shown = layout;
            spots = layout.positions().map(layout::spot).toList();
            rebuilt = rebuildIfNeeded(layout);
        }
        Faces faces = model.faces();
        int width = layout.columns().size();
        Faces.Face[] longest = new Faces.Face[width];
        for (int i = 0; i < spots.size(); i++) {
            Faces.Face face = faces.of(spots.get(i), model.view().get());
            paint(
                    sheet.getGrid().getRows().get(i / width).get(i % width),
                    face,
                    layout,
                    new Position(i / width, i % width));
            if (i < width || face.breadth() > longest[i % width].breadth()) {
                longest[i % width] = face;
            }
        }
        for (int c = 0; c < width && !spots.isEmpty(); c++) {
            SpreadsheetColumn column = sheet.getColumns().get(c);
            double needed = Math.max(NARROWEST_COLUMN, measure(longest[c].text(), longest[c].isBold() ? BOLD : PLAIN));
            // Columns only widen, so that a number is never cut short and the grid stays still.
            String title = layout.columns().get(c).title();
            double least = rebuilt || refit
                    ? chosenWidths.getOrDefault(title, Math.min(WIDEST_LABEL, measure(title)))
                    : column.getWidth();
            if (rebuilt || refit || needed > least) {
                column.setPrefWidth(Math.max(needed, least));
                resized = true;
            }
        }
        if (rebuilt) {
            active.filter(model::isInLayout)
                    .or(() -> layout.positions()
                            .filter(p -> layout.rows().get(p.row()).isInBody()
                                    && model.figureAt(p).isPresent())
                            .findFirst())
                    .ifPresent(this::select);
        }
    }

    private double measure(String text) {
        return measure(text, PLAIN);
    }

    private double measure(String text, Font font) {
        ruler.setFont(font);
        ruler.setText(text);
        return Math.ceil(ruler.getLayoutBounds().getWidth() + CELL_PADDING);
    }

    private void paint(SpreadsheetCell cell, Faces.Face face, MatrixLayout layout, Position position) {
        if (!face.text().equals(cell.getItem())) {
            cell.setItem(face.text());
        }
        Set<String> styles = new HashSet<>(face.styles());
        styles.add("spreadsheet-cell");
        if (cell == activeCell) {
            styles.add(ACTIVE);
        }
        if (isLastOfEdge(layout.rows(), position.row())) {
            styles.add("edge-row");
        }
        if (isLastOfEdge(layout.columns(), position.column())) {
            styles.add("edge-column");
        }
        if (!cell.getStyleClass().equals(styles)) {
            cell.getStyleClass().retainAll(styles);
            cell.getStyleClass().addAll(styles);
        }
        if (face.several() != cell.isCornerActivated(SpreadsheetCell.CornerPosition.TOP_LEFT)) {
            if (face.several()) {
                cell.activateCorner(SpreadsheetCell.CornerPosition.TOP_LEFT);
            } else {
                cell.deactivateCorner(SpreadsheetCell.CornerPosition.TOP_LEFT);
            }
        }
    }

    private static boolean isLastOfEdge(List<Line> lines, int index) {
        return !lines.get(index).isInBody()
                && index + 1 < lines.size()
                && lines.get(index + 1).isInBody();
    }

    /** Makes a new grid only if the headings differ, so that an edit keeps the scrolling and the selection. */
    private boolean rebuildIfNeeded(MatrixLayout layout) {
        List<String> rows = layout.rows().stream().map(Line::title).toList();
        List<String> columns = layout.columns().stream().map(Line::title).toList();
        List<String> all = new ArrayList<>(rows);
        all.add("");
        all.addAll(columns);
        if (all.equals(headings)) {
            return false;
        }
        headings = all;
        GridBase grid = new GridBase(rows.size(), columns.size());
        grid.setRowHeightCallback(unused -> ROW_HEIGHT);
        grid.getRowHeaders().setAll(rows);
        grid.getColumnHeaders().setAll(columns);
        List<ObservableList<SpreadsheetCell>> cells = new ArrayList<>();
        for (int r = 0; r < rows.size(); r++) {
            ObservableList<SpreadsheetCell> row = FXCollections.observableArrayList();
            for (int c = 0; c < columns.size(); c++) {
                row.add(SpreadsheetCellType.STRING.createCell(r, c, 1, 1, ""));
            }
            cells.add(row);
        }
        grid.setRows(cells);
        sheet.getSelectionModel().clearSelection();
        sheet.getFixedRows().clear();
        sheet.getFixedColumns().clear();
        sheet.setGrid(grid);
        corner.setText(
                !layout.isMatrix() ? "" : layout.isFlipped() ? "To \u2193  From \u2192" : "From \u2193  To \u2192");
        sheet.setRowHeaderWidth(Math.min(
                WIDEST_LABEL,
                Math.max(
                        measure(corner.getText()),
                        rows.stream().mapToDouble(this::measure).max().orElse(NARROWEST_COLUMN))));
        corner.resizeRelocate(1, 1, sheet.getRowHeaderWidth() - 1, ROW_HEIGHT - 2);
        sheet.setFixingRowsAllowed(true);
        IntStream.range(0, layout.frozen(layout.rows())).forEach(sheet.getFixedRows()::add);

        sheet.getColumns().stream().limit(layout.frozen(layout.columns())).forEach(column -> column.setFixed(true));
        // While rows can be frozen, the sheet makes a new menu for each of them whenever it is laid out.
        sheet.setFixingRowsAllowed(false);
        refillEmptyRows();
        return true;
    }

    /** The sheet throws if it lays out a row that was past the end of the last grid, and has not been filled since. */
    private void refillEmptyRows() {
        for (Node node : sheet.lookupAll(".table-row-cell")) {
            if (node instanceof TableRow<?> row && row.getItem() == null && row.getIndex() >= 0) {
                row.updateIndex(row.getIndex());
            }
        }
    }
}
