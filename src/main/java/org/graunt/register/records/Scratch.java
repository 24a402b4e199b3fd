package org.graunt.register.records;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.graunt.table.DataException;

/** A folder that only the user can read. It holds parts of records, so it is removed even if the program is stopped. */
public final class Scratch implements AutoCloseable {
    private final Path folder;
    private final Thread onExit = new Thread(this::remove, "graunt-scratch");
    private final List<Spool> spools = new ArrayList<>();
    private int files;

    public Scratch(Path parent) {
        try {
            folder = Files.createTempDirectory(parent.toAbsolutePath(), "graunt-register-");
        } catch (IOException e) {
            throw unusable(parent, e);
        }
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    /** A name that is not yet taken. */
    Path name() {
        return folder.resolve("part-" + ++files);
    }

    public Spool spool() {
        Spool spool = new Spool(name());
        spools.add(spool);
        return spool;
    }

    static DataException unusable(Path place, IOException cause) {
        DataException fault = new DataException(
                place.toString(),
                "temporary files cannot be written there.",
                "Make room on its disk, or name another folder with --scratch.");
        fault.initCause(cause);
        return fault;
    }

    @Override
    public void close() {
        spools.forEach(Spool::close);
        remove();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException stopping) {
            // The hook is running, and finds nothing left.
        }
    }

    private void remove() {
        try (Stream<Path> all = Files.walk(folder)) {
            all.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
        } catch (IOException | UncheckedIOException gone) {
            // Closing and stopping may both remove it.
        }
    }
}
