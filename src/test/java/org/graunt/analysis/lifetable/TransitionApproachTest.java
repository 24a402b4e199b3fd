package org.graunt.analysis.lifetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.graunt.Tables;
import org.graunt.lifetable.ModelSchedule;
import org.graunt.numeric.Vectors;
import org.graunt.study.Analysis;
import org.graunt.table.FigureTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables from the survivorship of age groups. */
class TransitionApproachTest {
    private static final String SURVIVORSHIP = """
            item,age,s,to_s,value
            birth_survivorship,,a,a,0.96
            birth_survivorship,,a,b,0.02
            birth_survivorship,,b,b,0.97
            survivorship,0-4,a,a,0.9
            survivorship,0-4,a,b,0.08
            survivorship,0-4,b,b,0.96
            survivorship,5-9,a,a,0.8
            survivorship,5-9,a,b,0.16
            survivorship,5-9,b,b,0.94
            survivorship,10+,a,a,0.5
            survivorship,10+,b,b,0.6""";

    @Test
    void averagingIsLedents98And100() {
        Found found = Found.lifeTable(SURVIVORSHIP, "TRANSITION_METHOD=averaging");
        assertThat(found.value("probability,age=5-9,s=a,to_s=b")).isCloseTo(0.12, within(1e-14));
        assertThat(found.value("probability,age=0-4,s=a,to_s=b"))
                .isCloseTo((0.02 * 0.96 + 0.97 * 0.02 + 0.08) / 2, within(1e-14));
        assertThat(found.value("expectancy,age=10+,s=b,to_s=b")).isCloseTo(2.5 * 1.94 / 0.4, within(1e-12));
    }

    @Test
    void option2GivesBackTheProbabilitiesBehindALinearTablesSurvivorship() {
        Found linear = Found.lifeTable(Tables.reference("willekens-working-life-1972-74.csv"), "METHOD=linear");
        StringJoiner lines = new StringJoiner("\n").add("item,age,status,to_status,value");
        for (String pair : List.of("inactive,inactive", "inactive,active", "active,inactive", "active,active")) {
            String states = ",status=" + pair.replace(",", ",to_status=");
            lines.add("birth_survivorship,," + pair + "," + linear.value("person_years,age=30" + states));
            IntStream.range(0, 8)
                    .forEach(x -> lines.add("survivorship," + x + "," + pair + ","
                            + linear.value("survivorship,age=" + (30 + x) + states)));
        }
        Found found = Found.lifeTable(lines.toString(), "TRANSITION_METHOD=option-2");
        assertThat(found.value("probability,age=7,status=inactive,to_status=active"))
                .isCloseTo(linear.value("probability,age=37,status=inactive,to_status=active"), within(1e-11));
    }

    /** The share who move rises in a straight line with age, which a spline must follow. */
    @ParameterizedTest
    @CsvSource({"1,12", "5,10-14", "10,10-19"})
    void aCensusWithSeparateMortalityGivesStepsAsWideAsItsPeriod(int period, String age) {
        StringJoiner lines = new StringJoiner("\n").add("item,interval,age,s,to_s,value");
        for (int x = 0; x < 30; x += 5) {
            String at = "transitions," + period + "," + x + "-" + (x + 4);
            lines.add(at + ",a,b," + 10 * (x + 2.5))
                    .add(at + ",a,a," + (1000 - 10 * (x + 2.5)))
                    .add(at + ",b,b,500");
        }
        lines.add("death_rate,,0-29,,,0.01").add("death_rate,,30+,,,0.1");
        Found found = Found.lifeTable(lines.toString());
        double start = period == 1 ? 12 : 10;
        assertThat(found.value("probability,s=a,to_s=b,age=" + age))
                .isCloseTo(start / 100 * Math.exp(-0.01 * period), within(1e-12));
        assertThat(found.values("expectancy,s=a,to_s=Total")[0])
                .isCloseTo(100 * (1 - Math.exp(-0.3)) + 10 * Math.exp(-0.3), within(1e-10));
    }

