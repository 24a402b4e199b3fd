package org.graunt.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.value.ObservableValue;
import org.graunt.analysis.Results;
import org.graunt.numeric.Memory;
import org.graunt.table.DataException;
import org.graunt.table.Problem;

/** One result that the {@link Engine} keeps up to date. Used on the JavaFX thread. */
public final class Watch<T> {
    private static final Logger LOG = Logger.getLogger(Watch.class.getName());

    /** A result, or else the problems that stand in its way. */
    public record Answer<T>(Optional<T> value, List<Problem> problems) {
        /** The message of the first problem, or blank if there is none. */
        public String reason() {
            return problems.isEmpty() ? "" : problems.get(0).message();
        }

        T orThrow() {
            return value.orElseThrow(() -> new DataException(problems));
        }
    }

    private final Engine engine;
    private final ObservableValue<Boolean> wanted;
    private final Supplier<Function<Results, T>> question;
    private final ReadOnlyBooleanWrapper stale = new ReadOnlyBooleanWrapper(true);
    /** A viewer may add another while it is being told. */
    private final List<Consumer<Answer<T>>> viewers = new CopyOnWriteArrayList<>();

    private Answer<T> answer = new Answer<>(Optional.empty(), List.of());

    /** The number of the latest question. The background thread reads it, to skip earlier questions. */
    private final AtomicLong asked = new AtomicLong();

    Watch(Engine engine, ObservableValue<Boolean> wanted, Supplier<Function<Results, T>> question) {
        this.engine = engine;
        this.wanted = wanted;
        this.question = question;
        wanted.subscribe((was, is) -> {
            if (stale.get()) {
                refresh();
            }
        });
    }

    /** The latest result, which may be stale. */
    public Optional<T> value() {
        return answer.value();
    }

    /** True from an edit until its result arrives. */
    public ReadOnlyBooleanProperty stale() {
        return stale.getReadOnlyProperty();
    }

    /** Shows the latest answer now, and each later one as it arrives. */
    public void showIn(Consumer<Answer<T>> viewer) {
        viewers.add(viewer);
        viewer.accept(answer);
    }

    /**
     * Asks again, because the document or one of the question's own choices has changed. An earlier question that has not
     * begun is never computed.
     */
    public void refresh() {
        long ticket = asked.incrementAndGet();
        stale.set(true);
        if (!wanted.getValue() || engine.isWaiting()) {
            return;
        }
        Answer<Function<Results, T>> work = attempt(question);
        Supplier<Results> results = engine.results();
        engine.run(() -> {
            if (ticket != asked.get()) {
                return () -> {};
            }
            Answer<T> found = attempt(() -> work.orThrow().apply(results.get()));
            return () -> {
                if (ticket == asked.get()) {
                    answer = found;
                    stale.set(false);
                    viewers.forEach(viewer -> viewer.accept(found));
                }
            };
        });
    }

    void outdate() {
        stale.set(true);
    }

    boolean isPending() {
        return stale.get() && wanted.getValue();
    }

    /** Does the work, and turns any failure into problems, so that no pane waits for ever. */
    static <T> Answer<T> attempt(Supplier<T> work) {
        try {
            return new Answer<>(Optional.of(work.get()), List.of());
        } catch (DataException e) {
            return new Answer<>(Optional.empty(), e.problems());
        } catch (CancellationException e) {
            return new Answer<>(Optional.empty(), List.of());
        } catch (RuntimeException | Error e) {
            LOG.log(Level.SEVERE, "A computation failed", e);
            boolean memory = e instanceof OutOfMemoryError;
            Problem failure = Problem.error(
                    "Graunt",
                    "this could not be computed" + (memory ? "." : " (" + e + ")."),
                    (memory ? Memory.exhausted() : "The details are in .graunt/errors.log in your home folder.")
                            + " Your figures are unharmed, and can be saved.");
            return new Answer<>(Optional.empty(), List.of(failure));
        }
    }
}
