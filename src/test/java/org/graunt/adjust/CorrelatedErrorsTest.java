package org.graunt.adjust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.adjust.LeastSquaresPropertiesTest.assertClose;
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
import org.graunt.adjust.problem.Evidence;
import org.graunt.adjust.problem.IndefiniteCovarianceException;

@PropertyDefaults(tries = 200, shrinking = ShrinkingMode.OFF)
class CorrelatedErrorsTest {
    private static final double FAR = Double.POSITIVE_INFINITY;

    /** Relative to the problem's largest number. */
    private static final double VALUES = 1e-11;

    static Solution solved(AdjustmentProblem problem) {
        Adjustment result = LeastSquares.solve(problem, NEVER);
        assertThat(result).isInstanceOf(Solution.class);
        return (Solution) result;
    }

    static double[] heldValues(Solution solution, int count) {
        return IntStream.range(0, count)
                .mapToDouble(j -> solution.isHeld(j) ? solution.value(j) : Double.NaN)
                .toArray();
    }

    @Property(seed = "1")
    void valuesAndVariancesAreStonesWithTheWholeMatrix(
            @ForAll long seed, @ForAll Spread spread, @ForAll boolean bounded, @ForAll Errors errors) {
        SplittableRandom random = new SplittableRandom(seed);
        CorrelatedProblem problem = new CorrelatedProblem(random, 14, spread, bounded, errors);
        int n = problem.plain.columns;
        Solution solution = solved(problem.build());
        DenseAdjustment dense = new DenseAdjustment(problem, heldValues(solution, n), -1);
        double[] variances = solution.variances(NEVER);
        double[] reductions = solution.varianceReductions(NEVER);
        for (int j = 0; j < n; j++) {
            double value = dense.value(j);
            assertClose("value " + j, solution.value(j), value, VALUES * (problem.plain.scale() + Math.abs(value)));
            double variance = dense.varianceOf(DenseAdjustment.unit(n, j));
            double noise = 1e-24 * problem.v[j][j].doubleValue() + 1e-20;
            assertClose("variance " + j, variances[j], variance, 1e-7 * variance + noise);
            assertClose("reduction " + j, reductions[j], dense.reduction(j), 1e-7 * dense.reduction(j) + noise);
        }
        assertClose("loss", solution.loss(), dense.loss(), 1e-8 * (1 + dense.loss()));
        for (int s = 0; s < problem.sharedErrors.size(); s++) {
            double error = dense.sharedError(problem.sharedErrors.get(s));
            assertClose("shared error " + s, solution.sharedError(s), error, 1e-7 * (1 + Math.abs(error)));
        }
        long heldInPlace = IntStream.range(0, n)
                .filter(j -> solution.isHeld(j) && solution.value(j) == problem.plain.estimate[j])
                .count();
        assertThat(dense.degreesOfFreedom() - solution.degreesOfFreedom()).isBetween(0, (int) heldInPlace);
        double[] c = random.doubles(n, -2, 2)
                .map(Math::rint)
                .map(x -> random.nextInt(3) == 0 ? x : 0)
                .toArray();
        double variance = dense.varianceOf(c);
        assertClose(
                "sum",
                solution.varianceOf(IntStream.range(0, n).toArray(), c, NEVER),
                variance,
                1e-7 * variance + 1e-20);
    }

    /**
     * With the values right for the bounds held, and within all bounds, the optimum needs only that no allowed direction
     * lowers the loss. So a step down the oracle's gradient, projected on the constraints and bounds, must go nowhere.
     */
    @Property(seed = "2")
    void noMoveWithinTheBoundsLowersTheLoss(@ForAll long seed, @ForAll boolean ties, @ForAll boolean blocks) {
        CorrelatedProblem problem = new CorrelatedProblem(
                new SplittableRandom(seed),
                24,
                ties ? Spread.TIES : Spread.MILD,
                true,
                blocks ? Errors.BOTH : Errors.SHARED);
        PlainProblem p = problem.plain;
        Solution solution = solved(problem.build());
        DenseAdjustment dense = new DenseAdjustment(problem, heldValues(solution, p.columns), -1);
        for (int j = 0; j < p.columns; j++) {
            assertThat(solution.value(j) < p.min[j] || solution.value(j) > p.max[j])
                    .isFalse();
            if (!p.isUnknown(j)) {
                p.estimate[j] = solution.value(j) + p.variance[j] * dense.forces[j].doubleValue();
            }
        }
        Solution projected = (Solution) p.solve();
        for (int j = 0; j < p.columns; j++) {
            assertClose("value " + j, projected.value(j), solution.value(j), 1e-9 * p.scale());
        }
    }

    @Property(seed = "5")
    void searchingEveryLineFindsWhatWholeStepsFind(@ForAll long seed, @ForAll Spread spread) {
        CorrelatedProblem problem = new CorrelatedProblem(new SplittableRandom(seed), 30, spread, true, Errors.SHARED);
        Solution whole = solved(problem.build());
        Solution searched = (Solution) new SharedErrorSearch(problem.build(), NEVER).run(0);
        for (int j = 0; j < problem.plain.columns; j++) {
            assertClose("value " + j, searched.value(j), whole.value(j), VALUES * problem.plain.scale());
        }
    }

