package org.graunt.analysis.pathways;

import static org.graunt.analysis.pathways.PathwayResult.MEASURE;
import static org.graunt.analysis.pathways.Sketch.Form.LINES;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.analysis.option.Option;
import org.graunt.analysis.option.SavedOptions;
import org.graunt.markov.CoefficientMatrix;
import org.graunt.markov.paths.DatedCoefficients;
import org.graunt.markov.regression.Observations;
import org.graunt.markov.trend.CeilingMethod;
import org.graunt.markov.trend.CoefficientTrends;
import org.graunt.markov.trend.Logistic;
import org.graunt.markov.trend.Series;
import org.graunt.markov.trend.TrendRules;
import org.graunt.markov.trend.TrendRules.Trend;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureWriter;
import org.graunt.table.Item;
import org.graunt.table.NotApplicableException;
import org.graunt.table.Notation;
import org.graunt.table.ProblemList;
import org.graunt.table.StateSpace;
import org.graunt.table.Time;
import org.graunt.table.labels.ChosenLabels;

/** Logistic trends in a study's coefficients, or, where it has none, in its dated observations. */
final class Trends {
    /** The ceilings that are compared lie these parts of the way from the largest value to 1, in ratio. */
    private static final List<Double> COMPARED = List.of(0.1, 0.25, 0.5, 1.0);

    private static final int MOST_FITTED = 2_000_000;

    private final PathwayInputs inputs;
    private final TrendRules rules;
    private final int steps;
    private final List<Trend> trends = new ArrayList<>();
    private final PathwayResult result;
    private double interval = 1;

    Trends(PathwayInputs inputs) {
        this.inputs = inputs;
        rules = rules(inputs.options);
        steps = (int) inputs.options.value(PathwayOption.STEPS);
        result = inputs.hasMatrix() ? fitCoefficients() : fitObservations();
    }

