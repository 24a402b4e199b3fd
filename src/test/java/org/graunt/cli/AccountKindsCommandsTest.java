package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.graunt.Tables;
import org.graunt.io.StudyFiles;
import org.graunt.study.Annex;
import org.graunt.study.Study;
import org.graunt.table.Item;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccountKindsCommandsTest {
    @TempDir
    Path folder;

    @Test
    void aTemplateIsAdaptedAndSavedButNeverOverAFile() {
        Path out = folder.resolve("marital.xlsx");
        Object[] call = {
            "new",
            "marital",
            "--dates",
            "2020,2025",
            "--labels",
            "age=0-4,...,25+",
            "--labels",
            "marital=single,married,widowed",
            "--move",
            "single -> married: 20",
            "--move",
            "married -> widowed: 25",
            "--two-sex",
            "-o",
            out
        };
        assertThat(CommandRun.of(call).status()).isZero();
        Study study = StudyFiles.open(out).study();
        // Two dates and two sexes, with six ages single, two married and one widowed.
        assertThat(study.figures().rowsOf(Item.POPULATION)).hasSize(2 * 2 * 9);
        assertThat(study.annex(Annex.CONSTRAINTS).size()).isEqualTo(3);
        assertThat(CommandRun.of(call).status()).isEqualTo(2);
        assertThat(CommandRun.of("new", "martial", "--dates", "1,2", "-o", folder.resolve("other"))
                        .err())
                .contains("Use one of blank, marital");
    }

    @Test
    void regionsAreClosedReconciledAndBacktested() {
        Path closed = folder.resolve("closed.csv");
        assertThat(CommandRun.of("close", Tables.referenceFile("rees-regions-1970-76.csv"), "-o", closed)
                        .status())
                .isZero();
        assertThat(CommandRun.of("reconcile", closed, "--time", "1972").out())
                .contains("row_total,1972,North,14627.2,Initial,opening population: North");
        assertThat(CommandRun.of("backtest", closed).out())
                .contains(
                        "population,1976,North,14568.5,estimate",
                        "projected,1972,North,",
                        "\"C3, variable rates\",Sum of absolute differences");
        assertThat(CommandRun.of("components", closed, "--view", "inflow-outflow")
                        .out())
                .contains("population,1971,North,14607.7", "outflow,1975,Total,");
        assertThat(CommandRun.of("components", closed, "--view", "shut").status())
                .isEqualTo(2);
        assertThat(CommandRun.of("backtest", closed, "--time", "1969").err()).contains("Choose from: 1970; 1971");
    }
}
