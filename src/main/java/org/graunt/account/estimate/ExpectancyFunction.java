package org.graunt.account.estimate;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.account.Account;
import org.graunt.account.cells.Cells;
import org.graunt.account.formula.Linear;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.nonnegative.NonNegativeMatrix;
import org.graunt.numeric.nonnegative.Resolvent;
import org.graunt.numeric.nonnegative.StrongComponents;
import org.graunt.table.AgeGroup;
import org.graunt.table.DataException;
import org.graunt.table.Item;

/**
 * Stone's expectancies (1982, equation 17) as a function of an interval's cells, with its slopes, so that they can be
 * constrained and given errors.
 *
 * <p>With S the survivors, D the opening stock less emigrants, C = S / D by origin, c its column sums and h the interval,
 * the years lived in a set of states from each state are e = (I - C')^-1 w, where w is h (1 + c) / 2 in the set and 0
 * outside. From a start p the visits are n = (I - C)^-1 p, and the slope of p'e along C(k, l) is n(l) (e(k) + h / 2), or
 * n(l) e(k) if l is outside the set.
 */
public final class ExpectancyFunction {
    private final Cells cells;
    private final int start;
    private final double[] values;
    private final double years;

    /** The population cell of each opening state. */
    private final int[] stocks;

    private final int[] indexOfState;
    private final double[] divisors;

    /** The cells of the emigrants from each opening state. */
    private final Map<Integer, List<Integer>> emigrants;

    private final int[] survivors;

    /** The opening state that each of the survivors carries on from, or -1 at the edge of a fragment. */
    private final int[] arrivals;

    private final double[] surviving;
    private final Resolvent inverse;

    public ExpectancyFunction(Account account, int start, double[] values) {
        cells = account.cells();
        this.start = start;
        this.values = values;
        if (!applies(account) || cells.timeline.end(start) < 0) {
            throw fault(
                    "it needs the survivors of an interval between two populations.",
                    "Give those, or remove the constraint on it.");
        }
        years = cells.timeline.years(start);
        stocks = partsOf(account, Item.POPULATION)
                .filter(stock -> account.hasOpeningIdentity(start, cells.from(stock)))
                .toArray();
        indexOfState = Indexes.places(
                cells.states.size(), IntStream.of(stocks).map(cells::from).toArray());
        emigrants = IntStream.concat(
                        partsOf(account, Item.EMIGRATION),
                        partsOf(account, Item.SURVIVORS).filter(cell -> cells.isAbroad(cells.to(cell))))
                .boxed()
                .collect(Collectors.groupingBy(cells::from));
        divisors = Vectors.of(stocks, stock -> known(stock) - Vectors.sum(emigration(stock), this::known));
        survivors = partsOf(account, Item.SURVIVORS)
                .filter(cell -> origin(cell) >= 0 && divisors[origin(cell)] > 0 && !cells.isAbroad(cells.to(cell)))
                .toArray();
        arrivals = IntStream.of(survivors).map(cell -> arrival(account, cell)).toArray();
        surviving = new double[stocks.length];
        NonNegativeMatrix.Builder coefficients = NonNegativeMatrix.builder(stocks.length);
        for (int s = 0; s < survivors.length; s++) {
            int from = origin(survivors[s]);
            double share = Math.max(0, known(survivors[s])) / divisors[from];
            surviving[from] += share;
            if (arrivals[s] >= 0) {
                coefficients.add(arrivals[s], from, share);
            }
        }
        try {
            inverse = new Resolvent(new StrongComponents(coefficients.build()), 1, Cancellation.NEVER);
        } catch (ArithmeticException e) {
            throw fault("some state has no way out, so it is infinite.", "Give that state its deaths.");
        }
    }

    /** Whether the account is of a kind that has expectancies, which need survivors. */
    public static boolean applies(Account account) {
        return !account.kind().countsEvents();
    }

