package org.graunt.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.analysis.view.ChartNumbers;
import org.graunt.analysis.view.Drawing;
import org.graunt.analysis.view.Drawing.Band;
import org.graunt.analysis.view.Drawing.Panel;
import org.graunt.analysis.view.Drawing.Series;
import org.graunt.numeric.Vectors;
import org.graunt.table.Wording;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.jspecify.annotations.Nullable;

/** A grid of small plots that share their horizontal axis and their legend. Each has its own vertical scale. */
final class SmallMultiples extends Plot {
    private static final long serialVersionUID = 1;
    private static final double HEADING = 13;
    private static final double WANTED_ASPECT = 1.5;
    private static final Font NAME = ChartTheme.TEXT.deriveFont(Font.BOLD);
    private static final int[] BAND_ALPHAS = {45, 70};

    private final transient Drawing.Panels drawing;
    private final transient List<XYPlot> plots = new ArrayList<>();

    private SmallMultiples(Drawing.Panels drawing) {
        this.drawing = drawing;
        drawing.panels().forEach(panel -> plots.add(plot(panel)));
        // All panels write their numbers alike, so that 60K is not read beside 80,000.
        if (plots.size() > 1
                && plots.stream()
                        .map(XYPlot::getRangeAxis)
                        .anyMatch(up -> Math.max(up.getUpperBound(), -up.getLowerBound()) >= 100_000)) {
            NumberFormat compact = NumberFormat.getCompactNumberInstance();
            compact.setMaximumFractionDigits(4);
            plots.stream()
                    .map(plot -> (NumberAxis) plot.getRangeAxis())
                    .filter(up -> Math.max(up.getUpperBound(), -up.getLowerBound()) >= 1000)
                    .forEach(up -> up.setNumberFormatOverride(compact));
        }
    }

    static JFreeChart chart(Drawing.Panels drawing) {
        String label = drawing.axis().label();
        JFreeChart chart = ChartTheme.chart(
                drawing.title(),
                Wording.capitalised(
                        Stream.of(drawing.unit(), label.isEmpty() ? "" : "across: " + label.toLowerCase(Locale.ROOT))
                                .filter(words -> !words.isEmpty())
                                .collect(Collectors.joining("; "))),
                new SmallMultiples(drawing));
        if (drawing.seriesNames().size() > 1) {
            ChartTheme.addLegend(chart);
        }
        return chart;
    }

    List<XYPlot> plots() {
        return plots;
    }

    private List<Series> shown(Panel panel) {
        return panel.series().stream()
                .filter(series -> !drawing.hidden().contains(series.name()))
                .toList();
    }

    /** A series keeps its colour whichever others are switched off. */
    private Color colour(Series series) {
        return ChartTheme.oneOfEight(drawing.seriesNames().indexOf(series.name()));
    }

