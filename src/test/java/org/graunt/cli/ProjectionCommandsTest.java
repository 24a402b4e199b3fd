package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graunt.analysis.projection.Systems;
import org.graunt.io.Sample;
import org.graunt.io.StudyFiles;
import org.graunt.markov.ResultRows;
import org.graunt.study.Analysis;
import org.graunt.study.Study;
import org.graunt.table.FigureTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectionCommandsTest {
    private static final Path EIGHT = Path.of("sample-workbooks", "invented-eight-regions.xlsx");

    @Test
    void aSavedScenarioIsComparedWithFixedRates() {
        CommandRun run = CommandRun.of(
                "project", EIGHT, "--steps", 2, "--view", "comparison", "--scenario", "low fertility", "--by", "sex");
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("item,time,sex,measure,value", "projection,2035,Female,Births,-");
        assertThat(run.err()).contains("Low fertility has", "fewer than Fixed rates");
    }

    @Test
    void oneStepIsWrittenAsAnAccountThatBalances(@TempDir Path folder) {
        Path step = folder.resolve("step.csv");
        assertThat(CommandRun.of("project", EIGHT, "--steps", 3, "--at", 2035, "--scenario", "Principal", "-o", step)
                        .status())
                .isZero();
        FigureTable figures = StudyFiles.open(step).study().figures();
        assertThat(ResultRows.values(figures, "population")).hasSize(2 * 304);
        assertThat(ResultRows.values(Analysis.of(Study.of(figures)).balance().table(), "survivors", "time=2035"))
                .hasSize(304 * 8);
        assertThat(ResultRows.values(Analysis.of(Study.of(figures)).check().table(), "discrepancy"))
                .containsOnly(new double[] {0}, within(1e-8));
    }

    @Test
    void theStepsAreTheStudysUnlessTheyAreGiven(@TempDir Path folder) {
        Path study = folder.resolve("study.xlsx");
        StudyFiles.save(Systems.withSteps(Sample.REES_FEMALES.open(), 2), study);
        assertThat(CommandRun.of("project", study).out())
                .contains("population,1976")
                .doesNotContain("population,1981");
        assertThat(CommandRun.of("project", study, "--steps", 3).out()).contains("population,1981");
    }

    @Test
    void optionsReplaceThoseThatWereSaved() {
        CommandRun fan = CommandRun.of("project", EIGHT, "--steps", 1, "--view", "fan", "--draws", "40", "--seed", "3");
        assertThat(fan.err()).contains("95% of 40 draws");
        assertThat(CommandRun.of("project", EIGHT, "--steps", 1, "--abroad", "closed")
                        .out())
                .doesNotContain("immigration");
        assertThat(CommandRun.of("stable", EIGHT, "--view", "indices", "--standard", "Lakes")
                        .err())
                .contains("profile of Lakes");
    }

    @Test
    void wrongChoicesAreRefusedWithTheRightOnes() {
        assertThat(CommandRun.of("stable", EIGHT, "--view", "fan"))
                .extracting(CommandRun::status)
                .isEqualTo(2);
        assertThat(CommandRun.of("project", EIGHT, "--steps", 1, "--draws", "3").err())
                .contains("from 40 to 10000");
        CommandRun unknown = CommandRun.of("project", EIGHT, "--steps", 1, "--scenario", "High");
        assertThat(unknown.status()).isOne();
        assertThat(unknown.err()).contains("Choose from: Fixed rates; Principal; Low fertility; Northern growth");
    }

    @Test
    void theReportHasTheScenariosAndLiawsTables(@TempDir Path folder) throws IOException {
        Path report = folder.resolve("report.html");
        Path study = folder.resolve("study.xlsx");
        StudyFiles.save(
                Systems.withScenarios(Sample.INVENTED_LABOUR_FORCE.open(), "<b>Low</b>|total_fertility||2040|1.2"),
                study);
        assertThat(CommandRun.of("report", study, "-o", report).status()).isZero();
        assertThat(Files.readString(report))
                .contains(
                        "&lt;b&gt;Low&lt;/b&gt; against fixed rates",
                        "Two-state model",
                        "Major cyclical",
                        "Competitiveness")
                .doesNotContain("<b>Low");
    }
}
