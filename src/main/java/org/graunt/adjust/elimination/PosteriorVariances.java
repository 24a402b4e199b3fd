package org.graunt.adjust.elimination;

import java.util.function.IntPredicate;
import org.graunt.adjust.problem.Variables;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.sparse.RowEchelon;
import org.graunt.numeric.sparse.SelectedInverse;
import org.graunt.numeric.sparse.SparseAccumulator;
import org.graunt.numeric.sparse.SparseMatrix;

/**
 * The diagonal of Stone's (10) (1982, section 7) for a block: V** = V - V G' (G V G')^-1 G V. Held variables count as
 * fixed.
 *
 * <p>An unknown is a sum c' x of estimates, with variance c' V** c. The subtraction cancels where a loose estimate is
 * settled by tight ones. Then the variable is written, through the echelon form, as a sum of those that are not
 * pivots, which the constraints do not settle. If even that cancels, the variance is taken as a sum of squares.
 */
public final class PosteriorVariances {
    /** Relative to the variance before adjusting: a smaller difference has lost too many digits. */
    private static final double CANCELLED = 1e-2;

    /** The costly remedy is for when cancelling and the factorisation together magnify rounding errors this much. */
    private static final double BADLY_AMPLIFIED = 1e7;

    private final BlockFactors solution;
    private final Variables variables;
    private final NormalEquations equations;
    private final SelectedInverse inverse;
    private final SparseAccumulator terms;
    private final SparseAccumulator image;

    public PosteriorVariances(BlockFactors solution, Cancellation cancellation) {
        this.solution = solution;
        variables = solution.block.variables;
        equations = solution.equations;
        inverse = new SelectedInverse(equations.factor, cancellation);
        terms = new SparseAccumulator(variables.count());
        image = new SparseAccumulator(equations.order());
    }

    /** Writes V** and V - V** at the problem's numbers for the block's variables. */
    public void write(double[] variances, double[] reductions, Cancellation cancellation) {
        for (int j = 0; j < variables.count(); j++) {
            cancellation.check();
            int id = solution.block.variableIds[j];
            double prior = variables.variance[j];
            boolean held = solution.sides[j] != Variables.FREE;
            if (variables.isUnknown(j)) {
                variances[id] = held ? 0 : solution.undetermined[j] ? Double.NaN : ofUnknown(j);
                reductions[id] = Double.NaN;
                continue;
            }
            double reduction = held ? prior : reduction(j);
            if (held || prior - reduction >= CANCELLED * prior) {
                variances[id] = prior - reduction;
                reductions[id] = reduction;
            } else {
                variances[id] = withoutPivots(j);
                reductions[id] = prior - variances[id];
            }
        }
    }

    /** The reduction in the variance of one row of sums of free estimates, given the block's column for each. */
    public double reductionOfSum(SparseMatrix sums, int row, int[] columnOf) {
        image.clear();
        for (int e = sums.start(row); e < sums.end(row); e++) {
            int j = columnOf[sums.column(e)];
            equations.addColumn(j, sums.value(e) * variables.variance[j], image);
        }
        return inverse.quadraticForm(image);
    }

    private double reduction(int j) {
        image.clear();
        equations.addColumn(j, variables.variance[j], image);
        return inverse.quadraticForm(image);
    }

    private double ofUnknown(int j) {
        double prior = express(j, row -> row < equations.first);
        double variance = prior - inverse.quadraticForm(image);
        return variance >= CANCELLED * prior ? variance : withoutPivots(j);
    }

    private double withoutPivots(int j) {
        double prior = express(j, row -> true);
        double variance = prior - inverse.quadraticForm(image);
        double least = Math.min(CANCELLED, equations.factor.amplification() / BADLY_AMPLIFIED);
        return variance >= least * prior ? variance : asSumOfSquares();
    }

    /** The last expression's variance as d' V d, where d = c - G' (G V G')^-1 G V c. It costs a whole solve. */
    private double asSumOfSquares() {
        double[] gvc = Vectors.of(equations.order(), image::sum);
        double[] y = equations.factor.solve(gvc);
        SparseMatrix columns = equations.columns;
        double variance = 0;
        for (int j = 0; j < variables.count(); j++) {
            if (solution.sides[j] == Variables.FREE && !variables.isUnknown(j)) {
                double d = terms.significantSum(j);
                for (int e = columns.start(j); e < columns.end(j); e++) {
                    int row = columns.column(e) - equations.first;
                    d -= row >= 0 ? columns.value(e) * y[row] : 0;
                }
                variance += d * variables.variance[j] * d;
            }
        }
        return variance;
    }

    /** Finds c by substituting the pivots of the chosen rows, sets the image to G V c, and returns c' V c. */
    private double express(int j, IntPredicate chosenRows) {
        RowEchelon echelon = equations.echelon;
        echelon.express(j, chosenRows, terms);
        image.clear();
        double prior = 0;
        for (int k = 0; k < terms.size(); k++) {
            int other = terms.index(k);
            double coefficient = terms.significantSum(other);
            if (coefficient != 0 && solution.sides[other] == Variables.FREE && !variables.isUnknown(other)) {
                prior += coefficient * variables.variance[other] * coefficient;
                equations.addColumn(other, coefficient * variables.variance[other], image);
            }
        }
        return prior;
    }
}
