package org.graunt.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Supplier;
import org.graunt.numeric.Progress;

/** Says how far long work has come: on one line that is written over in a terminal, and every few seconds in a log. */
final class TerminalProgress {
    private static final long FIRST_MILLIS = 1000;
    private static final long TERMINAL_MILLIS = 250;
    private static final long LOG_MILLIS = 5000;

    private final PrintWriter err;
    private final Progress progress;
    private final boolean terminal = isTerminal();
    private final Timer timer = new Timer("graunt-progress", true);
    private int shown;
    private boolean closed;

    private TerminalProgress(Progress progress, PrintWriter err) {
        this.progress = progress;
        this.err = err;
        TimerTask task = new TimerTask() {
            @Override
            public void run() {
                show();
            }
        };
        timer.schedule(task, terminal ? FIRST_MILLIS : LOG_MILLIS, terminal ? TERMINAL_MILLIS : LOG_MILLIS);
    }

    static <T> T during(String stage, Progress progress, PrintWriter err, Supplier<T> work) {
        progress.check(stage, Double.NaN);
        TerminalProgress shown = new TerminalProgress(progress, err);
        try {
            return work.get();
        } finally {
            shown.close();
        }
    }

    /** From Java 22 there may be a console without a terminal, and a method that tells. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException older) {
            return true;
        }
    }

    private synchronized void show() {
        if (!closed) {
            String line = progress.words("Working");
            clear();
            shown = terminal ? line.length() : 0;
            err.print(terminal ? line : line + System.lineSeparator());
            err.flush();
        }
    }

    private void clear() {
        if (shown > 0) {
            err.print("\r" + " ".repeat(shown) + "\r");
        }
    }

    private synchronized void close() {
        timer.cancel();
        closed = true;
        clear();
        err.flush();
    }
}