    @Test
    void aTransitionAccountComesCloseToStonesExpectancy() {
        FigureTable figures = Tables.reference("rees-females-1961-66.csv");
        Found found = Found.lifeTable(figures);
        Found stone = new Found(Analysis.of(Found.study(figures)).markov());
        double between = (found.value("expectancy,age=20-24,to_state=Total")
                        + found.value("expectancy,age=25-29,to_state=Total"))
                / 2;
        assertThat(between).isCloseTo(stone.value("expectancy,age=20-24,to_age=Total"), within(1.0));
        assertThat(found.warnings()).anyMatch(warning -> warning.contains("misses most infant deaths"));
    }

    @Test
    void aModelScheduleRecoversItsParametersAndReplacesTheRates() {
        StringJoiner lines = new StringJoiner("\n").add("item,age,s,to_s,value");
        for (int x = 0; x < 80; x++) {
            double age = x + 0.5;
            double rate = 0.003
                    + 0.02 * Math.exp(-0.1 * age)
                    + 0.06 * Math.exp(-0.12 * (age - 21) - Math.exp(-0.35 * (age - 21)));
            lines.add("move_rate," + x + ",a,b," + (rate + (x % 2 == 0 ? 2e-4 : -2e-4)));
        }
        Found found = Found.lifeTable(lines.toString(), "SMOOTHING=rogers-castro");
        assertThat(found.value("parameter,measure=mu2")).isCloseTo(21, within(0.05));
        assertThat(found.value("parameter,measure=a2")).isCloseTo(0.06, withinPercentage(1));
        assertThat(found.value("move_rate,age=70")).isEqualTo(found.value("fitted,age=70"));
        assertThat(found.value("residual,age=70")).isCloseTo(2e-4, within(2e-5));
    }

    /** Shares of the shape that five-year censuses give, with a jump between the second and the third group. */
    @Test
    void aModelScheduleHasNoSpikeBetweenWideAgeGroups() {
        double[] moving = {0.085, 0.075, 0.165, 0.25, 0.155, 0.09, 0.07, 0.06, 0.05, 0.042, 0.035, 0.032};
        ModelSchedule curve = ModelSchedule.fit(Vectors.of(moving.length, x -> 2.5 + 5 * x), moving)
                .orElseThrow();
        assertThat(Arrays.stream(Vectors.of(60, curve::at)).max().orElseThrow()).isLessThan(0.275);
        assertThat(curve.rSquared()).isGreaterThan(0.98);
    }

    /** Of 1,000 births of each sex 950 are alive at the close, and by Ledent's (99) p = 2 S - 1. */
    @Test
    void thoseWhoWereBornAndDiedGiveTheSurvivalOfTheNewborn() {
        StringJoiner lines = new StringJoiner("\n")
                .add("item,time,sex,age,to_age,value,sd")
                .add("born_and_died,2000,Total,Total,,100,0");
        for (String sex : List.of("F", "M")) {
            lines.add("""
                    population,2000,X,0-4,,1000,0
                    population,2000,X,5+,,4000,0
                    population,2005,X,0-4,,950,0
                    population,2005,X,5+,,4490,0
                    births,2000,X,0-4,,950,0
                    survivors,2000,X,0-4,5+,990,0
                    survivors,2000,X,5+,5+,3500,0
                    deaths,2000,X,0-4,,10,0
                    deaths,2000,X,5+,,500,0""".replace("X", sex));
        }
        Found found = Found.lifeTable(lines.toString(), "TRANSITION_METHOD=option-2");
        assertThat(found.values("probability,age=0-4,to_state=alive"))
                .containsExactly(new double[] {0.9, 0.9}, within(1e-12));
        assertThat(found.warnings()).noneMatch(warning -> warning.contains("newborn"));
    }
}
