package org.graunt.chart;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.Range;

/** Zooms and pans a chart of lines, bars, points or ribbons. Small multiples move sideways together. */
public final class ChartZoom {
    /** The least part of an axis that can be zoomed to. */
    private static final double CLOSEST = 1e-4;

    private final JFreeChart chart;
    private final IdentityHashMap<ValueAxis, Range> whole = new IdentityHashMap<>();

    public ChartZoom(JFreeChart chart) {
        this.chart = chart;
        for (XYPlot plot : plots()) {
            Stream.of(plot.getDomainAxis(), plot.getRangeAxis()).forEach(axis -> whole.put(axis, axis.getRange()));
        }
        if (chart.getPlot() instanceof CategoryPlot bars) {
            whole.put(bars.getRangeAxis(), bars.getRangeAxis().getRange());
        }
    }

    private List<XYPlot> plots() {
        if (chart.getPlot() instanceof SmallMultiples panels) {
            return panels.plots();
        }
        return chart.getPlot() instanceof XYPlot plot ? List.of(plot) : List.of();
    }

    /**
     * Multiplies the lengths of the axes by a factor, and takes what was drawn at one point to another. The view never
     * leaves the whole chart.
     *
     * @param drawn the chart as it was last drawn
     */
    public void move(PlotRenderingInfo drawn, Point2D from, Point2D to, double factor) {
        if (chart.getPlot() instanceof ChordPlot chords) {
            change(() -> chords.move(drawn.getDataArea(), from, to, factor));
        } else if (chart.getPlot() instanceof CategoryPlot bars) {
            change(() -> moveBars(bars, drawn.getDataArea(), from, to, factor));
        } else {
            moveAxes(drawn, from, to, factor);
        }
    }

    /** The middle of the chart as it was last drawn, or of its first panel. */
    public static Point2D middle(PlotRenderingInfo drawn) {
        Rectangle2D area = (drawn.getSubplotCount() > 0 ? drawn.getSubplotInfo(0) : drawn).getDataArea();
        return new Point2D.Double(area.getCenterX(), area.getCenterY());
    }

    private void moveBars(CategoryPlot bars, Rectangle2D area, Point2D from, Point2D to, double factor) {
        bars.getRangeAxis().setRange(moved(bars.getRangeAxis(), bars.getRangeAxisEdge(), area, from, to, factor));
        if (bars.getDomainAxis() instanceof FittedCategoryAxis names) {
            ToDoubleFunction<Point2D> share = RectangleEdge.isTopOrBottom(bars.getDomainAxisEdge())
                    ? point -> (point.getX() - area.getX()) / area.getWidth()
                    : point -> (point.getY() - area.getY()) / area.getHeight();
            names.magnify(names.magnified().moved(share.applyAsDouble(from), share.applyAsDouble(to), factor));
        }
    }

    private void moveAxes(PlotRenderingInfo drawn, Point2D from, Point2D to, double factor) {
        List<XYPlot> plots = plots();
        boolean several = chart.getPlot() instanceof SmallMultiples;
        int index = several ? drawn.getSubplotIndex(from) : 0;
        if (index < 0 || index >= plots.size()) {
            return;
        }
        XYPlot plot = plots.get(index);
        Rectangle2D area = (several ? drawn.getSubplotInfo(index) : drawn).getDataArea();
        Range across = moved(plot.getDomainAxis(), plot.getDomainAxisEdge(), area, from, to, factor);
        Range up = moved(plot.getRangeAxis(), plot.getRangeAxisEdge(), area, from, to, factor);
        change(() -> {
            plots.forEach(own -> own.getDomainAxis().setRange(across));
            plot.getRangeAxis().setRange(up);
        });
    }

    /** Shows the whole chart again. */
    public void reset() {
        change(() -> {
            whole.forEach(ValueAxis::setRange);
            if (chart.getPlot() instanceof ChordPlot chords) {
                chords.showWhole();
            } else if (chart.getPlot() instanceof CategoryPlot bars
                    && bars.getDomainAxis() instanceof FittedCategoryAxis names) {
                names.magnify(Magnified.WHOLE);
            }
        });
    }

    private void change(Runnable edits) {
        chart.setNotify(false);
        edits.run();
        chart.setNotify(true);
    }

    /** Works in pixels, so that logarithmic and inverted axes need nothing of their own. */
    private Range moved(ValueAxis axis, RectangleEdge edge, Rectangle2D area, Point2D from, Point2D to, double factor) {
        boolean sideways = RectangleEdge.isTopOrBottom(edge);
        Range all = whole.getOrDefault(axis, axis.getRange());
        double[] limits = {
            axis.valueToJava2D(all.getLowerBound(), area, edge), axis.valueToJava2D(all.getUpperBound(), area, edge)
        };
        Arrays.sort(limits);
        double span = limits[1] - limits[0];
        double length = sideways ? area.getWidth() : area.getHeight();
        double wanted = Math.min(span, Math.max(CLOSEST * span, length * factor));
        double first = sideways
                ? from.getX() + (area.getMinX() - to.getX()) * wanted / length
                : from.getY() + (area.getMinY() - to.getY()) * wanted / length;
        first = Math.max(limits[0], Math.min(limits[1] - wanted, first));
        double one = axis.java2DToValue(first, area, edge);
        double other = axis.java2DToValue(first + wanted, area, edge);
        return Math.abs(one - other) > 0 ? new Range(Math.min(one, other), Math.max(one, other)) : axis.getRange();
    }
}
