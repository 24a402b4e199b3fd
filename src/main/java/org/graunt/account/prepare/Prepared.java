package org.graunt.account.prepare;

import java.util.List;
import org.graunt.account.prepare.draft.Draft;
import org.graunt.table.FigureTable;
import org.graunt.table.Problem;
import org.graunt.table.TextTable;

/**
 * The figures and groupings that a {@link Preparation} leaves.
 *
 * @param origins for each figure the row of the input whose numbers it has, or -1 if a step worked them out
 * @param problems with an error, the figures are those from before the step that failed
 */
@SuppressWarnings("ArrayRecordComponent") // never changed, and never compared
public record Prepared(FigureTable figures, TextTable groupings, int[] origins, List<Problem> problems, State state) {
    /** Whether the steps have been done on the input as it now is. */
    public enum State {
        DONE,
        /** The figures show an edit of some numbers, but not yet what the steps make of it. */
        TYPED_OVER,
        /** The figures are those of an earlier input, whose rows may have moved. */
        OUTDATED
    }

    /** The same figures, marked as outdated until the steps are redone. */
    public Prepared outdated() {
        return new Prepared(figures, groupings, origins, problems, State.OUTDATED);
    }

    /** Figures that need no preparing. */
    public static Prepared untouched(FigureTable figures, TextTable groupings) {
        return new Prepared(figures, groupings, new int[0], List.of(), State.DONE);
    }

    /** The same, sharing the labels of an earlier table if it has the very same, so that its account can be kept. */
    public Prepared sharingLabels(FigureTable earlier) {
        List<String> labels =
                figures.columns().stream().filter(Draft::identifies).toList();
        if (figures.size() != earlier.size()
                || !labels.equals(
                        earlier.columns().stream().filter(Draft::identifies).toList())) {
            return this;
        }
        FigureTable.Builder shared = earlier.toBuilder();
        earlier.columns().stream().filter(column -> !figures.has(column)).forEach(shared::removeColumn);
        for (String column : figures.columns()) {
            shared.addColumn(column);
            for (int row :
                    earlier.differingRows(figures, column, figures.size()).toArray()) {
                if (Draft.identifies(column)) {
                    return this;
                }
                shared.copy(row, column, figures, row);
            }
        }
        return new Prepared(shared.build(), groupings, origins, problems, state);
    }
}
