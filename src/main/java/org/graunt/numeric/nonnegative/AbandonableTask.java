package org.graunt.numeric.nonnegative;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.DaemonThreads;

/**
 * Waits for a library's work that cannot be stopped, so that at least the wait can be. Work that is given up runs on to
 * its end. There is one thread for all of it, so that a run of edits cannot pile it up.
 */
final class AbandonableTask {
    private static final long POLL_MILLISECONDS = 50;

    private static final ExecutorService THREAD = DaemonThreads.queue("graunt-aside");

    private AbandonableTask() {}

    /** Returns the work's result, or throws what it threw. */
    static <T> T await(Supplier<T> work, Cancellation cancellation) {
        Future<T> result = THREAD.submit(work::get);
        try {
            while (true) {
                cancellation.check();
                try {
                    return result.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException unfinished) {
                    // It is time to ask again whether the result is still wanted.
                }
            }
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            result.cancel(false);
        }
    }
}
