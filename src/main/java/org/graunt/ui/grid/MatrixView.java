package org.graunt.ui.grid;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableRow;
import org.controlsfx.control.spreadsheet.GridBase;
import org.controlsfx.control.spreadsheet.SpreadsheetCell;
import org.controlsfx.control.spreadsheet.SpreadsheetCellType;
import org.controlsfx.control.spreadsheet.SpreadsheetColumn;
import org.controlsfx.control.spreadsheet.SpreadsheetView;
import org.graunt.study.grid.MatrixLayout;
import org.graunt.study.grid.MatrixLayout.Position;
import org.graunt.study.grid.MatrixLine;
import org.graunt.study.grid.Spot;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.tables.WholeNumberSkin;
import org.jspecify.annotations.Nullable;

/**
 * Draws the matrix in a SpreadsheetView, whose cells are updated in place. The view only displays and selects: its own
 * editor loses the first key and its clipboard is private, so {@link MatrixPane} does the typing.
 */
final class MatrixView {
    static final double ROW_HEIGHT = 24;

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
    private final MatrixScrolling scrolling;
    private final ColumnWidths widths;
    private List<String> headings = List.of();

    private @Nullable MatrixLayout shown;
    private @Nullable SpreadsheetCell activeCell;

    private boolean selecting;

    private List<Spot> spots = List.of();

    MatrixView(GridModel model) {
        this.model = model;
        scrolling = new MatrixScrolling(model, sheet);
        widths = new ColumnWidths(model, sheet, this::refit);
        corner.setManaged(false);
        corner.setMouseTransparent(true);
        sheet.setId("matrix");
        sheet.setAccessibleText("The matrix");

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
        scrolling.scrollTo(far);
    }

    MatrixScrolling scrolling() {
        return scrolling;
    }

    ColumnWidths widths() {
        return widths;
    }

    /** Sizes every column afresh. */
    void refit() {
        update(true);
    }

    int rowsInView() {
        return Math.max(
                1,
                (int) (sheet.getHeight() / ROW_HEIGHT)
                        - 2
                        - model.layout().frozen(model.layout().rows()));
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
        CellAppearance faces = model.faces();
        int width = layout.columns().size();
        CellAppearance.Face[] longest = new CellAppearance.Face[width];
        for (int i = 0; i < spots.size(); i++) {
            CellAppearance.Face face = faces.of(spots.get(i), model.view().get());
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
            if (widths.fit(c, longest[c], rebuilt || refit)) {
                scrolling.noteResizing();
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

    private void paint(SpreadsheetCell cell, CellAppearance.Face face, MatrixLayout layout, Position position) {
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

    private static boolean isLastOfEdge(List<MatrixLine> lines, int index) {
        return !lines.get(index).isInBody()
                && index + 1 < lines.size()
                && lines.get(index + 1).isInBody();
    }

    /** Makes a new grid only if the headings differ, so that an edit keeps the scrolling and the selection. */
    private boolean rebuildIfNeeded(MatrixLayout layout) {
        List<String> rows = layout.rows().stream().map(MatrixLine::title).toList();
        List<String> columns = layout.columns().stream().map(MatrixLine::title).toList();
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
        sheet.setRowHeaderWidth(widths.ofHeadings(corner.getText(), rows));
        corner.resizeRelocate(1, 1, sheet.getRowHeaderWidth() - 1, ROW_HEIGHT - 2);
        sheet.setFixingRowsAllowed(true);
        IntStream.range(0, layout.frozen(layout.rows())).forEach(sheet.getFixedRows()::add);

        sheet.getColumns().stream().limit(layout.frozen(layout.columns())).forEach(column -> column.setFixed(true));
        WholeNumberSkin.noteFrozenColumns(sheet, layout.frozen(layout.columns()));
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
