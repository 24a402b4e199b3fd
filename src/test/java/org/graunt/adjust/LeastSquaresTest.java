package org.graunt.adjust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.graunt.adjust.problem.AdjustmentProblem;
import org.graunt.adjust.problem.Evidence;
import org.graunt.numeric.Cancellation;
import org.junit.jupiter.api.Test;

/** Small cases that can be worked by hand. */
class LeastSquaresTest {
    private static final double UNKNOWN = Double.NaN;
    private static final double NO_MAX = Double.POSITIVE_INFINITY;

    private final AdjustmentProblem.Builder problem = AdjustmentProblem.builder();

    private int count(double estimate, double variance) {
        return problem.addVariable(estimate, variance, 0, NO_MAX);
    }

    /** The parts sum to the total. */
    private int sum(int total, int... parts) {
        int[] variables = Arrays.copyOf(parts, parts.length + 1);
        double[] coefficients = new double[variables.length];
        Arrays.fill(coefficients, 1);
        variables[parts.length] = total;
        coefficients[parts.length] = -1;
        return problem.addConstraint(variables, coefficients, 0);
    }

    private Solution solution() {
        return (Solution) LeastSquares.solve(problem.build(), Cancellation.NEVER);
    }

    /** Stone 1982, section 6: the column gives 405.2 and the row 405.1. */
    @Test
    void stonesStayersAged15LieBetweenTheirRowAndColumn() {
        int stayers = count(UNKNOWN, 0);
        int emigrants = count(2.5, 3);
        int immigrants = count(3.5, 1);
        sum(count(408.0, 0), stayers, count(0.2, 0), emigrants, count(0.1, 0));
        sum(count(408.6, 0), stayers, immigrants);

        Solution solution = solution();

        assertThat(solution.value(stayers)).isCloseTo(405.125, within(1e-12));
        assertThat(solution.value(emigrants)).isCloseTo(2.575, within(1e-12));
        assertThat(solution.value(immigrants)).isCloseTo(3.475, within(1e-12));
        assertThat(solution.variances(Cancellation.NEVER)[stayers]).isCloseTo(0.75, within(1e-15));
        assertThat(solution.loss()).isCloseTo(0.01 / 4, within(1e-14));
        assertThat(solution.degreesOfFreedom()).isEqualTo(1);
    }

    private List<Evidence> conflicts() {
        return ((Conflict) LeastSquares.solve(problem.build(), Cancellation.NEVER)).evidence();
    }

    @Test
    void decimalFiguresThatBalanceComeBackBitForBit() {
        sum(count(0.3, 0), count(0.1, 0), count(0.2, 0));
        int part = count(0.1, 1e6);
        int total = count(123456789.3, 1);
        sum(total, part, count(123456789.2, 1));

        Solution solution = solution();

        assertThat(solution.value(part)).isEqualTo(0.1);
        assertThat(solution.value(total)).isEqualTo(123456789.3);
        assertThat(solution.loss()).isZero();
    }

    @Test
    void aGapOfOneInAThousandMillionIsAConflict() {
        int shared = count(7, 4);
        int one = count(1e9, 0);
        int other = count(1e9 + 1, 0);
        int common = count(5, 0);
        sum(count(9, 1), shared);
        int first = sum(one, shared, common);
        int second = sum(other, shared, common);

        assertThat(conflicts()).singleElement().satisfies(evidence -> {
            assertThat(evidence.constraints()).containsExactly(first, second);
            assertThat(evidence.fixedVariables()).containsExactly(one, other);
            assertThat(evidence.boundedVariables()).isEmpty();
            assertThat(evidence.gap()).isEqualTo(1);
        });
    }

    @Test
    void eachIndependentConflictHasItsOwnEvidence() {
        sum(count(101, 0), count(100, 0));
        int stayers = count(UNKNOWN, 0);
        int emigrants = count(4, 1);
        sum(count(10, 0), stayers, emigrants, count(13, 0));

        List<Evidence> evidence = conflicts();

        assertThat(evidence).extracting(Evidence::gap).containsExactly(1.0, 3.0);
        assertThat(evidence.get(1).boundedVariables()).containsExactly(stayers, emigrants);
    }

    /** Clipping afterwards would leave 0 and 9. */
    @Test
    void whatABoundRefusesGoesToTheOtherFigures() {
        int small = count(1, 1);
        int large = count(12, 1);
        int constraint = sum(count(7, 0), small, large);

        Solution solution = solution();

        assertThat(solution.value(small)).isZero();
        assertThat(solution.value(large)).isEqualTo(7);
        assertThat(solution.isHeld(small)).isTrue();
        assertThat(solution.balance.multipliers[constraint]).isEqualTo(5);
        assertThat(solution.loss()).isEqualTo(26);
        assertThat(solution.degreesOfFreedom()).isEqualTo(2);
    }

