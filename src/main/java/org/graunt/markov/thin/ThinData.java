package org.graunt.markov.thin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.graunt.markov.thin.Borrowing.Loan;
import org.graunt.numeric.Vectors;
import org.graunt.table.AgeGroup;
import org.graunt.table.Sex;
import org.graunt.table.StateSpace;

/**
 * The rule for thin data. A <i>place</i> is a state without its age, such as the females of one region. It borrows from
 * its <i>wider population</i>, which is all the places of the same sex together. For deaths, those in turn borrow from
 * {@link StandardMortality}.
 *
 * <ol>
 *   <li>An age with nobody in it takes the wider population's rate. So does an age with no deaths where many are due.
 *   <li>A small place that has an age with no events takes the wider population's age pattern, at its own level.
 *   <li>In any other place the oldest ages are pooled until they have enough deaths, and share them by that pattern.
 * </ol>
 *
 * <p>This is indirect standardisation, so whatever is pooled keeps its number of events. Giving a rate to each cell
 * that has no deaths, and leaving the other cells alone, would instead double the deaths of a village. With fewer than
 * {@link #ENOUGH} events the wider population lends the missing ones, which draws the level towards its own.
 */
public final class ThinData {
    /** The events from which a level is trusted. Its standard error is then about a third of it. */
    public static final int ENOUGH = 10;

    /** A place is small if it has, and is expected to have, fewer events than this. */
    public static final int SMALL = 50;

    /** A population below this size is likely to be small, and to have nobody at some ages. */
    public static final double FEW_PEOPLE = 5_000;

    /** An area that has people below this age can have births, though it had none in one interval. */
    public static final double CHILDHOOD = 15;

    /** No younger age is pooled with the oldest. */
    public static final double OLD = 60;

    /** Balancing leaves fractions of a person where there was nobody. */
    public static final double NEXT_TO_NOBODY = 0.24;

    /** In people: the weight of a typed rate where there is nobody, so that it is still kept. */
    private static final double LEAST_WEIGHT = 1e-6;

    private static final String CURVE = "a standard curve of mortality";
    private static final String EVERYONE = "everyone of the nearest age that has people";

    private final List<String> names;
    private final List<AgeGroup> ages;
    private final double years;
    private final double person;
    private final PopulationRule one;

    /** The places of each sex. */
    private final List<int[]> sexes = new ArrayList<>();

    /**
     * @param places the labels of each place in some classifications
     * @param ages those at which the events happen, in order; empty where the figures have none
     * @param years the length of the interval
     * @param person the number that stands for one person, such as 0.001 in a study of thousands
     */
    public ThinData(
            List<String> classifications, List<List<String>> places, List<AgeGroup> ages, double years, double person) {
        names = places.stream().map(StateSpace::nameOf).toList();
        this.ages = ages;
        this.years = years;
        this.person = person;
        one = new PopulationRule(ages, person);
        int heading = IntStream.range(0, classifications.size())
                .filter(c -> Sex.isHeading(classifications.get(c)))
                .findFirst()
                .orElse(-1);
        Map<Object, List<Integer>> bySex = new LinkedHashMap<>();
        for (int place = 0; place < places.size(); place++) {
            List<String> labels = places.get(place);
            bySex.computeIfAbsent(
                            heading < 0 ? Sex.of(classifications, labels) : labels.get(heading),
                            unused -> new ArrayList<>())
                    .add(place);
        }
        bySex.values()
                .forEach(members ->
                        sexes.add(members.stream().mapToInt(Integer::intValue).toArray()));
    }

    /** The share who survive some years at a death rate m: 1 - h m / (1 + h m / 2), by which an open age lives 1 / m years. */
    public static double surviving(double rate, double years) {
        return Math.max(0, 1 - years * rate / (1 + years * rate / 2));
    }

    /** The places that make up a place's wider population, itself included. */
    public int[] widerPopulation(int place) {
        return sexes.stream()
                .filter(members -> Arrays.binarySearch(members, place) >= 0)
                .findFirst()
                .orElseThrow();
    }

    /** The exposure up to which a cell of these counts is empty. */
    public double emptyUpTo(List<AgeCounts> counts) {
        double largest = counts.stream()
                .flatMapToDouble(own -> own.ages().mapToDouble(x -> own.exposures()[x]))
                .max()
                .orElse(0);
        return Math.min(NEXT_TO_NOBODY * person * years, 1e-3 * largest);
    }

