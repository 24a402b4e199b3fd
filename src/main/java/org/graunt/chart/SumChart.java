package org.graunt.chart;

import java.text.NumberFormat;
import java.util.Comparator;
import java.util.List;
import org.graunt.analysis.checks.AdjustmentSums.Sum;
import org.graunt.analysis.checks.Simulation;
import org.graunt.table.Columns;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StackedBarRenderer;
import org.jfree.data.category.DefaultCategoryDataset;

/** Bars that sum balancing up: the adjustments by item, by source or by label, and what a simulation gained. */
public final class SumChart {
    private static final int MOST_BARS = 20;

    private SumChart() {}

    /** How much was added and how much taken away, for the labels that moved most. */
    public static JFreeChart ofAdjustments(List<Sum> sums, String column, String unit) {
        List<Sum> largest = sums.stream()
                .sorted(Comparator.comparingDouble(sum -> sum.lowered() - sum.raised()))
                .limit(MOST_BARS)
                .toList();
        DefaultCategoryDataset sizes = new DefaultCategoryDataset();
        for (Sum sum : largest) {
            sizes.addValue(sum.raised(), "Raised", sum.labels().get(0));
            sizes.addValue(sum.lowered(), "Lowered", sum.labels().get(0));
        }
        StackedBarRenderer renderer = ChartTheme.flat(new StackedBarRenderer());
        renderer.setSeriesPaint(0, ChartTheme.colour(0));
        renderer.setSeriesPaint(1, ChartTheme.colour(1));
        renderer.setDefaultToolTipGenerator((unusedData, unusedSeries, bar) -> {
            Sum sum = largest.get(bar);
            return sum.labels().get(0) + ": raised by " + ChartTheme.significant(sum.raised(), 4) + " and lowered by "
                    + ChartTheme.significant(-sum.lowered(), 4) + ", of " + ChartTheme.significant(sum.raw(), 4) + " "
                    + unit;
        });
        String subtitle =
                "In " + unit + (sums.size() > MOST_BARS ? "; the " + MOST_BARS + " largest of " + sums.size() : "");
        JFreeChart chart = ChartTheme.chart(
                "Adjustments by " + Columns.inWords(column),
                subtitle,
                bars(sizes, ChartTheme.numberAxis(""), renderer));
        ChartTheme.addLegend(chart);
        return chart;
    }

    /** Each item's error after balancing, as a share of its error before. */
    public static JFreeChart of(Simulation simulation) {
        DefaultCategoryDataset ratios = new DefaultCategoryDataset();
        simulation.items().stream()
                .filter(item -> item.rawError() > 0)
                .forEach(item -> ratios.addValue(
                        item.balancedError() / item.rawError(),
                        "Error",
                        item.item().words()));
        BarRenderer renderer = ChartTheme.flat(new BarRenderer());
        renderer.setSeriesPaint(0, ChartTheme.colour(0));
        NumberFormat percent = ChartTheme.percentages(0, 1);
        renderer.setDefaultToolTipGenerator((data, series, bar) -> data.getColumnKey(bar) + ": "
                + percent.format(data.getValue(series, bar)) + " of the raw error is left");
        NumberAxis axis = ChartTheme.shareAxis();
        CategoryPlot plot = bars(ratios, axis, renderer);
        axis.setRange(0, Math.max(1.1, axis.getUpperBound()));
        plot.addRangeMarker(new ValueMarker(1, ChartTheme.INK, ChartTheme.HAIRLINE));
        return ChartTheme.chart(
                "Error after balancing",
                "Root mean square, as a share of the raw figures'; under 100% is a gain",
                plot);
    }

    private static CategoryPlot bars(DefaultCategoryDataset data, NumberAxis axis, BarRenderer renderer) {
        renderer.setMaximumBarWidth(0.08);
        CategoryPlot plot = new CategoryPlot(data, new FittedCategoryAxis("", 0.35), axis, renderer);
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        plot.setRangeZeroBaselineVisible(true);
        plot.setRangeZeroBaselinePaint(ChartTheme.MUTED);
        return plot;
    }
}
