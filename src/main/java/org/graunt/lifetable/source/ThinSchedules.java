package org.graunt.lifetable.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graunt.lifetable.Rates;
import org.graunt.markov.thin.AgeCounts;
import org.graunt.markov.thin.Borrowing;
import org.graunt.markov.thin.ThinData;
import org.graunt.numeric.Vectors;
import org.graunt.table.AgeGroup;

/**
 * Gives the thin cells of some schedules their death rates, by the rule of {@link ThinData}.
 *
 * @param person the number that stands for one person
 * @param countsDeaths whether the deaths were counted, and not typed as rates
 */
public record ThinSchedules(Assumptions assumptions, double person, boolean countsDeaths) {
    /** The same schedules, in the same order. Those that share their ages lend to one another. */
    public List<Schedule> mended(List<Schedule> given) {
        Map<List<AgeGroup>, List<Integer>> byAges = new LinkedHashMap<>();
        for (int index = 0; index < given.size(); index++) {
            List<AgeGroup> ages =
                    mortality(given.get(index)).stream().map(ObservedAge::age).toList();
            byAges.computeIfAbsent(ages, unused -> new ArrayList<>()).add(index);
        }
        Schedule[] mended = given.toArray(Schedule[]::new);
        byAges.forEach((ages, members) -> {
            List<Schedule> alike = members.stream().map(given::get).toList();
            borrowing(alike, ages)
                    .ifPresent(borrowing -> borrowing.note().ifPresent(note -> {
                        List<Schedule> changed = with(alike, borrowing);
                        for (int m = 0; m < alike.size(); m++) {
                            mended[members.get(m)] = changed.get(m).warning(List.of(note));
                        }
                    }));
        });
        return List.of(mended);
    }

    /** The ages whose figures say who dies. */
    private static List<? extends ObservedAge> mortality(Schedule schedule) {
        return schedule.hasSeparateMortality() ? schedule.period().orElseThrow().mortality() : schedule.ages();
    }

    private Optional<Borrowing> borrowing(List<Schedule> alike, List<AgeGroup> labelled) {
        Schedule first = alike.get(0);
        boolean ofCohorts = first.period().isPresent() && !first.hasSeparateMortality();
        double years = ofCohorts ? first.period().orElseThrow().years() : 1;
        List<AgeCounts> counts = new ArrayList<>();
        List<double[]> rates = new ArrayList<>();
        List<List<String>> places = new ArrayList<>();
        for (Schedule schedule : alike) {
            List<? extends ObservedAge> ages = mortality(schedule);
            if (!ofCohorts && !ages.stream().allMatch(ObservedAge.OfRates.class::isInstance)) {
                return Optional.empty();
            }
            List<double[]> deaths =
                    ages.stream().map(age -> deathRates(age, years)).toList();
            List<double[]> exposures =
                    ages.stream().map(age -> exposures(age, years)).toList();
            for (int state = 0; state < schedule.group().size(); state++) {
                int own = state;
                places.add(schedule.group().labelsWith(state));
                double[] lived = Vectors.of(ages.size(), x -> exposures.get(x)[own]);
                rates.add(Vectors.of(
                        ages.size(), x -> lived[x] == 0 && deaths.get(x)[own] == 0 ? Double.NaN : deaths.get(x)[own]));
                counts.add(new AgeCounts(
                        Vectors.of(lived.length, x -> TypedRates.zeroIfAbsent(lived[x])),
                        Vectors.of(lived.length, x -> TypedRates.zeroIfAbsent(lived[x]) * deaths.get(x)[own])));
            }
        }

        List<AgeGroup> ages = first.group().hasAges() ? withEnd(labelled) : List.of();
        boolean isEndStated = assumptions.lastExpectancy().isPresent()
                || first.background().lastExpectancy().isPresent();
        ThinData rule = new ThinData(first.group().allClassifications(), places, ages, years, person);
        if (areCounts(counts, rates, ofCohorts)) {
            return Optional.of(rule.deaths(counts, ofCohorts ? years / 2 : 0));
        }
        return ofCohorts || isEndStated
                ? Optional.empty()
                : Optional.of(rule.deathRates(rates, people(alike, labelled), mayBeDeathless(alike)::get));
    }