    /**
     * The death rates of the cells that cannot have their own.
     *
     * @param given in the order of the places
     * @param lag by how many years the people are older, on average, than their ages say
     */
    public Borrowing deaths(List<AgeCounts> given, double lag) {
        double empty = emptyUpTo(given);
        double[] curve = curveFor(given, lag);
        IntUnaryOperator firstHeld = place -> given.get(place)
                .ages()
                .filter(x -> given.get(place).exposures()[x] > empty)
                .findFirst()
                .orElse(0);
        if (curve.length == 0) {
            double[] everyone = one.filled(AgeCounts.sum(given), empty);
            Rule rule = (own, wider) -> one.ofEmptyAges(own, wider, empty);
            return ofSexesAndPlaces(given, new Standard(everyone, EVERYONE), rule, unusedPlace -> rule)
                    .heldFrom(firstHeld);
        }
        Rule rule = (own, wider) -> one.ofDeaths(own, wider, empty);
        return ofSexesAndPlaces(
                        withoutMissingDeaths(given, curve), new Standard(curve, CURVE), rule, unusedPlace -> rule)
                .heldFrom(firstHeld);
    }

    /**
     * The same from typed rates, which are kept wherever they can be. An age without a rate borrows, and so do the oldest
     * ages of a place whose rates end in zeros. A place that has zeros and is known to be small borrows at every age.
     *
     * @param rates by place and age, with NaN for an age that has none
     * @param people likewise, if they are known
     * @param mayBeDeathless the places whose rates are kept if they are all 0, unless the place is known to be small
     */
    public Borrowing deathRates(List<double[]> rates, Optional<List<double[]>> people, IntPredicate mayBeDeathless) {
        double[] curve = one.endsOpen() ? standardCurve(0) : new double[one.size()];
        List<AgeCounts> counts = new ArrayList<>();
        BitSet kept = new BitSet();
        for (double[] own : rates) {
            int place = counts.size();
            double[] weights = Vectors.of(
                    own.length,
                    x -> people.map(all -> all.get(place)[x] + LEAST_WEIGHT * person)
                            .orElse(1.0));
            int last =
                    IntStream.range(0, own.length).filter(x -> own[x] > 0).max().orElse(-1);
            boolean isFew = people.isPresent() && one.isBelow(Vectors.dot(weights, curve), ENOUGH);
            kept.set(
                    place,
                    last < 0
                            && !isFew
                            && mayBeDeathless.test(place)
                            && Arrays.stream(own).allMatch(rate -> rate == 0));
            IntPredicate known = x -> !Double.isNaN(own[x]) && (x <= last || !one.endsOpen());
            counts.add(new AgeCounts(
                    Vectors.of(own.length, x -> kept.get(place) ? Double.NaN : known.test(x) ? weights[x] : 0),
                    Vectors.of(own.length, x -> known.test(x) ? weights[x] * own[x] : 0)));
        }
        if (AgeCounts.sum(counts).observed(0) == 0) {
            return ofPlaces(Borrowing.DEATH_RATES, counts, unusedPlace -> (own, wider) -> Loan.none(one.size()));
        }
        Rule continued = (own, wider) -> {
            int last = own.ages().filter(x -> own.events()[x] > 0).max().orElse(-1);
            double level = last < 0 || !one.endsOpen() ? 1 : own.events()[last] / own.exposures()[last] / wider[last];
            return one.ofEmptyAges(own, Vectors.scaled(wider, level), 0);
        };
        Standard standard = one.endsOpen()
                ? new Standard(curve, CURVE)
                : new Standard(one.filled(AgeCounts.sum(counts), 0), EVERYONE);
        return ofSexesAndPlaces(counts, standard, continued, place -> {
            boolean lacksRates =
                    !kept.get(place) && Arrays.stream(rates.get(place)).anyMatch(rate -> !(rate > 0));
            return people.isPresent() && one.reachesOldAge() && lacksRates
                    ? ofKnownSize(people.get().get(place))
                    : (own, wider) -> one.ofEmptyAges(own, wider, 0);
        });
    }

    /** For a place with gaps in its typed rates, whose people show whether it is small. */
    private Rule ofKnownSize(double[] people) {
        return (own, wider) -> one.isBelow(Math.max(own.observed(0), Vectors.dot(people, wider)), SMALL)
                ? one.ofSmallPlace(new AgeCounts(people, own.events()), wider)
                : one.ofEmptyAges(own, wider, 0);
    }

    /** The birth rates of the mothers who cannot have their own. */
    public Borrowing births(List<AgeCounts> counts) {
        double empty = emptyUpTo(counts);
        return ofPlaces(
                "birth rates",
                counts,
                unusedPlace -> (own, wider) -> !ages.isEmpty() && one.isSmall(own, wider)
                        ? one.ofSmallPlace(own, wider)
                        : one.ofEmptyAges(own, wider, empty));
    }

    /**
     * The rates of moving or emigrating at the ages that are empty: the wider population's, at the place's own level.
     * With no such rates, a village would fill up. Nothing is lent to the level, since a place may well have no departures.
     *
     * @param atAllAges the places that borrow at their other ages too
     */
    public Borrowing departures(List<AgeCounts> counts, IntPredicate atAllAges) {
        double empty = emptyUpTo(counts);
        return ofPlaces("rates of leaving", counts, place -> (own, wider) -> {
            double expected = own.expected(wider, 0);
            double[] rates = Vectors.scaled(wider, expected > 0 ? own.observed(0) / expected : 0);
            return one.ofEmptyAges(own, rates, atAllAges.test(place) ? Double.POSITIVE_INFINITY : empty);
        });
    }

