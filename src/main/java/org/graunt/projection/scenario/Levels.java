package org.graunt.projection.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.numeric.Vectors;
import org.graunt.projection.Conditions;
import org.graunt.projection.ProjectionStep;
import org.graunt.projection.Regime;
import org.graunt.table.StateSpace;

/** The level of each quantity for some people under some conditions. States are weighted by the people in them. */
public final class Levels {
    /** An empty age still has rates: its states then count equally. */
    private static final double LEAST_WEIGHT = 1e-100;

    private final Regime regime;
    private final int[] states;
    private final double[] people;

    /** The states by age, once a life expectancy has needed them. */
    private final List<int[]> ages = new ArrayList<>();

    private int allAges;

    Levels(Regime regime, BitSet chosen, double[] people) {
        this(regime, chosen.stream().toArray(), people);
    }

    /** The states must be in ascending order. */
    public Levels(Regime regime, int[] states, double[] people) {
        this.regime = regime;
        this.states = states;
        this.people = people;
    }

    /** Whether a regime has what a quantity needs. */
    public static boolean applies(Quantity quantity, Regime regime) {
        StateSpace space = regime.states();
        if (quantity != Quantity.TOTAL_FERTILITY && quantity != Quantity.LIFE_EXPECTANCY) {
            return true;
        }
        boolean fromBirth = space.hasAges() && space.age(0).orElseThrow().from() == 0;
        if (quantity == Quantity.TOTAL_FERTILITY) {
            return fromBirth;
        }
        return fromBirth
                && space.age(space.size() - 1).orElseThrow().isOpen()
                && IntStream.range(0, space.size())
                        .mapToObj(state -> space.age(state).orElseThrow())
                        .allMatch(age -> age.isOpen() || Math.abs(age.width() / regime.years() - 1) < 0.01);
    }

    double atStart(Quantity quantity, boolean open) {
        return quantity == Quantity.POPULATION ? Vectors.sum(people) : of(quantity, regime.conditions(open));
    }

    /** The level over a step; for the population, at its close. */
    public double of(Quantity quantity, Conditions conditions) {
        return switch (quantity) {
            case FERTILITY, MORTALITY, MOVES, IMMIGRATION, EMIGRATION -> 1;
            case BIRTH_RATE -> children(women(), conditions) / regime.years();
            case TOTAL_FERTILITY ->
                byAge(women()).stream()
                        .mapToDouble(age -> children(age, conditions) * steps(age[0]))
                        .sum();
            case DEATH_RATE ->
                rate(state ->
                        hazard(regime.passage().surviving(state)) * conditions.mortality()[state]);
            case MOVE_RATE ->
                rate(state -> hazard(1 - regime.passage().movingShare(state))
                        * conditions.moves()[state]);
            case EMIGRATION_RATE -> rate(state -> conditions.emigration()[state]);
            case IMMIGRANTS -> annual(state -> conditions.immigrants()[state]);
            case NET_MIGRATION ->
                annual(state -> conditions.immigrants()[state]
                        + people[state] * Math.expm1(-conditions.emigration()[state]));
            case LIFE_EXPECTANCY -> lifeExpectancy(conditions);
            case POPULATION -> Vectors.sum(new ProjectionStep(regime, conditions, people).closing());
        };
    }

    /** A number that is above 0 where these people have any of a component. */
    double amount(Quantity.Component component, Conditions conditions) {
        return of(
                switch (component) {
                    case FERTILITY -> Quantity.BIRTH_RATE;
                    case MORTALITY -> Quantity.DEATH_RATE;
                    case MOVES -> Quantity.MOVE_RATE;
                    case EMIGRATION -> Quantity.EMIGRATION_RATE;
                    case IMMIGRATION, ABROAD -> Quantity.IMMIGRANTS;
                },
                conditions);
    }

    /**
     * The births of a step for each woman present through it. An account divides its births among those who do not
     * emigrate, so here they are divided again, by the mean of each cohort's women at the two ends of the step.
     */
    private double children(int[] women, Conditions conditions) {
        IntToDoubleFunction each =
                state -> regime.childbearing().children(state) * conditions.fertility()[state];
        if (regime.childbearing().newborn().isPresent()) {
            return mean(women, each);
        }
        double births = 0;
        double present = 0;
        for (int state : women) {
            double opening = Math.max(people[state], LEAST_WEIGHT);
            double remaining = opening * Math.exp(-conditions.emigration()[state]);
            int next = regime.passage().next(state);
            births += remaining * each.applyAsDouble(state);
            present += opening
                    + remaining
                            * regime.passage().survivingUnder(state, conditions.mortality()[state])
                    + (next < 0 ? 0 : conditions.immigrants()[next]);
        }
        return 2 * births / present;
    }

    /** The steps that a woman spends in a state's age group. An open group counts as one. */
    private double steps(int state) {
        double steps = regime.states().age(state).orElseThrow().width() / regime.years();
        return Double.isInfinite(steps) || Math.abs(steps - 1) < 0.01 ? 1 : steps;
    }

    /** Where nobody escapes there is no hazard that a factor could change. */
    private static double hazard(double escaping) {
        return escaping > 0 && escaping < 1 ? -Math.log(escaping) : 0;
    }

    /** The sum of the years lived at each age in the stationary population that the survivorship proportions imply. NaN for people such as the married, who lack some ages. */
    private double lifeExpectancy(Conditions conditions) {
        if (ages.isEmpty()) {
            ages.addAll(byAge(states));
            allAges = byAge(IntStream.range(0, people.length).toArray()).size();
        }
        if (ages.size() < allAges) {
            return Double.NaN;
        }
        double lived = regime.years()
                * regime.childbearing()
                        .newborn()
                        .map(own -> mean(
                                ages.get(0),
                                state -> own.survivingUnder(state, conditions.mortality()[state])))
                        .orElse(1.0);
        double sum = 0;
        for (int x = 0; x < ages.size(); x++) {
            double surviving = mean(
                    ages.get(x),
                    state -> regime.passage().survivingUnder(state, conditions.mortality()[state]));
            sum += x < ages.size() - 1 ? lived : lived / (1 - surviving);
            lived *= surviving;
        }
        return sum;
    }

    private int[] women() {
        return regime.sexes()
                .map(sexes -> IntStream.of(states)
                        .filter(state -> !sexes.isMale(regime.states(), state))
                        .toArray())
                .orElse(states);
    }

    private List<int[]> byAge(int[] chosen) {
        List<int[]> found = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= chosen.length; next++) {
            if (next == chosen.length
                    || !regime.states().age(chosen[next]).equals(regime.states().age(chosen[first]))) {
                found.add(Arrays.copyOfRange(chosen, first, next));
                first = next;
            }
        }
        return found;
    }

    private double rate(IntToDoubleFunction hazard) {
        return mean(states, hazard) / regime.years();
    }

    private double annual(IntToDoubleFunction count) {
        return IntStream.of(states).mapToDouble(count).sum() / regime.years();
    }

    private double mean(int[] chosen, IntToDoubleFunction value) {
        double sum = 0;
        double weights = 0;
        for (int state : chosen) {
            double weight = Math.max(people[state], LEAST_WEIGHT);
            sum += weight * value.applyAsDouble(state);
            weights += weight;
        }
        return sum / weights;
    }
}
