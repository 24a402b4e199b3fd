package org.graunt.register;

import java.util.List;
import java.util.Optional;
import org.graunt.table.Problem;

/**
 * A register's weights beside the totals, before calibrating or after.
 *
 * @param ratios those of new weight to old, once there are new weights
 * @param problems with any error among them, the register cannot be calibrated as it stands
 */
public record WeightComparison(
        List<Cell> cells, Optional<WeightRatios> ratios, Bounds bounds, String summary, List<Problem> problems) {
    /**
     * One total.
     *
     * @param row its row in the table of totals
     * @param after the sum of the weights that were written, or NaN
     */
    public record Cell(int row, String name, long records, double total, double before, double after) {}

    public WeightComparison {
        cells = List.copyOf(cells);
        problems = List.copyOf(problems);
    }
}
