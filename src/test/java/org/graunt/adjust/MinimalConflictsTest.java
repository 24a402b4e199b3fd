package org.graunt.adjust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graunt.numeric.Cancellation.NEVER;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.graunt.adjust.PlainProblem.Spread;
import org.graunt.adjust.problem.Evidence;

class MinimalConflictsTest {
    @Property(seed = "1", tries = 200, shrinking = ShrinkingMode.OFF)
    void droppingAnyPartOfAConflictRemovesIt(@ForAll long seed, @ForAll Spread spread, @ForAll boolean small) {
        SplittableRandom random = new SplittableRandom(seed);
        PlainProblem p = PlainProblem.random(random, small ? 5 : 40, spread, true);
        LeastSquaresPropertiesTest.disturb(p, random);
        if (isFeasible(p)) {
            assertThatThrownBy(() -> Conflict.minimal(p.builder().build(), NEVER))
                    .hasMessageContaining("no conflict");
            return;
        }
        for (Evidence evidence : Conflict.minimal(p.builder().build(), NEVER).evidence()) {
            LeastSquaresPropertiesTest.assertCertificate(p, evidence);
            int[] rows = evidence.constraints();
            int[] listed = IntStream.concat(
                            Arrays.stream(evidence.fixedVariables()), Arrays.stream(evidence.boundedVariables()))
                    .toArray();
            assertThat(isFeasible(part(p, rows, listed))).isFalse();
            for (int row : rows) {
                assertThat(isFeasible(part(
                                p,
                                without(rows, row),
                                IntStream.range(0, p.columns).toArray())))
                        .isTrue();
            }
            for (int j : listed) {
                assertThat(isFeasible(part(p, rows, without(listed, j)))).isTrue();
            }
        }
    }

    /** By brute force where that is quick. */
    private static boolean isFeasible(PlainProblem p) {
        return p.columns <= 4 ? new EveryActiveSet(p).isFeasible() : p.solve() instanceof Solution;
    }

    private static int[] without(int[] all, int one) {
        return Arrays.stream(all).filter(other -> other != one).toArray();
    }

    /** Some of the constraints, with only some variables still fixed or bounded. */
    private static PlainProblem part(PlainProblem p, int[] rows, int[] restricted) {
        PlainProblem part = new PlainProblem(rows.length, p.columns);
        Arrays.setAll(part.g, i -> p.g[rows[i]]);
        Arrays.setAll(part.h, i -> p.h[rows[i]]);
        Arrays.fill(part.variance, 1);
        for (int j : restricted) {
            part.estimate[j] = p.estimate[j];
            part.variance[j] = p.variance[j];
            part.min[j] = p.min[j];
            part.max[j] = p.max[j];
        }
        return part;
    }
}
