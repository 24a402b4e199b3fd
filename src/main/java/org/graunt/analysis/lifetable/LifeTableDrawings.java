package org.graunt.analysis.lifetable;

import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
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
import org.graunt.analysis.view.Tabulation;
import org.graunt.lifetable.AgeStep;
import org.graunt.lifetable.Cohort;
import org.graunt.lifetable.Group;
import org.graunt.lifetable.ModelSchedule;
import org.graunt.lifetable.Rates;
import org.graunt.lifetable.source.ObservedAge;
import org.graunt.lifetable.source.Smoothing;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.SquareMatrix;
import org.graunt.numeric.Vectors;
import org.graunt.table.NotApplicableException;
import org.graunt.table.Wording;

/** The charts of a life table. An origin is a starting state, or {@link GroupTable#WHOLE}. */
public final class LifeTableDrawings {
    private static final int MOST_PAIRS = 8;
    private static final int MOST_LAYERS = 7;
    private static final int CURVE_POINTS = 200;
    private static final int PARTS_OF_A_SOLE_STEP = 10;

    private LifeTableDrawings() {}

    /** The years to come by age, stacked by the state in which they are lived. A table of one step has a bar for each state. */
    public static Drawing expectancy(GroupTable own, int origin, String afterTitle) {
        String title = own.expectancyTitle() + afterTitle;
        List<String> states = own.stateNames();
        if (own.table().steps().size() == 1) {
            List<double[]> years = Indexes.list(states.size(), own.table().expectancies(0)::column);
            return stackedYears(
                    title,
                    "Years in each state, for " + own.describe(GroupTable.WHOLE),
                    "Starting state",
                    states,
                    states,
                    years);
        }
        Cohort cohort = own.cohort(origin);
        List<Integer> steps =
                IntStream.range(cohort.first(), cohort.end()).boxed().toList();
        return stackedYears(
                title,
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
    public static Drawing survivors(GroupTable own, int origin) {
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
        return new Lines(
                "Survivors by state",
                "Of " + ChartNumbers.numbers(2).format(cohort.alive(cohort.first())) + ": " + own.describe(origin),
                ages(own.group(), Vectors.of(ages.size(), ages::get)),
                Drawing.series(own.stateNames(), people),
                Scale.FROM_ZERO);
    }

    /** The rates by age on a log scale, or for a table without rates its probabilities. */
    public static Drawing schedules(GroupTable own, int origin) {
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
        List<Series> lines = new ArrayList<>();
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
            throw new NotApplicableException("Nothing to draw", "nobody moves or dies.", "");
        }
        return new Lines(
                ofRates ? "Rates" : "Transition probabilities",
                (ofRates ? "Moves and deaths per year lived" : "Of being elsewhere, or dead, at the group's end")
                        + (origin == GroupTable.WHOLE
                                ? ""
                                : ", from " + group.states().name(origin)) + "; log scale",
                ages(group, Vectors.of(steps.size(), x -> steps.get(x).age().from())),
                lines,
                Scale.LOG);
    }

    /** Adds a line, unless it has no value above 0. Other values become gaps, because a log scale has no place for them. */
    private static void put(List<Series> lines, String name, int points, IntToDoubleFunction value) {
        double[] values = Vectors.of(points, x -> value.applyAsDouble(x) > 0 ? value.applyAsDouble(x) : Double.NaN);
        if (!Arrays.stream(values).allMatch(Double::isNaN)) {
            lines.add(new Series(name, values));
        }
    }

    private static Axis ages(Group group, double[] ages) {
        String label = group.hasAges() ? "Age" : "Years from the start";
        NumberFormat number = ChartNumbers.numbers(2);
        return new Axis(
                label,
                ages,
                Arrays.stream(ages)
                        .mapToObj(age -> label + " " + number.format(age))
                        .toList());
    }

    /** Years as stacked bars, of either sign. Each bar has a value for each layer, and any further values are ignored. */
    private static Drawing stackedYears(
            String title, String unit, String label, List<String> bars, List<String> layers, List<double[]> years) {
        NumberFormat number = ChartNumbers.numbers(3);
        List<Series> series = Drawing.pooled(Drawing.series(layers, years), MOST_LAYERS, MOST_LAYERS - 2).stream()
                .map(layer -> layer.withTooltips(bar -> label + " " + bars.get(bar) + ", " + layer.name() + ": "
                        + number.format(layer.values()[bar]) + " of "
                        + number.format(
                                Arrays.stream(years.get(bar), 0, layers.size()).sum()) + " years"))
                .toList();
        return new Bars(
                title,
                unit,
                label,
                Category.named(bars),
                series,
                layers.equals(List.of("alive")) ? Set.of(Trait.STACKED, Trait.PLAIN) : Set.of(Trait.STACKED));
    }

    /** The parts of a difference by age, from its tabulation. */
    public static Drawing difference(Tabulation parts) {
        List<Tabulation.Row> ages = parts.rows().subList(1, parts.rows().size());
        double[] sums = parts.rows().get(0).values();
        return stackedYears(
                "Difference",
                "Parts of " + ChartNumbers.numbers(3).format(sums[sums.length - 1]) + " years",
                "Age",
                ages.stream().map(row -> row.labels().get(0)).toList(),
                parts.columns().subList(0, sums.length - 1).stream()
                        .map(Tabulation.Column::heading)
                        .toList(),
                ages.stream().map(Tabulation.Row::values).toList());
    }

    /** A model migration schedule through the figures that it was fitted to. */
    public static Drawing fit(GroupTable own, Smoothing.Fit fit) {
        ModelSchedule curve = fit.curve();
        double[] ages = curve.ages();
        double[] fine =
                Vectors.of(CURVE_POINTS + 1, i -> ages[0] + (ages[ages.length - 1] - ages[0]) * i / CURVE_POINTS);
        double[] points =
                Arrays.stream(Vectors.joined(ages, fine)).sorted().distinct().toArray();
        double[] observed = Vectors.filled(points.length, Double.NaN);
        for (int x = 0; x < ages.length; x++) {
            observed[Arrays.binarySearch(points, ages[x])] = curve.observed()[x];
        }
        boolean ofRates = own.construction().schedule().ages().get(0) instanceof ObservedAge.OfRates;
        return new Lines(
                Wording.capitalised(own.group().pair(fit.to(), fit.from())),
                (ofRates ? "Annual rate of moving" : "Proportion who make the transition") + ". Points are observed",
                ages(own.group(), points),
                List.of(
                        new Series("Observed", observed).marked(Mark.DOTS),
                        new Series(
                                "Model schedule",
                                Arrays.stream(points).map(curve::at).toArray())),
                Scale.FROM_ZERO);
    }
}
