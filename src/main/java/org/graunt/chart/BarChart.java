package org.graunt.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.graunt.analysis.view.ChartNumbers;
import org.graunt.analysis.view.Drawing;
import org.graunt.analysis.view.Drawing.Bars;
import org.graunt.analysis.view.Drawing.Category;
import org.graunt.analysis.view.Drawing.Series;
import org.graunt.analysis.view.Drawing.Trait;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.entity.CategoryItemEntity;
import org.jfree.chart.entity.CategoryLabelEntity;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.labels.CategoryItemLabelGenerator;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StackedBarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.renderer.category.StatisticalLineAndShapeRenderer;
import org.jfree.data.Range;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.data.statistics.DefaultStatisticalCategoryDataset;
import org.jspecify.annotations.Nullable;

/** Bars by category: upright or lying, side by side or stacked, with error marks. */
public final class BarChart {
    /** More upright bars than this have no gaps between them. */
    private static final int MOST_APART = 40;

    private BarChart() {}

    /** Keeps categories apart even when their names are the same. */
    private record Key(int place, Category category) implements Comparable<Key> {
        @Override
        public int compareTo(Key other) {
            return Integer.compare(place, other.place);
        }

        @Override
        public String toString() {
            return category.name();
        }
    }

    static JFreeChart of(Bars bars) {
        List<Series> series = bars.series();
        DefaultCategoryDataset data = new DefaultCategoryDataset();
        for (Series own : series) {
            for (int place = 0; place < own.values().length; place++) {
                Double value = Double.isNaN(own.values()[place]) ? null : Double.valueOf(own.values()[place]);
                data.addValue(
                        value, own.name(), new Key(place, bars.categories().get(place)));
            }
        }
        FittedCategoryAxis names = new FittedCategoryAxis(bars.label(), bars.is(Trait.SIGNED) ? 0.56 : 0.42);
        names.setCategoryMargin(!bars.is(Trait.LYING) && data.getColumnCount() > MOST_APART ? 0 : 0.2);
        NumberAxis values = bars.is(Trait.PERCENT) ? ChartTheme.shareAxis() : ChartTheme.numberAxis("");
        values.setVisible(data.getColumnCount() > 0);
        CategoryPlot plot = new CategoryPlot(data, names, values, renderer(bars));
        if (bars.is(Trait.LYING)) {
            plot.setOrientation(PlotOrientation.HORIZONTAL);
            plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        }
        DoubleSummaryStatistics range = Drawing.range(series);
        if (range.getMin() == 0 && range.getMax() == 0) {
            // JFreeChart's own range would be so narrow that every tick read 0.
            values.setRange(0, 1);
        } else if (bars.is(Trait.SIGNED) && range.getCount() > 0) {
            // The far side of 0 holds each bar's number, so both sides are always there.
            double room = 0.55 * Math.max(range.getMax(), -range.getMin());
            values.setRange(1.03 * Math.min(range.getMin(), -room), 1.03 * Math.max(range.getMax(), room));
        }
        for (Series own : series) {
            if (Double.isFinite(own.level())) {
                values.setRange(Range.expandToInclude(values.getRange(), 1.1 * own.level()));
                plot.addRangeMarker(new ValueMarker(own.level(), ChartTheme.INK, ChartTheme.HAIRLINE));
            }
        }
        if (bars.categories().stream().anyMatch(category -> category.margin() > 0)) {
            addErrorMarks(plot, bars);
        }
        plot.setRangeZeroBaselineVisible(values.isVisible() && values.getLowerBound() < 0);
        plot.setRangeZeroBaselinePaint(ChartTheme.MUTED);
        plot.setRangeGridlinesVisible(values.isVisible());
        plot.setNoDataMessage("There are none");
        JFreeChart chart = ChartTheme.chart(bars, plot);
        if (series.size() > 1 || !bars.is(Trait.PLAIN)) {
            ChartTheme.addLegend(chart);
        }
        return chart;
    }

