package org.graunt.analysis.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graunt.markov.ResultRows.value;
import static org.graunt.markov.ResultRows.values;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.account.prepare.draft.Operation;
import org.graunt.account.prepare.draft.PreparationStep;
import org.graunt.analysis.catalogue.Catalogue;
import org.graunt.analysis.view.Focus;
import org.graunt.analysis.view.View;
import org.graunt.io.StudyFiles;
import org.graunt.numeric.Vectors;
import org.graunt.study.Result;
import org.graunt.study.Setting;
import org.graunt.study.Study;
import org.graunt.study.prepare.Preparing;
import org.graunt.table.AgeGroup;
import org.graunt.table.FigureTable;
import org.graunt.table.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A projection from rates follows their dates, and the study's recorded steps. */
class DatedRatesTest {
    /** Without ages, a year's survival is exp(-m). The later rows name the regions in another order. */
    private static final String DYING = """
            item,time,region,value
            population,2020,A,1000
            population,2020,B,1000
            death_rate,2019,A,0.5
            death_rate,2019,B,0.5
            death_rate,2020,A,0.01
            death_rate,2020,B,0.02
            death_rate,2022,B,0.04
            death_rate,2022,A,0.03
            """;

    private static Result projected(Study study, int steps) {
        return Systems.written(Systems.withSteps(study, steps), Focus.on(ProjectionSubject.POPULATION));
    }

    private static double last(Study study, int steps, String... labels) {
        double[] path = values(projected(study, steps).table(), "population", labels);
        return path[path.length - 1];
    }

    @Test
    void eachStepHasTheRatesOfItsOwnPeriod() {
        Study study = Systems.typed(DYING);
        assertThat(last(study, 4, "region=A")).isCloseTo(1000 * Math.exp(-2 * 0.01 - 2 * 0.03), within(1e-9));
        assertThat(last(study, 4, "region=B")).isCloseTo(1000 * Math.exp(-2 * 0.02 - 2 * 0.04), within(1e-9));
        assertThat(projected(study, 4).summary()).contains("those of each period from 2020 to 2022");
        assertThat(projected(study, 1).summary()).contains("of 2020 stay as they are");
    }

    @Test
    void aChosenTimeHoldsThroughout() {
        Study study = Systems.typed(DYING);
        assertThat(last(study.withSettings(study.settings().with(Setting.ANALYSED_INTERVAL, "2020")), 4, "region=A"))
                .isCloseTo(1000 * Math.exp(-4 * 0.01), within(1e-9));
    }

    @Test
    void aStepFromMidYearHasTheRatesOfTheYearInWhichItStarts() {
        assertThat(last(Systems.typed(DYING.replace("population,2020,", "population,2021-07-01,")), 2, "region=A"))
                .isCloseTo(1000 * Math.exp(-0.01 - 0.03), within(1e-9));
    }

    @Test
    void anAreaWithNoLaterRatesKeepsItsEarlierOnesAndSaysSo() {
        Study study = Systems.typed(DYING.replace("death_rate,2022,B,0.04\n", ""));
        assertThat(last(study, 4, "region=B")).isCloseTo(1000 * Math.exp(-4 * 0.02), within(1e-9));
        assertThat(projected(study, 4).problems())
                .extracting(Problem::message)
                .anyMatch(message -> message.startsWith("B: it has no death_rate figures for 2022, so those of 2020"));
    }

    @Test
    void migrationAndGrowthRowsFollowTheirDatesToo() {
        Study study = Systems.typed("""
                item,time,region,to_region,value
                population,2020,A,,100
                growth,2020,A,A,1.1
                growth,2021,A,A,0.5
                annual_immigration,2020,A,,10
                annual_immigration,2022,A,,0
                """);
        assertThat(values(projected(study, 3).table(), "population"))
                .containsExactly(new double[] {100, 120, 70, 35}, within(1e-9));
    }

