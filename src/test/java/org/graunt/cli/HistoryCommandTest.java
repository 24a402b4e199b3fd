package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.graunt.io.Sample;
import org.graunt.io.StudyFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HistoryCommandTest {
    @TempDir
    Path folder;

    private static XSSFWorkbook load(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new XSSFWorkbook(in);
        }
    }

    @Test
    void aCommandsEditIsRecordedAndNotedAndTheUsersSheetIsKept() throws IOException {
        Path study = folder.resolve("study.xlsx");
        StudyFiles.save(Sample.REES_REGIONS.open(), study);
        try (XSSFWorkbook book = load(study);
                OutputStream out = Files.newOutputStream(study)) {
            book.createSheet("Mine");
            book.write(out);
        }
        assertThat(CommandRun.of("history", study, "--note", "x").err()).contains("no edits yet");
        assertThat(CommandRun.of("roll", study, "--save", study).status()).isZero();
        assertThat(CommandRun.of("history", study, "--note", "Next year").status())
                .isZero();
        assertThat(CommandRun.of("history", study, "--about", "population 1977 South")
                        .out()
                        .lines())
                .hasSize(2)
                .last()
                .asString()
                .startsWith("1,")
                .contains(",graunt roll,\"population, 1977, South", ",added,")
                .endsWith(",Next year");
        assertThat(CommandRun.of("history", study, "--edit", 1).status()).isEqualTo(2);
        try (XSSFWorkbook book = load(study)) {
            assertThat(book.getSheet("Mine")).isNotNull();
        }
    }
}
