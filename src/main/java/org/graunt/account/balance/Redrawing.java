package org.graunt.account.balance;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.account.estimate.Estimates;
import org.graunt.account.estimate.RowRules;
import org.graunt.numeric.Vectors;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.ProblemList;
import org.graunt.table.TextTable;

/**
 * Takes a balanced account for the truth, and draws figures that might as well have been observed of it. They keep their
 * stated reliabilities, though the errors that are drawn may be larger or biased.
 */
public final class Redrawing {
    public static final String NAME = "Experiment";
    public static final String ERROR_FACTOR = "error_factor";
    public static final String BIAS = "bias";

    private final BalancedAccount truth;
    private final Estimates estimates;
    private final AccountProblem problem;
    private final FigureTable frozen;
    private final double[] factors;
    private final double[] biases;

    /**
     * Prepares the draws.
     *
     * @param distortions by source and item, how many times the stated error the true one is, and a bias as a share
     */
    public Redrawing(BalancedAccount truth, TextTable distortions) {
        this.truth = truth;
        estimates = truth.estimates();
        problem = truth.requireFit("Simulation", "RAS takes no account of reliabilities.")
                .problem
                .with(SharedErrorModel.leftOut(estimates));
        ProblemList problems = new ProblemList();
        RowRules rules = new RowRules(NAME, distortions, estimates.figures(), problems);
        factors = read(rules, ERROR_FACTOR, 1, 0, "2, for twice the stated error");
        biases = read(rules, BIAS, 0, -1, "10% or -5%");
        problems.throwErrors();
        frozen = freeze();
    }

    private double[] read(RowRules rules, String column, double usual, double least, String example) {
        double[] byRow = Vectors.filled(estimates.figures().size(), usual);
        List<RowRules.Scope> scopes = rules.filling(column);
        for (int i = scopes.size() - 1; i >= 0; i--) {
            RowRules.Scope scope = scopes.get(i);
            double number = rules.number(scope, column, least, example);
            drawnRows()
                    .filter(row -> rules.covers(scope, row, estimates.cells().item(truth.cellOf(row))))
                    .forEach(row -> byRow[row] = number);
        }
        return byRow;
    }

    /** The rows that get an error: those with a value that is not fixed. */
    public IntStream drawnRows() {
        return IntStream.range(0, estimates.figures().size())
                .filter(row -> estimates.reliabilities().sd(row) > 0);
    }

    /** The figures with their errors and bounds as plain numbers, which do not follow the value that is drawn. */
    private FigureTable freeze() {
        FigureTable.Builder table = estimates.figures().toBuilder();
        drawnRows().forEach(row -> {
            int cell = truth.cellOf(row);
            List.of(Columns.CV, Columns.MOE, Columns.MIN_RATIO, Columns.MAX_RATIO)
                    .forEach(column -> table.set(row, column, Double.NaN));
            table.set(row, Columns.SD, estimates.reliabilities().sd(row)).set(row, Columns.RATING, "");
            // A draw may fall below 0, and is accepted only where a min is stated.
            table.set(row, Columns.MIN, Math.max(estimates.lower[cell], -Double.MAX_VALUE));
            table.set(row, Columns.MAX, Double.isFinite(estimates.upper[cell]) ? estimates.upper[cell] : Double.NaN);
        });
        return table.build();
    }

    public Estimates draw(RandomGenerator random) {
        double[] together = problem.problem.drawErrors(random);
        double[] ofSources = Vectors.of(
                estimates.correlations.sharings,
                sharing -> drawFactor(sharing.error().share(), random));
        FigureTable.Builder table = frozen.toBuilder();
        drawnRows().forEach(row -> {
            double error = estimates.correlations.isCorrelated(truth.cellOf(row))
                    ? together[problem.variableOf(row)]
                    : estimates.reliabilities().sd(row) * random.nextGaussian();
            double shared = truth.exactValue(row) * (estimates.correlations.factorOf(row, ofSources) - 1);
            table.set(row, Columns.VALUE, truth.exactValue(row) * (1 + biases[row]) + factors[row] * (shared + error));
        });
        double[] conditionErrors = IntStream.range(0, estimates.conditions.size())
                .map(problem::errorOf)
                .mapToDouble(variable ->
                        variable < 0 ? 0 : truth.fit.orElseThrow().solution.value(variable) + together[variable])
                .toArray();
        return new Estimates(estimates.account(), table.build(), estimates.knowledge(), conditionErrors);
    }

    /** A source cannot count fewer than nobody, so a factor of 0 or less is drawn again. */
    private static double drawFactor(double share, RandomGenerator random) {
        return DoubleStream.generate(() -> 1 + share * random.nextGaussian())
                .filter(factor -> factor > 0)
                .findFirst()
                .orElseThrow();
    }
}
