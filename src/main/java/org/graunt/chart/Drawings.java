package org.graunt.chart;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.analysis.view.ChartNumbers;
import org.graunt.analysis.view.Drawing;
import org.graunt.analysis.view.Drawing.Series;
import org.graunt.numeric.Vectors;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.data.xy.DefaultIntervalXYDataset;

/** Turns any drawing into a chart, for the window and for documents. */
public final class Drawings {
    /** Relative to the largest value of a chart: less is what rounding leaves of 0. */
    private static final double NEGLIGIBLE = 1e-9;

    private Drawings() {}

    /** The chart under another title than the drawing's own. */
    public static JFreeChart chart(Drawing drawing, String title) {
        JFreeChart chart = chart(drawing);
        chart.getTitle().setText(title);
        return chart;
    }

    public static JFreeChart chart(Drawing drawing) {
        if (drawing instanceof Drawing.Lines lines) {
            return ChartTheme.chart(lines, new PathPlot(lines));
        } else if (drawing instanceof Drawing.Bars bars) {
            return BarChart.of(bars);
        } else if (drawing instanceof Drawing.Panels panels) {
            return SmallMultiples.chart(panels);
        } else if (drawing instanceof Drawing.Stacks stacks) {
            return stacks(stacks);
        } else if (drawing instanceof Drawing.Roots roots) {
            return PointCharts.roots(roots);
        } else if (drawing instanceof Drawing.Scatter scatter) {
            return PointCharts.scatter(scatter);
        } else if (drawing instanceof Drawing.Pyramid pyramid) {
            return PyramidChart.of(pyramid);
        }
        return FlowChart.of((Drawing.Exchanges) drawing);
    }

    /** The tooltip of one point of a series. */
    static String words(Series series, Drawing.Axis axis, int point) {
        if (!series.tooltips().isEmpty()) {
            return series.tooltips().get(point);
        }
        return series.name() + ", " + axis.names().get(point) + ": " + ChartNumbers.number(series.values()[point])
                + (Double.isFinite(series.level()) ? " (long run " + ChartNumbers.number(series.level()) + ")" : "");
    }

    /** An axis that just holds some values, with 0 if they come near it or are all the same. */
    static NumberAxis holding(DoubleStream values) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        NumberAxis axis = ChartTheme.numberAxis("");
        if (range.getCount() > 0) {
            boolean flat = range.getMax() - range.getMin() < NEGLIGIBLE * range.getMax();
            double least = range.getMin() >= 0 && (flat || range.getMin() < range.getMax() / 3) ? 0 : range.getMin();
            double margin = Math.max(0.05 * (range.getMax() - least), 1e-3 * Math.abs(range.getMax()));
            axis.setRange(
                    least == 0 && margin > 0 ? 0 : least - (margin > 0 ? margin : 1),
                    range.getMax() + (margin > 0 ? margin : 1));
        }
        return axis;
    }

    /** A horizontal axis of dates or ages. */
    static NumberAxis across(Drawing.Axis axis, double margin) {
        double[] values = axis.values();
        NumberAxis across = new StepAxis(axis.label().isEmpty() ? null : axis.label(), values);
        double span = values[values.length - 1] - values[0];
        if (span == 0 || span >= 2) {
            across.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        }
        double beyond = span == 0 ? 1 : margin;
        across.setRange(values[0] - beyond, values[0] + span + beyond);
        return across;
    }

    private static JFreeChart stacks(Drawing.Stacks drawing) {
        double[] places = drawing.axis().values();
        DoubleSummaryStatistics range = Drawing.range(drawing.series());
        double largest = Math.max(1, Math.max(range.getMax(), -range.getMin()));
        List<Series> series = drawing.series().stream()
                .filter(own -> Arrays.stream(own.values()).anyMatch(value -> Math.abs(value) > NEGLIGIBLE * largest))
                .toList();
        double half = 0.4 * (places.length > 1 ? places[1] - places[0] : 1);
        double[][] reached = new double[2][places.length];
        DefaultIntervalXYDataset bars = new DefaultIntervalXYDataset();
        XYBarRenderer renderer = ChartTheme.flatBars();
        for (Series own : series) {
            // What is not known has no bar, and must not take those above it away.
            double[] values = Arrays.stream(own.values())
                    .map(value -> Double.isNaN(value) ? 0 : value)
                    .toArray();
            double[] starts = Vectors.of(places.length, i -> reached[values[i] < 0 ? 0 : 1][i]);
            double[] ends = Vectors.of(places.length, i -> starts[i] + values[i]);
            IntStream.range(0, places.length).forEach(i -> reached[values[i] < 0 ? 0 : 1][i] = ends[i]);
            renderer.setSeriesPaint(
                    bars.getSeriesCount(), ChartTheme.colour(drawing.series().indexOf(own)));
            bars.addSeries(own.name(), new double[][] {
                places,
                Vectors.of(places.length, i -> places[i] - half),
                Vectors.of(places.length, i -> places[i] + half),
                ends,
                starts,
                ends
            });
        }
        renderer.setDefaultToolTipGenerator((unused, part, point) -> words(series.get(part), drawing.axis(), point));
        NumberAxis across = across(drawing.axis(), 1.25 * half);
        if (drawing.named()) {
            across = FlowChart.names(drawing.axis().names(), true);
        }
        XYPlot plot = new XYPlot(
                bars,
                across,
                holding(Arrays.stream(reached).flatMapToDouble(own -> Arrays.stream(Vectors.joined(own, 0)))),
                renderer);
        plot.setRangeZeroBaselineVisible(true);
        plot.setRangeZeroBaselinePaint(ChartTheme.MUTED);
        JFreeChart chart = ChartTheme.chart(drawing, plot);
        ChartTheme.addLegend(chart);
        return chart;
    }
}
