package org.graunt.io.report.sheets;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.graunt.analysis.view.Drawing;
import org.graunt.analysis.view.Drawing.Bars;
import org.graunt.analysis.view.Drawing.Lines;
import org.graunt.analysis.view.Drawing.Mark;
import org.graunt.analysis.view.Drawing.Point;
import org.graunt.analysis.view.Drawing.Series;
import org.graunt.analysis.view.Drawing.Trait;
import org.graunt.chart.SeriesColours;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;

/**
 * A drawing in the shape that an Excel chart takes: a column for each series, and a row for each point.
 *
 * @param label what the points are, or blank
 * @param categories the names of the bars; none for lines and dots
 * @param positions where lines and dots stand on the horizontal axis; none for bars
 */
record ChartData(
        String title,
        String subtitle,
        String label,
        Set<Trait> traits,
        boolean logarithmic,
        List<String> categories,
        List<Double> positions,
        List<Trace> traces) {
    /** Excel wants to repair a workbook in which a chart has more. */
    private static final int MOST_SERIES = 255;

    /**
     * A line or a set of bars.
     *
     * @param dashed whether it is the level of another line, and so has no place in the legend
     */
    record Trace(Series series, Color colour, boolean dashed) {}

    /** Empty for a drawing that has nothing in it, or that Excel has no match for. */
    static Optional<ChartData> of(Drawing drawing) {
        Optional<ChartData> data = Optional.empty();
        if (drawing instanceof Bars bars) {
            data = Optional.of(bars(bars, bars.label(), bars.traits(), bars.names(), bars.series()));
        } else if (drawing instanceof Drawing.Stacks stacks) {
            Drawing.Axis axis = stacks.axis();
            data = Optional.of(bars(stacks, axis.label(), Set.of(Trait.STACKED), axis.names(), stacks.series()));
        } else if (drawing instanceof Lines lines) {
            data = Optional.of(lines(lines));
        } else if (drawing instanceof Drawing.Scatter scatter
                && scatter.points().stream().allMatch(point -> point.name().isEmpty())) {
            data = Optional.of(dots(scatter));
        }
        return data.filter(own -> own.points() > 0 && !own.traces.isEmpty()).map(ChartData::withinExcelsLimit);
    }

    private static ChartData bars(
            Drawing drawing, String label, Set<Trait> traits, List<String> names, List<Series> series) {
        return new ChartData(
                drawing.title(),
                drawing.subtitle(),
                label,
                traits,
                false,
                names,
                List.of(),
                traces(series, SeriesColours.inOrder(series)));
    }

    private static ChartData lines(Lines lines) {
        double[] places = lines.axis().values();
        List<Trace> traces = new ArrayList<>(traces(lines.series(), SeriesColours.of(lines)));
        for (Trace line : List.copyOf(traces)) {
            double level = line.series().level();
            if (lines.showsLevels() && Double.isFinite(level)) {
                Series flat = new Series(line.series().name() + ", long run", Vectors.filled(places.length, level));
                traces.add(new Trace(flat, line.colour(), true));
            }
        }
        return new ChartData(
                lines.title(),
                lines.subtitle(),
                lines.axis().label(),
                lines.scale().isPercent() ? Set.of(Trait.PERCENT) : Set.of(),
                lines.scale().isLog(),
                List.of(),
                Arrays.stream(places).boxed().toList(),
                traces);
    }

    private static ChartData dots(Drawing.Scatter scatter) {
        List<Point> points = scatter.points().stream()
                .filter(point -> Double.isFinite(point.x()))
                .sorted(Comparator.comparingDouble(Point::x))
                .toList();
        List<Series> groups = scatter.points().stream()
                .map(Point::group)
                .distinct()
                .map(group -> new Series(
                                group,
                                Vectors.of(points, point -> point.group().equals(group) ? point.y() : Double.NaN))
                        .marked(Mark.DOTS))
                .toList();
        return new ChartData(
                scatter.title(),
                scatter.subtitle(),
                scatter.across(),
                Set.of(),
                false,
                List.of(),
                points.stream().map(Point::x).toList(),
                traces(groups, SeriesColours.inOrder(groups)));
    }

    private static List<Trace> traces(List<Series> series, List<Color> colours) {
        return Indexes.list(series.size(), index -> new Trace(series.get(index), colours.get(index), false));
    }

    /** Where there are too many series, leaves out the smallest and says so. */
    private ChartData withinExcelsLimit() {
        if (traces.size() <= MOST_SERIES) {
            return this;
        }
        List<Series> kept = Drawing.largest(series(), MOST_SERIES);
        String omission =
                "An Excel chart holds " + MOST_SERIES + " series, so this shows only the largest of " + traces.size();
        return new ChartData(
                title,
                subtitle.isEmpty() ? omission : subtitle + ". " + omission,
                label,
                traits,
                logarithmic,
                categories,
                positions,
                traces.stream().filter(trace -> kept.contains(trace.series())).toList());
    }

    List<Series> series() {
        return traces.stream().map(Trace::series).toList();
    }

    int points() {
        return Math.max(categories.size(), positions.size());
    }

    boolean hasBars() {
        return positions.isEmpty();
    }

    boolean is(Trait trait) {
        return traits.contains(trait);
    }
}
