package org.graunt.ui;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.geometry.Pos;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Progress;
import org.graunt.ui.controls.Parts;

/** Does long work, such as reading and writing files, off the JavaFX thread. The window keeps drawing meanwhile, but takes no input. */
final class BusyCover extends VBox {
    private static final Duration BEAT = Duration.millis(400);

    private final Label doing = Parts.label("", "headline");
    private final Button cancel = Parts.button("Cancel", "Stop, and change nothing", this::cancel);
    private Optional<Progress> followed = Optional.empty();
    private boolean busy;

    BusyCover() {
        super(12);
        setAlignment(Pos.CENTER);
        getStyleClass().add("busy");
        setVisible(false);
        cancel.setFocusTraversable(false);
    }

    /** Holds back a scene's keys and clicks while busy. */
    void guard(Scene scene) {
        scene.addEventFilter(InputEvent.ANY, this::holdBack);
    }

    /** Consumes an event if the window is busy. */
    void holdBack(Event event) {
        if (busy && event instanceof KeyEvent key && key.getCode() == KeyCode.ESCAPE) {
            cancel();
        }
        boolean onCancel = event instanceof MouseEvent mouse
                && cancel.getScene() != null
                && cancel.contains(cancel.sceneToLocal(mouse.getSceneX(), mouse.getSceneY()));
        if (busy && !onCancel) {
            event.consume();
        }
    }

    private void cancel() {
        followed.ifPresent(Progress::cancel);
    }

    /** As {@link #await}, with progress and a way to cancel, which gives no result. */
    <T> Optional<T> follow(String what, Function<Cancellation, T> work) {
        Progress progress = new Progress();
        followed = Optional.of(progress);
        try {
            return Optional.of(await(what, () -> work.apply(progress))).filter(unused -> !progress.isRequested());
        } catch (CancellationException cancelled) {
            return Optional.empty();
        } finally {
            followed = Optional.empty();
        }
    }

    private void show(String what) {
        doing.setText(followed.map(progress -> progress.words(what)).orElse(what));
        if (!isVisible()) {
            getChildren().setAll(new ProgressIndicator(), doing);
            followed.ifPresent(unused -> getChildren().add(cancel));
            setVisible(true);
        }
    }

    /** Returns the work's result, or throws what it threw. */
    <T> T await(String what, Supplier<T> work) {
        Timeline wait = new Timeline(new KeyFrame(BEAT, event -> show(what)));
        wait.setCycleCount(Animation.INDEFINITE);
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
