package org.graunt.projection;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.graunt.markov.thin.HumanLimits;
import org.graunt.table.AgeGroup;
import org.graunt.table.Problem;
import org.graunt.table.StateSpace;

/** Holds the mortality and the fertility of one step against {@link HumanLimits}. */
public final class RegimeLimits {
    /** One state's fertility, such as that of the married, may be this many times the most that all women can have. */
    private static final double IN_ONE_STATE = 3;

    private RegimeLimits() {}

    /** The error or the warning for the open age group that lives longest. Its deaths fall half way through a step. */
    public static Optional<Problem> ofMortality(Regime regime, Conditions conditions) {
        StateSpace states = regime.states();
        if (regime.form() == Regime.Form.NET
                || !states.hasAges()
                || states.age(0).orElseThrow().isOpen()) {
            return Optional.empty();
        }
        int longest = -1;
        double most = 0;
        for (int state = states.size() - 1; states.age(state).orElseThrow().isOpen(); state--) {
            double surviving = regime.passage().survivingUnder(state, conditions.mortality()[state]);
            if (surviving >= most) {
                longest = state;
                most = surviving;
            }
        }
        int state = longest;
        return state < 0
                ? Optional.empty()
                : HumanLimits.ofOpenAge(
                        () -> states.name(state),
                        states.age(state).orElseThrow(),
                        regime.years() * (1 / Math.max(0, 1 - most) - 0.5));
    }

    /** The error for a fertility that is impossible in every place that has births, or by far in any one. */
    public static Optional<Problem> ofFertility(Regime regime, Conditions conditions, boolean fromTypedRates) {
        StateSpace states = regime.states();
        int[] places = Grouping.places(states);
        double[] sums = new double[states.size()];
        int[] examples = new int[states.size()];
        for (int state = 0; state < sums.length; state++) {
            double rate = regime.childbearing().children(state) * conditions.fertility()[state] / regime.years();
            sums[places[state]] += rate
                    * states.age(state)
                            .filter(age -> !age.isOpen())
                            .map(AgeGroup::width)
                            .orElse(1.0);
            examples[places[state]] = state;
        }
        int[] fertile = IntStream.range(0, sums.length)
                .filter(place -> sums[place] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(place -> sums[place]))
                .mapToInt(Integer::intValue)
                .toArray();
        if (fertile.length == 0) {
            return Optional.empty();
        }
        int highest = fertile[fertile.length - 1];
        Supplier<String> name = () -> fertile.length == 1
                ? "Births"
                : "Births to " + StateSpace.nameOf(states.labelsWithoutAge(examples[highest]));
        DoubleFunction<Optional<Problem>> limit = level -> states.hasAges()
                ? HumanLimits.ofFertility(name, level, fromTypedRates)
                : HumanLimits.ofBirthRate(name, level, fromTypedRates);
        return limit.apply(Math.max(sums[fertile[0]], sums[highest] / IN_ONE_STATE))
                .flatMap(unused -> limit.apply(sums[highest]));
    }
}
