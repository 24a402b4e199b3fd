package org.graunt.adjust.problem;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.sparse.SparseMatrix;

/** How the caller's problem lies within the one with independent errors that {@link Decorrelation} made of it. */
public final class DecorrelatedProblem {
    /** As the caller gave them. */
    public final SparseMatrix constraints;

    public final Variables given;

    /** A row for each of the caller's variables: its error as a sum of new variables, or nothing if it is its own. */
    public final SparseMatrix sums;

    /** The variables with such a sum, ascending. Their rows, sum - x = -x*, follow the caller's in this order. */
    final int[] defined;

    /** A: how far each independent estimate shifts with each shared error that stays outside the matrix. */
    public final SparseMatrix loadings;

    /** For each shared error, the new variable that stands for it, or -1 if it is the next column of the loadings. */
    public final int[] sharedVariables;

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
        defined = Indexes.where(sums.entries() == 0 ? 0 : given.count(), j -> !sums.isEmpty(j));
    }

    static DecorrelatedProblem none(SparseMatrix constraints, Variables given) {
        int count = given.count();
        return new DecorrelatedProblem(
                constraints, given, SparseMatrix.empty(count, count), SparseMatrix.empty(count, 0), new int[0]);
    }

    public boolean isDefined(int j) {
        return j < given.count() && !sums.isEmpty(j);
    }

    public int definitionOf(int j) {
        return constraints.rows() + Arrays.binarySearch(defined, j);
    }

    /** Takes one independent error, and its coefficient in the error of one of the caller's variables. */
    public interface Term {
        void accept(int independent, double coefficient);
    }

    public void forEachTerm(int j, Term term) {
        if (!isDefined(j)) {
            term.accept(j, 1);
        }
        for (int e = sums.start(j); e < sums.end(j); e++) {
            term.accept(sums.column(e), sums.value(e));
        }
    }

    /** The caller's first constraint on the variable that a row defines, or the row itself if it is the caller's. */
    public int callersConstraint(int row) {
        if (row < constraints.rows()) {
            return row;
        }
        int j = defined[row - constraints.rows()];
        SparseMatrix columns = constraints.transpose();
        return columns.isEmpty(j) ? 0 : columns.column(columns.start(j));
    }

    /** A definition is in a conflict only if the errors cancel, so its variable's estimate acts as a fixed figure. */
    public Evidence withoutDefinitions(Evidence evidence) {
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
