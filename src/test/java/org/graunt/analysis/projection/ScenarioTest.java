package org.graunt.analysis.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graunt.markov.ResultRows.value;
import static org.graunt.markov.ResultRows.values;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.graunt.analysis.Results;
import org.graunt.analysis.lifetable.LifeTables;
import org.graunt.analysis.view.Focus;
import org.graunt.io.Sample;
import org.graunt.numeric.Vectors;
import org.graunt.projection.scenario.Scenarios;
import org.graunt.study.Analysis;
import org.graunt.study.Result;
import org.graunt.study.Study;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scenarios against figures worked by hand, against the life table, and against the projection's own account. */
class ScenarioTest {
    private static final Study EIGHT = Systems.withSteps(Sample.INVENTED_REGIONS.open(), 4);

    private static final String ACCOUNT = """
            item,time,region,to_region,value,sd
            population,2000,North,,1000,0
            population,2000,South,,500,0
            births,2000,North,,90,0
            births,2000,South,,50,0
            deaths,2000,North,,180,0
            emigration,2000,North,,100,0
            immigration,2000,South,,40,0
            moves,2000,North,South,360,0
            population,2001,North,,450,0
            population,2001,South,,950,0
            """;

    private static FigureTable table(Study study, String... rows) {
        return Systems.written(
                        Systems.withScenarios(study, rows),
                        Focus.on(ProjectionSubject.POPULATION).with(ProjectionOption.SCENARIO, "A"))
                .table();
    }

    private static Study open() {
        return Systems.withSteps(Systems.with(Systems.typed(ACCOUNT), ProjectionOption.ABROAD, "open"), 3);
    }

    @Test
    void anOpenStepFromTheOpeningPopulationIsTheAccountItself() {
        FigureTable table = Systems.written(
                        Systems.with(open(), ProjectionOption.START, "2000"), Focus.on(ProjectionSubject.POPULATION))
                .table();
        assertThat(values(table, "population", "time=2001")).containsExactly(new double[] {450, 950}, within(1e-10));
        assertThat(value(table, "emigration", "time=2000")).isCloseTo(100, within(1e-10));
        Results rees = Systems.results(Systems.with(
                Systems.with(Sample.REES_FEMALES.open(), ProjectionOption.ABROAD, "open"),
                ProjectionOption.START,
                "1961"));
        assertThat(Projections.of(rees).projection(Scenarios.FIXED, 1).counts(1))
                .containsExactly(
                        Projections.of(Systems.results(Sample.REES_FEMALES.open()))
                                .projection(Scenarios.FIXED, 1)
                                .counts(0),
                        within(1e-5));
    }

    @Test
    void factorsMultiplyHazards() {
        FigureTable table = table(
                open(),
                "A|mortality|North||2",
                "A|moves|||2",
                "A|fertility|||3",
                "A|emigration|||2",
                "A|immigration|||0.5");
        double remaining = 450 * 0.9 * 0.9;
        assertThat(value(table, "deaths", "time=2001", "region=North"))
                .isCloseTo(remaining * (1 - 0.64), within(1e-10));
        assertThat(value(table, "moves", "time=2001")).isCloseTo(remaining * 0.64 * 0.75, within(1e-10));
        assertThat(value(table, "births", "time=2001", "region=North")).isCloseTo(remaining * 0.3, within(1e-10));
        assertThat(value(table, "immigration", "time=2001")).isCloseTo(20, within(1e-10));
    }

    @Test
    void valuesRunFromThePresentLevelAndAreReadAtTheMiddleOfAStep() {
        assertThat(values(table(open(), "A|immigrants||2003|80"), "immigration"))
                .containsExactly(new double[] {50, 70, 80}, within(1e-10));
    }

