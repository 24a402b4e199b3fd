package org.graunt.ui;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.graunt.io.Sample;
import org.graunt.study.Document;
import org.graunt.study.Study;
import org.graunt.ui.controls.Desk;
import org.graunt.ui.controls.FilePrompts;
import org.graunt.ui.model.Navigator.Destination;
import org.graunt.ui.model.Workspace;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** The real window, drawn into memory, with a robot's keys and mouse. File dialogs answer from a queue. */
public final class WindowDriver extends FxRobot implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 120;

    private final Deque<Path> chosenFiles = new ArrayDeque<>();
    private final Stage stage;
    private final MainWindow window;

    /** Keeps the list of recent files in a scratch folder. */
    public WindowDriver(Path scratch) throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        WaitForAsyncUtils.clearExceptions();
        stage = onFx(Stage::new);
        window = onFx(() -> {
            MainWindow made =
                    new MainWindow(stage, new QueuedPrompts(), new RecentFiles(scratch.resolve("recent.txt")));
            stage.setX(0);
            stage.setY(0);
            stage.setWidth(1366);
            stage.setHeight(768);
            stage.show();
            stage.requestFocus();
            return made;
        });
        settle();
    }

    /** Runs on the JavaFX thread, and waits for the result. */
    public static <T> T onFx(Callable<T> work) {
        return WaitForAsyncUtils.waitForAsyncFx(TimeUnit.SECONDS.toMillis(PATIENCE_SECONDS), work);
    }

    /** Waits until something is true on the JavaFX thread. */
    public static void until(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS, () -> onFx(condition));
        } catch (TimeoutException e) {
            throw new AssertionError("The window never reached the expected state", e);
        }
    }

    /** Starts an action that may open a dialog, and waits until the window is idle. */
    public void start(Runnable action) {
        Platform.runLater(action);
        settle();
    }

    /** Waits until files are read and written, and every result in view is up to date. */
    public void settle() {
        WaitForAsyncUtils.waitForFxEvents();
        until(() -> !window.isBusy()
                && window.workspace().map(open -> open.engine().isSettled()).orElse(true));
        WaitForAsyncUtils.waitForFxEvents();
    }

    public void open(Sample sample) {
        open(sample.open());
    }

    public void open(Study study) {
        start(() -> window.show(Document.of(study), Workspace.Origin.unsaved("Test")));
    }

    public void goTo(Destination page) {
        start(() -> window.study().orElseThrow().show(page));
    }

    /** Clicks the tab with this title. */
    public void openTab(String title) {
        Node tab = onFx(() -> lookup(".tab-label")
                .match((Labeled label) -> label.getText().equals(title))
                .query());
        clickOn(tab);
        settle();
    }

    /** Chooses an item of the menus by its text. */
    public void choose(String text) {
        start(() -> lookup(".menu-bar").queryAs(MenuBar.class).getMenus().stream()
                .flatMap(WindowDriver::items)
                .filter(item -> text.equals(item.getText()))
                .findFirst()
                .orElseThrow()
                .fire());
    }

    static Stream<MenuItem> items(MenuItem item) {
        return item instanceof Menu menu ? menu.getItems().stream().flatMap(WindowDriver::items) : Stream.of(item);
    }

    /** Sets the answer to the next file dialog. */
    public void willChoose(Path file) {
        chosenFiles.add(file);
    }

    /** Presses keys together, and waits for what follows. */
    public void keys(KeyCode... together) {
        push(together);
        settle();
    }

    /** Types characters into whatever has the keyboard, in the window or the dialog above it. */
    public void typeText(String text) {
        text.chars()
                .forEach(character -> onFx(() -> {
                    List<Window> windows = Window.getWindows().stream()
                            .filter(Stage.class::isInstance)
                            .toList();
                    Node focus = windows.get(windows.size() - 1).getScene().getFocusOwner();
                    focus.fireEvent(new KeyEvent(
                            KeyEvent.KEY_TYPED,
                            Character.toString(character),
                            "",
                            KeyCode.UNDEFINED,
                            false,
                            false,
                            false,
                            false));
                    return null;
                }));
    }

    /** The text of a label or a button. */
    public String textOf(String query) {
        return onFx(() -> lookup(query).queryAs(Labeled.class).getText());
    }

    public Desk desk() {
        return window;
    }

    public Workspace workspace() {
        return window.workspace().orElseThrow();
    }

    public Study study() {
        return onFx(() -> workspace().document().study());
    }

    MainWindow window() {
        return window;
    }

    Stage stage() {
        return stage;
    }

    /** Closes every window, and fails if anything was thrown on the JavaFX thread. */
    @Override
    public void close() {
        release(new KeyCode[0]);
        onFx(() -> {
            window.workspace().ifPresent(Workspace::close);
            List.copyOf(Window.getWindows()).forEach(Window::hide);
            return null;
        });
        try {
            WaitForAsyncUtils.checkException();
        } catch (Throwable thrown) {
            throw new AssertionError("The window threw", thrown);
        }
    }

    private final class QueuedPrompts implements FilePrompts {
        @Override
        public Optional<Path> fileToOpen(String title, Optional<Path> near, String... extensions) {
            return folder(title, near);
        }

        @Override
        public Optional<Path> folder(String title, Optional<Path> near) {
            return Optional.ofNullable(chosenFiles.poll());
        }

        @Override
        public Optional<Path> fileToWrite(String title, Optional<Path> near, String name, String... extensions) {
            return folder(title, near);
        }
    }
}
