package org.graunt.adjust;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graunt.numeric.SparseMatrix;

/** How the caller's problem lies within the one with independent errors that {@link Decorrelation} made of it. */
final class DecorrelatedProblem {
    /** As the caller gave them. */
    final SparseMatrix constraints;

    final Variables given;

    /** A row for each of the caller's variables: its error as a sum of new variables, or nothing if it is its own. */
    final SparseMatrix sums;

    /** The variables with such a sum, ascending. Their rows, sum - x = -x*, follow the caller's in this order. */
    final int[] defined;

    /** A: how far each independent estimate shifts with each shared error that stays outside the matrix. */
    final SparseMatrix loadings;

    /** For each shared error, the new variable that stands for it, or -1 if it is the next column of the loadings. */
    final int[] sharedVariables;

    DecorrelatedProblem(
            SparseMatrix constraints,
            Variables given,
            SparseMatrix sums,
            SparseMatrix loadings,
            int[] sharedVariables) {
        this.constraints = constraints;
        this.given = given;
        this.sums = sums;
        this.loadings = loadings;
        this.sharedVariables = sharedVariables;
        defined = IntStream.range(0, sums.entries() == 0 ? 0 : given.count())
                .filter(j -> sums.end(j) > sums.start(j))
                .toArray();
    }

    static DecorrelatedProblem none(SparseMatrix constraints, Variables given) {
        int count = given.count();
        return new DecorrelatedProblem(
                constraints, given, SparseMatrix.empty(count, count), SparseMatrix.empty(count, 0), new int[0]);
    }

    boolean isDefined(int j) {
        return j < given.count() && sums.end(j) > sums.start(j);
    }

    int definitionOf(int j) {
        return constraints.rows() + Arrays.binarySearch(defined, j);
    }

    /** Takes one independent error, and its coefficient in the error of one of the caller's variables. */
    interface Term {
        void accept(int independent, double coefficient);
    }

    void forEachTerm(int j, Term term) {
        if (!isDefined(j)) {
            term.accept(j, 1);
        }
        for (int e = sums.start(j); e < sums.end(j); e++) {
            term.accept(sums.column(e), sums.value(e));
        }
    }

    Adjustment inCallersTerms(Adjustment result) {
        if (result instanceof Conflict conflict) {
            return inCallersTerms(conflict);
        }
        if (result instanceof Unsolved unsolved && unsolved.worstConstraint() >= constraints.rows()) {
            int j = defined[unsolved.worstConstraint() - constraints.rows()];
            SparseMatrix columns = constraints.transpose();
            int row = columns.end(j) > columns.start(j) ? columns.column(columns.start(j)) : 0;
            return new Unsolved(row, unsolved.residual());
        }
        return result;
    }

    /** A definition is in a conflict only if the errors cancel, so its variable's estimate acts as a fixed figure. */
    Conflict inCallersTerms(Conflict conflict) {
        return new Conflict(
                conflict.evidence().stream().map(this::withoutDefinitions).toList());
    }

    private Evidence withoutDefinitions(Evidence evidence) {
        int[] rows = evidence.constraints();
        int kept = (int)
                Arrays.stream(rows).filter(row -> row < constraints.rows()).count();
        double[] weights = Arrays.copyOf(evidence.weights(), kept);
        double largest = Arrays.stream(weights).map(Math::abs).max().orElse(1);
        IntStream tied = Arrays.stream(rows, kept, rows.length).map(row -> defined[row - constraints.rows()]);
        return new Evidence(
                Arrays.copyOf(rows, kept),
                Arrays.stream(weights).map(weight -> weight / largest).toArray(),
                IntStream.concat(Arrays.stream(evidence.fixedVariables()), tied)
                        .sorted()
                        .toArray(),
                evidence.boundedVariables(),
                evidence.gap() / largest);
    }
}
