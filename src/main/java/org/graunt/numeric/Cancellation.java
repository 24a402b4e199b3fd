package org.graunt.numeric;

import java.util.concurrent.CancellationException;

/** Tells a long computation that its result is no longer wanted. */
@FunctionalInterface
public interface Cancellation {
    /** For computations that always run to their end. */
    Cancellation NEVER = () -> false;

    boolean isRequested();

    /** Ends the computation with a {@link CancellationException} if it has been cancelled. */
    default void check() {
        if (isRequested()) {
            throw new CancellationException();
        }
    }
}
