package org.graunt.chart;

import java.awt.Color;
import org.graunt.analysis.view.ChartNumbers;
import org.graunt.register.Bounds;
import org.graunt.register.WeightRatios;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;

/** How far calibration moved the weights of a register. */
public final class RatioHistogram {
    private RatioHistogram() {}

    /** A bound is drawn if it is near enough to the ratios to have mattered. */
    public static JFreeChart of(WeightRatios ratios, Bounds bounds) {
        XYIntervalSeries bins = new XYIntervalSeries("Records");
        for (int bin = 0; bin < ratios.bins(); bin++) {
            double from = ratios.edge(bin);
            double to = ratios.edge(bin + 1);
            double records = (double) ratios.records(bin);
            bins.add((from + to) / 2, from, to, records, 0, records);
        }
        XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
        data.addSeries(bins);
        XYBarRenderer bars = ChartTheme.flatBars();
        bars.setMargin(0.1);
        bars.setSeriesPaint(0, ChartTheme.colour(0));
        bars.setDefaultToolTipGenerator((unusedData, unusedSeries, bin) -> ChartNumbers.significant(ratios.edge(bin), 6)
                + " to " + ChartNumbers.significant(ratios.edge(bin + 1), 6) + ": "
                + ChartNumbers.numbers(0).format(ratios.records(bin)));
        NumberAxis across = ChartTheme.numberAxis("New weight \u00f7 old weight");
        NumberAxis up = ChartTheme.numberAxis("");
        up.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        XYPlot plot = new XYPlot(data, across, up, bars);
        double least = Math.min(1, ratios.edge(0));
        double greatest = Math.max(1, ratios.edge(ratios.bins()));
        double span = greatest - least;
        plot.addDomainMarker(new ValueMarker(1, ChartTheme.INK, ChartTheme.HAIRLINE));
        if (bounds.lower() >= least - span / 2) {
            least = Math.min(least, bounds.lower());
            plot.addDomainMarker(bound(bounds.lower(), RectangleAnchor.TOP_RIGHT, TextAnchor.TOP_LEFT));
        }
        if (bounds.upper() <= greatest + span / 2) {
            greatest = Math.max(greatest, bounds.upper());
            plot.addDomainMarker(bound(bounds.upper(), RectangleAnchor.TOP_LEFT, TextAnchor.TOP_RIGHT));
        }
        across.setRange(least - span / 25, greatest + span / 25);
        up.setUpperMargin(0.1);
        JFreeChart chart = ChartTheme.chart("Ratios of new weight to old", "Number of records", plot);
        plot.setInsets(new RectangleInsets(5, 0, 1, 16));
        return chart;
    }

    private static ValueMarker bound(double ratio, RectangleAnchor side, TextAnchor anchor) {
        ValueMarker marker = new ValueMarker(ratio, ChartTheme.colour(1), ChartTheme.DASHED);
        marker.setLabel("bound");
        marker.setLabelFont(ChartTheme.TEXT);
        marker.setLabelPaint(ChartTheme.colour(1));
        marker.setLabelBackgroundColor(Color.WHITE);
        marker.setLabelAnchor(side);
        marker.setLabelTextAnchor(anchor);
        return marker;
    }
}
