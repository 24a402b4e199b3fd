package org.graunt.chart;

import java.text.NumberFormat;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.graunt.projection.ConvergencePaths;
import org.graunt.table.Columns;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.ui.Layer;

/** Projected shares of the population on their way to their long-run levels. */
public final class ConvergenceChart {

    /** With more lines, their levels would hatch the whole chart. They remain in the tooltips. */
    private static final int MOST_LEVELS = 20;

    private static final int MANY_LINES = 8;

    /** A line looks flat if it crosses less than this part of a logarithmic axis that holds them all. */
    private static final double FLAT = 0.2;

    private ConvergenceChart() {}

    /** The paths and their levels as they are drawn, with the words that say how. */
    @SuppressWarnings("ArrayRecordComponent") // passed between two methods, and never compared
    private record Scale(double[][] lines, double[] levels, ValueAxis axis, String words) {}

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
        Scale scale = scale(shares, levels, paths.isDated() ? paths.time(0).toString() : "the start");
        PathPlot plot = new PathPlot(
                names,
                Arrays.stream(steps).mapToDouble(paths::year).toArray(),
                scale.lines(),
                scale.axis(),
                paths.isDated(),
                (line, point) ->
                        names.get(line) + times.get(point) + percent.format(shares[line][point]) + longRun.get(line));
        boolean dashed = levels.length <= MOST_LEVELS;
        for (int line = 0; dashed && line < levels.length; line++) {
            ValueMarker level = new ValueMarker(scale.levels()[line], plot.colour(line), Drawings.DASHED);
            level.setAlpha(levels.length > 8 ? 0.4f : 0.8f);
            plot.addRangeMarker(0, level, Layer.BACKGROUND, false);
        }
        JFreeChart chart = ChartTheme.chart(
                "Convergence by " + Columns.inWords(grouping),
                scale.words() + (dashed ? "; dashed: long run" : ""),
                plot);
        plot.setRangeGridlinesVisible(!dashed || levels.length <= 8);
        return chart;
    }

    /** Many lines that would all look flat, as regions of very different sizes do, are drawn as changes. */
    private static Scale scale(double[][] shares, double[] levels, String start) {
        DoubleSummaryStatistics range = range(shares, levels);
        if (shares.length >= MANY_LINES && range.getMin() > 0) {
            double[][] changes = new double[shares.length][];
            double[] finalChanges = new double[shares.length];
            for (int line = 0; line < shares.length; line++) {
                double first = shares[line][0];
                changes[line] = Arrays.stream(shares[line])
                        .map(share -> share / first - 1)
                        .toArray();
                finalChanges[line] = levels[line] / first - 1;
            }
            DoubleSummaryStatistics moved = range(changes, finalChanges);
            double furthest = Math.max(Math.log1p(moved.getMax()), -Math.log1p(moved.getMin()));
            if (furthest < FLAT * Math.log(range.getMax() / range.getMin())) {
                NumberAxis axis = plainAxis(moved, -1, Double.MAX_VALUE);
                return new Scale(changes, finalChanges, axis, "Relative change in share from " + start);
            }
        }
        return RatioAxis.ifNeeded(shares, levels, ChartTheme.percentages(0, 8))
                .map(axis -> new Scale(shares, levels, axis, "Share of the population, log scale"))
                .orElseGet(() -> new Scale(shares, levels, plainAxis(range, 0, 1.001), "Share of the population"));
    }

    private static DoubleSummaryStatistics range(double[][] lines, double[] levels) {
        DoubleSummaryStatistics values =
                Arrays.stream(lines).flatMapToDouble(Arrays::stream).summaryStatistics();
        Arrays.stream(levels).forEach(values);
        return values;
    }

    private static NumberAxis plainAxis(DoubleSummaryStatistics values, double least, double most) {
        double margin = Math.max(0.06 * (values.getMax() - values.getMin()), 0.001);
        NumberAxis axis = ChartTheme.shareAxis();
        axis.setRange(Math.max(least, values.getMin() - margin), Math.min(most, values.getMax() + margin));
        return axis;
    }
}
