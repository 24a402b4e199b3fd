package org.graunt.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.graunt.Tables;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Stages;
import org.graunt.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CancellingTest {
    private static final Study STUDY = Sample.STONE_MARITAL.open();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"study.xlsx", "study"})
    void readingIsCancelledAndNotTakenForDamage(String name) {
        Path file = folder.resolve(name);
        StudyFiles.save(STUDY, file);
        ReadOptions options = ReadOptions.DEFAULTS.followedBy(Stages.cancelledAt("Reading"));
        assertThatThrownBy(() -> StudyFiles.open(file, options)).isInstanceOf(CancellationException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"long.xlsx", "long.csv"})
    void readingALongTableSaysHowFarItHasComeAndStopsThere(String name) {
        Path file = folder.resolve(name);
        StudyFiles.write(
                Tables.of("item,note,value\n" + ("population," + "x".repeat(100) + ",1\n").repeat(5000)), file);
        Stages whole = Stages.heard();
        StudyFiles.open(file, ReadOptions.DEFAULTS.followedBy(whole));
        List<Double> shares = whole.shares("Reading " + name);
        assertThat(shares).allMatch(share -> share >= 0 && share <= 1).anyMatch(share -> share > 0.7);

        AtomicInteger reports = new AtomicInteger();
        Stages late = new Stages(stage -> reports.incrementAndGet() == shares.size() - 1);
        assertThatThrownBy(() -> StudyFiles.open(file, ReadOptions.DEFAULTS.followedBy(late)))
                .isInstanceOf(CancellationException.class);
    }

    @ParameterizedTest
    @CsvSource({
        "out.html,Making the report",
        "out.html,Writing the table",
        "out.pdf,Writing the table",
        "out.xlsx,Writing the table",
        "out.xlsx,Writing out",
        "out.xlsx,Compressing"
    })
    void aCancelledReportLeavesWhatWasThere(String name, String stage) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "earlier");
        assertThatThrownBy(() -> ReportFiles.write(STUDY, file, ReportFiles.Origins.ROWS, Stages.cancelledAt(stage)))
                .isInstanceOf(CancellationException.class);
        assertThat(file).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly(name);
    }

    @Test
    void aSaveCanBeCancelledWhileTheWorkbookIsBeingCompressed() {
        Path file = folder.resolve("study.xlsx");
        AtomicBoolean compressing = new AtomicBoolean();
        Cancellation afterTheStart = new Cancellation() {
            @Override
            public boolean isRequested() {
                return compressing.get();
            }

            @Override
            public void check(String stage, double share) {
                compressing.set(stage.startsWith("Compressing"));
            }
        };
        assertThatThrownBy(() -> SavedWorkbooks.save(STUDY, file, Optional.empty(), afterTheStart))
                .isInstanceOf(CancellationException.class);
        assertThat(folder).isEmptyDirectory();
    }
}
