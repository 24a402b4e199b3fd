package org.graunt.adjust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graunt.adjust.LeastSquaresPropertiesTest.assertClose;
import static org.graunt.numeric.Cancellation.NEVER;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.graunt.adjust.PlainProblem.Spread;
import org.graunt.adjust.elimination.Balance;
import org.graunt.adjust.iterative.IteratedErrors;
import org.graunt.adjust.iterative.Substitution;
import org.graunt.adjust.problem.AdjustmentProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class IterativeNewtonTest {
    private static final double[] NONE = new double[0];
    private static final int PROBLEMS = 600;

    @ParameterizedTest
    @EnumSource
    void whatItSolvesIsStonesFormulasAndWhatEliminationFinds(Spread spread) {
        SplittableRandom random = new SplittableRandom(1);
        int solved = 0;
        int held = 0;
        int[] unknowns = new int[2];
        for (int trial = 0; trial < PROBLEMS; trial++) {
            PlainProblem plain = PlainProblem.random(random, 24, spread, trial % 4 > 0);
            if (trial % 5 == 0) {
                LeastSquaresPropertiesTest.disturb(plain, random);
            }
            AdjustmentProblem problem = plain.builder().build();
            Optional<Balance> balance = Substitution.solve(problem, NONE, NEVER);
            if (balance.isPresent()) {
                Solution fast = new Solution(balance.get(), new SharedErrors(balance.get(), NONE, NEVER));
                Solution general = (Solution) LeastSquares.eliminate(problem, NONE, NONE, NEVER);
                for (int j = 0; j < plain.columns; j++) {
                    assertClose("value " + j, fast.value(j), general.value(j), 1e-12 * plain.scale());
                    assertThat(fast.isHeld(j)).as("held %d in %s", j, plain).isEqualTo(general.isHeld(j));
                    held += fast.isHeld(j) ? 1 : 0;
                }
                LeastSquaresPropertiesTest.assertStonesFormulas(plain, fast);
                solved++;
                for (int j : Substitution.constrainedUnknowns(problem)) {
                    unknowns[fast.isHeld(j) ? 1 : 0]++;
                }
            }
        }

        assertThat(unknowns).as("free and held unknowns").doesNotContain(0);
        // Most of these problems have undetermined unknowns or redundant rows, and are left to elimination.
        assertThat(solved).isGreaterThan(50);
        assertThat(held).isPositive();
    }

    @Test
    void simulatedErrorsHaveThePrecisionThatTheyState() {
        SplittableRandom random = new SplittableRandom(2);
        List<Double> misses = new ArrayList<>();
        double precision = 0;
        for (int trial = 0; trial < PROBLEMS; trial++) {
            Balance balance = Substitution.solve(
                            PlainProblem.random(random, 24, Spread.MILD, true)
                                    .builder()
                                    .build(),
                            NONE,
                            NEVER)
                    .orElse(null);
            // The errors of unknowns cannot be simulated.
            if (balance != null && Substitution.constrainedUnknowns(balance.problem).length == 0) {
                IteratedErrors simulated =
                        IteratedErrors.simulated(balance, List.of(), NEVER).orElseThrow();
                Uncertainty exact = new Uncertainty(balance, new SharedErrors(balance, NONE, NEVER), NEVER);
                precision = simulated.spread.precision();
                for (int j = 0; j < exact.variances.length; j++) {
                    if (exact.variances[j] > 1e-6 && exact.reductions[j] > 1e-6) {
                        misses.add(Math.abs(Math.sqrt(simulated.variances[j] / exact.variances[j]) - 1));
                        misses.add(Math.abs(Math.sqrt(simulated.reductions[j] / exact.reductions[j]) - 1));
                    }
                }
            }
        }
        misses.sort(null);
        assertThat(misses.get(misses.size() * 95 / 100)).isStrictlyBetween(1e-3, 1.96 * precision);
    }
}
