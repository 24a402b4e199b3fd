package org.graunt.adjust;

import java.util.ArrayList;
import java.util.List;
import org.graunt.numeric.Cancellation;

/**
 * Stone's adjustment (1982, section 7), with unknowns and bounds: minimises (x - x*)' V^-1 (x - x*) over the
 * estimates, subject to G x = h and min &lt;= x &lt;= max. Constraints may be redundant.
 *
 * <p>Success is judged only from the residuals of the final numbers, and a conflict only from a verified certificate.
 * Constraints that are nearly but not exactly dependent can leave neither, and the result is then {@link Unsolved}.
 */
public final class LeastSquares {
    private LeastSquares() {}

    /**
     * Solves the problem, block by independent block.
     *
     * @throws java.util.concurrent.CancellationException if cancelled
     */
    public static Adjustment solve(AdjustmentProblem problem, Cancellation cancellation) {
        return problem.correlations.inCallersTerms(new SharedErrorSearch(problem, cancellation).run());
    }

    /** Solves with the shared errors at given values. A failure may name the rows that define correlated variables. */
    static Adjustment solveAt(
            AdjustmentProblem whole, double[] sharedErrors, double[] earlierSteps, Cancellation cancellation) {
        cancellation.check();
        AdjustmentProblem problem = whole.shiftedBy(sharedErrors);
        List<BlockSolution> solved = new ArrayList<>();
        List<Evidence> evidence = new ArrayList<>();
        FarkasCertificates certificates = null;
        Unsolved unsolved = null;
        for (Block block : Block.split(problem)) {
            cancellation.check();
            Search search = ProximalPoint.solve(block, cancellation);
            Unsolved failure;
            if (search.isOptimal()) {
                BlockSolution solution = new BlockSolution(block, search.face(), cancellation);
                solved.add(solution);
                failure = solution.check();
            } else {
                if (certificates == null) {
                    certificates = new FarkasCertificates(problem);
                }
                evidence.addAll(certificates.from(search.face(), cancellation));
                failure = BlockSolution.failure(block, search.face());
            }
            unsolved = unsolved == null ? failure : unsolved;
        }
        if (!evidence.isEmpty()) {
            return new Conflict(evidence);
        }
        if (unsolved != null) {
            return unsolved;
        }
        Balance balance = new Balance(problem, solved, earlierSteps);
        return new Solution(balance, new SharedErrors(balance, sharedErrors, cancellation));
    }
}
