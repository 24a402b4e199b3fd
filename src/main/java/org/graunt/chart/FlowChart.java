package org.graunt.chart;

import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.analysis.view.ChartNumbers;
import org.graunt.analysis.view.Drawing;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.graunt.table.Wording;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultXYZDataset;

/** The flows between groups: as ribbons across a circle, or for many groups as a shaded matrix. */
final class FlowChart {
    private static final int MOST_RIBBONED = 20;
    private static final int SHADES = 24;

    /** The powers of ten that the shades span. */
    private static final double DECADES = 3;

    private FlowChart() {}

    static JFreeChart of(Drawing.Exchanges flows) {
        return flows.names().size() <= MOST_RIBBONED
                ? ChartTheme.chart(
                        flows.title(),
                        Wording.capitalised(flows.unit())
                                + "; a ribbon has its origin's colour, and points to its destination",
                        new ChordPlot(flows))
                : matrix(flows);
    }

    static String words(Drawing.Exchanges flows, int from, int to) {
        return flows.names().get(from) + " to " + flows.names().get(to) + ": "
                + ChartNumbers.number(flows.people()[from][to]) + ", and "
                + ChartNumbers.number(flows.people()[to][from])
                + " back";
    }

    /** An axis with a name at each whole number. Where they would overlap only some are written, until it is zoomed. */
    static NumberAxis names(List<String> names, boolean across) {
        NumberAxis axis = new NumberAxis() {
            private static final long serialVersionUID = 1;

            @Override
            public List<NumberTick> refreshTicks(Graphics2D g2, AxisState state, Rectangle2D area, RectangleEdge edge) {
                FontMetrics metrics = g2.getFontMetrics(ChartTheme.TEXT);
                double pitch = (across ? area.getWidth() : area.getHeight())
                        / getRange().getLength();
                int stride = (int) Math.ceil((ChartTheme.TEXT.getSize2D() + 2) / Math.max(0.01, pitch));
                boolean upright = across && isVerticalTickLabels();
                TextAnchor anchor = across && !upright ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
                return IntStream.range(0, names.size())
                        .filter(i -> i % stride == 0 && getRange().contains(i))
                        .mapToObj(i -> new NumberTick(
                                i,
                                ShortLabels.fit(
                                        names.get(i),
                                        text -> metrics.stringWidth(text) <= (across && !upright ? pitch : 90)),
                                anchor,
                                anchor,
                                upright ? -Math.PI / 2 : 0))
                        .toList();
            }
        };
        axis.setVerticalTickLabels(across && names.size() > 8);
        axis.setRange(-0.5, names.size() - 0.5);
        axis.setInverted(!across);
        return axis;
    }

    private static JFreeChart matrix(Drawing.Exchanges flows) {
        int size = flows.names().size();
        int[] cells = Indexes.where(size * size, cell -> flows.people()[cell / size][cell % size] > 0);
        double[] people = Vectors.of(cells.length, i -> flows.people()[cells[i] / size][cells[i] % size]);
        DefaultXYZDataset blocks = new DefaultXYZDataset();
        blocks.addSeries("Flows", new double[][] {
            Vectors.of(cells.length, i -> cells[i] % size),
            Vectors.of(cells.length, i -> Math.floorDiv(cells[i], size)),
            people
        });
        double most = Arrays.stream(people).max().orElse(1);
        double least = most / Math.pow(10, DECADES);
        LookupPaintScale scale = new LookupPaintScale(least, most * 1.0001, shade(0));
        IntStream.range(0, SHADES)
                .forEach(step -> scale.add(least * Math.pow(10, DECADES * step / SHADES), shade(step)));
        XYBlockRenderer renderer = new XYBlockRenderer();
        renderer.setPaintScale(scale);
        renderer.setDefaultToolTipGenerator(
                (unusedData, unusedSeries, i) -> words(flows, cells[i] / size, cells[i] % size));
        XYPlot plot = new XYPlot(blocks, names(flows.names(), true), names(flows.names(), false), renderer);
        JFreeChart chart = ChartTheme.chart(
                flows.title(),
                "From the row to the column; the shades run on a log scale from " + ChartNumbers.significant(least, 2)
                        + " to " + ChartNumbers.significant(most, 3) + " " + flows.unit(),
                plot);
        plot.setRangeGridlinesVisible(false);
        return chart;
    }

    private static Color shade(int step) {
        double depth = (step + 1.0) / SHADES;
        return new Color((int) (244 - 244 * depth), (int) (247 - 187 * depth), (int) (252 - 132 * depth));
    }
}
