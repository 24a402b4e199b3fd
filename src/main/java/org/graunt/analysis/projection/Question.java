package org.graunt.analysis.projection;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graunt.analysis.projection.Pick.Offer;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Vectors;
import org.graunt.projection.Grouping;
import org.graunt.projection.Projection;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.StateSpace;
import org.graunt.table.labels.KnownLabels;
import org.graunt.table.labels.LabelResolver;
import org.graunt.table.labels.Spelling;

/** What is asked of a view. As the view makes its choices, it notes what else could have been chosen. */
final class Question {
    static final String EVERYONE = "Everyone";

    final Projections projections;
    final Map<Pick, Offer> offers = new EnumMap<>(Pick.class);
    /** Cancels a view's own slow work, such as the draws of a fan, and hears how far it has come. */
    final Cancellation ofView;

    private final Map<Pick, String> wanted;

    /** Whether a choice that is not on offer is refused, as in a command, rather than replaced by the default. */
    private final boolean strict;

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

    Question(Projections projections, Map<Pick, String> wanted, boolean strict, Cancellation ofView) {
        this.projections = projections;
        this.wanted = wanted;
        this.strict = strict;
        this.ofView = ofView;
    }

    Cancellation cancellation() {
        return projections.results().cancellation();
    }

    /** For work that ends with the results or with the view. */
    Cancellation ofEither() {
        return new Cancellation() {
            @Override
            public boolean isRequested() {
                return cancellation().isRequested() || ofView.isRequested();
            }

            @Override
            public void check(String stage, double share) {
                cancellation().check(stage, share);
                ofView.check(stage, share);
            }
        };
    }

    String pick(Pick pick, List<String> choices) {
        return pick(pick, choices, choices.get(0));
    }

    String pick(Pick pick, List<String> choices, String usual) {
        String text = wanted.getOrDefault(pick, usual);
        Optional<String> found = new KnownLabels(
                        pick == Pick.AGE ? Columns.AGE : pick == Pick.TIME ? Columns.TIME : "", choices)
                .find(text);
        if (found.isEmpty() && strict) {
            throw new DataException(pick.purpose(), "it cannot be \"" + text + "\".", Spelling.advice(text, choices));
        }
        offers.put(pick, new Offer(choices, found.orElse(usual)));
        return found.orElse(usual);
    }

    String scenario() {
        return pick(Pick.SCENARIO, projections.scenarioNames());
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
        String text = wanted.getOrDefault(Pick.LABEL, EVERYONE);
        if (strict && Spelling.among(text, choices.keySet()).isEmpty()) {
            BitSet chosen = LabelResolver.of(labels)
                    .withGroupings(projections.results().document().groupings())
                    .choose(text, Pick.LABEL.purpose())
                    .states(states);
            if (chosen.isEmpty()) {
                throw new DataException(
                        Pick.LABEL.purpose(), "no state has all these labels.", "Leave one of them out.");
            }
            choices.put(text, chosen::get);
        }
        String name = pick(Pick.LABEL, List.copyOf(choices.keySet()));
        return new Chosen(name, Objects.requireNonNull(choices.get(name)));
    }

    Chosen people() {
        return people(projections.states(), -1);
    }

    /** One of a projection's times up to some step, as the number of that step. */
    int step(Projection projection, int last, int usual) {
        List<String> times = IntStream.rangeClosed(0, last)
                .mapToObj(step -> projection.time(step).toString())
                .toList();
        return times.indexOf(pick(Pick.TIME, times, times.get(usual)));
    }

    void requireAges(String subject) {
        if (!projections.states().hasAges()) {
            throw new DataException(subject, "the study has no ages.", "Classify it by age to have this.");
        }
    }
}
