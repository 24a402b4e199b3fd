package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graunt.markov.ResultRows.value;
import static org.graunt.markov.ResultRows.values;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.RealData;
import org.graunt.io.StudyFiles;
import org.graunt.numeric.Vectors;
import org.graunt.table.FigureTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands on villages, empty ages and impossible rates. */
class SmallPopulationsTest {
    private static final String RATES = """
            item,time,age,value
            population,2020,0-14,1000
            population,2020,15-29,1000
            population,2020,30-44,1000
            population,2020,45+,1000
            death_rate,2020,0-14,0.001
            death_rate,2020,15-29,0.001
            death_rate,2020,30-44,0.002
            death_rate,2020,45+,0.03
            birth_rate,2020,15-29,0.045
            birth_rate,2020,30-44,0.025
            """;

    @TempDir
    Path folder;

    private static Path fault(String name) {
        return Path.of("src", "test", "resources", "faults").resolve(name);
    }

    private Path written(String figures) throws IOException {
        return Files.writeString(folder.resolve("in.csv"), figures);
    }

    private CommandRun run(String command, String figures) throws IOException {
        return CommandRun.of(Stream.concat(Stream.of(command.split(" ")), Stream.of(written(figures)))
                .toArray());
    }

    private FigureTable table(CommandRun run) throws IOException {
        assertThat(run.status()).as(run.err()).isZero();
        return StudyFiles.open(Files.writeString(folder.resolve("out.csv"), run.out()))
                .study()
                .figures();
    }

    private static void assertSaidOnce(CommandRun run, String words) {
        assertThat(run.err().lines().filter(line -> line.contains("Small numbers")))
                .singleElement()
                .asString()
                .contains(words);
    }

    @Test
    void aDeathlessOpenAgeIsPooledWithTheAgeBelow() throws IOException {
        CommandRun run = CommandRun.of("stable", fault("immortal-open-age/in.csv"));
        assertSaidOnce(run, "pooled (60+)");
        FigureTable stable = table(run);
        assertThat(value(stable, "stable_share", "age=80+")).isBetween(0.01, 0.15);
        assertThat(20 * Math.log(2) / Math.log(value(stable, "damping_ratio"))).isLessThan(100);
    }

    /** The others have 50 deaths in 2,000 years. */
    @Test
    void anEmptyStateBorrowsInATableWithoutAges() throws IOException {
        CommandRun run = run("lifetable", """
                item,time,region,to_region,value
                deaths,2020,A,,20
                deaths,2020,B,,30
                exposure,2020,A,,1000
                exposure,2020,B,,1000
                exposure,2020,C,,0
                moves,2020,A,B,10
                moves,2020,B,A,10
                moves,2020,A,C,1
                """);
        assertSaidOnce(run, "(C)");
        assertThat(value(table(run), "probability", "region=C", "to_region=C"))
                .isCloseTo(Math.exp(-0.025), within(1e-12));
    }

    /** With the village merged into the town, which takes no borrowing at the ages of mothers, the rate is -0.46%. */
    @Test
    void aVillageDoesNotDecideTheLongRun() throws IOException {
        CommandRun run = CommandRun.of("stable", fault("stable-small-area/in.csv"));
        assertSaidOnce(run, "R2, Female; R2, Male");
        assertThat(value(table(run), "intrinsic_rate")).isCloseTo(-0.0046, within(0.0002));
    }

    @ParameterizedTest
    @CsvSource({"lifetable-small-area/in.csv,R2,4", "lifetable-passing/in.csv,R3,6", "lifetable-passing/births.csv,R3,6"
    })
    void aVillageStopsNoLifeTableAndNoProjection(String file, String village, int tables) throws IOException {
        CommandRun run = CommandRun.of("lifetable", fault(file));
        assertSaidOnce(run, village);
        assertThat(Arrays.stream(values(table(run), "expectancy", "age=0-4", "to_region=Total")))
                .hasSize(tables)
                .allMatch(years -> years > 70 && years < 88);

        CommandRun projected = CommandRun.of("project", fault(file), "--view", "indicators", "--label", village);
        assertSaidOnce(projected, village);
        FigureTable indicators = table(projected);
        assertThat(Arrays.stream(values(indicators, "projection", "measure=Life expectancy")))
                .isNotEmpty()
                .allMatch(years -> years > 70 && years < 88);
        assertThat(Arrays.stream(values(indicators, "projection", "measure=Total fertility")))
                .isNotEmpty()
                .allMatch(children -> children > 1.2 && children < 2.6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"counts", "account"})
    void aVillageHasIntervalsAroundItsBorrowedExpectancy(String source) throws IOException {
        FigureTable table = table(
                CommandRun.of("lifetable", fault("lifetable-small-area/in.csv"), "--intervals", source, "--draws", 40));
        String[] labels = {"age=0-4", "sex=Male", "region=R2", "to_region=Total"};
        double years = value(table, "expectancy", labels);
        assertThat(value(table, "expectancy_lower", labels)).isBetween(years - 8, years - 0.001);
        assertThat(value(table, "expectancy_upper", labels)).isBetween(years + 0.001, years + 8);
    }

