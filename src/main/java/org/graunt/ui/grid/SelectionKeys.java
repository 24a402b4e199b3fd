package org.graunt.ui.grid;

import java.util.Optional;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.graunt.study.grid.MatrixLayout.Position;

/** Moves the matrix's selection as a spreadsheet's keys do. */
final class SelectionKeys {
    private final GridModel model;
    private final MatrixView view;

    /** The column where a run of Tab keys began, to which Enter returns, or -1. */
    private int tabbedFrom = -1;

    SelectionKeys(GridModel model, MatrixView view) {
        this.model = model;
        this.view = view;
    }

    /** Enter will no longer return to where the Tab keys began. */
    void endRun() {
        tabbedFrom = -1;
    }

    /** Moves the selection as a key says. False if the key is not one that does. */
    boolean move(KeyEvent event) {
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
        model.moveOn();
        view.select(extending ? active.get() : to, to);
        return true;
    }
}
