package org.graunt.ui.register;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.concurrent.Task;
import org.graunt.register.Job;
import org.graunt.table.DataException;
import org.jspecify.annotations.Nullable;

/** Does one piece of work on a register at a time, on a thread of its own. Used on the JavaFX thread. */
final class Runner {
    private final ObjectProperty<@Nullable Task<?>> task = new SimpleObjectProperty<>();
    private final BooleanBinding running = task.isNotNull();
    private AtomicBoolean cancelled = new AtomicBoolean();

    BooleanBinding running() {
        return running;
    }

    ObservableValue<String> stage() {
        return task.flatMap(Task::messageProperty).orElse("");
    }

    ObservableValue<Number> progress() {
        return task.flatMap(Task::progressProperty).orElse(0);
    }

    /**
     * Starts work in place of any that is running. Work that is cancelled too late to stop still reports its result, since
     * it may have written a file.
     */
    <T> void start(Function<Job, T> work, Consumer<T> done, Consumer<DataException> failed) {
        cancel();
        AtomicBoolean stop = new AtomicBoolean();
        cancelled = stop;
        Task<T> next = new Task<>() {
            @Override
            protected T call() {
                return work.apply(new Job(stop::get, (stage, share) -> {
                    updateMessage(stop.get() ? "Cancelling" : stage);
                    updateProgress(share, 1);
                }));
            }
        };
        next.setOnSucceeded(event -> finish(next, () -> done.accept(next.getValue())));
        next.setOnFailed(event -> finish(next, () -> failed.accept(explain(next.getException()))));
        task.set(next);
        Thread thread = new Thread(next, "graunt-register");
        thread.setDaemon(true);
        thread.start();
    }

    void cancel() {
        cancelled.set(true);
    }

    private void finish(Task<?> ended, Runnable report) {
        if (ended.equals(task.get())) {
            task.set(null);
            report.run();
        }
    }

    /** Cancelled work has no problems. Nothing is logged, in case it quotes a record. */
    private static DataException explain(Throwable thrown) {
        if (thrown instanceof DataException fault) {
            return fault;
        }
        if (thrown instanceof CancellationException) {
            return new DataException(List.of());
        }
        return thrown instanceof OutOfMemoryError
                ? new DataException("The register", "its cells do not fit in memory.", "Use fewer classifications.")
                : new DataException("Graunt", "this could not be done (" + thrown + ").", "Your files are unharmed.");
    }
}
