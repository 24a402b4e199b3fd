package org.graunt.ui.views;

import java.util.concurrent.atomic.AtomicBoolean;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.graunt.numeric.Cancellation;
import org.graunt.ui.controls.Parts;

/** The progress of a fan's draws or of the search for roots, with a button that cancels it. It appears after half a second. */
final class DrawProgress extends HBox {

    private final ProgressBar bar = new ProgressBar(0);
    private final Button button;
    private AtomicBoolean wanted = new AtomicBoolean();
    private boolean cancelled;

    /** Outlasts a stage that reports once, as it begins. */
    private final PauseTransition quiet = new PauseTransition(Duration.millis(500));

    DrawProgress(Runnable again) {
        getStyleClass().addAll("bar", "tool-row");
        setAlignment(Pos.CENTER_LEFT);
        button = Parts.button(
                "Cancel",
                "Stop this work, or start it again",
                () -> {
                    if (cancelled) {
                        again.run();
                    } else {
                        cancelled = true;
                        stop();
                    }
                },
                "small");
        button.setId("cancel-draws");
        bar.setPrefWidth(300);
        getChildren().addAll(button, bar);
        Parts.present(this, false);
    }

    /** Stops the run before, and follows a new one. */
    Cancellation follow() {
        stop();
        AtomicBoolean own = new AtomicBoolean(true);
        wanted = own;
        cancelled = false;
        button.setText("Cancel");
        Parts.present(this, false);
        bar.setVisible(false);
        quiet.setOnFinished(event -> Parts.present(this, own.get() && bar.isVisible()));
        quiet.playFromStart();
        return new Cancellation() {
            @Override
            public boolean isRequested() {
                return !own.get();
            }

            @Override
            public void check(String stage, double share) {
                Platform.runLater(() -> show(own, share));
                check();
            }
        };
    }

    private void show(AtomicBoolean stillWanted, double share) {
        if (stillWanted.get()) {
            bar.setProgress(Double.isNaN(share) ? ProgressBar.INDETERMINATE_PROGRESS : share);
            bar.setVisible(true);
            Parts.present(this, quiet.getStatus() != Animation.Status.RUNNING);
        }
    }

    void stop() {
        wanted.set(false);
    }

    /** The run has ended. If it was cancelled, the button stays, to start it again. */
    void finish() {
        quiet.stop();
        button.setText(cancelled ? "Start again" : "Cancel");
        bar.setVisible(false);
        Parts.present(this, cancelled);
    }
}
