package org.graunt.ui;

import static org.graunt.study.history.RandomEdits.any;
import static org.graunt.ui.WindowDriver.onFx;

import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.graunt.io.Sample;
import org.graunt.study.Setting;
import org.graunt.study.Study;
import org.graunt.study.history.RandomEdits;
import org.graunt.ui.grid.GridMode;
import org.graunt.ui.model.Navigator.Destination;
import org.graunt.ui.model.Workspace;
import org.testfx.util.WaitForAsyncUtils;

/**
 * Seeded random edits, undos and changes of page in the real window, failing on any exception:
 * {@code mvn -q -Pbench verify -Dbench=ui.RandomRun -Dbench.args="SEED ROUNDS ACTIONS"}. Each round ends by undoing all
 * its edits, so that the history holds nothing and whatever the heap has gained is a leak. The first rounds stay in one
 * study, and as many more each open another sample and then come back to it.
 */
public final class RandomRun extends Handler {
    private static final Logger GRAUNT = Logger.getLogger("org.graunt");
    private static final Sample HOME = Sample.REES_REGIONS;

    /** Caches of fonts, styles and compiled code still grow a little after the first round. */
    private static final double ALLOWED_MEGABYTES = 10;

    private final WindowDriver window;
    private final Random random;
    private final List<Throwable> failures = new CopyOnWriteArrayList<>();

    RandomRun(WindowDriver window, long seed) {
        this.window = window;
        random = new Random(seed);
    }

    public static void main(String[] arguments) throws Exception {
        long seed = arguments.length > 0 ? Long.parseLong(arguments[0]) : 1;
        int rounds = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 6;
        int actions = arguments.length > 2 ? Integer.parseInt(arguments[2]) : 300;
        int status = 0;
        try (WindowDriver window = new WindowDriver(Files.createTempDirectory("graunt"))) {
            RandomRun run = new RandomRun(window, seed);
            window.open(HOME);
            double[] inOne = new double[rounds];
            double[] inMany = new double[rounds];
            for (int round = 0; round < rounds; round++) {
                run.round(actions);
                inOne[round] = run.heap(HOME);
            }
            for (int round = 0; round < rounds; round++) {
                Sample sample = any(run.random, List.of(Sample.values()));
                window.open(sample);
                run.round(actions);
                window.open(HOME);
                inMany[round] = run.heap(sample);
            }
            double growth = Math.max(inOne[rounds - 1] - inOne[1], inMany[rounds - 1] - inMany[1]);
            System.out.printf(
                    "%,d actions, no exception; the heap grew by %.1f MB after the second round%n",
                    2 * rounds * actions, growth);
            status = growth > ALLOWED_MEGABYTES ? 1 : 0;
        } catch (AssertionError | RuntimeException failure) {
            GRAUNT.log(Level.SEVERE, "The run failed", failure);
            status = 1;
        }
        System.exit(status);
    }

    /** Acts at random, often before the last results are in, and then undoes every edit. Returns their number. */
    int round(int actions) {
        Study start = window.study();
        GRAUNT.addHandler(this);
        try {
            for (int action = 0; action < actions; action++) {
                act();
                if (random.nextInt(3) == 0) {
                    WindowDriver.until(() -> window.workspace().engine().isSettled());
                    onFx(this::requireFit);
                }
            }
            window.settle();
            int undone = onFx(() -> undoAll(window.workspace()));
            window.settle();
            WaitForAsyncUtils.checkException();
            if (!failures.isEmpty()) {
                throw failures.get(0);
            }
            if (!window.study().equals(start)) {
                throw new AssertionError("Undoing everything did not give back the start");
            }
            return undone;
        } catch (Throwable failure) {
            throw new AssertionError("The window failed", failure);
        } finally {
            GRAUNT.removeHandler(this);
        }
    }