    private static Map<String, Double> numbers(SavedOptions options, Option option) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        options.named(option).keySet().forEach(name -> numbers.put(name, options.value(option.named(name))));
        return numbers;
    }

    private static TrendRules rules(SavedOptions options) {
        return new TrendRules(
                options.constant(PathwayOption.METHOD, CeilingMethod.class),
                options.number(PathwayOption.CEILING),
                numbers(options, PathwayOption.CEILING_OF),
                Time.parse(options.text(PathwayOption.JUMP)),
                numbers(options, PathwayOption.JUMP_OF));
    }

    static CoefficientTrends fit(PathwayInputs inputs, DatedCoefficients past) {
        return new CoefficientTrends(past, residuals(inputs, past), rules(inputs.options), inputs.cancellation);
    }

    private static int[] residuals(PathwayInputs inputs, DatedCoefficients past) {
        CoefficientMatrix latest = past.at(Double.POSITIVE_INFINITY);
        String text = inputs.options.text(PathwayOption.RESIDUAL);
        if (text.isEmpty() || text.equalsIgnoreCase(Columns.DEAD)) {
            return CoefficientTrends.residuals(latest, to -> !text.isEmpty() && to == CoefficientTrends.LEAVING);
        }
        ChosenLabels choice = inputs.labels(PathwayOption.RESIDUAL, inputs.resolver(latest.states()));
        return CoefficientTrends.residuals(
                latest, to -> to != CoefficientTrends.LEAVING && choice.matches(latest.states(), to));
    }

    /** The names of the series that may have a trend. */
    static List<String> names(PathwayInputs inputs) {
        if (!inputs.hasMatrix()) {
            return observed(Observations.of(inputs.figures()), new ProblemList()).values().stream()
                    .map(Series::name)
                    .toList();
        }
        DatedCoefficients past = inputs.history();
        return CoefficientTrends.cells(past, residuals(inputs, past)).stream()
                .map(cell -> cell.series().name())
                .toList();
    }

    private PathwayResult fitCoefficients() {
        DatedCoefficients past = inputs.history();
        CoefficientTrends fitted = fit(inputs, past);
        CoefficientMatrix latest = past.at(Double.POSITIVE_INFINITY);
        StateSpace states = latest.states();
        interval = latest.years();
        requireRoom(latest.survival().entries());
        List<Time> future = PathwayInputs.times(latest.start().orElseThrow(), interval, steps);
        inputs.warn(fitted.warnings(future));
        PathwayResult table = new PathwayResult(inputs, states.classifications(), "to_", Columns.TIME, MEASURE);
        fitted.trends()
                .forEach((cell, trend) -> add(table, trend, states.labels(cell.from()), states.labels(cell.to())));
        int[] residuals = residuals(inputs, past);
        List<String> dead = Collections.nCopies(states.classifications().size(), Columns.DEAD);
        for (int from = 0; from < residuals.length; from++) {
            int to = residuals[from];
            double share = to < 0 ? latest.dying(from) : latest.survival().get(to, from);
            table.add(Item.PARAMETER, states.labels(from), share)
                    .with(MEASURE, "residual, latest value")
                    .and(to < 0 ? dead : states.labels(to));
        }
        table.derive(() -> {
            FigureWriter all =
                    fitted.at(future.get(0).year()).startingAt(future.get(0)).rows();
            future.stream()
                    .skip(1)
                    .forEach(time -> fitted.at(time.year()).startingAt(time).addTo(all));
            return all.build();
        });
        return table;
    }

    private PathwayResult fitObservations() {
        ProblemList problems = new ProblemList();
        Observations observations = Observations.of(inputs.figures());
        Map<List<String>, Series> series = observed(observations, problems);
        requireRoom(series.size());
        rules.check(List.copyOf(series.values()));
        PathwayResult table = new PathwayResult(inputs, classifications(observations), "", Columns.TIME, MEASURE);
        series.forEach(
                (labels, one) -> rules.fit(one, problems).ifPresent(trend -> add(table, trend, labels, List.of())));
        problems.throwErrors();
        inputs.warn(problems.toList());
        return table;
    }

    private void requireRoom(int series) {
        if ((long) series * steps > MOST_FITTED) {
            throw new DataException(
                    "Intervals ahead",
                    steps + " intervals of " + series + " series are too many to write.",
                    "Use fewer.");
        }
    }

    private static List<String> classifications(Observations observations) {
        return observations.labels().keySet().stream()
                .filter(name -> !name.equals(Columns.TIME))
                .toList();
    }

    private static Map<List<String>, Series> observed(Observations all, ProblemList problems) {
        if (!all.labels().containsKey(Columns.TIME)) {
            throw new NotApplicableException(
                    "Trends",
                    "the study has no proportions at several dates.",
                    "Give coefficient or observation rows with three or more times.");
        }
        Map<List<String>, NavigableMap<Time, Double>> values = new LinkedHashMap<>();
        for (int row : all.checked(problems).rows()) {
            NavigableMap<Time, Double> own =
                    values.computeIfAbsent(all.table().labels(row, classifications(all)), unused -> new TreeMap<>());
            Optional<Time> time = Time.parse(all.label(row, Columns.TIME));
            if (all.value(row) < 0 || all.value(row) > 1) {
                problems.error(
                        "faulty values",
                        all.table(),
                        row,
                        "it is not a proportion.",
                        "Give a value from 0 to 1, and not a percentage.");
            } else if (time.isEmpty() || own.put(time.get(), all.value(row)) != null) {
                problems.error(
                        "faulty times",
                        all.table(),
                        row,
                        "its time is repeated or cannot be read.",
                        "Write " + Time.EXAMPLES + ", once for each series.");
            }
        }
        problems.throwErrors();
        Map<List<String>, Series> series = new LinkedHashMap<>();
        values.forEach((labels, own) -> series.put(
                labels,
                new Series(
                        StateSpace.nameOf(labels),
                        List.copyOf(own.keySet()),
                        own.values().stream().mapToDouble(Double::doubleValue).toArray())));
        return series;
    }

    /** The observed dates and those ahead. */
    private List<Time> times(Series series) {
        List<Time> past = series.times();
        return Stream.concat(
                        past.stream(),
                        PathwayInputs.times(past.get(past.size() - 1), interval, steps).stream()
                                .skip(1))
                .toList();
    }

    private void add(PathwayResult table, Trend trend, List<String> from, List<String> to) {
        inputs.cancellation.check();
        trends.add(trend);
        Logistic curve = trend.curve();
        Map<String, Double> parameters = new LinkedHashMap<>();
        parameters.put("ceiling", curve.ceiling());
        parameters.put("alpha", curve.alpha());
        parameters.put("beta", curve.beta());
        if (curve.shift() != 0) {
            parameters.put("jump", curve.jump());
        }
        parameters.forEach(
                (name, value) -> table.add(Item.PARAMETER, from, value).and(to).with(MEASURE, name));
        table.add(Item.STATISTIC, from, 1 - curve.unexplained()).and(to).with(MEASURE, "r2");
        List<Time> times = times(trend.series());
        for (Time time : times) {
            table.add(Item.FITTED, from, curve.at(time.year())).and(to).with(Columns.TIME, time.toString());
        }
        Time last = times.get(times.size() - 1);
        alternatives(trend)
                .forEach((name, other) -> table.add(Item.FITTED, from, other.at(last.year()))
                        .and(to)
                        .with(Columns.TIME, last.toString())
                        .with(MEASURE, name.toLowerCase(Locale.ROOT)));
    }

    /** The curves under a range of other ceilings, each rounded up to two digits. */
    private Map<String, Logistic> alternatives(Trend trend) {
        Map<String, Logistic> curves = new LinkedHashMap<>();
        for (double part : COMPARED) {
            double ceiling = new BigDecimal(Math.pow(trend.series().largest(), 1 - part))
                    .round(new MathContext(2, RoundingMode.CEILING))
                    .doubleValue();
            rules.under(trend.series(), ceiling)
                    .ifPresent(curve -> curves.put("Ceiling " + Notation.POINT.format(ceiling), curve));
        }
        return curves;
    }

    PathwayResult finding() {
        if (trends.isEmpty()) {
            throw new NotApplicableException(
                    "Trends",
                    "nothing has one: every series is constant, a residual, or 0 or 1 at some date.",
                    "Give figures that change over time.");
        }

        for (Trend trend : trends) {
            String name = trend.series().name();
            result.showLater(name + ": ceilings", () -> {
                Map<String, Logistic> curves = new LinkedHashMap<>();
                curves.put("Fitted: " + PathwayResult.words(trend.curve().ceiling()), trend.curve());
                curves.putAll(alternatives(trend));
                return sketch(trend, "How much the ceiling matters", curves);
            });
            result.showLater(name + ": methods", () -> {
                Map<String, Logistic> curves = new LinkedHashMap<>();
                for (CeilingMethod method : CeilingMethod.values()) {
                    rules.by(method, trend.series())
                            .ifPresent(curve ->
                                    curves.put(method.words() + ": " + PathwayResult.words(curve.ceiling()), curve));
                }
                return sketch(trend, "Each method, with its ceiling", curves);
            });
        }
        return result.finish(trends.size() + (trends.size() == 1 ? " logistic trend" : " logistic trends")
                + ", with ceilings by method "
                + trends.stream()
                        .map(Trend::method)
                        .distinct()
                        .map(CeilingMethod::words)
                        .collect(Collectors.joining(" or "))
                + ". A short series fixes a ceiling poorly, so compare others."
                + (inputs.hasMatrix()
                        ? " Each origin's residual destination takes what its trends leave; unless they are the residual, leavers keep their latest share."
                        : ""));
    }

    private Sketch sketch(Trend trend, String what, Map<String, Logistic> curves) {
        Series series = trend.series();
        List<Time> times = times(series);
        List<String> dates = times.stream().map(Time::toString).toList();
        Sketch sketch = new Sketch(LINES, what, series.name(), "Time", dates)
                .column(Sketch.OBSERVED, row -> row < series.times().size() ? series.value(row) : Double.NaN);
        curves.forEach((name, curve) ->
                sketch.column(name, row -> curve.at(times.get(row).year())));
        return sketch;
    }
}
