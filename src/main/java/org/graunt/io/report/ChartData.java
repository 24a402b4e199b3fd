package org.graunt.io.report;

import java.awt.Color;
import java.awt.Paint;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.CategoryItemRenderer;
import org.jfree.chart.renderer.category.StackedBarRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.Layer;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.xy.XYDataset;
import org.jspecify.annotations.Nullable;

/**
 * What a chart of the window shows, so that Excel can draw the same.
 *
 * @param categories the labels of the points, or none where {@code positions} places them on a scale
 */
record ChartData(
        String title,
        String subtitle,
        Form form,
        Axis domain,
        ValueAxis range,
        List<String> categories,
        List<Double> positions,
        List<Series> series) {
    /** Excel wants to repair a workbook in which a chart has more. */
    private static final int MOST_SERIES = 255;

    enum Form {
        COLUMNS,
        STACKED_COLUMNS,
        BARS,
        STACKED_BARS,
        LINES,
        PATHS
    }

    /**
     * A line or a set of bars.
     *
     * @param values NaN where there is none
     * @param colours that of each point
     */
    record Series(String name, List<Double> values, List<Color> colours, Stroke stroke) {
        private double size() {
            return values.stream()
                    .mapToDouble(Math::abs)
                    .filter(Double::isFinite)
                    .sum();
        }
    }

    enum Stroke {
        SOLID,
        /** A reference line, which has no place in the legend. */
        DASHED,
        POINTS
    }

    /** Empty for a kind of plot that Excel has no match for. */
    static Optional<ChartData> of(JFreeChart chart) {
        if (chart.getPlot() instanceof CategoryPlot plot && plot.getDataset().getColumnCount() > 0) {
            return Optional.of(of(chart, plot).withinExcelsLimit());
        }
        return chart.getPlot() instanceof XYPlot plot && plot.getSeriesCount() > 0 && isTabular(plot)
                ? Optional.of(of(chart, plot).withinExcelsLimit())
                : Optional.empty();
    }

    /** Whether each series has at most one value at each position. */
    private static boolean isTabular(XYPlot plot) {
        XYDataset data = plot.getDataset();
        return plot.getDatasetCount() == 1
                && IntStream.range(0, data.getSeriesCount())
                        .allMatch(s -> data.getItemCount(s) > 0
                                && IntStream.range(0, data.getItemCount(s))
                                                .mapToDouble(p -> data.getXValue(s, p))
                                                .filter(Double::isFinite)
                                                .distinct()
                                                .count()
                                        == data.getItemCount(s));
    }

    private static ChartData of(JFreeChart chart, CategoryPlot plot) {
        CategoryDataset data = plot.getDataset();
        CategoryItemRenderer renderer = plot.getRenderer();
        List<Integer> points = IntStream.range(0, data.getColumnCount()).boxed().toList();
        List<Series> series = IntStream.range(0, data.getRowCount())
                .mapToObj(s -> new Series(
                        data.getRowKey(s).toString(),
                        points.stream()
                                .map(p -> Objects.requireNonNullElse(data.getValue(s, p.intValue()), Double.NaN)
                                        .doubleValue())
                                .toList(),
                        points.stream()
                                .map(p -> colour(renderer.getItemPaint(s, p)))
                                .toList(),
                        Stroke.SOLID))
                .toList();
        boolean lying = plot.getOrientation().equals(PlotOrientation.HORIZONTAL);
        Form form = Form.LINES;
        if (renderer instanceof StackedBarRenderer) {
            form = lying ? Form.STACKED_BARS : Form.STACKED_COLUMNS;
        } else if (renderer instanceof BarRenderer) {
            form = lying ? Form.BARS : Form.COLUMNS;
        }
        return new ChartData(
                chart.getTitle().getText(),
                subtitle(chart),
                form,
                plot.getDomainAxis(),
                plot.getRangeAxis(),
                points.stream().map(p -> data.getColumnKey(p).toString()).toList(),
                List.of(),
                series);
    }

    private static ChartData of(JFreeChart chart, XYPlot plot) {
        XYDataset data = plot.getDataset();
        TreeSet<Double> positions = new TreeSet<>();
        List<Map<Double, Double>> lines = new ArrayList<>();
        for (int s = 0; s < data.getSeriesCount(); s++) {
            Map<Double, Double> line = new HashMap<>();
            for (int p = 0; p < data.getItemCount(s); p++) {
                line.put(data.getXValue(s, p), data.getYValue(s, p));
            }
            positions.addAll(line.keySet());
            lines.add(line);
        }
        List<Series> series = new ArrayList<>();
        for (Map<Double, Double> line : lines) {
            series.add(new Series(
                    data.getSeriesKey(series.size()).toString(),
                    positions.stream()
                            .map(x -> line.getOrDefault(x, Double.NaN))
                            .toList(),
                    List.of(colour(plot.getRenderer().getItemPaint(series.size(), 0))),
                    plot.getRenderer() instanceof XYLineAndShapeRenderer drawn
                                    && !drawn.getItemLineVisible(series.size(), 0)
                            ? Stroke.POINTS
                            : Stroke.SOLID));
        }
        Collection<?> markers = Objects.requireNonNullElse(plot.getRangeMarkers(Layer.BACKGROUND), List.of());
        for (Object marker : markers) {
            if (marker instanceof ValueMarker level) {
                int line = series.size() - lines.size();
                series.add(new Series(
                        markers.size() == lines.size() ? series.get(line).name() + ", long run" : "Level",
                        positions.stream().map(x -> level.getValue()).toList(),
                        List.of(colour(level.getPaint())),
                        Stroke.DASHED));
            }
        }
        return new ChartData(
                chart.getTitle().getText(),
                subtitle(chart),
                Form.PATHS,
                plot.getDomainAxis(),
                plot.getRangeAxis(),
                List.of(),
                List.copyOf(positions),
                series);
    }

    /** Where there are too many series, leaves out the reference lines and then the smallest of the rest, and says so. */
    private ChartData withinExcelsLimit() {
        if (series.size() <= MOST_SERIES) {
            return this;
        }
        List<Series> lines =
                series.stream().filter(one -> one.stroke() != Stroke.DASHED).toList();
        List<Series> kept = IntStream.range(0, lines.size())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -lines.get(index).size()))
                .limit(MOST_SERIES)
                .sorted()
                .map(lines::get)
                .toList();
        String omission = "An Excel chart holds " + MOST_SERIES + " series, so this shows "
                + (kept.size() < lines.size() ? "only the largest of " + lines.size() : "no dashed lines")
                + (kept.size() < lines.size() && lines.size() < series.size() ? ", and no dashed lines" : "");
        return new ChartData(
                title,
                subtitle.isEmpty() ? omission : subtitle + ". " + omission,
                form,
                domain,
                range,
                categories,
                positions,
                kept);
    }

    private static String subtitle(JFreeChart chart) {
        return IntStream.range(0, chart.getSubtitleCount())
                .mapToObj(chart::getSubtitle)
                .flatMap(title -> title instanceof TextTitle text ? Stream.of(text.getText()) : Stream.empty())
                .collect(Collectors.joining(". "));
    }

    private static Color colour(@Nullable Paint paint) {
        return paint instanceof Color colour ? colour : Color.GRAY;
    }

    int points() {
        return Math.max(categories.size(), positions.size());
    }

    boolean isLogarithmic() {
        return range instanceof LogAxis;
    }

    boolean isPercent() {
        NumberFormat format = range instanceof LogAxis log
                ? log.getNumberFormatOverride()
                : range instanceof NumberAxis plain ? plain.getNumberFormatOverride() : null;
        return format != null && format.format(1).contains("%");
    }
}
