package org.graunt.io.recovery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.graunt.io.AwkwardStudy;
import org.graunt.io.StudyFiles;
import org.graunt.study.Document;
import org.graunt.study.InventedNation;
import org.graunt.study.Study;
import org.graunt.study.history.RandomEdits;
import org.graunt.table.DataException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AutosaveTest {
    private static final Provenance WORK = new Provenance("Study", Optional.empty(), false, "");

    @TempDir
    Path folder;

    private static Study version(int number) {
        Study study = AwkwardStudy.study();
        return study.withFigures(
                study.figures().toBuilder().set(0, "value", number).build());
    }

    private static int numberOf(Study study) {
        return (int) study.figures().number("value").get(0);
    }

    private static Path file(Slot slot, String start) throws IOException {
        try (Stream<Path> files = Files.list(slot.folder())) {
            List<Path> found = files.filter(
                            file -> file.getFileName().toString().startsWith(start))
                    .toList();
            assertThat(found).hasSize(1);
            return found.get(0);
        }
    }

    /** Edits and saves without end, and prints the number of each edit once it is kept. */
    public static void main(String[] arguments) {
        Autosave autosave = new Autosave(Path.of(arguments[0]), Optional.empty(), System.err::println);
        for (int edit = 1; !System.out.checkError(); edit++) {
            Study study = version(edit);
            autosave.keep(WORK, () -> study);
            autosave.flush();
            System.out.println(edit);
            StudyFiles.save(study, Path.of(arguments[1]));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"study.xlsx", "study"})
    void aProcessKilledWhileSavingLeavesAWholeFileAndItsLatestEdit(String name) throws Exception {
        Path root = folder.resolve("recovery");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.io.tmpdir=" + folder,
                        "-cp",
                        System.getProperty("java.class.path"),
                        AutosaveTest.class.getName(),
                        root.toString(),
                        folder.resolve(name).toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (BufferedReader edits = process.inputReader(UTF_8)) {
            assertThat(edits.lines().limit(3)).containsExactly("1", "2", "3");
            assertThat(Slot.abandoned(root)).as("the work of a running process").isEmpty();
            edits.readLine();
        } finally {
            process.destroyForcibly().waitFor();
        }
        Study saved = StudyFiles.open(folder.resolve(name)).study();
        Slot slot = Slot.abandoned(root).get(0);
        Study recovered = slot.study();
        slot.release();
        assertThat(saved).isEqualTo(version(numberOf(saved)));
        assertThat(recovered).isEqualTo(version(numberOf(recovered)));
        assertThat(numberOf(recovered)).isGreaterThan(3).isBetween(numberOf(saved), numberOf(saved) + 1);
    }

    @Test
    void everyVersionComesBackExactly() throws IOException {
        Random random = new Random(1);
        Document document = Document.of(AwkwardStudy.study());
        Slot slot = Slot.create(folder);
        for (int step = 0; step < 120; step++) {
            try {
                document = RandomEdits.edit(document, random);
            } catch (DataException refused) {
                continue;
            }
            slot.write(WORK, document.study());
            assertThat(slot.study()).as("step " + step).isEqualTo(document.study());
        }
        slot.discard();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anEditToALargeStudyWritesOnlyTheChangedCell() throws IOException {
        Study study = Study.of(InventedNation.of(20, 20));
        Slot slot = Slot.create(folder);
        slot.write(WORK, study);
        Path figures = file(slot, "figures");
        Study edited =
                study.withFigures(study.figures().toBuilder().set(9, "value", 1).build());
        slot.write(WORK, edited);
        assertThat(file(slot, "figures")).isEqualTo(figures);
        assertThat(Files.size(file(slot, "state"))).isLessThan(5000).isLessThan(Files.size(figures) / 10);
        assertThat(slot.study()).isEqualTo(edited);
        slot.release();
    }

    @Test
    void aDamagedCopyIsNeverTakenForTheStudy() throws IOException {
        Slot slot = Slot.create(folder);
        slot.write(WORK, version(1));
        byte[] bytes = Files.readAllBytes(file(slot, "figures"));
        bytes[bytes.length / 2] ^= 1;
        Files.write(file(slot, "figures"), bytes);
        assertThatThrownBy(slot::study).hasMessage("it is damaged");
        slot.release();
    }

    @Test
    void aFolderThatCannotBeWrittenIsReportedOnceAndTriedAgain() throws IOException {
        Path root = Files.createFile(folder.resolve("recovery"));
        List<String> warnings = new ArrayList<>();
        Autosave autosave = new Autosave(root, Optional.empty(), warnings::add);
        for (int edit = 0; edit < 3; edit++) {
            if (edit == 2) {
                Files.delete(root);
            }
            autosave.keep(WORK, () -> version(1));
            autosave.flush();
        }
        assertThat(warnings).singleElement().asString().contains("cannot be kept", "Save often");
        assertThat(root).isNotEmptyDirectory();
        autosave.close();
        assertThat(root).isEmptyDirectory();
    }
}
