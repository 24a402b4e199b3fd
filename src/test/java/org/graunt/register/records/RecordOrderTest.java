package org.graunt.register.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordOrderTest {
    @Test
    void numbersComeBackInTheOrderOfTheFileFromSeveralParts(@TempDir Path folder) {
        try (Scratch scratch = new Scratch(folder)) {
            RecordOrder order = new RecordOrder(scratch, 100_003, 30_000);
            for (long i = 0; i < 100_003; i++) {
                long position = i * 7919 % 100_003 + 1;
                order.put(position, position / 2.0);
            }
            assertThat(order.finish(Cancellation.NEVER).doublesAt(0, 100_003))
                    .isEqualTo(Vectors.of(100_003, i -> (i + 1) / 2.0));
        }
    }
}
