package org.graunt.adjust.problem;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.graunt.numeric.Parallel;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.sparse.SparseAccumulator;
import org.graunt.numeric.sparse.SparseMatrix;

/**
 * Estimates x* with errors of covariance V, to be adjusted so that G x = h and min &lt;= x &lt;= max.
 * Immutable. Variables and constraints are numbered from 0 in the order in which they were added.
 */
public final class AdjustmentProblem {
    // With independent errors: the caller's rows and columns, and then those that the correlations add.
    public final SparseMatrix matrix;
    public final ConstraintPattern pattern;
    public final double[] target;
    public final Variables variables;

    public final DecorrelatedProblem correlations;

    public AdjustmentProblem(SparseMatrix matrix, double[] target, Variables variables) {
        this(matrix, target, variables, DecorrelatedProblem.none(matrix, variables));
    }

    AdjustmentProblem(SparseMatrix matrix, double[] target, Variables variables, DecorrelatedProblem correlations) {
        this(new ConstraintPattern(matrix), target, variables, correlations);
    }

    private AdjustmentProblem(
            ConstraintPattern pattern, double[] target, Variables variables, DecorrelatedProblem correlations) {
        this.correlations = correlations;
        this.pattern = pattern;
        matrix = pattern.rows;
        this.target = target;
        this.variables = variables;
    }

    /**
     * G x = 0, on variables with independent errors, each given as for {@link Builder#addVariable}. What is worked out from
     * the pattern stays with it, so this is the quick way to balance again after an edit.
     */
    public static AdjustmentProblem of(
            ConstraintPattern pattern, double[] estimates, double[] variances, double[] mins, double[] maxes) {
        Variables variables = new Variables(pattern.rows.columns());
        Parallel.forRanges(variables.count(), Parallel.STRETCH, (from, to) -> {
            for (int j = from; j < to; j++) {
                variables.set(j, estimates[j], variances[j], mins[j], maxes[j]);
            }
        });
        return new AdjustmentProblem(
                pattern, new double[pattern.rows.rows()], variables, DecorrelatedProblem.none(pattern.rows, variables));
    }

    public static Builder builder() {
        return new Builder();
    }

    public int variableCount() {
        return correlations.given.count();
    }

    /** One normal draw of the estimates' errors, with covariance V: 0 for a fixed variable or an unknown. */
    public double[] drawErrors(RandomGenerator random) {
        double[] shared = Vectors.of(correlations.loadings.columns(), s -> random.nextGaussian());
        double[] independent = correlations.loadings.times(shared);
        for (int j = 0; j < independent.length; j++) {
            if (!variables.isUnknown(j) && !variables.isFixed(j)) {
                independent[j] += Math.sqrt(variables.variance[j]) * random.nextGaussian();
            }
        }
        double[] errors = correlations.sums.times(independent);
        Arrays.setAll(errors, j -> errors[j] + independent[j]);
        return errors;
    }

    /** The problem with these shared errors added to its estimates. */
    public AdjustmentProblem shiftedBy(double[] sharedErrors) {
        if (sharedErrors.length == 0) {
            return this;
        }
        double[] shifted = correlations.loadings.times(sharedErrors);
        Arrays.setAll(shifted, j -> variables.estimate[j] + shifted[j]);
        return new AdjustmentProblem(
                pattern,
                target,
                new Variables(shifted, variables.variance, variables.min, variables.max),
                correlations);
    }

    /** Collects variables, and constraints on those already added. */
    public static final class Builder {
        private final SparseMatrix.Builder matrix = new SparseMatrix.Builder(0);
        private final SparseAccumulator row = new SparseAccumulator(0);
        private final Covariances covariances = new Covariances();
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
            if (variableCount == added.count()) {
                added = added.resized(2 * variableCount);
            }
            added.set(variableCount, estimate, variance, min, max);
            return variableCount++;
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
            matrix.addRow(row);
            if (constraintCount == targets.length) {
                targets = Arrays.copyOf(targets, 2 * constraintCount);
            }
            targets[constraintCount] = target;
            return constraintCount++;
        }

        private IllegalArgumentException badConstraint(String fault) {
            return new IllegalArgumentException("Constraint " + constraintCount + ": " + fault);
        }

        /** Adds to the covariance between the errors of two estimates. Those linked in this way should be few. */
        public void addCovariance(int a, int b, double covariance) {
            requireEstimate(a, covariance);
            requireEstimate(b, covariance);
            if (a == b) {
                throw new IllegalArgumentException("Variable " + a + ": a covariance needs two variables");
            }
            covariances.addPair(a, b, covariance);
        }

        /**
         * Adds a standard normal error that each of these estimates has a multiple of, besides its own, and returns the
         * error's number. V gains the loadings times their transpose, so an estimate of variance 0 is no longer fixed.
         * The loadings of a variable that repeats are added.
         */
        public int addSharedError(int[] variables, double[] loadings) {
            if (variables.length != loadings.length) {
                throw new IllegalArgumentException(
                        variables.length + " variables but " + loadings.length + " loadings");
            }
            row.clear();
            row.reserve(variableCount);
            for (int k = 0; k < variables.length; k++) {
                requireEstimate(variables[k], loadings[k]);
                row.add(variables[k], loadings[k]);
            }
            return covariances.addShared(row);
        }

        private void requireEstimate(int variable, double number) {
            if (variable < 0 || variable >= variableCount || added.isUnknown(variable)) {
                throw new IllegalArgumentException("Variable " + variable + ": only an estimate has an error");
            }
            if (!Double.isFinite(number)) {
                throw new IllegalArgumentException(
                        "Variable " + variable + ": cannot correlate its error by " + number);
            }
        }

        /**
         * The problem as it stands.
         *
         * @throws IndefiniteCovarianceException if no errors can have the variances and covariances given
         */
        public AdjustmentProblem build() {
            SparseMatrix constraints = matrix.build(variableCount);
            double[] target = Arrays.copyOf(targets, constraintCount);
            Variables given = added.resized(variableCount);
            return covariances.isEmpty()
                    ? new AdjustmentProblem(constraints, target, given)
                    : new Decorrelation(given, covariances).apply(constraints, target);
        }
    }
}
