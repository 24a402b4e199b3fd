package org.graunt.analysis.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.graunt.projection.Population;
import org.graunt.projection.Projection;
import org.graunt.table.AgeGroup;
import org.graunt.table.Wording;

/** What a chart shows, as plain data. The window, the documents and Excel each draw it. NaN is a gap. */
@SuppressWarnings("ArrayRecordComponent") // never changed, and never compared
public sealed interface Drawing {
    /** The most groups that one chart names. */
    int MOST_AT_ONCE = 20;

    String title();

    /** What the numbers are in, and anything else that is needed to read the chart. It may be blank. */
    String unit();

    /** The line beneath the title. */
    default String subtitle() {
        return Wording.capitalised(unit());
    }

    /** A horizontal axis with a value for each point. Dates need no label. */
    record Axis(String label, double[] values, List<String> names) {
        /** The times of a starting population and of so many steps after it. */
        public static Axis ofTimes(Population start, double years, int last) {
            return new Axis(
                    start.time().isPresent() ? "" : "Years from the start",
                    Vectors.of(last + 1, step -> start.yearAfter(step * years)),
                    Indexes.list(last + 1, step -> start.after(step * years).toString()));
        }

        public static Axis ofTimes(Projection projection, int last) {
            return ofTimes(projection.start(), projection.regime().years(), last);
        }

        public static Axis ofTimes(Projection projection) {
            return ofTimes(projection, projection.steps());
        }

        /** Points that have names but no numbers. */
        public static Axis ofNames(List<String> names) {
            return new Axis("", Vectors.of(names.size(), place -> place), names);
        }

        /** Each age group stands at its middle. */
        public static Axis ofAges(List<String> labels) {
            AgeGroup first = AgeGroup.parse(labels.get(0)).orElseThrow();
            double half = first.isOpen() ? 0 : first.width() / 2;
            return new Axis(
                    "Age",
                    Vectors.of(
                            labels, label -> AgeGroup.parse(label).orElseThrow().from() + half),
                    labels.stream().map(label -> "age " + label).toList());
        }
    }

    /** How a series is marked. */
    enum Mark {
        LINE,
        /** A line that is left out until it is asked for. */
        SPARE,
        DOTS,
        /** In grey, because it is only there for comparison or is the sum of the smallest series. */
        GREY
    }

    /**
     * A value at each point of an axis.
     *
     * @param level a value to draw across the chart, such as where the series tends in the long run, or NaN
     * @param tooltips one for each point, or none to give the series' name, the point's name and the value
     */
    record Series(String name, double[] values, double level, Mark mark, List<String> tooltips) {
        public Series(String name, double[] values, double level, Mark mark) {
            this(name, values, level, mark, List.of());
        }

        public Series(String name, double[] values) {
            this(name, values, Double.NaN, Mark.LINE);
        }

        public static List<String> names(List<Series> series) {
            return series.stream().map(Series::name).toList();
        }

        /** The value of each of some series at one point. */
        public static double[] at(List<Series> series, int point) {
            return Vectors.of(series, own -> own.values[point]);
        }

        public Series marked(Mark other) {
            return new Series(name, values, level, other, tooltips);
        }

        public Series withTooltips(IntFunction<String> ofPoint) {
            return new Series(name, values, level, mark, Indexes.list(values.length, ofPoint));
        }

        /** The sum of the values, without their signs. */
        public double size() {
            return Arrays.stream(values).filter(Double::isFinite).map(Math::abs).sum();
        }
    }

