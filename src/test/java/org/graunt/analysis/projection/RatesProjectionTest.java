package org.graunt.analysis.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graunt.markov.ResultRows.value;
import static org.graunt.markov.ResultRows.values;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.analysis.lifetable.LifeTables;
import org.graunt.analysis.view.Focus;
import org.graunt.io.Sample;
import org.graunt.lifetable.Cohort;
import org.graunt.lifetable.LifeTable;
import org.graunt.numeric.Vectors;
import org.graunt.projection.scenario.Scenarios;
import org.graunt.study.Result;
import org.graunt.study.Study;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.junit.jupiter.api.Test;

/** Projections from rates, labour forces, fans and back-tests, against figures worked by hand. */
class RatesProjectionTest {
    private static final String PEOPLE = """
            item,time,sex,age,value
            population,2000,Female,0-9,100
            population,2000,Female,10-19,200
            population,2000,Female,20+,300
            population,2000,Male,0-9,110
            population,2000,Male,10-19,210
            population,2000,Male,20+,310
            """;
    private static final String BIRTHS = PEOPLE + "birth_rate,,,10-19,0.041\n";

    private static FigureTable table(Study study) {
        return Systems.written(Systems.withSteps(study, 2), Focus.on(ProjectionSubject.POPULATION))
                .table();
    }

    /** Half of the step is lived by the 200 women who open it aged 10-19, and half by the 100 who close it so. */
    @Test
    void birthsAloneAreSharedByTheSexRatio() {
        assertThat(values(table(Systems.typed(BIRTHS)), "population", "time=2010"))
                .containsExactly(new double[] {30, 31.5, 100, 110, 500, 520}, within(1e-10));
        assertThat(values(
                        table(Systems.with(Systems.typed(BIRTHS), ProjectionOption.SEX_RATIO, "2")),
                        "births",
                        "time=2000"))
                .containsExactly(new double[] {20.5, 41}, within(1e-10));
        assertThat(values(
                        table(Systems.typed(PEOPLE + "birth_rate,,Female,10-19,0.01\nbirth_rate,,Male,10-19,0.02")),
                        "births",
                        "time=2000"))
                .containsExactly(new double[] {15, 30}, within(1e-10));
    }

    @Test
    void menBearNoChildrenWhereTheDeathRatesHaveNoSex() {
        String deaths = "death_rate,,,0-9,0\ndeath_rate,,,10-19,0\ndeath_rate,,,20+,0.1\n";
        assertThat(values(table(Systems.typed(BIRTHS + deaths)), "births", "time=2000"))
                .containsExactly(new double[] {30, 31.5}, within(1e-10));
    }

    @Test
    void migrationAbroadIsTypedAsRatesAndAnnualNumbers() {
        FigureTable table =
                table(Systems.typed(BIRTHS + "annual_immigration,,Male,10-19,4\nemigration_rate,,Male,20+,0.02"));
        assertThat(values(table, "population", "time=2010", "sex=Male"))
                .containsExactly(
                        new double[] {31.5, 110 + 20, 210 * Math.exp(-0.1) + 310 * Math.exp(-0.2) + 20}, within(1e-10));
    }

    @Test
    void deathsAloneEmptyTheFirstAge() {
        Study study = Systems.typed(PEOPLE + "death_rate,,,0-9,0.01\ndeath_rate,,,10-19,0.01\ndeath_rate,,,20+,0.01");
        assertThat(values(table(study), "population", "time=2010"))
                .containsExactly(Vectors.scaled(new double[] {0, 0, 100, 110, 500, 520}, Math.exp(-0.1)), within(1e-9));
        assertThat(Projections.of(Systems.results(study)).warnings())
                .anyMatch(warning -> warning.message().contains("nobody is born"));
    }

    /** A stationary population stays as it is, whatever the step. */
    @Test
    void singleYearsAreJoinedIntoFives() {
        Study single = Systems.random(2, 1, 101, 1, false);
        LifeTable life = LifeTables.of(Systems.results(single)).table(0).table();
        Cohort cohort = Cohort.inState(life, 0, 0, 1_000);
        FigureTable.Builder figures = single.figures().toBuilder();
        int[] rows = single.figures().rowsOf(Item.POPULATION);
        IntStream.range(0, rows.length).forEach(x -> figures.set(rows[x], "value", cohort.years(x)[0]));
        FigureTable table = table(Systems.with(single.withFigures(figures.build()), ProjectionOption.STEP_YEARS, "5"));
        assertThat(Arrays.copyOfRange(values(table, "population", "time=2025"), 1, 21))
                .containsExactly(Arrays.copyOfRange(values(table, "population", "time=2020"), 1, 21), within(1e-8));
        assertThatThrownBy(
                        () -> table(Systems.with(Systems.random(2, 1, 19, 5, false), ProjectionOption.STEP_YEARS, "1")))
                .hasMessageContaining("cannot be followed as one cohort");
    }

