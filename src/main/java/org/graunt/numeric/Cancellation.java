package org.graunt.numeric;

import java.util.concurrent.CancellationException;

/** Tells a long computation that its result is no longer wanted, and hears how far it has come. */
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

    /**
     * As {@link #check()}, and says how far a stage has come. It may be called often, and from any thread.
     *
     * @param share from 0 to 1, or NaN if that cannot be told
     */
    default void check(String stage, double share) {
        check();
    }

    /** The same for a part that is repeated many times, whose own stages are not worth hearing of. */
    default Cancellation quietly() {
        return () -> isRequested();
    }
}
