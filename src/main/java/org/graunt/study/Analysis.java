package org.graunt.study;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.markov.CoefficientMatrix;
import org.graunt.markov.Expectancies;
import org.graunt.numeric.Cancellation;
import org.graunt.projection.Projection;
import org.graunt.projection.StableState;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Problem;

/**
 * The analyses of a study, one for each command. They share their work, so the account is balanced once. All but
 * {@link #check} throw a {@link DataException} where the study has a fault or lacks what they need. For one thread at a
 * time.
 */
public final class Analysis {
    private final Results results;

    private Analysis(Results results) {
        this.results = results;
    }

    public static Analysis of(Study study) {
        return new Analysis(new Results(Document.of(study), Cancellation.NEVER));
    }

    /** Each identity's discrepancy, and the faults in the input, including those that only balancing finds. */
    public Result check() {
        Balancing balancing = results.balancing();
        return new Result(AccountTables.checks(balancing), balancing.verdict(Locale.ROOT), balancing.problems());
    }

    /** The study's rows with their balanced values, adjustments, standard errors and z. */
    public Result balance() {
        return result(AccountTables.balanced(results.balanced(), Optional.of(results.standardErrors())));
    }

    /** As {@link #balance()}, but faster: the standard errors and z are left blank. */
    public Result balanceWithoutErrors() {
        return result(AccountTables.balanced(results.balanced(), Optional.empty()));
    }

    private Result result(FigureTable balanced) {
        Balancing balancing = results.balancing();
        return new Result(balanced, balancing.verdict(Locale.ROOT), balancing.problems());
    }

    /** Stone's coefficients, with their fundamental matrix and expectancies where those apply. */
    public Result markov() {
        CoefficientMatrix coefficients = results.coefficients();
        try {
            Expectancies expectancies = results.expectancies();
            return new Result(
                    expectancies.table(),
                    expectancies.assumption(),
                    warnings(coefficients.warnings(), expectancies.warnings()));
        } catch (DataException notApplicable) {
            return new Result(
                    coefficients.table(),
                    coefficients.assumption(),
                    warnings(coefficients.warnings(), notApplicable.problems()));
        }
    }

    /** The latest population carried forward by so many intervals. */
    public Result project(int steps) {
        if (steps < 1 || steps > Setting.MOST_STEPS) {
            throw new IllegalArgumentException("The steps must be from 1 to " + Setting.MOST_STEPS + ", not " + steps);
        }
        Projection projection = results.projection(steps);
        return new Result(
                projection.table(), projection.assumption(), warnings(results.growthWarnings(), projection.warnings()));
    }

    /** The long run of the growth matrix: its growth ratio, stable shares, reproductive values and spectrum. */
    public Result stable() {
        StableState stable = results.stable();
        return new Result(
                stable.table(),
                stable.headline() + " " + stable.assumption(),
                warnings(results.growthWarnings(), stable.warnings()));
    }

    private List<Problem> warnings(List<Problem> ofMatrix, List<Problem> ofAnalysis) {
        return Stream.of(results.balancing().problems(), ofMatrix, ofAnalysis)
                .flatMap(List::stream)
                .map(Problem::asWarning)
                .distinct()
                .toList();
    }
}