    @Test
    void ratesOfWideGroupsProjectSingleYears() {
        String rates = "death_rate,,0-1,0.1\ndeath_rate,,2-3,0.2\ndeath_rate,,4+,0.2\nbirth_rate,,2-3,0.5\n";
        String people = Stream.of("0", "1", "2", "3", "4+")
                .map(age -> "population,2000," + age + ",100\n")
                .collect(Collectors.joining());
        double[] next = values(
                table(Systems.with(
                        Systems.typed("item,time,age,value\n" + rates + people), ProjectionOption.STEP_YEARS, "1")),
                "population",
                "time=2001");
        double early = -Math.expm1(-0.1) / 0.1;
        double two = 100 * Math.exp(-0.1) * (-Math.expm1(-0.2) / 0.2) / early;
        double three = 100 * Math.exp(-0.2);
        assertThat(next)
                .containsExactly(
                        new double[] {0.25 * (200 + two + three) * early, 100 * Math.exp(-0.1), two, three, 2 * three},
                        within(1e-10));
    }

    @Test
    void faultyBirthRatesAreNamed() {
        assertThatThrownBy(() -> table(Systems.typed(BIRTHS + "birth_rate,,,15-19,0.01")))
                .hasMessageContaining("it overlaps line 8");
        assertThatThrownBy(
                        () -> table(Systems.typed(BIRTHS.replace("Female", "1").replace("Male", "2"))))
                .hasMessageContaining("stands for women");
    }

    @Test
    void childrenTakeTheStatedLabel() {
        Study study = Sample.INVENTED_LABOUR_FORCE.open();
        assertThat(values(table(study), "births", "status=active")).isEmpty();
        assertThat(values(table(Systems.with(study, ProjectionOption.NEWBORN, "")), "births"))
                .containsExactly(values(table(study), "births"), within(1e-8));
        assertThat(values(table(Systems.with(study, ProjectionOption.SEX_RATIO, "")), "births")[0])
                .isCloseTo(2.05 * values(table(study), "births")[0], within(1e-6));
        assertThatThrownBy(() -> table(Systems.with(study, ProjectionOption.NEWBORN, "idle")))
                .hasMessageContaining("there is no label");
    }

    private static double[] labour(Study study, String method) {
        return values(
                Systems.written(Systems.withSteps(study, 2), Focus.on(ProjectionSubject.LABOUR_FORCE))
                        .table(),
                "projection",
                "age=Total",
                "method=" + method);
    }

    @Test
    void participationRatesAndRetentionByHand() {
        // Those aged 10-19 number 410, 210 and 61.5, and those over 20 number 610, 1020 and 1230.
        Study study = Systems.typed(BIRTHS + "participation_rate,2000,,10-19,0.5\nparticipation_rate,2000,,20+,0.25\n");
        assertThat(labour(study, "Participation rates"))
                .containsExactly(new double[] {357.5, 360, 338.25}, within(1e-9));
        // Half of the young workers are retained, and the first step's 105 entrants come again.
        assertThat(labour(study, "Cohn-Nelson-Neumann"))
                .containsExactly(new double[] {357.5, 360, 105 + 52.5 + 255}, within(1e-9));
        Study geometric = Systems.with(
                Systems.with(study, ProjectionOption.TREND, "geometric"), ProjectionOption.TREND_CHANGE, "1%");
        assertThat(labour(geometric, "Participation rates")[1]).isCloseTo(360 * Math.pow(1.01, 10), within(1e-9));
        // The odds of 1/3 in 1990 are 1 in 2000, and so 3 in 2010.
        Study logistic = Systems.with(
                Systems.typed(BIRTHS + "participation_rate,2000,,10-19,0.5\nparticipation_rate,1990,,10-19,0.25\n"),
                ProjectionOption.TREND,
                "logistic");
        assertThat(labour(logistic, "Participation rates")[1]).isCloseTo(0.75 * 210, within(1e-9));
    }

    @Test
    void theTwoStateLabourForceIsTheActivePopulation() {
        Study study = Sample.INVENTED_LABOUR_FORCE.open();
        double[] force = labour(study, "Two-state model");
        assertThat(force[2])
                .isCloseTo(Vectors.sum(values(table(study), "population", "time=2035", "status=active")), within(1e-6));
        assertThat(labour(study, "Participation rates")[0]).isCloseTo(force[0], within(1e-6));
        assertThat(labour(study, "Cohn-Nelson-Neumann")[1]).isCloseTo(force[1], within(1e-6));
    }

    @Test
    void theLabourForceIsKnownByTheSameWordsAsInTheLifeTable() {
        Study study = Sample.INVENTED_LABOUR_FORCE.open();
        FigureTable.Builder renamed = study.figures().toBuilder();
        for (String column : List.of("status", "to_status")) {
            for (int row = 0; row < study.figures().size(); row++) {
                if (study.figures().text(column).get(row).equals("active")) {
                    renamed.set(row, column, "Labour force");
                }
            }
        }
        assertThat(labour(study.withFigures(renamed.build()), "Two-state model"))
                .containsExactly(labour(study, "Two-state model"), within(1e-6));
    }

