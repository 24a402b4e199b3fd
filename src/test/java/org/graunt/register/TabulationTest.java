package org.graunt.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.cli.CommandRun;
import org.graunt.io.Sample;
import org.graunt.io.StudyFiles;
import org.graunt.table.FigureTable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TabulationTest {
    private Runs runs;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        runs = new Runs(folder);
    }

    private CommandRun run(String command, String register, Object... options) {
        return CommandRun.of(
                Stream.concat(Stream.of(command, runs.file("r.csv", register), "--weight=w"), Stream.of(options))
                        .toArray());
    }

    @Test
    void stocksHaveARowForEveryCell() {
        CommandRun run = run(
                "tabulate",
                "nuts,years,w\n01,4,1.5\n01,0,1\n,12,2\n01,-1,4\n01,999,1\n",
                "--by=region=nuts",
                "--by=age=years",
                "--ages=0-4,...,10+",
                "--time=2024");
        assertThat(Runs.values(run))
                .containsExactly(
                        entry("population,2024,01,0-4", 2.5),
                        entry("population,2024,01,5-9", 0.0),
                        entry("population,2024,01,10+", 0.0),
                        entry("population,2024,(blank),0-4", 0.0),
                        entry("population,2024,(blank),5-9", 0.0),
                        entry("population,2024,(blank),10+", 2.0));
        assertThat(run.err())
                .contains("2 records of weight 5 are in no cell: age \"-1\" (1 record); age \"999\" (1 record).");
    }

    @Test
    void agesComeFromYearsOrDatesOfBirth() {
        String years = "b,w\n2023,1\n2021,2\n2024,4\n";
        assertThat(Runs.values(run("tabulate", years, "--birth=b", "--time=2024"))
                        .values())
                .containsExactly(1.0, 0.0, 2.0);
        assertThat(Runs.values(run("tabulate", years, "--birth=b", "--time=2024-12-31"))
                        .values())
                .containsExactly(4.0, 1.0, 0.0, 2.0);
        assertThat(run("tabulate", years, "--birth=b", "--time=2024-06-30").err())
                .contains("only at the turn of a year");
        String dates = "b,w\n3/4/2023,1\n4 Mar 2023,2\n31.12.2022,4\n20220101,8\n36954,16\n";
        CommandRun inAnyForm = run("tabulate", dates, "--birth=b", "--time=2024");
        assertThat(Runs.values(inAnyForm).values()).containsExactly(3.0, 12.0);
        assertThat(inAnyForm.err())
                .contains("weight 16 is in no cell: no year of birth")
                .doesNotContain("36954");
        assertThat(run("tabulate", dates, "--birth=b", "--time=2024-03-31").status())
                .isEqualTo(1);
        assertThat(Runs.values(run("tabulate", "b,w\n2023-06-30,1\n2023-07-01,2\n", "--birth=b", "--time=2024-06-30")))
                .containsExactly(entry("population,2024-06-30,0", 2.0), entry("population,2024-06-30,1", 1.0));
    }

    @Test
    void stocksJoinAnAccountWithoutReplacingWhatWasTyped() {
        Path account = runs.file("a.csv", """
                item,time,age,value,source
                population,2024,0-9,5,census
                population,2024,10-19,,
                population,2024,20+,9,register
                """);
        String register = "age,w\n3,1\n15,2\n";
        run("tabulate", register, "--into", account, "-o", runs.output());
        assertThat(runs.written().lines().skip(1))
                .containsExactly(
                        "population,2024,0-9,5,census",
                        "population,2024,10-19,2,register",
                        "population,2024,20+,0,register",
                        "population,2024,0-9,1,register");
        Path study = runs.folder().resolve("study.xlsx");
        run("tabulate", register, "--into", account, "-o", study);
        assertThat(StudyFiles.open(study).study().figures())
                .isEqualTo(StudyFiles.open(runs.output()).study().figures());
        assertThat(CommandRun.of("tabulate", runs.file("r.csv", "age,w\n3,7\n"), "--into", study)
                        .status())
                .isZero();
        FigureTable again = StudyFiles.open(study).study().figures();
        assertThat(IntStream.range(0, again.size()).mapToDouble(again.number("value")::get))
                .containsExactly(5.0, 0.0, 0.0, 7.0);
        assertThat(run("tabulate", "sex,w\nf,1\n", "--by=sex", "--into", account)
                        .err())
                .contains("not classified by sex");
    }

    @Test
    void aHouseholdCountsOnceInEachDomainWhereItHasAMember() {
        CommandRun run = run(
                "estimate",
                "h,source,pay,w\n1,f,10,2\n2,f,1,3\n1,m,20,2\n1,f,5,2\n",
                "--by=source",
                "--household=h",
                "--sum=pay");
        assertThat(run.out()).startsWith("item,by_source,value");
        assertThat(Runs.values(run))
                .containsExactly(
                        entry("population,f", 7.0),
                        entry("population,m", 2.0),
                        entry("households,f", 5.0),
                        entry("households,m", 2.0),
                        entry("sum of pay,f", 33.0),
                        entry("sum of pay,m", 40.0));
        assertThat(run.err()).contains("They live in 5 households.", "the cells add up to more");
    }

    @Test
    void whatWouldGiveAWrongSumIsRefused() {
        assertThat(run("tabulate", "r,w\nA,1\nB,\n", "--by=r").err())
                .startsWith("Error")
                .contains("record 2");
        assertThat(run("tabulate", "r,w\nA,1\nTotal,1\n", "--by=r").err())
                .startsWith("Error")
                .contains("stands for a sum");
        assertThat(run("tabulate", "age,w\n1,1\n", "--ages=0-4,3-9").err())
                .contains("3-9 does not start where 0-4 ends");
    }

    @Test
    void theSampleIsWhatItsGeneratorMakesAndItsStocksAreItsSums() {
        assertThat(Runs.text(InventedRegister.FILE)).isEqualTo(InventedRegister.text());
        Path output = runs.output();
        CommandRun.of(
                "tabulate", InventedRegister.FILE, "--into", "sample-workbooks/invented-register.xlsx", "-o", output);
        FigureTable again = StudyFiles.open(output).study().figures();
        FigureTable sample = Sample.INVENTED_REGISTER.open().figures();
        assertThat(again.size()).isEqualTo(sample.size());
        IntStream.range(0, sample.size())
                .forEach(row -> assertThat(again.number("value").get(row))
                        .isCloseTo(sample.number("value").get(row), within(1e-9)));
    }
}
