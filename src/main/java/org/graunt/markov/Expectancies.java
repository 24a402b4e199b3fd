package org.graunt.markov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graunt.markov.thin.HumanLimits;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.nonnegative.Resolvent;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.FigureWriter;
import org.graunt.table.Item;
import org.graunt.table.NotApplicableException;
import org.graunt.table.Problem;
import org.graunt.table.StateSpace;

/**
 * The years that a person in each state can expect to spend in each state: h/2 (I + diag c) (I - C)<sup>-1</sup>, where
 * h is the interval and c holds the column sums of C. This is Stone (1982), equation (17): those who die do so half way
 * through the interval.
 *
 * <p>The sums over destination ages take one solve for each <i>status</i>, a combination of the labels other than age
 * that people move between. The whole inverse is formed only for {@link #table()}.
 */
public final class Expectancies {
    /** The most states whose every pair is written out. */
    private static final int MOST_STATES = 2_000;

    /** The most sums by origin and status. */
    private static final long MOST_SUMS = 5_000_000;

    /** What the expectancies measure. */
    public enum Measure {
        /** The rest of life, from states with ages. */
        LIFE,
        /** The time until the edge of a fragment is reached. */
        PARTIAL,
        /** Time in states without ages, which holds for a stationary population. */
        TIME_IN_STATE
    }

    private final CoefficientMatrix given;

    /** The given ones, without the states that have no way out. */
    private final CoefficientMatrix coefficients;

    private final StateSpace states;
    private final Resolvent fundamental;
    private final List<String> statusColumns;

    /** The years lived in an interval by someone who starts it in each state. */
    private final double[] lived;

    /** The states of each status. */
    private final List<List<Integer>> statuses;

    /** By status and then by origin. */
    private final double[][] years;

    private Expectancies(CoefficientMatrix given, Cancellation cancellation) {
        this.given = given;
        coefficients = FundamentalMatrix.withoutEndlessStates(given);
        fundamental = FundamentalMatrix.of(coefficients, cancellation);
        states = coefficients.states();
        statusColumns = given.columns().moving().stream()
                .filter(name -> !name.equals(Columns.AGE))
                .toList();
        lived = new double[states.size()];
        Map<List<String>, List<Integer>> byStatus = new LinkedHashMap<>();
        for (int state : origins()) {
            lived[state] = coefficients.years() * (1 - coefficients.dying(state) / 2);
            byStatus.computeIfAbsent(status(state), unused -> new ArrayList<>()).add(state);
        }
        statuses = List.copyOf(byStatus.values());
        if ((long) statuses.size() * states.size() > MOST_SUMS) {
            throw FundamentalMatrix.tooLarge(states.size());
        }
        years = new double[statuses.size()][];
        for (int status = 0; status < years.length; status++) {
            cancellation.check();
            double[] counted = new double[states.size()];
            statuses.get(status).forEach(state -> counted[state] = lived[state]);
            years[status] = fundamental.transposeTimes(counted);
        }
    }

    /** Throws a {@link DataException} that says what is missing where the coefficients give no expectancies. */
    public static Expectancies of(CoefficientMatrix coefficients, Cancellation cancellation) {
        if (coefficients.isFromMoves() && !coefficients.states().hasAges()) {
            throw new NotApplicableException(
                    "Life expectancy",
                    "it needs deaths by age, and this account has no ages. Its crude death rates reflect how old the"
                            + " population is as much as how long people live.",
                    "Give the population, deaths and survivors by age.");
        }
        Expectancies found = new Expectancies(coefficients, cancellation);
        HumanLimits.unlessImpossible(found.doubtOnLengthOfLife());
        return found;
    }

    private Optional<Problem> doubtOnLengthOfLife() {
        return Arrays.stream(origins())
                .filter(state -> states.age(state).filter(AgeGroup::isOpen).isPresent())
                .boxed()
                .max(Comparator.comparingDouble(this::total))
                .flatMap(state -> HumanLimits.ofOpenAge(
                        () -> states.name(state), states.age(state).orElseThrow(), total(state)));
    }

    private List<String> status(int state) {
        return statusColumns.stream()
                .map(name -> given.columns().label(state, name))
                .toList();
    }

    public StateSpace states() {
        return states;
    }

    /** What the expectancies are counted in, as a heading. */
    public String timeUnit() {
        return coefficients.timeUnit();
    }

    /** The states that have an expectancy: all but the edge of a fragment. */
    public int[] origins() {
        return coefficients.followed();
    }

    /** The names of the statuses in which time is spent. Where people only grow older there is one, "alive". */
    public List<String> statuses() {
        return statuses.stream()
                .map(members ->
                        statusColumns.isEmpty() ? StateColumns.ALIVE : StateSpace.nameOf(status(members.get(0))))
                .toList();
    }

    /** The years that a person in a state can expect to spend in one of the {@link #statuses()}, at any age. */
    public double years(int origin, int status) {
        return years[status][origin];
    }

    /** The years that a person in a state can expect in all. */
    public double total(int origin) {
        double total = 0;
        for (double[] status : years) {
            total += status[origin];
        }
        return total;
    }

    /** Whether {@link #weights()} are the opening population. */
    public boolean hasPopulation() {
        return coefficients.opening().isPresent();
    }

    /**
     * Weights for averaging over the states of one age: the opening population, or for typed coefficients the survivors
     * of a cohort that starts evenly spread over the youngest states.
     */
    public double[] weights() {
        double[] weights = new double[states.size()];
        if (coefficients.opening().isPresent()) {
            Arrays.setAll(weights, coefficients.opening().get()::people);
            return weights;
        }
        Arrays.setAll(weights, state -> states.age(state).equals(states.age(0)) ? 1 : 0);
        return fundamental.times(weights);
    }

