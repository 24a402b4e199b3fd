package org.graunt.ui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import org.graunt.study.Document;
import org.graunt.study.Results;

/**
 * Keeps results in step with the document, off the JavaFX thread. A new version of the document cancels the work on the
 * one before it. Only results that are in view are computed, in the order in which they were asked for.
 */
public final class Engine {
    private final Executor background;
    private final Executor foreground;
    private final List<Watch<?>> watches = new ArrayList<>();
    private AtomicBoolean superseded = new AtomicBoolean();
    private Results results;

    /** The background executor must run one task at a time, in order. */
    Engine(Document document, Executor background, Executor foreground) {
        this.background = background;
        this.foreground = foreground;
        results = new Results(document, superseded::get);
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

    /** Runs a step on the JavaFX thread once the results now in hand have arrived, unless an edit comes first. */
    public void afterwards(Runnable step) {
        run(() -> step);
    }

    /** Moves on to a new document. The views are told before the questions are asked again, as those may read them. */
    void show(Document document, Runnable tellViews) {
        cancel();
        superseded = new AtomicBoolean();
        results = new Results(document, superseded::get);
        watches.forEach(Watch::outdate);
        tellViews.run();
        watches.forEach(Watch::refresh);
    }

    void cancel() {
        superseded.set(true);
    }

    Results results() {
        return results;
    }

    /** Runs work in the background, and then the step that it returns in the foreground, unless it is superseded. */
    void run(Supplier<Runnable> work) {
        AtomicBoolean cancelled = superseded;
        background.execute(() -> {
            if (!cancelled.get()) {
                Runnable delivery = work.get();
                foreground.execute(() -> {
                    if (!cancelled.get()) {
                        delivery.run();
                    }
                });
            }
        });
    }
}
