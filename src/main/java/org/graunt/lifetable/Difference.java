package org.graunt.lifetable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.lifetable.AgeStep.Movement;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.SquareMatrix;
import org.graunt.numeric.Vectors;
import org.graunt.table.AgeGroup;
import org.graunt.table.DataException;

/**
 * One cohort's expectancies at the first age less another's, split by age and kind of rate.
 *
 * <p>With l the survivors in one table and e the expectancies in the other, the terms (dL + e(x+h) dP) l(x) add up to the
 * difference exactly. Within an age the kinds of rate are replaced one by one. Both choices of table, and both orders of
 * the kinds, are averaged, so exchanging the tables changes only the signs.
 *
 * @param steps the first table's, of which the last joins all ages from the lower of the two open ones
 * @param parts by kind, then by step, then by the state in which the years are lived
 */
public record Difference(List<AgeStep> steps, Map<String, double[][]> parts) {
    private static final String DEATHS = "deaths";
    private static final String METHOD = "method";
    private static final int MOST_PAIRS = 6;

    /** A kind of rate, and how to take it from the second rates into the first. */
    private record Kind(String name, BiFunction<Rates, Rates, Rates> replace) {}

    public static Difference between(Cohort own, Cohort base, Cancellation cancellation) {
        boolean complete = base.table().isComplete() && own.table().isComplete();
        int last = Math.min(base.end(), own.end()) - 1;
        LifeTable a = complete ? base.table().closedFrom(last) : base.table();
        LifeTable b = complete ? own.table().closedFrom(last) : own.table();
        int size = a.group().size();
        boolean sameStates = size == b.group().size()
                && (size == 1
                        || IntStream.range(0, size)
                                .allMatch(i -> a.group()
                                        .states()
                                        .labels(i)
                                        .equals(b.group().states().labels(i))));
        if (!sameStates || !spans(a).equals(spans(b))) {
            throw new DataException(
                    "The comparison",
                    "the two tables differ in their ages or their states.",
                    "Give both the same ones.");
        }
        double[] startA = Vectors.scaled(base.survivors(0), 1 / base.alive(0));
        double[] startB = Vectors.scaled(own.survivors(0), 1 / own.alive(0));
        double[] mean = Vectors.of(size, i -> (startA[i] + startB[i]) / 2);
        Cohort inA = new Cohort(a, 0, mean);
        Cohort inB = new Cohort(b, 0, mean);
        Parts parts = new Parts(a.steps().size(), size);
        List<Kind> kinds = kinds(a, b);
        for (int x = 0; x < a.steps().size(); x++) {
            cancellation.check();
            int age = x;
            Function<AgeStep, double[]> worth = step -> {
                double[] one = worth(step, b.expectancies(age + 1), inA.survivors(age));
                double[] other = worth(step, a.expectancies(age + 1), inB.survivors(age));
                return Vectors.of(size, i -> (one[i] + other[i]) / 2);
            };
            if (!a.hasRates() || !b.hasRates()) {
                byTransitions(a.steps().get(x), b.steps().get(x), worth, parts, x);
            } else {
                byRates(a.steps().get(x), b.steps().get(x), kinds, worth, parts, x);
            }
        }
        SquareMatrix expectancies = a.expectancies(0).plus(b.expectancies(0));
        parts.add("starting states", 0, 0.5, expectancies.times(startA), expectancies.times(startB));
        parts.found.values().removeIf(Difference::isNil);
        return new Difference(b.steps(), Collections.unmodifiableMap(parts.found));
    }

    /** The sum of the parts, by the state in which the years are lived. */
    public double[] total(int states) {
        return Vectors.of(
                states,
                state -> parts.values().stream()
                        .flatMap(Arrays::stream)
                        .mapToDouble(age -> age[state])
                        .sum());
    }

    private static List<AgeGroup> spans(LifeTable table) {
        return table.steps().stream()
                .map(step -> step.isOpen() ? new AgeGroup(step.age().from(), Double.POSITIVE_INFINITY) : step.age())
                .toList();
    }

    private static boolean isNil(double[][] part) {
        return Arrays.stream(part).flatMapToDouble(Arrays::stream).allMatch(years -> Math.abs(years) < 1e-13);
    }

