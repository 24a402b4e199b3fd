package org.graunt.adjust;

import java.util.Arrays;
import org.graunt.adjust.elimination.Balance;
import org.graunt.adjust.problem.DecorrelatedProblem;
import org.graunt.adjust.problem.Variables;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.CompensatedVector;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.sparse.SparseMatrix;

/** How far the raw figures are from meeting each constraint, and what each of those gaps did to a variable. */
final class Discrepancies {
    /** The estimates as given, with the unknowns at their balanced values. */
    final double[] raw;

    final double[] ofConstraints;

    private final Balance balance;

    Discrepancies(Balance balance) {
        this.balance = balance;
        Variables given = balance.problem.correlations.given;
        raw = new double[balance.values.length];
        for (int j = 0; j < given.count(); j++) {
            raw[j] = given.isUnknown(j) ? balance.values[j] : given.estimate[j];
        }
        SparseMatrix rows = balance.problem.correlations.constraints;
        CompensatedVector sums = CompensatedVector.of(Vectors.of(rows.rows(), row -> -balance.problem.target[row]));
        rows.addProductTo(sums, CompensatedVector.of(raw));
        ofConstraints = Vectors.of(rows.rows(), sums::get);
    }

    /**
     * The shared errors are H^-1 A' V^-1 times the adjustments that would be made without them. So with them too, the
     * variable's adjustment is a linear function of those, which splits by constraint.
     */
    double[] contributions(int variable, SharedErrors shared, Cancellation cancellation) {
        double[] terms = new double[ofConstraints.length + 1];
        DecorrelatedProblem correlations = balance.problem.correlations;
        if (correlations.given.isUnknown(variable)) {
            Arrays.fill(terms, Double.NaN);
            return terms;
        }
        double[] coefficients = correlations.loadings.times(shared.curvature.solve(shared.ofValue(variable)));
        Arrays.setAll(coefficients, j -> coefficients[j] == 0 ? 0 : coefficients[j] / balance.variance(j));
        coefficients[variable] += 1;
        LinearFunction function = new LinearFunction(balance, coefficients, true, cancellation);
        for (int row = 0; row < ofConstraints.length; row++) {
            terms[row] = 0 - function.weights[row] * ofConstraints[row];
        }
        for (int j = 0; j < raw.length; j++) {
            terms[ofConstraints.length] += balance.held[j] ? function.remainder[j] * (balance.values[j] - raw[j]) : 0;
        }
        absorbRounding(terms, balance.values[variable] - raw[variable]);
        return terms;
    }

    /** The balanced value has been rounded, and the largest term takes up the difference. */
    private static void absorbRounding(double[] terms, double adjustment) {
        int largest = Indexes.ofLargest(terms.length, k -> Math.abs(terms[k]));
        terms[largest] += terms[largest] == 0 ? 0 : adjustment - Vectors.sum(terms);
    }
}