    private boolean requireFit() {
        Scene scene = window.stage().getScene();
        scene.getRoot().applyCss();
        scene.getRoot().layout();
        Node page = window.window().study().orElseThrow().page().node();
        Bounds bounds = page.localToScene(page.getLayoutBounds());
        if (bounds.getMinY() < 0 || bounds.getMaxY() > scene.getHeight()) {
            throw new AssertionError("The page overflows the window: " + page + " " + bounds);
        }
        return true;
    }

    private void act() {
        int kind = random.nextInt(20);
        if (kind < 3) {
            type();
            return;
        }
        onFx(() -> {
            StudyView view = window.window().study().orElseThrow();
            Workspace workspace = view.workspace();
            switch (kind) {
                case 3, 4, 5 -> workspace.undo();
                case 6 -> workspace.redo();
                case 7, 8, 9, 10 -> view.show(any(random, Destination.ALL));
                case 11, 12 -> chooseTab(view.page().node());
                case 13 -> view.account().grid().view().set(any(random, List.of(GridMode.values())));
                default -> workspace.edit("Edit", document -> RandomEdits.edit(document, random));
            }
            return null;
        });
    }

    /** Types into the matrix, if a figure chosen at random is there. */
    private void type() {
        WindowDriver.until(() -> window.workspace().engine().isSettled());
        boolean inMatrix = onFx(() -> {
            StudyView view = window.window().study().orElseThrow();
            view.showRow(
                    random.nextInt(view.workspace().document().preparedFigures().size()));
            return view.isShowing(Destination.ACCOUNT);
        });
        String text = Integer.toString(random.nextInt(500));
        if (inMatrix) {
            window.typeText(text);
            press(KeyCode.ENTER);
            press(KeyCode.ESCAPE);
        }
    }

    private void press(KeyCode key) {
        onFx(() -> {
            window.stage()
                    .getScene()
                    .getFocusOwner()
                    .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false));
            return null;
        });
    }

    private void chooseTab(Node page) {
        int choice = random.nextInt(60);
        if (page.lookup(".tab-pane") instanceof TabPane tabs && !tabs.getTabs().isEmpty()) {
            tabs.getSelectionModel().select(choice % tabs.getTabs().size());
        }
    }

    /** The last edit and undo leave a single step to redo, in place of all of them. */
    private static int undoAll(Workspace workspace) {
        int undone = 0;
        for (; workspace.nextUndo().isPresent(); undone++) {
            workspace.undo();
        }
        workspace.edit("Setting", document -> document.with(document.settings().with(Setting.TITLE, "Another title")));
        workspace.undo();
        return undone;
    }

    /** The megabytes in use once every page and tab has shown the same study. */
    private double heap(Sample sample) {
        for (Destination page : Destination.ALL) {
            window.goTo(page);
            Node shown = onFx(() -> window.window().study().orElseThrow().page().node());
            if (onFx(() -> shown.lookup(".tab-pane")) instanceof TabPane tabs) {
                for (Tab tab : onFx(() -> List.copyOf(tabs.getTabs()))) {
                    window.start(() -> tabs.getSelectionModel().select(tab));
                }
            }
        }
        for (int pass = 0; pass < 3; pass++) {
            dropCaches();
            window.settle();
        }
        double used = (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / 1e6;
        System.out.printf("%.1f MB after a round in %s%n", used, sample.title());
        return used;
    }

    /** What is only softly held, such as JavaFX's textures, goes before a request for memory is refused. */
    private static void dropCaches() {
        try {
            long[] tooLarge = new long
                    [(int) Math.min(Integer.MAX_VALUE - 8, Runtime.getRuntime().maxMemory() / Long.BYTES)];
            System.out.println("Caches are counted, since even " + tooLarge.length + " numbers fit");
        } catch (OutOfMemoryError expected) {
            System.gc();
        }
    }

    /** A computation that fails is logged and not thrown. */
    @Override
    public void publish(LogRecord entry) {
        if (entry.getThrown() != null) {
            failures.add(entry.getThrown());
        }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
