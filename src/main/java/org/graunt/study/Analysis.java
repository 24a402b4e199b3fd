package org.graunt.study;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.account.balance.FlowFilling;
import org.graunt.account.balance.StandardErrors;
import org.graunt.account.estimate.TermCells;
import org.graunt.account.prepare.Closing;
import org.graunt.analysis.AccountTables;
import org.graunt.analysis.Balancing;
import org.graunt.analysis.Results;
import org.graunt.analysis.catalogue.Catalogue;
import org.graunt.analysis.checks.CheckTables;
import org.graunt.analysis.checks.Simulation;
import org.graunt.analysis.view.Request;
import org.graunt.numeric.Cancellation;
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
        return of(Document.resultsOf(study, Cancellation.NEVER));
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
        return Result.of(CheckTables.suspects(results));
    }

    /** The discrepancies that moved one figure, named as in {@code deaths[2015, North]}, and by how much each did. */
    public Result explain(String figure) {
        return Result.of(CheckTables.causes(
                results,
                TermCells.onlyRow(results.inputs().account(), results.inputs().figures(), figure)));
    }

    /** The bias and the error of raw and balanced figures, in the experiment that the study describes. */
    public Result simulate() {
        return Result.of(Simulation.run(results).result());
    }

    /**
     * The study's rows with the unknown moves or survivors of one interval filled in from their totals.
     *
     * @param time the start of the interval, or blank for the latest that has such totals
     * @param pattern the start of an interval whose matrix is the pattern, or blank for none
     */
    public Result fill(String time, String pattern) {
        List<String> times = FlowFilling.fillable(results.inputs().account());
        String start = time.isEmpty() && !times.isEmpty() ? times.get(times.size() - 1) : time;
        FigureTable filled = results.filled(start, Optional.of(pattern).filter(older -> !older.isEmpty()));
        return new Result(
                filled,
                pattern.isEmpty()
                        ? "Filled as if origin and destination were independent."
                        : "Filled in the pattern of " + pattern + ".",
                List.of());
    }

    /** The figures of a movement account as a closed account. Internal. */
    public Result close() {
        return new Result(Closing.of(results.estimates()), Closing.ASSUMPTION, List.of());
    }

    /** Stone's coefficients, with their fundamental matrix and expectancies where those apply. */
    public Result markov() {
        return view("markov", Map.of());
    }

    /** Exposures, rates with their standard errors, and probabilities, by the study's life table options. */
    public Result rates() {
        return view("rates", Map.of());
    }

    /** Every function of every group's multistate life table, by the study's life table options. */
    public Result lifeTable() {
        return view("lifetable", Map.of());
    }

    /** The latest population carried forward by so many intervals. */
    public Result project(int steps) {
        if (steps < 1 || steps > Setting.MOST_STEPS) {
            throw new IllegalArgumentException("The steps must be from 1 to " + Setting.MOST_STEPS + ", not " + steps);
        }
        return view("project", Map.of("steps", Integer.toString(steps)));
    }

    /** The long run of the growth matrix: its growth ratio, stable shares, reproductive values and spectrum. */
    public Result stable() {
        return view("stable", Map.of());
    }

    /** The key of every view, such as {@code lifetable/survivors}, {@code project/fan} or {@code pathways/forward}. */
    public static List<String> views() {
        return Catalogue.keys();
    }

    /**
     * What a view's command writes.
     *
     * @param key one of {@link #views()}, or the name of a command for its default view
     * @param options by their flags without the leading hyphens. They replace those that the study has saved, for this call
     *     alone. One that may be repeated has its name in the key, as in {@code "group: South"}
     */
    public Result view(String key, Map<String, String> options) {
        Request request = Catalogue.request(key);
        for (Map.Entry<String, String> option : options.entrySet()) {
            request = request.with(option.getKey(), option.getValue());
        }
        return Result.of(request.output(results));
    }
}
