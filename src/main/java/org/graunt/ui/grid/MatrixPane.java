package org.graunt.ui.grid;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TableCell;
import javafx.scene.control.TextField;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.transform.Scale;
import org.graunt.account.Address;
import org.graunt.study.grid.MatrixLayout.Position;
import org.graunt.study.grid.Spot;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.Staleness;
import org.graunt.ui.model.Display;
import org.graunt.ui.model.Workspace;
import org.jspecify.annotations.Nullable;

/** The matrix, with a spreadsheet's keys. One text field is laid over the cell that is being edited. */
public final class MatrixPane extends StackPane {
    private static final PseudoClass REFUSED = PseudoClass.getPseudoClass("refused");
    private static final double NARROWEST_EDITOR = 96;

    private static final double FONT_SIZE = 12;
    private static final double WIDENING = 20;

    private final GridModel model;
    private final StackPane sheet;
    private final Scale zoom = new Scale();
    private final StringProperty sum = new SimpleStringProperty("");
    private IntConsumer zoomBy = steps -> {};
    private final MatrixView view;
    private final Blocks blocks;
    private final TextField editor = new TextField();
    private @Nullable Edit edit;

    /** The column where a run of Tab keys began, to which Enter returns, or -1. */
    private int tabbedFrom = -1;

    /**
     * An entry that is being typed.
     *
     * @param replacing whether it began by typing over the cell, so that the arrow keys finish it
     */
    private record Edit(Address address, List<Address> selected, boolean replacing) {}

    public MatrixPane(GridModel model) {
        this.model = model;
        view = new MatrixView(model);
        blocks = new Blocks(model);
        editor.setId("cell-editor");
        editor.setManaged(false);
        editor.setVisible(false);
        // Keys are taken above the SpreadsheetView, so that its own editor and clipboard never see them.
        sheet = new StackPane(view.node(), view.corner());
        sheet.setManaged(false);
        sheet.getTransforms().add(zoom);
        getChildren().addAll(sheet, editor);
        getStyleClass().add("matrix-pane");
        setPrefSize(0, 0);
        editor.setAccessibleText("The entry for the active cell");
        model.selection().subscribe(() -> sum.set(SelectionSum.of(model)));
        model.onChange(() -> sum.set(SelectionSum.of(model)));
        setMinSize(0, 0);
        Staleness.show(view.node(), model.workspace().balanced().stale());
        sheet.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        sheet.addEventFilter(KeyEvent.KEY_TYPED, this::typed);
        sheet.addEventFilter(MouseEvent.MOUSE_PRESSED, this::clicked);
        sheet.addEventFilter(ScrollEvent.ANY, event -> {
            if (!finishEditing()) {
                event.consume();
            } else if (event.isShortcutDown()) {
                if (event.getDeltaY() != 0) {
                    zoomBy.accept(event.getDeltaY() > 0 ? 1 : -1);
                }
                event.consume();
            }
        });
        editor.addEventFilter(KeyEvent.KEY_PRESSED, this::pressedInEditor);
        editor.textProperty().subscribe(() -> editor.pseudoClassStateChanged(REFUSED, false));
        editor.focusWithinProperty().subscribe(unused -> {
            // Switching to another program keeps the entry open, as in a spreadsheet.
            if (edit != null && getScene() != null && getScene().getFocusOwner() != editor && !commit(false)) {
                closeEditor();
            }
        });
        addContextMenu();
    }

    /** Takes its zoom and its separators from the View menu, for as long as it is in a window. */
    public void follow(Display display) {
        ObservableValue<Boolean> placed = sceneProperty().isNotNull();
        zoomBy = display::zoomBy;
        display.separators().when(placed).subscribe(model::showSeparators);
        display.zoom().when(placed).subscribe((Number percent) -> {
            if (!finishEditing()) {
                closeEditor();
            }
            zoom.setX(percent.doubleValue() / 100);
            zoom.setY(zoom.getX());
            editor.setStyle("-fx-font-size: " + FONT_SIZE * zoom.getX() + "px;");
            requestLayout();
        });
    }

    @Override
    protected void layoutChildren() {
        sheet.resize(Math.floor(getWidth() / zoom.getX()), Math.floor(getHeight() / zoom.getY()));
    }

    /** The sum, mean and count of the selected cells, or blank. */
    public ObservableValue<String> sum() {
        return sum;
    }

