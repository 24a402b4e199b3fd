package org.graunt.analysis.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.markov.ResultRows.value;
import static org.graunt.markov.ResultRows.values;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.analysis.Results;
import org.graunt.analysis.view.Focus;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.nonnegative.NonNegativeMatrix;
import org.graunt.projection.Projection;
import org.graunt.projection.longrun.AnalyticSolution;
import org.graunt.projection.longrun.AnalyticSolution.Component;
import org.graunt.projection.longrun.AnalyticSolution.Kind;
import org.graunt.projection.longrun.Reproduction;
import org.graunt.projection.longrun.StableState;
import org.graunt.study.Result;
import org.graunt.study.Study;
import org.graunt.table.FigureTable;
import org.graunt.table.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The long run against closed forms, dense matrix products and finite differences. */
class LongRunTest {
    /** Roots 1.2 and -0.2 of the reproductive ages, and 0.4 of the open one. */
    private static final String LESLIE = """
            item,time,age,to_age,value
            growth,,0-4,0-4,1
            growth,,5-9,0-4,0.3
            growth,,0-4,5-9,0.8
            growth,,5-9,10-14,0.5
            growth,,10-14,15+,0.5
            growth,,15+,15+,0.4
            population,2000,0-4,,100
            population,2000,5-9,,300
            population,2000,10-14,,50
            population,2000,15+,,70
            """;

    /**
     * The components against products with the matrix. The remainder is not taken on trust: it must be 0 once everyone
     * alive at the start has had time to pass through the ages.
     */
    static void assertAddsUp(Results results) {
        AnalyticSolution solution = Projections.of(results).solution(Cancellation.NEVER);
        NonNegativeMatrix matrix = Projections.of(results).growth().entries();
        double[] people = Projections.of(results).start().counts();
        for (int step = 0; step <= solution.plain().steps(); step++) {
            double[] sums = new double[people.length];
            for (Kind kind : Kind.values()) {
                double[] part = solution.part(kind, step);
                Arrays.setAll(sums, state -> sums[state] + part[state]);
            }
            double[] plain = people;
            assertThat(IntStream.range(0, sums.length)
                            .mapToDouble(s -> Math.abs(sums[s] / plain[s] - 1))
                            .max()
                            .orElseThrow())
                    .as("step %d", step)
                    .isLessThan(1e-8);
            people = matrix.times(people);
        }
        assertThat(solution.part(Kind.REMAINDER, solution.plain().steps() - 1)).containsOnly(0);
        assertThat(solution.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "1,1,19,5,false",
        "2,3,19,5,true",
        "3,8,14,5,false",
        "4,16,19,5,true",
        "5,1,101,1,true",
        "6,3,101,1,false"
    })
    void componentsAddUpOnRandomSystems(long seed, int regions, int ages, int width, boolean twoSexes) {
        Results results = Systems.results(Systems.random(seed, regions, ages, width, twoSexes));
        assertAddsUp(results);
        assertThat(Projections.of(results).solution(Cancellation.NEVER).components())
                .filteredOn(component -> component.kind() == Kind.MAJOR_CYCLICAL)
                .hasSize(regions)
                .allSatisfy(component -> assertThat(component.period()).isBetween(22.0, 36.0));
    }

    @Test
    void componentsOfALeslieMatrixAreThoseWorkedByHand() {
        Results results = Systems.results(Systems.typed(LESLIE));
        assertAddsUp(results);
        AnalyticSolution solution = Projections.of(results).solution(Cancellation.NEVER);
        List<Component> components = solution.components();
        assertThat(components)
                .extracting(Component::kind)
                .containsExactly(Kind.DOMINANT, Kind.MINOR_SPATIAL, Kind.MAJOR_CYCLICAL);
        // a + b = 100 and 1.2 a - 0.2 b = 190 in the first age.
        assertThat(solution.part(Kind.DOMINANT, 2)[0]).isCloseTo(150 * 1.44, within(1e-10));
        assertThat(solution.part(Kind.MAJOR_CYCLICAL, 1)[0]).isCloseTo(-50 * -0.2, within(1e-10));
        assertThat(components.get(2).term().bound(new int[] {1})).isCloseTo(200, within(1e-10));
        assertThat(components.get(2).period()).isCloseTo(10, within(1e-12));
        assertThat(components.get(2).halfLife()).isCloseTo(5 * Math.log(2) / Math.log(5), within(1e-12));
        // The components put 100 * 0.5 / 1.2 + 200 * 0.5 / -0.2 people in the third age, which has 50.
        assertThat(solution.part(Kind.REMAINDER, 0)[2]).isCloseTo(50 - 50 / 1.2 + 500, within(1e-10));
        assertThat(solution.part(Kind.REMAINDER, 1)).containsOnly(0);
    }

