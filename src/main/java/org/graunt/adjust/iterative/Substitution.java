package org.graunt.adjust.iterative;

import java.util.Arrays;
import java.util.Optional;
import org.graunt.adjust.elimination.Balance;
import org.graunt.adjust.problem.AdjustmentProblem;
import org.graunt.adjust.problem.Variables;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.CompensatedVector;
import org.graunt.numeric.Parallel;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.sparse.RowEchelon;
import org.graunt.numeric.sparse.SparseMatrix;

/**
 * Lets {@link IterativeNewton} solve a problem with unknowns. Each is substituted away by one constraint, as in Stone
 * (1982, section 6), and then read back from it. One that passes a bound is held there in the next round, until the
 * conditions for an optimum hold. Undetermined unknowns, and every doubtful case, are left to elimination.
 */
public final class Substitution {
    private static final int MOST_ROUNDS = 6;

    /** Relative to its terms: a distance from a bound, or a push against one, that is surely not rounding. */
    private static final double CLEAR = 1e-9;

    private static final double MET = 1e-12;

    private final AdjustmentProblem problem;
    private final int[] unknowns;
    private final Cancellation cancellation;

    /** The problem's variables, with the held unknowns fixed at their bounds. */
    private final Variables current;

    private Substitution(AdjustmentProblem problem, int[] unknowns, Cancellation cancellation) {
        this.problem = problem;
        this.unknowns = unknowns;
        this.cancellation = cancellation;
        Variables given = problem.variables;
        current = new Variables(given.estimate.clone(), given.variance.clone(), given.min, given.max);
    }

    public static Optional<Balance> solve(AdjustmentProblem problem, double[] earlierSteps, Cancellation cancellation) {
        int[] unknowns = constrainedUnknowns(problem);
        if (unknowns.length == 0) {
            return IterativeNewton.solve(problem, earlierSteps, cancellation);
        }
        return unknowns.length > problem.matrix.rows()
                ? Optional.empty()
                : new Substitution(problem, unknowns, cancellation).run(earlierSteps);
    }

    public static int[] constrainedUnknowns(AdjustmentProblem problem) {
        SparseMatrix columns = problem.pattern.columns();
        return Parallel.matching(columns.rows(), j -> problem.variables.isUnknown(j) && !columns.isEmpty(j));
    }

    private Optional<Balance> run(double[] earlierSteps) {
        double[] steps = earlierSteps;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Balance balance = withHolds(steps).orElse(null);
            if (balance == null) {
                break;
            }
            steps = balance.steps;
            double largest = Vectors.largestAbsolute(balance.multipliers);
            double[] margins = Vectors.of(unknowns.length, k -> margin(unknowns[k], balance, largest));
            if (Arrays.stream(margins).anyMatch(margin -> !(Math.abs(margin) > CLEAR))) {
                break;
            }
            if (Arrays.stream(margins).allMatch(margin -> margin > 0)) {
                return Optional.of(balance).filter(found -> found.relativeResidual(found.values) <= MET);
            }
            for (int k = 0; k < margins.length; k++) {
                if (margins[k] < 0) {
                    int j = unknowns[k];
                    current.estimate[j] = current.clip(j, balance.values[j]);
                    current.variance[j] = current.isFixed(j) ? Double.POSITIVE_INFINITY : 0;
                }
            }
        }
        return Optional.empty();
    }

    /** Relative: how far a free unknown is within its bounds, or how hard a held one is pressed against its own. */
    private double margin(int j, Balance balance, double largestMultiplier) {
        SparseMatrix columns = problem.pattern.columns();
        SparseMatrix rows = problem.matrix;
        double value = balance.values[j];
        if (current.isFixed(j)) {
            double push = columns.rowTimes(j, balance.multipliers) / largestMultiplier;
            return value == current.min[j] ? push : -push;
        }
        double size = 0;
        for (int e = columns.start(j); e < columns.end(j); e++) {
            for (int f = rows.start(columns.column(e)); f < rows.end(columns.column(e)); f++) {
                int other = rows.column(f);
                size += Math.abs(rows.value(f) / columns.value(e))
                        * (Math.abs(balance.values[other]) + Math.abs(current.estimate[other]));
            }
        }
        return Math.min(value - current.min[j], current.max[j] - value) / size;
    }

    /** The best balance with the present holds, in which a free unknown may lie beyond its bounds. */
    private Optional<Balance> withHolds(double[] earlierSteps) {
        double[] weights = new double[current.count()];
        Arrays.stream(unknowns).filter(current::isUnknown).forEach(j -> weights[j] = Double.POSITIVE_INFINITY);
        RowEchelon echelon = RowEchelon.of(problem.matrix, weights, 1, cancellation);
        int first = echelon.rank();
        if (first < Arrays.stream(unknowns).filter(current::isUnknown).count()) {
            return Optional.empty();
        }
        double[] targets = echelon.transform(CompensatedVector.of(problem.target));
        AdjustmentProblem reduced = new AdjustmentProblem(
                echelon.rows().rowsFrom(first), Arrays.copyOfRange(targets, first, targets.length), current);
        return IterativeNewton.solve(reduced, earlierSteps, cancellation)
                .map(part -> completed(part, echelon, targets));
    }

    private Balance completed(Balance part, RowEchelon echelon, double[] targets) {
        SparseMatrix rows = echelon.rows();
        CompensatedVector left = CompensatedVector.of(targets);
        for (int row = echelon.rank() - 1; row >= 0; row--) {
            part.values[echelon.pivotColumn(row)] = 0;
            for (int e = rows.start(row); e < rows.end(row); e++) {
                int j = rows.column(e);
                left.addProduct(row, -rows.value(e), part.values[j]);
                part.held[j] |= !current.isFixed(j) && current.min[j] == current.max[j];
            }
            part.values[echelon.pivotColumn(row)] = left.get(row) / echelon.pivotValue(row);
        }
        for (int j : unknowns) {
            part.held[j] = current.isFixed(j);
        }
        double[] multipliers = new double[targets.length];
        System.arraycopy(part.multipliers, 0, multipliers, echelon.rank(), part.multipliers.length);
        return new Balance(
                problem,
                part.values,
                part.forces,
                part.held,
                echelon.transformBack(multipliers),
                part.rank,
                part.steps);
    }
}
