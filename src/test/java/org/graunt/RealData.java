package org.graunt;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Other people's data, which is not part of the project and is read in place where it is present. */
public final class RealData {
    /** Sixteen regions over ten years, from Stats NZ. */
    public static final String NEW_ZEALAND = "nz-regions-annual/figures.csv";

    private RealData() {}

    /** A file, or else the test is skipped with a notice. */
    public static Path file(String name) {
        Path file = Path.of("..", "shared", "real").resolve(name);
        if (!Files.exists(file)) {
            System.err.println("Skipped a test on real data, because there is no " + file);
        }
        assumeTrue(Files.exists(file), () -> "There is no " + file);
        return file;
    }
}