    @Test
    void theRemainderIsLiawsD() {
        Results results = Systems.results(Systems.random(3, 8, 14, 5, false));
        AnalyticSolution solution = Projections.of(results).solution(Cancellation.NEVER);
        assertThat(Arrays.copyOf(solution.part(Kind.REMAINDER, 0), 80)).containsOnly(0);
        assertThat(Arrays.stream(solution.part(Kind.REMAINDER, 2)).filter(people -> people != 0))
                .isNotEmpty();
        assertThat(solution.part(Kind.REMAINDER, 4)).containsOnly(0);
        assertThat(solution.components())
                .filteredOn(one -> one.kind() == Kind.MAJOR_SPATIAL)
                .hasSizeBetween(4, 7);
    }

    @Test
    void repeatedRootsAreExpandedAndADefectiveOneIsOwnedUpTo() {
        String people = "population,A,,100\npopulation,B,,10\npopulation,C,,50\n";
        String even = Stream.of(
                        "A,A,0.9", "B,B,0.9", "C,C,0.9", "A,B,0.1", "A,C,0.1", "B,A,0.1", "B,C,0.1", "C,A,0.1",
                        "C,B,0.1")
                .collect(Collectors.joining("\ngrowth,", "growth,", "\n"));
        assertAddsUp(Systems.results(Systems.typed("item,region,to_region,value\n" + even + people)));
        // B and C shrink at one pace and one feeds the other, which gives a term in t times 0.9 to the t.
        String chain = "growth,A,A,1.1\ngrowth,A,B,0.1\ngrowth,B,B,0.9\ngrowth,B,C,0.1\ngrowth,C,C,0.9\n";
        Result result = Systems.written(
                Systems.typed("item,region,to_region,value\n" + chain + people), Focus.on(LongRunSubject.COMPONENTS));
        assertThat(result.summary()).contains("do not add up");
        assertThat(result.problems()).anyMatch(problem -> problem.message().contains("too ill-conditioned"));
    }

    @Test
    void theSummaryOfALeslieMatrixHasItsClosedForms() {
        FigureTable table = Systems.written(Systems.typed(LESLIE), Focus.on(LongRunSubject.SUMMARY))
                .table();
        assertThat(value(table, "intrinsic_rate")).isCloseTo(Math.log(1.2) / 5, within(1e-14));
        assertThat(value(table, "net_reproduction")).isCloseTo(1.24, within(1e-14));
        assertThat(value(table, "generation_length")).isCloseTo(5 * (1 / 1.2 + 2 * 0.24 / 1.44), within(1e-12));
    }

    @Test
    void momentumIsWhereReplacementFertilityComesToRest() {
        Study study = Systems.random(7, 3, 19, 5, true);
        Reproduction found =
                Projections.of(Systems.results(study)).stable().reproduction().orElseThrow();
        Projection resting = Projections.of(
                        Systems.results(Systems.withScenarios(study, "A|fertility|||" + 1 / found.net())))
                .projection("A", 900);
        assertThat(Vectors.sum(resting.counts(900)) / Vectors.sum(resting.counts(0)))
                .isCloseTo(found.momentum(), within(1e-9));
    }

    @Test
    void sensitivitiesAreDerivativesAndElasticitiesSumToOne() {
        FigureTable table = Systems.written(Systems.typed(LESLIE), Focus.on(LongRunSubject.SENSITIVITY))
                .table();
        double nudged = Projections.of(Systems.results(Systems.typed(LESLIE.replace("5-9,0.8", "5-9,0.8000001"))))
                .stable()
                .growthRatio();
        assertThat(value(table, "long_run", "origin=0-4", "destination=5-9", "measure=Sensitivity"))
                .isCloseTo((nudged - 1.2) / 1e-7, within(1e-6));
        assertThat(Vectors.sum(values(table, "long_run", "measure=Elasticity"))).isCloseTo(1, within(1e-13));
    }

    @Test
    void aSystemTooLargeForItsSpectrumStillHasItsDominantPair() {
        StableState stable = Projections.of(Systems.results(Systems.random(8, 21, 56, 1, false)))
                .stable();
        NonNegativeMatrix matrix = stable.matrix().entries();
        assertThat(matrix.times(stable.shares()))
                .containsExactly(Vectors.scaled(stable.shares(), stable.growthRatio()), within(1e-15));
        assertThat(matrix.transposeTimes(stable.reproductiveValues()))
                .containsExactly(Vectors.scaled(stable.reproductiveValues(), stable.growthRatio()), within(1e-11));
        assertThat(stable.warnings())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("only the dominant root");
        assertThat(values(stable.table(), "damping_ratio")[0]).isNaN();
    }

    @Test
    void theMergedLeslieMatrixKeepsTheGrowthRatio() {
        StableState stable = Projections.of(Systems.results(Systems.random(9, 4, 19, 5, true)))
                .stable();
        assertThat(stable.consolidatedRoots()).hasSize(10);
        assertThat(stable.consolidatedRoots().get(0).real()).isCloseTo(stable.growthRatio(), within(1e-12));
    }

