package org.graunt.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static javafx.scene.input.KeyCode.CONTROL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.graunt.ui.WindowDriver.onFx;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.MenuButton;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.graunt.io.ExcelRules;
import org.graunt.io.Sample;
import org.graunt.io.StudyFiles;
import org.graunt.study.Setting;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WritingWindowTest {
    @TempDir
    Path folder;

    private WindowDriver window;

    @BeforeEach
    void start() throws TimeoutException {
        window = new WindowDriver(folder);
    }

    @AfterEach
    void stop() {
        window.close();
    }

    private void press(String button) {
        window.start(() -> window.lookup(button).queryAs(ButtonBase.class).fire());
    }

    private void chooseFromChartMenu(String text) {
        window.start(() -> window.lookup("#adjustments .chart-export").queryAs(MenuButton.class).getItems().stream()
                .filter(item -> item.getText().startsWith(text))
                .findFirst()
                .orElseThrow()
                .fire());
    }

    private boolean says(String words) {
        return onFx(() -> window.lookup(
                        node -> node instanceof Text text && text.getText().contains(words))
                .tryQuery()
                .isPresent());
    }

    private static XSSFWorkbook load(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new XSSFWorkbook(in);
        }
    }

    @Test
    void aReportAndAChartAreWrittenFromTheWindow() {
        window.open(Sample.REES_REGIONS);
        window.willChoose(folder.resolve("report"));
        window.keys(CONTROL, KeyCode.P);
        press("#report-html");
        press("Write\u2026");
        assertThat(folder.resolve("report.html")).content(UTF_8).contains("Celtic Fringe");
        window.willChoose(folder.resolve("chart.svg"));
        chooseFromChartMenu("Save as SVG");
        assertThat(folder.resolve("chart.svg")).content(UTF_8).contains(">Largest adjustments<", ">In thousands<");
        chooseFromChartMenu("Copy");
        assertThat(onFx(() -> Clipboard.getSystemClipboard().hasImage())).isTrue();
    }

    @Test
    void saveKeepsASheetThatWasAddedMeanwhileButAsksFirst() throws IOException {
        Path file = folder.resolve("study.xlsx");
        StudyFiles.save(Sample.REES_FEMALES.open(), file);
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        window.start(() -> window.desk().open(file));
        try (XSSFWorkbook book = load(file);
                OutputStream out = Files.newOutputStream(file)) {
            book.createSheet("Mine");
            book.write(out);
        }
        window.start(() -> window.workspace()
                .edit("Setting", document -> document.with(document.settings().with(Setting.TITLE, "Edited"))));
        window.keys(CONTROL, KeyCode.S);
        assertThat(says("Another program has changed it")).isTrue();
        press("Replace");
        ExcelRules.assertKept(file);
        assertThat(StudyFiles.open(file).study()).isEqualTo(onFx(window.workspace()::studyToSave));
        try (XSSFWorkbook book = load(file)) {
            assertThat(book.getSheet("Mine")).isNotNull();
        }
    }

    @Test
    void aForeignWorkbookIsNeverSavedOver() throws IOException {
        Path file = folder.resolve("office.xlsx");
        StudyFiles.write(Sample.REES_FEMALES.open().figures(), file);
        byte[] before = Files.readAllBytes(file);
        window.start(() -> window.desk().open(file));
        window.willChoose(file);
        window.keys(CONTROL, KeyCode.S);
        assertThat(says("it is not replaced")).isTrue();
        press("OK");
        assertThat(file).hasBinaryContent(before);
    }
}
