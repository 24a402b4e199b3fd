package org.graunt.adjust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.graunt.adjust.PlainProblem.Spread;
import org.graunt.adjust.problem.AdjustmentProblem;
import org.graunt.adjust.problem.Evidence;
import org.graunt.numeric.Cancellation;

@PropertyDefaults(tries = 200, shrinking = ShrinkingMode.OFF)
public class LeastSquaresPropertiesTest {
    /** Relative to the problem's largest number. */
    private static final double VALUES = 1e-12;

    /** Relative to each variance or reduction, however small. */
    private static final double VARIANCES = 1e-8;

    private static Solution solved(PlainProblem problem) {
        Adjustment result = problem.solve();
        assertThat(result).as("%s", problem).isInstanceOf(Solution.class);
        return (Solution) result;
    }

    @Property(seed = "1")
    void withoutBoundsItIsStonesFormulas(@ForAll long seed, @ForAll Spread spread) {
        PlainProblem problem = PlainProblem.random(new SplittableRandom(seed), 40, spread, false);
        Solution solution = solved(problem);
        assertThat(IntStream.range(0, problem.columns)).noneMatch(solution::isHeld);
        assertStonesFormulas(problem, solution);
    }

    @Property(seed = "2")
    void heldVariablesCountAsFixedInStonesFormulas(@ForAll long seed, @ForAll Spread spread) {
        PlainProblem problem = PlainProblem.random(new SplittableRandom(seed), 40, spread, true);
        assertStonesFormulas(problem, solved(problem));
    }

    static void assertStonesFormulas(PlainProblem problem, Solution solution) {
        double[] held = new double[problem.columns];
        Arrays.setAll(held, j -> solution.isHeld(j) ? solution.value(j) : Double.NaN);
        StonesFormulas dense = new StonesFormulas(problem, held);
        double[] variances = solution.variances(Cancellation.NEVER);
        double[] reductions = solution.varianceReductions(Cancellation.NEVER);
        int moved = 0;
        for (int j = 0; j < problem.columns; j++) {
            boolean determined = dense.isDetermined(j);
            double value = determined ? dense.value(j).doubleValue() : Double.NaN;
            assertClose("value " + j, solution.value(j), value, VALUES * (problem.scale() + Math.abs(value)));
            double variance = determined ? dense.variance(j).doubleValue() : Double.NaN;
            assertClose("variance " + j, variances[j], variance, VARIANCES * variance);
            double reduction =
                    problem.isUnknown(j) ? Double.NaN : dense.reduction(j).doubleValue();
            assertClose("reduction " + j, reductions[j], reduction, VARIANCES * reduction);
            moved += solution.isHeld(j) && !problem.isUnknown(j) && held[j] != problem.estimate[j] ? 1 : 0;
        }
        double loss = dense.loss().doubleValue();
        assertClose("loss", solution.loss(), loss, 1e-10 * (1 + loss));
        assertThat(solution.degreesOfFreedom()).isEqualTo(dense.independentConstraints() + moved);
    }

    public static void assertClose(String what, double actual, double expected, double tolerance) {
        if (Double.isNaN(expected)) {
            assertThat(actual).as(what).isNaN();
        } else {
            assertThat(actual).as(what).isCloseTo(expected, within(tolerance));
        }
    }

    @Property(seed = "3")
    void itFindsWhatTryingEveryActiveSetFinds(@ForAll long seed, @ForAll Spread spread, @ForAll boolean disturbed) {
        SplittableRandom random = new SplittableRandom(seed);
        PlainProblem problem = PlainProblem.random(random, 6, spread, true);
        if (disturbed) {
            disturb(problem, random);
        }
        EveryActiveSet all = new EveryActiveSet(problem);
        if (!all.isFeasible()) {
            assertProvenConflict(problem, problem.solve());
            return;
        }
        Solution solution = solved(problem);
        for (int j = 0; j < problem.columns; j++) {
            double tolerance = VALUES * problem.scale();
            // A range within rounding may or may not count as a single value.
            if (all.range(j) == 0 || all.range(j) > tolerance) {
                assertClose("value " + j, solution.value(j), all.range(j) > 0 ? Double.NaN : all.value(j), tolerance);
            }
        }
    }

    static void disturb(PlainProblem problem, SplittableRandom random) {
        double size = Math.pow(problem.scale(), random.nextDouble());
        problem.h[random.nextInt(problem.rows)] += Math.rint(size * random.nextGaussian());
    }

    @Property(seed = "4")
    void largerProblemsAreOptimalOrProvenToConflict(@ForAll long seed, @ForAll boolean ties) {
        SplittableRandom random = new SplittableRandom(seed);
        PlainProblem problem = PlainProblem.random(random, 120, ties ? Spread.TIES : Spread.MILD, true);
        disturb(problem, random);
        Adjustment result = problem.solve();
        if (result instanceof Solution solution) {
            assertOptimal(problem, solution);
        } else {
            assertProvenConflict(problem, result);
        }
    }

