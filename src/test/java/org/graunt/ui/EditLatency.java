package org.graunt.ui;

import static org.graunt.ui.WindowDriver.onFx;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.graunt.io.StudyFiles;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;

/**
 * Times an edit from the Enter key until the matrix and the three charts are computed, laid out and painted:
 * {@code mvn -q -Pbench verify -Dbench=ui.EditLatency -Dbench.args=FILE}. Painting is a software snapshot of the whole
 * window, which costs more than the partial repaint of a real frame.
 */
public final class EditLatency {
    private static final int WARM_UP = 30;
    private static final int TIMED = 100;

    private EditLatency() {}

    public static void main(String[] arguments) throws Exception {
        try (WindowDriver window = new WindowDriver(Files.createTempDirectory("graunt"))) {
            window.open(StudyFiles.open(Path.of(arguments[0])).study());
            Scene scene = window.stage().getScene();
            FigureTable figures = window.study().figures();
            int[] deaths = figures.rowsOf(figures.rowsOf(Item.DEATHS).length > 0 ? Item.DEATHS : Item.TOTAL_DEATHS);
            int edited = deaths[deaths.length / 2];
            long first = Math.round(figures.number(Columns.VALUE).get(edited)) + 1;
            double[] shown = new double[WARM_UP + TIMED];
            double[] painted = new double[shown.length];
            double[] worked = new double[shown.length];
            for (int edit = 0; edit < shown.length; edit++) {
                window.start(() -> window.window().study().orElseThrow().showRow(edited));
                window.typeText(Long.toString(first + edit % 20));
                window.settle();
                CompletableFuture<double[]> times = new CompletableFuture<>();
                Platform.runLater(() -> time(window, scene, times));
                shown[edit] = times.get()[0];
                painted[edit] = times.get()[1];
                worked[edit] = times.get()[2];
            }
            System.out.printf(
                    "%d figures; first edit painted in %.0f ms%n",
                    onFx(() -> window.workspace().document().preparedFigures().size()), painted[0]);
            print("results in the window", shown);
            print("window painted", painted);
            print("processor time until painted, all Java threads together", worked);
        }
        System.exit(0);
    }

    private static void time(WindowDriver window, Scene scene, CompletableFuture<double[]> times) {
        long idle = processorTime();
        long start = System.nanoTime();
        scene.getFocusOwner()
                .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false));
        if (window.workspace().engine().isSettled()) {
            times.completeExceptionally(new AssertionError("The key made no edit"));
        }
        window.workspace().engine().afterwards(() -> {
            long shown = System.nanoTime();
            scene.snapshot(null);
            times.complete(new double[] {
                (shown - start) / 1e6, (System.nanoTime() - start) / 1e6, (processorTime() - idle) / 1e6
            });
        });
    }

    /** In nanoseconds. Unlike the clock, it does not run on while other programs have the processors. */
    private static long processorTime() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        return Arrays.stream(threads.getAllThreadIds())
                .map(threads::getThreadCpuTime)
                .filter(time -> time > 0)
                .sum();
    }

    private static void print(String stage, double[] milliseconds) {
        double[] sorted = Arrays.stream(milliseconds).skip(WARM_UP).sorted().toArray();
        System.out.printf(
                "%s: median %.0f ms, 95th percentile %.0f ms, slowest %.0f ms%n",
                stage, sorted[TIMED / 2], sorted[TIMED * 95 / 100], sorted[TIMED - 1]);
    }
}
