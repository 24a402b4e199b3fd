package org.graunt.adjust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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
        int[] variables = java.util.Arrays.copyOf(parts, parts.length + 1);
        double[] coefficients = new double[variables.length];
        java.util.Arrays.fill(coefficients, 1);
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
}
