package org.graunt.adjust;

import java.util.Arrays;
import org.graunt.numeric.SparseAccumulator;
import org.graunt.numeric.SparseMatrix;

/**
 * Estimates x* with independent errors of variance V, to be adjusted so that G x = h and min &lt;= x &lt;= max.
 * Immutable. Variables and constraints are numbered from 0 in the order in which they were added.
 */
public final class AdjustmentProblem {
    final SparseMatrix matrix;
    final double[] target;
    final Variables variables;

    AdjustmentProblem(SparseMatrix matrix, double[] target, Variables variables) {
        this.matrix = matrix;
        this.target = target;
        this.variables = variables;
    }

    public static Builder builder() {
        return new Builder();
    }

    public int variableCount() {
        return matrix.columns();
    }

    public int constraintCount() {
        return matrix.rows();
    }

    /** Collects variables, and constraints on those already added. */
    public static final class Builder {
        private final SparseMatrix.Builder matrix = new SparseMatrix.Builder(0);
        private final SparseAccumulator row = new SparseAccumulator(0);
        private Variables added = new Variables(16);
        private double[] targets = new double[16];
        private int variableCount;
        private int constraintCount;

        private Builder() {}

        /**
         * Adds a variable and returns its number.
         *
         * @param estimate NaN if unknown; it may lie outside the bounds unless it is fixed
         * @param variance 0 fixes the estimate; ignored for an unknown
         * @param min may be minus infinity
         * @param max may be infinity
         */
        public int addVariable(double estimate, double variance, double min, double max) {
            boolean unknown = Double.isNaN(estimate);
            if (!(min <= max) || min == Double.POSITIVE_INFINITY || max == Double.NEGATIVE_INFINITY) {
                throw badVariable("no number lies between its bounds " + min + " and " + max);
            }
            if (!unknown && !(Double.isFinite(estimate) && Double.isFinite(variance) && variance >= 0)) {
                throw badVariable("cannot use an estimate of " + estimate + " with a variance of " + variance);
            }
            if (variance == 0 && (estimate < min || estimate > max)) {
                throw badVariable("fixed at " + estimate + ", outside its bounds " + min + " and " + max);
            }
            if (variableCount == added.count()) {
                added = added.resized(2 * variableCount);
            }
            added.estimate[variableCount] = unknown ? Math.max(min, Math.min(max, 0)) : estimate;
            added.variance[variableCount] = unknown ? Double.POSITIVE_INFINITY : variance;
            added.min[variableCount] = min;
            added.max[variableCount] = max;
            return variableCount++;
        }

        private IllegalArgumentException badVariable(String fault) {
            return new IllegalArgumentException("Variable " + variableCount + ": " + fault);
        }

        /**
         * Requires that the variables times their coefficients sum to the target, and returns the constraint's number.
         * The coefficients of a variable that repeats are added.
         */
        public int addConstraint(int[] variables, double[] coefficients, double target) {
            if (variables.length != coefficients.length) {
                throw badConstraint(variables.length + " variables but " + coefficients.length + " coefficients");
            }
            if (!Double.isFinite(target)) {
                throw badConstraint("its target is " + target);
            }
            row.clear();
            row.reserve(variableCount);
            for (int k = 0; k < variables.length; k++) {
                if (variables[k] < 0 || variables[k] >= variableCount) {
                    throw badConstraint("there is no variable " + variables[k]);
                }
                if (!Double.isFinite(coefficients[k])) {
                    throw badConstraint("the coefficient of variable " + variables[k] + " is " + coefficients[k]);
                }
                row.add(variables[k], coefficients[k]);
            }
            for (int k = 0; k < row.size(); k++) {
                double coefficient = row.significantSum(row.index(k));
                if (coefficient != 0) {
                    matrix.add(row.index(k), coefficient);
                }
            }
            matrix.endRow();
            if (constraintCount == targets.length) {
                targets = Arrays.copyOf(targets, 2 * constraintCount);
            }
            targets[constraintCount] = target;
            return constraintCount++;
        }

        private IllegalArgumentException badConstraint(String fault) {
            return new IllegalArgumentException("Constraint " + constraintCount + ": " + fault);
        }

        public AdjustmentProblem build() {
            return new AdjustmentProblem(
                    matrix.build(variableCount), Arrays.copyOf(targets, constraintCount), added.resized(variableCount));
        }
    }
}