    @Test
    void laterRatesForSomeStatesLeaveTheOthersTheirEarlierOnes() {
        Study study = Systems.typed("""
                item,time,region,value
                population,2020,A,1000
                population,2020,B,1000
                death_rate,,Total,0
                emigration_rate,2020,,0.01
                emigration_rate,2021,B,0.05
                """);
        assertThat(last(study, 2, "region=A")).isCloseTo(1000 * Math.exp(-0.02), within(1e-9));
        assertThat(last(study, 2, "region=B")).isCloseTo(1000 * Math.exp(-0.06), within(1e-9));
        assertThat(projected(study, 2).problems())
                .extracting(Problem::message)
                .anyMatch(message -> message.startsWith("A: other states have later emigration_rate"));
    }

    @Test
    void aRateForTheTotalAloneHoldsForEveryoneAndAnAreaWithNoBirthsIsNamed() {
        Study study = Systems.typed("""
                item,time,region,age,value
                population,2020,A,0-19,100
                population,2020,A,20+,100
                population,2020,B,0-19,100
                population,2020,B,20+,100
                death_rate,,,0-19,0
                death_rate,,,20+,0.02
                birth_rate,,A,20+,0.02
                emigration_rate,,Total,Total,0.01
                """);
        assertThat(value(projected(study, 1).table(), "emigration", "region=B", "age=20+"))
                .isCloseTo(-100 * Math.expm1(-0.2), within(1e-9));
        assertThat(projected(study, 1).problems())
                .extracting(Problem::message)
                .anyMatch(message -> message.startsWith("B: there are people here but no birth rates"));
    }

    @Test
    void aScenarioDatedBeforeTheStartGetsAWarning() {
        assertThat(projected(Systems.withScenarios(Systems.typed(DYING), "Slip|mortality||2005|2"), 1)
                        .problems())
                .extracting(Problem::message)
                .anyMatch(message -> message.contains("2005, is before the start in 2020"));
    }

    @Test
    void aScenarioChangesEachPeriodsOwnRates() {
        Study study = Systems.withSteps(Systems.withScenarios(Systems.typed(DYING), "Twice|mortality|A||2"), 4);
        assertThat(value(
                        Systems.written(
                                        study,
                                        Focus.on(ProjectionSubject.POPULATION).with(ProjectionOption.SCENARIO, "Twice"))
                                .table(),
                        "population",
                        "time=2024",
                        "region=A"))
                .isCloseTo(1000 * Math.exp(-4 * 0.01 - 4 * 0.03), within(1e-9));
    }

    @Test
    void aScenarioThatMakesLifeEndlessIsRefused() {
        Study study = Systems.withScenarios(
                Systems.random(1, 1, 18, 5, false), "Slip|mortality|||0.01", "Boom|fertility|||100");
        assertThatThrownBy(() -> Systems.written(
                        study, Focus.on(ProjectionSubject.POPULATION).with(ProjectionOption.SCENARIO, "Slip")))
                .hasMessageStartingWith("Slip, in the step from 2020")
                .hasMessageContaining("impossible");
        assertThatThrownBy(() -> Systems.written(
                        study, Focus.on(ProjectionSubject.POPULATION).with(ProjectionOption.SCENARIO, "Boom")))
                .hasMessageContaining("total fertility would be");
    }

    @Test
    void participationRatesHoldFromTheirDates() {
        Study study = Systems.typed("""
                item,time,age,value
                population,2020,0-19,100
                population,2020,20+,100
                death_rate,,0-19,0
                death_rate,,20+,0.02
                participation_rate,2020,20+,0.5
                participation_rate,2040,20+,0.8
                """);
        FigureTable force = Systems.written(Systems.withSteps(study, 1), Focus.on(ProjectionSubject.LABOUR_FORCE))
                .table();
        assertThat(values(force, "projection", "method=Participation rates", "age=Total"))
                .containsExactly(new double[] {50, 0.8 * last(study, 1, "age=20+")}, within(1e-9));
    }