    /** The years in some states, averaged over the opening population of the youngest of some others. */
    public Linear of(IntPredicate origins, IntPredicate lived) {
        int[] chosen = Indexes.where(stocks.length, i -> origins.test(cells.from(stocks[i])) && divisors[i] > 0);
        Optional<AgeGroup> youngest = IntStream.of(chosen)
                .mapToObj(this::age)
                .flatMap(Optional::stream)
                .min(Comparator.naturalOrder());
        int[] starters =
                IntStream.of(chosen).filter(i -> age(i).equals(youngest)).toArray();
        double people =
                IntStream.of(starters).mapToDouble(i -> values[stocks[i]]).sum();
        if (!(people > 0)) {
            throw fault("nobody is in the state from which it starts.", "Name a state that has an opening population.");
        }
        double[] shares = new double[stocks.length];
        IntStream.of(starters).forEach(i -> shares[i] = values[stocks[i]] / people);
        double[] half = Vectors.of(stocks, stock -> lived.test(cells.from(stock)) ? years / 2 : 0);
        double[] ahead = inverse.transposeTimes(Vectors.of(stocks.length, i -> half[i] * (1 + surviving[i])));
        double[] visits = inverse.times(shares);
        double value =
                IntStream.of(starters).mapToDouble(i -> shares[i] * ahead[i]).sum();
        SortedMap<Integer, Double> slopes = new TreeMap<>();
        double[] alongDivisors = new double[stocks.length];
        IntStream.of(starters)
                .filter(unused -> starters.length > 1)
                .forEach(i -> slopes.put(stocks[i], (ahead[i] - value) / people));
        for (int s = 0; s < survivors.length; s++) {
            int from = origin(survivors[s]);
            double slope = visits[from] * (half[from] + (arrivals[s] < 0 ? 0 : ahead[arrivals[s]])) / divisors[from];
            if (slope != 0) {
                alongDivisors[from] -= slope * values[survivors[s]] / divisors[from];
                slopes.put(survivors[s], slope);
            }
        }
        IntStream.range(0, stocks.length).filter(i -> alongDivisors[i] != 0).forEach(i -> {
            slopes.merge(stocks[i], alongDivisors[i], Double::sum);
            emigration(stocks[i]).forEach(cell -> slopes.put(cell, -alongDivisors[i]));
        });
        return new Linear(value, slopes);
    }

    private IntStream partsOf(Account account, Item item) {
        return account.parts().stream().filter(part -> cells.time(part) == start && cells.item(part) == item);
    }

    private Optional<AgeGroup> age(int index) {
        return cells.age(cells.from(stocks[index]));
    }

    private int origin(int cell) {
        return indexOfState[cells.from(cell)];
    }

    private List<Integer> emigration(int stock) {
        return emigrants.getOrDefault(cells.from(stock), List.of());
    }

    private int arrival(Account account, int cell) {
        int state = cells.to(cell);
        int index = indexOfState[state] >= 0
                ? indexOfState[state]
                : IntStream.range(0, stocks.length)
                        .filter(i -> holds(i, state))
                        .findFirst()
                        .orElse(-1);
        boolean empty = index < 0 ? account.hasOpeningIdentity(start, state) : divisors[index] <= 0;
        if (empty && known(cell) > 0) {
            throw fault(
                    cells.name(state)
                            + " is entered but has nobody at the opening, so nothing says how its people survive.",
                    "Merge it with a neighbouring state.");
        }
        return empty ? -1 : index;
    }

    /** Whether an opening state differs from a closing one only by a wider age group. */
    private boolean holds(int index, int state) {
        int opening = cells.from(stocks[index]);
        return cells.age(state)
                        .flatMap(closing -> age(index).filter(group -> group.contains(closing)))
                        .isPresent()
                && IntStream.range(0, cells.dimensions.size())
                        .allMatch(d -> d == cells.ageDimension()
                                || cells.states.get(opening, d) == cells.states.get(state, d));
    }

    private double known(int cell) {
        if (Double.isNaN(values[cell])) {
            throw fault(
                    "the account does not determine the " + cells.item(cell).words() + " of "
                            + cells.name(cells.from(cell)) + ".",
                    "Give that figure a value, however rough.");
        }
        return values[cell];
    }

    private DataException fault(String fault, String remedy) {
        return new DataException("Expectancy of " + cells.timeline.span(start), fault, remedy);
    }
}
