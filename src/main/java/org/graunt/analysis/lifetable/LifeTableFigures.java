package org.graunt.analysis.lifetable;

import static org.graunt.analysis.lifetable.LifeTableRows.NONE;
import static org.graunt.analysis.lifetable.LifeTableRows.TOTAL;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.analysis.CommandOutput;
import org.graunt.analysis.view.Tabulation;
import org.graunt.lifetable.AgeStep;
import org.graunt.lifetable.CauseOfDeath;
import org.graunt.lifetable.Cohort;
import org.graunt.lifetable.ExpectancyIntervals;
import org.graunt.lifetable.LifeCourse;
import org.graunt.lifetable.ModelSchedule;
import org.graunt.lifetable.Rates;
import org.graunt.lifetable.source.Smoothing;
import org.graunt.numeric.SquareMatrix;
import org.graunt.numeric.Vectors;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.graunt.table.Problem;

/** Every function of a study's life tables, as one figures table. */
final class LifeTableFigures {
    /** With more pairs of states, over all ages and groups, only the main functions are written. */
    private static final long MOST_PAIRS_IN_FULL = 250_000;

    /** First entries cost a table for each state. */
    private static final int MOST_STATES_FOR_ENTRIES = 25;

    private static final String MEASURE = "measure";

    private final LifeTables tables;
    private final LifeTableRows rows;
    private final boolean inFull;
    private final List<Problem> warnings = new ArrayList<>();

    private LifeTableFigures(LifeTables tables) {
        this.tables = tables;
        rows = new LifeTableRows(tables.table(0).group());
        inFull = tables.tables().stream()
                                .mapToLong(own -> (long) own.group().size()
                                        * own.group().size()
                                        * own.table().steps().size())
                                .sum()
                        <= MOST_PAIRS_IN_FULL
                || tables.table(0).group().size() == 1;
    }

    static CommandOutput of(LifeTables tables) {
        return new LifeTableFigures(tables).write();
    }

    private CommandOutput write() {
        String source = tables.options().text(LifeTableOption.INTERVALS);
        List<Integer> groups =
                IntStream.range(0, tables.schedules().size()).boxed().toList();
        List<ExpectancyIntervals> intervals = new ArrayList<>();
        String summary = tables.table(0).assumption();
        if (!source.equals("none")) {
            Resampling resampling = Resampling.of(tables, groups, source.equals("account"));
            intervals.addAll(resampling.intervals());
            warnings.addAll(resampling.warnings());
            summary += " " + resampling.assumption();
        }
        for (int group : groups) {
            tables.results().cancellation().check("Listing the life tables", (double) group / groups.size());
            GroupTable own = tables.table(group);
            warnings.addAll(own.construction().warnings());
            rows.spanning(own.table().steps().get(0).width());
            perPerson(own);
            cohort(own, GroupTable.WHOLE);
            if (inFull && own.group().size() > 1) {
                IntStream.range(0, own.group().size()).forEach(state -> cohort(own, state));
                lifeCourse(own);
            }
            own.causes().forEach(cause -> cause(own, cause));
            if (WorkingLifeTable.appliesTo(own)) {
                workingLife(own);
            }
            own.construction().smoothing().ifPresent(smoothing -> fits(own, smoothing));
            if (!intervals.isEmpty()) {
                intervals(own, intervals.get(group));
            }
        }
        TableComparison.all(tables).forEach(this::difference);
        if (!inFull) {
            warnings.add(Problem.warning(
                    "The result",
                    "the tables are so large that rates, survivorship, moves, spells and the cohorts of single states are left out.",
                    "The Life table page shows them."));
        }
        return new CommandOutput(rows.build(), summary, tables.warnings(warnings));
    }

    private void under(GroupTable own, int step) {
        tables.results().cancellation().check();
        rows.under(own.group(), FunctionTabulations.label(own, step));
    }

