package org.graunt.study.projection;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.graunt.lifetable.LifeTable;
import org.graunt.lifetable.Method;
import org.graunt.lifetable.source.Schedule;
import org.graunt.lifetable.source.TypedSchedules;
import org.graunt.markov.LatestFigures;
import org.graunt.projection.BirthRule;
import org.graunt.projection.GrowthMatrix;
import org.graunt.projection.Population;
import org.graunt.projection.RateRegime;
import org.graunt.projection.Survivorship;
import org.graunt.study.KnowledgeReader;
import org.graunt.study.Setting;
import org.graunt.study.Study;
import org.graunt.study.lifetable.GroupTable;
import org.graunt.study.lifetable.LifeTableOption;
import org.graunt.study.lifetable.LifeTables;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;
import org.graunt.table.StateSpace;
import org.graunt.table.Time;

/** Makes the growth matrix of a study of rates, from the same life tables as the Life table page shows. */
final class RateGrowth {
    private static final List<Item> OF_MORTALITY = List.of(
            Item.DEATH_RATE,
            Item.DEATHS,
            Item.DEATH_PROBABILITY,
            Item.PROBABILITY,
            Item.SURVIVORSHIP,
            Item.TRANSITIONS,
            Item.LAST_EXPECTANCY);

    private RateGrowth() {}

    static GrowthMatrix of(Projections own, BirthRule rule) {
        Study study = own.study();
        FigureTable figures = study.figures();
        LifeTables tables = LifeTables.of(own.results());
        String method = tables.options().text(LifeTableOption.METHOD);
        LifeTable.OpenAge openAge = LifeTable.OpenAge.valueOf(
                tables.options().text(LifeTableOption.OPEN_SURVIVORSHIP).toUpperCase(Locale.ROOT));
        String time = study.settings().text(Setting.ANALYSED_INTERVAL);
        OptionalDouble years = ProjectionOption.STEP_YEARS.number(study);
        ProblemList problems = new ProblemList();
        List<Survivorship> groups = new ArrayList<>();
        if (OF_MORTALITY.stream().anyMatch(item -> figures.rowsOf(item).length > 0)) {
            for (GroupTable table : tables.tables()) {
                table.construction()
                        .warnings()
                        .forEach(warning -> problems.add("doubts about the life tables", () -> warning));
                own.results().cancellation().check();
                groups.add(Survivorship.of(table.table(), years, openAge, problems)
                        .withTyped(table.construction().schedule()));
            }
        } else {
            if (years.isPresent()) {
                throw ProjectionOption.STEP_YEARS.refusal(
                        ProjectionOption.STEP_YEARS.text(study), "Leave it blank, or add death rates.");
            }
            problems.add(
                    "missing deaths",
                    () -> Problem.warning(
                            "The rates",
                            "there are no death rates, so nobody dies.",
                            "Add death_rate rows, unless this is meant."));
            for (Schedule schedule : new TypedSchedules(
                            withoutDeaths(own),
                            false,
                            time,
                            KnowledgeReader.unitSize(own.results().document().settings()),
                            own.results().cancellation())
                    .schedules()) {
                groups.add(Survivorship.deathless(schedule, Method.valueOf(method.toUpperCase(Locale.ROOT)), problems));
            }
        }
        StateSpace ofTables = new RateRegime(groups, figures, Time.parse(time), problems).states();
        RateRegime regime =
                new RateRegime(spread(groups, ofTables, own.startingStocks()), figures, Time.parse(time), problems);
        return regime.matrix(
                rule,
                Population.latest(own.startingStocks(), regime.states()).map(Population::counts),
                method + " method",
                own.results().cancellation());
    }

    /** The figures with a death rate of 0 for each state of the population, which then gives the ages. */
    private static FigureTable withoutDeaths(Projections own) {
        FigureTable stocks = own.startingStocks();
        FigureTable.Builder figures = own.study().figures().toBuilder();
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
                .map(row ->
                        lacking.stream().map(name -> stocks.text(name).get(row)).toList())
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
