package org.graunt.markov.paths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graunt.markov.paths.RandomChains.assertIsMean;
import static org.graunt.markov.paths.RandomChains.unit;
import static org.graunt.numeric.Cancellation.NEVER;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.Tables;
import org.graunt.markov.CoefficientMatrix;
import org.graunt.table.AgeGroup;
import org.graunt.table.FigureTable;
import org.graunt.table.Time;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each closed form against the series that it sums, and against simulated individuals. */
class ClosedFormsTest {
    private static final int PEOPLE = 30_000;
    private static final int TERMS = 500;

    private static List<List<Integer>> lives(CoefficientMatrix chain, long seed) {
        Random random = new Random(seed);
        return Stream.generate(() -> RandomChains.life(chain, 0, random))
                .limit(PEOPLE)
                .toList();
    }

    private static double sum(double[] numbers) {
        return Arrays.stream(numbers).sum();
    }

    private static StateGroups each(CoefficientMatrix chain) {
        return new StateGroups(chain.states(), Map.of(), List.of(), state -> true);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void timeAndItsPartsAreTheTermsOfTheSeries(long seed) {
        CoefficientMatrix chain = RandomChains.ageFree(seed, 5, 2);
        TimeInStates.Stay stay = new TimeInStates(chain, 1, NEVER).stay(1, 3);
        for (int origin = 0; origin < 5; origin++) {
            double[] terms = Stream.iterate(unit(5, origin), chain.survival()::times)
                    .limit(TERMS)
                    .mapToDouble(p -> 2 * (p[1] + p[3]))
                    .toArray();
            assertThat(new double[] {stay.mean(origin), stay.initial(origin), stay.direct(origin), stay.indirect(origin)
                    })
                    .containsExactly(
                            new double[] {sum(terms), terms[0], terms[1], sum(terms) - terms[0] - terms[1]},
                            within(1e-12));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.5})
    void meanAndSpreadAreThoseOfIndividuals(double lastShare) {
        CoefficientMatrix chain = RandomChains.ageFree(4, 4, 5);
        TimeInStates.Stay stay = new TimeInStates(chain, lastShare, NEVER).stay(0, 2);
        List<Double> years = lives(chain, 5).stream()
                .map(life -> IntStream.range(0, life.size())
                        .filter(t -> life.get(t) % 2 == 0)
                        .mapToDouble(t -> t == life.size() - 1 ? 5 * lastShare : 5)
                        .sum())
                .toList();
        assertIsMean(stay.mean(0), years);
        assertIsMean(
                Math.pow(stay.sd(0), 2),
                years.stream().map(y -> Math.pow(y - stay.mean(0), 2)).toList());
    }

    @Test
    void theSpreadInOneStateIsGeometric() {
        CoefficientMatrix chain = CoefficientMatrix.fromFigures(Tables.of("item,state,value\ncoefficient,a,0.8"));
        assertThat(new TimeInStates(chain, 1, NEVER).stay(0).sd(0)).isCloseTo(Math.sqrt(0.8) / 0.2, within(1e-13));
    }

    @Test
    void chanceAndWaitOfEntryAreThoseOfIndividuals() {
        CoefficientMatrix chain = RandomChains.ageFree(6, 5, 2);
        List<List<Integer>> lives = lives(chain, 7);
        for (List<Integer> set : List.of(List.of(3), List.of(2, 4), List.of(0))) {
            TimeInStates.FirstEntry entry = new TimeInStates(chain, 1, NEVER)
                    .firstEntry(set.stream().mapToInt(s -> s).toArray());
            List<Integer> waits = lives.stream()
                    .map(life -> IntStream.range(0, life.size())
                            .filter(t -> set.contains(life.get(t)))
                            .findFirst()
                            .orElse(-1))
                    .toList();
            assertIsMean(
                    entry.chance(0),
                    waits.stream().map(wait -> wait < 0 ? 0.0 : 1.0).toList());
            assertIsMean(
                    entry.years(0),
                    waits.stream()
                            .filter(wait -> wait >= 0)
                            .map(wait -> 2.0 * wait)
                            .toList());
        }
    }

    @Test
    void survivorsAreTheIndividualsWhoLiveThroughTheWindow() {
        CoefficientMatrix chain = RandomChains.byAge(8, 6, 2);
        TimeInStates time = new TimeInStates(new Survivors(chain, new AgeGroup(1, 4), NEVER).coefficients(), 1, NEVER);
        assertIsMean(
                time.stay(3, 5, 7).mean(0),
                lives(chain, 9).stream()
                        .filter(life -> life.size() > 4)
                        .map(life -> (double) life.subList(1, 4).stream()
                                .filter(s -> s % 2 == 1)
                                .count())
                        .toList());
        TimeInStates.Stay whole = time.stay(2, 3, 4, 5, 6, 7);
        assertThat(whole.mean(0)).isCloseTo(3, within(1e-14));
        assertThat(whole.sd(0)).isZero();
    }

    @Test
    void thePastIsThatOfIndividualsInAStationaryPopulation() {
        CoefficientMatrix chain = RandomChains.ageFree(10, 4, 1);
        CoefficientMatrix admissions =
                StandardMatrix.stationary(chain, unit(4, 0), NEVER).admissions();
        double past = new TimeInStates(admissions, 1, NEVER).stay(1).mean(2);
        // Every interval that someone begins in state 2 is one member of its stock, so the deviations add up to
        // nothing.
        assertIsMean(
                0,
                lives(chain, 11).stream()
                        .map(life -> IntStream.range(0, life.size())
                                .filter(t -> life.get(t) == 2)
                                .mapToDouble(t -> Collections.frequency(life.subList(0, t + 1), 1) - past)
                                .sum())
                        .toList());
    }

    @Test
    void projectionIsEquation11() {
        CoefficientMatrix chain = RandomChains.ageFree(12, 3, 1);
        double[] opening = {50, 20, 5};
        DoubleFunction<double[]> entrants = year -> new double[] {10 + year, 0, year * year};
        double[] projected = new EntrantProjection(
                        new DatedCoefficients(List.of(chain)),
                        opening,
                        new GrowingPath(entrants, 99, 0),
                        new double[] {0, 1, 2, 3},
                        NEVER)
                .stock(4);
        BiFunction<double[], Integer, double[]> power = (vector, n) -> Stream.iterate(vector, chain.survival()::times)
                .skip(n)
                .findFirst()
                .orElseThrow();
        double[] expected = power.apply(opening, 4);
        for (int theta = 0; theta < 4; theta++) {
            double[] term = power.apply(entrants.apply(3 - theta), theta);
            Arrays.setAll(expected, s -> expected[s] + term[s]);
        }
        assertThat(projected).containsExactly(expected, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.04})
    void pricesWithChangingCostsAndCoefficientsAreTheSummedSeries(double interest) {
        CoefficientMatrix early =
                RandomChains.ageFree(13, 3, 2).startingAt(Time.parse("2000").orElseThrow());
        CoefficientMatrix late =
                RandomChains.ageFree(14, 3, 2).startingAt(Time.parse("2010").orElseThrow());
        FigureTable rows =
                Tables.of("item,time,state,value\nunit_cost,2000,s0,10\nunit_cost,2004,s0,30\nunit_cost,,s2,-4");
        GrowingPath costs = StateFigures.amounts(rows, IntStream.range(0, 3), early.states())
                .growing(0.01, 2000);
        double[][] future = new PriceEquation(
                        new DatedCoefficients(List.of(early, late)), costs, 2000, interest, 1, NEVER)
                .solve(each(early));
        for (int origin = 0; origin < 3; origin++) {
            double[] people = unit(3, origin);
            double expected = 0;
            for (int t = 0; t < 2 * TERMS; t += 2) {
                double unitCosts = people[0] * Math.min(30, 10 + 5 * t) - 4 * people[2];
                expected += 2 * unitCosts * Math.pow(1.01, Math.max(0, t - 4)) / Math.pow(1 + interest, t);
                double[] before = early.survival().times(people);
                double[] after = late.survival().times(people);
                double share = Math.min(1, t / 10.0);
                Arrays.setAll(people, s -> (1 - share) * before[s] + share * after[s]);
            }
            assertThat(future[0][origin] + future[1][origin] + future[2][origin])
                    .isCloseTo(expected, within(1e-10));
        }
    }

    @Test
    void discountedCostsAreThoseOfIndividuals() {
        CoefficientMatrix chain = RandomChains.ageFree(15, 3, 1);
        GrowingPath costs = new GrowingPath(year -> new double[] {0, 7, 0}, 0, 0);
        assertIsMean(
                new PriceEquation(new DatedCoefficients(List.of(chain)), costs, 0, 0.1, 1, NEVER)
                        .solve(each(chain))[1][0],
                lives(chain, 16).stream()
                        .map(life -> IntStream.range(0, life.size())
                                .filter(t -> life.get(t) == 1)
                                .mapToDouble(t -> 7 / Math.pow(1.1, t))
                                .sum())
                        .toList());
    }

    @Test
    void historiesKeepEachPathsTimeAndTheBlockInverseIsTheInverse() {
        for (CoefficientMatrix chain : List.of(RandomChains.ageFree(17, 2, 1), RandomChains.byAge(18, 7, 2))) {
            CoefficientMatrix staged = Histories.build(
                    chain,
                    List.of(new AgeGroup(0, 2), new AgeGroup(2, 5), new AgeGroup(5, Double.POSITIVE_INFINITY)),
                    NEVER);
            assertThat(staged.states().size()).isEqualTo(2 + 4 + 8);
            BlockInverse inverse = new BlockInverse(staged, NEVER);
            for (int origin = 0; origin < 14; origin++) {
                double[] series = new double[14];
                Stream.iterate(unit(14, origin), staged.survival()::times)
                        .limit(TERMS)
                        .forEach(p -> Arrays.setAll(series, s -> series[s] + p[s]));
                Map<Integer, Double> column = inverse.column(origin);
                assertThat(IntStream.range(0, 14)
                                .mapToDouble(s -> column.getOrDefault(s, 0.0))
                                .toArray())
                        .containsExactly(series, within(1e-12));
            }
            assertIsMean(
                    inverse.column(0).get(staged.states().indexOf(List.of("5+", "s0 > s1 > s0"))),
                    lives(chain, 19).stream()
                            .map(life -> life.size() > 5 && life.get(2) % 2 == 1 && life.get(5) % 2 == 0
                                    ? life.size() - 5.0
                                    : 0)
                            .toList());
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {20, 21})
    void theAdjustedFlowsAreStationaryAndKeepStayersAndCycles(long seed) {
        CoefficientMatrix chain = RandomChains.ageFree(seed, 4, 1);
        double[] opening = {900, 40, 300, 7};
        StandardMatrix adjusted =
                StationaryFlows.adjust(StandardMatrix.of(chain, opening, new double[] {80, 0, 3, 0}), NEVER);
        double[] stock = adjusted.opening();
        assertThat(adjusted.closing()).containsExactly(stock, within(1e-9));
        // Least relative entropy leaves the product of the flows round every cycle as it was.
        for (int[] cycle : new int[][] {{1}, {0, 2}, {0, 1, 3}}) {
            double ratio = 1;
            for (int i = 0; i < cycle.length; i++) {
                int from = cycle[i];
                int to = cycle[(i + 1) % cycle.length];
                ratio *= adjusted.coefficients().survival().get(to, from)
                        * stock[from]
                        / (chain.survival().get(to, from) * opening[from]);
            }
            assertThat(ratio).isCloseTo(1, within(1e-12));
        }
        assertThat(adjusted.entrants()[0] * adjusted.coefficients().dying(0) * stock[0])
                .isCloseTo(80 * chain.dying(0) * 900, withinPercentage(1e-9));
    }
}
