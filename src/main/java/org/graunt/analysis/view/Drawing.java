package org.graunt.analysis.view;

import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.numeric.Vectors;
import org.graunt.projection.ConvergencePaths;
import org.graunt.projection.Projection;
import org.graunt.projection.StableState;
import org.graunt.table.AgeGroup;

/** What a chart shows, with no word of how it is drawn. NaN is a gap. */
@SuppressWarnings("ArrayRecordComponent") // never changed, and never compared
public sealed interface Drawing {
    /** The most groups that one chart names. */
    int MOST_AT_ONCE = 20;

    /** A horizontal axis with a value for each point. Dates need no label. */
    record Axis(String label, double[] values, List<String> names) {
        public static Axis ofTimes(Projection projection, int last) {
            return new Axis(
                    projection.isDated() ? "" : "Years from the start",
                    Vectors.of(last + 1, projection::year),
                    IntStream.rangeClosed(0, last)
                            .mapToObj(step -> projection.time(step).toString())
                            .toList());
        }

        public static Axis ofTimes(Projection projection) {
            return ofTimes(projection, projection.steps());
        }

        /** Each age group stands at its middle. */
        public static Axis ofAges(List<String> labels) {
            AgeGroup first = AgeGroup.parse(labels.get(0)).orElseThrow();
            double half = first.isOpen() ? 0 : first.width() / 2;
            return new Axis(
                    "Age",
                    labels.stream()
                            .mapToDouble(
                                    label -> AgeGroup.parse(label).orElseThrow().from() + half)
                            .toArray(),
                    labels.stream().map(label -> "age " + label).toList());
        }
    }

    /** How a series is marked. */
    enum Mark {
        LINE,
        /** A line that is left out until it is asked for. */
        SPARE,
        DOTS
    }

    /**
     * A value at each point of an axis.
     *
     * @param level where it tends in the long run, or NaN
     */
    record Series(String name, double[] values, double level, Mark mark) {
        public Series(String name, double[] values) {
            this(name, values, Double.NaN, Mark.LINE);
        }
    }

    /** A line for each group, from the groups' sums at each point and their long-run levels. */
    static List<Series> lines(List<String> names, List<double[]> sums, IntToDoubleFunction level) {
        return IntStream.range(0, names.size())
                .mapToObj(group -> new Series(
                        names.get(group),
                        Vectors.of(sums.size(), point -> sums.get(point)[group]),
                        level.applyAsDouble(group),
                        Mark.LINE))
                .toList();
    }

    /** The values between two series. */
    record Band(String name, double[] lower, double[] upper) {}

    record Panel(String name, List<Series> series, List<Band> bands) {
        public Panel(String name, List<Series> series) {
            this(name, series, List.of());
        }
    }

    /**
     * Lines that are named at their ends.
     *
     * @param among where these are some of several, the names of all, so that each has the same colour in every chart
     */
    record Lines(String title, String unit, Axis axis, List<Series> series, List<String> among) implements Drawing {
        public Lines(String title, String unit, Axis axis, List<Series> series) {
            this(title, unit, axis, series, List.of());
        }
    }

    /**
     * Small multiples, each with its own vertical scale.
     *
     * @param hidden the names of the series that are switched off
     */
    record Panels(String title, String unit, Axis axis, List<Panel> panels, Set<String> hidden) implements Drawing {
        public Panels(String title, String unit, Axis axis, List<Panel> panels) {
            this(title, unit, axis, panels, Set.of());
        }

        /** The names of the series, in order. */
        public List<String> seriesNames() {
            return panels.stream()
                    .flatMap(panel -> panel.series().stream())
                    .map(Series::name)
                    .distinct()
                    .toList();
        }
    }

    /** Parts of either sign, stacked at each point of an axis, whose points are named where they are not numbers. */
    record Stacks(String title, String unit, Axis axis, boolean named, List<Series> series) implements Drawing {}

    record Point(String group, String name, double x, double y, String words) {}

    /**
     * Roots in the complex plane, against the unit circle.
     *
     * @param among the series of the chart of components, whose colours the groups take
     */
    record Roots(List<Point> points, List<String> among) implements Drawing {
        /** The group of the roots of the Leslie matrix in which the regions are merged. */
        public static final String MERGED = "Regions merged";
    }

    /** Named points, against the line on which the two axes are equal. */
    record Scatter(String title, String unit, String across, String up, List<Point> points) implements Drawing {}

    /**
     * People by age, with men on the left where there are two sexes.
     *
     * @param sides one or two, each by age
     * @param overlay the same for another scenario, or empty
     * @param reach the largest bar at any time, so that the scale stays still
     */
    record Pyramid(
            String title,
            String unit,
            List<String> ages,
            List<Series> sides,
            String overlayName,
            List<Series> overlay,
            double reach)
            implements Drawing {}

    /** The people who go from each group to each other, by origin and then destination. */
    record Exchanges(String title, String unit, List<String> names, double[][] people) implements Drawing {}

    record Totals(Projection projection, String grouping, String unit) implements Drawing {}

    record Convergence(ConvergencePaths paths, String grouping) implements Drawing {}

    record StableShares(StableState stable, String grouping) implements Drawing {}
}
