package org.graunt.ui.tables;

import java.util.function.BiConsumer;
import javafx.scene.control.TableCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.graunt.ui.controls.LineField;
import org.jspecify.annotations.Nullable;

/** A cell of a list of figures. Unlike JavaFX's own, it keeps what was typed when the user clicks elsewhere. */
final class EditableCell extends TableCell<Integer, String> {
    private final BiConsumer<Integer, String> entered;
    private final LineField input = new LineField();
    private int editedRow = -1;
    private String opened = "";

    /** Reports the row of the figures and its new text. A block that is pasted into the cell ends the entry, and goes to the list. */
    EditableCell(BiConsumer<Integer, String> entered, Runnable pasteBlock) {
        this.entered = entered;
        input.onBlockPasted(() -> {
            editedRow = -1;
            getTableView().requestFocus();
            getTableView().getSelectionModel().clearAndSelect(getIndex(), getTableColumn());
            pasteBlock.run();
        });
        input.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE || event.getCode() == KeyCode.ENTER) {
                editedRow = event.getCode() == KeyCode.ESCAPE ? -1 : editedRow;
                getTableView().requestFocus();
                event.consume();
            }
        });
        input.focusedProperty().subscribe((was, is) -> {
            if (!is) {
                cancelEdit();
            }
        });
    }

    @Override
    public void startEdit() {
        super.startEdit();
        if (isEditing()) {
            editedRow = getTableRow().getItem();
            input.setText(getItem());
            opened = input.getText();
            setText(null);
            setGraphic(input);
            input.requestFocus();
            input.selectAll();
        }
    }

    /** JavaFX cancels an edit whenever it ends without its own commit, so this is where the text is entered. */
    @Override
    public void cancelEdit() {
        int row = editedRow;
        editedRow = -1;
        super.cancelEdit();
        setGraphic(null);
        setText(getItem());
        if (row >= 0 && !input.getText().equals(opened)) {
            entered.accept(row, input.getText());
        }
    }

    @Override
    protected void updateItem(@Nullable String text, boolean empty) {
        super.updateItem(text, empty);
        if (!isEditing()) {
            setText(empty ? null : text);
        }
    }
}
