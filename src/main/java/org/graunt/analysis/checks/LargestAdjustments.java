package org.graunt.analysis.checks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import org.graunt.account.estimate.Estimates;
import org.graunt.analysis.Results;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;

/** Picks the figures that balancing moved most. */
public final class LargestAdjustments {
    /** How an adjustment is measured. */
    public enum Measure {
        /** In the unit of the figures. */
        PEOPLE,
        /** As z: over the adjustment's own standard error. */
        STANDARD_ERRORS
    }

    /** One row of the figures, and its adjustment by the chosen measure. */
    public record Moved(int row, double size) {}

    /** Relative. Figures of one identity share a z to about this, and are then ranked by how far they moved. */
    private static final double TIE = 1e-6;

    private LargestAdjustments() {}

    /** A figure in words, with its source if its cell has several. */
    public static String name(Estimates estimates, int row) {
        FigureTable figures = estimates.figures();
        String source = figures.text(Columns.SOURCE).get(row);
        int sources =
                estimates.account().cells().rows(estimates.account().cells().ofRow(row)).length;
        return figures.describe(row) + (sources > 1 && !source.isEmpty() ? ", " + source : "");
    }

    /** Up to so many rows, largest first. Rows that did not move are left out. */
    public static List<Moved> of(Results results, Measure measure, int count) {
        IntToDoubleFunction people = results.balanced()::adjustment;
        IntToDoubleFunction size = measure == Measure.PEOPLE ? people : results.standardErrors()::z;
        Comparator<Moved> smallestFirst = Comparator.<Moved>comparingLong(
                        moved -> Math.round(Math.log(Math.abs(moved.size())) / TIE))
                .thenComparingDouble(moved -> Math.abs(people.applyAsDouble(moved.row())))
                .thenComparingInt(moved -> -moved.row());
        PriorityQueue<Moved> largest = new PriorityQueue<>(smallestFirst);
        for (int row = 0; row < results.inputs().figures().size(); row++) {
            double moved = size.applyAsDouble(row);
            if (Math.abs(moved)
                    > (largest.size() < count ? 0 : Math.abs(largest.element().size()) * (1 - 2 * TIE))) {
                largest.add(new Moved(row, moved));
                if (largest.size() > count) {
                    largest.remove();
                }
            }
        }
        List<Moved> ranked = new ArrayList<>(largest);
        ranked.sort(smallestFirst.reversed());
        return ranked;
    }
}
