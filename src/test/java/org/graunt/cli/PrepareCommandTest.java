package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.graunt.Tables;
import org.graunt.io.StudyFiles;
import org.graunt.table.FigureTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrepareCommandTest {
    private static final String FIGURES = """
            item,time,age,value,sd
            population,2020,0,100,0
            population,2020,1+,300,0
            population,2021,0,104,1
            population,2021,1+,360,1
            births,2020,,110,0
            deaths,2020,0,10,1
            deaths,2020,1+,40,1
            """;

    @TempDir
    Path folder;

    @Test
    void aStepIsPreviewedRecordedListedAndDropped() throws IOException {
        Path input = Files.writeString(folder.resolve("in.csv"), FIGURES);
        Path study = folder.resolve("study.xlsx");
        assertThat(CommandRun.of("balance", input).err()).contains("does not state its age basis");
        CommandRun preview =
                CommandRun.of("prepare", input, "--age-basis", "event", "--step", "cohorts", "--with", "share=80%");
        assertThat(preview.out()).contains("deaths,2020,0,end,8,", "deaths,2020,1+,end,42,");
        assertThat(CommandRun.of("prepare", input, "--age-basis", "event", "--step", "cohorts", "--save", study)
                        .status())
                .isZero();
        assertThat(StudyFiles.open(study).study().figures().number("value").get(5))
                .isEqualTo(10);
        assertThat(CommandRun.of("balance", study).out()).contains("deaths,2020,0,end,8.5,");
        assertThat(CommandRun.of("prepare", study).err()).contains("1. Age by year of birth");
        assertThat(CommandRun.of("prepare", study, "--drop", 1).out()).contains("deaths,2020,0,10,");
        assertThat(CommandRun.of("roll", study, "--round", 1, "--alone").out())
                .contains("population,2022,1+")
                .doesNotContain("2020");
    }

    @Test
    void wrongCallsAndFailingStepsChangeNothing() throws IOException {
        Path input = Files.writeString(folder.resolve("in.csv"), FIGURES);
        assertThat(CommandRun.of("prepare", input, "--step", "polish").status()).isEqualTo(2);
        assertThat(CommandRun.of("prepare", input, "--step", "ages", "--with", "width=5")
                        .err())
                .contains("It has figures, to, method");
        assertThat(CommandRun.of("prepare", input, "--step", "shift", "--with", "years=1", "--save", input)
                        .status())
                .isEqualTo(2);
        assertThat(CommandRun.of("prepare", input, "--step", "ages", "--with", "to=0; 5", "--save", folder.resolve("s"))
                        .status())
                .isEqualTo(1);
        assertThat(folder.resolve("s")).doesNotExist();
        assertThat(input).hasContent(FIGURES);
        assertThat(CommandRun.of("prepare", "--help").out()).contains("add-label (classification, to, labels)");
    }

    /** Half of a year's 1 death is no whole number, and the table alone would then take the 0 beside it as exact. */
    @Test
    void aTableOfWorkedOutFiguresKeepsTheErrorOfItsZeros(@TempDir Path scratch) throws IOException {
        Path input = Files.writeString(scratch.resolve("in.csv"), """
                item,time,end,region,value
                deaths,2021-01-01,2022-01-01,A,0
                deaths,2021-01-01,2022-01-01,B,1001
                """);
        FigureTable written = Tables.of(
                CommandRun.of("prepare", input, "--step", "dates", "--with", "to=2021-01-01;2021-07-01;2022-01-01")
                        .out());
        assertThat(IntStream.range(0, written.size())
                        .filter(row -> written.text("region").get(row).equals("A"))
                        .mapToDouble(written.number("sd")::get)
                        .toArray())
                .containsExactly(1 / Math.sqrt(12), 1 / Math.sqrt(12));
    }

    @Test
    void aStepThatRepeatsTheLastGetsAWarning(@TempDir Path scratch) throws IOException {
        Path study = Files.createDirectory(scratch.resolve("study"));
        Files.writeString(study.resolve("figures.csv"), "item,time,value\npopulation,2020,5");
        Object[] call = {"prepare", study, "--step", "shift", "--with", "years=1", "--save", study};
        assertThat(CommandRun.of(call).err()).doesNotContain("twice");
        assertThat(CommandRun.of(call).err()).contains("now done twice", "--drop 2");
    }
}