    /** The Karush-Kuhn-Tucker conditions, which suffice in a convex problem. */
    private static void assertOptimal(PlainProblem p, Solution solution) {
        for (int i = 0; i < p.rows; i++) {
            double[] row = p.g[i];
            double sum = IntStream.range(0, p.columns)
                    .filter(j -> row[j] != 0)
                    .mapToDouble(j -> row[j] * solution.value(j))
                    .sum();
            if (!Double.isNaN(sum)) {
                assertThat(sum).isCloseTo(p.h[i], within(1e-10 * p.scale()));
            }
        }
        for (int j = 0; j < p.columns; j++) {
            double x = solution.value(j);
            assertThat(x < p.min[j] || x > p.max[j]).as("%d out of bounds", j).isFalse();
            if (p.isFixed(j)) {
                assertThat(x).isEqualTo(p.estimate[j]);
                continue;
            }
            double gradient = p.isUnknown(j) ? 0 : (x - p.estimate[j]) / p.variance[j];
            double tolerance = 1e-10 * p.scale();
            for (int i = 0; i < p.rows; i++) {
                gradient += p.g[i][j] * solution.balance.multipliers[i];
                tolerance += 1e-11 * Math.abs(p.g[i][j] * solution.balance.multipliers[i]);
            }
            assertThat(gradient)
                    .as("gradient %d", j)
                    .isBetween(
                            x == p.max[j] ? Double.NEGATIVE_INFINITY : -tolerance,
                            x == p.min[j] ? Double.POSITIVE_INFINITY : tolerance);
        }
    }

    private static void assertProvenConflict(PlainProblem p, Adjustment result) {
        assertThat(result).as("%s", p).isInstanceOf(Conflict.class);
        assertThat(((Conflict) result).evidence()).isNotEmpty().allSatisfy(evidence -> assertCertificate(p, evidence));
    }

    static void assertCertificate(PlainProblem p, Evidence evidence) {
        int[] constraints = evidence.constraints();
        double[] weights = evidence.weights();
        assertThat(Arrays.stream(weights).map(Math::abs).max()).hasValue(1);
        double[] sum = new double[p.columns];
        double least = 0;
        for (int k = 0; k < constraints.length; k++) {
            least -= weights[k] * p.h[constraints[k]];
            for (int j = 0; j < p.columns; j++) {
                sum[j] += weights[k] * p.g[constraints[k]][j];
            }
        }
        for (int j : evidence.fixedVariables()) {
            assertThat(p.isFixed(j) && sum[j] != 0).isTrue();
            least += sum[j] * p.estimate[j];
            sum[j] = 0;
        }
        for (int j : evidence.boundedVariables()) {
            assertThat(!p.isFixed(j) && sum[j] != 0).isTrue();
            least += sum[j] * (sum[j] > 0 ? p.min[j] : p.max[j]);
            sum[j] = 0;
        }
        assertThat(sum).containsExactly(new double[p.columns], within(1e-11));
        assertThat(evidence.gap()).isPositive().isCloseTo(least, within(1e-13 * p.scale()));
    }

    @Property(seed = "5")
    void theOrderOfVariablesAndConstraintsDoesNotMatter(@ForAll long seed, @ForAll Spread spread) {
        SplittableRandom random = new SplittableRandom(seed);
        PlainProblem problem = PlainProblem.random(random, 80, spread, true);
        int[] order = shuffled(problem.columns, random);
        Solution first = solved(problem);
        Solution second = solved(problem.reordered(shuffled(problem.rows, random), order));
        double[] firstVariances = first.variances(Cancellation.NEVER);
        double[] secondVariances = second.variances(Cancellation.NEVER);
        for (int j = 0; j < order.length; j++) {
            double value = first.value(order[j]);
            assertClose("value " + j, second.value(j), value, VALUES * (problem.scale() + Math.abs(value)));
        }
        for (int j = 0; j < order.length; j++) {
            double variance = firstVariances[order[j]];
            assertClose("variance " + j, secondVariances[j], variance, VARIANCES * variance);
        }
        assertThat(second.degreesOfFreedom()).isEqualTo(first.degreesOfFreedom());
    }

    /** In this problem the multiplier of a redundant row dwarfs the force on a loose variable that is held. */
    @Example
    void aSmallForceIsNotLostBesideAHugeMultiplier() {
        theOrderOfVariablesAndConstraintsDoesNotMatter(109691, Spread.EXTREME);
    }

    static int[] shuffled(int length, SplittableRandom random) {
        return random.ints(0, length).distinct().limit(length).toArray();
    }

    @Property(seed = "6")
    void balancingTwiceEqualsBalancingOnce(@ForAll long seed, @ForAll Spread spread) {
        PlainProblem problem = PlainProblem.random(new SplittableRandom(seed), 80, spread, true);
        double scale = problem.scale();
        Solution once = solved(problem);
        Arrays.setAll(problem.estimate, j -> problem.isUnknown(j) ? Double.NaN : once.value(j));
        Solution twice = solved(problem);
        for (int j = 0; j < problem.columns; j++) {
            double value = once.value(j);
            assertClose("value " + j, twice.value(j), value, VALUES * (scale + Math.abs(value)));
        }
        assertThat(twice.loss()).isLessThan(1e-6);
    }

    /** Decimal factors make redundant rows dependent only up to rounding. */
    @Property(seed = "7")
    void theUnitsOfAConstraintDoNotMatter(@ForAll long seed, @ForAll Spread spread) {
        SplittableRandom random = new SplittableRandom(seed);
        PlainProblem problem = PlainProblem.random(random, 40, spread, true);
        double scale = problem.scale();
        Solution before = solved(problem);
        for (int i = 0; i < problem.rows; i++) {
            double factor = random.nextInt(1, 100) / 10.0;
            double[] row = problem.g[i];
            Arrays.setAll(row, j -> factor * row[j]);
            problem.h[i] *= factor;
        }
        Solution after = solved(problem);
        for (int j = 0; j < problem.columns; j++) {
            assertClose("value " + j, after.value(j), before.value(j), 1e-10 * (scale + Math.abs(before.value(j))));
        }
    }

    /** Solves by the general method, however large the problem is. */
    public static Solution byElimination(AdjustmentProblem problem) {
        return (Solution) LeastSquares.eliminate(problem, new double[0], new double[0], Cancellation.NEVER);
    }
}
