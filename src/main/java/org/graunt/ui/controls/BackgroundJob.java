package org.graunt.ui.controls;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.concurrent.Task;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.DaemonThreads;
import org.graunt.numeric.Memory;
import org.graunt.numeric.Progress;
import org.graunt.table.DataException;
import org.jspecify.annotations.Nullable;

/**
 * Does one piece of long work at a time on a thread of its own, while the window stays in use. It reads a register or an
 * imported file. Used on the JavaFX thread.
 */
public final class BackgroundJob {
    private static final Duration BEAT = Duration.millis(100);

    private final ObjectProperty<@Nullable Progress> current = new SimpleObjectProperty<>();
    private final BooleanBinding running = current.isNotNull();
    private final ProgressBar bar = new ProgressBar();
    private final Label stage = Parts.label("", "text-muted");
    private final Timeline watch = new Timeline(new KeyFrame(BEAT, event -> show()));

    public BackgroundJob() {
        bar.setPrefWidth(160);
        watch.setCycleCount(Animation.INDEFINITE);
    }

    public BooleanBinding running() {
        return running;
    }

    /** A button to cancel, a bar and the stage, which are seen while work is running. */
    public Node progress(String cancelId) {
        Button cancel = Parts.button("Cancel", "Stop, and leave every file as it was", this::cancel, "small");
        cancel.setId(cancelId);
        HBox row = Parts.bar("options", cancel, bar, stage);
        row.visibleProperty().bind(running);
        return row;
    }

    /**
     * Starts work in place of any that is running. Work that is cancelled too late to stop still gives its result,
     * since it may have written a file.
     *
     * @param failed is given no problems if the work was cancelled
     */
    public <T> void start(Function<Cancellation, T> work, Consumer<T> done, Consumer<DataException> failed) {
        cancel();
        Progress progress = new Progress();
        Task<T> task = new Task<>() {
            @Override
            protected T call() {
                return work.apply(progress);
            }
        };
        task.setOnSucceeded(event -> finish(progress, () -> done.accept(task.getValue())));
        task.setOnFailed(event -> finish(progress, () -> failed.accept(explain(task.getException()))));
        current.set(progress);
        show();
        watch.play();
        DaemonThreads.start("graunt-job", task);
    }

    /** Cancels any work, and drops whatever comes of it. */
    public void abandon() {
        cancel();
        watch.stop();
        current.set(null);
    }

    private void cancel() {
        Optional.ofNullable(current.get()).ifPresent(Progress::cancel);
    }

    private void show() {
        Optional.ofNullable(current.get()).ifPresent(progress -> {
            stage.setText(progress.isRequested() ? "Cancelling" : progress.words(""));
            bar.setProgress(Double.isNaN(progress.share()) ? ProgressBar.INDETERMINATE_PROGRESS : progress.share());
        });
    }

    private void finish(Progress ended, Runnable report) {
        if (ended.equals(current.get())) {
            abandon();
            report.run();
        }
    }

    /** The failure is not logged, because it might quote a record of a register. */
    private static DataException explain(Throwable thrown) {
        if (thrown instanceof DataException fault) {
            return fault;
        }
        if (thrown instanceof CancellationException) {
            return new DataException(List.of());
        }
        return thrown instanceof OutOfMemoryError
                ? new DataException("Graunt", "this could not be done.", Memory.exhausted())
                : new DataException("Graunt", "this could not be done (" + thrown + ").", "Your files are unharmed.");
    }
}
