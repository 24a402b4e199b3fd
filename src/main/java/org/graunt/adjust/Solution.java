package org.graunt.adjust;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.graunt.adjust.elimination.Balance;
import org.graunt.adjust.problem.AdjustmentProblem;
import org.graunt.numeric.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * Balanced values that have passed the final check. Whatever is said of their errors treats held variables as fixed.
 * Safe to share between threads.
 */
public final class Solution implements Adjustment {
    final Balance balance;
    final SharedErrors shared;

    private final AdjustmentProblem problem;
    private @Nullable Uncertainty uncertainty;
    private @Nullable GrossErrors grossErrors;

    Solution(Balance balance, SharedErrors shared) {
        this.balance = balance;
        this.shared = shared;
        problem = balance.problem;
    }

    private int checked(int variable) {
        return Objects.checkIndex(variable, problem.variableCount());
    }

    /** The balanced value, or NaN if the data do not determine it. */
    public double value(int variable) {
        return balance.undetermined[checked(variable)] ? Double.NaN : balance.values[variable];
    }

    /** The {@link #value} of each of the first so many variables. */
    public double[] values(int count) {
        double[] values =
                Arrays.copyOf(balance.values, Objects.checkFromToIndex(count, count, problem.variableCount()));
        for (int j = 0; j < count; j++) {
            if (balance.undetermined[j]) {
                values[j] = Double.NaN;
            }
        }
        return values;
    }

    /**
     * Whether the variable is held at a bound: pressed against it, or pinned there by other bounds. One that merely
     * lands on its bound, or that the equalities alone put there, is not held.
     */
    public boolean isHeld(int variable) {
        return balance.held[checked(variable)];
    }

    /** (x - x*)' V^-1 (x - x*): with independent errors, the sum of the squared adjustments over their variances. */
    public double loss() {
        return shared.count() == 0 ? balance.loss : shared.best.times(shared.best);
    }

    /** The independent constraints left on the free estimates, plus the held estimates that moved. */
    public int degreesOfFreedom() {
        return balance.degreesOfFreedom;
    }

    /** The estimate of a shared error, in its standard deviations: it adds this times their loadings to its variables. */
    public double sharedError(int index) {
        int j = problem.correlations.sharedVariables[index];
        return j >= 0 ? 0 - balance.forces[j] * Math.sqrt(balance.variance(j)) : shared.best.errors[outside(index)];
    }

    /** The variance of that estimate, which is 1 where nothing checks it. */
    public double sharedErrorVariance(int index, Cancellation cancellation) {
        int j = problem.correlations.sharedVariables[index];
        if (j >= 0) {
            return (uncertainty(cancellation).ownVariances[j] + shared.varianceOf(shared.ofValue(j)))
                    / balance.variance(j);
        }
        double[] unit = new double[shared.count()];
        unit[outside(index)] = 1;
        return shared.varianceOf(unit);
    }

    /** The place of a shared error among those that stay outside the matrix. */
    private int outside(int index) {
        return (int) Arrays.stream(problem.correlations.sharedVariables, 0, index)
                .filter(variable -> variable < 0)
                .count();
    }

    /** The variance V** of each balanced value: 0 if fixed or held, and NaN if undetermined. */
    public double[] variances(Cancellation cancellation) {
        return uncertainty(cancellation).variances.clone();
    }

    /**
     * V* - V**, the variance of each adjustment, accurate also when tiny. It is exactly 0 for a variable that cannot be
     * adjusted, all of V* for a held one, and NaN for an unknown. V* includes the shared errors.
     */
    public double[] varianceReductions(Cancellation cancellation) {
        return uncertainty(cancellation).reductions.clone();
    }

    /** Relative, and one standard deviation: the error of each standard error. It is 0 unless they had to be simulated. */
    public double precision(Cancellation cancellation) {
        return uncertainty(cancellation).precision;
    }

    private synchronized Uncertainty uncertainty(Cancellation cancellation) {
        if (uncertainty == null) {
            uncertainty = new Uncertainty(balance, shared, cancellation);
        }
        return uncertainty;
    }

    /**
     * The variance of the sum of these balanced values times their coefficients, or NaN if the sum is undetermined. It
     * can be determined although its terms are not.
     */
    public double varianceOf(int[] variables, double[] coefficients, Cancellation cancellation) {
        if (variables.length != coefficients.length) {
            throw new IllegalArgumentException(
                    variables.length + " variables but " + coefficients.length + " coefficients");
        }
        double[] dense = new double[balance.values.length];
        for (int k = 0; k < variables.length; k++) {
            dense[checked(variables[k])] += coefficients[k];
        }
        LinearFunction function = new LinearFunction(balance, dense, false, cancellation);
        double variance = 0;
        double[] changes = new double[shared.count()];
        for (int j = 0; j < dense.length; j++) {
            double d = balance.held[j] ? 0 : function.remainder[j];
            variance += d * balance.variance(j) * d;
            problem.correlations.loadings.addRowTo(changes, j, d);
        }
        return function.isDetermined() ? variance + shared.varianceOf(changes) : Double.NaN;
    }

    /**
     * Baarda's w for each estimate: its element of V^-1 (x - x*) over that element's standard error. With independent
     * errors it is the adjustment over its standard error. NaN if fixed, unknown, or checked by nothing.
     */
    public double[] scores(Cancellation cancellation) {
        return grossErrors(cancellation).scores.clone();
    }

    /**
     * For each estimate, the value that it would be given if it were unknown and the same bounds were held. That is the
     * bound for a held one, and may lie beyond the bounds of another. NaN if fixed, unknown, or implied by nothing.
     */
    public double[] impliedValues(Cancellation cancellation) {
        return grossErrors(cancellation).impliedValues.clone();
    }

    private synchronized GrossErrors grossErrors(Cancellation cancellation) {
        if (grossErrors == null) {
            grossErrors = new GrossErrors(balance, shared, uncertainty(cancellation), cancellation);
        }
        return grossErrors;
    }

    /**
     * Each constraint's sum less its target, with the estimates as given and the unknowns at their balanced values. An
     * undetermined unknown is at one of its possible values.
     */
    public double[] discrepancies() {
        return new Discrepancies(balance).ofConstraints;
    }

    /**
     * Splits a variable's adjustment into a multiple of each of the {@link #discrepancies()}, and a last term for the
     * estimates that were moved to their bounds. Where constraints are redundant, the multiples have the least sum of
     * squares, so their order does not matter. All NaN for an unknown, which has no adjustment.
     */
    public double[] contributions(int variable, Cancellation cancellation) {
        return new Discrepancies(balance).contributions(checked(variable), shared, cancellation);
    }

    /**
     * The largest relative residual of the raw figures, and then after each step of the solver with the values put
     * within their bounds. It need not fall at every step. The last is at most 1e-12.
     */
    public double[] trace() {
        double before = balance.relativeResidual(new Discrepancies(balance).raw);
        return DoubleStream.concat(DoubleStream.of(before), Arrays.stream(balance.steps))
                .toArray();
    }
}
