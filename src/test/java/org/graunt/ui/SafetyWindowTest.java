package org.graunt.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.graunt.ui.WindowDriver.onFx;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.scene.control.ButtonBase;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.graunt.io.Sample;
import org.graunt.io.SavedWorkbooks;
import org.graunt.io.StudyFiles;
import org.graunt.io.recovery.ErrorLog;
import org.graunt.study.Setting;
import org.graunt.study.Study;
import org.graunt.study.history.EditLog;
import org.graunt.study.history.HistoryLine;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.ui.recovery.Mishaps;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SafetyWindowTest {
    @TempDir
    Path folder;

    private WindowDriver window;
    private Path file;

    @BeforeEach
    void openAndEdit() throws TimeoutException {
        window = new WindowDriver(folder);
        file = folder.resolve("study");
        StudyFiles.save(Sample.REES_FEMALES.open(), file);
        window.start(() -> window.desk().open(file));
        window.start(() -> window.workspace()
                .edit("Setting", document -> document.with(document.settings().with(Setting.TITLE, "Edited"))));
    }

    @AfterEach
    void stop() {
        window.close();
    }

    private void press(String button) {
        window.start(() -> window.lookup(button).queryAs(ButtonBase.class).fire());
    }

    private boolean says(String words) {
        return onFx(() -> window.lookup(
                        node -> node instanceof Text text && text.getText().contains(words))
                .tryQuery()
                .isPresent());
    }

    private void save() {
        window.start(() -> window.window().files().saver().save());
    }

    private String savedTitle() {
        return StudyFiles.open(file).study().settings().text(Setting.TITLE);
    }

    private List<Path> kept() throws IOException {
        try (Stream<Path> files = Files.walk(Files.createDirectories(folder.resolve("recovery")))) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    @Test
    void editsLeftByACrashAreOfferedUntilTheyAreSaved() throws IOException {
        WindowDriver.until(() -> Stream.of(folder.resolve("recovery").toFile().listFiles())
                .anyMatch(slot -> Files.exists(slot.toPath().resolve("state"))));
        List<Path> live = kept();
        Path left = Files.createDirectory(folder.resolve("recovery/left"));
        for (Path part : live) {
            Files.copy(part, left.resolve(part.getFileName()));
        }
        window.start(window.window()::showStartScreen);
        window.start(window.window().files()::recover);
        assertThat(says("Recover your unsaved edits to study?")).isTrue();
        press("Not now");
        window.start(window.window().files()::recover);
        press("Recover");
        assertThat(onFx(() -> window.stage().getTitle())).startsWith("study (changed)");
        assertThat(savedTitle()).isNotEqualTo("Edited");
        save();
        assertThat(savedTitle()).isEqualTo("Edited");
        assertThat(EditLog.of(StudyFiles.open(file).study()).entries())
                .extracting(entry -> entry.change().after())
                .containsExactly("Edited");
        WindowDriver.until(() -> !Files.exists(left));
        assertThat(kept()).isEmpty();
    }

    @Test
    void aFolderThatIsOpenOrChangedInExcelIsNotReplacedUnasked() throws IOException {
        Files.createFile(file.resolve("~$figures.csv"));
        save();
        assertThat(says("open in Excel")).isTrue();
        press("Cancel");
        Files.writeString(file.resolve("figures.csv"), "item,time,value\npopulation,2000,1\n");
        save();
        assertThat(says("Another program has changed it")).isTrue();
        window.willChoose(folder.resolve("mine"));
        press("Save as\u2026");
        assertThat(StudyFiles.open(file).study().figures().size()).isEqualTo(1);
        assertThat(StudyFiles.open(folder.resolve("mine")).study()).isEqualTo(onFx(window.workspace()::studyToSave));
    }

    @Test
    void aStudyTooLongForASheetIsOfferedAFolderAndLosesNoRow() {
        Study small = Sample.REES_FEMALES.open();
        FigureTable.Builder figures = small.figures().toBuilder();
        for (int row = small.figures().size(); row <= SavedWorkbooks.MOST_FIGURES; row++) {
            figures.addRow(Item.FAULT);
        }
        window.open(small.withFigures(figures.build()));
        window.willChoose(folder.resolve("long.xlsx"));
        save();
        assertThat(says("this study has 1,048,576")).isTrue();
        window.willChoose(folder.resolve("long"));
        press("Choose a folder\u2026");
        assertThat(folder.resolve("long.xlsx")).doesNotExist();
        assertThat(StudyFiles.open(folder.resolve("long")).study().figures())
                .isEqualTo(window.study().figures());
    }

    @Test
    void anUnexpectedErrorIsToldOnceAndLoggedAndTheStudyCanBeSaved() {
        Path log = folder.resolve("errors.log");
        Mishaps mishaps = new Mishaps(window.desk(), new ErrorLog(log));
        RuntimeException failure = new IllegalStateException("made to fail");
        window.start(() -> mishaps.uncaughtException(Thread.currentThread(), failure));
        assertThat(says("The details are in " + log)).isTrue();
        press("OK");
        window.start(() -> mishaps.uncaughtException(Thread.currentThread(), failure));
        assertThat(window.textOf("#notice")).startsWith("Something went wrong");
        assertThat(log).content(UTF_8).contains("made to fail", "SafetyWindowTest");
        save();
        assertThat(savedTitle()).isEqualTo("Edited");
    }

    @Test
    void aNoteIsWrittenInTheHistoryExportedAndSaved() {
        save();
        window.keys(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Y);
        window.typeText("Agreed");
        window.willChoose(folder.resolve("history.csv"));
        press(".history-bar .button");
        press("Close");
        assertThat(folder.resolve("history.csv")).content(UTF_8).contains("Settings,title,", ",Edited,Agreed");
        assertThat(onFx(() -> window.workspace().modified().get())).isTrue();
        save();
        Study saved = StudyFiles.open(file).study();
        assertThat(EditLog.of(saved).entries()).extracting(HistoryLine::note).containsExactly("Agreed");
    }

    @Test
    void randomEditsUndosAndPageChangesRaiseNothing() {
        window.open(Sample.REES_REGIONS);
        assertThat(new RandomRun(window, 1).round(60)).isGreaterThan(5);
    }
}
