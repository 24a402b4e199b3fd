package org.graunt.analysis.lifetable;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.analysis.Inputs;
import org.graunt.analysis.view.Drawing;
import org.graunt.analysis.view.Exhibit;
import org.graunt.analysis.view.Pick;
import org.graunt.analysis.view.Question;
import org.graunt.analysis.view.Tabulation;
import org.graunt.lifetable.Group;
import org.graunt.lifetable.source.Smoothing;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.Item;
import org.graunt.table.NotApplicableException;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;

/** What is asked of a view of the life tables: one group's table, and the state to follow through it. */
final class LifeTableQuestion {
    final LifeTables tables;
    /** The place of the group among the schedules. */
    final int group;
    /** The place of the starting state, or {@link GroupTable#WHOLE}. */
    final int origin;

    private final Question asked;
    private final Map<String, String> about = new LinkedHashMap<>();

    /** The prefix stands before each state in the menu. */
    LifeTableQuestion(Question asked, String prefix) {
        this.asked = asked;
        tables = LifeTables.of(asked.results());
        Inputs inputs = asked.results().inputs();
        asked.offerIntervals(inputs.account().intervalStarts());
        asked.matter(LifeTables.hasTypedFigures(inputs) && inputs.hasAccount(), LifeTableOption.SOURCE);
        asked.matter(
                Stream.of(Item.SURVIVORS, Item.SURVIVORSHIP, Item.TRANSITIONS).anyMatch(inputs::has),
                LifeTableOption.TRANSITION_METHOD);
        List<String> groups = tables.schedules().stream()
                .map(schedule -> schedule.group().name())
                .toList();
        group = groups.indexOf(asked.pick(LifeTableOption.GROUP, groups));
        Group chosen = tables.schedules().get(group).group();
        List<String> states = chosen.states().names();
        String state = asked.pick(
                LifeTableOption.STATE,
                Stream.concat(Stream.of(""), states.stream().filter(unused -> states.size() > 1))
                        .toList(),
                "",
                name -> prefix + (name.isEmpty() ? "all states" : name));
        origin = state.isEmpty() ? GroupTable.WHOLE : states.indexOf(state);
        offerOptions(states);
        about.put(Columns.TIME, chosen.time());
        IntStream.range(0, chosen.labels().size())
                .forEach(c -> about.put(
                        chosen.classifications().get(c), chosen.labels().get(c)));
        about.put("chosen_state", state);
        about.values().removeIf(String::isEmpty);
    }

    private void offerOptions(List<String> states) {
        asked.offerIntervals(tables.times());
        asked.offer(LifeTableOption.START_STATE, states, "", name -> name);
        asked.offer(LifeTableOption.ACTIVE_STATE, states, "", name -> name);
        asked.offer(LifeTableOption.COMPARE_WITH, TableComparison.choices(tables, group), "", name -> name);
        asked.matter(tables.offersCohorts(), LifeTableOption.RATES_BY);
        asked.matter(isOfCohorts(), LifeTableOption.TRANSITION_METHOD);
        asked.matter(
                states.size() > 1,
                LifeTableOption.STAYERS,
                LifeTableOption.START_STATE,
                LifeTableOption.COHORT_AGE,
                LifeTableOption.SMOOTHING,
                LifeTableOption.ACTIVE_STATE);
    }

    /** Whether the table comes from the survivorship of age groups. */
    private boolean isOfCohorts() {
        return tables.schedules().get(group).period().isPresent();
    }

    GroupTable table() {
        return tables.table(group);
    }

    FunctionTabulations functions() {
        return new FunctionTabulations(table(), origin);
    }

    Exhibit exhibit(Tabulation shown) {
        return exhibit(shown, List.of(), schedules());
    }

    private Optional<Drawing> schedules() {
        try {
            return Optional.of(LifeTableDrawings.schedules(table(), origin));
        } catch (NotApplicableException noRates) {
            return Optional.empty();
        }
    }

    /** A table under the charts of the expectancies and the survivors, and a third chart. */
    private Exhibit exhibit(Tabulation shown, List<Problem> warnings, Optional<Drawing> third) {
        GroupTable own = table();
        if (own.construction().improper()) {
            asked.propose(
                    isOfCohorts() && tables.options().is(LifeTableOption.TRANSITION_METHOD, "option-2")
                            ? new Question.Remedy("Use splines", LifeTableOption.TRANSITION_METHOD, "")
                            : new Question.Remedy("Use the exponential method", LifeTableOption.METHOD, ""));
        }
        String whose = tables.schedules().size() == 1 ? "" : ", " + own.group().name();
        List<Drawing> drawings = new ArrayList<>();
        drawings.add(LifeTableDrawings.expectancy(own, origin, whose));
        drawings.add(LifeTableDrawings.survivors(own, origin));
        third.ifPresent(drawings::add);
        return new Exhibit(
                own.assumption(),
                List.of(shown),
                drawings,
                tables.warnings(ProblemList.distinct(own.construction().warnings(), warnings)),
                about);
    }

    Exhibit intervals() {
        Resampling resampling =
                Resampling.of(tables, List.of(group), tables.options().is(LifeTableOption.INTERVALS, "account"));
        return exhibit(QuestionTabulations.intervals(table(), origin, resampling), resampling.warnings(), schedules());
    }

    Exhibit difference() {
        TableComparison comparison = TableComparison.shown(tables, group);
        about.put("compared_with", comparison.against());
        Tabulation parts = QuestionTabulations.difference(comparison, origin);
        return exhibit(parts, List.of(), Optional.of(LifeTableDrawings.difference(parts)));
    }

    Exhibit modelSchedules() {
        Tabulation all = QuestionTabulations.modelSchedules(table(), origin, tables.smoothing(group));
        List<String> names = all.rows().stream()
                .map(row -> String.join(" to ", row.labels()))
                .toList();
        Smoothing.Fit fit = QuestionTabulations.fits(tables.smoothing(group), origin)
                .get(names.indexOf(asked.pick(Pick.PANELS, names)));
        return exhibit(all, List.of(), Optional.of(LifeTableDrawings.fit(table(), fit)));
    }

    /** Rates need no life table, so they are shown without its charts where there is none. */
    Exhibit solutions() {
        SolutionTabulation three =
                new SolutionTabulation(tables, tables.schedules().get(group).group());
        Tabulation shown = three.of(origin);
        List<Problem> warnings = new ArrayList<>(three.warnings());
        List<Drawing> drawings = List.of();
        try {
            drawings = exhibit(shown).drawings();
        } catch (DataException noLifeTable) {
            warnings.addAll(noLifeTable.problems());
        }
        return new Exhibit("", List.of(shown), drawings, tables.warnings(warnings));
    }
}