    @Test
    void participationRatesKeptFromAnEarlierDateArePointedOut() {
        Study study = Systems.typed("""
                item,time,age,value
                population,2020,0-19,100
                population,2020,20+,100
                death_rate,,0-19,0
                death_rate,,20+,0.02
                participation_rate,2020,0-19,0.1
                participation_rate,2020,20+,0.5
                participation_rate,2040,20+,0.8
                """);
        assertThat(Systems.written(Systems.withSteps(study, 2), Focus.on(ProjectionSubject.LABOUR_FORCE))
                        .problems())
                .filteredOn(warning -> warning.message().contains("participation_rate"))
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains("0-19", "keep those of 2020"));
    }

    private static Study sample(String name) {
        return StudyFiles.open(Path.of("sample-workbooks", name + ".xlsx")).study();
    }

    /** The 351,230 births are those of the same study with the rows deleted by hand. */
    @Test
    void aRecordedStepReachesTheProjection() {
        Study study = Preparing.add(
                sample("invented-eight-regions"),
                PreparationStep.of(Operation.REMOVE, Map.of(PreparationStep.FIGURES, "birth_rate; region=Capital")));
        assertThat(Vectors.sum(values(projected(study, 1).table(), "births"))).isCloseTo(351_230, within(1.0));
    }

    @ParameterizedTest
    @CsvSource({
        "invented-eight-regions,project/fan,birth_rate; region=Capital",
        "invented-labour-force,project/labour-force,birth_rate"
    })
    void recordedStepsEqualPermanentOnesInFansAndTheLabourForce(String name, String key, String removed) {
        View view = Catalogue.request(key).view();
        Study given = Systems.withSteps(Systems.with(sample(name), ProjectionOption.DRAWS, "40"), 25);
        Study recorded =
                Preparing.add(given, PreparationStep.of(Operation.REMOVE, Map.of(PreparationStep.FIGURES, removed)));
        assertThat(Systems.written(recorded, Focus.on(view)).table())
                .isEqualTo(Systems.written(Preparing.permanent(recorded), Focus.on(view))
                        .table())
                .isNotEqualTo(Systems.written(given, Focus.on(view)).table());
    }

    /** World Population Prospects 2019, for a country without migration: sixteen periods of rates, and the result in 2100. */
    @Test
    void theUnitedNationsRatesGiveItsKazakhstan() {
        Function<String, Stream<String[]>> rows = name ->
                Systems.lines("un-wpp2019-closed/" + name + ".csv").stream().filter(row -> row[0].equals("Kazakhstan"));
        StringBuilder text = new StringBuilder("item,time,sex,age,value\n");
        rows.apply("input_population_2020")
                .forEach(row -> text.append(String.join(",", "population", "2020", row[1], row[2], row[4] + "\n")));
        rows.apply("input_death_rates").forEach(row -> {
            int age = Integer.parseInt(row[2]);
            AgeGroup group =
                    new AgeGroup(age, age == 100 ? Double.POSITIVE_INFINITY : age == 0 ? 1 : age - age % 5 + 5);
            text.append(String.join(",", "death_rate", row[3].substring(0, 4), row[1], group.label(), row[4] + "\n"));
        });
        Map<String, String[]> totals = rows.apply("input_totals").collect(Collectors.toMap(row -> row[1], row -> row));
        rows.apply("input_fertility_percent").forEach(row -> {
            double boys = Double.parseDouble(totals.get(row[2])[2]);
            double girls = Double.parseDouble(totals.get(row[2])[4]) * Double.parseDouble(row[3]) / 500 / (1 + boys);
            text.append(String.join(",", "birth_rate", row[2].substring(0, 4), "female", row[1], girls + "\n"));
            text.append(String.join(",", "birth_rate", row[2].substring(0, 4), "male", row[1], girls * boys + "\n"));
        });
        double published = rows.apply("expected_population")
                .filter(row -> row[3].equals("2100") && row[5].equals("med"))
                .mapToDouble(row -> Double.parseDouble(row[4]))
                .sum();
        assertThat(Vectors.sum(
                        values(projected(Systems.typed(text.toString()), 16).table(), "population", "time=2100")))
                .isCloseTo(published, withinPercentage(0.3));
    }
}
