package org.graunt.adjust;

import static org.graunt.numeric.Vectors.dot;

import java.util.Arrays;
import org.graunt.adjust.elimination.Balance;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.TriangularRoot;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.sparse.SparseMatrix;

/**
 * How a balance depends on the shared errors z, which shift the estimates by A z. It costs one solve for each error.
 *
 * <p>The loss is z' z plus the balance's own, the sum of V s^2 over its forces s. While the same bounds bind, the forces
 * change by F z, so the loss is quadratic with the matrix H = I + F' V F, and H^-1 is the variance of the best z.
 */
final class SharedErrors {
    /** The solve for z, and those that refine it. */
    private static final int PASSES = 4;

    /** Relative to a loading: what rounding left of it where the constraints undo it wholly. */
    private static final double CANCELLED = 1e-14;

    /** The errors at which the balance was made. */
    final double[] at;

    /** The triangular roots of F' V F and of H. */
    final TriangularRoot information;

    final TriangularRoot curvature;

    /** The least loss with these bounds binding. */
    final Fit best;

    private final Balance balance;
    private final SparseMatrix loadings;

    /** For each error and variable, the change in an estimate's force or in an unknown's value. */
    private final double[][] responses;

    /** Errors and forces, after the change of the errors that makes their loss least. */
    final class Fit {
        final double[] change = new double[at.length];
        final double[] errors;
        final double[] forces;

        private Fit(double[] givenErrors, double[] givenForces) {
            errors = givenErrors.clone();
            forces = givenForces.clone();
            for (int pass = 0; pass < PASSES && at.length > 0; pass++) {
                double[] gradient = Vectors.of(at.length, s -> errors[s] + weightedDot(responses[s], forces));
                double[] step = curvature.solve(gradient);
                for (int s = 0; s < step.length; s++) {
                    change[s] -= step[s];
                    errors[s] -= step[s];
                    for (int j = 0; j < forces.length; j++) {
                        forces[j] -= step[s] * responses[s][j];
                    }
                }
            }
        }

        /** The inner product, weighted by the variances. A fit's product with itself is its loss. */
        double times(Fit other) {
            return dot(errors, other.errors) + weightedDot(forces, other.forces);
        }
    }

    SharedErrors(Balance balance, double[] at, Cancellation cancellation) {
        this.balance = balance;
        this.at = at;
        loadings = balance.problem.correlations.loadings;
        responses = new double[at.length][];
        for (int s = 0; s < at.length; s++) {
            double[] unit = new double[at.length];
            unit[s] = 1;
            BalanceResponse response = BalanceResponse.toShift(balance, loadings.times(unit), cancellation);
            responses[s] = response.forces;
            Arrays.setAll(
                    response.forces, j -> balance.variables.isUnknown(j) ? response.values[j] : response.forces[j]);
        }
        information = new TriangularRoot(at.length);
        for (int j = 0; j < balance.values.length && at.length > 0; j++) {
            cancellation.check();
            double deviation = Math.sqrt(balance.variance(j));
            double[] row = ofForce(j);
            Arrays.setAll(row, s -> deviation * row[s]);
            information.add(row);
        }
        curvature = information.plusIdentity();
        best = new Fit(at, balance.forces);
    }

    private double weightedDot(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += a[j] * balance.variance(j) * b[j];
        }
        return sum;
    }

    int count() {
        return at.length;
    }

    /** What is left of a response once the shared errors have followed it. */
    Fit follow(BalanceResponse response) {
        return new Fit(new double[at.length], response.forces);
    }

    /** The change in an estimate's force with each error. */
    double[] ofForce(int j) {
        double[] row = new double[at.length];
        for (int s = 0; s < row.length; s++) {
            row[s] = responses[s][j];
        }
        return row;
    }

    /** The change in a balanced value with each error. */
    double[] ofValue(int j) {
        if (balance.variables.isUnknown(j)) {
            return ofForce(j);
        }
        double[] row = new double[at.length];
        loadings.addRowTo(row, j, 1);
        for (int s = 0; s < row.length; s++) {
            double change = row[s] - balance.variables.variance[j] * responses[s][j];
            row[s] = balance.held[j] || Math.abs(change) <= CANCELLED * Math.abs(row[s]) ? 0 : change;
        }
        return row;
    }

    /** The variance that the errors leave in something that changes by this much with each. */
    double varianceOf(double[] changes) {
        double[] whitened = curvature.whiten(changes);
        return dot(whitened, whitened);
    }
}