    /** The ages, of which the last is open if the assumptions make it so. */
    private List<AgeGroup> withEnd(List<AgeGroup> labelled) {
        List<AgeGroup> ages = new ArrayList<>(labelled);
        if (assumptions.opensLastAge()) {
            int last = ages.size() - 1;
            ages.set(last, new AgeGroup(ages.get(last).from(), Double.POSITIVE_INFINITY));
        }
        return ages;
    }

    /** The population of each place by age, if every schedule has one whose ages lie within these. */
    private static Optional<List<double[]>> people(List<Schedule> alike, List<AgeGroup> ages) {
        List<double[]> people = new ArrayList<>();
        for (Schedule schedule : alike) {
            Map<AgeGroup, double[]> population = schedule.background().population();
            if (population.isEmpty()) {
                return Optional.empty();
            }
            double[][] own = new double[schedule.group().size()][ages.size()];
            for (Map.Entry<AgeGroup, double[]> held : population.entrySet()) {
                int x = IntStream.range(0, ages.size())
                        .filter(age -> ages.get(age).contains(held.getKey()))
                        .findFirst()
                        .orElse(-1);
                if (x < 0) {
                    return Optional.empty();
                }
                IntStream.range(0, own.length).forEach(state -> own[state][x] += held.getValue()[state]);
            }
            people.addAll(List.of(own));
        }
        return Optional.of(people);
    }

    /**
     * The places in which no deaths at all may be meant: those that people leave at the last age, to die elsewhere,
     * and those that nobody leaves at any age, which {@link EndlessStates} names.
     */
    private static BitSet mayBeDeathless(List<Schedule> alike) {
        BitSet places = new BitSet();
        int place = 0;
        for (Schedule schedule : alike) {
            List<double[]> leaving = schedule.ages().stream()
                    .map(age -> age.movement().columnSums())
                    .toList();
            for (int state = 0; state < schedule.group().size(); state++) {
                int own = state;
                places.set(
                        place++,
                        leaving.get(leaving.size() - 1)[state] > 0
                                || leaving.stream().allMatch(moves -> moves[own] == 0));
            }
        }
        return places;
    }

    /** Rates that were typed beside their exposures may have been smoothed. They are raw counts if some are 0. */
    private boolean areCounts(List<AgeCounts> counts, List<double[]> rates, boolean ofCohorts) {
        boolean anyPeople = counts.stream().anyMatch(own -> Vectors.sum(own.exposures()) > 0);
        boolean allExposed = IntStream.range(0, rates.size())
                .allMatch(place -> IntStream.range(0, rates.get(place).length)
                        .allMatch(x -> counts.get(place).exposures()[x] > 0 || !(rates.get(place)[x] > 0)));
        return anyPeople
                && (countsDeaths
                        || ofCohorts
                        || (allExposed
                                && rates.stream()
                                        .flatMapToDouble(Arrays::stream)
                                        .anyMatch(rate -> !(rate > 0))));
    }

    private static double[] deathRates(ObservedAge age, double years) {
        if (age instanceof ObservedAge.OfRates given) {
            return given.rates().deaths();
        }
        double[] surviving = ((ObservedAge.OfProportions) age).proportions().columnSums();
        return Vectors.of(
                surviving.length, state -> Math.max(0, 2 * (1 - surviving[state]) / (1 + surviving[state]) / years));
    }

    private static double[] exposures(ObservedAge age, double years) {
        if (age instanceof ObservedAge.OfRates given) {
            return given.exposures();
        }
        ObservedAge.OfProportions cohort = (ObservedAge.OfProportions) age;
        double[] surviving = cohort.proportions().columnSums();
        return Vectors.of(surviving.length, state -> years * cohort.people()[state] * (1 + surviving[state]) / 2);
    }

