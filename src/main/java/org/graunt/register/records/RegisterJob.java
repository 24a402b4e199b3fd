package org.graunt.register.records;

import java.nio.file.Path;
import org.graunt.numeric.Cancellation;

/**
 * The surroundings of a long piece of work on a register.
 *
 * @param scratch where a private folder is made for what does not fit in memory, and removed afterwards
 */
public record RegisterJob(Cancellation cancellation, Path scratch) {
    /** Uses the system's folder for temporary files. */
    public RegisterJob(Cancellation cancellation) {
        this(cancellation, Path.of(System.getProperty("java.io.tmpdir")));
    }

    /** Names the stage that begins, unless the work has been cancelled. */
    public void begin(String stage) {
        cancellation.check(stage, Double.NaN);
    }
}