    /** The range of the values and levels of some series. */
    static DoubleSummaryStatistics range(List<Series> series) {
        return series.stream()
                .flatMapToDouble(own -> Arrays.stream(Vectors.joined(own.values(), own.level())))
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    /** So many of the largest series, in their own order. */
    static List<Series> largest(List<Series> series, int count) {
        return Indexes.largest(series.size(), count, index -> series.get(index).size())
                .mapToObj(series::get)
                .toList();
    }

    /** Where there are more than {@code most} layers, keeps the {@code kept} largest and sums the rest as a grey one. */
    static List<Series> pooled(List<Series> layers, int most, int kept) {
        if (layers.size() <= most) {
            return layers;
        }
        List<Series> shown = new ArrayList<>(largest(layers, kept));
        List<Series> rest =
                layers.stream().filter(layer -> !shown.contains(layer)).toList();
        double[] sums = Vectors.of(rest.get(0).values().length, point -> Vectors.sum(Series.at(rest, point)));
        shown.add(new Series(rest.size() == 1 ? rest.get(0).name() : rest.size() + " others", sums).marked(Mark.GREY));
        return shown;
    }

    /** A series for each group, from the groups' values at each point. */
    static List<Series> series(List<String> names, List<double[]> values) {
        return lines(names, values, unused -> Double.NaN);
    }

    /** A line for each group, from the groups' sums at each point and their long-run levels. */
    static List<Series> lines(List<String> names, List<double[]> sums, IntToDoubleFunction level) {
        return Indexes.list(
                names.size(),
                group -> new Series(
                        names.get(group),
                        Vectors.of(sums.size(), point -> sums.get(point)[group]),
                        level.applyAsDouble(group),
                        Mark.LINE));
    }

    /** The values between two series. */
    record Band(String name, double[] lower, double[] upper) {}

    record Panel(String name, List<Series> series, List<Band> bands) {
        public Panel(String name, List<Series> series) {
            this(name, series, List.of());
        }
    }

    /** The vertical scale of a chart of lines. */
    enum Scale {
        /** Just holds the values, and starts at 0 if they come near it. */
        FITTED,
        FROM_ZERO,
        LOG,
        /** Just holds the values, which are written as percentages. */
        SHARES,
        SHARES_FROM_ZERO,
        LOG_SHARES;

        /** A log scale reaches down to its largest value divided by this, and no further. */
        public static final double DEEPEST_LOG = 1e7;

        private static final int FEWEST_LINES = 6;
        private static final double LEAST_SPREAD = 20;
        private static final double MOST_SPREAD = 1e6;

        /** Whether there are many lines, all above 0, and the largest would flatten the rest on a plain scale. */
        public static boolean needsLog(List<Series> lines) {
            DoubleSummaryStatistics range = range(lines);
            double spread = range.getMax() / range.getMin();
            return lines.size() >= FEWEST_LINES && spread >= LEAST_SPREAD && spread <= MOST_SPREAD;
        }

        public boolean isLog() {
            return this == LOG || this == LOG_SHARES;
        }

        public boolean isPercent() {
            return this == SHARES || this == SHARES_FROM_ZERO || this == LOG_SHARES;
        }
    }

    /**
     * Lines that are named at their ends.
     *
     * @param among where these are some of several, the names of all, so that each has the same colour in every chart
     */
    record Lines(String title, String unit, Axis axis, List<Series> series, List<String> among, Scale scale)
            implements Drawing {
        public Lines(String title, String unit, Axis axis, List<Series> series) {
            this(title, unit, axis, series, Scale.FITTED);
        }

        public Lines(String title, String unit, Axis axis, List<Series> series, List<String> among) {
            this(title, unit, axis, series, among, Scale.FITTED);
        }

        public Lines(String title, String unit, Axis axis, List<Series> series, Scale scale) {
            this(title, unit, axis, series, List.of(), scale);
        }

        /** The levels of many lines would hatch the whole chart, so they are only in the tooltips. */
        public boolean showsLevels() {
            return series.size() <= MOST_AT_ONCE;
        }

        @Override
        public String subtitle() {
            return Wording.capitalised(
                    showsLevels() ? unit : unit.replace("dashed: long run", "the tooltips give the long run"));
        }
    }

    /**
     * The place of one bar, one stack or one cluster of bars.
     *
     * @param margin the half-width of an error mark at the end of the bar or stack, or NaN
     * @param row the row of the figures that a click on it selects, or -1
     */
    record Category(String name, double margin, int row) {
        public static List<Category> named(List<String> names) {
            return names.stream()
                    .map(name -> new Category(name, Double.NaN, -1))
                    .toList();
        }
    }

    /** How bars differ from upright bars that stand side by side, with a legend. */
    enum Trait {
        LYING,
        STACKED,
        /** The values are written as percentages. */
        PERCENT,
        /** A single series needs no legend, because the title says what it is. */
        PLAIN,
        /** Each lying bar is coloured by its sign, and has its number beside it. */
        SIGNED
    }

    /**
     * A bar of each series for each category.
     *
     * @param label what the categories are, or blank
     */
    record Bars(
            String title, String unit, String label, List<Category> categories, List<Series> series, Set<Trait> traits)
            implements Drawing {
        public boolean is(Trait trait) {
            return traits.contains(trait);
        }

        public List<String> names() {
            return categories.stream().map(Category::name).toList();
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

    /** A point whose {@code words} are its tooltip. Its group and its name may be blank. */
    record Point(String group, String name, double x, double y, String words) {}

    /**
     * Roots in the complex plane, against the unit circle.
     *
     * @param among the series of the chart of components, whose colours the groups take
     */
    record Roots(String title, String unit, List<Point> points, List<String> among) implements Drawing {
        /** The group of the roots of the Leslie matrix in which the regions are merged. */
        public static final String MERGED = "Regions merged";

        public Roots(List<Point> points, List<String> among) {
            this(
                    "Roots of the growth matrix",
                    "one point for each conjugate pair; dashed: the unit circle",
                    points,
                    among);
        }
    }

    /** Points, against the line on which the two axes are equal. */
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
}
