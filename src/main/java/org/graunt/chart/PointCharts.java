package org.graunt.chart;

import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.analysis.view.Drawing;
import org.graunt.analysis.view.Drawing.Point;
import org.graunt.numeric.Vectors;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.Range;
import org.jfree.data.xy.DefaultXYDataset;
import org.jspecify.annotations.Nullable;

/** Charts of points: the roots of a growth matrix, and groups by two indices. */
final class PointCharts {

    private static final int MANY_POINTS = 150;

    private PointCharts() {}

    /** Liaw's figure 1. A conjugate pair is one point, so only the upper half of the plane is drawn. */
    static JFreeChart roots(Drawing.Roots roots) {
        double[] moduli = Vectors.of(roots.points(), point -> Math.hypot(point.x(), point.y()));
        double reach = 1.06 * Math.max(1, Vectors.largestAbsolute(moduli));
        NumberAxis real = ChartTheme.numberAxis("Real part");
        NumberAxis imaginary = ChartTheme.numberAxis("Imaginary part");
        real.setRange(-reach, reach);
        imaginary.setRange(-0.06 * reach, reach);
        XYPlot plot = new XYPlot() {
            private static final long serialVersionUID = 1;

            /** Keeps the circle nearly round, by leaving the rest of the area blank. */
            @Override
            public void draw(
                    Graphics2D g2,
                    Rectangle2D area,
                    @Nullable Point2D anchor,
                    @Nullable PlotState parent,
                    @Nullable PlotRenderingInfo info) {
                double width = Math.min(area.getWidth(), 45 + (area.getHeight() - 35) / 0.53);
                double height = Math.min(area.getHeight(), 35 + (area.getWidth() - 45) * 0.53);
                super.draw(
                        g2,
                        new Rectangle2D.Double(
                                area.getCenterX() - width / 2, area.getCenterY() - height / 2, width, height),
                        anchor,
                        parent,
                        info);
            }
        };
        fill(plot, roots.points(), roots.among(), real, imaginary);
        plot.getRenderer()
                .addAnnotation(
                        new XYShapeAnnotation(new Ellipse2D.Double(-1, -1, 2, 2), ChartTheme.DASHED, ChartTheme.REST),
                        Layer.BACKGROUND);
        plot.setDomainZeroBaselineVisible(true);
        plot.setDomainZeroBaselinePaint(ChartTheme.REST);
        JFreeChart chart = ChartTheme.chart(roots, plot);
        ChartTheme.addLegend(chart);
        return chart;
    }

    static JFreeChart scatter(Drawing.Scatter scatter) {
        List<Point> points = scatter.points().stream()
                .filter(point -> Double.isFinite(point.x() + point.y()))
                .toList();
        NumberAxis across = roomy(points, Point::x, scatter.across());
        NumberAxis up = roomy(points, Point::y, scatter.up());
        XYPlot plot = new NamedPoints(
                points.stream().filter(point -> !point.name().isEmpty()).toList());
        List<String> groups = points.stream().map(Point::group).distinct().toList();
        XYLineAndShapeRenderer renderer = fill(plot, points, groups, across, up);
        // Only the last group is filled, so that points that coincide can all be seen.
        IntStream.range(0, groups.size() - 1).forEach(group -> renderer.setSeriesShapesFilled(group, false));
        double near = Math.min(0, Math.min(across.getLowerBound(), up.getLowerBound()));
        double far = 2 * Math.max(across.getUpperBound(), up.getUpperBound());
        renderer.addAnnotation(
                new XYLineAnnotation(near, near, far, far, ChartTheme.DASHED, ChartTheme.REST), Layer.BACKGROUND);
        JFreeChart chart = ChartTheme.chart(scatter, plot);
        if (!groups.stream().allMatch(String::isEmpty)) {
            ChartTheme.addLegend(chart);
        }
        return chart;
    }

    private static NumberAxis roomy(List<Point> points, ToDoubleFunction<Point> value, String label) {
        NumberAxis axis = Drawings.holding(points.stream().mapToDouble(value));
        axis.setLabel(label);
        axis.setRange(Range.expand(axis.getRange(), axis.getLowerBound() == 0 ? 0 : 0.06, 0.08));
        return axis;
    }

    private static XYLineAndShapeRenderer fill(
            XYPlot plot, List<Point> points, List<String> among, NumberAxis across, NumberAxis up) {
        Map<String, List<Point>> groups =
                points.stream().collect(Collectors.groupingBy(Point::group, LinkedHashMap::new, Collectors.toList()));
        List<List<Point>> series = List.copyOf(groups.values());
        DefaultXYDataset data = new DefaultXYDataset();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
        double radius = points.size() > MANY_POINTS ? 1.8 : 2.6;
        groups.forEach((name, own) -> {
            int next = data.getSeriesCount();
            boolean merged = name.equals(Drawing.Roots.MERGED);
            data.addSeries(name, new double[][] {Vectors.of(own, Point::x), Vectors.of(own, Point::y)});
            renderer.setSeriesShape(
                    next,
                    merged
                            ? ShapeUtils.createUpTriangle(4.5f)
                            : new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
            renderer.setSeriesShapesFilled(next, !merged);
            renderer.setSeriesPaint(
                    next, merged ? ChartTheme.INK : ChartTheme.oneOfEight(Math.max(0, among.indexOf(name))));
        });
        renderer.setDefaultToolTipGenerator(
                (unused, group, item) -> series.get(group).get(item).words());
        plot.setDataset(data);
        plot.setDomainAxis(across);
        plot.setRangeAxis(up);
        plot.setRenderer(renderer);
        return renderer;
    }
}
