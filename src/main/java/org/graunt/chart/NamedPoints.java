package org.graunt.chart;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.graunt.analysis.view.Drawing.Point;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jspecify.annotations.Nullable;

/** Points with their names, wherever a name finds room beside its point. Zooming makes room for more. */
final class NamedPoints extends XYPlot {
    private static final long serialVersionUID = 1;
    private static final double CLEARANCE = 4;

    private final transient List<Point> points;

    NamedPoints(List<Point> points) {
        this.points = points;
    }

    @Override
    public void drawAnnotations(Graphics2D g2, Rectangle2D area, @Nullable PlotRenderingInfo info) {
        FontMetrics metrics = g2.getFontMetrics(ChartTheme.TEXT);
        double height = ChartTheme.TEXT.getSize2D() + 1;
        List<Rectangle2D> taken = new ArrayList<>();
        for (Point point : points) {
            taken.add(new Rectangle2D.Double(
                    getDomainAxis().valueToJava2D(point.x(), area, getDomainAxisEdge()) - CLEARANCE,
                    getRangeAxis().valueToJava2D(point.y(), area, getRangeAxisEdge()) - CLEARANCE,
                    2 * CLEARANCE,
                    2 * CLEARANCE));
        }
        g2.setFont(ChartTheme.TEXT);
        g2.setPaint(ChartTheme.INK);
        for (int p = 0; p < points.size(); p++) {
            Rectangle2D dot = taken.get(p);
            String name = points.get(p).name();
            double width = metrics.stringWidth(name);
            Stream.of(
                            new Rectangle2D.Double(dot.getMaxX() + 1, dot.getCenterY() - height / 2, width, height),
                            new Rectangle2D.Double(
                                    dot.getX() - width - 1, dot.getCenterY() - height / 2, width, height),
                            new Rectangle2D.Double(
                                    dot.getCenterX() - width / 2, dot.getY() - height - 0.1, width, height),
                            new Rectangle2D.Double(dot.getCenterX() - width / 2, dot.getMaxY() + 0.1, width, height))
                    .filter(place -> area.contains(place) && taken.stream().noneMatch(place::intersects))
                    .findFirst()
                    .ifPresent(place -> {
                        taken.add(place);
                        g2.drawString(name, (float) place.getX(), (float) (place.getMaxY() - 2));
                    });
        }
    }
}
