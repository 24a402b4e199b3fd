package org.graunt.adjust;

import java.util.List;
import org.graunt.adjust.problem.AdjustmentProblem;
import org.graunt.adjust.problem.Evidence;
import org.graunt.numeric.Cancellation;

/**
 * No values meet all the constraints and bounds.
 *
 * @param evidence one for each independent conflict found, never none. Mending these may bring others to light.
 */
public record Conflict(List<Evidence> evidence) implements Adjustment {
    public Conflict {
        evidence = List.copyOf(evidence);
    }

    /**
     * The problem's conflicts, shortest first, each irreducible: it goes if any one of its constraints is dropped, or
     * any one of its fixed variables or bounds is freed.
     *
     * @throws IllegalArgumentException if {@link LeastSquares#solve} finds no conflict in the problem
     */
    public static Conflict minimal(AdjustmentProblem problem, Cancellation cancellation) {
        double[] none = new double[problem.correlations.loadings.columns()];
        if (LeastSquares.solveAt(problem, none, new double[0], cancellation) instanceof Conflict conflict) {
            return conflict.shrunk(problem, cancellation).inCallersTerms(problem);
        }
        throw new IllegalArgumentException("The problem has no conflict");
    }

    /** As {@link #minimal}, for a conflict already found in a problem with independent errors. */
    public Conflict shrunk(AdjustmentProblem problem, Cancellation cancellation) {
        return new MinimalConflicts(problem, cancellation).of(this);
    }

    Conflict inCallersTerms(AdjustmentProblem problem) {
        return new Conflict(
                evidence.stream().map(problem.correlations::withoutDefinitions).toList());
    }
}