    /** The first step's 61.5 births have a lognormal factor, with five years of a random walk behind it. */
    @Test
    void aFanHasThePercentilesOfItsRandomWalkAndFollowsItsSeed() {
        Study study = Systems.withSteps(
                Systems.with(
                        Systems.with(Systems.typed(BIRTHS), ProjectionOption.FERTILITY_SD, "5%"),
                        ProjectionOption.DRAWS,
                        "4000"),
                1);
        FigureTable fan =
                Systems.written(study, Focus.on(ProjectionSubject.FAN)).table();
        double upper = value(fan, "projection", "sex=Total", "time=2010", "measure=97.5%");
        assertThat(Math.log((upper - 1230) / 61.5) / (0.05 * Math.sqrt(5))).isCloseTo(1.96, within(0.15));
        assertThat(Systems.written(study, Focus.on(ProjectionSubject.FAN)).table())
                .isEqualTo(fan);
        assertThat(Systems.written(Systems.with(study, ProjectionOption.SEED, "2"), Focus.on(ProjectionSubject.FAN))
                        .table())
                .isNotEqualTo(fan);
        AtomicInteger begun = new AtomicInteger();
        assertThatThrownBy(() -> Focus.on(ProjectionSubject.FAN)
                        .ask(Systems.results(study), () -> begun.incrementAndGet() > 40)
                        .exhibit())
                .hasMessageContaining("cancelled after 40 of 4000");
    }

    @Test
    void aFanCarriesTheErrorsOfTypedRates() {
        Study study = Systems.typed(PEOPLE.replace("value", "value,cv") + "birth_rate,,,10-19,0.041,0.1");
        FigureTable fan = Systems.written(
                        Systems.withSteps(Systems.with(study, ProjectionOption.DRAWS, "500"), 1),
                        Focus.on(ProjectionSubject.FAN))
                .table();
        assertThat(value(fan, "projection", "sex=Total", "time=2010", "measure=90%")
                        - value(fan, "projection", "sex=Total", "time=2010", "measure=10%"))
                .isCloseTo(2 * 1.2816 * 6.15, withinPercentage(12));
    }

    @Test
    void anAccountsChildrenFollowTheStatedRule() {
        Study study = Systems.typed("""
                item,time,sex,region,value
                population,2000,Female,North,100
                population,2000,Male,North,100
                population,2000,Female,South,100
                population,2000,Male,South,100
                births,2000,Female,North,10
                births,2000,Male,North,10
                births,2000,Female,South,5
                births,2000,Male,South,5
                population,2001,Female,North,110
                population,2001,Male,North,110
                population,2001,Female,South,105
                population,2001,Male,South,105
                """);
        FigureTable table = table(Systems.with(
                Systems.with(study, ProjectionOption.SEX_RATIO, "1.5"), ProjectionOption.NEWBORN, "South"));
        assertThat(values(table, "births", "time=2001", "region=South"))
                .containsExactly(new double[] {13, 19.5}, within(1e-10));
        assertThat(values(table, "births", "region=North")).isEmpty();
    }

    /** Only the births and the closing stock are uncertain, so the closing stock's balanced error is 10 over root 2. */
    @Test
    void aFanCarriesTheAccountsErrors() {
        Study study = Systems.withSteps(Systems.with(Systems.typed("""
                item,time,value,sd
                population,2000,1000,0
                births,2000,100,10
                deaths,2000,50,0
                population,2001,1050,10
                """), ProjectionOption.DRAWS, "1000"), 1);
        FigureTable fan =
                Systems.written(study, Focus.on(ProjectionSubject.FAN)).table();
        assertThat(value(fan, "projection", "time=2001", "measure=90%")
                        - value(fan, "projection", "time=2001", "measure=10%"))
                .isCloseTo(2 * 1.2816 * 10 / Math.sqrt(2), withinPercentage(10));
    }

    @Test
    void aBackTestUsesTheEarliestIntervalAndTheStocksAfterIt() {
        Result test = Systems.written(Systems.typed("""
                item,time,value,sd
                population,2000,100,0
                births,2000,10,0
                population,2001,110,0
                births,2001,15,0
                population,2002,125,0
                """), Focus.on(ProjectionSubject.BACK_TEST));
        assertThat(values(test.table(), "projection"))
                .containsExactly(new double[] {125, 121, -4, -3.2}, within(1e-10));
        assertThatThrownBy(() -> Systems.written(Sample.REES_FEMALES.open(), Focus.on(ProjectionSubject.BACK_TEST)))
                .hasMessageContaining("Add a later population");
    }

    @Test
    void immigrationAloneIsEnoughToProject() {
        String people =
                "item,time,age,value\npopulation,2020,0-4,100\npopulation,2020,5-9,50\npopulation,2020,10+,50\n";
        // Twenty arrive in the five years, and half of them close the step in the next group.
        assertThat(Projections.of(Systems.results(Systems.typed(people + "annual_immigration,,5-9,4\n")))
                        .projection(Scenarios.FIXED, 1)
                        .counts(1))
                .containsExactly(new double[] {0, 110, 110}, within(1e-9));
        assertThatThrownBy(() ->
                        Projections.of(Systems.results(Systems.typed(people))).projection(Scenarios.FIXED, 1))
                .hasMessageContaining("nothing to project by");
    }
}
