package org.graunt.markov.thin;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.markov.thin.Borrowing.Loan;
import org.graunt.markov.thin.Borrowing.Reason;
import org.graunt.numeric.Vectors;
import org.graunt.table.AgeGroup;

/** Decides what one population borrows, given the rates of a wider one. {@link ThinData} says who is wider than whom. */
final class PopulationRule {
    private final List<AgeGroup> ages;
    private final double person;

    PopulationRule(List<AgeGroup> ages, double person) {
        this.ages = ages;
        this.person = person;
    }

    /** The whole rule for deaths. Exposures up to {@code empty} are nobody. */
    Loan ofDeaths(AgeCounts own, double[] wider, double empty) {
        if (reachesOldAge() && isSmall(own, wider)) {
            return ofSmallPlace(own, wider);
        }
        Loan loan = ofEmptyAges(own, wider, empty);
        int last = size() - 1;
        int first = last;
        while (first > 0
                && ages.get(first - 1).from() >= ThinData.OLD
                && isBelow(own.observed(first), ThinData.ENOUGH)) {
            first--;
        }
        int pooledFrom = first;
        boolean hasPeople = own.ages().anyMatch(x -> x >= pooledFrom && own.exposures()[x] > empty);
        if (Double.isNaN(own.exposures()[last]) || !hasPeople || (first == last && hasEvents(own, last))) {
            return loan;
        }
        double level = level(own, wider, first);
        // Where the older ages are all empty, the youngest of the pool only lends them its level.
        boolean onlyLends = !isBelow(own.events()[first], ThinData.ENOUGH)
                && own.ages().allMatch(x -> x <= pooledFrom || own.exposures()[x] <= empty);
        int changedFrom = onlyLends ? first + 1 : first;
        double[] rates = Vectors.of(
                size(),
                x -> x >= changedFrom && !Double.isNaN(own.exposures()[x]) ? level * wider[x] : loan.rates()[x]);
        return new Loan(rates, onlyLends ? Reason.EMPTY_AGES : Reason.OLDEST_AGES, first);
    }

    Loan ofSmallPlace(AgeCounts own, double[] wider) {
        double level = level(own, wider, 0);
        return new Loan(
                Vectors.of(size(), x -> Double.isNaN(own.exposures()[x]) ? Double.NaN : level * wider[x]),
                Reason.SMALL_PLACE,
                0);
    }

    Loan ofEmptyAges(AgeCounts own, double[] wider, double empty) {
        double[] rates = Vectors.of(size(), x -> own.exposures()[x] <= empty ? wider[x] : Double.NaN);
        return new Loan(rates, Reason.EMPTY_AGES, 0);
    }

    /** Whether it has few events, is expected to have few, and has none at some age that should have some. */
    boolean isSmall(AgeCounts own, double[] wider) {
        return isBelow(Math.max(own.observed(0), own.expected(wider, 0)), ThinData.SMALL)
                && own.ages().anyMatch(x -> wider[x] > 0 && !hasEvents(own, x));
    }

    boolean hasEvents(AgeCounts own, int age) {
        return !isBelow(own.events()[age], ThinData.NEXT_TO_NOBODY);
    }

    /** The events from one age on, as a multiple of those that the wider population's rates would give. */
    double level(AgeCounts own, double[] wider, int first) {
        double observed = own.observed(first);
        double expected = own.expected(wider, first);
        double lent = Math.max(0, ThinData.ENOUGH * person - observed);
        return isBelow(observed, ThinData.NEXT_TO_NOBODY) || expected == 0 ? 1 : (observed + lent) / (expected + lent);
    }

    /** A population's own rates. An empty age has that of the nearest younger age with people, or else of the nearest older. */
    double[] filled(AgeCounts all, double empty) {
        int[] held = all.ages().filter(x -> all.exposures()[x] > empty).toArray();
        return Vectors.of(size(), x -> {
            int lender = IntStream.of(held).filter(age -> age <= x).max().orElse(held.length == 0 ? -1 : held[0]);
            return lender < 0 ? 0 : all.events()[lender] / all.exposures()[lender];
        });
    }

    /** Whether some events are fewer than a number of people. Rounding in another unit must not tip a whole number over. */
    boolean isBelow(double events, double people) {
        return events < people * person * (1 - 1e-6);
    }

    boolean reachesOldAge() {
        return endsOpen() && ages.get(ages.size() - 1).from() >= ThinData.OLD;
    }

    boolean endsOpen() {
        return ages.size() > 1 && ages.get(ages.size() - 1).isOpen();
    }

    int size() {
        return Math.max(1, ages.size());
    }
}
