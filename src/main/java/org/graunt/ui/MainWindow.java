package org.graunt.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Scene;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.DaemonThreads;
import org.graunt.study.Document;
import org.graunt.ui.controls.Desk;
import org.graunt.ui.controls.Dialogs;
import org.graunt.ui.controls.FilePrompts;
import org.graunt.ui.controls.HelpWanted;
import org.graunt.ui.controls.SpokenNames;
import org.graunt.ui.controls.Theme;
import org.graunt.ui.controls.WholeWords;
import org.graunt.ui.help.HelpWindow;
import org.graunt.ui.help.Topic;
import org.graunt.ui.importing.Importing;
import org.graunt.ui.model.Display;
import org.graunt.ui.model.Export;
import org.graunt.ui.model.Preferences;
import org.graunt.ui.model.Workspace;

/** The window's frame: its menus, and either the start screen or one open study. */
final class MainWindow implements Desk {
    private static final double NARROWEST = 900;
    private static final double SHORTEST = 460;

    private final Stage stage;
    private final BorderPane frame = new BorderPane();
    private final ObjectProperty<Optional<StudyView>> study = new SimpleObjectProperty<>(Optional.empty());
    private final FileActions files;
    private final FilePrompts prompts;
    private final Dialogs dialogs;
    private final Display display;
    private final BusyCover busy = new BusyCover();
    private final ExecutorService background = DaemonThreads.queue("graunt-engine");

    MainWindow(Stage stage, FilePrompts prompts, RecentFiles recent) {
        this.stage = stage;
        display = new Display(new Preferences(recent.list().resolveSibling("window.properties")));
        this.prompts = prompts;
        dialogs = new Dialogs(stage);
        files = new FileActions(this, recent);
        // Wrapped text can ask for any height, and would push the menus and the status bar out of the window.
        frame.setMinSize(0, 0);
        Scene scene = new Scene(new StackPane(frame, busy));
        BooleanProperty light = display.preferences().onByDefault("light-theme");
        light.subscribe((Boolean on) -> (on ? Theme.LIGHT : Theme.DARK).applyTo(scene));
        SpokenNames.supply(scene);
        WholeWords.supply(scene);
        stage.addEventHandler(HelpWanted.ANYWHERE, this::help);
        busy.guard(scene);
        Importing.acceptDrops(scene, this);
        frame.setTop(new Menus(
                study,
                files,
                this,
                light,
                () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST))));
        stage.setScene(scene);
        stage.setMinWidth(NARROWEST);
        stage.setMinHeight(SHORTEST);
        stage.setOnCloseRequest(event -> {
            busy.holdBack(event);
            if (!event.isConsumed() && !files.mayQuit()) {
                event.consume();
            }
        });
        showStartScreen();
    }

    private void help(HelpWanted wanted) {
        if (wanted.link().isEmpty() && study().isPresent()) {
            study().orElseThrow().help(wanted.asker());
        } else {
            HelpWindow.open(wanted.asker(), wanted.link().isEmpty() ? Topic.FRONT : Topic.of(wanted.link()), List.of());
        }
    }

    FileActions files() {
        return files;
    }

    Optional<StudyView> study() {
        return study.get();
    }

    @Override
    public Optional<Workspace> workspace() {
        return study().map(StudyView::workspace);
    }

    @Override
    public boolean finishEditing() {
        return study().map(view -> view.page().finishEditing()).orElse(true);
    }

    void showStartScreen() {
        workspace().ifPresent(Workspace::close);
        study.set(Optional.empty());
        frame.setCenter(new StartScreen(files, () -> Importing.start(this)));
        stage.titleProperty().unbind();
        stage.setTitle("Graunt");
    }

    @Override
    public void show(Document document, Workspace.Origin origin) {
        workspace().ifPresent(Workspace::close);
        Workspace workspace = new Workspace(document, origin, background, Platform::runLater);
        files.guard(workspace);
        // The workspace has asked for the balancing. Errors and charts wait, so as not to take a core from the first
        // layout.
        CompletableFuture<Boolean> laidOut = new CompletableFuture<>();
        background.execute(laidOut::join);
        Platform.runLater(() -> laidOut.complete(true));
        StudyView view = new StudyView(workspace, this);
        study.set(Optional.of(view));
        frame.setCenter(view);
        stage.titleProperty()
                .bind(Bindings.createStringBinding(
                        () -> workspace.origin().get().name()
                                + (workspace.modified().get() ? " (changed)" : "") + " \u2013 Graunt",
                        workspace.origin(),
                        workspace.modified()));
        frame.applyCss();
        frame.layout();
        view.page().focus();
    }

    @Override
    public Dialogs dialogs() {
        return dialogs;
    }

    @Override
    public Display display() {
        return display;
    }

    @Override
    public FilePrompts prompts() {
        return prompts;
    }

    @Override
    public <T> T await(String what, Supplier<T> work) {
        return busy.await(what, work);
    }

    @Override
    public <T> Optional<T> follow(String what, Function<Cancellation, T> work) {
        return busy.follow(what, work);
    }

    @Override
    public void open(Path file) {
        files.open(file);
    }

    @Override
    public void export(Export export) {
        files.export(export);
    }

    /** Whether a file is being read or written. */
    boolean isBusy() {
        return busy.isBusy();
    }
}