    private void perPerson(GroupTable own) {
        int size = own.group().size();
        Rates unknown = new Rates(SquareMatrix.of(size, (to, from) -> Double.NaN), Vectors.filled(size, Double.NaN));
        for (int x = 0; x < own.table().steps().size(); x++) {
            AgeStep step = own.table().steps().get(x);
            under(own, x);
            rows.addProbabilities(step);
            for (int from = 0; from < size; from++) {
                rows.addWithTotal(Item.PERSON_YEARS, from, step.years().column(from));
            }
            for (int from = 0; from < size; from++) {
                rows.addWithTotal(
                        Item.EXPECTANCY, from, own.table().expectancies(x).column(from));
            }
            if (inFull) {
                step.rates().ifPresent(rates -> RateFigures.addRates(rows, rates, unknown));
                own.survivorship(x).ifPresent(shares -> rows.addShares(Item.SURVIVORSHIP, shares));
            }
        }
        rows.under(own.group(), "");
        own.table()
                .birthSurvivorship()
                .filter(unused -> inFull)
                .ifPresent(shares -> rows.addShares(Item.BIRTH_SURVIVORSHIP, shares));
    }

    private void cohort(GroupTable own, int state) {
        Cohort cohort = own.cohort(state);
        for (int x = cohort.first(); x < cohort.end(); x++) {
            under(own, x);
            rows.addWithTotal(Item.COHORT_SURVIVORS, state, cohort.survivors(x));
            rows.addWithTotal(Item.COHORT_DEATHS, state, cohort.deaths(x));
            rows.addWithTotal(Item.COHORT_YEARS, state, cohort.years(x));
            rows.addWithTotal(Item.COHORT_YEARS_LEFT, state, cohort.yearsLeft(x));
            rows.addWithTotal(Item.COHORT_EXPECTANCY, state, cohort.expectancies(x));
            if (state == GroupTable.WHOLE) {
                rows.add(Item.SEPARATION_FACTOR, TOTAL, NONE, cohort.separation(x));
            }
            if (state == GroupTable.WHOLE && inFull) {
                SquareMatrix changes = cohort.changes(x);
                Item item =
                        own.table().steps().get(x).rates().isPresent() ? Item.COHORT_MOVES : Item.COHORT_TRANSITIONS;
                int size = changes.size();
                IntStream.range(0, size * size)
                        .filter(cell -> changes.get(cell % size, cell / size) != 0)
                        .forEach(cell ->
                                rows.add(item, cell / size, cell % size, changes.get(cell % size, cell / size)));
            }
        }
    }

    private void lifeCourse(GroupTable own) {
        int size = own.group().size();
        if (size > MOST_STATES_FOR_ENTRIES) {
            warnings.add(Problem.warning(
                    "The result",
                    "with more than " + MOST_STATES_FOR_ENTRIES + " states, first entries and spells are left out.",
                    "The Life table page shows them."));
            return;
        }
        under(own, own.cohortStep());
        List<Cohort> cohorts =
                IntStream.range(GroupTable.WHOLE, size).mapToObj(own::cohort).toList();
        for (int target = 0; target < size; target++) {
            LifeCourse course = new LifeCourse(
                    own.table(), own.cohortStep(), target, tables.results().cancellation());
            for (int from = GroupTable.WHOLE; from < size; from++) {
                LifeCourse.Summary summary = course.of(cohorts.get(from - GroupTable.WHOLE));
                rows.add(Item.CHANCE_OF_ENTRY, from, target, summary.chance());
                rows.add(Item.AGE_AT_ENTRY, from, target, summary.age());
                rows.add(Item.SPELLS, from, target, summary.spells());
                rows.add(Item.SPELL_LENGTH, from, target, summary.length());
            }
        }
    }

