package org.graunt.adjust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.graunt.adjust.problem.AdjustmentProblem;
import org.graunt.adjust.problem.Evidence;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.sparse.SparseMatrix;
import org.jspecify.annotations.Nullable;

/**
 * Shrinks the evidence of a conflict by a deletion filter.
 *
 * <p>A certificate is one redundant row of an echelon form, with the independent rows that make it so. No other sum of
 * those rows cancels the variables that it does not list, so it is irreducible as it stands. But some of its rows may
 * conflict without the rest, through bounds and fixed figures that it does not list. So each row is left out in turn,
 * and if the others still conflict, their certificate takes over.
 */
final class MinimalConflicts {
    /** The coefficients in all the trial problems together. Evidence that is left over is still irreducible. */
    private static final long WORK = 1_000_000;

    /** What a trial costs however small it is, in coefficients. */
    private static final int OVERHEAD = 50;

    private final AdjustmentProblem problem;
    private final Cancellation cancellation;
    private final int[] place;
    private long work;

    MinimalConflicts(AdjustmentProblem problem, Cancellation cancellation) {
        this.problem = problem;
        this.cancellation = cancellation;
        place = new int[problem.matrix.columns()];
    }

    /** The shortest evidence comes first, and none repeats. */
    Conflict of(Conflict conflict) {
        Comparator<Evidence> shortest = Comparator.comparingInt(evidence -> evidence.constraints().length);
        List<Evidence> shrunk = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Evidence evidence : conflict.evidence().stream().sorted(shortest).toList()) {
            Evidence least = shrink(evidence);
            if (seen.add(Arrays.toString(least.constraints()))) {
                shrunk.add(least);
            }
        }
        shrunk.sort(shortest);
        return new Conflict(shrunk);
    }

    private Evidence shrink(Evidence start) {
        Evidence evidence = start;
        int[] rows = start.constraints();
        for (int candidate : start.constraints()) {
            if (work < WORK && rows.length > 1 && Arrays.binarySearch(rows, candidate) >= 0) {
                Evidence smaller = conflictAmong(
                        Arrays.stream(rows).filter(row -> row != candidate).toArray());
                if (smaller != null) {
                    evidence = smaller;
                    rows = smaller.constraints();
                }
            }
        }
        return evidence;
    }

    private @Nullable Evidence conflictAmong(int[] rows) {
        SparseMatrix matrix = problem.matrix;
        int[] columns = Arrays.stream(rows)
                .flatMap(matrix::columnsIn)
                .sorted()
                .distinct()
                .toArray();
        for (int k = 0; k < columns.length; k++) {
            place[columns[k]] = k;
        }
        AdjustmentProblem trial = new AdjustmentProblem(
                matrix.select(Arrays.stream(rows), j -> place[j], columns.length),
                Vectors.at(problem.target, rows),
                problem.variables.select(columns));
        work += OVERHEAD + trial.matrix.entries();
        if (!(LeastSquares.solve(trial, cancellation) instanceof Conflict conflict)) {
            return null;
        }
        Evidence found = conflict.evidence().stream()
                .min(Comparator.comparingInt(evidence -> evidence.constraints().length))
                .orElseThrow();
        return new Evidence(
                renumbered(found.constraints(), rows),
                found.weights(),
                renumbered(found.fixedVariables(), columns),
                renumbered(found.boundedVariables(), columns),
                found.gap());
    }

    private static int[] renumbered(int[] places, int[] numbers) {
        return Arrays.stream(places).map(k -> numbers[k]).toArray();
    }
}