    private static List<Schedule> with(List<Schedule> alike, Borrowing borrowing) {
        Map<Integer, Map<String, Double>> known = new HashMap<>();
        IntFunction<Map<String, Double>> causesAt = age -> known.computeIfAbsent(age, unused -> causes(alike, age));
        List<Schedule> changed = new ArrayList<>();
        int offset = 0;
        for (Schedule schedule : alike) {
            changed.add(with(schedule, offset, borrowing, causesAt));
            offset += schedule.group().size();
        }
        return changed;
    }

    /** The offset is the place of the schedule's first state among those that borrow. */
    private static Schedule with(
            Schedule schedule, int offset, Borrowing borrowing, IntFunction<Map<String, Double>> causesAt) {
        int size = schedule.group().size();
        List<? extends ObservedAge> given = mortality(schedule);
        List<ObservedAge> changed = new ArrayList<>();
        for (int x = 0; x < given.size(); x++) {
            int age = x;
            double[] borrowed = Vectors.of(size, state -> borrowing.rate(offset + state, age));
            if (Arrays.stream(borrowed).allMatch(Double::isNaN)) {
                changed.add(given.get(x));
            } else if (given.get(x) instanceof ObservedAge.OfRates rates) {
                changed.add(withDeaths(rates, borrowed, causesAt.apply(x)));
            } else {
                changed.add(withDeaths(
                        (ObservedAge.OfProportions) given.get(x),
                        borrowed,
                        schedule.period().orElseThrow().years()));
            }
        }
        return schedule.hasSeparateMortality()
                ? schedule.withMortality(
                        changed.stream().map(ObservedAge.OfRates.class::cast).toList())
                : schedule.with(changed);
    }

    private static ObservedAge withDeaths(ObservedAge.OfRates given, double[] borrowed, Map<String, Double> causes) {
        double[] own = given.rates().deaths();
        Map<String, double[]> shares = new LinkedHashMap<>(given.causes());
        causes.forEach((cause, share) -> {
            double[] known = given.causes().getOrDefault(cause, new double[own.length]);
            shares.put(
                    cause,
                    Vectors.of(
                            own.length,
                            state -> own[state] > 0 || Double.isNaN(borrowed[state]) ? known[state] : share));
        });
        Rates rates = new Rates(
                given.rates().moves(),
                Vectors.of(own.length, state -> Double.isNaN(borrowed[state]) ? own[state] : borrowed[state]));
        return new ObservedAge.OfRates(given.age(), rates, given.errors(), given.exposures(), shares);
    }

    private static ObservedAge withDeaths(ObservedAge.OfProportions given, double[] borrowed, double years) {
        double[] own = given.proportions().columnSums();
        double[] surviving = Vectors.of(
                own.length,
                state -> Double.isNaN(borrowed[state]) ? own[state] : ThinData.surviving(borrowed[state], years));
        return new ObservedAge.OfProportions(
                given.age(), given.proportions().columnShares().timesColumns(surviving), given.people());
    }

    /** The mean share of each cause in all the schedules, at the nearest age that has deaths by cause. */
    private static Map<String, Double> causes(List<Schedule> alike, int age) {
        Map<String, Double> sums = new LinkedHashMap<>();
        int ages = mortality(alike.get(0)).size();
        boolean byCause = mortality(alike.get(0)).stream()
                .anyMatch(own -> own instanceof ObservedAge.OfRates rates
                        && !rates.causes().isEmpty());
        for (int tried = 0; byCause && sums.isEmpty() && tried < 2 * ages; tried++) {
            int x = age + (tried % 2 == 0 ? tried / 2 : -(tried + 1) / 2);
            for (int m = 0; x >= 0 && x < ages && m < alike.size(); m++) {
                ((ObservedAge.OfRates) mortality(alike.get(m)).get(x))
                        .causes()
                        .forEach((cause, shares) -> sums.merge(cause, Vectors.sum(shares), Double::sum));
            }
            sums.values().removeIf(sum -> sum == 0);
        }
        double all = sums.values().stream().mapToDouble(Double::doubleValue).sum();
        sums.replaceAll((unusedCause, sum) -> sum / all);
        return sums;
    }
}
