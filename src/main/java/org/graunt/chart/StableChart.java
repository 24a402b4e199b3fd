package org.graunt.chart;

import java.awt.BasicStroke;
import java.text.NumberFormat;
import org.graunt.projection.Grouping;
import org.graunt.projection.StableState;
import org.graunt.table.Columns;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.CategoryItemRenderer;
import org.jfree.chart.renderer.category.LineAndShapeRenderer;
import org.jfree.data.category.DefaultCategoryDataset;

/** Each group's present share of the population beside its long-run share. */
public final class StableChart {
    /** More ages than this are drawn as two lines. */
    private static final int MOST_AGE_BARS = 25;

    private StableChart() {}

    /** The grouping is one of {@link StableState#groupings()}. */
    public static JFreeChart of(StableState stable, String grouping) {
        Grouping groups = stable.grouping(grouping);
        DefaultCategoryDataset shares = new DefaultCategoryDataset();
        stable.present()
                .filter(present -> present.total() > 0)
                .ifPresent(present -> add(
                        shares,
                        present.time().map(Object::toString).orElse("Now"),
                        groups,
                        present.counts(),
                        present.total()));
        add(shares, "Long run", groups, stable.shares(), 1);
        boolean byAge = grouping.equals(Columns.AGE);
        CategoryItemRenderer renderer = byAge && groups.labels().size() > MOST_AGE_BARS
                ? new LineAndShapeRenderer(true, false)
                : ChartTheme.flat(new BarRenderer());
        for (int series = 0; series < shares.getRowCount(); series++) {
            renderer.setSeriesPaint(series, series < shares.getRowCount() - 1 ? ChartTheme.REST : ChartTheme.colour(0));
            renderer.setSeriesStroke(series, new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        }
        NumberFormat percent = ChartTheme.percentages(2, 2);
        renderer.setDefaultToolTipGenerator((data, series, group) -> data.getRowKey(series) + ", "
                + data.getColumnKey(group) + ": " + percent.format(data.getValue(series, group)));
        CategoryPlot plot = new CategoryPlot(
                shares, new FittedCategoryAxis(byAge ? "Age" : "", 0.35), ChartTheme.shareAxis(), renderer);
        if (!byAge) {
            plot.setOrientation(PlotOrientation.HORIZONTAL);
            plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        }
        JFreeChart chart =
                ChartTheme.chart("Long-run shares by " + Columns.inWords(grouping), "Share of the population", plot);
        ChartTheme.addLegend(chart);
        return chart;
    }

    private static void add(
            DefaultCategoryDataset shares, String series, Grouping groups, double[] byState, double total) {
        double[] sums = groups.sum(byState);
        for (int group = 0; group < sums.length; group++) {
            shares.addValue(sums[group] / total, series, groups.labels().get(group));
        }
    }
}
