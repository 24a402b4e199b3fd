package org.graunt.adjust.elimination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graunt.adjust.problem.AdjustmentProblem;
import org.graunt.adjust.problem.Evidence;
import org.graunt.adjust.problem.Variables;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.CompensatedVector;
import org.graunt.numeric.sparse.RowEchelon;
import org.graunt.numeric.sparse.SparseAccumulator;
import org.graunt.numeric.sparse.SparseMatrix;
import org.jspecify.annotations.Nullable;

/**
 * Turns redundant rows with gaps into {@link Evidence}. The elimination only proposes the weights y. The gap, the least
 * of y' (G x - h) within the bounds, is worked out afresh from the problem, and a proposal that fails is dropped.
 */
public final class FarkasCertificates {
    /** Relative to the sum of its absolute terms: a gap that rounding alone can cause. */
    private static final double ROUNDING = Math.ulp(1.0);

    private final AdjustmentProblem problem;
    private final SparseAccumulator traced;
    private final SparseAccumulator weights;
    private final SparseAccumulator coefficients;

    public FarkasCertificates(AdjustmentProblem problem) {
        this.problem = problem;
        traced = new SparseAccumulator(problem.matrix.rows());
        weights = new SparseAccumulator(problem.matrix.rows());
        coefficients = new SparseAccumulator(problem.matrix.columns());
    }

    public List<Evidence> from(ActiveSetSolution face, Cancellation cancellation) {
        List<Evidence> found = new ArrayList<>();
        RowEchelon echelon = face.equations.echelon;
        for (int row = echelon.rank(); row < face.block.rows(); row++) {
            cancellation.check();
            if (DualNewton.provesConflict(face, row)) {
                echelon.trace(row, traced);
                double largest = 0;
                for (int k = 0; k < traced.size(); k++) {
                    largest = Math.max(largest, Math.abs(traced.sum(traced.index(k))));
                }
                weights.clear();
                for (int k = 0; k < traced.size(); k++) {
                    int constraint = face.block.constraintIds[echelon.origin(traced.index(k))];
                    weights.add(
                            constraint, traced.significantSum(traced.index(k)) / Math.copySign(largest, face.gap(row)));
                }
                Evidence evidence = verify();
                if (evidence != null) {
                    found.add(evidence);
                }
            }
        }
        return found;
    }

    private @Nullable Evidence verify() {
        SparseMatrix matrix = problem.matrix;
        Variables variables = problem.variables;
        int[] constraints = nonZero(weights, constraint -> true);
        CompensatedVector gap = new CompensatedVector(1);
        double scale = 0;
        coefficients.clear();
        for (int constraint : constraints) {
            double weight = weights.sum(constraint);
            gap.addProduct(0, -weight, problem.target[constraint]);
            scale += Math.abs(weight * problem.target[constraint]);
            for (int e = matrix.start(constraint); e < matrix.end(constraint); e++) {
                coefficients.add(matrix.column(e), weight * matrix.value(e));
            }
        }
        for (int j : nonZero(coefficients, j -> true)) {
            double coefficient = coefficients.sum(j);
            double value = variables.isFixed(j)
                    ? variables.estimate[j]
                    : variables.bound(j, coefficient > 0 ? Variables.AT_MIN : Variables.AT_MAX);
            gap.addProduct(0, coefficient, value);
            scale += Math.abs(coefficient * value);
        }
        if (!(gap.get(0) > ROUNDING * scale)) {
            return null;
        }
        return new Evidence(
                constraints,
                Arrays.stream(constraints).mapToDouble(weights::sum).toArray(),
                nonZero(coefficients, variables::isFixed),
                nonZero(coefficients, j -> !variables.isFixed(j)),
                gap.get(0));
    }

    private static int[] nonZero(SparseAccumulator sums, IntPredicate wanted) {
        return IntStream.range(0, sums.size())
                .map(sums::index)
                .filter(index -> sums.significantSum(index) != 0 && wanted.test(index))
                .sorted()
                .toArray();
    }
}
