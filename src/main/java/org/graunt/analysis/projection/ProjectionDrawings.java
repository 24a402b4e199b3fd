package org.graunt.analysis.projection;

import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graunt.analysis.view.ChartNumbers;
import org.graunt.analysis.view.Drawing;
import org.graunt.analysis.view.Drawing.Axis;
import org.graunt.analysis.view.Drawing.Bars;
import org.graunt.analysis.view.Drawing.Category;
import org.graunt.analysis.view.Drawing.Lines;
import org.graunt.analysis.view.Drawing.Mark;
import org.graunt.analysis.view.Drawing.Scale;
import org.graunt.analysis.view.Drawing.Series;
import org.graunt.analysis.view.Drawing.Trait;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.graunt.projection.Grouping;
import org.graunt.projection.Population;
import org.graunt.projection.Projection;
import org.graunt.projection.longrun.ConvergencePaths;
import org.graunt.projection.longrun.StableState;
import org.graunt.table.Columns;
import org.graunt.table.Time;

/** The charts of a projection and of its long run. A grouping is one of the {@code groupings()} of what is drawn. */
public final class ProjectionDrawings {
    /** Every one of the first steps is drawn, where paths turn fastest, and about as many again of the rest. */
    private static final int STEPS_IN_FULL = 60;

    private static final int MANY_LINES = 8;

    /** A line looks flat if it crosses less than this part of a logarithmic axis that holds them all. */
    private static final double FLAT = 0.2;

    /** More ages than this are drawn as lines. */
    private static final int MOST_AGE_BARS = 25;

    private ProjectionDrawings() {}

    /**
     * The projected population of each group over time.
     *
     * @param countedIn the unit of the counts, such as "thousands"; blank for people
     */
    public static Drawing totals(Projection projection, String grouping, String countedIn) {
        LineGroups groups = new LineGroups(projection.grouping(grouping), grouping);
        int[] steps = drawnSteps(projection.steps());
        Axis times = times(steps, projection.start(), projection.regime().years());
        String unit = countedIn.isBlank() ? "people" : countedIn;
        List<Series> lines = Drawing.series(groups.names(), sums(groups, steps, projection::counts)).stream()
                .map(line -> line.withTooltips(point -> line.name() + ", "
                        + times.names().get(point) + ": " + ChartNumbers.number(line.values()[point]) + " " + unit))
                .toList();
        boolean log = Scale.needsLog(lines);
        return new Lines(
                "Projected population" + (lines.size() > 1 ? " by " + Columns.inWords(grouping) : ""),
                unit + (log ? ", log scale" : ""),
                times,
                lines,
                log ? Scale.LOG : Scale.FROM_ZERO);
    }

    /** Projected shares of the population on their way to their long-run levels. */
    public static Drawing convergence(ConvergencePaths paths, String grouping) {
        LineGroups groups = new LineGroups(paths.grouping(grouping), grouping);
        int[] steps = drawnSteps(paths.steps());
        Axis times = times(steps, paths.start(), paths.years());
        double[] levels = groups.sum(paths.longRunShares());
        NumberFormat percent = ChartNumbers.percentages(2, 2);
        List<Series> shares =
                Drawing.lines(groups.names(), sums(groups, steps, paths::shares), line -> levels[line]).stream()
                        .map(line -> line.withTooltips(point -> line.name() + ", "
                                + times.names().get(point) + ": " + percent.format(line.values()[point]) + " (long run "
                                + percent.format(line.level()) + ")"))
                        .toList();
        String title = "Convergence by " + Columns.inWords(grouping);
        String dashed = shares.size() <= Drawing.MOST_AT_ONCE ? "; dashed: long run" : "";
        List<Series> changes =
                shares.stream().map(ProjectionDrawings::changeFromStart).toList();
        if (lookFlat(shares, changes)) {
            String start = paths.start().time().map(Time::toString).orElse("the start");
            return new Lines(title, "Relative change in share from " + start + dashed, times, changes, Scale.SHARES);
        }
        boolean log = Scale.needsLog(shares);
        return new Lines(
                title,
                "Share of the population" + (log ? ", log scale" : "") + dashed,
                times,
                shares,
                log ? Scale.LOG_SHARES : Scale.SHARES);
    }

    private static Series changeFromStart(Series shares) {
        double first = shares.values()[0];
        double[] changes =
                Arrays.stream(shares.values()).map(share -> share / first - 1).toArray();
        return new Series(shares.name(), changes, shares.level() / first - 1, shares.mark(), shares.tooltips());
    }

    /** Whether there are many lines that would all look flat, as the shares of regions of very different sizes do. */
    private static boolean lookFlat(List<Series> shares, List<Series> changes) {
        DoubleSummaryStatistics range = Drawing.range(shares);
        DoubleSummaryStatistics moved = Drawing.range(changes);
        double furthest = Math.max(Math.log1p(moved.getMax()), -Math.log1p(moved.getMin()));
        return shares.size() >= MANY_LINES
                && range.getMin() > 0
                && furthest < FLAT * Math.log(range.getMax() / range.getMin());
    }

    /** Each group's present share of the population beside its long-run share. */
    public static Drawing stableShares(StableState stable, String grouping) {
        Grouping groups = stable.grouping(grouping);
        List<Series> series = new ArrayList<>();
        stable.present()
                .filter(present -> present.total() > 0)
                .map(present -> shares(
                        present.time().map(Object::toString).orElse("Now"), groups, present.counts(), present.total()))
                .ifPresent(present -> series.add(present.marked(Mark.GREY)));
        series.add(shares("Long run", groups, stable.shares(), 1));
        String title = "Long-run shares by " + Columns.inWords(grouping);
        String unit = "Share of the population";
        boolean byAge = grouping.equals(Columns.AGE);
        if (byAge && groups.labels().size() > MOST_AGE_BARS) {
            String last = "; the last point is age "
                    + groups.labels().get(groups.labels().size() - 1);
            return new Lines(title, unit + last, Axis.ofAges(groups.labels()), series, Scale.SHARES_FROM_ZERO);
        }
        return new Bars(
                title,
                unit,
                byAge ? "Age" : "",
                Category.named(groups.labels()),
                series,
                byAge ? Set.of(Trait.PERCENT) : Set.of(Trait.PERCENT, Trait.LYING));
    }

    private static Series shares(String name, Grouping groups, double[] byState, double total) {
        double[] shares =
                Arrays.stream(groups.sum(byState)).map(sum -> sum / total).toArray();
        NumberFormat percent = ChartNumbers.percentages(2, 2);
        return new Series(name, shares)
                .withTooltips(group -> name + ", " + groups.labels().get(group) + ": " + percent.format(shares[group]));
    }

    private static int[] drawnSteps(int steps) {
        int stride = Math.max(1, steps / STEPS_IN_FULL / 2);
        return IntStream.rangeClosed(0, steps)
                .filter(step -> step <= STEPS_IN_FULL || step % stride == 0 || step == steps)
                .toArray();
    }

    private static Axis times(int[] steps, Population start, double years) {
        Axis all = Axis.ofTimes(start, years, steps[steps.length - 1]);
        String before = start.time().isPresent() ? "" : "year ";
        return new Axis(
                all.label(),
                Vectors.at(all.values(), steps),
                Indexes.list(steps.length, point -> before + all.names().get(steps[point])));
    }

    private static List<double[]> sums(LineGroups groups, int[] steps, IntFunction<double[]> byState) {
        return Arrays.stream(steps).mapToObj(byState).map(groups::sum).toList();
    }
}