    /** Those aged 0-4 are 2.5 years old, and a steady pace of ageing puts the result within about two years of the life table's. */
    @Test
    void anAccountWithAgeingAsMovesHasExpectancies() throws IOException {
        Path file = fault("markov-ageing/in.csv");
        double atBirth =
                value(table(CommandRun.of("lifetable", file)), "expectancy", "sex=Female", "age=0-4", "to_state=Total");
        assertThat(value(table(CommandRun.of("markov", file)), "expectancy", "sex=Female", "age=0-4", "to_age=Total"))
                .isCloseTo(atBirth, within(2.5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            project   | 0.045       | 45          | The birth rates seem to be per 1,000
            stable    | 0.045       | 45          | total fertility would be 675 children
            project   | 0.045       | 4.5         | may be percentages
            lifetable | 45+,0.03    | 45+,0.00003 | would live to 33380 on average, which is impossible
            project   | 45+,0.03    | 45+,0.00003 | Age 45+: only 0.03 in 1,000 die in a year
            lifetable | 0-14,0.001  | 0-14,1      | The death rates seem to be per 1,000
            lifetable | death_rate,2020,45 | deth_rate,2020,45 | is not an item
            """)
    void impossibleRatesAreRefusedWithTheirCause(String command, String right, String wrong, String message)
            throws IOException {
        CommandRun run = CommandRun.of(command, written(RATES.replace(right, wrong)));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"net_migration", "net_immigration", "immigration", "emigration"})
    void migrationThatIsNotProjectedIsPointedOut(String item) throws IOException {
        assertThat(CommandRun.of("project", written(RATES)).err()).doesNotContain("left out");
        assertThat(CommandRun.of("project", written(RATES + item + ",2020,15-29,300"))
                        .err())
                .contains("its " + item + " figures are left out of the projection");
    }

    /** The probabilities are 1 - 94,000 / 100,000 and 1 - 55,000 / 94,000. */
    @ParameterizedTest
    @CsvSource({"0-49,50-79", "0,50"})
    void aColumnOfSurvivorsMakesATable(String first, String second) throws IOException {
        FigureTable table = table(CommandRun.of(
                "lifetable",
                written("item,age,value\ncohort_survivors," + first + ",100000\ncohort_survivors," + second
                        + ",94000\ncohort_survivors,80+,55000\nlast_expectancy,80+,8")));
        assertThat(values(table, "probability", "to_state=dead"))
                .containsExactly(new double[] {0.06, 0.41489, 1}, within(5e-6));
        assertThat(value(table, "expectancy", "age=80+", "to_state=Total")).isCloseTo(8, within(1e-12));
    }

    @Test
    void aTypedStateWithNoWayOutIsNamedAndTheRestHaveTheirTables() throws IOException {
        Path file = written("""
                item,age,status,to_status,value
                death_rate,0-49,well,,0
                death_rate,50+,well,,0.04
                death_rate,0-49,ill,,0.01
                death_rate,50+,ill,,0.1
                death_rate,0-49,lost,,0
                death_rate,50+,lost,,0
                move_rate,0-49,ill,lost,0.01
                """);
        CommandRun run = CommandRun.of("lifetable", file);
        assertThat(run.err()).contains("lost: there is no way out").contains("lead here (ill)");
        assertThat(values(table(run), "expectancy", "age=0-49", "to_status=Total"))
                .containsExactly(new double[] {50 + 1 / 0.04}, within(1e-9));
    }

    @Test
    void rowsOfZeroMayBeLeftOutOfAVillagesCounts() throws IOException {
        String counts = """
                item,age,region,value
                population,0-59,City,60000
                population,60-84,City,20000
                population,85+,City,2000
                deaths,0-59,City,120
                deaths,60-84,City,600
                deaths,85+,City,400
                population,0-59,Isle,40
                population,60-84,Isle,12
                deaths,60-84,Isle,1
                population,0-59,Rock,9
                """;
        CommandRun run = run("lifetable", counts);
        assertThat(run.err()).contains("Rock: these people have a population, but no row of deaths");
        assertThat(table(run))
                .isEqualTo(table(
                        run("lifetable", counts + "population,85+,Isle,0\ndeaths,0-59,Isle,0\ndeaths,85+,Isle,0")));
    }

    /** The cohorts' deaths are those of a stationary population with the force of mortality 0.00003 exp(0.1 x). */
    @Test
    void deathsByCohortGiveTheRatesOfTheLastTwoAges() throws IOException {
        DoubleUnaryOperator alive = age -> 1e6 * Math.exp(-0.0003 * Math.expm1(0.1 * age));
        DoubleBinaryOperator lived = (from, to) -> IntStream.range(0, 2000)
                .mapToDouble(i -> alive.applyAsDouble(from + (i + 0.5) * (to - from) / 2000) * (to - from) / 2000)
                .sum();
        StringBuilder text = new StringBuilder("item,time,age,age_basis,value,sd\n");
        for (int age = 65; age <= 85; age += 5) {
            String label = age < 85 ? age + "-" + (age + 4) : "85+";
            double people = lived.applyAsDouble(age, age < 85 ? age + 5 : 125);
            text.append("population,2000," + label + ",," + people + ",1\npopulation,2005," + label + ",," + people
                    + ",1\n");
            if (age > 65) {
                text.append("deaths,2000," + label + ",end,"
                        + (lived.applyAsDouble(age - 5, age < 85 ? age : 125) - people) + ",1\n");
            }
        }
        FigureTable table = table(run("lifetable", text.toString()));
        assertThat(value(table, "death_rate", "age=80-84"))
                .isCloseTo(
                        (alive.applyAsDouble(80) - alive.applyAsDouble(85)) / lived.applyAsDouble(80, 85),
                        withinPercentage(5));
        assertThat(value(table, "death_rate", "age=85+"))
                .isCloseTo(alive.applyAsDouble(85) / lived.applyAsDouble(85, 125), withinPercentage(5));
    }

    @Test
    void typedRatesThatEndInZerosBorrowAtThoseAgesAlone() throws IOException {
        CommandRun run = CommandRun.of("lifetable", written("""
                item,age,region,value
                death_rate,0-59,City,0.002
                death_rate,60-84,City,0.03
                death_rate,85+,City,0.2
                death_rate,0-59,Isle,0
                death_rate,60-84,Isle,0.04
                death_rate,85+,Isle,0
                """));
        assertSaidOnce(run, "Isle, age 85+");
        assertThat(values(table(run), "death_rate", "region=Isle"))
                .containsExactly(new double[] {0, 0.04, 0.2}, within(1e-15));
    }

    @ParameterizedTest
    @ValueSource(strings = {"markov", "lifetable", "rates", "project", "stable", "pathways forward"})
    void anAccountThatFitsVeryBadlyWarnsEveryAnalysis(String command) throws IOException {
        String sound = Files.readString(fault("immortal-open-age/in.csv")).replace(",0\n", ",5\n");
        assertThat(run(command, sound).err()).doesNotContain("fits very badly");
        String wrong = sound.replace("population,2020,40-59,,,980,5", "population,2020,40-59,,,1980,0")
                + "immigration,2000,40-59,,end,10,50\n";
        assertThat(run(command, wrong).err())
                .containsOnlyOnce("The account fits very badly")
                .contains("Balancing took immigration from 10 to ");
    }

    /** Tables that simply close at 95+ and 92+ give 72.6 years for women and 70.0 for men in 2020. */
    @Test
    void greenlandHasFewOldPeopleAndABelievableFuture() throws IOException {
        Path study = folder.resolve("greenland");
        for (String item : List.of("population", "births", "deaths", "immigration", "emigration")) {
            assertThat(CommandRun.of("import", RealData.file("greenland-national/" + item + ".csv"), "--into", study)
                            .status())
                    .isZero();
        }
        CommandRun.of(
                "prepare",
                study,
                "--step",
                "shift",
                "--with",
                "figures=population",
                "--with",
                "years=1",
                "--save",
                study);

        assertThat(values(table(CommandRun.of("lifetable", study)), "expectancy", "age=0", "to_state=Total"))
                .containsExactly(new double[] {72.6, 70.0}, within(0.3));
        assertThat(Arrays.stream(values(
                        table(CommandRun.of("project", study, "--abroad", "open", "--view", "indicators")),
                        "projection",
                        "measure=Life expectancy")))
                .isNotEmpty()
                .allMatch(years -> years > 70 && years < 73);
        assertThat(Vectors.sum(values(
                        table(CommandRun.of("project", study, "--abroad", "open", "--steps", 50)),
                        "population",
                        "time=2071",
                        "age=100+")))
                .isLessThan(12);
        assertThat(Math.log(2) / Math.log(value(table(CommandRun.of("stable", study)), "damping_ratio")))
                .isBetween(10.0, 60.0);
        assertThat(Math.abs(value(
                        table(CommandRun.of(
                                "project", study, "--abroad", "open", "--view", "back-test", "--by", "sex")),
                        "projection",
                        "time=2021",
                        "sex=Total",
                        "measure=Error, %")))
                .isLessThan(5);
    }
}
