package org.graunt.ui.controls;

import javafx.scene.control.TablePosition;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Gives an editable list the keys of a spreadsheet. */
final class SheetKeys {
    private SheetKeys() {}

    /** Typing replaces the selected cell, Enter moves down, and Delete clears. */
    static void install(FigureList list, CellActions actions) {
        list.addEventFilter(KeyEvent.KEY_TYPED, event -> typeOver(list, event));
        list.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && list.getEditingCell() != null) {
                TablePosition<Integer, ?> cell = list.getEditingCell();
                list.finishEditing();
                list.getSelectionModel()
                        .clearAndSelect(
                                Math.min(cell.getRow() + 1, list.getItems().size() - 1), cell.getTableColumn());
                event.consume();
            } else if (event.getCode() == KeyCode.DELETE && list.getEditingCell() == null) {
                actions.clear();
                event.consume();
            }
        });
    }

    /** As in a spreadsheet, a character replaces the selected cell and starts its edit. */
    private static void typeOver(FigureList list, KeyEvent event) {
        TablePosition<?, ?> cell = list.getFocusModel().getFocusedCell();
        boolean printable = !event.isShortcutDown()
                && !event.getCharacter().isEmpty()
                && event.getCharacter().chars().noneMatch(Character::isISOControl);
        if (!printable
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
