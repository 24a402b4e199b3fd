package org.graunt.ui.grid;

import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.graunt.account.cells.Address;
import org.graunt.study.grid.MatrixLayout.Position;
import org.graunt.study.grid.Spot;
import org.graunt.ui.controls.LineField;
import org.graunt.ui.model.Workspace;
import org.jspecify.annotations.Nullable;

/** The one text field that is laid over the cell of the matrix that is being edited. */
final class CellEditor {
    private static final PseudoClass REFUSED = PseudoClass.getPseudoClass("refused");
    private static final double NARROWEST_EDITOR = 96;
    private static final double FONT_SIZE = 12;

    private final GridModel model;
    private final MatrixView view;
    private final SelectionKeys keys;
    private final LineField editor = new LineField();
    private double zoom = 1;
    private @Nullable Edit edit;

    /**
     * An entry that is being typed.
     *
     * @param replacing whether it began by typing over the cell, so that the arrow keys finish it
     */
    private record Edit(Address address, List<Address> selected, boolean replacing) {}

    CellEditor(GridModel model, MatrixView view, SelectionKeys keys, Blocks blocks) {
        this.model = model;
        this.view = view;
        this.keys = keys;
        editor.setId("cell-editor");
        editor.onBlockPasted(() -> {
            close();
            model.selection().get().active().ifPresent(model::point);
            blocks.paste();
        });
        editor.setManaged(false);
        editor.setVisible(false);
        editor.setAccessibleText("The entry for the active cell");
        editor.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        editor.textProperty().subscribe(() -> editor.pseudoClassStateChanged(REFUSED, false));
        editor.focusWithinProperty().subscribe(unused -> {
            // Switching to another program keeps the entry open, as in a spreadsheet.
            if (editor.getScene() != null && editor.getScene().getFocusOwner() != editor && !finish()) {
                close();
            }
        });
    }

    Node node() {
        return editor;
    }

    boolean isOpen() {
        return edit != null;
    }

    /** Enters whatever is being typed. False if that is refused, and the entry stays open. */
    boolean finish() {
        return commit(false);
    }

    /** Ends any entry, since its cell is about to move. */
    void zoomTo(double times) {
        if (!finish()) {
            close();
        }
        zoom = times;
        editor.setStyle("-fx-font-size: " + FONT_SIZE * zoom + "px;");
    }

    /** Opens the editor with the text that was typed, or else with what the cell holds. */
    void start(Optional<String> typed) {
        Optional<Position> active = model.selection().get().active().filter(model::isInLayout);
        Optional<Address> address = active.flatMap(model::figureAt);
        if (address.isEmpty()) {
            model.workspace()
                    .refuse(
                            model.activeSpot()
                                            .filter(Spot.Discrepancy.class::isInstance)
                                            .isPresent()
                                    ? "A discrepancy follows from the figures of its row or column. Change one of those."
                                    : "No figure stands here. Select a stock or a flow to type in.");
            return;
        }
        if (model.view().get().isResult()) {
            model.view().set(GridMode.RAW);
        }
        Bounds room = editor.getParent().getLayoutBounds();
        view.scrolling().scrollTo(active.get());
        Bounds cell = view.scrolling()
                .boundsOf(active.get())
                .map(editor.getParent()::sceneToLocal)
                .orElse(room);
        double width = Math.max(NARROWEST_EDITOR * zoom, Math.min(cell.getWidth(), room.getWidth() / 2));
        editor.setVisible(true);
        editor.resizeRelocate(
                Math.max(0, cell.getMaxX() - width),
                cell.getMinY() - 1,
                width,
                Math.min(cell.getHeight(), NARROWEST_EDITOR * zoom / 3) + 2);
        editor.setText(typed.orElseGet(() -> model.faces()
                .of(new Spot.Figure(address.get()), model.view().get())
                .exact()));
        editor.requestFocus();
        editor.end();
        edit = new Edit(address.get(), model.selectedFigures(), typed.isPresent());
    }

    private void pressed(KeyEvent event) {
        KeyCode key = event.getCode();
        if (key == KeyCode.ESCAPE) {
            close();
            model.workspace().notice().set(Workspace.Notice.NONE);
        } else if (key == KeyCode.ENTER && event.isShortcutDown()) {
            commit(true);
        } else if (key == KeyCode.ENTER
                || key == KeyCode.TAB
                || (key.isArrowKey() && edit != null && edit.replacing() && !event.isShiftDown())) {
            if (commit(false)) {
                keys.move(event, true);
            }
        } else {
            return;
        }
        event.consume();
    }

    private boolean commit(boolean toSelection) {
        Edit open = edit;
        if (open == null) {
            return true;
        }
        // An edit may rebuild the grid and move the focus, which must not enter the text a second time.
        edit = null;
        if (model.type(toSelection ? open.selected() : List.of(open.address()), editor.getText())) {
            close();
            return true;
        }
        edit = open;
        editor.selectAll();
        editor.pseudoClassStateChanged(REFUSED, true);
        return false;
    }

    private void close() {
        edit = null;
        if (editor.getScene() != null && editor.getScene().getFocusOwner() == editor) {
            view.node().requestFocus();
        }
        editor.setVisible(false);
    }
}
