package org.graunt.ui.grid;

import java.util.Optional;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.TableCell;
import org.controlsfx.control.spreadsheet.SpreadsheetColumn;
import org.controlsfx.control.spreadsheet.SpreadsheetView;
import org.graunt.study.grid.MatrixLayout;
import org.graunt.study.grid.MatrixLayout.Position;

/** Brings cells of the matrix into view, and says where they are. */
final class MatrixScrolling {
    private final GridModel model;
    private final SpreadsheetView sheet;

    /** Whether the columns have changed since the sheet was last scrolled, so that it must be laid out first. */
    private boolean resized = true;

    MatrixScrolling(GridModel model, SpreadsheetView sheet) {
        this.model = model;
        this.sheet = sheet;
    }

    void noteResizing() {
        resized = true;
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
        double hidden = layout.rows().size() * MatrixView.ROW_HEIGHT - view.getHeight();
        if (position.row() >= frozenRows && hidden > 0) {
            double top = (position.row() - frozenRows) * MatrixView.ROW_HEIGHT;
            double bottom = (position.row() + 1) * MatrixView.ROW_HEIGHT - view.getHeight();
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
}
