package org.graunt.chart;

import java.awt.BasicStroke;
import java.awt.geom.Ellipse2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.analysis.pathways.Sketch;
import org.graunt.analysis.pathways.Sketch.Column;
import org.graunt.table.Time;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StackedBarRenderer;
import org.jfree.chart.renderer.category.StatisticalBarRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.Range;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.data.statistics.DefaultStatisticalCategoryDataset;
import org.jfree.data.xy.DefaultXYDataset;

/** Draws the tables of the analyses of pathways. Where only part of one fits, the chart says so. */
public final class PathwayChart {
    private static final int MOST_BARS = 40;
    private static final int MOST_LAYERS = 7;
    private static final int MOST_SIDE_BY_SIDE = 3;
    private static final int MOST_LINES = 40;

    private PathwayChart() {}

    public static JFreeChart of(Sketch sketch) {
        return switch (sketch.form()) {
            case STACKED -> stacked(sketch);
            case BARS -> bars(sketch);
            case ESTIMATES -> estimates(sketch);
            case LINES -> lines(sketch);
            case AGAINST -> against(sketch);
        };
    }

    private static <T> List<T> first(List<T> all, int most) {
        return all.subList(0, Math.min(most, all.size()));
    }

    private static String part(int shown, int all, String what) {
        return shown < all ? ". The first " + shown + " of the table's " + all + " " + what : "";
    }

