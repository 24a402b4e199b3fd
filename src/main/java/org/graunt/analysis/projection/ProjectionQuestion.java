package org.graunt.analysis.projection;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.graunt.analysis.Inputs;
import org.graunt.analysis.lifetable.LifeTableOption;
import org.graunt.analysis.lifetable.LifeTables;
import org.graunt.analysis.option.Option;
import org.graunt.analysis.view.Drawing;
import org.graunt.analysis.view.Pick;
import org.graunt.analysis.view.Question;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Vectors;
import org.graunt.projection.Grouping;
import org.graunt.projection.Projection;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.NotApplicableException;
import org.graunt.table.StateSpace;
import org.graunt.table.labels.LabelResolver;
import org.graunt.table.labels.Spelling;

/** What is asked of a view of the projections or of the long run: the scenario, the people and the time. */
final class ProjectionQuestion {
    static final String EVERYONE = "Everyone";
    static final String EVERY_STATE = "Every state";

    final Projections projections;
    private final Question asked;

    /** Some states under one name. */
    record Chosen(String name, IntPredicate holds) {
        double[] of(double[] byState) {
            return Vectors.of(byState.length, state -> holds.test(state) ? byState[state] : 0);
        }

        /** Words to end a title with. */
        String suffix() {
            return name.equals(EVERYONE) ? "" : ": " + name;
        }
    }

    ProjectionQuestion(Question asked) {
        this.asked = asked;
        projections = Projections.of(asked.results());
        Inputs inputs = asked.results().inputs();
        asked.offerIntervals(inputs.account().intervalStarts());
        asked.offer(ProjectionOption.ABROAD, List.of(), projections.usualAbroad(), word -> word);
        asked.matter(LifeTables.hasTypedFigures(inputs), LifeTableOption.METHOD, LifeTableOption.OPEN_SURVIVORSHIP);
        asked.matter(LifeTables.hasTypedFigures(inputs) && inputs.hasAccount(), LifeTableOption.SOURCE);
        asked.matter(projections.isFromRates(), ProjectionOption.STEP_YEARS);
    }

    Cancellation ofView() {
        return asked.ofView();
    }

    Cancellation cancellation() {
        return projections.results().cancellation();
    }

    /** For work that ends with the results or with the view. */
    Cancellation ofEither() {
        return new Cancellation() {
            @Override
            public boolean isRequested() {
                return cancellation().isRequested() || ofView().isRequested();
            }

            @Override
            public void check(String stage, double share) {
                cancellation().check(stage, share);
                ofView().check(stage, share);
            }
        };
    }

    String pick(Option pick, List<String> choices) {
        return asked.pick(pick, choices);
    }

    String pick(Option pick, List<String> choices, String usual) {
        return asked.pick(pick, choices, usual);
    }

    /** Whether a summary is to give way to the table of every state. */
    boolean wantsEveryState() {
        return pick(Pick.TABLE, List.of("Summary table", EVERY_STATE)).equals(EVERY_STATE);
    }

    String scenario() {
        return pick(ProjectionOption.SCENARIO, projections.scenarioNames());
    }

    /** A classification other than age, or {@code Total}. */
    String regions() {
        return pick(Pick.BY, Grouping.withoutAge(projections.states()));
    }

    /** Everyone, or those with one label in any classification but age and the excepted one. */
    Chosen people(StateSpace states, int excepted) {
        Map<String, IntPredicate> choices = new LinkedHashMap<>();
        choices.put(EVERYONE, unused -> true);
        Map<String, List<String>> labels = new LinkedHashMap<>();
        for (String name : Grouping.withoutAge(states)) {
            int position = states.classifications().indexOf(name);
            for (String label : position < 0 || position == excepted ? List.<String>of() : states.labelsOf(name)) {
                labels.computeIfAbsent(name, unused -> new ArrayList<>()).add(label);
                choices.put(
                        choices.containsKey(label) ? name + "=" + label : label,
                        state -> states.labels(state).get(position).equals(label));
            }
        }
        String text = asked.wanted(ProjectionOption.LABEL);
        if (asked.isStrict()
                && !text.isBlank()
                && Spelling.among(text, choices.keySet()).isEmpty()) {
            BitSet chosen = LabelResolver.of(labels)
                    .withGroupings(projections.results().inputs().groupings())
                    .choose(text, ProjectionOption.LABEL.title())
                    .states(states);
            if (chosen.isEmpty()) {
                throw new DataException(
                        ProjectionOption.LABEL.title(), "no state has all these labels.", "Leave one of them out.");
            }
            choices.put(text, chosen::get);
        }
        String name = pick(ProjectionOption.LABEL, List.copyOf(choices.keySet()));
        return new Chosen(name, Objects.requireNonNull(choices.get(name)));
    }

    Chosen people() {
        return people(projections.states(), -1);
    }

    /** One of a projection's times up to some step, as the number of that step. */
    int step(Projection projection, int last, int usual) {
        List<String> times = Drawing.Axis.ofTimes(projection, last).names();
        return times.indexOf(pick(ProjectionOption.TIME, times, times.get(usual)));
    }

    void requireAges(String subject) {
        if (!projections.states().hasAges()) {
            throw new NotApplicableException(subject, "the study has no ages.", "Classify it by age to have this.");
        }
    }

    /** Some groups' labels, followed by everyone unless that is the only group. */
    static List<String> withEveryone(Grouping groups) {
        return groups.labels().size() == 1
                ? groups.labels()
                : Stream.concat(groups.labels().stream(), Stream.of(Columns.TOTAL))
                        .toList();
    }
}
