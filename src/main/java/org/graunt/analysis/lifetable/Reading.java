package org.graunt.analysis.lifetable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.analysis.Results;
import org.graunt.analysis.view.Tabulation;
import org.graunt.lifetable.Group;
import org.graunt.lifetable.source.Smoothing;
import org.graunt.table.DataException;
import org.graunt.table.Problem;
import org.graunt.table.Time;

/**
 * One view of one group's life table. Internal.
 *
 * @param group its name; any other means the first
 * @param state the name of the starting state, or for a difference the state whose years count; any other means all
 */
public record Reading(LifeTableView view, String group, String state) {
    /**
     * What can be chosen, and what is chosen where the wanted choice is not on offer.
     *
     * @param byCohorts whether the table comes from the survivorship of age groups
     * @param ratesOfCohorts whether rates can be had for cohorts as well as for age groups
     * @param bothSources whether the study has typed rates as well as an account
     */
    public record Choices(
            List<String> groups,
            String group,
            List<String> states,
            List<String> times,
            List<String> comparisons,
            boolean byCohorts,
            boolean bothSources,
            boolean ratesOfCohorts) {}

    /**
     * What the page shows.
     *
     * @param tabulation absent where the view does not apply; the first problem then says why
     * @param improper whether the table has an impossible probability
     */
    public record Shown(
            Choices choices,
            Optional<Tabulation> tabulation,
            String assumption,
            boolean improper,
            List<Problem> problems) {}

    public GroupTable table(Results results) {
        LifeTables tables = LifeTables.of(results);
        return tables.table(tables.groupNamed(group));
    }

    /** The place of the chosen state, or {@link GroupTable#WHOLE}. */
    public int origin(GroupTable table) {
        return table.stateNames().indexOf(state);
    }

    /** The model schedules that the view lists, in order. */
    public List<Smoothing.Fit> fits(Results results) {
        LifeTables tables = LifeTables.of(results);
        return QuestionTabulations.fits(tables.smoothing(tables.groupNamed(group)), origin(table(results)));
    }

    /** The parts of the difference, under a first row of sums. */
    public Tabulation difference(Results results) {
        LifeTables tables = LifeTables.of(results);
        return QuestionTabulations.difference(
                TableComparison.shown(tables, tables.groupNamed(group)), origin(table(results)));
    }

    public Shown of(Results results) {
        LifeTables tables = LifeTables.of(results);
        int index = tables.groupNamed(group);
        Group chosen = tables.schedules().get(index).group();
        List<String> states = IntStream.range(0, chosen.size())
                .mapToObj(chosen.states()::name)
                .toList();
        Choices choices = new Choices(
                tables.schedules().stream()
                        .map(schedule -> schedule.group().name())
                        .toList(),
                chosen.name(),
                states,
                tables.times().stream().map(Time::toString).toList(),
                TableComparison.choices(tables, index),
                tables.schedules().get(index).period().isPresent(),
                LifeTables.hasTypedFigures(results.document())
                        && results.document().hasAccount(),
                tables.offersCohorts());
        try {
            if (view == LifeTableView.SOLUTIONS) {
                SolutionTabulation three = new SolutionTabulation(tables, chosen);
                return new Shown(
                        choices,
                        Optional.of(three.of(states.indexOf(state))),
                        "",
                        false,
                        tables.warnings(three.warnings().stream()));
            }
            GroupTable own = tables.table(index);
            List<Problem> warnings = new ArrayList<>(own.construction().warnings());
            Tabulation tabulation = tabulation(tables, index, warnings);
            return new Shown(
                    choices,
                    Optional.of(tabulation),
                    own.assumption(),
                    own.construction().improper(),
                    tables.warnings(warnings.stream()));
        } catch (DataException notApplicable) {
            return new Shown(choices, Optional.empty(), "", false, notApplicable.problems());
        }
    }

    private Tabulation tabulation(LifeTables tables, int index, List<Problem> warnings) {
        GroupTable own = tables.table(index);
        int origin = origin(own);
        FunctionTabulations functions = new FunctionTabulations(own, origin);
        return switch (view) {
            case LIFE_TABLE, TYPED, SOLUTIONS, STONE -> functions.lifeTable();
            case EXPECTANCIES -> functions.expectancies();
            case SURVIVORS -> functions.survivors();
            case CHANGES -> functions.changes();
            case RATES -> functions.rates();
            case PROBABILITIES -> functions.probabilities();
            case PERSON_YEARS -> functions.personYears();
            case SURVIVORSHIP -> functions.survivorship();
            case SPELLS ->
                QuestionTabulations.spells(own, origin, tables.results().cancellation());
            case CAUSES -> QuestionTabulations.causes(own);
            case WORKING_LIFE -> WorkingLifeTable.of(own).tabulation();
            case DIFFERENCE -> difference(tables.results());
            case MODEL_SCHEDULES -> QuestionTabulations.modelSchedules(own, origin, tables.smoothing(index));
            case INTERVALS -> {
                boolean byAccount =
                        tables.options().text(LifeTableOption.INTERVALS).equals("account");
                Resampling resampling = Resampling.of(tables, List.of(index), byAccount);
                warnings.addAll(resampling.warnings());
                yield QuestionTabulations.intervals(own, origin, resampling);
            }
        };
    }
}
