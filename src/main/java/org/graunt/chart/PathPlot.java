package org.graunt.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.analysis.view.ChartNumbers;
import org.graunt.analysis.view.Drawing;
import org.graunt.analysis.view.Drawing.Lines;
import org.graunt.analysis.view.Drawing.Mark;
import org.graunt.analysis.view.Drawing.Series;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.Layer;
import org.jfree.data.xy.DefaultXYDataset;
import org.jspecify.annotations.Nullable;

/**
 * Lines over time, each named at its right end. Names are moved apart, with a leader back to their line. Where they do
 * not all fit, the lines that are largest at either end get theirs, and the rest keep their tooltips.
 */
final class PathPlot extends XYPlot {
    private static final long serialVersionUID = 1;
    private static final double LEADER = 12;
    private static final double WIDEST_NAMES = 0.27;

    private final DefaultXYDataset lines = new DefaultXYDataset();
    private final transient List<Series> series;
    private final transient Drawing.Axis axis;

    PathPlot(Lines drawing) {
        series = drawing.series();
        axis = drawing.axis();
        double[] places = axis.values();
        boolean many = series.size() > SeriesColours.MOST_IN_ORDER;
        TracedLines renderer = new TracedLines(places.length == 1);
        renderer.setDefaultToolTipGenerator((data, line, point) -> Drawings.words(series.get(line), axis, point));
        BasicStroke stroke = new BasicStroke(many ? 1.3f : 1.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
        List<Color> colours = SeriesColours.of(drawing);
        double margin = 0;
        for (int line = 0; line < series.size(); line++) {
            Series own = series.get(line);
            lines.addSeries(own.name(), new double[][] {places, own.values()});
            renderer.setSeriesPaint(line, colours.get(line), false);
            renderer.setSeriesStroke(line, stroke, false);
            if (own.mark() == Mark.DOTS) {
                renderer.dot(line, 2.5);
                margin = 0.01 * (places[places.length - 1] - places[0]);
            }
            if (drawing.showsLevels() && Double.isFinite(own.level())) {
                ValueMarker level = new ValueMarker(own.level(), colours.get(line), ChartTheme.DASHED);
                level.setAlpha(many ? 0.4f : 0.8f);
                addRangeMarker(0, level, Layer.BACKGROUND, false);
                setRangeGridlinesVisible(!many);
            }
        }
        setDomainAxis(Drawings.across(axis, margin));
        // A single point has no age or duration that is worth an axis, but it may have a date.
        getDomainAxis().setVisible(places.length > 1 || axis.label().isEmpty());
        setRangeAxis(scale(drawing));
        setRenderer(renderer);
        setDataset(lines);
    }

    private static ValueAxis scale(Lines drawing) {
        DoubleSummaryStatistics range = Drawing.range(drawing.series());
        return switch (drawing.scale()) {
            case FITTED -> Drawings.holding(DoubleStream.of(range.getMin(), range.getMax()));
            case FROM_ZERO -> ChartTheme.numberAxis("");
            case SHARES_FROM_ZERO -> ChartTheme.shareAxis();
            case LOG -> new RatioAxis(range, ChartNumbers.numbers(12));
            case LOG_SHARES -> new RatioAxis(range, ChartNumbers.percentages(0, 8));
            case SHARES -> {
                double margin = Math.max(0.06 * (range.getMax() - range.getMin()), 0.001);
                ValueAxis axis = ChartTheme.shareAxis();
                axis.setRange(
                        Math.max(range.getMin() < 0 ? -1 : 0, range.getMin() - margin),
                        Math.min(range.getMax() > 1.001 ? Double.MAX_VALUE : 1.001, range.getMax() + margin));
                yield axis;
            }
        };
    }

    private Color colour(int line) {
        return (Color) getRenderer().getSeriesPaint(line);
    }

    private double last(int line) {
        return lines.getYValue(line, lines.getItemCount(line) - 1);
    }

    /** The value at which a line meets the right edge, which is short of its end when the chart is zoomed. */
    private double atEdge(int line) {
        double edge = getDomainAxis().getUpperBound();
        for (int point = 1; point < lines.getItemCount(line); point++) {
            double before = lines.getXValue(line, point - 1);
            double after = lines.getXValue(line, point);
            if (after > edge) {
                double start = lines.getYValue(line, point - 1);
                return start + (lines.getYValue(line, point) - start) * (edge - before) / (after - before);
            }
        }
        return last(line);
    }

    @Override
    public void draw(
            Graphics2D g2,
            Rectangle2D area,
            @Nullable Point2D anchor,
            @Nullable PlotState parent,
            @Nullable PlotRenderingInfo info) {
        FontMetrics metrics = g2.getFontMetrics(ChartTheme.TEXT);
        double room = Math.min(
                WIDEST_NAMES * area.getWidth(),
                series.stream()
                        .mapToInt(line -> metrics.stringWidth(line.name()))
                        .max()
                        .orElse(0));
        PlotRenderingInfo drawn = info == null ? new PlotRenderingInfo(null) : info;
        Rectangle2D left =
                new Rectangle2D.Double(area.getX(), area.getY(), area.getWidth() - room - LEADER + 2, area.getHeight());
        super.draw(g2, left, anchor, parent, drawn);
        if (!drawn.getDataArea().isEmpty()) {
            drawNames(g2, drawn, room);
        }
    }

    private boolean isZoomed() {
        return getDomainAxis().getRange().getLength()
                < lines.getXValue(0, lines.getItemCount(0) - 1) - lines.getXValue(0, 0) - 1e-6;
    }

    private void drawNames(Graphics2D g2, PlotRenderingInfo drawn, double room) {
        Rectangle2D data = drawn.getDataArea();
        FontMetrics metrics = g2.getFontMetrics(ChartTheme.TEXT);
        double pitch = ChartTheme.TEXT.getSize2D() + 1;
        List<Integer> named = IntStream.range(0, lines.getSeriesCount())
                .boxed()
                .filter(line -> series.get(line).mark() != Mark.DOTS)
                .filter(line -> !isZoomed() || getRangeAxis().getRange().contains(atEdge(line)))
                .sorted(Comparator.comparingDouble(line -> -Math.max(Math.abs(last(line)), lines.getYValue(line, 0))))
                .limit((long) (data.getHeight() / pitch) + 2)
                .sorted(Comparator.comparingDouble(line -> -atEdge(line)))
                .toList();
        double[] ends = named.stream()
                .mapToDouble(line -> getRangeAxis().valueToJava2D(atEdge(line), data, getRangeAxisEdge()))
                .map(y -> Double.isNaN(y) ? data.getMaxY() : Math.max(data.getMinY(), Math.min(data.getMaxY(), y)))
                .toArray();
        double[] places = spread(ends, pitch, data.getMinY() - pitch / 2, data.getMaxY());
        g2.setFont(ChartTheme.TEXT);
        g2.setStroke(ChartTheme.HAIRLINE);
        double x = data.getMaxX() + LEADER;
        for (int i = 0; i < places.length; i++) {
            int line = named.get(i);
            g2.setPaint(colour(line));
            g2.draw(new Line2D.Double(data.getMaxX() + 1, ends[i], x - 2, places[i]));
            g2.setPaint(colour(line).darker());
            String text = ShortLabels.fit(series.get(line).name(), label -> metrics.stringWidth(label) <= room);
            g2.drawString(text, (float) x, (float) (places[i] + 0.35 * ChartTheme.TEXT.getSize2D()));
            String tip = Drawings.words(series.get(line), axis, axis.values().length - 1);
            ChartTheme.addEntity(
                    drawn, new ChartEntity(new Rectangle2D.Double(x, places[i] - pitch / 2, room, pitch), tip));
        }
    }

    /** The places nearest to some ascending ones that are a pitch apart and within bounds, by pooling neighbours. */
    static double[] spread(double[] wanted, double pitch, double least, double most) {
        record Run(int count, double sum) {
            double mean() {
                return sum / count;
            }
        }
        List<Run> runs = new ArrayList<>();
        for (int i = 0; i < wanted.length; i++) {
            Run run = new Run(1, wanted[i] - i * pitch);
            while (!runs.isEmpty() && runs.get(runs.size() - 1).mean() > run.mean()) {
                Run before = runs.remove(runs.size() - 1);
                run = new Run(before.count() + run.count(), before.sum() + run.sum());
            }
            runs.add(run);
        }
        double[] places = new double[wanted.length];
        int next = 0;
        for (Run run : runs) {
            double base = Math.max(least, Math.min(most - (wanted.length - 1) * pitch, run.mean()));
            for (int i = 0; i < run.count(); i++, next++) {
                places[next] = base + next * pitch;
            }
        }
        return places;
    }
}
