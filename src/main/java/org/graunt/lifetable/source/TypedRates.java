package org.graunt.lifetable.source;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.lifetable.Group;
import org.graunt.lifetable.Occurrences;
import org.graunt.lifetable.Rates;
import org.graunt.numeric.SquareMatrix;
import org.graunt.numeric.Vectors;
import org.graunt.table.AgeGroup;
import org.graunt.table.Item;

/** One group's rates at each age, from typed rates or from events and exposures. */
final class TypedRates {
    private static final String OTHER_CAUSES = "other causes";

    /** The share by which rounded causes may miss their total. */
    private static final double ROUNDING = 1e-3;

    /** From this age a small population can have a death rate above 1. */
    private static final int OLD = 90;

    private final TypedFigures typed;
    private final int index;
    private final Group group;
    private final Item deathItem;
    private final Item moveItem;

    TypedRates(TypedFigures typed, int index) {
        this.typed = typed;
        this.index = index;
        group = typed.groups().get(index);
        deathItem =
                typed.has(Item.DEATHS) || !typed.byAge(Item.DEATHS, index).isEmpty() ? Item.DEATHS : Item.DEATH_RATE;
        moveItem = typed.has(Item.MOVES) ? Item.MOVES : Item.MOVE_RATE;
    }

    /** The ages that have rates, each with one of its rows. */
    Map<AgeGroup, Integer> ages() {
        Map<AgeGroup, Integer> ages = new TreeMap<>();
        Stream.concat(
                        Stream.of(typed.byAge(moveItem, index), typed.byAge(deathItem, index)),
                        typed.causes().stream().map(cause -> typed.byAge(deathItem, index, cause)))
                .forEach(byAge -> byAge.forEach((age, entries) -> ages.put(age, entries.anyRow())));
        return ages;
    }

    ObservedAge.OfRates at(AgeGroup age) {
        int size = group.size();

        Entries moves = typed.at(moveItem, index, age);
        Entries deaths = typed.at(deathItem, index, age);
        Map<String, double[]> causes = new LinkedHashMap<>();
        double[] counted = deaths(age, deaths, causes);
        double[] exposures = withPassingStays(exposures(age), counted, moves);
        SquareMatrix moving = SquareMatrix.of(
                size,
                (to, from) -> to == from ? 0 : zeroIfAbsent(rate(moveItem, moves.value(to, from), exposures[from])));
        double[] dying = Vectors.of(size, from -> rate(deathItem, counted[from], exposures[from]));
        for (int from = 0; from < size; from++) {
            checkExposure(age, from, exposures[from], counted[from], moves);
        }
        if (deathItem == Item.DEATH_RATE
                && age.from() < OLD
                && Arrays.stream(dying).anyMatch(rate -> rate > 1)) {
            typed.warn(
                    "death rates above 1",
                    group.place(age),
                    "a death rate is above 1 for each year lived.",
                    "If the rates are per 1,000, divide them by that.");
        }
        if (moveItem == Item.MOVE_RATE && IntStream.range(0, size).anyMatch(i -> moves.value(i, i) > 0)) {
            typed.warn(
                    "moves that lead nowhere",
                    group.place(age),
                    "a rate of moving from a state to itself is passed over.",
                    "Give it a destination, or remove it.");
        }
        Rates rates = new Rates(moving, completed(age, dying, exposures, moving));
        Rates poisson =
                ObservedAge.OfRates.counted(group, age, rates, exposures).errors();
        Rates errors = new Rates(
                SquareMatrix.of(
                        size,
                        (to, from) -> error(
                                moveItem,
                                moves,
                                to,
                                from,
                                exposures[from],
                                poisson.moves().get(to, from))),
                Vectors.of(size, from -> error(deathItem, deaths, 0, from, exposures[from], poisson.deaths()[from])));
        return new ObservedAge.OfRates(age, rates, errors, exposures, causes);
    }

    /** Typed exposures, or for counts the mid-period population times the years that they span. */
    private double[] exposures(AgeGroup age) {
        Entries stated = typed.at(Item.EXPOSURE, index, age);
        if (!stated.isEmpty() || typed.has(Item.EXPOSURE) || (deathItem != Item.DEATHS && moveItem != Item.MOVES)) {
            return stated.values();
        }
        return Vectors.scaled(typed.at(Item.POPULATION, index, age).values(), years());
    }

    /** The years over which events were counted. */
    private double years() {
        return typed.dated().interval(List.of(Item.DEATHS, Item.MOVES)).orElse(1.0);
    }

