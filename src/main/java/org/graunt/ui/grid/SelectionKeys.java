package org.graunt.ui.grid;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.graunt.study.grid.MatrixLayout.Position;
import org.graunt.ui.tables.EntryOrder;

/** Moves the matrix's selection as a spreadsheet's keys do. */
final class SelectionKeys {
    private final GridModel model;
    private final MatrixView view;

    private final EntryOrder order = new EntryOrder();

    SelectionKeys(GridModel model, MatrixView view) {
        this.model = model;
        this.view = view;
    }

    /** Enter will no longer return to where the Tab keys began. */
    void endRun() {
        order.endRun();
    }

    /** Moves the selection as a key says. False if the key is not one that does. */
    boolean move(KeyEvent event) {
        return move(event, false);
    }

    /** The same, where the key may have finished an entry. */
    boolean move(KeyEvent event, boolean entered) {
        KeyCode key = event.getCode();
        Optional<Position> active = model.selection().get().active();
        boolean entry = key == KeyCode.ENTER || key == KeyCode.TAB;
        if (active.isEmpty() || event.isAltDown() || (entry && event.isShortcutDown())) {
            return false;
        }
        int rows = model.layout().rows().size();
        int columns = model.layout().columns().size();
        IntPredicate isTyped = column -> !model.layout().columns().get(column).isComputed();
        if (entry) {
            model.moveOn();
            view.select(
                    key == KeyCode.ENTER
                            ? order.enter(active.get(), event.isShiftDown(), rows, entered)
                            : order.tab(active.get(), event.isShiftDown(), rows, columns, isTyped)
                                    .orElse(active.get()));
            return true;
        }
        int step = event.isShortcutDown() ? rows + columns : 1;
        boolean extending = event.isShiftDown();
        Position from = extending ? model.selection().get().farCorner() : active.get();
        int row = from.row();
        int column = from.column();
        switch (key) {
            case RIGHT, KP_RIGHT -> column += step;
            case LEFT, KP_LEFT -> column -= step;
            case DOWN, KP_DOWN -> row += step;
            case UP, KP_UP -> row -= step;
            case PAGE_DOWN -> row += view.rowsInView();
            case PAGE_UP -> row -= view.rowsInView();
            case HOME -> {
                column = IntStream.range(0, columns).filter(isTyped).findFirst().orElse(0);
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
        order.endRun();
        Position to = new Position(Math.max(0, Math.min(row, rows - 1)), Math.max(0, Math.min(column, columns - 1)));
        model.moveOn();
        view.select(extending ? active.get() : to, to);
        return true;
    }
}
