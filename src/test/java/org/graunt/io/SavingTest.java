package org.graunt.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.Tables;
import org.graunt.io.disk.AtomicFile;
import org.graunt.io.disk.AtomicFolder;
import org.graunt.io.disk.FileFaults;
import org.graunt.io.disk.FileNames;
import org.graunt.study.Setting;
import org.graunt.study.Settings;
import org.graunt.study.Study;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SavingTest {
    private static final Study OLD = Study.of(Tables.of("item,value\nbirths,1"));
    private static final Study NEW =
            new Study(Tables.of("item,value\nbirths,2"), Settings.DEFAULTS.with(Setting.TITLE, "New"));

    @TempDir
    Path folder;

    private static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(FileNames::nameOf).sorted().toList();
        }
    }

    private static Study withNote(String note) {
        return NEW.withFigures(NEW.figures().toBuilder().set(0, "note", note).build());
    }

    @Test
    void csvGuardsTextButNotNumbers() {
        StringBuilder out = new StringBuilder();
        StudyFiles.write(
                Tables.of("item,region,value,sd\nnet_moves,-x,-1.5,").toBuilder()
                        .set(0, "note", "a,\"b\"")
                        .build(),
                out);
        assertThat(out).hasToString("item,region,value,sd,note\nnet_moves,'-x,-1.5,,\"a,\"\"b\"\"\"\n");
    }

    @Test
    void namesThatSayNothingUsableAreRefused() throws IOException {
        assertThatThrownBy(() -> StudyFiles.save(NEW, folder.resolve("a.csv")))
                .hasMessageContainingAll("as .csv", ".xlsx", "no extension");
        assertThatThrownBy(() -> StudyFiles.write(NEW.figures(), folder.resolve("a.txt")))
                .hasMessageContaining(".csv or .xlsx");
        assertThatThrownBy(() -> StudyFiles.save(NEW, folder.resolve("absent/a.xlsx")))
                .isInstanceOf(DataException.class)
                .hasMessageContaining("its folder does not exist");
        assertThat(names(folder)).isEmpty();
        Path plain = Files.writeString(folder.resolve("plain"), "mine");
        assertThatThrownBy(() -> StudyFiles.save(NEW, plain)).hasMessageContaining("a file has the name");
        assertThat(plain).hasContent("mine");
    }

    @Test
    void textTooLongForExcelIsRefusedAndTheOldWorkbookStays() throws IOException {
        Path file = folder.resolve("a.xlsx");
        Study longest = withNote("x".repeat(32_767));
        StudyFiles.save(longest, file);
        Study tooLong = withNote("x".repeat(32_768));
        assertThatThrownBy(() -> StudyFiles.save(tooLong, file))
                .hasMessageContainingAll("Figures, C2", "folder of CSV");
        assertThat(StudyFiles.open(file).study()).isEqualTo(longest);
        assertThat(names(folder)).containsExactly("a.xlsx");
        StudyFiles.save(tooLong, folder);
        assertThat(StudyFiles.open(folder).study()).isEqualTo(tooLong);
    }

    @Test
    void moreRowsThanASheetHoldsAreRefused() {
        FigureTable.Builder table = FigureTable.builder(List.of("item", "value"));
        IntStream.range(0, 1_048_576).forEach(unused -> table.addRow());
        assertThatThrownBy(() -> StudyFiles.save(Study.of(table.build()), folder.resolve("a.xlsx")))
                .hasMessageContainingAll("1,048,575", "folder of CSV");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void savingKeepsLinksAndPermissions() throws IOException {
        Path real = folder.resolve("real.xlsx");
        Path link = Files.createSymbolicLink(folder.resolve("link.xlsx"), Path.of("real.xlsx"));
        StudyFiles.save(OLD, link);
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-rw----"));
        StudyFiles.save(NEW, link);
        assertThat(link).isSymbolicLink();
        assertThat(StudyFiles.open(real).study()).isEqualTo(NEW);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-rw----");
    }

    @Test
    void aFullDiskIsNamedAndTheOldFileStays() throws IOException {
        Path file = folder.resolve("a.xlsx");
        StudyFiles.save(OLD, file);
        assertThatThrownBy(() -> AtomicFile.write(file, draft -> {
                    Files.writeString(draft, "half");
                    // As POI throws it when the temporary folder is full.
                    throw new IllegalStateException(new IOException("No space left on device"));
                }))
                .isInstanceOfSatisfying(
                        IOException.class,
                        full -> assertThat(FileFaults.writing(file, full))
                                .hasMessageContainingAll("the disk is full", "Make room"));
        assertThat(StudyFiles.open(file).study()).isEqualTo(OLD);
        assertThat(folder.toFile().list()).containsExactly("a.xlsx");
    }

    @Test
    void aReadOnlyFileIsNotReplaced() {
        Path file = folder.resolve("a.xlsx");
        StudyFiles.save(OLD, file);
        assumeTrue(file.toFile().setReadOnly() && !Files.isWritable(file), "an administrator can write any file");
        assertThatThrownBy(() -> StudyFiles.save(NEW, file)).hasMessageContaining("read-only");
        assertThat(StudyFiles.open(file).study()).isEqualTo(OLD);
    }

    @Test
    void savingIntoAFolderKeepsItsOtherFiles() throws IOException {
        Path study = Files.createDirectory(folder.resolve("v1.2"));
        Files.writeString(study.resolve("notes.txt"), "mine");
        StudyFiles.save(OLD, study);
        StudyFiles.save(NEW, study);
        assertThat(StudyFiles.open(study).study()).isEqualTo(NEW);
        assertThat(names(study)).containsExactly("figures.csv", "notes.txt", "settings.csv");
    }

    @Test
    void aFolderWhoseSecondFileCannotBeWrittenStaysOld() throws IOException {
        StudyFiles.save(OLD, folder);
        Study unwritable = NEW.withSettings(Settings.DEFAULTS.with(Setting.TITLE, "half \ud83d of a pair"));
        assertThatThrownBy(() -> StudyFiles.save(unwritable, folder)).isInstanceOf(DataException.class);
        assertThat(StudyFiles.open(folder).study()).isEqualTo(OLD);
        assertThat(names(folder)).containsExactly("figures.csv", "settings.csv");
    }

    @Test
    void aFolderWhoseSecondFileCannotBeMovedIsPutBack() throws IOException {
        Path first = Files.writeString(folder.resolve("first"), "old");
        List<Path> drafts = new ArrayList<>();
        Map<String, AtomicFile.Content> files = new LinkedHashMap<>();
        files.put("first", draft -> Files.writeString(draft, "new"));
        files.put("second", drafts::add);
        files.put("third", draft -> Files.delete(drafts.get(0)));
        assertThatThrownBy(() -> AtomicFolder.write(folder, files)).isInstanceOf(IOException.class);
        assertThat(first).hasContent("old");
        assertThat(names(folder)).containsExactly("first");
    }

    @Test
    void afterACrashBetweenTwoFilesTheOldStudyOpens() throws IOException {
        StudyFiles.save(OLD, folder);
        StudyFiles.save(OLD, Files.createDirectory(folder.resolve(AtomicFolder.PREVIOUS)));
        StudyFiles.write(NEW.figures(), folder.resolve("figures.csv"));
        OpenedStudy opened = StudyFiles.open(folder);
        assertThat(opened.study()).isEqualTo(OLD);
        assertThat(opened.warnings())
                .singleElement()
                .matches(warning -> warning.fault().contains("interrupted"));
        StudyFiles.save(NEW, folder);
        assertThat(StudyFiles.open(folder)).isEqualTo(new OpenedStudy(NEW, List.of(), true));
    }
}
