package org.graunt.analysis.projection;

import static org.graunt.analysis.view.ChartNumbers.significant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.analysis.Results;
import org.graunt.analysis.option.Option;
import org.graunt.analysis.option.SavedOptions;
import org.graunt.analysis.view.Drawing;
import org.graunt.analysis.view.Drawing.Axis;
import org.graunt.analysis.view.Drawing.Panel;
import org.graunt.analysis.view.Drawing.Series;
import org.graunt.analysis.view.Exhibit;
import org.graunt.analysis.view.Listing;
import org.graunt.numeric.Vectors;
import org.graunt.projection.Conditions;
import org.graunt.projection.Grouping;
import org.graunt.projection.GrowthMatrix;
import org.graunt.projection.Projection;
import org.graunt.projection.Steering;
import org.graunt.projection.scenario.Quantity.Component;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.NotApplicableException;
import org.graunt.table.Problem;

/**
 * The spread of a scenario's projections. Each draw redraws the figures by their errors, balances any account, and
 * multiplies each component by a random walk in its logarithm, which all states share and whose median is 1.
 */
final class Fan {
    private static final String DRAWING = "Drawing the fan";

    private static final double[] QUANTILES = {0.025, 0.1, 0.5, 0.9, 0.975};

    /** The share of draws that may fail before the rest are no longer a fair sample. */
    private static final double MOST_FAILURES = 0.1;

    private static final Map<Component, Option> SPREADS = new EnumMap<>(Map.of(
            Component.FERTILITY, ProjectionOption.FERTILITY_SD,
            Component.MORTALITY, ProjectionOption.MORTALITY_SD,
            Component.MOVES, ProjectionOption.MOVES_SD,
            Component.IMMIGRATION, ProjectionOption.ABROAD_SD,
            Component.EMIGRATION, ProjectionOption.ABROAD_SD));

    private static final List<Item> TYPED = List.of(
            Item.POPULATION,
            Item.BIRTH_RATE,
            Item.DEATH_RATE,
            Item.MOVE_RATE,
            Item.EMIGRATION_RATE,
            Item.ANNUAL_IMMIGRATION,
            Item.GROWTH);

    /** The fans of some results, by scenario. */
    private static final class Made {
        final Map<String, Fan> fans = new HashMap<>();
    }

    /** Each draw's path, by classification and label. */
    private final Map<List<String>, List<double[]>> paths = new HashMap<>();

    private final List<Problem> failures = new ArrayList<>();
    private final int draws;
    private final String sources;

    private Fan(ProjectionQuestion question, String scenario) {
        Projections all = question.projections;
        SavedOptions options = all.options();
        boolean redraws = !options.text(ProjectionOption.FIGURE_ERRORS).equals("ignored");
        boolean ofAccount = redraws && all.growth().source() == GrowthMatrix.Source.ACCOUNT;
        int[] uncertain =
                redraws && !ofAccount ? uncertainRows(all.results().inputs().figures()) : new int[0];
        boolean ofRates = SPREADS.values().stream()
                .anyMatch(option -> options.number(option).orElse(0) > 0);
        if (!ofAccount && !ofRates && uncertain.length == 0) {
            throw new NotApplicableException(
                    "The fan",
                    "nothing is uncertain yet.",
                    "State by how much a rate may change in a year, such as 0.02 for fertility.");
        }
        sources = Stream.of(
                        ofAccount ? "the account's errors" : "",
                        uncertain.length > 0 ? "the errors of " + uncertain.length + " typed figures" : "",
                        ofRates ? "the stated changes in rates" : "")
                .filter(words -> !words.isEmpty())
                .collect(Collectors.joining(" and "));
        draws = (int) options.value(ProjectionOption.DRAWS);
        SplittableRandom seeds = new SplittableRandom((long) options.value(ProjectionOption.SEED));
        for (int draw = 0; draw < draws; draw++) {
            question.cancellation().check(DRAWING, (double) draw / draws);
            try {
                question.ofView().check(DRAWING, (double) draw / draws);
            } catch (CancellationException stopped) {
                throw new DataException("The fan", "it was cancelled after " + draw + " of " + draws + " draws.", "");
            }
            SplittableRandom random = seeds.split();
            try {
                Results drawn = ofAccount
                        ? all.results().redrawn(random.split())
                        : redrawn(all.results(), uncertain, random.split());
                add(project(Projections.of(drawn), scenario, random));
            } catch (DataException failure) {
                failures.add(failure.problems().get(0));
                if (failures.size() > MOST_FAILURES * draws) {
                    throw failure;
                }
            }
        }
    }

    private static double error(FigureTable figures, int row) {
        double sd = figures.number(Columns.SD).get(row);
        return Double.isNaN(sd)
                ? figures.number(Columns.CV).get(row)
                        * figures.number(Columns.VALUE).get(row)
                : sd;
    }

    private static int[] uncertainRows(FigureTable figures) {
        return TYPED.stream()
                .flatMapToInt(item -> IntStream.of(figures.rowsOf(item)))
                .filter(row ->
                        error(figures, row) > 0 && figures.number(Columns.VALUE).get(row) > 0)
                .toArray();
    }

