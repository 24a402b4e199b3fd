package org.graunt.chart;

import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.analysis.view.ChartNumbers;
import org.graunt.analysis.view.Drawing;
import org.graunt.numeric.Vectors;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jspecify.annotations.Nullable;

/** Groups as arcs of a circle, as long as their flows in and out, and each flow as a ribbon as wide as its people. */
final class ChordPlot extends Plot {
    private static final long serialVersionUID = 1;

    /** In radians. */
    private static final double GAP = 0.05;

    private static final double RIM = 9;
    private static final double ARROW = 9;
    private static final double WIDEST_NAME = 110;

    private final transient Drawing.Exchanges flows;
    private Magnified across = Magnified.WHOLE;
    private Magnified down = Magnified.WHOLE;

    ChordPlot(Drawing.Exchanges flows) {
        this.flows = flows;
    }

    @Override
    public String getPlotType() {
        return "Chords";
    }

    /** Magnifies the circle, and takes what was drawn at one point of its area to another. */
    void move(Rectangle2D area, Point2D from, Point2D to, double factor) {
        across = across.moved(
                (from.getX() - area.getX()) / area.getWidth(), (to.getX() - area.getX()) / area.getWidth(), factor);
        down = down.moved(
                (from.getY() - area.getY()) / area.getHeight(), (to.getY() - area.getY()) / area.getHeight(), factor);
    }

    void showWhole() {
        across = Magnified.WHOLE;
        down = Magnified.WHOLE;
    }

    /** A circle on which angles run clockwise from the top. */
    private record Ring(double x, double y, double radius) {
        Point2D at(double angle) {
            return new Point2D.Double(x + radius * Math.sin(angle), y - radius * Math.cos(angle));
        }

        Shape arc(double from, double to) {
            return new Arc2D.Double(
                    x - radius,
                    y - radius,
                    2 * radius,
                    2 * radius,
                    90 - Math.toDegrees(from),
                    Math.toDegrees(from - to),
                    Arc2D.OPEN);
        }

        Ring grown(double by) {
            return new Ring(x, y, radius + by);
        }
    }

    @Override
    public void draw(
            Graphics2D g2,
            Rectangle2D area,
            @Nullable Point2D anchor,
            @Nullable PlotState parent,
            @Nullable PlotRenderingInfo info) {
        if (info != null) {
            info.setPlotArea(area);
            info.setDataArea(area);
        }
        Shape clip = g2.getClip();
        g2.clip(area);
        drawCircle(
                g2,
                new Rectangle2D.Double(
                        area.getX() - across.before() * area.getWidth(),
                        area.getY() - down.before() * area.getHeight(),
                        across.times() * area.getWidth(),
                        down.times() * area.getHeight()),
                info);
        g2.setClip(clip);
    }

    private void drawCircle(Graphics2D g2, Rectangle2D area, @Nullable PlotRenderingInfo info) {
        double[][] people = flows.people();
        int size = people.length;
        double radius = Math.min(
                area.getWidth() / 2 - across.times() * (WIDEST_NAME + RIM + 4),
                area.getHeight() / 2 - down.times() * (RIM + 22));
        Ring ring = new Ring(area.getCenterX(), area.getCenterY(), Math.max(2 * ARROW, radius));
        double scale = (2 * Math.PI - size * GAP)
                / (2 * Arrays.stream(people).mapToDouble(Vectors::sum).sum());
        double[][] leaves = new double[size][size];
        double[][] arrives = new double[size][size];
        double[] middles = new double[size];
        double angle = GAP / 2;
        for (int group = 0; group < size; group++) {
            int own = group;
            double start = angle;
            for (int back = 1; back < size; back++) {
                int other = (group + size - back) % size;
                leaves[group][other] = angle;
                angle += scale * people[group][other];
                arrives[other][group] = angle;
                angle += scale * people[other][group];
            }
            Path2D rim = new Path2D.Double(ring.grown(2).arc(start, angle));
            rim.append(ring.grown(2 + RIM).arc(angle, start), true);
            rim.closePath();
            paint(
                    g2,
                    info,
                    rim,
                    colour(group),
                    flows.names().get(group) + ": " + ChartNumbers.number(Vectors.sum(people[group])) + " out, "
                            + ChartNumbers.number(Vectors.sum(Vectors.of(size, from -> people[from][own]))) + " in");
            middles[group] = (start + angle) / 2;
            angle += GAP;
        }
        IntStream.range(0, size * size)
                .filter(cell -> people[cell / size][cell % size] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(cell -> people[cell / size][cell % size]))
                .forEach(cell -> {
                    int from = cell / size;
                    int to = cell % size;
                    Color full = colour(from);
                    paint(
                            g2,
                            info,
                            ribbon(ring, leaves[from][to], arrives[from][to], scale * people[from][to]),
                            new Color(full.getRed(), full.getGreen(), full.getBlue(), 165),
                            FlowChart.words(flows, from, to));
                });
        name(g2, ring.grown(RIM + 8), middles, area);
    }

