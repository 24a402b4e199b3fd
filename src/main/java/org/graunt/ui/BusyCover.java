package org.graunt.ui;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.geometry.Pos;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.input.InputEvent;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.graunt.ui.controls.Parts;

/** Reads and writes files off the JavaFX thread. The window keeps drawing meanwhile, but takes no input. */
final class BusyCover extends VBox {
    private static final Duration BEFORE_SHOWING = Duration.millis(400);

    private final Label doing = Parts.label("", "headline");
    private boolean busy;

    BusyCover() {
        super(12);
        setAlignment(Pos.CENTER);
        getStyleClass().add("busy");
        setVisible(false);
    }

    /** Holds back a scene's keys and clicks while busy. */
    void guard(Scene scene) {
        scene.addEventFilter(InputEvent.ANY, this::holdBack);
    }

    /** Consumes an event if the window is busy. */
    void holdBack(Event event) {
        if (busy) {
            event.consume();
        }
    }

    /** Returns the work's result, or throws what it threw. */
    <T> T await(String what, Supplier<T> work) {
        PauseTransition wait = new PauseTransition(BEFORE_SHOWING);
        wait.setOnFinished(event -> {
            doing.setText(what);
            getChildren().setAll(new ProgressIndicator(), doing);
            setVisible(true);
        });
        busy = true;
        wait.play();
        Object key = new Object();
        CompletableFuture<T> result = CompletableFuture.supplyAsync(
                        work, task -> new Thread(task, "graunt-files").start())
                .whenComplete((unusedValue, unusedFailure) ->
                        Platform.runLater(() -> Platform.exitNestedEventLoop(key, null)));
        Platform.enterNestedEventLoop(key);
        wait.stop();
        setVisible(false);
        getChildren().clear();
        busy = false;
        try {
            return result.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException thrown ? thrown : e;
        }
    }

    boolean isBusy() {
        return busy;
    }
}