    /** Each figure is drawn on its own, from the lognormal distribution with its mean and its error. */
    private static Results redrawn(Results results, int[] rows, SplittableRandom random) {
        if (rows.length == 0) {
            return results;
        }
        FigureTable figures = results.inputs().figures();
        FigureTable.Builder drawn = figures.toBuilder();
        for (int row : rows) {
            double value = figures.number(Columns.VALUE).get(row);
            double variance = Math.log1p(Math.pow(error(figures, row) / value, 2));
            drawn.set(row, Columns.VALUE, value * Math.exp(Math.sqrt(variance) * random.nextGaussian() - variance / 2));
        }
        return results.withValues(drawn.build());
    }

    private static Projection project(Projections drawn, String scenario, SplittableRandom random) {
        double years = drawn.growth().years();
        Steering central = drawn.scenarios().steering(scenario);
        Map<Component, Double> walks = new EnumMap<>(Component.class);
        Steering shaken = (step, opening) -> {
            Conditions conditions = central.at(step, opening).copy();
            double spread = Math.sqrt(years * (step == 0 ? 0.5 : 1));
            SPREADS.forEach((component, option) -> {
                double change = drawn.options().number(option).orElse(0) * spread * random.nextGaussian();
                double factor = Math.exp(walks.merge(component, change, Double::sum));
                double[] numbers = component.in(conditions);
                Arrays.setAll(numbers, state -> numbers[state] * factor);
            });
            return conditions;
        };
        return Projection.run(
                drawn.regimes(),
                drawn.start(),
                shaken,
                "",
                drawn.steps(),
                drawn.results().cancellation().quietly());
    }

    private void add(Projection projection) {
        for (String by : Grouping.withoutAge(projection.regime().states())) {
            Grouping groups = projection.grouping(by);

            for (Series own : Drawing.series(groups.labels(), projection.sums(groups))) {
                paths.computeIfAbsent(List.of(by, own.name()), unused -> new ArrayList<>())
                        .add(own.values());
            }
        }
    }

    static Exhibit of(ProjectionQuestion question) {
        Projections all = question.projections;
        String scenario = question.scenario();
        Projection central = all.projection(scenario);
        String by = question.regions();
        Fan fan = all.results()
                .part(Made.class, unused -> new Made())
                .fans
                .computeIfAbsent(scenario, unused -> new Fan(question, scenario));
        Grouping groups = central.grouping(by);
        List<String> names = ProjectionQuestion.withEveryone(groups);
        Axis times = Axis.ofTimes(central);
        Listing listing = new Listing(
                "The projection and the percentiles of its draws, in " + all.unit() + ".",
                List.of(Listing.column(by), Columns.TIME),
                "Projection",
                "2.5%",
                "10%",
                "Median",
                "90%",
                "97.5%");
        List<double[]> sums =
                central.sums(groups).stream().map(Vectors::withSum).toList();
        List<Panel> panels = new ArrayList<>();
        for (String name : names) {
            int group = panels.size();
            List<double[]> drawn = fan.paths.getOrDefault(
                    group == names.size() - 1 ? List.of(Columns.TOTAL, ProjectionQuestion.EVERYONE) : List.of(by, name),
                    List.of());
            double[][] lines = new double[1 + QUANTILES.length][sums.size()];
            for (int step = 0; step < sums.size(); step++) {
                int own = step;
                double[] sample =
                        drawn.stream().mapToDouble(path -> path[own]).sorted().toArray();
                double[] row = Vectors.of(
                        lines.length, c -> c == 0 ? sums.get(own)[group] : Vectors.quantile(sample, QUANTILES[c - 1]));
                IntStream.range(0, row.length).forEach(c -> lines[c][own] = row[c]);
                listing.add(List.of(name, times.names().get(step)), row);
            }
            panels.add(new Panel(
                    name,
                    List.of(
                            new Series("Projection", lines[0]),
                            new Series("Median", lines[3], Double.NaN, Drawing.Mark.SPARE)),
                    List.of(new Drawing.Band("95%", lines[1], lines[5]), new Drawing.Band("80%", lines[2], lines[4]))));
        }
        Drawing.Band whole = panels.get(panels.size() - 1).bands().get(0);
        int last = central.steps();
        String finding =
                "At " + central.time(last) + ", 95% of " + (fan.draws - fan.failures.size()) + " draws lie between "
                        + significant(whole.lower()[last], 4) + " and " + significant(whole.upper()[last], 4) + " "
                        + all.unit() + ". They reflect " + fan.sources + ", and nothing else.";
        String unit = all.unit() + "; bands hold 80% and 95% of the draws";
        return new Exhibit(listing, finding, new Drawing.Panels("Fan of " + scenario, unit, times, panels))
                .warning(fan.warnings());
    }

    private List<Problem> warnings() {
        String fault = failures.size() + " draws could not be projected, and are left out. ";
        return failures.isEmpty()
                ? List.of()
                : List.of(Problem.warning("The fan", fault + failures.get(0).message(), ""));
    }
}