    private void cause(GroupTable own, CauseOfDeath cause) {
        for (int x = 0; x < cause.deaths().length; x++) {
            under(own, x);
            rows.also("cause", cause.name());
            rows.add(Item.CAUSE_DEATHS, TOTAL, NONE, cause.deaths()[x]);
            rows.add(Item.CAUSE_CHANCE, TOTAL, NONE, cause.chances()[x]);
            rows.add(Item.CAUSE_GAIN, TOTAL, NONE, cause.gains()[x]);
        }
    }

    private void workingLife(GroupTable own) {
        WorkingLifeTable working = WorkingLifeTable.of(own);
        Tabulation table = working.tabulation();
        for (int x = 0; x < table.rows().size(); x++) {
            under(own, x);
            for (int c = 0; c < table.columns().size(); c++) {
                rows.also(MEASURE, table.columns().get(c).heading());
                rows.add(Item.WORKING_LIFE, TOTAL, NONE, table.rows().get(x).values()[c]);
            }
        }
        rows.under(own.group(), Columns.TOTAL);
        working.totals().forEach((name, value) -> {
            rows.also(MEASURE, name);
            rows.add(Item.WORKING_LIFE, TOTAL, NONE, value);
        });
    }

    private void fits(GroupTable own, Smoothing smoothing) {
        for (Smoothing.Fit fit : smoothing.fits()) {
            ModelSchedule curve = fit.curve();
            for (int x = 0; x < curve.ages().length; x++) {
                rows.under(own.group(), smoothing.ages().get(x).label());
                rows.add(Item.FITTED, fit.from(), fit.to(), curve.at(curve.ages()[x]));
                rows.add(Item.RESIDUAL, fit.from(), fit.to(), curve.observed()[x] - curve.at(curve.ages()[x]));
            }
            rows.under(own.group(), "");
            for (int p = 0; p < curve.parameters().length; p++) {
                rows.also(MEASURE, ModelSchedule.NAMES.get(p));
                rows.add(Item.PARAMETER, fit.from(), fit.to(), curve.parameters()[p]);
            }
            rows.also(MEASURE, "R squared");
            rows.add(Item.STATISTIC, fit.from(), fit.to(), curve.rSquared());
        }
    }

    private void intervals(GroupTable own, ExpectancyIntervals intervals) {
        int size = own.group().size();
        for (int x = 0; x < own.table().steps().size(); x++) {
            under(own, x);
            for (int from = 0; from < (size == 1 ? 1 : size + 1); from++) {
                for (int to = 0; to <= size; to++) {
                    ExpectancyIntervals.Interval interval = intervals.at(x, from, to);
                    int origin = from == size ? TOTAL : from;
                    int destination = to == size ? TOTAL : to;
                    rows.add(Item.EXPECTANCY_SD, origin, destination, interval.sd());
                    rows.add(Item.EXPECTANCY_LOWER, origin, destination, interval.lower());
                    rows.add(Item.EXPECTANCY_UPPER, origin, destination, interval.upper());
                }
            }
        }
    }

    private void difference(TableComparison comparison) {
        GroupTable own = comparison.own();
        comparison.base().construction().warnings().stream()
                .filter(w -> !warnings.contains(w))
                .toList()
                .forEach(w -> warnings.add(Problem.warning(
                        "The table for " + comparison.against() + ". " + w.place(), w.fault(), w.remedy())));
        comparison.difference().parts().forEach((kind, byAge) -> {
            for (int x = 0; x < byAge.length; x++) {
                rows.under(
                        own.group(),
                        FunctionTabulations.label(
                                own, comparison.difference().steps().get(x)));
                rows.also("part", kind);
                rows.addWithTotal(Item.EXPECTANCY_DIFFERENCE, TOTAL, byAge[x]);
            }
        });
        rows.under(own.group(), Columns.TOTAL);
        rows.also("part", Columns.TOTAL);
        rows.addWithTotal(
                Item.EXPECTANCY_DIFFERENCE,
                TOTAL,
                comparison.difference().total(own.group().size()));
    }
}