    private static BarRenderer renderer(Bars bars) {
        BarRenderer renderer = bars.is(Trait.SIGNED)
                ? new SignedBars()
                : bars.is(Trait.STACKED) ? new StackedBarRenderer() : new BarRenderer();
        renderer.setBarPainter(new StandardBarPainter());
        renderer.setShadowVisible(false);
        renderer.setItemMargin(0);
        renderer.setMaximumBarWidth(bars.is(Trait.SIGNED) ? 0.1 : 0.2);
        List<Color> colours = SeriesColours.inOrder(bars.series());
        IntStream.range(0, colours.size()).forEach(series -> renderer.setSeriesPaint(series, colours.get(series)));
        renderer.setDefaultToolTipGenerator((data, series, place) -> {
            Series own = bars.series().get(series);
            return own.tooltips().isEmpty()
                    ? data.getColumnKey(place) + ", " + own.name() + ": " + ChartNumbers.number(own.values()[place])
                    : own.tooltips().get(place);
        });
        return renderer;
    }

    private static void addErrorMarks(CategoryPlot plot, Bars bars) {
        DefaultStatisticalCategoryDataset marks = new DefaultStatisticalCategoryDataset();
        for (int place = 0; place < bars.categories().size(); place++) {
            int bar = place;
            Category category = bars.categories().get(bar);
            Double end = bars.series().stream()
                    .mapToDouble(own -> own.values()[bar])
                    .filter(Double::isFinite)
                    .sum();
            marks.add(
                    end,
                    category.margin() > 0 ? Double.valueOf(category.margin()) : null,
                    "Error",
                    new Key(bar, category));
        }
        StatisticalLineAndShapeRenderer whiskers = new StatisticalLineAndShapeRenderer(false, false);
        whiskers.setErrorIndicatorPaint(ChartTheme.INK);
        whiskers.setErrorIndicatorStroke(ChartTheme.HAIRLINE);
        whiskers.setDefaultSeriesVisibleInLegend(false);
        whiskers.setDefaultCreateEntities(false);
        plot.setDataset(1, marks);
        plot.setRenderer(1, whiskers);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    }

    /** The row of the figure whose bar or label is at an entity of this chart. */
    public static OptionalInt rowAt(@Nullable ChartEntity entity) {
        Object chosen = entity instanceof CategoryItemEntity item
                ? item.getColumnKey()
                : entity instanceof CategoryLabelEntity label ? label.getKey() : null;
        return chosen instanceof Key key && key.category().row() >= 0
                ? OptionalInt.of(key.category().row())
                : OptionalInt.empty();
    }

    /** Colours a bar by its sign, and writes its size across the zero line from it, where no bar is in the way. */
    private static final class SignedBars extends BarRenderer {
        private static final long serialVersionUID = 1;

        SignedBars() {
            setDefaultItemLabelGenerator(new StandardCategoryItemLabelGenerator());
            setDefaultItemLabelsVisible(true);
        }

        @Override
        public Paint getItemPaint(int series, int rank) {
            return SeriesColours.ofSign(
                    getPlot().getDataset().getValue(series, rank).doubleValue());
        }

        @Override
        protected void drawItemLabel(
                Graphics2D g2,
                CategoryDataset data,
                int series,
                int rank,
                CategoryPlot plot,
                CategoryItemLabelGenerator generator,
                Rectangle2D bar,
                boolean negative) {
            double size = data.getValue(series, rank).doubleValue();
            String text = (size > 0 ? "+" : "\u2212") + ChartNumbers.significant(Math.abs(size), 3);
            double x = size > 0
                    ? bar.getMinX() - 4 - g2.getFontMetrics(ChartTheme.TEXT).stringWidth(text)
                    : bar.getMaxX() + 3;
            g2.setFont(ChartTheme.TEXT);
            g2.setPaint(ChartTheme.INK);
            g2.drawString(text, (float) x, (float) (bar.getCenterY() + 0.35 * ChartTheme.TEXT.getSize2D()));
        }
    }
}
