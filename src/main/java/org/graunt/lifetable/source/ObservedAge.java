package org.graunt.lifetable.source;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.graunt.lifetable.Group;
import org.graunt.lifetable.Rates;
import org.graunt.numeric.SquareMatrix;
import org.graunt.numeric.Vectors;
import org.graunt.table.AgeGroup;
import org.hipparchus.random.RandomDataGenerator;

/** What is known of one age group: rates, which count moves, or proportions, which count people. */
public sealed interface ObservedAge {
    AgeGroup age();

    /** The rates of moving, or the proportions in another state. */
    SquareMatrix movement();

    ObservedAge withMovement(SquareMatrix movement);

    /** Whether counts or stated errors say how uncertain it is. */
    boolean hasErrors();

    /** A random draw of the figures, within their errors. */
    ObservedAge redrawn(Group group, RandomDataGenerator random);

    /**
     * Occurrence/exposure rates.
     *
     * @param errors their standard errors, which are NaN where unknown
     * @param exposures NaN where unknown
     * @param causes each cause's share of the deaths in each state
     */
    @SuppressWarnings("ArrayRecordComponent") // never changed, and never compared
    record OfRates(AgeGroup age, Rates rates, Rates errors, double[] exposures, Map<String, double[]> causes)
            implements ObservedAge {
        /** Rates whose errors are those of Poisson counts: Keilman and Gill's lower bound. */
        static OfRates counted(Group group, AgeGroup age, Rates rates, double[] exposures) {
            Rates errors = new Rates(
                    SquareMatrix.of(
                            rates.size(),
                            (to, from) -> group.poissonError(rates.moves().get(to, from), exposures[from])),
                    Vectors.of(rates.size(), from -> group.poissonError(rates.deaths()[from], exposures[from])));
            return new OfRates(age, rates, errors, exposures, Map.of());
        }

        @Override
        public SquareMatrix movement() {
            return rates.moves();
        }

        @Override
        public OfRates withMovement(SquareMatrix movement) {
            return new OfRates(age, new Rates(movement, rates.deaths()), errors, exposures, causes);
        }

        @Override
        public boolean hasErrors() {
            return Arrays.stream(errors.deaths()).anyMatch(sd -> sd > 0)
                    || IntStream.range(0, rates.size())
                            .mapToObj(errors.moves()::column)
                            .flatMapToDouble(Arrays::stream)
                            .anyMatch(sd -> sd > 0);
        }

        /** A gamma variable of that mean and error is what a Poisson count says of its rate, and is never negative. */
        @Override
        public OfRates redrawn(Group group, RandomDataGenerator random) {
            Rates drawn = new Rates(
                    SquareMatrix.of(
                            rates.size(),
                            (to, from) -> gamma(
                                    random,
                                    rates.moves().get(to, from),
                                    errors.moves().get(to, from))),
                    Vectors.of(rates.size(), from -> gamma(random, rates.deaths()[from], errors.deaths()[from])));
            return new OfRates(age, drawn, errors, exposures, causes);
        }
    }

    /**
     * Probabilities or survivorship proportions.
     *
     * @param people those from whom each origin's proportions were counted, or NaN
     */
    @SuppressWarnings("ArrayRecordComponent") // never changed, and never compared
    record OfProportions(AgeGroup age, SquareMatrix proportions, double[] people) implements ObservedAge {
        @Override
        public SquareMatrix movement() {
            return proportions.offDiagonal();
        }

        /** Survival is kept, and those who stay are the rest. */
        @Override
        public OfProportions withMovement(SquareMatrix movement) {
            double[] surviving = proportions.columnSums();
            double[] moving = movement.columnSums();
            SquareMatrix stay =
                    SquareMatrix.diagonal(Vectors.of(people.length, i -> Math.max(0, surviving[i] - moving[i])));
            return new OfProportions(age, movement.plus(stay).columnShares().timesColumns(surviving), people);
        }

        @Override
        public boolean hasErrors() {
            return Arrays.stream(people).anyMatch(count -> count > 0);
        }

        /** Gamma variables over their sum are the Dirichlet variable that goes with multinomial counts. */
        @Override
        public OfProportions redrawn(Group group, RandomDataGenerator random) {
            SquareMatrix drawn =
                    SquareMatrix.of(people.length, (to, from) -> share(group, random, proportions.get(to, from), from));
            double[] surviving = proportions.columnSums();
            double[] sums = drawn.columnSums();
            double[] scales = Vectors.of(
                    people.length, from -> 1 / (sums[from] + share(group, random, 1 - surviving[from], from)));
            return new OfProportions(age, drawn.timesColumns(scales), people);
        }

        private double share(Group group, RandomDataGenerator random, double share, int from) {
            return gamma(random, share, group.poissonError(share, people[from]));
        }
    }

    private static double gamma(RandomDataGenerator random, double mean, double sd) {
        return mean > 0 && sd > 0 && Double.isFinite(sd)
                ? random.nextGamma(mean * mean / sd / sd, sd * sd / mean)
                : mean;
    }
}