    @Test
    void dissimilarityOfTwoRegionsHalvesWithTheSecondRoot() {
        // The shares start 30 points from a half each, and the second root is 0.5.
        FigureTable table = Systems.written(Systems.typed("""
                item,time,region,to_region,value
                growth,,A,A,0.75
                growth,,A,B,0.25
                growth,,B,B,0.75
                growth,,B,A,0.25
                population,2000,A,,80
                population,2000,B,,20
                """), Focus.on(LongRunSubject.DISSIMILARITY))
                .table();
        assertThat(value(table, "long_run", "when=2002")).isCloseTo(7.5, within(1e-10));
        assertThat(value(table, "long_run", "when=Years to halve")).isCloseTo(1, within(1e-9));
        assertThat(value(table, "long_run", "when=Years to fall below 1")).isCloseTo(4 + 0.875 / 0.9375, within(1e-9));
    }

    @Test
    void ratesAddUpToGrowthAndEndAtTheIntrinsicRate() {
        Study study = Systems.random(10, 3, 19, 5, true);
        FigureTable table =
                Systems.written(study, Focus.on(LongRunSubject.RATES)).table();
        for (String when : List.of("2020", "Long run")) {
            ToDoubleFunction<String> rate =
                    name -> value(table, "long_run", "region=Area 2", "when=" + when, "measure=" + name);
            assertThat(rate.applyAsDouble("Births")
                            - rate.applyAsDouble("Deaths")
                            + rate.applyAsDouble("In-migration")
                            - rate.applyAsDouble("Out-migration"))
                    .isCloseTo(rate.applyAsDouble("Growth"), within(1e-10));
        }
        assertThat(values(table, "long_run", "when=Long run", "measure=Growth"))
                .containsOnly(
                        new double[] {
                            1000
                                    * Projections.of(Systems.results(study))
                                            .stable()
                                            .intrinsicRate()
                        },
                        within(1e-9));
    }

    /** Regions with the same rates and very different people must have the same standardised rates. */
    @Test
    void indicesDoNotDependOnARegionsOwnAges() {
        Study study = Systems.typed("""
                item,time,region,to_region,age,value
                population,2000,A,,0-19,900
                population,2000,A,,20-39,50
                population,2000,A,,40+,50
                population,2000,B,,0-19,100
                population,2000,B,,20-39,100
                population,2000,B,,40+,800
                birth_rate,,,,20-39,0.06
                death_rate,,,,0-19,0.001
                death_rate,,,,20-39,0.002
                death_rate,,,,40+,0.03
                move_rate,,A,B,20-39,0.01
                move_rate,,B,A,20-39,0.01
                """);
        FigureTable table =
                Systems.written(study, Focus.on(LongRunSubject.INDICES)).table();
        FigureTable rates =
                Systems.written(study, Focus.on(LongRunSubject.RATES)).table();
        Map.of(
                        "Fertility",
                        "Births",
                        "Mortality",
                        "Deaths",
                        "Emissiveness",
                        "Out-migration",
                        "Attractiveness",
                        "In-migration")
                .forEach((index, rate) -> assertThat(values(table, "long_run", "measure=" + index))
                        .hasSize(3)
                        .containsOnly(
                                new double[] {value(rates, "long_run", "region=A", "when=Long run", "measure=" + rate)},
                                within(1e-9)));
    }

    @Test
    void indicesWarnOfARegionThatMigrantsSwamp() {
        String figures = """
                item,time,region,to_region,age,value
                population,2000,A,,0-19,1000
                population,2000,A,,20-39,1000
                population,2000,A,,40+,1000
                population,2000,B,,0-19,PEOPLE
                population,2000,B,,20-39,PEOPLE
                population,2000,B,,40+,PEOPLE
                birth_rate,,,,20-39,0.06
                death_rate,,,,0-19,0.001
                death_rate,,,,20-39,0.002
                death_rate,,,,40+,0.03
                move_rate,,A,B,20-39,0.005
                move_rate,,B,A,20-39,0.005
                """;
        Function<String, String> warnings = people -> Systems.written(
                        Systems.typed(figures.replace("PEOPLE", people)), Focus.on(LongRunSubject.INDICES))
                .problems()
                .toString();
        assertThat(warnings.apply("100")).contains("over a tenth");
        assertThat(warnings.apply("1000")).doesNotContain("over a tenth");
    }

    @Test
    void theSearchForComponentsIsGivenUpWithItsViewAndCanStartAgain() {
        Results results = Systems.results(Systems.random(1, 2, 19, 5, false));
        assertThatThrownBy(() ->
                        Focus.on(LongRunSubject.ROOTS).ask(results, () -> true).exhibit())
                .hasMessageContaining("cancelled");
        assertThat(Focus.on(LongRunSubject.ROOTS).exhibit(results).finding()).contains("add up");
    }
}
