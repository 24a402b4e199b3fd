package org.graunt.adjust;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.graunt.adjust.elimination.ActiveSetSearch;
import org.graunt.adjust.elimination.ActiveSetSolution;
import org.graunt.adjust.elimination.Balance;
import org.graunt.adjust.elimination.BlockSolution;
import org.graunt.adjust.elimination.ConstraintBlock;
import org.graunt.adjust.elimination.FarkasCertificates;
import org.graunt.adjust.elimination.ProximalPoint;
import org.graunt.adjust.elimination.Tolerances;
import org.graunt.adjust.iterative.Substitution;
import org.graunt.adjust.problem.AdjustmentProblem;
import org.graunt.adjust.problem.Evidence;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.CompensatedVector;
import org.jspecify.annotations.Nullable;

/**
 * Stone's adjustment (1982, section 7), with unknowns and bounds: minimises (x - x*)' V^-1 (x - x*) over the
 * estimates, subject to G x = h and min &lt;= x &lt;= max. Constraints may be redundant.
 *
 * <p>Success is judged only from the residuals of the final numbers, and a conflict only from a verified certificate.
 * Constraints that are nearly but not exactly dependent can leave neither, and the result is then {@link Unsolved}.
 */
public final class LeastSquares {
    /** Coefficients below which elimination on one thread is as quick as anything. */
    private static final int LARGE = 30_000;

    private LeastSquares() {}

    /**
     * Solves the problem: by conjugate gradients if it is large and suits them, and otherwise by elimination.
     *
     * @throws java.util.concurrent.CancellationException if cancelled
     */
    public static Adjustment solve(AdjustmentProblem problem, Cancellation cancellation) {
        Adjustment result = new SharedErrorSearch(problem, cancellation).run();
        if (result instanceof Unsolved unsolved) {
            return new Unsolved(
                    problem.correlations.callersConstraint(unsolved.worstConstraint()), unsolved.residual());
        }
        return result instanceof Conflict conflict ? conflict.inCallersTerms(problem) : result;
    }

    /** Solves with the shared errors at given values. A failure may name the rows that define correlated variables. */
    static Adjustment solveAt(
            AdjustmentProblem whole, double[] sharedErrors, double[] earlierSteps, Cancellation cancellation) {
        cancellation.check();
        AdjustmentProblem problem = whole.shiftedBy(sharedErrors);
        Optional<Balance> iterated =
                isLarge(problem) ? Substitution.solve(problem, earlierSteps, cancellation) : Optional.empty();
        return iterated.<Adjustment>map(
                        balance -> new Solution(balance, new SharedErrors(balance, sharedErrors, cancellation)))
                .orElseGet(() -> eliminate(problem, sharedErrors, earlierSteps, cancellation));
    }

    private static boolean isLarge(AdjustmentProblem problem) {
        return problem.matrix.entries() >= LARGE;
    }

    /** The general method, block by independent block. */
    static Adjustment eliminate(
            AdjustmentProblem problem, double[] sharedErrors, double[] earlierSteps, Cancellation cancellation) {
        List<ConstraintBlock> blocks = ConstraintBlock.split(problem);
        List<Outcome> outcomes = (isLarge(problem) ? blocks.parallelStream() : blocks.stream())
                .map(block -> Outcome.of(block, cancellation))
                .toList();
        List<Outcome> failed =
                outcomes.stream().filter(outcome -> outcome.failure() != null).toList();
        if (failed.isEmpty()) {
            List<BlockSolution> solutions = outcomes.stream()
                    .map(outcome -> Objects.requireNonNull(outcome.solution()))
                    .toList();
            Balance balance = Balance.of(problem, solutions, earlierSteps);
            return new Solution(balance, new SharedErrors(balance, sharedErrors, cancellation));
        }
        FarkasCertificates certificates = new FarkasCertificates(problem);
        List<Evidence> evidence = failed.stream()
                .filter(outcome -> outcome.solution() == null)
                .flatMap(
                        outcome -> certificates.from(Objects.requireNonNull(outcome.lastFace()), cancellation).stream())
                .toList();
        return evidence.isEmpty() ? Objects.requireNonNull(failed.get(0).failure()) : new Conflict(evidence);
    }

    /** A block has a solution, which may yet fail its check, or else the face on which its search ended. */
    private record Outcome(
            @Nullable BlockSolution solution,
            @Nullable ActiveSetSolution lastFace,
            @Nullable Unsolved failure) {
        static Outcome of(ConstraintBlock block, Cancellation cancellation) {
            cancellation.check("Balancing", Double.NaN);
            ActiveSetSearch search = ProximalPoint.solve(block, cancellation);
            if (!search.isOptimal()) {
                return new Outcome(
                        null, search.face(), check(block, BlockSolution.finalValues(block, search.face()), false));
            }
            BlockSolution solution = new BlockSolution(block, search.face(), cancellation);
            return new Outcome(solution, null, check(block, solution.values, solution.isTrusted()));
        }
    }

    /** The final check, made on the numbers that will be reported. Null if they pass. */
    private static @Nullable Unsolved check(ConstraintBlock block, double[] values, boolean trusted) {
        Tolerances tolerances = new Tolerances(block, values);
        CompensatedVector residuals = block.residuals(CompensatedVector.of(values));
        int worst = tolerances.worstRow(residuals);
        boolean met = Math.abs(residuals.get(worst)) <= tolerances.residual(worst);
        return trusted && met ? null : new Unsolved(block.constraintIds[worst], residuals.get(worst));
    }
}
