package org.graunt.ui.tables;

import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.TableCellSkin;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.text.Text;

/**
 * Shows a number whole or not at all. A column that is too narrow for it is widened, and cannot be dragged narrower again.
 * A number that is scrolled partly out of view is hidden. The style sheet gives this skin to the cells of every table.
 */
public final class WholeNumberSkin<S, T> extends TableCellSkin<S, T> {
    /** A number with any marks and signs, such as "! +1,200", "(0.5%)" or "1.2E-9". */
    private static final Pattern NUMBER = Pattern.compile("[^\\p{L}\\d]{0,4}\\d[\\P{L}Ee]{0,40}");

    private static final Object FROZEN_COLUMNS = new Object();

    private boolean holdsNumber;

    public WholeNumberSkin(TableCell<S, T> cell) {
        super(cell);
        registerChangeListener(cell.localToSceneTransformProperty(), unused -> hideIfPartlyOutOfView());
        if (cell.getTableView() != null) {
            registerChangeListener(cell.getTableView().widthProperty(), unused -> cell.requestLayout());
        }
    }

    /** Says how many of a table's first columns stay in view, so that the others scroll beneath them. */
    public static void noteFrozenColumns(Node table, int columns) {
        table.getProperties().put(FROZEN_COLUMNS, columns);
    }

    @Override
    protected void layoutChildren(double x, double y, double width, double height) {
        super.layoutChildren(x, y, width, height);
        TableCell<S, T> cell = getSkinnable();
        holdsNumber = cell.getTableColumn() != null
                && cell.getText() != null
                && NUMBER.matcher(cell.getText()).matches();
        if (holdsNumber) {

            double padding = cell.getWidth()
                    - width
                    + cell.getLabelPadding().getLeft()
                    + cell.getLabelPadding().getRight();
            widen(cell.getTableColumn(), Math.ceil(CellWidths.measure(cell.getText(), cell.getFont()) + padding) + 1);
        }
        hideIfPartlyOutOfView();
    }

    private static void widen(TableColumn<?, ?> column, double needed) {
        if (needed > column.getWidth() && needed > column.getMinWidth()) {
            // Rows miss a width that changes while they are laid out.
            Platform.runLater(() -> column.setMinWidth(Math.max(needed, column.getMinWidth())));
        }
    }

    private void hideIfPartlyOutOfView() {
        for (Node child : getChildren()) {
            if (child instanceof Text text) {
                text.setOpacity(holdsNumber && isPartlyOutOfView(text) ? 0 : 1);
            }
        }
    }

    private boolean isPartlyOutOfView(Text number) {
        VirtualFlow<?> rows = null;
        int frozen = 0;
        for (Node above = getSkinnable(); above != null; above = above.getParent()) {
            if (rows == null && above instanceof VirtualFlow<?> flow) {
                rows = flow;
            } else if (above.hasProperties() && above.getProperties().get(FROZEN_COLUMNS) instanceof Integer columns) {
                frozen = columns;
            }
        }
        TableView<S> table = getSkinnable().getTableView();
        if (rows == null || table == null) {
            return false;
        }
        double left = table.getColumns().indexOf(getSkinnable().getTableColumn()) < frozen
                ? 0
                : table.getColumns().stream()
                        .limit(frozen)
                        .mapToDouble(TableColumn::getWidth)
                        .sum();
        double right = rows.getChildrenUnmodifiable().stream()
                .filter(part -> part.getStyleClass().contains("clipped-container"))
                .mapToDouble(viewport -> viewport.getLayoutBounds().getWidth())
                .findFirst()
                .orElse(rows.getWidth());
        Bounds at = rows.sceneToLocal(number.localToScene(number.getLayoutBounds()));
        return at != null && at.getWidth() < right - left && (at.getMinX() < left - 1 || at.getMaxX() > right + 1);
    }
}