    public void cut() {
        if (blocks.copy()) {
            clear();
        }
    }

    public void fillDown() {
        blocks.fill(true);
    }

    public void fillRight() {
        blocks.fill(false);
    }

    public void selectAll() {
        if (model.isInLayout(new Position(0, 0))) {
            view.select(
                    new Position(0, 0),
                    new Position(
                            model.layout().rows().size() - 1,
                            model.layout().columns().size() - 1));
        }
    }

    public void widenColumns() {
        view.widen(WIDENING);
    }

    public void narrowColumns() {
        view.widen(-WIDENING);
    }

    public void fitColumns() {
        view.fitColumns();
    }

    /** Gives the matrix the keyboard. */
    public void focus() {
        view.node().requestFocus();
    }

    /** Enters whatever is being typed. False if that is refused, and the entry stays open. */
    public boolean finishEditing() {
        return edit == null || commit(false);
    }

    public void copy() {
        blocks.copy();
    }

    public void paste() {
        blocks.paste();
    }

    /** Makes the selected figures unknown, or in the reliability view gives them the default. */
    public void clear() {
        model.enter("Clear", GridModel.toEach(model.selectedFigures(), ""));
    }

    private void addContextMenu() {
        ContextMenu menu = new ContextMenu(
                Parts.item("Cut", this::cut),
                Parts.item("Copy", this::copy),
                Parts.item("Paste", this::paste),
                Parts.item("Clear", this::clear),
                new SeparatorMenuItem(),
                Parts.item("Fill down", this::fillDown),
                Parts.item("Fill right", this::fillRight),
                new SeparatorMenuItem(),
                Parts.item("Fix", model::fix),
                Parts.item("Make impossible", model::makeImpossible),
                new SeparatorMenuItem(),
                Parts.item("More decimals", () -> model.addDecimals(1)),
                Parts.item("Fewer decimals", () -> model.addDecimals(-1)),
                Parts.item("Fit columns", this::fitColumns));
        sheet.addEventFilter(ContextMenuEvent.CONTEXT_MENU_REQUESTED, event -> {
            menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY());
            event.consume();
        });
    }

    /** A refusal fills the status bar, which is wanted again once she has moved on. */
    private void moveOn() {
        if (edit == null && model.workspace().notice().get().refusal()) {
            model.workspace().notice().set(Workspace.Notice.NONE);
        }
    }

    private void clicked(MouseEvent event) {
        moveOn();
        tabbedFrom = -1;
        if (!finishEditing()) {
            event.consume();
        } else if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 2 && isOnCell(event)) {
            startEditing(Optional.empty());
            event.consume();
        }
    }

    private static boolean isOnCell(MouseEvent event) {
        Node node = event.getPickResult().getIntersectedNode();
        while (node != null && !(node instanceof TableCell)) {
            node = node.getParent();
        }
        return node != null;
    }

    private void typed(KeyEvent event) {
        String text = event.getCharacter();
        // AltGr reports as Ctrl and Alt together, and does type.
        boolean shortcut = event.isMetaDown() || (event.isControlDown() != event.isAltDown());
        if (!shortcut && !text.isBlank() && !Character.isISOControl(text.charAt(0))) {
            startEditing(Optional.of(text));
        }
        event.consume();
    }

    private void pressed(KeyEvent event) {
        KeyCode key = event.getCode();
        if (event.isShortcutDown() && event.isShiftDown() && key.isLetterKey()) {
            // These belong to the menus.
            return;
        }
        if (event.isShortcutDown() && !event.isAltDown()) {
            switch (key) {
                case C -> copy();
                case V -> paste();
                case A -> selectAll();
                case X -> cut();
                case D -> fillDown();
                case R -> fillRight();
                case PLUS, ADD, EQUALS -> zoomBy.accept(1);
                case MINUS, SUBTRACT -> zoomBy.accept(-1);
                case DIGIT0, NUMPAD0 -> zoomBy.accept(0);
                default -> {
                    if (!move(event)) {
                        return;
                    }
                }
            }
        } else if (key == KeyCode.F2) {
            startEditing(Optional.empty());
        } else if (key == KeyCode.DELETE) {
            clear();
        } else if (key == KeyCode.BACK_SPACE) {
            startEditing(Optional.of(""));
        } else if (key == KeyCode.ESCAPE) {
            model.workspace().notice().set(Workspace.Notice.NONE);
        } else if (!move(event)) {
            return;
        }
        event.consume();
    }

    private void pressedInEditor(KeyEvent event) {
        KeyCode key = event.getCode();
        if (key == KeyCode.ESCAPE) {
            closeEditor();
            model.workspace().notice().set(Workspace.Notice.NONE);
        } else if (key == KeyCode.ENTER && event.isShortcutDown()) {
            commit(true);
        } else if (key == KeyCode.ENTER
                || key == KeyCode.TAB
                || (key.isArrowKey() && edit != null && edit.replacing() && !event.isShiftDown())) {
            if (commit(false)) {
                move(event);
            }
        } else {
            return;
        }
        event.consume();
    }

    /** Moves the selection as a key says. False if the key is not one that does. */
    private boolean move(KeyEvent event) {
        KeyCode key = event.getCode();
        Optional<Position> active = model.selection().get().active();
        boolean entry = key == KeyCode.ENTER || key == KeyCode.TAB;
        if (active.isEmpty() || event.isAltDown() || (entry && event.isShortcutDown())) {
            return false;
        }
        int rows = model.layout().rows().size();
        int columns = model.layout().columns().size();
        int step = event.isShortcutDown() ? rows + columns : entry && event.isShiftDown() ? -1 : 1;
        boolean extending = event.isShiftDown() && !entry;
        Position from = extending ? model.selection().get().farCorner() : active.get();
        int row = from.row();
        int column = from.column();
        int runStart = tabbedFrom;
        switch (key) {
            case ENTER -> {
                row += step;
                column = runStart < 0 ? column : runStart;
            }
            case TAB, RIGHT, KP_RIGHT -> column += step;
            case LEFT, KP_LEFT -> column -= step;
            case DOWN, KP_DOWN -> row += step;
            case UP, KP_UP -> row -= step;
            case PAGE_DOWN -> row += view.rowsInView();
            case PAGE_UP -> row -= view.rowsInView();
            case HOME -> {
                column = 0;
                row = event.isShortcutDown() ? 0 : row;
            }
            case END -> {
                column = columns;
                row = event.isShortcutDown() ? rows : row;
            }
            default -> {
                return false;
            }
        }
        tabbedFrom = key != KeyCode.TAB ? -1 : runStart < 0 ? active.get().column() : runStart;
        Position to = new Position(Math.max(0, Math.min(row, rows - 1)), Math.max(0, Math.min(column, columns - 1)));
        moveOn();
        view.select(extending ? active.get() : to, to);
        return true;
    }

    /** Opens the editor with the text that was typed, or else with what the cell holds. */
    private void startEditing(Optional<String> typed) {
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
            model.view().set(View.RAW);
        }
        view.scrollTo(active.get());
        Bounds cell = view.boundsOf(active.get()).map(this::sceneToLocal).orElse(getLayoutBounds());
        double width = Math.max(NARROWEST_EDITOR * zoom.getX(), Math.min(cell.getWidth(), getWidth() / 2));
        editor.setVisible(true);
        editor.resizeRelocate(
                Math.max(0, cell.getMaxX() - width),
                cell.getMinY() - 1,
                width,
                Math.min(cell.getHeight(), NARROWEST_EDITOR * zoom.getY() / 3) + 2);
        editor.setText(typed.orElseGet(() -> model.faces()
                .of(new Spot.Figure(address.get()), model.view().get())
                .exact()));
        editor.requestFocus();
        editor.end();
        edit = new Edit(address.get(), model.selectedFigures(), typed.isPresent());
    }

    private boolean commit(boolean toSelection) {
        Edit open = edit;
        if (open == null) {
            return true;
        }
        // An edit may rebuild the grid and move the focus, which must not enter the text a second time.
        edit = null;
        if (model.type(toSelection ? open.selected() : List.of(open.address()), editor.getText())) {
            closeEditor();
            return true;
        }
        edit = open;
        editor.selectAll();
        editor.pseudoClassStateChanged(REFUSED, true);
        return false;
    }

    private void closeEditor() {
        edit = null;
        if (getScene() != null && getScene().getFocusOwner() == editor) {
            focus();
        }
        editor.setVisible(false);
    }
}