    private static double[] worth(AgeStep step, SquareMatrix later, double[] people) {
        double[] now = step.years().times(people);
        double[] then = later.times(step.probabilities().times(people));
        return Vectors.of(now.length, i -> now[i] + then[i]);
    }

    private static List<Kind> kinds(LifeTable a, LifeTable b) {
        int size = a.group().size();
        SquareMatrix used = Stream.concat(a.steps().stream(), b.steps().stream())
                .flatMap(step -> step.rates().stream())
                .map(Rates::moves)
                .reduce(SquareMatrix.zero(size), SquareMatrix::plus);
        List<Kind> kinds =
                new ArrayList<>(List.of(new Kind(DEATHS, (own, other) -> new Rates(own.moves(), other.deaths()))));
        int[] pairs = Indexes.where(size * size, pair -> used.get(pair % size, pair / size) > 0);
        if (pairs.length > MOST_PAIRS) {
            kinds.add(new Kind("moves", (own, other) -> new Rates(other.moves(), own.deaths())));
            return kinds;
        }
        for (int pair : pairs) {
            kinds.add(new Kind(
                    "moves, " + a.group().pair(pair % size, pair / size),
                    (own, other) -> new Rates(
                            SquareMatrix.of(
                                    size,
                                    (to, from) -> (from * size + to == pair ? other : own)
                                            .moves()
                                            .get(to, from)),
                            own.deaths())));
        }
        return kinds;
    }

    private static void byRates(
            AgeStep a, AgeStep b, List<Kind> kinds, Function<AgeStep, double[]> worth, Parts parts, int x) {
        Movement from = a.movement().orElseThrow();
        Movement to = b.movement().orElseThrow();
        // Where the method is the same, rules differ only in the infants' separation factor, which belongs to
        // mortality.
        String rule = from.rule().method() == to.rule().method() ? DEATHS : METHOD;
        List<Kind> backwards = new ArrayList<>(kinds);
        Collections.reverse(backwards);
        for (boolean ruleFirst : new boolean[] {false, true}) {
            StepRule used = (ruleFirst ? to : from).rule();
            Rates rates = from.rates();
            double[] before = worth.apply(used.step(a.age(), a.width(), rates).orElse(a));
            parts.add(rule, x, 0.5, worth.apply(a), before);
            for (Kind kind : ruleFirst ? backwards : kinds) {
                rates = kind.replace().apply(rates, to.rates());
                // A mixture in which nobody dies has no step, and leaves its part to the next kind.
                double[] after = used.step(a.age(), a.width(), rates).map(worth).orElse(before);
                parts.add(kind.name(), x, 0.5, before, after);
                before = after;
            }
            parts.add(rule, x, 0.5, before, worth.apply(b));
        }
    }

    private static void byTransitions(AgeStep a, AgeStep b, Function<AgeStep, double[]> worth, Parts parts, int x) {
        double[] mortalityFirst = worth.apply(mixed(a, b));
        double[] transitionsFirst = worth.apply(mixed(b, a));
        parts.add(DEATHS, x, 0.5, worth.apply(a), mortalityFirst);
        parts.add(DEATHS, x, 0.5, transitionsFirst, worth.apply(b));
        parts.add("transitions", x, 0.5, mortalityFirst, worth.apply(b));
        parts.add("transitions", x, 0.5, worth.apply(a), transitionsFirst);
    }

    /** One step's destinations given survival, with another's survival. */
    private static AgeStep mixed(AgeStep destinations, AgeStep survival) {
        return new AgeStep(
                destinations.age(),
                destinations.width(),
                destinations
                        .probabilities()
                        .columnShares()
                        .timesColumns(survival.probabilities().columnSums()),
                destinations
                        .years()
                        .columnShares()
                        .timesColumns(survival.years().columnSums()),
                Optional.empty());
    }

    private static final class Parts {
        private final Map<String, double[][]> found = new LinkedHashMap<>();
        private final int steps;
        private final int states;

        Parts(int steps, int states) {
            this.steps = steps;
            this.states = states;
        }

        void add(String kind, int step, double weight, double[] before, double[] after) {
            double[] part = found.computeIfAbsent(kind, unused -> new double[steps][states])[step];
            for (int state = 0; state < states; state++) {
                part[state] += weight * (after[state] - before[state]);
            }
        }
    }
}
