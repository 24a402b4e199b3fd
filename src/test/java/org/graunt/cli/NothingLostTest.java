package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.Main;
import org.graunt.io.StudyFiles;
import org.graunt.io.StudyLock;
import org.graunt.numeric.Cancellation;
import org.graunt.table.FigureTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No command loses a study, or another's change to one. All the figures are invented. */
class NothingLostTest {
    @TempDir
    Path folder;

    private Path download(String item) throws IOException {
        return Files.writeString(folder.resolve(item + ".csv"), "Region,2020\nA,11\nB,12\n");
    }

    private Object[] importing(String item, Path study) throws IOException {
        return new Object[] {"import", download(item), "--item", item, "--into", study};
    }

    private Path study(String item, String name) throws IOException {
        assertThat(CommandRun.of(importing(item, folder.resolve(name))).status())
                .isZero();
        return folder.resolve(name);
    }

    private static List<String> items(Path study) {
        FigureTable figures = StudyFiles.open(study).study().figures();
        return IntStream.range(0, figures.size())
                .mapToObj(figures.text("item")::get)
                .distinct()
                .toList();
    }

    private static Process start(Class<?> main, Object... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        Stream.of(arguments).map(Object::toString).forEach(command::add);
        return new ProcessBuilder(command).redirectErrorStream(true).start();
    }

    /** Takes the turn to change a study, and keeps it. */
    static final class Holder {
        public static void main(String[] arguments) throws IOException {
            StudyLock turn = StudyLock.take(Path.of(arguments[0]), Cancellation.NEVER, () -> {});
            try (turn) {
                System.out.println("held");
                System.in.readAllBytes();
            }
        }
    }

    @Test
    void processesWaitForTheirTurnAndAKilledOneBlocksNobody() throws Exception {
        Path study = folder.resolve("study");
        List<Process> started = new ArrayList<>(List.of(start(Holder.class, study)));
        try {

            assertThat(started.get(0)
                            .inputReader()
                            .lines()
                            .filter("held"::equals)
                            .findFirst())
                    .isPresent();
            started.add(start(Main.class, importing("births", study)));
            started.add(start(Main.class, importing("deaths", study)));
            for (Process waiting : started.subList(1, 3)) {
                assertThat(waiting.inputReader()
                                .lines()
                                .filter(line -> line.startsWith("Waiting"))
                                .findFirst())
                        .isPresent();
            }
            started.get(0).destroyForcibly();
            assertThat(List.of(started.get(1).waitFor(), started.get(2).waitFor()))
                    .containsOnly(0);
        } finally {
            started.forEach(Process::destroyForcibly);
        }
        assertThat(items(study)).containsExactlyInAnyOrder("births", "deaths");
        assertThat(folder).isDirectoryNotContaining("glob:**.lock");
        assertThat(study).isDirectoryNotContaining("glob:**.lock");
    }

    @ParameterizedTest
    @ValueSource(strings = {"study.xlsx", "study"})
    void importsAtOnceAreAllKept(String name) throws Exception {
        List<String> items = List.of("births", "deaths", "immigration", "emigration");
        List<Callable<Integer>> imports = new ArrayList<>();
        for (String item : items) {
            Object[] call = importing(item, folder.resolve(name));
            imports.add(() -> CommandRun.of(call).status());
        }
        ExecutorService threads = Executors.newFixedThreadPool(items.size());
        try {
            for (Future<Integer> status : threads.invokeAll(imports)) {
                assertThat(status.get()).isZero();
            }
        } finally {
            threads.shutdown();
        }
        assertThat(items(folder.resolve(name))).containsExactlyInAnyOrderElementsOf(items);
    }

    @Test
    void aChangeByAProgramThatTakesNoTurnsIsNoticed() throws IOException {
        Path study = study("births", "study");
        try (StudyLock turn = StudyLock.take(study, Cancellation.NEVER, () -> {})) {
            turn.requireUnchanged();
            Files.writeString(study.resolve("figures.csv"), "item,value\ndeaths,1\n");
            assertThatThrownBy(turn::requireUnchanged).hasMessageContaining("another program");
        }
    }

    @Test
    void aTableDoesNotReplaceAStudyButDoesReplaceATable() throws IOException {
        Path study = study("births", "study.xlsx");
        CommandRun refused = CommandRun.of("import", download("deaths"), "--item", "deaths", "-o", study);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("is a study", "--into");
        assertThat(items(study)).containsExactly("births");
        for (String item : List.of("births", "deaths")) {
            Path table = folder.resolve("table.xlsx");
            assertThat(CommandRun.of("import", download(item), "--item", item, "-o", table)
                            .status())
                    .isZero();
            assertThat(items(table)).containsExactly(item);
        }
        assertThat(folder).isDirectoryNotContaining("glob:**kept*");
    }

    @ParameterizedTest
    @CsvSource({
        "prepare, --save, old.xlsx, old.xlsx, old (kept).xlsx, old (kept 2).xlsx",
        "report, -o, old.xlsx, old.xlsx, old (kept).xlsx, old (kept 2).xlsx",
        "prepare, --save, old, old, old/kept, old/kept 2",
        "prepare, -o, old, old/figures.csv, old/figures (kept).csv, old/figures (kept 2).csv"
    })
    void aReplacedStudyIsKeptUnlessItIsTheSameCallsOwnResult(
            String command, String flag, String name, String output, String copy, String secondCopy)
            throws IOException {
        Path old = study("births", name);
        Path input = study("deaths", "input");
        Object[] call = {command, input, flag, folder.resolve(output)};
        assertThat(CommandRun.of(call).err()).contains("is kept as " + folder.resolve(copy));
        assertThat(items(folder.resolve(copy))).containsExactly("births");
        assertThat(items(old)).containsExactly("deaths");

        study("emigration", "input");
        assertThat(CommandRun.of(call).err()).doesNotContain("is kept as");
        assertThat(items(old)).containsExactly("deaths", "emigration");

        study("immigration", name);
        assertThat(CommandRun.of(call).err()).contains("is kept as " + folder.resolve(secondCopy));
        assertThat(items(folder.resolve(secondCopy))).contains("immigration");
    }

    @Test
    void aNoteTooLongForExcelGivesTheErrorAlone() throws Exception {
        Path in = Files.writeString(
                folder.resolve("in.csv"), "item,time,value,note\npopulation,2020,1," + "x".repeat(33_000));
        Process command = start(Main.class, "prepare", in, "--save", folder.resolve("out.xlsx"));
        assertThat(command.inputReader().lines().filter(line -> !line.matches("Picked up .*|(Read|Writ)ing .*")))
                .singleElement()
                .asString()
                .startsWith("Error")
                .contains("32,767");
        assertThat(command.waitFor()).isEqualTo(1);
    }
}