    @Property(seed = "3")
    void scoresAreBaardasAndImpliedValuesComeOfLeavingTheEstimateOut(
            @ForAll long seed, @ForAll Spread spread, @ForAll boolean bounded, @ForAll Errors errors) {
        CorrelatedProblem problem = new CorrelatedProblem(new SplittableRandom(seed), 9, spread, bounded, errors);
        int n = problem.plain.columns;
        Solution solution = solved(problem.build());
        double[] held = heldValues(solution, n);
        DenseAdjustment dense = new DenseAdjustment(problem, held, -1);
        for (int j = 0; j < n; j++) {
            double implied =
                    problem.v[j][j].signum() == 0 ? Double.NaN : new DenseAdjustment(problem, held, j).value(j);
            assertClose(
                    "implied " + j,
                    solution.impliedValues(NEVER)[j],
                    implied,
                    1e-8 * (problem.plain.scale() + Math.abs(implied)));
            double score = solution.scores(NEVER)[j];
            // Under a singular V, an estimate that cannot change alone has no score.
            if (errors != Errors.SINGULAR || !Double.isNaN(score)) {
                assertClose("score " + j, score, dense.score(j), 1e-6 * (1 + Math.sqrt(dense.loss())));
            }
        }
    }

    @Property(seed = "4", tries = 10)
    void drawnErrorsHaveTheCovarianceGiven(@ForAll long seed, @ForAll Errors errors) {
        SplittableRandom random = new SplittableRandom(seed);
        CorrelatedProblem problem = new CorrelatedProblem(random, 10, Spread.EXTREME, false, errors);
        AdjustmentProblem built = problem.build();
        double[][] draws = new double[10_000][];
        Arrays.setAll(draws, k -> built.drawErrors(random));
        for (int pair = 0; pair < problem.v.length * problem.v.length; pair++) {
            int a = pair / problem.v.length;
            int b = pair % problem.v.length;
            double scale = Math.sqrt(problem.v[a][a].multiply(problem.v[b][b]).doubleValue());
            assertThat(Arrays.stream(draws)
                            .mapToDouble(e -> e[a] * e[b])
                            .average()
                            .orElseThrow())
                    .isCloseTo(problem.v[a][b].doubleValue(), within(0.06 * scale));
        }
    }

    private static AdjustmentProblem.Builder estimates(double... variances) {
        AdjustmentProblem.Builder builder = AdjustmentProblem.builder();
        Arrays.stream(variances).forEach(variance -> builder.addVariable(10, variance, -FAR, FAR));
        return builder;
    }

    private static void assertRefused(AdjustmentProblem.Builder builder, int... variables) {
        assertThatThrownBy(builder::build)
                .isInstanceOfSatisfying(
                        IndefiniteCovarianceException.class,
                        e -> assertThat(e.variables()).containsExactly(variables));
    }

    @Example
    void impossibleCovariancesAreRefusedByVariable() {
        AdjustmentProblem.Builder pair = estimates(1, 4, 1e18);
        pair.addCovariance(2, 1, 2.0001e9);
        assertRefused(pair, 1, 2);
        AdjustmentProblem.Builder fixed = estimates(1, 0);
        fixed.addCovariance(0, 1, 1e-9);
        assertRefused(fixed, 0, 1);
        AdjustmentProblem.Builder three = estimates(5, 1, 1, 1);
        three.addCovariance(1, 2, 0.9);
        three.addCovariance(2, 3, 0.9);
        assertRefused(three, 1, 2, 3);
        assertThatThrownBy(() -> three.addCovariance(1, 1, 1)).hasMessageContaining("two variables");
        int unknown = three.addVariable(Double.NaN, 0, 0, FAR);
        assertThatThrownBy(() -> three.addSharedError(new int[] {unknown}, new double[] {1}))
                .hasMessage("Variable 4: only an estimate has an error");
    }

    @Example
    void figuresWithOneErrorCannotMoveApart() {
        AdjustmentProblem.Builder builder = estimates(3, 3);
        builder.addCovariance(0, 1, Math.sqrt(3) * Math.sqrt(3));
        builder.addConstraint(new int[] {0, 1}, new double[] {2, -2}, 5);
        Evidence evidence = Conflict.minimal(builder.build(), NEVER).evidence().get(0);
        assertThat(evidence.constraints()).containsExactly(0);
        assertThat(evidence.fixedVariables()).containsExactly(0, 1);
        assertThat(evidence.gap()).isCloseTo(5, within(1e-12));
    }

    /** Each figure has its own total, so the shared error has the closed form sum(a d / 2) / (1 + sum(a a / 2)). */
    @Example
    void anErrorSharedByManyFiguresStaysSparse() {
        int count = 30_000;
        double[] ones = new double[2 * count];
        Arrays.fill(ones, 1);
        AdjustmentProblem.Builder builder = estimates(ones);
        for (int j = 0; j < count; j++) {
            builder.addConstraint(new int[] {j, count + j}, new double[] {1, -1}, 3);
        }
        builder.addSharedError(IntStream.range(0, count).toArray(), Arrays.copyOf(ones, count));
        assertThat(solved(builder.build()).sharedError(0)).isCloseTo(1.5 * count / (1 + 0.5 * count), within(1e-10));
    }
}
