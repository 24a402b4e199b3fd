package org.graunt.analysis.projection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.graunt.analysis.Inputs;
import org.graunt.analysis.lifetable.DistinctFigures;
import org.graunt.analysis.lifetable.LifeTableOption;
import org.graunt.analysis.lifetable.LifeTables;
import org.graunt.lifetable.LifeTable;
import org.graunt.lifetable.LifeTableMethod;
import org.graunt.lifetable.source.Construction;
import org.graunt.lifetable.source.TypedSchedules;
import org.graunt.markov.LatestFigures;
import org.graunt.markov.thin.Borrowing;
import org.graunt.projection.BirthRule;
import org.graunt.projection.DatedFigures;
import org.graunt.projection.GrowthMatrix;
import org.graunt.projection.Population;
import org.graunt.projection.RateRegime;
import org.graunt.projection.Survivorship;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;
import org.graunt.table.StateSpace;
import org.graunt.table.Time;

/** Makes the growth matrices of a study of rates, from the same life tables as the Life table page shows. */
final class RateGrowth {
    private static final List<Item> OF_MORTALITY = List.of(
            Item.DEATH_RATE,
            Item.DEATHS,
            Item.DEATH_PROBABILITY,
            Item.PROBABILITY,
            Item.SURVIVORSHIP,
            Item.TRANSITIONS,
            Item.COHORT_SURVIVORS,
            Item.LAST_EXPECTANCY);

    private final Projections own;
    private final BirthRule rule;
    private final Inputs inputs;
    private final LifeTables tables;
    private final String method;
    private final OptionalDouble years;
    private final FigureTable parts;
    private final DatedFigures ofSurvival;
    private final Map<Optional<Time>, Survival> survivals = new HashMap<>();

    /** Each group's survivorship at one time, with what was doubtful in its life tables. */
    private record Survival(List<Survivorship> groups, List<Problem> warnings) {}

    RateGrowth(Projections own, BirthRule rule) {
        this.own = own;
        this.rule = rule;
        inputs = own.results().inputs();
        tables = LifeTables.of(own.results());
        method = tables.options().text(LifeTableOption.METHOD);
        years = own.options().number(ProjectionOption.STEP_YEARS);
        parts = DistinctFigures.ofParts(tables.typedFigures(), inputs.groupings());
        ofSurvival = new DatedFigures(parts, survivalItems());
    }

    /** The figures that the matrices are read from. */
    FigureTable figures() {
        return parts;
    }

    /** The items that the life tables read. */
    List<Item> survivalItems() {
        List<Item> items = new ArrayList<>(TypedSchedules.SIGNS);
        items.addAll(List.of(Item.BIRTH_SURVIVORSHIP, Item.LAST_EXPECTANCY));
        if (TypedSchedules.SIGNS.stream().noneMatch(inputs::has)) {
            items.add(Item.COHORT_SURVIVORS);
        }
        if (tables.readsCounts()) {
            items.addAll(inputs.has(Item.DEATH_RATE) ? List.of() : List.of(Item.DEATHS));
            items.addAll(inputs.has(Item.MOVE_RATE) ? List.of() : List.of(Item.MOVES));
        }
        return items;
    }

    /** The matrix of one time, given the figures that hold then. */
    GrowthMatrix matrix(FigureTable figures, Optional<Time> time, ProblemList problems) {
        Survival survival = survivals.computeIfAbsent(time.flatMap(ofSurvival::inForceAt), this::survival);
        StateSpace ofTables = new RateRegime(survival.groups(), figures, problems).states();
        RateRegime regime =
                new RateRegime(spread(survival.groups(), ofTables, own.startingStocks()), figures, problems);
        return regime.matrix(
                        rule,
                        present(regime.states()),
                        method + " method",
                        own.results().cancellation())
                .warning(survival.warnings());
    }

    /** A population that does not fit is refused when the projection starts, unless the fault lies in this time's ages. */
    private Optional<double[]> present(StateSpace states) {
        try {
            return Population.latest(own.startingStocks(), states).map(Population::counts);
        } catch (DataException misfit) {
            return Optional.empty();
        }
    }

    private Survival survival(Optional<Time> time) {
        ProblemList problems = new ProblemList();
        // The matrix itself warns of figures that are taken from another time.
        FigureTable figures =
                time.map(when -> ofSurvival.at(when, new ProblemList())).orElse(parts);
        if (OF_MORTALITY.stream().noneMatch(inputs::has)) {
            return new Survival(deathless(figures, problems), problems.toList());
        }
        LifeTable.OpenAge openAge = own.options().constant(LifeTableOption.OPEN_SURVIVORSHIP, LifeTable.OpenAge.class);
        List<Construction> made = tables.constructions(figures);
        Borrowing.once(made.stream().flatMap(table -> table.warnings().stream()))
                .forEach(warning -> problems.add("doubts about the life tables", () -> warning));
        List<Survivorship> groups = made.stream()
                .map(table -> {
                    own.results().cancellation().check();
                    return Survivorship.of(table.table(), years, openAge, problems)
                            .withTyped(table.schedule());
                })
                .toList();
        return new Survival(groups, problems.toList());
    }

    private List<Survivorship> deathless(FigureTable figures, ProblemList problems) {
        if (years.isPresent()) {
            throw ProjectionOption.STEP_YEARS.refusal(
                    own.options().text(ProjectionOption.STEP_YEARS), "Leave it blank, or add death rates.");
        }
        problems.warning(
                "missing deaths",
                "The rates",
                "there are no death rates, so nobody dies.",
                "Add death_rate rows, unless this is meant.");
        return new TypedSchedules(
                        withoutDeaths(figures),
                        tables.readsCounts(),
                        "",
                        inputs.rules().unitSize(),
                        own.results().cancellation())
                .schedules().stream()
                        .map(schedule -> Survivorship.deathless(
                                schedule, LifeTableMethod.valueOf(method.toUpperCase(Locale.ROOT)), problems))
                        .toList();
    }

    /** The figures with a death rate of 0 for each state of the population, which then gives the ages. */
    private FigureTable withoutDeaths(FigureTable given) {
        FigureTable stocks = own.startingStocks();
        FigureTable.Builder figures = given.toBuilder();
        for (int stock : LatestFigures.of(stocks, Item.POPULATION).rows()) {
            int row = figures.addRow(Item.DEATH_RATE);
            figures.set(row, Columns.VALUE, 0);
            stocks.classifications()
                    .forEach(name -> figures.set(row, name, stocks.text(name).get(stock)));
        }
        return figures.build();
    }

    /** A life table holds for every label of the population's classifications that it lacks, such as both sexes. */
    private static List<Survivorship> spread(List<Survivorship> groups, StateSpace ofTables, FigureTable stocks) {
        LatestFigures latest = LatestFigures.of(stocks, Item.POPULATION);
        List<String> lacking = latest.classifications().stream()
                .filter(name ->
                        !name.equals(Columns.AGE) && !ofTables.classifications().contains(name))
                .toList();
        List<List<String>> labels = latest.rows().stream()
                .map(row -> stocks.labels(row, lacking))
                .filter(own -> own.stream().noneMatch(label -> label.isEmpty() || Columns.isTotal(label)))
                .distinct()
                .toList();
        return labels.isEmpty()
                ? groups
                : groups.stream()
                        .flatMap(group -> labels.stream().map(own -> group.labelled(lacking, own)))
                        .toList();
    }
}
