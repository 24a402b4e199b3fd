package org.graunt.adjust;

import static org.graunt.numeric.Vectors.dot;

import java.util.Arrays;
import org.graunt.adjust.elimination.Balance;
import org.graunt.adjust.elimination.BlockFactors;
import org.graunt.adjust.elimination.ConstraintBlock;
import org.graunt.adjust.elimination.NormalEquations;
import org.graunt.adjust.problem.Variables;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.CompensatedVector;
import org.graunt.numeric.sparse.RowEchelon;
import org.graunt.numeric.sparse.SparseMatrix;

/**
 * A function c' x of the balanced values, split as c = G' w + d, where d has no free unknown and the constraints leave
 * d' x as it was. So w says how the function depends on each constraint's discrepancy, and d on each estimate and bound.
 */
final class LinearFunction {
    /** The first solve, and those that refine it. */
    private static final int PASSES = 3;

    /** Relative to the sum of its absolute terms: an unknown's coefficient that has cancelled, and any other's. */
    private static final double UNKNOWN_CANCELLED = 1e-11;

    private static final double CANCELLED = 1e-14;

    /** For conjugate gradients. Stopping short gives a split that is just as exact, but less even. */
    private static final int MAX_STEPS = 300;

    /** w, by constraint. */
    final double[] weights;

    /** d, by variable. */
    final double[] remainder;

    private final Cancellation cancellation;
    private boolean determined = true;

    /** @param evenly whether to take the shortest w where constraints are redundant, or any */
    LinearFunction(Balance balance, double[] coefficients, boolean evenly, Cancellation cancellation) {
        this.cancellation = cancellation;
        weights = new double[balance.multipliers.length];
        remainder = coefficients.clone();
        for (BlockFactors solved : balance.factors(cancellation).touchedBy(coefficients)) {
            cancellation.check();
            split(solved, evenly);
        }
        for (int j = 0; j < remainder.length; j++) {
            determined &= remainder[j] == 0 || balance.held[j] || !balance.variables.isUnknown(j);
        }
    }

    boolean isDetermined() {
        return determined;
    }

    private void split(BlockFactors solved, boolean evenly) {
        ConstraintBlock block = solved.block;
        NormalEquations equations = solved.equations;
        RowEchelon echelon = equations.echelon;
        Terms terms = new Terms(echelon, block.select(remainder));
        for (int row = 0; row < equations.first; row++) {
            int pivot = echelon.pivotColumn(row);
            terms.take(row, terms.significant(pivot, CANCELLED) / echelon.pivotValue(row));
            terms.left[pivot] = 0;
        }
        double[] scaled = new double[block.columns()];
        for (int pass = 0; pass < PASSES; pass++) {
            Arrays.setAll(
                    scaled,
                    j -> solved.sides[j] != Variables.FREE || echelon.isLeading(j)
                            ? 0
                            : block.variables.variance[j] * terms.left[j]);
            double[] change = equations.factor.solve(
                    Arrays.copyOfRange(echelon.rows().times(scaled), equations.first, equations.end));
            for (int row = equations.first; row < equations.end; row++) {
                terms.take(row, change[row - equations.first]);
            }
        }
        if (evenly && equations.end < block.rows()) {
            shorten(terms, echelon);
        }
        for (int j = 0; j < block.columns(); j++) {
            remainder[block.variableIds[j]] =
                    terms.significant(j, echelon.isLeading(j) ? UNKNOWN_CANCELLED : CANCELLED);
        }
        double[] onConstraints = echelon.transformBack(terms.taken);
        for (int row = 0; row < block.rows(); row++) {
            weights[block.constraintIds[row]] = onConstraints[row];
        }
    }

    /** Takes the multiples of the redundant rows that make w shortest, found by conjugate gradients. */
    private void shorten(Terms terms, RowEchelon echelon) {
        double[] gradient = gram(terms.taken, echelon);
        double[] direction = gradient.clone();
        double[] multiples = new double[gradient.length];
        double square = dot(gradient, gradient);
        double enough = 1e-30 * square;
        for (int step = 0; step < MAX_STEPS && square > enough; step++) {
            cancellation.check();
            double[] image = gram(direction, echelon);
            double length = square / dot(direction, image);
            Arrays.setAll(multiples, row -> multiples[row] - length * direction[row]);
            Arrays.setAll(gradient, row -> gradient[row] - length * image[row]);
            double ratio = dot(gradient, gradient) / square;
            square *= ratio;
            Arrays.setAll(direction, row -> gradient[row] + ratio * direction[row]);
        }
        for (int row = echelon.rank(); row < multiples.length; row++) {
            terms.take(row, multiples[row]);
        }
    }

    /** T T' y, on the redundant rows alone. */
    private static double[] gram(double[] y, RowEchelon echelon) {
        double[] image = echelon.transform(CompensatedVector.of(echelon.transformBack(y)));
        Arrays.fill(image, 0, echelon.rank(), 0);
        return image;
    }

    /** A block's coefficients, as multiples of the rows of its echelon form are taken out of them. */
    private static final class Terms {
        final SparseMatrix rows;
        final double[] left;
        final double[] sizes;
        final double[] taken;

        Terms(RowEchelon echelon, double[] coefficients) {
            rows = echelon.rows();
            left = coefficients;
            sizes = Arrays.stream(coefficients).map(Math::abs).toArray();
            taken = new double[rows.rows()];
        }

        void take(int row, double multiple) {
            taken[row] += multiple;
            for (int e = rows.start(row); e < rows.end(row) && multiple != 0; e++) {
                left[rows.column(e)] -= multiple * rows.value(e);
                sizes[rows.column(e)] += Math.abs(multiple * rows.value(e));
            }
        }

        double significant(int j, double cancelled) {
            return Math.abs(left[j]) <= cancelled * sizes[j] ? 0 : left[j];
        }
    }
}
