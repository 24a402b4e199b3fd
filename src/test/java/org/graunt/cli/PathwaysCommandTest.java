package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.graunt.analysis.pathways.Pathway;
import org.graunt.analysis.pathways.PathwayStudies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PathwaysCommandTest {
    @ParameterizedTest
    @EnumSource(Pathway.class)
    void eachAnalysisHasACommandThatWritesItsResult(Pathway pathway) {
        String stem = switch (pathway) {
            case REGRESSION -> PathwayStudies.SCHOOL;
            case MERGE, STATIONARITY -> PathwayStudies.ACTIVE;
            default -> PathwayStudies.STAYING;
        };
        CommandRun run = CommandRun.of("pathways", pathway.view().key(), PathwayStudies.folder(stem));
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out().lines())
                .hasSize(1
                        + PathwayStudies.run(PathwayStudies.sample(stem), pathway)
                                .table()
                                .size());
        assertThat(CommandRun.of("pathways", pathway.view().key(), "--help").out())
                .contains("Example:", "graunt pathways " + pathway.view().key() + " study.xlsx");
    }

    @Test
    void optionsReplaceTheSavedOnes() {
        CommandRun run = CommandRun.of(
                "pathways",
                "merge",
                PathwayStudies.folder(PathwayStudies.ACTIVE),
                "--matrix",
                "--group",
                "Teachers=Schoolteacher; Other teacher",
                "--group",
                "Early=Preschool; Special school");
        assertThat(run.err()).contains("22 states become 20");
        assertThat(run.out()).contains("coefficient,1965,Teachers,Teachers,");
    }

    @Test
    void wrongCallsAndFaultsHaveTheirStatuses() {
        Path study = PathwayStudies.folder(PathwayStudies.STAYING);
        assertThat(CommandRun.of("pathways").status()).isEqualTo(2);
        assertThat(CommandRun.of("pathways", "costs", study, "--discount", "much")
                        .status())
                .isEqualTo(2);
        assertThat(CommandRun.of("pathways", "forward", study, "--group", "nothing")
                        .status())
                .isEqualTo(2);
        assertThat(CommandRun.of("pathways", "regression", study).status()).isEqualTo(1);
    }
}
