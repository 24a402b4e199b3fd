package org.graunt.register;

import java.nio.file.Path;
import org.graunt.numeric.Cancellation;

/**
 * The surroundings of a long piece of work on a register.
 *
 * @param scratch where a private folder is made for what does not fit in memory, and removed afterwards
 */
public record Job(Cancellation cancellation, Progress progress, Path scratch) {
    /** Told what is being done, perhaps from another thread. */
    @FunctionalInterface
    public interface Progress {
        /** The share of the stage that is done is from 0 to 1, or negative if it is not known. */
        void report(String stage, double share);
    }

    /** Uses the system's folder for temporary files. */
    public Job(Cancellation cancellation, Progress progress) {
        this(cancellation, progress, Path.of(System.getProperty("java.io.tmpdir")));
    }

    /** Runs to its end, and reports nothing. */
    public static Job quiet() {
        return new Job(Cancellation.NEVER, (unusedStage, unusedShare) -> {});
    }
}