    private XYPlot plot(Panel panel) {
        List<Series> series = shown(panel);
        double[] places = drawing.axis().values();
        DefaultXYDataset lines = new DefaultXYDataset();
        TracedLines renderer = new TracedLines(false);
        renderer.setDefaultToolTipGenerator((unused, line, point) ->
                panel.name() + ". " + Drawings.words(series.get(line), drawing.axis(), point)
                        + panel.bands().stream()
                                .map(band -> "; " + band.name() + ": " + ChartNumbers.number(band.lower()[point])
                                        + " to " + ChartNumbers.number(band.upper()[point]))
                                .collect(Collectors.joining()));
        NumberAxis up = Drawings.holding(Stream.concat(
                        series.stream().map(own -> Vectors.joined(own.values(), own.level())),
                        panel.bands().stream().map(band -> Vectors.joined(band.lower(), band.upper())))
                .flatMapToDouble(Arrays::stream));

        boolean dotted = series.stream().anyMatch(own -> own.mark() == Drawing.Mark.DOTS);
        NumberAxis across =
                Drawings.across(drawing.axis(), dotted ? 0.05 * (places[places.length - 1] - places[0]) : 0);
        across.setLabel(null);
        // Closer numbers give a narrow panel more than one of them.
        across.setTickLabelInsets(new RectangleInsets(2, 3, 2, 3));
        XYPlot plot = new XYPlot(lines, across, up, renderer);
        for (Series own : series) {
            int line = lines.getSeriesCount();
            boolean dots = own.mark() == Drawing.Mark.DOTS
                    || Arrays.stream(own.values()).filter(Double::isFinite).count() == 1;
            lines.addSeries(own.name(), new double[][] {places, own.values()});
            renderer.setSeriesPaint(line, colour(own));
            renderer.setSeriesStroke(line, new BasicStroke(1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
            if (dots) {
                renderer.dot(line, 3);
            }
            if (Double.isFinite(own.level())) {
                plot.addRangeMarker(new ValueMarker(own.level(), colour(own), ChartTheme.DASHED), Layer.BACKGROUND);
            }
        }
        for (int b = 0; b < panel.bands().size(); b++) {
            Band band = panel.bands().get(b);
            double[] outline = Vectors.of(4 * places.length, i -> {
                int point = i / 2 < places.length ? i / 2 : 2 * places.length - 1 - i / 2;
                return i % 2 == 0 ? places[point] : (i / 2 < places.length ? band.lower() : band.upper())[point];
            });
            renderer.addAnnotation(new XYPolygonAnnotation(outline, null, null, shade(b)), Layer.BACKGROUND);
        }
        ChartTheme.style(plot);
        plot.setRangeZeroBaselineVisible(up.getLowerBound() < 0);
        plot.setRangeZeroBaselinePaint(ChartTheme.REST);
        plot.setInsets(new RectangleInsets(6, 0, 2, 14));
        return plot;
    }

    private static Color shade(int band) {
        Color full = ChartTheme.colour(0);
        return new Color(full.getRed(), full.getGreen(), full.getBlue(), BAND_ALPHAS[band % BAND_ALPHAS.length]);
    }

    @Override
    public LegendItemCollection getLegendItems() {
        return plots.isEmpty() ? new LegendItemCollection() : plots.get(0).getLegendItems();
    }

    @Override
    public String getPlotType() {
        return "Small multiples";
    }

    @Override
    public void draw(
            Graphics2D g2,
            Rectangle2D area,
            @Nullable Point2D anchor,
            @Nullable PlotState parent,
            @Nullable PlotRenderingInfo info) {
        int count = plots.size();
        int columns = IntStream.rangeClosed(1, Math.max(1, count))
                .boxed()
                .max(Comparator.comparingDouble(
                        across -> Math.min(area.getWidth() / across / WANTED_ASPECT, area.getHeight() / rows(across))))
                .orElse(1);
        double width = area.getWidth() / columns;
        double height = area.getHeight() / rows(columns);
        FontMetrics metrics = g2.getFontMetrics(NAME);
        if (info != null) {
            info.setPlotArea(area);
            info.setDataArea(area);
        }
        align(g2, new Rectangle2D.Double(0, 0, width, height - HEADING));
        for (int p = 0; p < count; p++) {
            int row = p / columns;
            double x = area.getX() + width * (p % columns);
            double y = area.getY() + height * row;
            g2.setFont(NAME);
            g2.setPaint(ChartTheme.INK);
            g2.drawString(
                    ShortLabels.fit(drawing.panels().get(p).name(), text -> metrics.stringWidth(text) < width - 8),
                    (float) x + 4,
                    (float) (y + HEADING - 2));
            PlotRenderingInfo own = info == null ? null : new PlotRenderingInfo(info.getOwner());
            plots.get(p).draw(g2, new Rectangle2D.Double(x, y + HEADING, width, height - HEADING), null, null, own);
            if (info != null) {
                info.addSubplotInfo(own);
            }
        }
    }

    /** Gives every panel the room of the widest numbers, so that the panels line up and have the same dates beneath. */
    private void align(Graphics2D g2, Rectangle2D panel) {
        AxisSpace widest = new AxisSpace();
        plots.forEach(plot -> widest.ensureAtLeast(
                plot.getRangeAxis().reserveSpace(g2, plot, panel, RectangleEdge.LEFT, new AxisSpace())));
        plots.forEach(plot -> plot.setFixedRangeAxisSpace(widest, false));
    }

    private int rows(int columns) {
        return Math.max(1, (plots.size() + columns - 1) / columns);
    }
}
