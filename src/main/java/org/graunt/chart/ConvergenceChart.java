package org.graunt.chart;

import java.awt.BasicStroke;
import java.text.NumberFormat;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.graunt.projection.ConvergencePaths;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.ui.Layer;

/** Projected shares of the population on their way to their long-run levels. */
public final class ConvergenceChart {
    private static final BasicStroke DASHED =
            new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, new float[] {4, 4}, 0);

    /** With more lines, their levels would hatch the whole chart. They remain in the tooltips. */
    private static final int MOST_LEVELS = 20;

    private ConvergenceChart() {}

    /** The grouping is one of {@link ConvergencePaths#groupings()}. */
    public static JFreeChart of(ConvergencePaths paths, String grouping) {
        LineGroups groups = new LineGroups(paths.grouping(grouping), grouping);
        List<String> names = groups.names();
        int[] steps = PathPlot.drawnSteps(paths.steps());
        double[][] shares = groups.paths(steps, paths::shares);
        double[] levels = groups.sum(paths.longRunShares());
        NumberFormat percent = ChartTheme.percentages(2, 2);
        List<String> times = Arrays.stream(steps)
                .mapToObj(step -> (paths.isDated() ? ", " : ", year ") + paths.time(step) + ": ")
                .toList();
        List<String> longRun = Arrays.stream(levels)
                .mapToObj(level -> " (long run " + percent.format(level) + ")")
                .toList();
        Optional<RatioAxis> ratios = RatioAxis.ifNeeded(shares, levels, ChartTheme.percentages(0, 8));
        PathPlot plot = new PathPlot(
                names,
                Arrays.stream(steps).mapToDouble(paths::year).toArray(),
                shares,
                ratios.isPresent() ? ratios.get() : plainAxis(shares, levels),
                paths.isDated(),
                (line, point) ->
                        names.get(line) + times.get(point) + percent.format(shares[line][point]) + longRun.get(line));
        boolean dashed = levels.length <= MOST_LEVELS;
        for (int line = 0; dashed && line < levels.length; line++) {
            ValueMarker level = new ValueMarker(levels[line], plot.colour(line), DASHED);
            level.setAlpha(levels.length > 8 ? 0.4f : 0.8f);
            plot.addRangeMarker(0, level, Layer.BACKGROUND, false);
        }
        JFreeChart chart = ChartTheme.chart(
                "Convergence by " + grouping,
                "Share of the population" + (ratios.isPresent() ? ", log scale" : "")
                        + (dashed ? "; dashes mark the long run" : ""),
                plot);
        plot.setRangeGridlinesVisible(!dashed || levels.length <= 8);
        return chart;
    }

    private static ValueAxis plainAxis(double[][] shares, double[] levels) {
        DoubleSummaryStatistics values =
                Arrays.stream(shares).flatMapToDouble(Arrays::stream).summaryStatistics();
        Arrays.stream(levels).forEach(values);
        double margin = Math.max(0.06 * (values.getMax() - values.getMin()), 0.001);
        NumberAxis axis = ChartTheme.shareAxis();
        axis.setRange(Math.max(0, values.getMin() - margin), Math.min(1.001, values.getMax() + margin));
        return axis;
    }
}