    public Measure measure() {
        if (coefficients.reachedEdges().length > 0) {
            return Measure.PARTIAL;
        }
        return states.hasAges() ? Measure.LIFE : Measure.TIME_IN_STATE;
    }

    /** What the numbers are, as a heading. */
    public String title() {
        return switch (measure()) {
            case LIFE ->
                lastAge().map(age -> "Years expected, ending at age " + age).orElse("Life expectancy");
            case PARTIAL -> "Partial expectancy, up to " + limit();
            case TIME_IN_STATE -> "Expected time in each state";
        };
    }

    /** The oldest age, if it is closed and nobody outlives it: there the figures end, which need not be where life does. */
    private Optional<String> lastAge() {
        int[] origins = origins();
        if (origins.length == 0) {
            return Optional.empty();
        }
        int last = origins[origins.length - 1];
        boolean ends = states.age(last).filter(age -> !age.isOpen()).isPresent()
                && Arrays.stream(origins)
                        .filter(state -> states.age(state).equals(states.age(last)))
                        .allMatch(state -> coefficients.dying(state) == 1);
        return ends ? Optional.of(states.label(last, Columns.AGE)) : Optional.empty();
    }

    private String limit() {
        int[] edges = coefficients.reachedEdges();
        return states.hasAges() ? "age " + states.label(edges[0], Columns.AGE) : StateNames.of(states, edges);
    }

    public String assumption() {
        String stationary = "Without ages this holds only for a stationary population, and is not a life expectancy.";
        return switch (measure()) {
            case LIFE ->
                "Years left to those now in each age group, not at an exact age, if this interval's survival lasts."
                        + " Deaths fall half way through an interval"
                        + (hasPopulation() ? ", and emigrants are left out." : ".");
            case PARTIAL ->
                "A partial expectancy: the figures stop at " + limit() + ", so only the years before it are counted. "
                        + (states.hasAges() ? "Deaths fall half way through an interval." : stationary);
            case TIME_IN_STATE ->
                "Expected time in each state, if everyone in a state has the same chances however long they have been"
                        + " there. " + stationary;
        };
    }

    public List<Problem> warnings() {
        List<Problem> warnings = new ArrayList<>(coefficients.warnings());
        warnings.removeAll(given.warnings());
        doubtOnLengthOfLife().ifPresent(warnings::add);
        if (measure() == Measure.PARTIAL) {
            warnings.add(Problem.warning(
                    "Expectancies",
                    "they are partial, and count only the years before " + limit() + ".",
                    "For whole lives, add the figures of those who start the interval there and beyond."));
        }
        if (!states.hasAges()) {
            warnings.add(Problem.warning(
                    "Expectancies",
                    "the states have no ages, so these are expected times in a stationary population.",
                    "For life expectancies, classify by age as well."));
        }
        int[] wide = Arrays.stream(origins())
                .filter(state -> states.age(state)
                        .filter(age -> !age.isOpen() && age.width() > AgeScale.WIDER * coefficients.years())
                        .isPresent())
                .toArray();
        if (wide.length > 0) {
            warnings.add(Problem.warning(
                    StateNames.of(states, wide),
                    "the age group is wider than the interval, so people are taken to leave it at a steady rate"
                            + " however long they have been in it.",
                    "For closer expectancies, use age groups as wide as the interval."));
        }
        if (states.size() > MOST_STATES) {
            warnings.add(Problem.warning(
                    "Expectancies",
                    "with " + states.size() + " states the fundamental matrix is too large to write, so only the sums"
                            + " over destination ages are given.",
                    "To have all of it, use at most " + MOST_STATES + " states."));
        }
        return List.copyOf(warnings);
    }

    /** The {@code coefficient}, {@code fundamental} and {@code expectancy} rows. Pairs that are 0 have no row. */
    public FigureTable table() {
        FigureWriter table = given.rows();
        if (states.size() > MOST_STATES) {
            Arrays.stream(origins()).forEach(origin -> addSums(table, origin, true));
            return table.build();
        }
        double[][] inverse = fundamental.columns();
        for (Item item : List.of(Item.FUNDAMENTAL, Item.EXPECTANCY)) {
            for (int origin : origins()) {
                double[] visits = inverse[origin];
                for (int to = 0; to < visits.length; to++) {
                    if (visits[to] > 0 && !coefficients.isEdge(to)) {
                        double value = item == Item.FUNDAMENTAL ? visits[to] : lived[to] * visits[to];
                        given.columns().add(table, item, origin, to, value);
                    }
                }
                if (item == Item.EXPECTANCY) {
                    addSums(table, origin, states.hasAges());
                }
            }
        }
        return table.build();
    }

    /** The {@code expectancy} rows of each origin, with the destination ages summed out. */
    public FigureTable summary() {
        FigureWriter table = given.newTable();
        Arrays.stream(origins()).forEach(origin -> addSums(table, origin, true));
        return table.build();
    }

    private void addSums(FigureWriter table, int origin, boolean byStatus) {
        StateColumns columns = given.columns();
        for (int status = 0; byStatus && !statusColumns.isEmpty() && status < years.length; status++) {
            if (years[status][origin] > 0) {
                columns.add(table, Item.EXPECTANCY, origin, statuses.get(status).get(0), years[status][origin]);
                if (states.hasAges()) {
                    table.with(Columns.to(Columns.AGE), Columns.TOTAL);
                }
            }
        }
        columns.add(table, Item.EXPECTANCY, origin, Columns.TOTAL, total(origin));
    }
}
