package org.graunt.ui.tables;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.graunt.numeric.Indexes;
import org.graunt.study.grid.MatrixLayout.Position;

/**
 * Where Tab and Enter lead in a grid. Tab goes along the columns that are typed in, and from the last to the next row. There,
 * and after Enter, she is back in the column where the run of Tab keys began.
 */
public final class EntryOrder {
    /** The column where the run began, or -1. */
    private int runStart = -1;

    /** Whether the last key was a Tab that started a new row. */
    private boolean turned;

    /** Ends the run, because the selection was moved in another way. */
    public void endRun() {
        runStart = -1;
        turned = false;
    }

    boolean isInRun() {
        return runStart >= 0;
    }

    /** Where Tab or Shift+Tab leads, or nowhere from either end of the grid. */
    public Optional<Position> tab(Position from, boolean back, int rows, int columns, IntPredicate isTyped) {
        int[] typed = Indexes.where(columns, isTyped);
        if (typed.length == 0) {
            return Optional.empty();
        }
        int first = typed[0];
        int last = typed[typed.length - 1];
        if (runStart < 0) {
            runStart = Math.max(first, Math.min(from.column(), last));
        }
        Position to;
        if (back) {
            to = from.column() > first
                    ? new Position(from.row(), Math.min(from.column() - 1, last))
                    : new Position(from.row() - 1, last);
        } else {
            to = from.column() < last
                    ? new Position(from.row(), Math.max(from.column() + 1, first))
                    : new Position(from.row() + 1, runStart < last ? runStart : first);
        }
        turned = to.row() > from.row();
        if (turned) {
            runStart = to.column();
        }
        return Optional.of(to).filter(cell -> cell.row() >= 0 && cell.row() < rows);
    }

    /**
     * Where Enter or Shift+Enter leads.
     *
     * @param entered whether it finishes an entry. If not, and Tab has just started a new row, that row is not skipped
     */
    public Position enter(Position from, boolean back, int rows, boolean entered) {
        int row = from.row() + (back ? -1 : turned && !entered ? 0 : 1);
        Position to = new Position(Math.max(0, Math.min(row, rows - 1)), runStart < 0 ? from.column() : runStart);
        endRun();
        return to;
    }
}
