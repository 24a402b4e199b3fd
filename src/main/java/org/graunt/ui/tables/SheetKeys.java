package org.graunt.ui.tables;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.graunt.study.grid.MatrixLayout.Position;
import org.graunt.ui.controls.LineField;

/** Gives an editable list the keys of a spreadsheet. */
final class SheetKeys {
    private SheetKeys() {}

    /** Typing replaces the selected cell, Tab and Enter move on, and Delete clears. */
    static void install(FigureList list, CellActions actions) {
        EntryOrder order = new EntryOrder();
        list.addEventFilter(KeyEvent.KEY_TYPED, event -> typeOver(list, event));
        list.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> order.endRun());
        list.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            boolean editing = list.getEditingCell() != null;
            KeyCode key = event.getCode();
            if ((key == KeyCode.TAB && !event.isControlDown())
                    || (key == KeyCode.ENTER && (editing || order.isInRun()))) {
                moveOn(list, order, event);
            } else if (key == KeyCode.DELETE && !editing) {
                actions.clear();
                event.consume();
            } else if (key.isNavigationKey() && !editing) {
                order.endRun();
            }
        });
    }

    /** Past either end, Tab leaves the list. */
    private static void moveOn(FigureList list, EntryOrder order, KeyEvent event) {
        boolean editing = list.getEditingCell() != null;
        TablePosition<?, ?> cell =
                editing ? list.getEditingCell() : list.getFocusModel().getFocusedCell();
        Position from = new Position(cell.getRow(), cell.getColumn());
        if (from.row() < 0 || from.column() < 0) {
            return;
        }
        list.finishEditing();
        int rows = list.getItems().size();
        List<TableColumn<Integer, ?>> columns = list.getColumns();
        Optional<Position> next = event.getCode() == KeyCode.ENTER
                ? Optional.of(order.enter(from, event.isShiftDown(), rows, editing))
                : order.tab(
                        from,
                        event.isShiftDown(),
                        rows,
                        columns.size(),
                        c -> columns.get(c).isEditable());
        next.filter(to -> to.column() < columns.size()).ifPresent(to -> {
            list.getSelectionModel().clearAndSelect(to.row(), columns.get(to.column()));
            if (!isInView(columns.get(to.column()), list)) {
                list.scrollToColumnIndex(to.column());
            }
            event.consume();
        });
    }

    private static boolean isInView(TableColumn<?, ?> column, FigureList list) {
        Node heading = column.getStyleableNode();
        if (heading == null) {
            return false;
        }
        Bounds at = list.sceneToLocal(heading.localToScene(heading.getLayoutBounds()));
        return at.getMinX() >= 0 && at.getMaxX() <= list.getWidth();
    }

    /** As in a spreadsheet, a character replaces the selected cell and starts its edit. */
    private static void typeOver(FigureList list, KeyEvent event) {
        TablePosition<?, ?> cell = list.getFocusModel().getFocusedCell();
        if (!LineField.types(event)
                || list.getEditingCell() != null
                || cell.getRow() < 0
                || cell.getColumn() < 0
                || !cell.getTableColumn().isEditable()) {
            return;
        }
        if (!edit(list, cell)) {
            // A cell that is out of view has no editor.
            list.edit(-1, null);
            list.scrollTo(cell.getRow());
            list.layout();
            edit(list, cell);
        }
        if (list.getScene().getFocusOwner() instanceof TextField input) {
            // Until it has a skin, the editor would drop the next character.
            input.applyCss();
            input.setText(event.getCharacter());
            input.end();
        }
        event.consume();
    }

    private static boolean edit(FigureList list, TablePosition<?, ?> cell) {
        list.edit(cell.getRow(), list.getColumns().get(cell.getColumn()));
        return list.getScene().getFocusOwner() instanceof TextField;
    }
}