    private static JFreeChart stacked(Sketch sketch) {
        List<Column> bars = first(sketch.columns(), MOST_BARS);
        int count = sketch.rows().size();
        double[] sizes = IntStream.range(0, count)
                .mapToDouble(row ->
                        bars.stream().mapToDouble(bar -> Math.abs(bar.at(row))).sum())
                .toArray();
        List<Integer> used = IntStream.range(0, count)
                .filter(row -> sizes[row] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -sizes[row]))
                .toList();
        List<Integer> rest = used.subList(first(used, MOST_LAYERS).size(), used.size());
        DefaultCategoryDataset layers = new DefaultCategoryDataset();
        for (Column bar : bars) {
            first(used, MOST_LAYERS).stream()
                    .sorted()
                    .forEach(row -> layers.addValue(bar.at(row), sketch.rows().get(row), bar.name()));
            if (!rest.isEmpty()) {
                layers.addValue(
                        rest.stream().mapToDouble(bar::at).sum(),
                        rest.size() == 1 ? sketch.rows().get(rest.get(0)) : rest.size() + " others",
                        bar.name());
            }
        }
        return categories(
                sketch,
                layers,
                new StackedBarRenderer(),
                part(bars.size(), sketch.columns().size(), "columns"));
    }

    private static JFreeChart bars(Sketch sketch) {
        List<String> rows = first(sketch.rows(), MOST_BARS);
        List<Column> columns = first(sketch.columns(), MOST_SIDE_BY_SIDE);
        DefaultCategoryDataset bars = new DefaultCategoryDataset();
        for (Column column : columns) {
            for (int row = 0; row < rows.size(); row++) {
                bars.addValue(
                        Double.isNaN(column.at(row)) ? null : Double.valueOf(column.at(row)),
                        column.name(),
                        rows.get(row));
            }
        }
        return categories(
                sketch,
                bars,
                new BarRenderer(),
                part(columns.size(), sketch.columns().size(), "columns")
                        + part(rows.size(), sketch.rows().size(), "rows"));
    }

    private static JFreeChart estimates(Sketch sketch) {
        List<String> rows = first(sketch.rows(), MOST_BARS);
        DefaultStatisticalCategoryDataset bars = new DefaultStatisticalCategoryDataset();
        Column estimates = sketch.columns().get(0);
        for (int row = 0; row < rows.size(); row++) {
            double error = sketch.columns().get(1).at(row);
            bars.add(estimates.at(row), Double.isNaN(error) ? 0 : error, estimates.name(), rows.get(row));
        }
        StatisticalBarRenderer renderer = new StatisticalBarRenderer();
        renderer.setErrorIndicatorPaint(ChartTheme.INK);
        return categories(
                sketch, bars, renderer, part(rows.size(), sketch.rows().size(), "rows"));
    }

    private static JFreeChart categories(Sketch sketch, CategoryDataset data, BarRenderer renderer, String part) {
        ChartTheme.flat(renderer);
        for (int series = 0; series < data.getRowCount(); series++) {
            renderer.setSeriesPaint(series, series == MOST_LAYERS ? ChartTheme.REST : ChartTheme.colour(series));
        }
        renderer.setDefaultToolTipGenerator(
                (values, series, bar) -> values.getColumnKey(bar) + ", " + values.getRowKey(series) + ": "
                        + ChartTheme.significant(values.getValue(series, bar).doubleValue(), 4));
        CategoryPlot plot =
                new CategoryPlot(data, new FittedCategoryAxis("", 0.42), ChartTheme.numberAxis(""), renderer);
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        plot.setNoDataMessage("There are none");
        JFreeChart chart = ChartTheme.chart(sketch.title(), sketch.unit() + part, plot);
        if (sketch.form() != Sketch.Form.ESTIMATES) {
            ChartTheme.addLegend(chart);
        }
        return chart;
    }

    private static double[] values(Sketch sketch, Column column) {
        return IntStream.range(0, sketch.rows().size()).mapToDouble(column::at).toArray();
    }

    private static JFreeChart lines(Sketch sketch) {
        boolean observed = sketch.columns().get(0).name().equals(Sketch.OBSERVED)
                && sketch.columns().size() > 1;
        List<Column> all =
                sketch.columns().subList(observed ? 1 : 0, sketch.columns().size());
        List<Column> lines = first(all, MOST_LINES);
        // A projection may run past the year 9999, which is then no longer a time.
        double[] years = sketch.rows().stream()
                .mapToDouble(row -> Time.parse(row).map(Time::year).orElseGet(() -> Double.parseDouble(row)))
                .toArray();
        double[][] values = lines.stream().map(line -> values(sketch, line)).toArray(double[][]::new);
        Optional<RatioAxis> ratios =
                observed ? Optional.empty() : RatioAxis.ifNeeded(values, new double[0], ChartTheme.numbers(8));
        NumberAxis plain = ChartTheme.numberAxis("");
        plain.setAutoRangeIncludesZero(!observed);
        PathPlot plot = new PathPlot(
                lines.stream().map(Column::name).toList(),
                years,
                values,
                ratios.isPresent() ? ratios.get() : plain,
                years[0] > 0,
                (line, point) -> lines.get(line).name() + ", " + sketch.rows().get(point) + ": "
                        + ChartTheme.significant(values[line][point], 4));
        if (observed) {
            DefaultXYDataset points = new DefaultXYDataset();
            points.addSeries(Sketch.OBSERVED, new double[][] {
                years, values(sketch, sketch.columns().get(0))
            });
            XYLineAndShapeRenderer dots = dots(sketch, 1);
            dots.setSeriesPaint(0, ChartTheme.INK);
            plot.setDataset(1, points);
            plot.setRenderer(1, dots);
            plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        }
        return ChartTheme.chart(
                sketch.title(),
                sketch.unit()
                        + (observed ? ". Points are observed" : "")
                        + (ratios.isPresent() ? ", log scale" : "")
                        + part(lines.size(), all.size(), "columns"),
                plot);
    }

    private static XYLineAndShapeRenderer dots(Sketch sketch, int count) {
        XYLineAndShapeRenderer dots = new XYLineAndShapeRenderer(false, true);
        for (int series = 0; series < count; series++) {
            dots.setSeriesPaint(series, ChartTheme.colour(series));
            dots.setSeriesShape(series, new Ellipse2D.Double(-3, -3, 6, 6));
            dots.setSeriesShapesFilled(series, series == count - 1);
        }
        dots.setDefaultToolTipGenerator((data, series, row) ->
                sketch.rows().get(row) + ": observed " + ChartTheme.significant(data.getYValue(series, row), 4));
        return dots;
    }

    private static JFreeChart against(Sketch sketch) {
        double[] observed = values(sketch, sketch.columns().get(0));
        DefaultXYDataset points = new DefaultXYDataset();
        sketch.columns().stream()
                .skip(1)
                .forEach(fitted -> points.addSeries(fitted.name(), new double[][] {values(sketch, fitted), observed}));
        NumberAxis across = ChartTheme.numberAxis("Fitted");
        NumberAxis up = ChartTheme.numberAxis(Sketch.OBSERVED);
        XYPlot plot = new XYPlot(points, across, up, dots(sketch, points.getSeriesCount()));
        Range range = Range.combine(across.getRange(), up.getRange());
        across.setRange(range);
        up.setRange(range);
        plot.addAnnotation(new XYLineAnnotation(
                range.getLowerBound(),
                range.getLowerBound(),
                range.getUpperBound(),
                range.getUpperBound(),
                new BasicStroke(1),
                ChartTheme.REST));
        JFreeChart chart = ChartTheme.chart(sketch.title(), sketch.unit(), plot);
        ChartTheme.addLegend(chart);
        return chart;
    }
}
