package org.graunt.chart;

import java.awt.BasicStroke;
import java.text.DecimalFormat;
import java.util.List;
import org.graunt.analysis.view.ChartNumbers;
import org.graunt.analysis.view.Drawing;
import org.graunt.analysis.view.Drawing.Series;
import org.graunt.numeric.Vectors;
import org.graunt.table.AgeGroup;
import org.graunt.table.Wording;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultIntervalXYDataset;
import org.jfree.data.xy.DefaultXYDataset;

/** A population by age and sex, with the outline of another over it. */
final class PyramidChart {
    private PyramidChart() {}

    static JFreeChart of(Drawing.Pyramid pyramid) {
        List<AgeGroup> ages = pyramid.ages().stream()
                .map(label -> AgeGroup.parse(label).orElseThrow())
                .toList();
        int count = ages.size();
        double[] starts = Vectors.of(count, x -> ages.get(x).from());
        double[] ends = Vectors.of(
                count,
                x -> ages.get(x).isOpen()
                        ? starts[x] + (x > 0 ? ages.get(x - 1).width() : 1)
                        : ages.get(x).to());
        double gap = count > 30 ? 0 : 0.04 * (ends[0] - starts[0]);
        boolean twoSided = pyramid.sides().size() == 2;
        DefaultIntervalXYDataset bars = new DefaultIntervalXYDataset();
        DefaultXYDataset outlines = new DefaultXYDataset();
        XYBarRenderer filled = ChartTheme.flatBars();
        XYLineAndShapeRenderer traced = new XYLineAndShapeRenderer(true, false);
        for (int side = 0; side < pyramid.sides().size(); side++) {
            double sign = twoSided && side == 0 ? -1 : 1;
            double[] people = Vectors.scaled(pyramid.sides().get(side).values(), sign);
            bars.addSeries(pyramid.sides().get(side).name(), new double[][] {
                starts,
                Vectors.of(count, x -> starts[x] + gap),
                Vectors.of(count, x -> ends[x] - gap),
                people,
                new double[count],
                people
            });
            filled.setSeriesPaint(side, ChartTheme.colour(side == 0 ? 5 : 4));
            if (!pyramid.overlay().isEmpty()) {
                double[] others = pyramid.overlay().get(side).values();
                outlines.addSeries(pyramid.overlayName() + " ".repeat(side), new double[][] {
                    Vectors.of(2 * count, i -> (i % 2 == 0 ? starts : ends)[i / 2]),
                    Vectors.of(2 * count, i -> sign * others[i / 2])
                });
                traced.setSeriesPaint(side, ChartTheme.INK);
                traced.setSeriesStroke(side, new BasicStroke(1.3f));
                traced.setSeriesVisibleInLegend(side, side == 0);
            }
        }
        traced.setDefaultCreateEntities(false);
        filled.setDefaultToolTipGenerator((unused, side, x) -> {
            Series own = pyramid.sides().get(side);
            return own.name() + ", age " + pyramid.ages().get(x) + ": " + ChartNumbers.number(own.values()[x])
                    + (pyramid.overlay().isEmpty()
                            ? ""
                            : " (" + pyramid.overlayName() + ": "
                                    + ChartNumbers.number(
                                            pyramid.overlay().get(side).values()[x]) + ")");
        });
        NumberAxis age = ChartTheme.numberAxis("Age");
        age.setRange(starts[0], ends[count - 1]);
        NumberAxis people = ChartTheme.numberAxis("");
        if (people.getNumberFormatOverride() instanceof DecimalFormat unsigned) {
            unsigned.setNegativePrefix("");
        }
        double reach = 1.04 * (pyramid.reach() > 0 ? pyramid.reach() : 1);
        people.setRange(twoSided ? -reach : 0, reach);
        XYPlot plot = new XYPlot(bars, age, people, filled);
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        plot.setDataset(1, outlines);
        plot.setRenderer(1, traced);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        JFreeChart chart = ChartTheme.chart(
                pyramid.title(),
                Wording.capitalised(pyramid.unit())
                        + (ages.get(count - 1).isOpen()
                                ? "; the top bar is " + pyramid.ages().get(count - 1)
                                : ""),
                plot);
        ChartTheme.addLegend(chart);
        return chart;
    }
}
