package org.graunt.analysis.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graunt.markov.ResultRows.value;
import static org.graunt.markov.ResultRows.values;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.analysis.Results;
import org.graunt.analysis.lifetable.LifeTableOption;
import org.graunt.analysis.view.Focus;
import org.graunt.numeric.Vectors;
import org.graunt.projection.GrowthMatrix;
import org.graunt.projection.Population;
import org.graunt.projection.Projection;
import org.graunt.projection.longrun.AgeProfiles;
import org.graunt.projection.longrun.StableState;
import org.graunt.projection.scenario.Quantity;
import org.graunt.projection.scenario.Scenarios;
import org.graunt.study.Result;
import org.graunt.study.Study;
import org.graunt.study.StudyOptions;
import org.graunt.table.FigureTable;
import org.graunt.table.Problem;
import org.graunt.table.StateSpace;
import org.graunt.table.Time;
import org.junit.jupiter.api.Test;

/** Yugoslavia against a replication of Willekens and Rogers (1978), and New Zealand against its later population. */
class RealSystemsTest {
    private static final List<String> REGIONS = List.of("Slovenia", "Rest of Yugoslavia");

    private static Results underRogersRule() {
        return Systems.results(StudyOptions.with(Systems.yugoslavia(), LifeTableOption.OPEN_SURVIVORSHIP, "rogers"));
    }

    private static int state(StateSpace states, int region, String from) {
        int age = Integer.parseInt(from);
        return states.indexOf(List.of(REGIONS.get(region), age == 85 ? "85+" : age + "-" + (age + 4)));
    }

    @Test
    void yugoslavBirthProportions() {
        GrowthMatrix matrix = Projections.of(underRogersRule()).growth();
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
        Projection projection = Projections.of(results).projection(Scenarios.FIXED, 8);
        assertThat(Systems.lines("yugoslavia-1961/expected_projection.csv"))
                .hasSize(36)
                .allSatisfy(row -> {
                    int state = state(Projections.of(results).growth().states(), Integer.parseInt(row[0]) - 1, row[1]);
                    IntStream.rangeClosed(0, 8)
                            .forEach(step -> assertThat(projection.counts(step)[state])
                                    .isCloseTo(Double.parseDouble(row[2 + step]), within(1.0)));
                });
        assertThat(Projections.of(results).warnings())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("survivorship is 1.004");
    }

    @Test
    void yugoslavStableAges() {
        StableState stable = Projections.of(underRogersRule()).stable();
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
        Projections first = Projections.of(Systems.results(Systems.with(study, ProjectionOption.START, "1996")));
        assertThat(first.projection(Scenarios.FIXED, 1).counts(1))
                .containsExactly(
                        Population.latest(first.stocksAt(Time.parse("2001").orElseThrow()), first.growth())
                                .orElseThrow()
                                .counts(),
                        within(1e-4));
        // Births over the mean of the two stocks, by the mother's age, straight from the published figures.
        FigureTable raw = study.figures();
        double fertility = Stream.of("15-19", "20-24", "25-29", "30-34", "35-39", "40-44", "45-49")
                .mapToDouble(age -> 2
                        * Vectors.sum(values(raw, "births", "mother_age=" + age))
                        / Stream.of("1996", "2001")
                                .mapToDouble(time -> Vectors.sum(
                                        values(raw, "population", "time=" + time, "sex=Female", "age=" + age)))
                                .sum())
                .sum();
        // An account counts only the children who have neither died nor emigrated by the close.
        double kept = Vectors.sum(values(first.projection(Scenarios.FIXED, 1).table(), "births"))
                / Vectors.sum(values(raw, "births"));
        assertThat(first.scenarios().present(Quantity.TOTAL_FERTILITY))
                .isCloseTo(fertility * kept, withinPercentage(1));
        assertThat(first.warningsOfLongRun())
                .anyMatch(warning -> warning.message().contains("raises total fertility"));
        Result test = Systems.written(study, Focus.on(ProjectionSubject.BACK_TEST));
        double observed = Systems.lines("nz-regions-age-sex/population.csv").stream()
                .filter(row -> row[0].equals("2006") && !row[1].startsWith("Outside"))
                .mapToDouble(row -> Double.parseDouble(row[4]))
                .sum();
        assertThat(value(test.table(), "projection", "time=2006", "region=Total", "measure=Observed"))
                .isCloseTo(observed, within(1e-3));
        assertThat(test.summary()).contains("the total is 4.59% too low", "4.46% by region and 4.7% by state");
    }
}
