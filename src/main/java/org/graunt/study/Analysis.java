package org.graunt.study;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.account.balance.FlowFilling;
import org.graunt.account.balance.StandardErrors;
import org.graunt.account.estimate.TermCells;
import org.graunt.account.prepare.Closing;
import org.graunt.analysis.AccountTables;
import org.graunt.analysis.Balancing;
import org.graunt.analysis.Results;
import org.graunt.analysis.checks.CheckTables;
import org.graunt.analysis.checks.Simulation;
import org.graunt.analysis.closed.AccountView;
import org.graunt.analysis.closed.Backtest;
import org.graunt.analysis.closed.Choices;
import org.graunt.analysis.closed.ComponentTables;
import org.graunt.analysis.closed.Reconciliations;
import org.graunt.analysis.expectancy.ExpectancyMargins;
import org.graunt.analysis.lifetable.LifeTables;
import org.graunt.analysis.projection.Focus;
import org.graunt.analysis.projection.Projections;
import org.graunt.analysis.projection.View;
import org.graunt.markov.CoefficientMatrix;
import org.graunt.markov.Expectancies;
import org.graunt.numeric.Cancellation;
import org.graunt.projection.Projection;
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
        return of(Results.of(study, Cancellation.NEVER));
    }

    /** Internal. */
    public static Analysis of(Results results) {
        return new Analysis(results);
    }

    /** Each identity's discrepancy, and the faults in the input, including those that only balancing finds. */
    public Result check() {
        Balancing balancing = results.balancing();
        return new Result(
                AccountTables.checks(balancing),
                (balancing.verdict(Locale.ROOT) + " " + balancing.plainWords(Locale.ROOT)).strip(),
                balancing.problems());
    }

    /** The study's rows with their balanced values, adjustments, standard errors and z. */
    public Result balance() {
        StandardErrors errors = results.standardErrors();
        return result(
                AccountTables.balanced(results.balanced(), Optional.of(errors)),
                StandardErrors.warnings(errors.precision()));
    }

    /** As {@link #balance()}, but faster: the standard errors and z are left blank. */
    public Result balanceWithoutErrors() {
        return result(AccountTables.balanced(results.balanced(), Optional.empty()), List.of());
    }

    private Result result(FigureTable balanced, List<Problem> ofErrors) {
        Balancing balancing = results.balancing();
        return new Result(
                balanced,
                balancing.verdict(Locale.ROOT),
                Stream.concat(balancing.problems().stream(), ofErrors.stream()).toList());
    }

    /** The figures most likely to hold a gross error, with the value that the rest of the account implies for each. */
    public Result suspects() {
        return CheckTables.suspects(results);
    }

    /** The discrepancies that moved one figure, named as in {@code deaths[2015, North]}, and by how much each did. */
    public Result explain(String figure) {
        return CheckTables.causes(
                results,
                TermCells.onlyRow(
                        results.document().account(), results.document().figures(), figure));
    }

    /** The bias and the error of raw and balanced figures, in the experiment that the study describes. */
    public Result simulate() {
        return Simulation.run(results).result();
    }

    /**
     * The study's rows with the unknown moves or survivors of one interval filled in from their totals.
     *
     * @param time the start of the interval, or blank for the latest that has such totals
     * @param pattern the start of an interval whose matrix is the pattern, or blank for none
     */
    public Result fill(String time, String pattern) {
        List<String> times = FlowFilling.fillable(results.document().account());
        String start = time.isEmpty() && !times.isEmpty() ? times.get(times.size() - 1) : time;
        FigureTable filled = results.filled(start, Optional.of(pattern).filter(older -> !older.isEmpty()));
        return new Result(
                filled,
                pattern.isEmpty()
                        ? "Filled as if origin and destination were independent."
                        : "Filled in the pattern of " + pattern + ".",
                List.of());
    }

    /**
     * The components of change of every interval, in one of Rees's three views.
     *
     * @param by a classification, or blank for the one that people move between
     */
    public Result components(AccountView view, String by) {
        return ComponentTables.of(results, view, new Choices("", by)).result();
    }

    /** The totals of a closed account by each reconciliation, in the interval that starts at a time or else the first. Internal. */
    public Result reconcile(String start) {
        return Reconciliations.of(results, new Choices(start, "")).result();
    }

    /** Projections of a closed account from one interval, or else its first, scored by a classification. Internal. */
    public Result backtest(String start, String by) {
        return Backtest.of(results, new Choices(start, by)).result();
    }

    /** The figures of a movement account as a closed account. Internal. */
    public Result close() {
        return new Result(Closing.of(results.estimates()), Closing.ASSUMPTION, List.of());
    }

    /** Stone's coefficients, with their fundamental matrix and expectancies where those apply. */
    public Result markov() {
        CoefficientMatrix coefficients = results.coefficients();
        try {
            Expectancies expectancies = results.expectancies();
            return new Result(
                    new ExpectancyMargins(results).addedTo(expectancies.table()),
                    expectancies.assumption(),
                    warnings(coefficients.warnings(), expectancies.warnings()));
        } catch (DataException notApplicable) {
            return new Result(
                    coefficients.table(),
                    coefficients.assumption(),
                    warnings(coefficients.warnings(), notApplicable.problems()));
        }
    }

    /** Exposures, rates with their standard errors, and probabilities, by the study's life table options. */
    public Result rates() {
        return LifeTables.of(results).rateFigures();
    }

    /** Every function of every group's multistate life table, by the study's life table options. */
    public Result lifeTable() {
        return LifeTables.of(results).lifeTableFigures();
    }

    /** The latest population carried forward by so many intervals. */
    public Result project(int steps) {
        if (steps < 1 || steps > Setting.MOST_STEPS) {
            throw new IllegalArgumentException("The steps must be from 1 to " + Setting.MOST_STEPS + ", not " + steps);
        }
        Projection projection = results.projection(steps);
        return new Result(
                projection.table(),
                projection.assumption(),
                warnings(Projections.of(results).warnings(steps), projection.warnings()));
    }

    /** The long run of the growth matrix: its growth ratio, stable shares, reproductive values and spectrum. */
    public Result stable() {
        return Focus.on(View.SUMMARY).result(results, false);
    }

    private List<Problem> warnings(List<Problem> ofMatrix, List<Problem> ofAnalysis) {
        return Stream.of(results.balancing().problems(), ofMatrix, ofAnalysis)
                .flatMap(List::stream)
                .map(Problem::asWarning)
                .distinct()
                .toList();
    }
}