    /** The last group lies beside the first, so it must not repeat that colour. */
    private Color colour(int group) {
        boolean clash = group > 0
                && group == flows.names().size() - 1
                && ChartTheme.colour(group).equals(ChartTheme.colour(0));
        return clash ? ChartTheme.MUTED : ChartTheme.colour(group);
    }

    private static Shape ribbon(Ring ring, double from, double to, double width) {
        Point2D first = ring.grown(-ARROW).at(to);
        Point2D tip = ring.at(to + width / 2);
        Point2D second = ring.grown(-ARROW).at(to + width);
        Point2D home = ring.at(from);
        Path2D ribbon = new Path2D.Double(ring.arc(from, from + width));
        ribbon.quadTo(ring.x(), ring.y(), first.getX(), first.getY());
        ribbon.lineTo(tip.getX(), tip.getY());
        ribbon.lineTo(second.getX(), second.getY());
        ribbon.quadTo(ring.x(), ring.y(), home.getX(), home.getY());
        ribbon.closePath();
        return ribbon;
    }

    private static void paint(
            Graphics2D g2, @Nullable PlotRenderingInfo info, Shape shape, Color colour, String tooltip) {
        g2.setPaint(colour);
        g2.fill(shape);
        ChartTheme.addEntity(info, new ChartEntity(shape, tooltip));
    }

    /** The names on each side are moved apart where they would overlap. */
    private void name(Graphics2D g2, Ring ring, double[] middles, Rectangle2D area) {
        FontMetrics metrics = g2.getFontMetrics(ChartTheme.TEXT);
        double pitch = ChartTheme.TEXT.getSize2D() + 1;
        g2.setFont(ChartTheme.TEXT);
        for (boolean right : new boolean[] {true, false}) {
            List<Integer> side = IntStream.range(0, middles.length)
                    .filter(group -> (middles[group] < Math.PI) == right)
                    .boxed()
                    .sorted(Comparator.comparingDouble(
                            group -> ring.at(middles[group]).getY()))
                    .toList();
            double[] heights = PathPlot.spread(
                    Vectors.of(side, group -> ring.at(middles[group]).getY()),
                    pitch,
                    area.getY() + pitch / 2,
                    area.getMaxY() - pitch / 2);
            for (int i = 0; i < heights.length; i++) {
                String text = ShortLabels.fit(
                        flows.names().get(side.get(i)), label -> metrics.stringWidth(label) <= WIDEST_NAME);
                double rise = Math.min(ring.radius(), Math.max(0, Math.abs(heights[i] - ring.y()) - pitch / 4));
                double out = Math.max(
                        Math.abs(ring.at(middles[side.get(i)]).getX() - ring.x()),
                        Math.sqrt(ring.radius() * ring.radius() - rise * rise));
                g2.setPaint(colour(side.get(i)).darker());
                g2.drawString(
                        text, (float) (right ? ring.x() + out : ring.x() - out - metrics.stringWidth(text)), (float)
                                (heights[i] + 0.35 * pitch));
            }
        }
    }
}
