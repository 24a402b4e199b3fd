package org.graunt.analysis.checks;

import java.text.NumberFormat;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.graunt.analysis.checks.AdjustmentSums.Sum;
import org.graunt.analysis.checks.LargestAdjustments.Moved;
import org.graunt.analysis.view.ChartNumbers;
import org.graunt.analysis.view.Drawing;
import org.graunt.analysis.view.Drawing.Bars;
import org.graunt.analysis.view.Drawing.Category;
import org.graunt.analysis.view.Drawing.Mark;
import org.graunt.analysis.view.Drawing.Series;
import org.graunt.analysis.view.Drawing.Trait;
import org.graunt.numeric.Vectors;
import org.graunt.table.Columns;

/** Bars that sum up balancing: the largest adjustments, their sums by label, and what a simulation gained. */
public final class CheckDrawings {
    public static final int MOST_FIGURES = 10;

    private CheckDrawings() {}

    /**
     * The ten largest adjustments.
     *
     * @param ranked largest first, and none of size 0
     * @param name of the figure in a row, and {@code tooltip} of its bar
     * @param unit what the sizes are in, such as "standard errors"
     */
    public static Drawing largestAdjustments(
            List<Moved> ranked, IntFunction<String> name, IntFunction<String> tooltip, String unit) {
        List<Moved> largest = ranked.stream().limit(MOST_FIGURES).toList();
        Series sizes = new Series("Adjustment", Vectors.of(largest, Moved::size));
        return new Bars(
                "Largest adjustments",
                unit.isBlank() ? "" : "In " + unit,
                "",
                largest.stream()
                        .map(moved -> new Category(name.apply(moved.row()), Double.NaN, moved.row()))
                        .toList(),
                List.of(sizes.withTooltips(
                        rank -> tooltip.apply(largest.get(rank).row()))),
                Set.of(Trait.LYING, Trait.SIGNED, Trait.PLAIN));
    }

    /** How much was added and how much taken away, for the labels that moved most. */
    public static Drawing adjustmentSums(List<Sum> sums, String column, String unit) {
        List<Sum> largest = sums.stream()
                .sorted(Comparator.comparingDouble(sum -> sum.lowered() - sum.raised()))
                .limit(Drawing.MOST_AT_ONCE)
                .toList();
        IntFunction<String> tooltip = bar -> {
            Sum sum = largest.get(bar);
            return sum.labels().get(0) + ": raised by " + ChartNumbers.number(sum.raised()) + " and lowered by "
                    + ChartNumbers.number(-sum.lowered()) + ", of " + ChartNumbers.number(sum.raw()) + " " + unit;
        };
        Series raised = new Series("Raised", Vectors.of(largest, Sum::raised));
        Series lowered = new Series("Lowered", Vectors.of(largest, Sum::lowered));
        return new Bars(
                "Adjustments by " + Columns.inWords(column),
                "In " + unit
                        + (largest.size() < sums.size()
                                ? "; the " + largest.size() + " largest of " + sums.size()
                                : ""),
                "",
                Category.named(largest.stream().map(sum -> sum.labels().get(0)).toList()),
                List.of(raised.withTooltips(tooltip), lowered.withTooltips(tooltip)),
                Set.of(Trait.LYING, Trait.STACKED));
    }

    /** Each item's error after balancing, as a share of its error before. */
    public static Drawing errorsLeft(Simulation simulation) {
        var items =
                simulation.items().stream().filter(item -> item.rawError() > 0).toList();
        List<String> names = items.stream().map(item -> item.item().words()).toList();
        double[] left = Vectors.of(items, item -> item.balancedError() / item.rawError());
        NumberFormat percent = ChartNumbers.percentages(0, 1);
        Series errors = new Series("Error", left, 1, Mark.LINE)
                .withTooltips(bar -> names.get(bar) + ": " + percent.format(left[bar]) + " of the raw error is left");
        return new Bars(
                "Error after balancing",
                "Root mean square, as a share of the raw figures'; under 100% is a gain",
                "",
                Category.named(names),
                List.of(errors),
                Set.of(Trait.LYING, Trait.PERCENT, Trait.PLAIN));
    }
}
