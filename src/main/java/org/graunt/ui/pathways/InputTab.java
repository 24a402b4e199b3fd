package org.graunt.ui.pathways;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Tab;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.graunt.table.FigureTable;
import org.graunt.ui.controls.FigureList;
import org.graunt.ui.controls.Parts;

/** A tab in which something is entered: a line of guidance, some buttons, and a list whose cells can be typed over. */
abstract class InputTab extends Tab {
    final OptionEdits edits;
    final FigureList list = new FigureList(Optional.of(this::enter));
    final HBox buttons = Parts.bar("tool-row");

    InputTab(OptionEdits edits, String title, String guidance) {
        super(title);
        this.edits = edits;
        list.setId("input-" + title.toLowerCase(Locale.ROOT).replace(' ', '-'));
        list.setPlaceholder(Parts.label("None yet", "placeholder-text"));
        BorderPane pane = new BorderPane(list);
        pane.setTop(new VBox(Parts.paragraph(guidance + " Select a cell and type.", "guidance"), buttons));
        setContent(pane);
        list.addEventFilter(KeyEvent.KEY_TYPED, this::typeOver);
        list.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && list.getEditingCell() != null) {
                TablePosition<Integer, ?> cell = list.getEditingCell();
                list.finishEditing();
                list.getSelectionModel()
                        .clearAndSelect(
                                Math.min(cell.getRow() + 1, list.getItems().size() - 1), cell.getTableColumn());
                event.consume();
            }
        });
    }

    /** As in a spreadsheet, a character replaces the selected cell and starts its edit. */
    private void typeOver(KeyEvent event) {
        TablePosition<?, ?> cell = list.getFocusModel().getFocusedCell();
        boolean printable = !event.isShortcutDown()
                && !event.getCharacter().isEmpty()
                && event.getCharacter().chars().noneMatch(Character::isISOControl);
        if (!printable || list.getEditingCell() != null || cell.getRow() < 0 || cell.getColumn() < 0) {
            return;
        }
        if (!edit(cell)) {
            // A cell that is out of view has no editor.
            list.edit(-1, null);
            list.scrollTo(cell.getRow());
            list.layout();
            edit(cell);
        }
        if (list.getScene().getFocusOwner() instanceof TextField input) {
            // Until it has a skin, the editor would drop the next character.
            input.applyCss();
            input.setText(event.getCharacter());
            input.end();
        }
        event.consume();
    }

    private boolean edit(TablePosition<?, ?> cell) {
        list.edit(cell.getRow(), list.getColumns().get(cell.getColumn()));
        return list.getScene().getFocusOwner() instanceof TextField;
    }

    /** Shows what the study now holds. */
    abstract void update();

    /** Takes text that was typed into a row of the list. */
    abstract void enter(int row, String column, String text);

    final void copy() {
        list.copy();
    }

    final Button addButton(String text, String purpose, Runnable action) {
        Button button = Parts.button(text, purpose, action, "small");
        buttons.getChildren().add(button);
        return button;
    }

    /** Shows rows of text. */
    final void show(List<String> columns, List<List<String>> rows) {
        FigureTable.Builder table = FigureTable.builder(columns);
        for (List<String> cells : rows) {
            int row = table.addRow();
            for (int c = 0; c < columns.size(); c++) {
                table.set(row, columns.get(c), cells.get(c));
            }
        }
        FigureTable built = table.build();
        if (list.getItems().isEmpty()) {
            // Columns are sized when they change, so those of an empty list are made afresh.
            list.show(built, List.of());
        }
        list.show(built, columns);
    }
}
