package org.graunt.numeric.nonnegative;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.graunt.numeric.Cancellation;
import org.junit.jupiter.api.Test;

class AbandonableTaskTest {
    @Test
    void theWaitEndsWhileTheWorkGoesOnAndWorkThatHasNotBegunIsDropped() {
        CompletableFuture<String> release = new CompletableFuture<>();
        AtomicBoolean begun = new AtomicBoolean();
        AtomicBoolean queuedRan = new AtomicBoolean();
        try {
            assertThatThrownBy(() -> AbandonableTask.await(
                            () -> {
                                begun.set(true);
                                return release.join();
                            },
                            begun::get))
                    .isInstanceOf(CancellationException.class);
            assertThatThrownBy(() -> AbandonableTask.await(() -> queuedRan.getAndSet(true), () -> true))
                    .isInstanceOf(CancellationException.class);
        } finally {
            release.complete("");
        }
        assertThat(AbandonableTask.await(queuedRan::get, Cancellation.NEVER)).isFalse();
    }

    @Test
    void aFailureIsThrownAsItWas() {
        ArithmeticException failure = new ArithmeticException();
        assertThatThrownBy(() -> AbandonableTask.await(
                        () -> {
                            throw failure;
                        },
                        Cancellation.NEVER))
                .isSameAs(failure);
    }
}
