package org.graunt.account.interval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.graunt.account.interval.IntervalAccount.StateBalance;
import org.graunt.account.interval.IntervalAccount.Transfer;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.StateSpace;
import org.graunt.table.labels.StateLabels;

/**
 * Divides the deaths of the oldest cohort of a movement account between the two opening ages that it gathers. With one
 * chance of dying for both, the open age would be given the expectancy of the age below it.
 *
 * <p>Deaths by the age at the start say how they divide. Otherwise those of the open age die with the chance
 * h m / (1 + h m / 2), where m is its death rate by the age at the event and h the interval, for which Stone's (17) gives
 * the life table's 1 / m. The age below takes the rest, so every stock and every cohort's deaths are still met. Where that
 * would have the older people outlive the younger, or never die, as it may among few people, the two keep one chance.
 */
final class OpenCohort {
    /** Relative. */
    private static final double ROUNDING = 1e-9;

    private final IntervalAccount pooled;
    private final StateSpace states;
    private final List<StateBalance> balances;

    /** By how much the survivors of each opening state are multiplied. */
    private final double[] factors;

    private OpenCohort(IntervalAccount pooled) {
        this.pooled = pooled;
        states = pooled.states();
        balances = new ArrayList<>(pooled.balances());
        factors = new double[states.size()];
        Arrays.fill(factors, 1);
    }

    /**
     * The account with those deaths divided.
     *
     * @param byOpeningAge the deaths that are given by the age at the start, by the labels of their state
     * @param events the same interval by the age at each event
     */
    static IntervalAccount divided(
            IntervalAccount pooled, Map<List<String>, Double> byOpeningAge, Supplier<IntervalAccount> events) {
        OpenCohort cohort = new OpenCohort(pooled);
        StateSpace states = pooled.states();
        Optional<Integer> below = cohort.opened()
                .boxed()
                .filter(state -> states.age(state).filter(own -> !own.isOpen()).isPresent())
                .max(Comparator.comparing(state -> states.age(state).orElseThrow()));
        int[] oldest = cohort.opened()
                .filter(state -> states.age(state).filter(AgeGroup::isOpen).isPresent())
                .toArray();
        if (below.isEmpty() || oldest.length == 0) {
            return pooled;
        }
        int age = states.classifications().indexOf(Columns.AGE);
        String label = states.label(below.get(), Columns.AGE);
        IntervalAccount byAge = events.get();
        for (int open : oldest) {
            int younger = states.indexOf(StateLabels.with(states.labels(open), age, label));
            if (younger >= 0) {
                cohort.divide(younger, open, byOpeningAge, byAge);
            }
        }
        return cohort.account();
    }

    private IntStream opened() {
        return IntStream.range(0, states.size())
                .filter(state -> balances.get(state).opening() > 0);
    }

    private double atRisk(int state) {
        return balances.get(state).opening() - balances.get(state).emigration();
    }

    private void divide(int younger, int open, Map<List<String>, Double> byOpeningAge, IntervalAccount byAge) {
        double deaths = balances.get(younger).deaths() + balances.get(open).deaths();
        double shared = deaths / (atRisk(younger) + atRisk(open));
        // Two ages with different chances close in different groups, and have deaths of their own already.
        if (!(Math.abs(balances.get(open).deaths() / atRisk(open) - shared) < 1e-12) || shared >= 1) {
            return;
        }
        Double given = byOpeningAge.get(states.labels(open));
        double ofOpen = given == null
                ? atRisk(open) * chance(byAge, states.labels(open))
                : deaths * given / (given + byOpeningAge.getOrDefault(states.labels(younger), 0.0));
        ofOpen = Math.min(ofOpen, atRisk(open));
        // Counted deaths may take everyone of the age below, and rounding must not decide whether they do.
        double least =
                given == null ? balances.get(open).deaths() : Math.max(0, deaths - atRisk(younger)) * (1 - ROUNDING);
        if (ofOpen > least && ofOpen <= deaths * (1 + ROUNDING) && atRisk(younger) > 0) {
            setDeaths(open, Math.min(ofOpen, deaths));
            setDeaths(younger, Math.min(atRisk(younger), Math.max(0, deaths - ofOpen)));
        }
    }

    /** NaN where the events have no such state. */
    private static double chance(IntervalAccount byAge, List<String> labels) {
        int state = byAge.states().indexOf(labels);
        if (state < 0) {
            return Double.NaN;
        }
        StateBalance square = byAge.balances().get(state);
        double perHead = square.deaths() / ((square.opening() + square.closing()) / 2);
        return perHead / (1 + perHead / 2);
    }

    private void setDeaths(int state, double deaths) {
        StateBalance was = balances.get(state);
        factors[state] = (atRisk(state) - deaths) / (atRisk(state) - was.deaths());
        balances.set(
                state, new StateBalance(was.opening(), was.closing(), deaths, was.emigration(), was.immigration()));
    }

    private IntervalAccount account() {
        return new IntervalAccount(
                pooled.kind(),
                pooled.start(),
                pooled.end(),
                states,
                List.copyOf(balances),
                pooled.transfers().stream()
                        .map(flow -> new Transfer(flow.from(), flow.to(), flow.count() * factors[flow.from()]))
                        .toList(),
                pooled.births());
    }
}
