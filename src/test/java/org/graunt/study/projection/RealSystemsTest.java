package org.graunt.study.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.markov.ResultRows.value;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.projection.AgeProfiles;
import org.graunt.projection.GrowthMatrix;
import org.graunt.projection.Projection;
import org.graunt.projection.StableState;
import org.graunt.study.Result;
import org.graunt.study.Results;
import org.graunt.study.Study;
import org.graunt.study.lifetable.LifeTableAnalysis;
import org.graunt.study.lifetable.LifeTableOption;
import org.graunt.table.Problem;
import org.graunt.table.StateSpace;
import org.junit.jupiter.api.Test;

/** Yugoslavia against a replication of Willekens and Rogers (1978), and New Zealand against its later population. */
class RealSystemsTest {
    private static final List<String> REGIONS = List.of("Slovenia", "Rest of Yugoslavia");

    private static Results underRogersRule() {
        return Systems.results(
                LifeTableAnalysis.with(Systems.yugoslavia(), LifeTableOption.OPEN_SURVIVORSHIP, "rogers"));
    }

    private static int state(StateSpace states, int region, String from) {
        int age = Integer.parseInt(from);
        return states.indexOf(List.of(REGIONS.get(region), age == 85 ? "85+" : age + "-" + (age + 4)));
    }

    @Test
    void yugoslavBirthProportions() {
        GrowthMatrix matrix = underRogersRule().growth();
        assertThat(Systems.lines("yugoslavia-1961/expected_birth_proportions.csv"))
                .hasSize(34)
                .allSatisfy(row -> {
                    for (int to = 0; to < 2; to++) {
                        assertThat(matrix.births()
                                        .get(
                                                state(matrix.states(), to, "0"),
                                                state(matrix.states(), Integer.parseInt(row[0]) - 1, row[1])))
                                .isCloseTo(Double.parseDouble(row[2 + to]), within(1e-6));
                    }
                });
    }

    @Test
    void yugoslavProjectionAtEveryAge() {
        Results results = underRogersRule();
        Projection projection = results.projection(8);
        assertThat(Systems.lines("yugoslavia-1961/expected_projection.csv"))
                .hasSize(36)
                .allSatisfy(row -> {
                    int state = state(results.growth().states(), Integer.parseInt(row[0]) - 1, row[1]);
                    IntStream.rangeClosed(0, 8)
                            .forEach(step -> assertThat(projection.counts(step)[state])
                                    .isCloseTo(Double.parseDouble(row[2 + step]), within(1.0)));
                });
        assertThat(results.growthWarnings())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("survivorship is 1.004");
    }

    @Test
    void yugoslavStableAges() {
        StableState stable = underRogersRule().stable();
        double[][] profiles = new AgeProfiles(stable.matrix().states(), stable.grouping("region")).of(stable.shares());
        assertThat(Systems.lines("yugoslavia-1961/expected_stable_percent.csv"))
                .hasSize(18)
                .allSatisfy(row -> {
                    int x = Integer.parseInt(row[0]) / 5;
                    assertThat(100 * profiles[0][x]).isCloseTo(Double.parseDouble(row[1]), within(1e-4));
                    assertThat(100 * profiles[1][x]).isCloseTo(Double.parseDouble(row[2]), within(1e-3));
                });
    }

    @Test
    void yugoslavComponentsAddUp() {
        LongRunTest.assertAddsUp(Systems.results(Systems.yugoslavia()));
        LongRunTest.assertAddsUp(underRogersRule());
    }

    @Test
    void newZealandsComponentsAddUpAndItsProjectionIsScored() {
        Study study = Systems.with(Systems.newZealand(), ProjectionOption.ABROAD, "open");
        LongRunTest.assertAddsUp(Systems.results(study));
        Result test = Systems.written(study, Focus.on(View.BACK_TEST));
        double observed = Systems.lines("nz-regions-age-sex/population.csv").stream()
                .filter(row -> row[0].equals("2006") && !row[1].startsWith("Outside"))
                .mapToDouble(row -> Double.parseDouble(row[4]))
                .sum();
        assertThat(value(test.table(), "projection", "time=2006", "region=Total", "measure=Observed"))
                .isCloseTo(observed, within(1e-3));
        assertThat(test.summary()).contains("the total is 4.59% too low", "4.46% by region and 4.75% by state");
    }
}
