package org.graunt.ui.projection;

import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.graunt.numeric.Cancellation;
import org.graunt.ui.controls.Parts;

/** The progress of a fan's draws, with a button that cancels them. It appears only once they have taken half a second. */
final class DrawProgress extends HBox {
    private static final long QUIET_NANOSECONDS = 500_000_000;

    private final ProgressBar bar = new ProgressBar(0);
    private final Button button;
    private AtomicBoolean wanted = new AtomicBoolean();
    private boolean cancelled;

    DrawProgress(Runnable again) {
        getStyleClass().addAll("bar", "tool-row");
        setAlignment(Pos.CENTER_LEFT);
        button = Parts.button(
                "Cancel",
                "Stop the draws, or start them again",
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
        long start = System.nanoTime();
        return new Cancellation() {
            @Override
            public boolean isRequested() {
                return !own.get();
            }

            @Override
            public void check(String stage, double share) {
                if (System.nanoTime() - start > QUIET_NANOSECONDS) {
                    Platform.runLater(() -> show(own, share));
                }
                check();
            }
        };
    }

    private void show(AtomicBoolean stillWanted, double share) {
        if (stillWanted.get()) {
            bar.setProgress(share);
            bar.setVisible(true);
            Parts.present(this, true);
        }
    }

    void stop() {
        wanted.set(false);
    }

    /** The run has ended. If it was cancelled, the button stays, to start it again. */
    void finish() {
        button.setText(cancelled ? "Draw again" : "Cancel");
        bar.setVisible(false);
        Parts.present(this, cancelled);
    }
}
