package org.graunt.ui.grid;

import java.util.Optional;
import java.util.function.IntConsumer;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TableCell;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.transform.Scale;
import org.graunt.study.grid.MatrixLayout.Position;
import org.graunt.ui.controls.LineField;
import org.graunt.ui.controls.Nodes;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.Staleness;
import org.graunt.ui.model.Display;
import org.graunt.ui.model.Workspace;
import org.graunt.ui.tables.CellActions;

/** The matrix, with a spreadsheet's keys.  */
public final class MatrixPane extends StackPane implements CellActions {
    private static final double WIDENING = 20;

    private final GridModel model;
    private final StackPane sheet;
    private final Scale zoom = new Scale();
    private final StringProperty sum = new SimpleStringProperty("");
    private IntConsumer zoomBy = steps -> {};
    private final MatrixView view;
    private final Blocks blocks;
    private final SelectionKeys keys;
    private final CellEditor editor;

    public MatrixPane(GridModel model) {
        this.model = model;
        view = new MatrixView(model);
        blocks = new Blocks(model);
        keys = new SelectionKeys(model, view);
        editor = new CellEditor(model, view, keys, blocks);
        // Keys are taken above the SpreadsheetView, so that its own editor and clipboard never see them.
        sheet = new StackPane(view.node(), view.corner());
        sheet.setManaged(false);
        sheet.getTransforms().add(zoom);
        getChildren().addAll(sheet, editor.node());
        getStyleClass().add("matrix-pane");
        setPrefSize(0, 0);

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

        addContextMenu();
    }

    /** Takes its zoom and its separators from the View menu for as long as it is in a window, and recalls its columns. */
    public void follow(Display display) {
        ObservableValue<Boolean> placed = sceneProperty().isNotNull();
        zoomBy = display::zoomBy;
        GridMemory.attach(model, display.preferences());
        view.refit();
        display.separators().when(placed).subscribe(model::showSeparators);
        display.zoom().when(placed).subscribe((Number percent) -> {
            zoom.setX(percent.doubleValue() / 100);
            zoom.setY(zoom.getX());
            editor.zoomTo(zoom.getX());
            requestLayout();
        });
    }

    @Override
    protected void layoutChildren() {
        sheet.resize(Math.floor(getWidth() / zoom.getX()), Math.floor(getHeight() / zoom.getY()));
    }

    @Override
    public ObservableValue<String> sum() {
        return sum;
    }

    @Override
    public void cut() {
        if (blocks.copy()) {
            clear();
        }
    }

    @Override
    public void fillDown() {
        blocks.fill(true);
    }

    @Override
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
        view.widths().widen(WIDENING);
    }

    public void narrowColumns() {
        view.widths().widen(-WIDENING);
    }

    public void fitColumns() {
        view.widths().fitColumns();
    }

    /** Gives the matrix the keyboard. */
    public void focus() {
        view.node().requestFocus();
    }

    /** Enters whatever is being typed. False if that is refused, and the entry stays open. */
    public boolean finishEditing() {
        return editor.finish();
    }

    public void copy() {
        blocks.copy();
    }

    @Override
    public void paste() {
        blocks.paste();
    }

    /** Makes the selected figures unknown, or in the reliability view gives them the default. */
    @Override
    public void clear() {
        model.enter("Clear", GridModel.toEach(model.selectedFigures(), ""));
    }

    private void addContextMenu() {
        ContextMenu menu = new ContextMenu();
        menu.getItems().addAll(menu(this::copy));
        menu.getItems()
                .addAll(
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

    private void clicked(MouseEvent event) {
        if (!editor.isOpen()) {
            model.moveOn();
        }
        keys.endRun();
        if (!finishEditing()) {
            event.consume();
        } else if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 2 && isOnCell(event)) {
            editor.start(Optional.empty());
            event.consume();
        }
    }

    private static boolean isOnCell(MouseEvent event) {
        return Nodes.outwards(event.getPickResult().getIntersectedNode()).anyMatch(TableCell.class::isInstance);
    }

    private void typed(KeyEvent event) {
        String text = event.getCharacter();
        if (LineField.types(event) && !text.isBlank()) {
            editor.start(Optional.of(text));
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
                    if (!keys.move(event)) {
                        return;
                    }
                }
            }
        } else if (key == KeyCode.F2) {
            editor.start(Optional.empty());
        } else if (key == KeyCode.DELETE) {
            clear();
        } else if (key == KeyCode.BACK_SPACE) {
            editor.start(Optional.of(""));
        } else if (key == KeyCode.ESCAPE) {
            model.workspace().notice().set(Workspace.Notice.NONE);
        } else if (!keys.move(event)) {
            return;
        }
        event.consume();
    }
}
