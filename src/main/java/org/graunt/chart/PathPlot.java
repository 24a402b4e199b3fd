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
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.analysis.view.Drawing;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.DefaultXYDataset;
import org.jspecify.annotations.Nullable;

/**
 * Lines over time, each named at its right end. Names are moved apart, with a leader back to their line. Where they do
 * not all fit, the lines that are largest at either end get theirs, and the rest keep their tooltips.
 */
final class PathPlot extends XYPlot {
    /** Up to so many lines are coloured in their order, and so alike in every chart. */
    static final int MOST_IN_ORDER = 8;

    private static final long serialVersionUID = 1;
    private static final double LEADER = 12;
    private static final double WIDEST_NAMES = 0.27;

    /** Every one of the first steps is drawn, where paths turn fastest, and about as many again of the rest. */
    private static final int STEPS_IN_FULL = 60;

    private final DefaultXYDataset lines = new DefaultXYDataset();

    /** Words the tooltip of a point. */
    interface Tooltip {
        String of(int line, int point);
    }

    /** The years are those of the points, and each line has a value at each. */
    PathPlot(
            List<String> names,
            double[] years,
            double[][] values,
            ValueAxis valueAxis,
            boolean dated,
            Tooltip tooltip) {
        TracedLines renderer = new TracedLines(years.length == 1);
        renderer.setDefaultToolTipGenerator((data, line, point) -> tooltip.of(line, point));
        BasicStroke stroke =
                new BasicStroke(names.size() > 8 ? 1.3f : 1.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
        for (int line = 0; line < names.size(); line++) {
            lines.addSeries(names.get(line), new double[][] {years, values[line]});
        }
        // Beyond that, colours go by final height, so that lines that end side by side differ even when colours repeat.
        List<Integer> ranked = IntStream.range(0, names.size())
                .boxed()
                .sorted(Comparator.comparingDouble(line -> names.size() > MOST_IN_ORDER ? -last(line) : line))
                .toList();
        for (int rank = 0; rank < ranked.size(); rank++) {
            renderer.setSeriesPaint(ranked.get(rank), ChartTheme.oneOfEight(rank), false);
            renderer.setSeriesStroke(ranked.get(rank), stroke, false);
        }
        setDomainAxis(Drawings.across(new Drawing.Axis(dated ? "" : "Years from the start", years, List.of()), 0));
        setRangeAxis(valueAxis);
        setRenderer(renderer);
        setDataset(lines);
    }

    /** The steps to draw of a path that has so many. */
    static int[] drawnSteps(int steps) {
        int stride = Math.max(1, steps / STEPS_IN_FULL / 2);
        return IntStream.rangeClosed(0, steps)
                .filter(step -> step <= STEPS_IN_FULL || step % stride == 0 || step == steps)
                .toArray();
    }

    Color colour(int line) {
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

    private String name(int line) {
        return lines.getSeriesKey(line).toString();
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
                IntStream.range(0, lines.getSeriesCount())
                        .map(line -> metrics.stringWidth(name(line)))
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
            String text = ShortLabels.fit(name(line), label -> metrics.stringWidth(label) <= room);
            g2.drawString(text, (float) x, (float) (places[i] + 0.35 * ChartTheme.TEXT.getSize2D()));
            if (drawn.getOwner() != null && drawn.getOwner().getEntityCollection() != null) {
                String tip = getRenderer()
                        .getDefaultToolTipGenerator()
                        .generateToolTip(lines, line, lines.getItemCount(line) - 1);
                drawn.getOwner()
                        .getEntityCollection()
                        .add(new ChartEntity(new Rectangle2D.Double(x, places[i] - pitch / 2, room, pitch), tip));
            }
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
