package org.graunt.chart;

import java.text.DecimalFormat;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** How the solver closed the gaps in the identities, step by step. */
public final class SolverChart {
    /** A gap below the precision of a double is drawn at it. */
    private static final double SMALLEST = 1e-16;

    private SolverChart() {}

    /** Takes the largest relative gap at each step. */
    public static JFreeChart of(double[] trace, String method) {
        XYSeries gaps = new XYSeries("Gap");
        for (int step = 0; step < trace.length; step++) {
            gaps.add(step, Math.log10(Math.max(SMALLEST, trace[step])));
        }
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, trace.length < 60);
        renderer.setSeriesPaint(0, ChartTheme.colour(0));
        renderer.setDefaultToolTipGenerator((unusedData, unusedSeries, step) ->
                "Step " + step + ": " + new DecimalFormat("0.0E0").format(trace[step]));
        NumberAxis steps = ChartTheme.numberAxis("Step");
        steps.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        steps.setRange(-0.2, Math.max(1, trace.length - 1) + 0.2);
        NumberAxis powers = ChartTheme.numberAxis("");
        powers.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        powers.setNumberFormatOverride(new DecimalFormat("'1e'0;'1e-'0"));
        powers.setRange(Math.log10(SMALLEST) - 0.5, Math.max(0, trace.length == 0 ? 0 : gaps.getMaxY()) + 0.5);
        return ChartTheme.chart(
                "Convergence of " + method,
                "Largest gap in an identity, as a share of its figures; log scale",
                new XYPlot(new XYSeriesCollection(gaps), steps, powers, renderer));
    }
}
