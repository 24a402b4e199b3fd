package org.graunt.chart;

import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.analysis.lifetable.GroupTable;
import org.graunt.analysis.view.Tabulation;
import org.graunt.lifetable.AgeStep;
import org.graunt.lifetable.Cohort;
import org.graunt.lifetable.Group;
import org.graunt.lifetable.ModelSchedule;
import org.graunt.lifetable.Rates;
import org.graunt.lifetable.source.ObservedAge;
import org.graunt.lifetable.source.Smoothing;
import org.graunt.numeric.SquareMatrix;
import org.graunt.numeric.Vectors;
import org.graunt.table.DataException;
import org.graunt.table.Wording;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;

/** The charts of a life table. An origin is a starting state, or {@link GroupTable#WHOLE}. */
public final class LifeTableCharts {
    private static final int MOST_PAIRS = 8;
    private static final int MOST_DECADES = 7;
    private static final int CURVE_POINTS = 200;
    private static final int PARTS_OF_A_SOLE_STEP = 10;

    private LifeTableCharts() {}

    /** The years to come by age, stacked by the state in which they are lived. A table of one step has a bar for each state. */
    public static JFreeChart expectancy(GroupTable own, int origin) {
        List<String> states = own.stateNames();
        if (own.table().steps().size() == 1) {
            List<double[]> years = IntStream.range(0, states.size())
                    .mapToObj(own.table().expectancies(0)::column)
                    .toList();
            return AgeBars.of(
                    own.expectancyTitle(),
                    "Years in each state, for " + own.describe(GroupTable.WHOLE),
                    "Starting state",
                    states,
                    states,
                    years);
        }
        Cohort cohort = own.cohort(origin);
        List<Integer> steps =
                IntStream.range(cohort.first(), cohort.end()).boxed().toList();
        return AgeBars.of(
                own.expectancyTitle(),
                "Years left at each exact age, for " + own.describe(origin),
                "Age",
                steps.stream()
                        .map(x -> Long.toString(
                                Math.round(own.table().steps().get(x).age().from())))
                        .toList(),
                states,
                steps.stream().map(cohort::expectancies).toList());
    }

    /** A cohort's survivors in each state, at exact ages. */
    public static JFreeChart survivors(GroupTable own, int origin) {
        Cohort cohort = own.cohort(origin);
        List<Double> ages = new ArrayList<>();
        List<double[]> people = new ArrayList<>();
        for (int x = cohort.first(); x < cohort.end(); x++) {
            AgeStep step = own.table().steps().get(x);
            // One straight line over a whole table would misstate constant rates.
            int parts = cohort.end() == 1 && step.movement().isPresent() && !step.isOpen() ? PARTS_OF_A_SOLE_STEP : 1;
            for (int part = 0; part < parts; part++) {
                double years = part == 0 ? 0 : step.width() * part / parts;
                ages.add(step.age().from() + years);
                people.add(step.after(years).times(cohort.survivors(x)));
            }
        }
        if (!own.table().isComplete()) {
            ages.add(own.table().ages().get(cohort.end() - 1).to());
            people.add(cohort.survivors(cohort.end()));
        }
        Map<String, double[]> lines = new LinkedHashMap<>();
        for (String name : own.stateNames()) {
            int state = lines.size();
            lines.put(name, Vectors.of(people.size(), point -> people.get(point)[state]));
        }
        return lines(
                "Survivors by state",
                "Of " + ChartTheme.numbers(2).format(cohort.alive(cohort.first())) + ": " + own.describe(origin),
                own.group(),
                Vectors.of(ages.size(), ages::get),
                lines,
                ChartTheme.numberAxis(""));
    }

    /** The rates by age on a log scale, or for a table without rates its probabilities. */
    public static JFreeChart schedules(GroupTable own, int origin) {
        boolean ofRates = own.table().hasRates();
        Group group = own.group();
        List<AgeStep> steps = own.table().steps().stream()
                .filter(step -> ofRates || !step.isOpen())
                .toList();
        List<SquareMatrix> moving = steps.stream()
                .map(step -> ofRates
                        ? step.rates().orElseThrow().moves()
                        : step.probabilities().offDiagonal())
                .toList();
        List<double[]> dying = steps.stream()
                .map(step -> ofRates ? step.rates().map(Rates::deaths).orElseThrow() : step.dying())
                .toList();
        Map<String, double[]> lines = new LinkedHashMap<>();
        List<Integer> origins = origin == GroupTable.WHOLE
                ? IntStream.range(0, group.size()).boxed().toList()
                : List.of(origin);
        SquareMatrix used = moving.stream().reduce(SquareMatrix.zero(group.size()), SquareMatrix::plus);
        boolean byPair = origins.size() == 1
                || origins.stream()
                                .flatMapToDouble(from -> Arrays.stream(used.column(from)))
                                .filter(sum -> sum > 0)
                                .count()
                        <= MOST_PAIRS;
        for (int from : origins) {
            if (byPair) {
                IntStream.range(0, group.size())
                        .forEach(to -> put(
                                lines,
                                origins.size() == 1 ? "to " + group.states().name(to) : group.pair(to, from),
                                steps.size(),
                                x -> moving.get(x).get(to, from)));
            } else {
                put(
                        lines,
                        "leaving " + group.states().name(from),
                        steps.size(),
                        x -> Vectors.sum(moving.get(x).column(from)));
            }
        }
        boolean alike = dying.stream()
                .allMatch(rates ->
                        origins.stream().allMatch(from -> Math.abs(rates[from] - rates[origins.get(0)]) < 1e-12));
        if (alike || !byPair) {
            put(
                    lines,
                    alike ? "death" : "death, mean",
                    steps.size(),
                    x -> origins.stream()
                            .mapToDouble(from -> dying.get(x)[from])
                            .average()
                            .orElse(0));
        } else {
            origins.forEach(
                    from -> put(lines, "death, " + group.states().name(from), steps.size(), x -> dying.get(x)[from]));
        }
        if (lines.isEmpty()) {
            throw new DataException("Nothing to draw", "nobody moves or dies.", "");
        }
        return lines(
                ofRates ? "Rates" : "Transition probabilities",
                (ofRates ? "Moves and deaths per year lived" : "Of being elsewhere, or dead, at the group's end")
                        + (origin == GroupTable.WHOLE
                                ? ""
                                : ", from " + group.states().name(origin)) + "; log scale",
                group,
                Vectors.of(steps.size(), x -> steps.get(x).age().from()),
                lines,
                logAxis(lines));
    }

