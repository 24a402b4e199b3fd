package org.graunt.markov.trend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.graunt.Tables;
import org.graunt.markov.paths.DatedCoefficients;
import org.graunt.numeric.Cancellation;
import org.graunt.table.ProblemList;
import org.graunt.table.Time;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LogisticTrendsTest {
    private static double logistic(double ceiling, double alpha, double slope, double years) {
        return ceiling / (1 + Math.exp(alpha - slope * years));
    }

    private static Series series(int[] years, DoubleUnaryOperator value) {
        return new Series(
                "x",
                Arrays.stream(years)
                        .mapToObj(t -> Time.parse("" + (1950 + t)).orElseThrow())
                        .toList(),
                Arrays.stream(years).asDoubleStream().map(value).toArray());
    }

    private static Logistic fit(
            Series series, CeilingMethod method, double ceiling, String jump, Map<String, Double> sizes) {
        ProblemList problems = new ProblemList();
        Optional<TrendRules.Trend> trend = new TrendRules(
                        method, OptionalDouble.of(ceiling), Map.of(), Time.parse(jump), sizes)
                .fit(series, problems);
        problems.throwErrors();
        return trend.orElseThrow().curve();
    }

    private static int[] years(int count) {
        return IntStream.range(0, count).toArray();
    }

    @ParameterizedTest
    @EnumSource(CeilingMethod.class)
    void recoversKnownLogistics(CeilingMethod method) {
        Random random = new Random(1);
        for (int trial = 0; trial < 40; trial++) {
            double ceiling = 0.02 + 0.95 * random.nextDouble();
            double alpha = 3 * random.nextDouble() - 1;
            double slope = (trial % 4 == 0 ? -1 : 1) * (0.05 + 0.2 * random.nextDouble());
            int[] years = trial % 3 == 0 ? new int[] {0, 1, 4, 5, 11, 14} : years(14 + trial % 2);
            Logistic curve = fit(series(years, t -> logistic(ceiling, alpha, slope, t)), method, ceiling, "", Map.of());
            assertThat(new double[] {curve.ceiling(), curve.alpha(), curve.beta() * ceiling})
                    .containsExactly(new double[] {ceiling, alpha, slope}, within(1e-7));
        }
    }

    @ParameterizedTest
    @EnumSource(CeilingMethod.class)
    void estimatesAJumpWithinTheData(CeilingMethod method) {
        Logistic curve =
                fit(series(years(15), t -> logistic(0.8, t < 9 ? 1.2 : 0.6, 0.1, t)), method, 0.8, "1959", Map.of());
        assertThat(curve.jump()).isCloseTo(logistic(0.8, 0.6, 0.1, 9) - logistic(0.8, 1.2, 0.1, 9), within(1e-8));
        assertThat(curve.at(1990)).isCloseTo(logistic(0.8, 0.6, 0.1, 40), within(1e-7));
    }

    @Test
    void addsAGivenJumpAfterTheDataAndKeepsTheCeiling() {
        Series series = series(years(15), t -> logistic(0.85, 1.4, 0.07, t));
        Logistic curve = fit(series, CeilingMethod.GIVEN, 0.85, "1972", Map.of("x", 0.2));
        assertThat(curve.at(1971)).isCloseTo(logistic(0.85, 1.4, 0.07, 21), within(1e-12));
        assertThat(curve.at(1972)).isCloseTo(logistic(0.85, 1.4, 0.07, 22) + 0.2, within(1e-12));
        assertThat(curve.at(3000)).isCloseTo(0.85, within(1e-12));
        assertThatThrownBy(() -> fit(series, CeilingMethod.GIVEN, 0.85, "1972", Map.of("x", 0.6)))
                .hasMessageContaining("above its ceiling of 0.85");
        assertThatThrownBy(() -> fit(series, CeilingMethod.GIVEN, 0.3, "", Map.of()))
                .hasMessageContaining("not above its largest value");
    }

    @Test
    void theFirstMethodIsWhereStonesIterationSettles() {
        Random random = new Random(2);
        Series noisy = series(years(15), t -> logistic(0.7, 1, 0.2, t) + 0.004 * random.nextGaussian());
        double ceiling = 0.9;
        for (int round = 0; round < 5000; round++) {
            ceiling = noisy.value(0)
                    * (1 + Math.exp(noisy.fit(ceiling, Double.POSITIVE_INFINITY).alpha()));
        }
        assertThat(fit(noisy, CeilingMethod.FIRST, 1, "", Map.of()).ceiling()).isCloseTo(ceiling, within(1e-9));
    }

    @Test
    void theBestFitOfUnboundedGrowthStopsAtOne() {
        assertThat(fit(series(years(10), t -> 0.05 * Math.exp(0.1 * t)), CeilingMethod.BEST_FIT, 1, "", Map.of())
                        .ceiling())
                .isEqualTo(1);
    }

    @Test
    void columnsStayProbabilitiesWhenTheResidualRunsOut() {
        StringBuilder text = new StringBuilder("item,time,state,to_state,value\n");
        for (int t = 0; t < 6; t++) {
            double rising = logistic(0.7, 1.5, 0.2, t);
            String start = "coefficient," + (2000 + t) + ",";
            text.append(start + "a,b," + rising + "\n" + start + "a,c," + rising + "\n" + start + "a,a,"
                    + (0.9 - 2 * rising) + "\n");
        }
        DatedCoefficients past = new DatedCoefficients(DatedCoefficients.typed(Tables.of(text.toString())));
        CoefficientTrends trends = new CoefficientTrends(
                past,
                CoefficientTrends.residuals(past.at(2005), to -> to == 0),
                new TrendRules(CeilingMethod.MEDIAN, OptionalDouble.empty(), Map.of(), Optional.empty(), Map.of()),
                Cancellation.NEVER);
        assertThat(trends.at(2008).survival().get(0, 0)).isCloseTo(0.9 - 2 * logistic(0.7, 1.5, 0.2, 8), within(1e-9));
        assertThat(trends.at(2050).survival().get(0, 0)).isZero();
        assertThat(trends.at(2050).survival().get(1, 0)).isCloseTo(0.45, within(1e-12));
        assertThat(trends.warnings(List.of(
                        Time.parse("2008").orElseThrow(), Time.parse("2050").orElseThrow())))
                .singleElement()
                .satisfies(problem ->
                        assertThat(problem.message()).startsWith("a: in 2050 its trends leave less than nothing"));
    }
}