    /** What a sex as a whole borrows from: some rates by age, and their source in words. */
    @SuppressWarnings("ArrayRecordComponent") // never changed, and never compared
    private record Standard(double[] rates, String lender) {}

    /** Decides what one population borrows, given the rates of the wider one. */
    private interface Rule {
        Loan apply(AgeCounts own, double[] wider);
    }

    /** For events that have no standard curve, so that a sex as a whole keeps its own rates. */
    private Borrowing ofPlaces(String subject, List<AgeCounts> counts, IntFunction<Rule> rules) {
        double empty = emptyUpTo(counts);
        Loan[] loans = new Loan[counts.size()];
        for (int[] members : sexes) {
            AgeCounts all = sum(counts, members);
            double[] wider =
                    Vectors.of(one.size(), x -> all.exposures()[x] > empty ? all.events()[x] / all.exposures()[x] : 0);
            for (int place : members) {
                Loan loan = members.length == 1
                        ? Loan.none(one.size())
                        : rules.apply(place).apply(counts.get(place), wider);
                loans[place] = Arrays.stream(loan.rates()).anyMatch(rate -> rate > 0) ? loan : Loan.none(one.size());
            }
        }
        return new Borrowing(subject, names, ages, List.of(loans));
    }

    /** Applies one rule to each sex as a whole, and then another to each of its places. */
    private Borrowing ofSexesAndPlaces(
            List<AgeCounts> counts, Standard standard, Rule ofSex, IntFunction<Rule> ofPlace) {
        Loan[] loans = new Loan[counts.size()];
        for (int[] members : sexes) {
            AgeCounts all = sum(counts, members);
            Loan ofAll = ofSex.apply(all, standard.rates());
            double[] wider = Vectors.of(
                    one.size(),
                    x -> !Double.isNaN(ofAll.rates()[x])
                            ? ofAll.rates()[x]
                            : all.exposures()[x] > 0 ? all.events()[x] / all.exposures()[x] : 0);
            for (int place : members) {
                loans[place] = members.length == 1
                        ? ofAll.from(standard.lender())
                        : ofPlace.apply(place).apply(counts.get(place), wider);
            }
        }
        return new Borrowing(Borrowing.DEATH_RATES, names, ages, List.of(loans));
    }

    /**
     * The standard curve at the level of the places that have deaths. There is none where the ages do not run to the end
     * of life, or where nobody dies though many should, since such figures are not about mortality.
     */
    private double[] curveFor(List<AgeCounts> counts, double lag) {
        if (!one.endsOpen()) {
            return new double[0];
        }
        double[] curve = standardCurve(lag);
        List<AgeCounts> dying =
                counts.stream().filter(own -> !lacksAllDeaths(own, curve)).toList();
        if (dying.isEmpty()) {
            return new double[0];
        }
        AgeCounts everyone = AgeCounts.sum(dying);
        boolean isDeathless = one.isBelow(everyone.observed(0), NEXT_TO_NOBODY);
        return isDeathless && (dying.size() < counts.size() || !one.reachesOldAge())
                ? new double[0]
                : Vectors.scaled(curve, one.level(everyone, curve, 0));
    }

    private double[] standardCurve(double lag) {
        return Vectors.of(ages, age -> StandardMortality.rate(age.after(lag)));
    }

    private boolean lacksAllDeaths(AgeCounts own, double[] rates) {
        return one.isBelow(own.observed(0), NEXT_TO_NOBODY) && !one.isBelow(own.expected(rates, 0), ENOUGH);
    }

    /** Where chance cannot explain that there are no deaths, they were not recorded, and the cell counts as empty. */
    private List<AgeCounts> withoutMissingDeaths(List<AgeCounts> counts, double[] curve) {
        AgeCounts[] kept = new AgeCounts[counts.size()];
        for (int[] members : sexes) {
            AgeCounts all = sum(counts, members);
            for (int place : members) {
                AgeCounts own = counts.get(place);
                boolean wholly = lacksAllDeaths(own, curve);
                double[] exposures = own.exposures().clone();
                own.ages().filter(x -> !one.hasEvents(own, x)).forEach(x -> {
                    double ofOthers = all.exposures()[x] - own.exposures()[x];
                    double due = !one.isBelow(all.events()[x], ENOUGH) && ofOthers > 0
                            ? all.events()[x] / ofOthers
                            : ages.get(x).from() >= OLD ? curve[x] : 0;
                    exposures[x] = wholly || !one.isBelow(due * exposures[x], ENOUGH) ? 0 : exposures[x];
                });
                kept[place] = new AgeCounts(exposures, own.events());
            }
        }
        return List.of(kept);
    }

    private static AgeCounts sum(List<AgeCounts> counts, int[] members) {
        return AgeCounts.sum(IntStream.of(members).mapToObj(counts::get).toList());
    }
}
