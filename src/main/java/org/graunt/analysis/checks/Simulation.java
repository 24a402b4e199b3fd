package org.graunt.analysis.checks;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.graunt.account.balance.BalancedAccount;
import org.graunt.account.balance.BalancingMethod;
import org.graunt.account.balance.Redrawing;
import org.graunt.account.balance.StandardErrors;
import org.graunt.account.cells.Cells;
import org.graunt.account.estimate.Estimates;
import org.graunt.analysis.CommandOutput;
import org.graunt.analysis.Results;
import org.graunt.analysis.option.SavedSheet;
import org.graunt.analysis.option.StudyOption;
import org.graunt.numeric.Cancellation;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureWriter;
import org.graunt.table.Item;
import org.graunt.table.NotApplicableException;
import org.graunt.table.NumberColumn;
import org.graunt.table.Problem;

/**
 * Istat's Monte Carlo experiment. The balanced account is taken for the truth; figures are drawn around it, with the errors
 * and biases that the study's experiment supposes, and balanced by the stated reliabilities.
 *
 * @param failures the draws that could not be balanced, and were left out
 */
public record Simulation(List<Accuracy> items, int runs, int failures) {
    /** The half-width of a 95% interval, in standard errors. */
    public static final double HALF_WIDTH = 1.959963984540054;

    /**
     * How close one item's figures came to the truth, on average over its figures and the runs.
     *
     * @param rawError the root mean square error
     * @param coverage the share of the balanced figures' 95% intervals that held the truth
     */
    public record Accuracy(
            Item item, double rawBias, double balancedBias, double rawError, double balancedError, double coverage) {}

    /** Runs as often, and from the seed, that the settings say. */
    public static Simulation run(Results results) {
        BalancedAccount truth = results.balanced();
        Redrawing redrawing = new Redrawing(truth, results.options().table(SavedSheet.EXPERIMENT));
        int[] rows = redrawing.drawnRows().toArray();
        if (rows.length == 0) {
            throw new NotApplicableException(
                    "Simulation",
                    "every figure is fixed or unknown, so there are no errors to draw.",
                    "Give some figures a standard error.");
        }
        Cells cells = results.inputs().account().cells();
        int runs = (int) results.options().value(StudyOption.SIMULATION_RUNS);
        Random random = new Random((long) results.options().value(StudyOption.SIMULATION_SEED));
        Map<Item, Tally> tallies = new EnumMap<>(Item.class);
        Cancellation quiet = results.cancellation().quietly();
        int failures = 0;
        for (int run = 0; run < runs; run++) {
            results.cancellation().check("Simulating", (double) run / runs);
            Estimates drawn = redrawing.draw(random);
            try {
                BalancedAccount balanced = new BalancedAccount(drawn, BalancingMethod.LEAST_SQUARES, Double.NaN, quiet);
                StandardErrors errors = balanced.standardErrors(quiet);
                NumberColumn raw = drawn.figures().number(Columns.VALUE);
                for (int row : rows) {
                    tallies.computeIfAbsent(cells.item(cells.ofRow(row)), unused -> new Tally())
                            .add(
                                    raw.get(row) - truth.exactValue(row),
                                    balanced.value(row) - truth.exactValue(row),
                                    errors.sd(row));
                }
            } catch (DataException e) {
                if (++failures == runs) {
                    throw e;
                }
            }
        }
        List<Accuracy> items = new ArrayList<>();
        tallies.forEach((item, tally) -> items.add(tally.accuracy(item)));
        return new Simulation(items, runs, failures);
    }

    /** What came of it, in a sentence or two. */
    public String summary(Locale locale) {
        List<String> worse = items.stream()
                .filter(item -> item.balancedError() > 1.02 * item.rawError())
                .map(item -> item.item().words())
                .toList();
        double least = items.stream()
                .mapToDouble(Accuracy::coverage)
                .filter(share -> !Double.isNaN(share))
                .min()
                .orElse(Double.NaN);
        return String.format(
                        locale,
                        "Over %,d runs, balancing made %s.",
                        runs - failures,
                        worse.isEmpty() ? "no item less accurate" : String.join(" and ", worse) + " less accurate")
                + (Double.isNaN(least)
                        ? ""
                        : String.format(
                                locale,
                                " Each item's 95%% intervals held the truth at least %.1f%% of the time.",
                                100 * least));
    }

    public CommandOutput result() {
        FigureWriter table = new FigureWriter("of", "measure", Columns.VALUE);
        for (Accuracy item : items) {
            table.under("of", item.item().key());
            table.add(Item.STATISTIC, item.rawBias()).with("measure", "raw bias");
            table.add(Item.STATISTIC, item.balancedBias()).with("measure", "balanced bias");
            table.add(Item.STATISTIC, item.rawError()).with("measure", "raw error");
            table.add(Item.STATISTIC, item.balancedError()).with("measure", "balanced error");
            table.add(Item.STATISTIC, item.coverage()).with("measure", "coverage");
        }
        return new CommandOutput(
                table.build(),
                summary(Locale.ROOT),
                failures == 0
                        ? List.of()
                        : List.of(Problem.warning(
                                "Simulation",
                                failures + " of the " + runs + " draws could not be balanced.",
                                "They are left out.")));
    }

    private static final class Tally {
        private long count;
        private long intervals;
        private long covered;
        private double rawSum;
        private double balancedSum;
        private double rawSquares;
        private double balancedSquares;

        void add(double raw, double balanced, double sd) {
            count++;
            rawSum += raw;
            balancedSum += balanced;
            rawSquares += raw * raw;
            balancedSquares += balanced * balanced;
            // A figure that is held at a bound, or that fixed figures determine, has no interval.
            if (sd > 0) {
                intervals++;
                covered += Math.abs(balanced) <= HALF_WIDTH * sd ? 1 : 0;
            }
        }

        Accuracy accuracy(Item item) {
            return new Accuracy(
                    item,
                    rawSum / count,
                    balancedSum / count,
                    Math.sqrt(rawSquares / count),
                    Math.sqrt(balancedSquares / count),
                    (double) covered / intervals);
        }
    }
}
