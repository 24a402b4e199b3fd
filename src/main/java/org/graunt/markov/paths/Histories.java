package org.graunt.markov.paths;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.markov.CoefficientMatrix;
import org.graunt.markov.FundamentalMatrix;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.nonnegative.NonNegativeMatrix;
import org.graunt.numeric.nonnegative.Resolvent;
import org.graunt.table.AgeGroup;
import org.graunt.table.DataException;
import org.graunt.table.NotApplicableException;
import org.graunt.table.Notation;
import org.graunt.table.StateSpace;

/**
 * Builds the states that remember the past, in section V(c) of Stone (1973). A person's state is the stage of life and
 * the category held on entering each stage so far. The categories are the labels, other than age, of a given matrix.
 *
 * <p>Those who enter a stage in a category are followed through the given matrix. If they begin T intervals in the
 * stage, and a share p of them enter the next in some category, then 1 - 1/T stay each interval and p/T move there. So
 * the mean time in each stage and the chance of each history are exactly those of the given matrix.
 */
public final class Histories {
    public static final String STAGE = "stage";
    public static final String HISTORY = "history";

    /** The most states that are built. */
    static final int MOST_STATES = 100_000;

    private static final String THEN = " > ";

    /** What becomes of those who enter a stage in one category. */
    private record Passage(double intervals, Map<String, Double> onward) {}

    private record History(String label, String category) {}

    private final CoefficientMatrix given;
    private final StateSpace states;
    private final Cancellation cancellation;

    private Histories(CoefficientMatrix given, Cancellation cancellation) {
        this.given = given;
        this.cancellation = cancellation;
        states = given.states();
    }

    /** Whether a matrix's states already are stages and histories. */
    public static boolean areIn(CoefficientMatrix matrix) {
        return matrix.states().classifications().containsAll(List.of(STAGE, HISTORY));
    }

    /**
     * The matrix of moves from each stage to the next (equation 8), with only the histories that can happen.
     *
     * @param stages ages, or years from the start where the states have no ages
     */
    public static CoefficientMatrix build(CoefficientMatrix given, List<AgeGroup> stages, Cancellation cancellation) {
        Histories histories = new Histories(given, cancellation);
        List<Map<String, Passage>> passages = new ArrayList<>();
        for (int stage = 0; stage < stages.size(); stage++) {
            if (stage > 0 && stages.get(stage).from() != stages.get(stage - 1).to()) {
                throw new DataException(
                        "Stage " + stages.get(stage).label(),
                        "it does not start where " + stages.get(stage - 1).label() + " ends.",
                        "List the stages in order, without gaps or overlaps.");
            }
            passages.add(histories.passages(stages.get(stage), stage == stages.size() - 1));
        }
        requireRoom(passages);
        return histories.matrix(stages, passages);
    }

    private String category(int state) {
        return StateSpace.nameOf(states.labelsWithoutAge(state));
    }

    private boolean startsAt(int state, double age) {
        return !given.isEdge(state)
                && states.age(state).map(own -> own.from() == age).orElse(true);
    }

    private Map<String, Passage> passages(AgeGroup stage, boolean last) {
        String place = "Stage " + stage.label();
        double length = stage.width() / given.years();
        if (!stage.isOpen() && Math.abs(length - Math.rint(length)) > 1e-6) {
            throw new DataException(
                    place,
                    "it is not a whole number of intervals long.",
                    "Make each stage a multiple of " + Notation.POINT.format(given.years(), 6) + " years.");
        }
        Optional<Resolvent> rest =
                stage.isOpen() ? Optional.of(FundamentalMatrix.of(given, cancellation)) : Optional.empty();
        Map<String, Passage> passages = new LinkedHashMap<>();
        for (int state = 0; state < states.size(); state++) {
            if (!startsAt(state, stage.from())) {
                continue;
            }
            cancellation.check();
            double[] cohort = new double[states.size()];
            cohort[state] = 1;
            double intervals = rest.isPresent() ? followed(rest.get().times(cohort)) : 0;
            for (int step = 0; rest.isEmpty() && step < Math.rint(length); step++) {
                intervals += followed(cohort);
                cohort = given.survival().times(cohort);
            }
            passages.put(category(state), new Passage(intervals, last ? Map.of() : arrivals(cohort, stage, place)));
        }
        if (passages.isEmpty()) {
            throw new DataException(place, "no age group starts where it does.", "Start each stage at an age group.");
        }
        return passages;
    }

