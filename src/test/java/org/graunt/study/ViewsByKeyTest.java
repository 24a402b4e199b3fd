package org.graunt.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.markov.ResultRows.value;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.graunt.Tables;
import org.graunt.analysis.lifetable.LifeTableOption;
import org.graunt.analysis.option.StudyOption;
import org.graunt.analysis.pathways.PathwayOption;
import org.graunt.cli.CommandRun;
import org.graunt.io.ReportFiles;
import org.graunt.io.Sample;
import org.graunt.numeric.Cancellation;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.NotApplicableException;
import org.graunt.table.Problem;
import org.graunt.table.TextTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The API's way to any view, and the options that all views share. The figures are invented. */
class ViewsByKeyTest {
    private static final String RATES = """
            item,age,value
            death_rate,0-9,0.02
            death_rate,10+,0.1
            """;
    private static final String COEFFICIENTS = """
            item,state,value
            coefficient,a,0.5
            coefficient,b,0.75
            """;

    /** With a rate m over h years, survival is exp(-hm) by default, and (1 - hm/2) / (1 + hm/2) by the linear method. */
    @Test
    void optionsHoldForOneCall() {
        Analysis analysis = Analysis.of(Study.of(Tables.of(RATES)));
        assertThat(value(
                        analysis.view("lifetable", Map.of("method", "linear", "radix", "1"))
                                .table(),
                        "cohort_survivors",
                        "age=10+",
                        "to_state=alive"))
                .isCloseTo(0.9 / 1.1, within(1e-12));
        assertThat(value(
                        analysis.view("lifetable/life-table", Map.of()).table(),
                        "cohort_survivors",
                        "age=10+",
                        "to_state=alive"))
                .isCloseTo(1e5 * Math.exp(-0.2), within(1e-7));
    }

    /** Someone who stays with probability 1/2 begins 2 intervals, and lives half of the last. */
    @ParameterizedTest
    @ValueSource(strings = {"last-interval", "last_interval", "Last_Interval"})
    void aKeyIsReadInEitherSpelling(String key, @TempDir Path folder) throws IOException {
        Study study = Study.of(Tables.of(COEFFICIENTS));
        Study saved = study.withAnnex(Annex.PATHWAY_OPTIONS, options(key, "half"));
        for (Result result : List.of(
                Analysis.of(study).view("pathways/forward", Map.of(key, "half")),
                Analysis.of(saved).view("pathways/forward", Map.of()))) {
            assertThat(value(result.table(), "time_in_state", "state=a", "to_state=Total"))
                    .isEqualTo(1.5);
            assertThat(result.problems()).isEmpty();
        }
        Path file = Files.writeString(folder.resolve("in.csv"), COEFFICIENTS);
        assertThat(CommandRun.of("pathways", "forward", file, "--" + key.toLowerCase(Locale.ROOT) + "=half")
                        .out())
                .contains("time_in_state,a,Total,,1.5");
        assertThat(StudyOptions.with(saved, PathwayOption.LAST_INTERVAL, "whole")
                        .annex(Annex.PATHWAY_OPTIONS)
                        .rows())
                .containsExactly(List.of("last-interval", "whole"));
    }

    @Test
    void aSavedKeyThatIsUnknownOrRepeatedIsPointedOut() {
        Study study = Study.of(Tables.of(RATES))
                .withAnnex(
                        Annex.LIFE_TABLE_OPTIONS,
                        options("infant_rule", "none", "infant-rule", "coale-demeny", "radixx", "1"));
        assertThat(Analysis.of(study).lifeTable().problems())
                .extracting(Problem::message)
                .satisfiesExactly(
                        message -> assertThat(message).contains("row 3", "is repeated"),
                        message -> assertThat(message).contains("row 4", "not an option", "radix"));
        assertThat(StudyOptions.of(study).with(LifeTableOption.INFANT_RULE, "").text(LifeTableOption.INFANT_RULE))
                .isEqualTo("andreev-kingkade");
    }

    @Test
    void namedOptionsReplaceThoseSaved() {
        Study study = Study.of(Tables.of(COEFFICIENTS)).withAnnex(Annex.PATHWAY_OPTIONS, options("group: old", "a; b"));
        FigureTable merged = Analysis.of(study)
                .view("pathways/merge", Map.of("group: both", "a; b", "matrix", "true"))
                .table();
        assertThat(value(merged, "coefficient", "state=both", "to_state=both")).isEqualTo(0.625);
    }

    @Test
    void aFlagIsTrueOrFalseInTheApiAsInTheCommand(@TempDir Path folder) throws IOException {
        Analysis analysis = Analysis.of(Study.of(Tables.of(COEFFICIENTS)));
        assertThat(analysis.view("pathways/merge", Map.of("group: both", "a; b", "matrix", "false")))
                .isEqualTo(analysis.view("pathways/merge", Map.of("group: both", "a; b")));
        assertThatThrownBy(() -> analysis.view("pathways/merge", Map.of("group: both", "a; b", "matrix", "no")))
                .hasMessageContaining("true or false");
        Path file = Files.writeString(folder.resolve("in.csv"), COEFFICIENTS);
        assertThat(CommandRun.of("pathways", "merge", file, "--group=both=a; b", "--matrix")
                        .out())
                .contains("coefficient,both,both,0.625");
        assertThat(CommandRun.of("pathways", "merge", file, "--group=both=a; b", "--matrix=false")
                        .out())
                .contains("merge_error");
    }