    @Test
    void aFactorOnOneRouteLeavesTheOthersAlone() {
        FigureTable fixed =
                Systems.written(EIGHT, Focus.on(ProjectionSubject.FLOWS)).table();
        FigureTable shut = Systems.written(
                        Systems.withScenarios(EIGHT, "A|moves|Capital; to Harbour||0"),
                        Focus.on(ProjectionSubject.FLOWS).with(ProjectionOption.SCENARIO, "A"))
                .table();
        assertThat(value(shut, "projection", "region=Capital", "to_region=Harbour"))
                .isZero();
        assertThat(value(shut, "projection", "region=Capital", "to_region=Lakes"))
                .isCloseTo(value(fixed, "projection", "region=Capital", "to_region=Lakes"), withinPercentage(4));
    }

    @ParameterizedTest
    @ValueSource(doubles = {30_000, -90_000})
    void netMigrationAndARegionalTargetBothHold(double net) {
        FigureTable table = table(EIGHT, "A|net_migration|||" + net, "A|net_migration|Lakes||-700");
        for (String time : List.of("time=2025", "time=2040")) {
            assertThat(Vectors.sum(values(table, "immigration", time)) - Vectors.sum(values(table, "emigration", time)))
                    .isCloseTo(5 * net, within(1e-6));
            assertThat(Vectors.sum(values(table, "immigration", time, "region=Lakes"))
                            - Vectors.sum(values(table, "emigration", time, "region=Lakes")))
                    .isCloseTo(-3_500, within(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {9e6, 5e6})
    void aNationalTotalIsMetAndThenLetGo(double total) {
        FigureTable table = table(EIGHT, "A|population||2035|" + total);
        double start = Vectors.sum(values(table, "population", "time=2025"));
        assertThat(Vectors.sum(values(table, "population", "time=2030"))).isCloseTo((start + total) / 2, within(1e-5));
        assertThat(Vectors.sum(values(table, "population", "time=2035"))).isCloseTo(total, within(1e-5));
        assertThat(values(table, "immigration", "time=2035"))
                .containsExactly(values(
                        Systems.written(EIGHT, Focus.on(ProjectionSubject.POPULATION))
                                .table(),
                        "immigration",
                        "time=2035"));
    }

    @Test
    void fertilityAndANationalTotalHoldTogetherInAnAccount() {
        FigureTable table = table(open(), "A|population||2002|1500", "A|birth_rate|||0.2");
        double births = Vectors.sum(values(table, "births", "time=2001"));
        assertThat(Vectors.sum(values(table, "population", "time=2002"))).isCloseTo(1500, within(1e-7));
        assertThat(births / ((1400 + 1500 - births) / 2)).isCloseTo(0.2, within(1e-10));
    }

    /** With one state, the projection's life expectancy is the life table's, and its total fertility the rates' sum. */
    @Test
    void targetsMeanWhatTheLifeTableAndTheRatesMean() {
        Study study = Systems.withSteps(Systems.random(1, 1, 101, 1, false), 2);
        double fertility = Vectors.sum(values(study.figures(), "birth_rate"));
        double expectancy = LifeTables.of(Systems.results(study))
                .table(0)
                .table()
                .expectancies(0)
                .get(0, 0);
        FigureTable fixed =
                Systems.written(study, Focus.on(ProjectionSubject.POPULATION)).table();
        assertThat(values(
                        table(study, "A|total_fertility|||" + fertility, "A|life_expectancy|||" + expectancy),
                        "population"))
                .containsExactly(values(fixed, "population"), within(1e-6));
        assertThat(value(table(study, "A|total_fertility|||" + 2 * fertility), "births", "time=2020"))
                .isCloseTo(2 * value(fixed, "births", "time=2020"), within(1e-8));
        // The life expectancy of the stationary population that the step's own account implies.
        FigureTable longer = table(study, "A|life_expectancy|||90");
        double[] people = values(longer, "population", "time=2020");
        double[] survivors = values(longer, "survivors", "time=2020");
        double lived = value(longer, "births", "time=2020")
                / value(
                        Systems.written(
                                        Systems.withScenarios(study, "A|life_expectancy|||90"),
                                        Focus.on(ProjectionSubject.CHANGE).with(ProjectionOption.SCENARIO, "A"))
                                .table(),
                        "projection",
                        "time=2020",
                        "measure=Births");
        double sum = 0;
        for (int x = 0; x < 100; x++) {
            sum += lived;
            lived *= survivors[x] / people[x];
        }
        assertThat(sum + lived / (1 - survivors[100] / people[100])).isCloseTo(90, within(1e-8));
    }

    @Test
    void theDifferenceIsTheSumOfItsComponents() {
        FigureTable table = Systems.written(
                        EIGHT,
                        Focus.on(ProjectionSubject.COMPARISON)
                                .with(ProjectionOption.SCENARIO, "Northern growth")
                                .with(ProjectionOption.AGAINST, "Low fertility"))
                .table();
        ToDoubleFunction<String> at =
                measure -> value(table, "projection", "time=2045", "region=Far North", "measure=" + measure);
        assertThat(at.applyAsDouble("Difference"))
                .isGreaterThan(1_000)
                .isCloseTo(at.applyAsDouble("Northern growth") - at.applyAsDouble("Low fertility"), within(1e-8))
                .isCloseTo(
                        Stream.of("Births", "Deaths", "Net moves", "Immigration", "Emigration")
                                .mapToDouble(at)
                                .sum(),
                        within(1e-7));
    }

    @Test
    void everyStepIsAnAccountThatBalancesAndNobodyIsNegative() {
        String[] harsh = {"A|moves|||40", "A|net_migration|||-30"};
        for (Study study : List.of(
                EIGHT,
                open(),
                Sample.REES_FEMALES.open(),
                Sample.REES_REGIONS_GROWTH.open(),
                Sample.INVENTED_LABOUR_FORCE.open())) {
            boolean moves = !study.figures().classifications().equals(List.of("age"));
            FigureTable table =
                    table(Systems.withSteps(study, 2), moves ? harsh : new String[] {"A|mortality|||30", harsh[1]});
            Result check = Analysis.of(Study.of(table)).check();
            assertThat(check.problems()).noneMatch(Problem::isError);
            assertThat(values(check.table(), "discrepancy")).isNotEmpty().containsOnly(new double[] {0}, within(1e-7));
            assertThat(Arrays.stream(values(table, "population"))).allMatch(people -> people >= 0);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            A|fertilty|||1                    # is not a quantity
            A|fertility|Nowhere||1            # there is no label "Nowhere"
            A|fertility|22-30||1              # as in 25-29 or 20-34
            A|fertility|Male||2               # no fertility to multiply
            A|fertility||soon|1               # is not a time
            A|fertility|||-1                  # not a number of 0 or more
            A|fertility|||                    # not a number of 0 or more
            A|mortality|to Lakes||1           # only the factor on moves
            A|life_expectancy|65-69||20       # sums up all the ages
            A|life_expectancy|||0             # cannot be reached
            A|population|Lakes|2040|1         # the national total
            A|population||2020|1              # already known
            A|net_migration|||-9000000        # cannot be reached
            |fertility|||1                    # no scenario of its own
            A|moves||2030|2                   # same people and time
            """)
    void aFaultyRowIsNamed(String row, String words) {
        assertThatThrownBy(() -> table(EIGHT, "A|moves|||1.1", row.strip()))
                .isInstanceOf(DataException.class)
                .hasMessageContaining("Scenarios, row 3")
                .hasMessageContaining(words);
    }

    @Test
    void aFaultyScenarioStopsNoOther() {
        Result result = Systems.written(
                Systems.withScenarios(EIGHT, "A|fertility|||2", "B|nonsense|||1"),
                Focus.on(ProjectionSubject.SCENARIOS));
        assertThat(values(result.table(), "projection", "scenario=A")).hasSize(5);
        assertThat(result.problems()).anyMatch(problem -> problem.message().startsWith("B: it is left out"));
    }

    @Test
    void aFactorOnMigrationThatIsShutOutIsRefused() {
        assertThatThrownBy(() -> table(Systems.typed(ACCOUNT), "A|immigration|||2"))
                .hasMessageContaining("closed to migration abroad");
    }
}
