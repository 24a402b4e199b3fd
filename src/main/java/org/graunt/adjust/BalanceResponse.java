package org.graunt.adjust;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graunt.adjust.elimination.Balance;
import org.graunt.adjust.elimination.BlockFactors;
import org.graunt.adjust.elimination.ConstraintBlock;
import org.graunt.adjust.elimination.NormalEquations;
import org.graunt.adjust.problem.DecorrelatedProblem;
import org.graunt.adjust.problem.Variables;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.CompensatedVector;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.sparse.RowEchelon;

/** How a balance changes when its estimates do, while the same bounds bind. The change is linear. */
final class BalanceResponse {
    /** The first solve, and those that refine it. */
    private static final int PASSES = 3;

    /** Relative to the largest weight in a combination of rows: what rounding left of zero. */
    private static final double CANCELLED = 1e-13;

    final double[] values;
    final double[] forces;

    private boolean possible = true;

    private BalanceResponse(Balance balance, double[] shift) {
        values = new double[shift.length];
        forces = new double[shift.length];
        for (int j = 0; j < shift.length; j++) {
            values[j] = balance.held[j] ? 0 : shift[j];
            forces[j] = balance.held[j] ? shift[j] / balance.variables.variance[j] : 0;
        }
    }

    /** The response to a shift of the independent estimates. */
    static BalanceResponse toShift(Balance balance, double[] shift, Cancellation cancellation) {
        BalanceResponse response = new BalanceResponse(balance, shift);
        for (BlockFactors solved : balance.factors(cancellation).touchedBy(response.values)) {
            cancellation.check();
            response.settle(solved, new double[solved.block.rows()], new boolean[solved.block.rows()]);
        }
        return response;
    }

    /** The response to a rise of 1 in one of the caller's estimates. */
    static BalanceResponse toEstimate(Balance balance, int j, Cancellation cancellation) {
        cancellation.check();
        double[] shift = new double[balance.values.length];
        DecorrelatedProblem correlations = balance.problem.correlations;
        if (!correlations.isDefined(j)) {
            shift[j] = 1;
            return toShift(balance, shift, cancellation);
        }
        BlockFactors solved = balance.factors(cancellation).holding(j);
        int definition = correlations.definitionOf(j);
        double[] residuals =
                Vectors.of(solved.block.rows(), row -> solved.block.constraintIds[row] == definition ? 1 : 0);
        double[] weights = solved.equations.echelon.transform(CompensatedVector.of(residuals));
        double noise = CANCELLED * Vectors.largestAbsolute(weights);
        boolean[] unaffected = new boolean[weights.length];
        if (IntStream.range(solved.equations.first, solved.equations.end)
                .allMatch(r -> Math.abs(weights[r]) <= noise)) {
            Arrays.fill(unaffected, solved.equations.first, solved.equations.end, true);
        }
        BalanceResponse response = new BalanceResponse(balance, shift);
        response.possible =
                IntStream.range(solved.equations.end, weights.length).allMatch(r -> Math.abs(weights[r]) <= noise);
        response.settle(solved, residuals, unaffected);
        return response;
    }

    /** False if the estimate cannot change alone without a conflict, which takes a singular V. */
    boolean isPossible() {
        return possible;
    }

    private void settle(BlockFactors solved, double[] addedResiduals, boolean[] unaffected) {
        ConstraintBlock block = solved.block;
        NormalEquations equations = solved.equations;
        RowEchelon echelon = equations.echelon;

        CompensatedVector x = CompensatedVector.of(block.select(values));
        double[] rowMultipliers = new double[block.rows()];
        for (int pass = 0; pass < PASSES; pass++) {
            CompensatedVector residuals = CompensatedVector.of(addedResiduals);
            block.matrix.addProductTo(residuals, x);
            double[] left = echelon.transform(residuals);
            Arrays.setAll(left, row -> unaffected[row] ? 0 : left[row]);
            double[] step = new double[block.columns()];
            equations.adjustEstimates(left, rowMultipliers, step);
            equations.deriveUnknowns(left, step);
            for (int j = 0; j < step.length; j++) {
                x.add(j, step[j]);
            }
        }
        double[] blockForces = equations.columns.times(rowMultipliers);
        for (int j = 0; j < block.columns(); j++) {
            if (solved.sides[j] == Variables.FREE) {
                values[block.variableIds[j]] = x.get(j);
                forces[block.variableIds[j]] = blockForces[j];
            }
        }
    }
}