    private double followed(double[] cohort) {
        return IntStream.range(0, cohort.length)
                .filter(s -> !given.isEdge(s))
                .mapToDouble(s -> cohort[s])
                .sum();
    }

    private Map<String, Double> arrivals(double[] cohort, AgeGroup stage, String place) {
        Map<String, Double> onward = new LinkedHashMap<>();
        for (int state = 0; state < cohort.length; state++) {
            if (cohort[state] > 0 && !startsAt(state, stage.to())) {
                throw new DataException(
                        place,
                        "some people end it in " + states.name(state) + ", where no later stage can start.",
                        "End it at an earlier age, or make it the last. The age groups must be as wide as the interval.");
            }
            if (cohort[state] > 0) {
                onward.put(category(state), cohort[state]);
            }
        }
        return onward;
    }

    /** Counts the histories before any is made. */
    private static void requireRoom(List<Map<String, Passage>> passages) {
        Map<String, Double> ending = new HashMap<>();
        passages.get(0).keySet().forEach(category -> ending.put(category, 1.0));
        double count = 0;
        for (Map<String, Passage> stage : passages) {
            count += ending.values().stream().mapToDouble(Double::doubleValue).sum();
            Map<String, Double> before = Map.copyOf(ending);
            ending.clear();
            stage.forEach((category, passage) -> passage.onward()
                    .keySet()
                    .forEach(next -> ending.merge(next, before.getOrDefault(category, 0.0), Double::sum)));
        }
        if (count > MOST_STATES) {
            throw new NotApplicableException(
                    "Stages",
                    passages.size() + " stages of " + passages.get(0).size() + " categories make "
                            + (count < 1e15
                                    ? String.format(Locale.ROOT, "%,.0f", count)
                                    : "over a thousand million million")
                            + String.format(Locale.ROOT, " histories, and at most %,d fit.", MOST_STATES),
                    "Use fewer stages, or merge some categories first.");
        }
    }

    private CoefficientMatrix matrix(List<AgeGroup> stages, List<Map<String, Passage>> passages) {
        Map<List<String>, Map<List<String>, Double>> columns = new LinkedHashMap<>();
        List<History> current = passages.get(0).keySet().stream()
                .map(first -> new History(first, first))
                .toList();
        for (int stage = 0; stage < stages.size(); stage++) {
            List<History> next = new ArrayList<>();
            for (History history : current) {
                Passage passage = Objects.requireNonNull(passages.get(stage).get(history.category()));
                List<String> own = List.of(stages.get(stage).label(), history.label());
                Map<List<String>, Double> column = new HashMap<>(Map.of(own, Math.max(0, 1 - 1 / passage.intervals())));
                for (Map.Entry<String, Double> onward : passage.onward().entrySet()) {
                    History longer = new History(history.label() + THEN + onward.getKey(), onward.getKey());
                    next.add(longer);
                    column.put(
                            List.of(stages.get(stage + 1).label(), longer.label()),
                            onward.getValue() / passage.intervals());
                }
                columns.put(own, column);
            }
            current = next;
        }
        StateSpace built = new StateSpace(List.of(STAGE, HISTORY), columns.keySet());
        NonNegativeMatrix.Builder shares = NonNegativeMatrix.builder(built.size());
        columns.forEach((from, column) ->
                column.forEach((to, share) -> shares.add(built.indexOf(to), built.indexOf(from), share)));
        return given.between(built, shares.build(), new BitSet());
    }
}
