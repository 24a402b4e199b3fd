package org.graunt.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.entity.EntityCollection;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYItemRendererState;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYDataset;
import org.jspecify.annotations.Nullable;

/** Lines that have a tooltip all along them: that of the nearest point. */
final class TracedLines extends XYLineAndShapeRenderer {
    private static final long serialVersionUID = 1;

    /** In pixels. */
    private static final int REACH = 5;

    private static final BasicStroke AROUND = new BasicStroke(2 * REACH, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);

    private Rectangle2D area = new Rectangle2D.Double();

    TracedLines(boolean dotted) {
        super(true, dotted);
        setDrawSeriesLineAsPath(true);
        setDefaultEntityRadius(REACH);
    }

    /** Draws a series as dots of a radius, with no line. */
    void dot(int line, double radius) {
        setSeriesLinesVisible(line, false);
        setSeriesShapesVisible(line, true);
        setSeriesShape(line, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
    }

    @Override
    public XYItemRendererState initialise(
            Graphics2D g2, Rectangle2D dataArea, XYPlot plot, XYDataset data, @Nullable PlotRenderingInfo info) {
        area = dataArea;
        return super.initialise(g2, dataArea, plot, data, info);
    }

    @Override
    protected void addEntity(
            EntityCollection entities, @Nullable Shape spot, XYDataset data, int line, int point, double x, double y) {
        Path2D halves = new Path2D.Double();
        for (int next = point - 1; getItemLineVisible(line, point) && next <= point + 1; next += 2) {
            if (next >= 0 && next < data.getItemCount(line) && Double.isFinite(data.getYValue(line, next))) {
                XYPlot plot = getPlot();
                double across =
                        plot.getDomainAxis().valueToJava2D(data.getXValue(line, next), area, plot.getDomainAxisEdge());
                double up =
                        plot.getRangeAxis().valueToJava2D(data.getYValue(line, next), area, plot.getRangeAxisEdge());
                if (Math.hypot(across - x, up - y) > 2 * REACH) {
                    halves.moveTo(x, y);
                    halves.lineTo((x + across) / 2, (y + up) / 2);
                }
            }
        }
        if (halves.getCurrentPoint() != null) {
            super.addEntity(entities, AROUND.createStrokedShape(halves), data, line, point, x, y);
        }
        super.addEntity(entities, spot, data, line, point, x, y);
    }
}