    /** An exposure of 0 beside a few events is that of people who only passed through, as in {@link Occurrences}. */
    private double[] withPassingStays(double[] exposures, double[] deaths, Entries moves) {
        return Vectors.of(exposures.length, from -> {
            if (exposures[from] != 0) {
                return exposures[from];
            }
            double exits = (deathItem == Item.DEATHS ? zeroIfAbsent(deaths[from]) : 0)
                    + IntStream.range(0, moveItem == Item.MOVES ? exposures.length : 0)
                            .filter(to -> to != from)
                            .mapToDouble(to -> moves.orZero(to, from))
                            .sum();
            if (exits == 0 || !group.areFew(exits)) {
                return 0;
            }
            typed.warn(RateEstimate.PASSING_THROUGH);
            return exits * Occurrences.PASSING_STAY * years();
        });
    }

    /** All deaths, as typed or as the sum of their causes, whose shares are put in the map. */
    private double[] deaths(AgeGroup age, Entries all, Map<String, double[]> shares) {
        int size = group.size();
        double[] total = all.values();
        if (typed.causes().isEmpty()) {
            return total;
        }
        double[] named = Vectors.filled(size, Double.NaN);
        for (String cause : typed.causes()) {
            Entries entries = typed.at(deathItem, index, cause, age);
            shares.put(cause, entries.orZero());
            for (int state = 0; state < size; state++) {
                named[state] = Double.isNaN(entries.value(state))
                        ? named[state]
                        : zeroIfAbsent(named[state]) + entries.value(state);
            }
        }
        double[] rest = new double[size];
        for (int state = 0; state < size; state++) {
            double sum = zeroIfAbsent(named[state]);
            if (sum > total[state] * (1 + ROUNDING)) {
                typed.fault(
                        all.rowOf(state),
                        "causes above their total",
                        "its causes add up to more.",
                        "Correct them, or remove the total.");
            }
            total[state] = Double.isNaN(total[state]) ? named[state] : total[state];
            rest[state] = total[state] > sum * (1 + 1e-12) ? total[state] - sum : 0;
        }
        if (Vectors.sum(rest) > 0) {
            shares.merge(OTHER_CAUSES, rest, (own, more) -> Vectors.of(size, state -> own[state] + more[state]));
        }
        shares.replaceAll((cause, part) -> Vectors.of(
                size, state -> part[state] > 0 ? part[state] / (zeroIfAbsent(named[state]) + rest[state]) : 0));
        return total;
    }

    private void checkExposure(AgeGroup age, int from, double exposure, double deaths, Entries moves) {
        boolean moved = moveItem == Item.MOVES
                && IntStream.range(0, group.size()).anyMatch(to -> to != from && moves.value(to, from) > 0);
        if (!(exposure > 0) && (moved || (deathItem == Item.DEATHS && deaths > 0))) {
            int row = (moved ? moves : typed.at(deathItem, index, age)).rowOf(from);
            typed.fault(
                    row >= 0 ? row : ages().getOrDefault(age, 0),
                    "events without exposure",
                    "there are events, but no exposure for their age and state.",
                    "Add an exposure row with the same labels: the person-years lived.");
        }
    }

    /**
     * Fills in missing death rates with 0. An empty state has its exposure set to 0 too, so that it borrows a rate; that
     * is one without exposure or, in an open group, without any rate. Elsewhere no row means no deaths.
     */
    private double[] completed(AgeGroup age, double[] dying, double[] exposures, SquareMatrix moving) {
        double[] leaving = moving.columnSums();
        boolean anyDeaths =
                !typed.byAge(deathItem, index).isEmpty() || Arrays.stream(dying).anyMatch(rate -> rate >= 0);
        for (int state = 0; state < dying.length; state++) {
            if (!Double.isNaN(dying[state]) || !anyDeaths || (deathItem == Item.DEATHS && exposures[state] > 0)) {
                continue;
            }
            if (leaving[state] == 0 && (deathItem == Item.DEATHS || age.isOpen())) {
                exposures[state] = 0;
            } else {
                typed.warn(
                        "states without a death rate",
                        group.place(age),
                        "there is no death rate"
                                + (group.size() == 1
                                        ? ""
                                        : " for " + group.states().name(state)) + ", so nobody dies there.",
                        "Add one if that is wrong.");
            }
        }
        return Vectors.of(dying.length, state -> zeroIfAbsent(dying[state]));
    }

    private static double rate(Item item, double value, double exposure) {
        return item.kind() == Item.Kind.RATE ? value : exposure > 0 ? value / exposure : Double.NaN;
    }

    private static double error(Item item, Entries entries, int to, int from, double exposure, double poisson) {
        double stated = rate(item, entries.error(to, from), exposure);
        return !Double.isNaN(stated) ? stated : Double.isFinite(poisson) ? poisson : Double.NaN;
    }

    static double zeroIfAbsent(double value) {
        return Double.isNaN(value) ? 0 : value;
    }
}
