package org.graunt.io.recovery;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.graunt.numeric.DaemonThreads;
import org.graunt.study.Study;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the latest version of one study in a {@link Slot}, on a thread of its own. A study is immutable, so the caller
 * neither copies nor waits, and versions that come faster than the disk are passed over.
 */
public final class Autosave {
    private static final Logger LOG = Logger.getLogger(Autosave.class.getName());

    private final Path root;
    private final Consumer<String> warn;
    private final AtomicReference<@Nullable Runnable> wanted = new AtomicReference<>();
    private final ExecutorService writer = DaemonThreads.queue("graunt-autosave");

    // These two belong to the writer's thread.
    private Optional<Slot> slot;
    private boolean failing;

    /**
     * Starts with nothing written.
     *
     * @param recovered the slot that the study came from, which is then carried on
     * @param warn is told, on the writer's thread, when writing begins to fail
     */
    public Autosave(Path root, Optional<Slot> recovered, Consumer<String> warn) {
        this.root = root;
        this.warn = warn;
        slot = recovered;
    }

    /** Keeps a version, which is put together on the writer's thread. */
    public void keep(Provenance provenance, Supplier<Study> study) {
        ask(() -> write(provenance, study));
    }

    /** Drops what was kept, because it is saved or given up. */
    public void discard() {
        ask(() -> {
            slot.ifPresent(Slot::discard);
            slot = Optional.empty();
        });
    }

    /** Waits until all that was asked for is on disk. */
    void flush() {
        CompletableFuture.runAsync(() -> {}, writer).join();
    }

    /** Drops what was kept, and ends. */
    public void close() {
        if (!writer.isShutdown()) {
            discard();
            flush();
            writer.shutdown();
        }
    }

    private void ask(Runnable task) {
        if (!writer.isShutdown() && wanted.getAndSet(task) == null) {
            writer.execute(() -> Optional.ofNullable(wanted.getAndSet(null)).ifPresent(Runnable::run));
        }
    }

    private void write(Provenance provenance, Supplier<Study> study) {
        try {
            if (slot.isEmpty() || !Files.isDirectory(slot.get().folder())) {
                slot.ifPresent(Slot::release);
                slot = Optional.of(Slot.create(root));
            }
            slot.get().write(provenance, study.get());
            failing = false;
        } catch (IOException e) {
            if (!failing) {
                LOG.log(Level.WARNING, "Autosave failed", e);
                warn.accept("Your edits cannot be kept against a crash, because " + root
                        + " is full or cannot be written. Save often.");
            }
            failing = true;
        }
    }
}
