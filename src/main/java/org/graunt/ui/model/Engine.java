package org.graunt.ui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import org.graunt.analysis.Results;
import org.graunt.numeric.Progress;
import org.graunt.study.Document;

/**
 * Keeps results in step with the document, off the JavaFX thread. A new version of the document cancels the work on the
 * one before it. Only results that are in view are computed, in the order in which they were asked for.
 */
public final class Engine {
    private final Executor background;
    private final Executor foreground;
    private final List<Watch<?>> watches = new ArrayList<>();
    private Progress progress = new Progress();

    /** Gives the results of the document on show, or throws if that document could not be settled. */
    private Supplier<Results> results;

    private boolean waiting;

    /** The background executor must run one task at a time, in order. */
    Engine(Document document, Executor background, Executor foreground) {
        this.background = background;
        this.foreground = foreground;
        results = resultsOf(document);
    }

    /**
     * Keeps one result up to date while it is wanted.
     *
     * @param question called on the JavaFX thread, where it may read controls, to give the work for the background
     */
    public <T> Watch<T> watch(ObservableValue<Boolean> wanted, Supplier<Function<Results, T>> question) {
        Watch<T> watch = new Watch<>(this, wanted, question);
        watches.add(watch);
        watch.refresh();
        return watch;
    }

    /** Whether every result in view belongs to the current document. */
    public boolean isSettled() {
        return watches.stream().noneMatch(Watch::isPending);
    }

    /** What is being computed, and how far it has come. */
    public String doing() {
        return progress.words("Computing");
    }

    /** Runs a step on the JavaFX thread once the results now in hand have arrived, unless an edit comes first. */
    public void afterwards(Runnable step) {
        run(() -> step);
    }

    /**
     * Moves on to a new document. The first result that was asked for is begun at once, so it must depend on the document
     * alone. The views are told before the other questions are asked again, as those may read them.
     */
    void show(Document document, Runnable tellViews) {
        cancel();
        progress = new Progress();
        waiting = document.isProvisional();
        results = waiting ? results : resultsOf(document);
        watches.forEach(Watch::outdate);
        watches.stream().limit(1).forEach(Watch::refresh);
        tellViews.run();
        List.copyOf(watches).stream().skip(1).forEach(Watch::refresh);
    }

    /** Whether questions must wait until a provisional document is settled. */
    boolean isWaiting() {
        return waiting;
    }

    /**
     * Settles the provisional document on show, and hands it back unless an edit comes first. If that fails, every pane
     * shows the failure.
     */
    void settle(Document provisional, Consumer<Document> taker) {
        Progress current = progress;
        run(() -> {
            Watch.Answer<Document> settled = Watch.attempt(() -> provisional.settled(current));
            return () -> settled.value().ifPresentOrElse(taker, () -> {
                waiting = false;
                results = () -> settled.orThrow().results(current);
                List.copyOf(watches).forEach(Watch::refresh);
            });
        });
    }

    void cancel() {
        progress.cancel();
    }

    Supplier<Results> results() {
        return results;
    }

    private Supplier<Results> resultsOf(Document document) {
        Results shared = document.results(progress);
        return () -> shared;
    }

    /** Runs work in the background, and then the step that it returns in the foreground, unless it is superseded. */
    void run(Supplier<Runnable> work) {
        Progress current = progress;
        background.execute(() -> {
            if (!current.isRequested()) {
                Runnable delivery = work.get();
                current.rest();
                foreground.execute(() -> {
                    if (!current.isRequested()) {
                        delivery.run();
                    }
                });
            }
        });
    }
}