    /** Adds a line that has anything above 0. A log scale has no place for the rest, which become gaps. */
    private static void put(Map<String, double[]> lines, String name, int points, IntToDoubleFunction value) {
        double[] values = Vectors.of(points, x -> value.applyAsDouble(x) > 0 ? value.applyAsDouble(x) : Double.NaN);
        if (!Arrays.stream(values).allMatch(Double::isNaN)) {
            lines.put(name, values);
        }
    }

    private static LogAxis logAxis(Map<String, double[]> lines) {
        DoubleSummaryStatistics all = lines.values().stream()
                .flatMapToDouble(Arrays::stream)
                .filter(value -> value > 0)
                .summaryStatistics();
        double top = Math.floor(Math.log10(all.getMax())) + 1;
        double bottom = Math.max(top - MOST_DECADES, Math.floor(Math.log10(all.getMin())));
        LogAxis axis = new LogAxis();
        axis.setNumberFormatOverride(ChartTheme.numbers(12));
        axis.setTickUnit(new NumberTickUnit(1));
        axis.setRange(Math.pow(10, bottom) * 0.99, Math.pow(10, top) * 1.25);
        return axis;
    }

    private static JFreeChart lines(
            String title, String subtitle, Group group, double[] ages, Map<String, double[]> lines, ValueAxis axis) {
        List<String> names = new ArrayList<>(lines.keySet());
        double[][] values = lines.values().toArray(double[][]::new);
        String scale = group.hasAges() ? "Age" : "Years from the start";
        PathPlot plot = new PathPlot(
                names,
                ages,
                values,
                axis,
                true,
                (line, point) -> names.get(line) + ", " + scale + " "
                        + ChartTheme.numbers(2).format(ages[point]) + ": "
                        + (Double.isNaN(values[line][point]) ? "0" : ChartTheme.significant(values[line][point], 4)));
        plot.getDomainAxis().setLabel(scale);
        plot.getDomainAxis().setVisible(ages.length > 1);
        return ChartTheme.chart(title, subtitle, plot);
    }

    /** The parts of a difference by age, from its tabulation. */
    public static JFreeChart difference(Tabulation parts) {
        List<Tabulation.Row> ages = parts.rows().subList(1, parts.rows().size());
        double[] sums = parts.rows().get(0).values();
        return AgeBars.of(
                "Difference",
                "Parts of " + ChartTheme.numbers(3).format(sums[sums.length - 1]) + " years",
                "Age",
                ages.stream().map(row -> row.labels().get(0)).toList(),
                parts.columns().subList(0, sums.length - 1).stream()
                        .map(Tabulation.Column::heading)
                        .toList(),
                ages.stream().map(Tabulation.Row::values).toList());
    }

    /** A model migration schedule through the figures that it was fitted to. */
    public static JFreeChart fit(GroupTable own, Smoothing.Fit fit) {
        ModelSchedule curve = fit.curve();
        double[] ages = curve.ages();
        double[] fine =
                Vectors.of(CURVE_POINTS + 1, i -> ages[0] + (ages[ages.length - 1] - ages[0]) * i / CURVE_POINTS);
        DefaultXYDataset data = new DefaultXYDataset();
        data.addSeries("Observed", new double[][] {ages, curve.observed()});
        data.addSeries("Model schedule", new double[][] {fine, Vectors.of(fine.length, i -> curve.at(fine[i]))});
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setSeriesLinesVisible(0, false);
        renderer.setSeriesShapesVisible(0, true);
        renderer.setSeriesShape(0, new Ellipse2D.Double(-2, -2, 4, 4));
        renderer.setSeriesPaint(0, ChartTheme.colour(0));
        renderer.setSeriesPaint(1, ChartTheme.colour(1));
        renderer.setDefaultToolTipGenerator((unused, series, point) ->
                data.getSeriesKey(series) + ", age " + ChartTheme.numbers(1).format(data.getXValue(series, point))
                        + ": " + ChartTheme.significant(data.getYValue(series, point), 4));
        NumberAxis age = ChartTheme.numberAxis("Age");
        JFreeChart chart = ChartTheme.chart(
                Wording.capitalised(own.group().pair(fit.to(), fit.from())),
                own.construction().schedule().ages().get(0) instanceof ObservedAge.OfRates
                        ? "Annual rate of moving"
                        : "Proportion who make the transition",
                new XYPlot(data, age, ChartTheme.numberAxis(""), renderer));
        ChartTheme.addLegend(chart);
        return chart;
    }
}