    @Test
    void oneGroupsTableSaysWhoseItIs() {
        Study study = Study.of(
                Tables.of("item,time,sex,age,value\ndeath_rate,2020,Female,0+,0.0125\ndeath_rate,2020,Male,0+,0.02"));
        Result men = Analysis.of(study).view("lifetable", Map.of("group", "Male"));
        assertThat(value(men.table(), "statistic", "time=2020", "sex=Male", "measure=Expectancy ex"))
                .isCloseTo(50, within(1e-12));
        assertThat(men.table().text("sex").dictionary()).doesNotContain("Female");
        assertThat(men.problems()).isEmpty();
    }

    @Test
    void aProjectionFromRatesPointsOutAMisspeltOptionOfItsLifeTables() {
        Study study =
                Sample.INVENTED_LABOUR_FORCE.open().withAnnex(Annex.LIFE_TABLE_OPTIONS, options("metod", "linear"));
        assertThat(Analysis.of(study).project(1).problems())
                .anyMatch(problem -> problem.fault().contains("metod"));
    }

    @Test
    void aReportHasTheIntervalsThatTheStudyAsksFor(@TempDir Path folder) throws IOException {
        Study study = Study.of(Tables.of("item,age,value\ndeaths,0+,400\nexposure,0+,20000"));
        Path file = folder.resolve("report.html");
        ReportFiles.write(study, file, ReportFiles.Origins.ROWS, Cancellation.NEVER);
        assertThat(Files.readString(file)).doesNotContain(">Intervals<");
        ReportFiles.write(
                StudyOptions.with(study, LifeTableOption.INTERVALS, "counts"),
                file,
                ReportFiles.Origins.ROWS,
                Cancellation.NEVER);
        assertThat(Files.readString(file)).contains(">Intervals<");
    }

    @Test
    void wrongKeysAndOptionsAreRefusedWithTheRightOnes() {
        Analysis analysis = Analysis.of(Study.of(Tables.of(RATES)));
        assertThat(Analysis.views()).doesNotHaveDuplicates().contains("markov", "project/fan", "pathways/forward");
        assertThatThrownBy(() -> analysis.view("project/fun", Map.of())).hasMessageContaining("project/fan");
        assertThatThrownBy(() -> analysis.view("lifetable", Map.of("metod", "linear")))
                .hasMessageContaining("\"method\"");
        assertThatThrownBy(() -> analysis.view("lifetable", Map.of("method", "cubic")))
                .hasMessageContaining("exponential, linear");
        assertThatThrownBy(() -> analysis.view("lifetable/survivors", Map.of("group", "Cats")))
                .hasMessageContaining("Cats");
    }

    @Test
    void aReportTellsAFaultFromALack(@TempDir Path folder) throws IOException {
        Study study = Sample.INVENTED_LABOUR_FORCE
                .open()
                .withAnnex(Annex.PROJECTION_OPTIONS, options("working_ages", "17-63"));
        assertThatThrownBy(() -> Analysis.of(study).view("project/indicators", Map.of()))
                .isExactlyInstanceOf(DataException.class);
        assertThatThrownBy(() -> Analysis.of(study).view("project/back-test", Map.of()))
                .isInstanceOf(NotApplicableException.class);
        Path file = folder.resolve("report.html");
        assertThat(ReportFiles.write(study, file, ReportFiles.Origins.ROWS, Cancellation.NEVER))
                .anyMatch(problem -> problem.place().contains("working_ages"))
                .noneMatch(problem -> problem.place().contains("back-test"));
        assertThat(Files.readString(file))
                .containsSubsequence(
                        "Analyses that failed</h2>",
                        "Projected indicators",
                        "Analyses that do not apply</h2>",
                        "Back-test");
    }

    @Test
    void aReportReconcilesTheIntervalWhoseComponentsItShows(@TempDir Path folder) throws IOException {
        Study study = StudyOptions.with(Sample.REES_CLOSED.open(), StudyOption.INTERVAL, "1973");
        Path file = folder.resolve("report.html");
        ReportFiles.write(study, file, ReportFiles.Origins.ROWS, Cancellation.NEVER);
        assertThat(Files.readString(file))
                .containsSubsequence(
                        "Components of change",
                        "1973\u201374",
                        "Inflows and outflows",
                        "In 1973\u201374 the column totals");
        assertThat(Analysis.of(study).view("reconcile", Map.of()).summary()).startsWith("In 1970\u201371");
    }

    private static TextTable options(String... keysAndValues) {
        return new TextTable(
                List.of("key", "value"),
                IntStream.range(0, keysAndValues.length / 2)
                        .mapToObj(row -> List.of(keysAndValues[2 * row], keysAndValues[2 * row + 1]))
                        .toList());
    }
}
