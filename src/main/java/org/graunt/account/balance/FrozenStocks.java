package org.graunt.account.balance;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.graunt.account.cells.Cells;
import org.graunt.account.estimate.Estimates;
import org.graunt.numeric.Cancellation;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.TextColumn;

/**
 * The populations that were fixed at their balanced values when a study was rolled forward. Each was worked out from the
 * interval that it closes, so its agreement with that interval is no evidence, and must not count as a test passed. To
 * the interval that it opens it is a given figure.
 */
public final class FrozenStocks {
    /** The source that marks them. */
    public static final String SOURCE = "rolled forward";

    private FrozenStocks() {}

    /**
     * The fit in which each interval opens with its frozen population and closes as if none were frozen. Absent where no
     * interval closes with one.
     */
    static Optional<LeastSquaresFit> released(Estimates estimates, Cancellation cancellation) {
        FigureTable figures = estimates.figures();
        TextColumn sources = figures.text(Columns.SOURCE);
        if (!sources.dictionary().contains(SOURCE)) {
            return Optional.empty();
        }
        Cells cells = estimates.cells();
        Map<Integer, Double> openings = new HashMap<>();
        FigureTable.Builder without = figures.toBuilder();
        for (int row : figures.rowsOf(Item.POPULATION)) {
            int cell = cells.ofRow(row);
            if (cell >= 0
                    && sources.get(row).equals(SOURCE)
                    && estimates.reliabilities().sd(row) == 0
                    && cells.timeline.previousStock(cells.time(cell)).isPresent()) {
                openings.put(cell, estimates.means[cell]);
                without.set(row, Columns.VALUE, Double.NaN);
            }
        }
        return openings.isEmpty()
                ? Optional.empty()
                : Optional.of(LeastSquaresFit.of(
                        new Estimates(estimates.account(), without.build(), estimates.knowledge()),
                        openings,
                        cancellation));
    }
}
