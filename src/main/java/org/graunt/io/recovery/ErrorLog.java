package org.graunt.io.recovery;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.SimpleFormatter;
import java.util.stream.Stream;
import org.graunt.io.report.Release;
import org.graunt.numeric.Memory;

/** The file in which unexpected errors are written down. It is made by the first, and shared by all processes. */
public final class ErrorLog extends Handler {
    /** A longer log is set aside, in place of the one before it. */
    private static final long MOST_BYTES = 1 << 20;

    private final Path file;

    public ErrorLog(Path file) {
        this.file = file;
    }

    public static ErrorLog ofUser() {
        return new ErrorLog(Path.of(System.getProperty("user.home"), ".graunt", "errors.log"));
    }

    /** Writes a failure down, and returns a sentence or two on it for the user. */
    public String report(Throwable failure) {
        LogRecord entry = new LogRecord(
                Level.SEVERE, "Unexpected error in " + Thread.currentThread().getName());
        entry.setLoggerName(ErrorLog.class.getName());
        entry.setThrown(failure);
        boolean written = append(entry);
        if (Stream.iterate(failure, cause -> cause != null, Throwable::getCause)
                .limit(100)
                .anyMatch(OutOfMemoryError.class::isInstance)) {
            return Memory.exhausted();
        }
        return "This is a fault in Graunt, not in your figures. "
                + (written ? "The details are in " + file + "." : "Its log cannot be written. It was: " + failure);
    }

    @Override
    public void publish(LogRecord entry) {
        if (entry.getLevel().intValue() >= Level.WARNING.intValue()) {
            append(entry);
        }
    }

    private synchronized boolean append(LogRecord entry) {
        String text = Release.name() + ", Java "
                + Runtime.version() + ", " + System.getProperty("os.name") + ", " + entry.getInstant()
                + System.lineSeparator() + new SimpleFormatter().format(entry);
        try {
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
            if (file.toFile().length() > MOST_BYTES) {
                Files.move(file, Path.of(file + ".old"), StandardCopyOption.REPLACE_EXISTING);
            }
            Files.write(
                    file, text.getBytes(StandardCharsets.UTF_8), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            return true;
        } catch (IOException unwritable) {
            return false;
        }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
