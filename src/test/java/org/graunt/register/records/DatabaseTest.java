package org.graunt.register.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Stages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class DatabaseTest {
    @TempDir
    Path folder;

    private Records open(Cancellation cancellation) throws IOException {
        Path file = Files.writeString(folder.resolve("r.csv"), "w\n1\n");
        RegisterFile.Text text =
                new RegisterFile.Text(List.of("w"), ',', "\n", 0, StandardCharsets.UTF_8, false, List.of());
        return Records.open(
                new RegisterFile(file, "r.csv", Optional.of(text), Optional.empty()), new RegisterJob(cancellation));
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aQueryThatIsRunningCanBeCancelled() throws IOException {
        // The first report comes before the query starts, and the second while it runs.
        AtomicInteger reports = new AtomicInteger();
        try (Records records = open(new Stages(stage -> stage.equals("Endless") && reports.incrementAndGet() > 1))) {
            Database.Query endless =
                    new Database.Query("SELECT sum(hash(i)) FROM range(10000000000000) t(i)", List.of());
            assertThatThrownBy(() -> records.database().stream("Endless", endless, (chunk, rows) -> {}))
                    .isInstanceOf(CancellationException.class);
        }
    }

    @Test
    void noExtensionIsInstalledOrLoadedOnDemand() throws IOException {
        try (Records records = open(Cancellation.NEVER)) {
            String settings = "SELECT value FROM duckdb_settings() WHERE name LIKE 'auto%known_extensions'";
            assertThat(records.database().rows("", new Database.Query(settings, List.of())))
                    .containsExactly(List.of("false"), List.of("false"));
        }
    }
}
