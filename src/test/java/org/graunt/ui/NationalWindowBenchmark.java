package org.graunt.ui;

import static org.graunt.ui.WindowDriver.onFx;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.graunt.io.StudyFiles;
import org.graunt.study.NationalBenchmark;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;

/**
 * Times the window on a national account, from its CSV file: {@code mvn -q -Pbench verify -Dbench=national-window}. The
 * argument is as for {@link NationalBenchmark}. Each time ends with a software snapshot of the whole window.
 */
public final class NationalWindowBenchmark {
    private static final int RUNS = 21;

    private NationalWindowBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Path folder = Files.createTempDirectory("graunt");
        boolean given = arguments.length > 0 && Files.exists(Path.of(arguments[0]));
        Path file = given ? Path.of(arguments[0]) : folder.resolve("figures.csv");
        if (!given) {
            StudyFiles.write(NationalBenchmark.figures(arguments), file);
            file.toFile().deleteOnExit();
        }
        try (WindowDriver window = new WindowDriver(folder)) {
            Scene scene = window.stage().getScene();
            // As happens behind the start screen, while the user picks her file.
            GrauntApplication.warmUp().join();
            System.out.printf(
                    "opened, balanced and painted in %.0f ms%n",
                    untilBalanced(window, () -> window.desk().open(file)));
            long start = System.nanoTime();
            window.settle();
            System.out.printf("errors and charts %.0f ms later%n", (System.nanoTime() - start) / 1e6);
            double[] slices = new double[RUNS];
            long used = onFx(ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime);
            Arrays.setAll(
                    slices,
                    run -> onFx(() -> {
                        ComboBox<?> choice = window.lookup((Node node) -> node instanceof ComboBox<?> box
                                        && box.getItems().size() == 21)
                                .query();
                        long before = System.nanoTime();
                        choice.getSelectionModel().select((run + 1) % 20);
                        scene.snapshot(null);
                        return (System.nanoTime() - before) / 1e6;
                    }));
            print("change of slice", slices);
            System.out.printf(
                    "  of which the window's thread computed for a mean of %.0f ms%n",
                    (onFx(ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime) - used) / 1e6 / RUNS);

            AtomicLong longest = watchForStalls();
            double[] edits = new double[RUNS];
            for (int run = 0; run < RUNS; run++) {
                window.typeText(Integer.toString(15_000 + run));
                KeyEvent enter = new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false);
                edits[run] = untilBalanced(window, () -> scene.getFocusOwner().fireEvent(enter));
                // The next edit comes while the errors and charts of this one are still being computed.
                Thread.sleep(50L * run);
            }
            print("edit to balanced grid", edits);
            System.out.printf("longest wait for the window's thread: %.0f ms%n", longest.get() / 1e6);
            window.settle();
            print("find, from Enter to the cell in another slice", finds(window));
            timeWorkbook(window, folder.resolve("national.xlsx"));
        }
        System.exit(0);
    }

    private static void timeWorkbook(WindowDriver window, Path book) throws Exception {
        FigureTable figures = window.study().figures();
        window.willChoose(book);
        long start = System.nanoTime();
        if (!onFx(window.window().files().saver()::saveAs)) {
            throw new AssertionError("Not saved");
        }
        System.out.printf("saved as a workbook in %.1f s%n", (System.nanoTime() - start) / 1e9);
        start = System.nanoTime();
        onFx(() -> {
            window.desk().open(book);
            return book;
        });
        WindowDriver.until(() -> !window.workspace().balanced().stale().get());
        System.out.printf("opened again and balanced in %.1f s%n", (System.nanoTime() - start) / 1e9);
        Files.delete(book);
        if (!figures.equals(window.study().figures())) {
            throw new AssertionError("The workbook changed the figures");
        }
    }

    /** Looks for figures spread over the table, by their labels. */
    private static double[] finds(WindowDriver window) {
        FigureTable figures = window.study().figures();
        window.choose("Find\u2026");
        TextField words = window.lookup("#find").query();
        double[] times = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            int row = (int) ((long) figures.size() * run / RUNS);
            String labels = figures.columns().stream()
                    .filter(column -> !Columns.isNumeric(column))
                    .map(column -> figures.text(column).get(row))
                    .collect(Collectors.joining(" "));
            long start = System.nanoTime();
            window.start(() -> {
                words.setText(labels);
                words.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false));
            });
            WindowDriver.until(
                    () -> window.lookup("#found").queryLabeled().getText().contains(" of "));
            times[run] = (System.nanoTime() - start) / 1e6;
        }
        window.keys(KeyCode.ESCAPE);
        return times;
    }

    private static double untilBalanced(WindowDriver window, Runnable action) throws Exception {
        CompletableFuture<Double> time = new CompletableFuture<>();
        long start = System.nanoTime();
        Platform.runLater(() -> {
            action.run();
            if (!window.workspace().balanced().stale().get()) {
                time.completeExceptionally(new AssertionError("Nothing changed"));
            }
            window.workspace()
                    .balanced()
                    .stale()
                    .subscribe((was, is) -> Platform.runLater(() -> {
                        if (!time.isDone()) {
                            window.stage().getScene().snapshot(null);
                            time.complete((System.nanoTime() - start) / 1e6);
                        }
                    }));
        });
        return time.get();
    }

    private static AtomicLong watchForStalls() {
        AtomicLong longest = new AtomicLong();
        Thread watcher = new Thread(() -> {
            while (true) {
                long asked = System.nanoTime();
                longest.accumulateAndGet(onFx(System::nanoTime) - asked, Math::max);
                LockSupport.parkNanos(10_000_000);
            }
        });
        watcher.setDaemon(true);
        watcher.start();
        return longest;
    }

    private static void print(String what, double[] milliseconds) {
        double[] sorted = Arrays.stream(milliseconds).sorted().toArray();
        System.out.printf("%s: median %.0f ms, slowest %.0f ms%n", what, sorted[RUNS / 2], sorted[RUNS - 1]);
    }
}
