package org.graunt.adjust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.adjust.CorrelatedErrorsTest.heldValues;
import static org.graunt.adjust.CorrelatedErrorsTest.solved;
import static org.graunt.adjust.LeastSquaresPropertiesTest.shuffled;
import static org.graunt.numeric.Cancellation.NEVER;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.graunt.adjust.CorrelatedProblem.Errors;
import org.graunt.adjust.PlainProblem.Spread;
import org.graunt.adjust.problem.AdjustmentProblem;

@PropertyDefaults(tries = 150, shrinking = ShrinkingMode.OFF)
class ContributionsTest {
    /**
     * The terms are weights times discrepancies. Moving the targets, in a way that some values can meet, must move the
     * oracle's answer by the weights times those moves.
     */
    @Property(seed = "1")
    void eachTermIsADiscrepancyTimesTheEffectOfItsTarget(
            @ForAll long seed, @ForAll Spread spread, @ForAll boolean bounded, @ForAll Errors errors) {
        SplittableRandom random = new SplittableRandom(seed);
        CorrelatedProblem problem = new CorrelatedProblem(random, 12, spread, bounded, errors);
        PlainProblem p = problem.plain;
        Solution solution = solved(problem.build());
        double[] discrepancies = solution.discrepancies();
        double[] held = heldValues(solution, p.columns);
        DenseAdjustment before = new DenseAdjustment(problem, held, -1);
        double[] moves = new double[p.rows];
        int moved = random.nextInt(p.columns);
        boolean movable = !solution.isHeld(moved) && !p.isFixed(moved) && errors != Errors.SINGULAR;
        for (int i = 0; i < p.rows; i++) {
            double[] row = p.g[i];
            double raw = IntStream.range(0, p.columns)
                    .filter(j -> row[j] != 0)
                    .mapToDouble(j -> row[j] * (p.isUnknown(j) ? solution.value(j) : p.estimate[j]))
                    .sum();
            if (!Double.isNaN(raw)) {
                assertThat(discrepancies[i]).isCloseTo(raw - p.h[i], within(1e-12 * p.scale()));
            }
            moves[i] = row[moved];
            movable &= moves[i] == 0 || Math.abs(discrepancies[i]) > 1e-4 * p.scale();
            p.h[i] += moves[i];
        }
        DenseAdjustment after = new DenseAdjustment(problem, held, -1);
        for (int j : IntStream.range(0, p.columns).filter(j -> !p.isUnknown(j)).toArray()) {
            double[] terms = solution.contributions(j, NEVER);
            double size = Arrays.stream(terms).map(Math::abs).sum();
            assertThat(Arrays.stream(terms).sum())
                    .isCloseTo(
                            solution.value(j) - p.estimate[j],
                            within(size == 0 ? 1e-12 * p.scale() : 1e-15 * size + 1e-24));
            if (movable) {
                double[] effects = IntStream.range(0, p.rows)
                        .filter(i -> moves[i] != 0)
                        .mapToDouble(i -> -terms[i] / discrepancies[i] * moves[i])
                        .toArray();
                assertThat(Arrays.stream(effects).sum())
                        .isCloseTo(
                                after.x[j].subtract(before.x[j]).doubleValue(),
                                within(1e-7
                                        * (1
                                                + Arrays.stream(effects)
                                                        .map(Math::abs)
                                                        .sum())));
            }
        }
    }

    @Property(seed = "2")
    void theOrderOfRedundantConstraintsDoesNotMatter(@ForAll long seed, @ForAll Spread spread) {
        SplittableRandom random = new SplittableRandom(seed);
        PlainProblem p = PlainProblem.random(random, 20, spread, true);
        Solution first = (Solution) p.solve();
        int[] rows = shuffled(p.rows, random);
        int[] columns = shuffled(p.columns, random);
        Solution second = (Solution) p.reordered(rows, columns).solve();
        boolean determined = IntStream.range(0, p.columns).noneMatch(j -> Double.isNaN(first.value(j)));
        for (int j = 0; j < p.columns && determined; j++) {
            double[] terms = first.contributions(columns[j], NEVER);
            double[] reordered = second.contributions(j, NEVER);
            for (int i = 0; i <= p.rows; i++) {
                double term = terms[i < p.rows ? rows[i] : i];
                LeastSquaresPropertiesTest.assertClose(
                        "term " + i, reordered[i], term, 1e-9 * (p.scale() + Math.abs(term)));
            }
        }
    }

    /** Three figures of 1, 10 and 10 must sum to 9, twice over. Unbounded, each would fall by 4. */
    private static Solution threeFigures() {
        AdjustmentProblem.Builder builder = AdjustmentProblem.builder();
        for (double estimate : new double[] {1, 10, 10}) {
            builder.addVariable(estimate, 1, 0, Double.POSITIVE_INFINITY);
        }
        builder.addConstraint(new int[] {0, 1, 2}, new double[] {1, 1, 1}, 9);
        builder.addConstraint(new int[] {0, 1, 2}, new double[] {1, 1, 1}, 9);
        return solved(builder.build());
    }

    @Example
    void aRepeatedConstraintIsCreditedEvenlyAndABoundLast() {
        Solution solution = threeFigures();
        assertThat(solution.discrepancies()).containsExactly(12, 12);
        assertThat(solution.contributions(1, NEVER)).containsExactly(new double[] {-3, -3, 0.5}, within(1e-14));
        assertThat(solution.contributions(0, NEVER)).containsExactly(0, 0, -1);
    }

    /** The scale is 21 + 9, and 2% more for the block. The first step gives -3, 6 and 6, which is 3 over once clipped. */
    @Example
    void theTraceRunsFromTheRawDiscrepancyToNothing() {
        assertThat(threeFigures().trace()).containsExactly(new double[] {12 / 30.6, 3 / 30.6, 0}, within(1e-15));
    }
}
