package org.graunt.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChiSquaredTest {
    /** On 2k degrees, the tail is the chance of fewer than k Poisson events with a mean of half the loss. */
    @ParameterizedTest
    @CsvSource({"1, 2", "30.4, 36", "160, 160", "900, 4"})
    void evenDegreesGiveAPoissonSum(double loss, int degrees) {
        double term = Math.exp(-loss / 2);
        double sum = 0;
        for (int k = 1; k <= degrees / 2; k++) {
            sum += term;
            term *= loss / 2 / k;
        }
        assertThat(ChiSquared.upperTail(loss, degrees)).isCloseTo(sum, withinPercentage(1e-9));
    }

    @Test
    void withNothingToTestNothingIsSurprising() {
        assertThat(ChiSquared.upperTail(0, 5)).isEqualTo(1);
        assertThat(ChiSquared.upperTail(1e-20, 0)).isEqualTo(1);
    }
}
