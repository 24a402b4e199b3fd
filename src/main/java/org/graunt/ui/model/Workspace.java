package org.graunt.ui.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.graunt.analysis.Balancing;
import org.graunt.analysis.option.Option;
import org.graunt.io.OtherPrograms;
import org.graunt.study.Document;
import org.graunt.study.Study;
import org.graunt.study.history.EditLog;
import org.graunt.study.history.History;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Problem;

/** An open study: its document, its undo history, its file and its results. Used on the JavaFX thread. */
public final class Workspace {
    /**
     * Where a study came from.
     *
     * @param overwritable whether Save may replace the file
     * @param stamp the {@link OtherPrograms#stamp} of the file when it was opened or saved
     */
    public record Origin(String name, Optional<Path> file, boolean overwritable, List<Problem> warnings, String stamp) {
        /** For a sample or a new account, which has no file yet. */
        public static Origin unsaved(String name) {
            return new Origin(name, Optional.empty(), false, List.of(), "");
        }
    }

    /** A passing message about the last thing that the user did. */
    public record Notice(String text, boolean refusal) {
        public static final Notice NONE = new Notice("", false);
    }

    /** The account after balancing, and how long that took. */
    public record Balanced(Balancing balancing, double milliseconds) {}

    /** The version that is in the file. */
    private record Saved(Study study, EditLog log) {}

    private final History history;
    private final Engine engine;
    private final ReadOnlyObjectWrapper<Document> document;
    private final ReadOnlyObjectWrapper<EditLog> log;
    private final ObjectProperty<Optional<Saved>> saved;
    private final ReadOnlyObjectWrapper<Origin> origin;
    private final BooleanBinding modified;
    private final ObjectProperty<Notice> notice = new SimpleObjectProperty<>(Notice.NONE);
    private final Watch<Balanced> balanced;
    private final List<Runnable> closers = new ArrayList<>();
    private final List<Runnable> keepers = new ArrayList<>();
    private final List<Consumer<Integer>> followers = new ArrayList<>();

    /** The background executor must run one task at a time, in order. */
    public Workspace(Document opened, Origin from, Executor background, Executor foreground) {
        history = new History(opened);
        document = new ReadOnlyObjectWrapper<>(opened);
        log = new ReadOnlyObjectWrapper<>(history.log());
        saved = new SimpleObjectProperty<>(Optional.of(new Saved(opened.study(), history.log())));
        origin = new ReadOnlyObjectWrapper<>(from);
        modified = Bindings.createBooleanBinding(
                () -> saved.get()
                        .filter(version -> version.study().equals(document.get().study())
                                && version.log().hasNotesOf(log.get()))
                        .isEmpty(),
                document,
                log,
                saved);
        engine = new Engine(opened, background, foreground);
        balanced = engine.watch(new SimpleBooleanProperty(true), () -> results -> {
            long start = System.nanoTime();
            Balancing balancing = results.balancing();
            return new Balanced(balancing, (System.nanoTime() - start) / 1e6);
        });
    }

    public Document document() {
        return document.get();
    }

    public ReadOnlyObjectProperty<Document> documentProperty() {
        return document.getReadOnlyProperty();
    }

    /** The edits that led to the document. The document's own annex has only those that it was opened with. */
    public ReadOnlyObjectProperty<EditLog> log() {
        return log.getReadOnlyProperty();
    }

    /** The study with its whole history. */
    public Study studyToSave() {
        return log.get().savedIn(document().study());
    }

    public ReadOnlyObjectProperty<Origin> origin() {
        return origin.getReadOnlyProperty();
    }

    /** Whether the study differs from what was last opened or saved. */
    public BooleanBinding modified() {
        return modified;
    }

    public ObjectProperty<Notice> notice() {
        return notice;
    }

    public Engine engine() {
        return engine;
    }

    public Watch<Balanced> balanced() {
        return balanced;
    }

    /** The latest attempt at balancing, which may be of an earlier version of the document. */
    public Optional<Balancing> balancing() {
        return balanced.value().map(Balanced::balancing);
    }

    /** Makes one undoable edit, and returns true. If it is refused, nothing changes and the notice says why. */
    public boolean edit(String name, UnaryOperator<Document> change) {
        return attempt(() -> history.apply(name, change.apply(history.current())));
    }

    /** Changes one option or setting, from text in the user's notation, as an undoable edit. */
    public boolean set(Option option, String text) {
        return edit(option.title(), current -> {
            try {
                return current.with(current.options().with(option, text, Numbers.notation()));
            } catch (DataException refusal) {
                // The window knows the option by its title, and not by its key.
                Problem problem = refusal.problems().get(0);
                throw new DataException(option.title(), problem.fault(), problem.remedy());
            }
        });
    }

    /** Replaces the note on an edit in the history, as a step that can be undone. */
    public void note(int edit, String text) {
        history.note(edit, text);
        showCurrent();
    }

    public void inform(String text) {
        notice.set(new Notice(text, false));
    }

    public void refuse(String text) {
        notice.set(new Notice(text, true));
    }

    /** The name of the edit that {@link #undo} would take back. */
    public Optional<String> nextUndo() {
        return history.nextUndo();
    }

    public Optional<String> nextRedo() {
        return history.nextRedo();
    }

    public void undo() {
        travel(history::undo);
    }

    public void redo() {
        travel(history::redo);
    }

    /** Asks to be told the first row that an undo or a redo changes, so as to bring it into view. */
    public void followUndo(Consumer<Integer> follower) {
        followers.add(follower);
    }

    /** Notes that a version of the study, with its log, is now in a file. */
    public void markSaved(Study study, EditLog edits, Path file, String stamp) {
        saved.set(Optional.of(new Saved(study, edits)));
        origin.set(new Origin(String.valueOf(file.getFileName()), Optional.of(file), true, List.of(), stamp));
        keepers.forEach(Runnable::run);
    }

    /** Notes that no file holds the study as it was opened, because it was recovered. */
    public void markUnsaved() {
        saved.set(Optional.empty());
    }

    /** Asks to be told after each edit, note, undo, redo and save. */
    public void onChange(Runnable keeper) {
        keepers.add(keeper);
    }

    /** Stops any work in the background. */
    public void close() {
        engine.cancel();
        closers.forEach(Runnable::run);
    }

    /** Asks to be told when the study is closed, so as to stop work of one's own. */
    public void onClose(Runnable closer) {
        closers.add(closer);
    }

    private void travel(Runnable step) {
        FigureTable before = document().preparedFigures();
        if (!attempt(step)) {
            return;
        }
        FigureTable after = document().preparedFigures();
        after.firstDifference(before).stream()
                .filter(row -> row < after.size())
                .forEach(row -> followers.forEach(f -> f.accept(row)));
    }

    /** Changes the history and shows the outcome. False if the change is refused, and the notice then says why. */
    private boolean attempt(Runnable change) {
        try {
            change.run();
        } catch (DataException e) {
            refuse(e.problems().get(0).message());
            return false;
        }
        notice.set(Notice.NONE);
        showCurrent();
        return true;
    }

    @SuppressWarnings("ReferenceEquality") // the history returns the same document when nothing changed
    private void showCurrent() {
        try {
            if (history.current() != document.get()) {
                engine.show(history.current(), () -> document.set(history.current()));
                if (history.current().isProvisional()) {
                    engine.settle(history.current(), settled -> {
                        history.settle(settled);
                        showCurrent();
                    });
                }
            }
        } finally {
            // A page that fails must not keep the edit from being saved.
            log.set(history.log());
            keepers.forEach(Runnable::run);
        }
    }
}