    @Test
    void aFigureThatMerelyTouchesItsBoundIsNotHeld() {
        int zero = count(0, 1);
        sum(count(7, 0), zero, count(7, 1));

        Solution solution = solution();

        assertThat(solution.isHeld(zero)).isFalse();
        assertThat(solution.variances(Cancellation.NEVER)[zero]).isEqualTo(0.5);
    }

    @Test
    void theSumOfUndeterminedUnknownsStillGetsItsNumber() {
        int one = count(UNKNOWN, 0);
        int other = count(UNKNOWN, 0);
        int both = count(UNKNOWN, 0);
        sum(both, one, other);
        sum(count(10, 4), one, other, count(3, 1));

        Solution solution = solution();

        assertThat(solution.value(one)).isNaN();
        assertThat(solution.value(other)).isNaN();
        assertThat(solution.value(both)).isEqualTo(7);
        assertThat(solution.variances(Cancellation.NEVER)).containsExactly(Double.NaN, Double.NaN, 5, 4, 1);
        assertThat(solution.degreesOfFreedom()).isZero();
    }

    @Test
    void theBoundsOfUndeterminedUnknownsBindAndPinThem() {
        int one = count(UNKNOWN, 0);
        int other = count(UNKNOWN, 0);
        int total = count(10, 1);
        sum(total, one, other, count(14, 1));

        Solution solution = solution();

        assertThat(solution.value(total)).isEqualTo(12);
        assertThat(solution.value(one)).isZero();
        assertThat(solution.value(other)).isZero();
        assertThat(solution.degreesOfFreedom()).isEqualTo(1);
    }

    /** Two tight figures in series, 2e-6, in parallel with a loose one. */
    @Test
    void aHugeVarianceDoesNotSwampTinyOnes() {
        int loose = count(1e9, 1e18);
        int tight = count(5, 1e-6);
        sum(count(20, 1e-6), loose, tight);
        int second = count(17, 2e-6);
        sum(second, loose);

        Solution solution = solution();

        assertThat(solution.value(loose)).isCloseTo(16, within(1e-13));
        assertThat(solution.variances(Cancellation.NEVER)[loose]).isCloseTo(1e-6, within(1e-19));
    }

    @Test
    void aVariableInNoConstraintIsClipped() {
        int negative = count(-2, 1);
        int unknown = count(UNKNOWN, 0);
        int inside = count(3, 2);
        problem.addConstraint(new int[] {inside, inside}, new double[] {1, -1}, 0);

        Solution solution = solution();

        assertThat(solution.value(negative)).isZero();
        assertThat(solution.value(unknown)).isNaN();
        assertThat(solution.value(inside)).isEqualTo(3);
        assertThat(solution.loss()).isEqualTo(4);
        assertThat(solution.varianceReductions(Cancellation.NEVER)).containsExactly(1, Double.NaN, 0);
    }

    @Test
    void numbersThatOverflowAreUnsolvedRatherThanWrong() {
        int figure = problem.addVariable(1, 1e300, Double.NEGATIVE_INFINITY, NO_MAX);
        int constraint = problem.addConstraint(new int[] {figure}, new double[] {1e200}, 5);

        assertThat(LeastSquares.solve(problem.build(), Cancellation.NEVER))
                .isInstanceOfSatisfying(
                        Unsolved.class,
                        unsolved -> assertThat(unsolved.worstConstraint()).isEqualTo(constraint));
    }

    @Test
    void impossibleInputIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> count(-1, 0)).withMessageContaining("outside its bounds");
        assertThatIllegalArgumentException().isThrownBy(() -> count(1, -1)).withMessageContaining("variance of -1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> problem.addVariable(1, 1, 2, 1))
                .withMessageContaining("between its bounds");
        assertThatIllegalArgumentException().isThrownBy(() -> sum(3)).withMessageContaining("no variable 3");
    }

    @Test
    void solvingAndVariancesCanBeCancelledPartWay() {
        int stock = count(100, 1);
        for (int year = 0; year < 100; year++) {
            int next = count(100 + year, 1);
            sum(next, stock, count(1, 1));
            stock = next;
        }
        AtomicInteger polls = new AtomicInteger();
        Cancellation soon = () -> polls.incrementAndGet() % 150 == 0;
        Solution solution = solution();

        assertThatThrownBy(() -> LeastSquares.solve(problem.build(), soon)).isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> solution.variances(soon)).isInstanceOf(CancellationException.class);
        assertThat(solution.variances(Cancellation.NEVER)).isEqualTo(solution().variances(Cancellation.NEVER));
    }
}
