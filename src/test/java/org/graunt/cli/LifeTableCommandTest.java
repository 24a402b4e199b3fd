package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.graunt.Tables;
import org.junit.jupiter.api.Test;

class LifeTableCommandTest {
    private static final Path DANISH = Path.of("src/test/resources/samples/willekens-working-life-1972-74");

    @Test
    void anOptionReplacesTheOneThatTheStudySaved() {
        assertThat(CommandRun.of("lifetable", DANISH).err()).contains("the linear method");
        assertThat(CommandRun.of("lifetable", DANISH, "--method", "exponential").err())
                .contains("the exponential method");
    }

    @Test
    void anImproperProbabilityIsAWarningAndNotAFailure() {
        CommandRun run =
                CommandRun.of("rates", Tables.referenceFile("schoen-nelson-us-males-1960.csv"), "--method", "linear");
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("Warning. Age 20-24: the probability from divorced to divorced is -0.0824");
        assertThat(run.out()).contains("improper");
    }

    @Test
    void aWrongOptionIsAWrongCall() {
        CommandRun run = CommandRun.of("lifetable", DANISH, "--method", "exact");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--method: it cannot be \"exact\". Use one of exponential, linear.");
    }
}
