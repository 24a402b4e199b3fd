package org.graunt.account;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.graunt.adjust.Adjustment;
import org.graunt.adjust.AdjustmentProblem;
import org.graunt.adjust.Conflict;
import org.graunt.adjust.LeastSquares;
import org.graunt.adjust.Solution;
import org.graunt.adjust.Unsolved;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.ChiSquared;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.NumberColumn;
import org.graunt.table.Problem;
import org.graunt.table.Time;

/** The figures that meet every identity with the least weighted squares of adjustment (Stone 1982, equation 9). */
public final class BalancedAccount {
    private final Estimates estimates;
    private final Cells cells;
    private final NumberColumn raw;
    private final Solution solution;

    private BalancedAccount(Estimates estimates, Solution solution) {
        this.estimates = estimates;
        this.solution = solution;
        cells = estimates.account().cells();
        raw = estimates.figures().number(Columns.VALUE);
    }

    /**
     * Balances an account.
     *
     * @throws DataException if the figures have errors, or nothing can meet the identities
     */
    public static BalancedAccount of(Estimates estimates, Cancellation cancellation) {
        List<Problem> errors =
                estimates.problems().stream().filter(Problem::isError).toList();
        if (!errors.isEmpty()) {
            throw new DataException(errors);
        }
        AdjustmentProblem.Builder problem = AdjustmentProblem.builder();
        for (int cell = 0; cell < estimates.means.length; cell++) {
            double variance = Double.isNaN(estimates.means[cell]) ? 0 : estimates.variances[cell];
            problem.addVariable(estimates.means[cell], variance, estimates.lower[cell], estimates.upper[cell]);
        }
        Identities identities = estimates.account().identities();
        for (int identity = 0; identity < identities.size(); identity++) {
            problem.addConstraint(identities.cells(identity), identities.signs(identity), 0);
        }
        Adjustment adjustment = LeastSquares.solve(problem.build(), cancellation);
        if (adjustment instanceof Conflict conflict) {
            throw new DataException(BalancingProblems.of(estimates, conflict));
        }
        if (adjustment instanceof Unsolved unsolved) {
            throw new DataException(List.of(BalancingProblems.of(estimates, unsolved)));
        }
        return new BalancedAccount(estimates, (Solution) adjustment);
    }

    public Estimates estimates() {
        return estimates;
    }

    /** Names the cells that the figures do not determine. */
    public List<Problem> warnings() {
        int[] undetermined = cells.accountedCells()
                .filter(cell -> Double.isNaN(solution.value(cell)))
                .toArray();
        return undetermined.length == 0 ? List.of() : List.of(BalancingProblems.undetermined(estimates, undetermined));
    }

    /** The cell of a row that takes part in balancing, or -1. */
    int cellOf(int row) {
        int cell = cells.ofRow(row);
        return cell >= 0 && cells.item(cell).isAccounted() ? cell : -1;
    }

    /** A row's balanced value, or NaN if it is undetermined or takes no part in balancing. */
    public double value(int row) {
        return cellOf(row) < 0 ? Double.NaN : solution.value(cellOf(row));
    }

    /** The balanced less the raw value. */
    public double adjustment(int row) {
        return value(row) - raw.get(row);
    }

    /** By how much the balanced figures miss an identity: 0 but for rounding, or NaN if one is undetermined. */
    public double discrepancy(int identity) {
        return estimates.discrepancy(identity, solution::value);
    }

    /** Whether a row would have passed its min or max, and was held there. */
    public boolean isHeld(int row) {
        return cellOf(row) >= 0 && solution.isHeld(cellOf(row));
    }

    /** The sum of the squared adjustments, each over its variance. */
    public double chiSquared() {
        return solution.loss() + estimates.lossBetweenSources();
    }

    public int degreesOfFreedom() {
        return solution.degreesOfFreedom() + estimates.extraSources();
    }

    /** The chance of adjustments at least this large if the reliabilities are right, or NaN if nothing is tested. */
    public double significance() {
        return degreesOfFreedom() == 0 ? Double.NaN : ChiSquared.upperTail(chiSquared(), degreesOfFreedom());
    }

    /** Whether a bound is active, which makes the standard errors and the test approximate. */
    public boolean hasHeldCells() {
        return IntStream.range(0, cells.size()).anyMatch(solution::isHeld);
    }

    public StandardErrors standardErrors(Cancellation cancellation) {
        return new StandardErrors(this, solution.variances(cancellation), solution.varianceReductions(cancellation));
    }

    /**
     * The interval that starts at one of {@link Account#intervalStarts()}.
     *
     * @throws DataException if one of its cells is undetermined, or is only known net
     */
    public IntervalAccount interval(Time start) {
        return new IntervalReader(this, cells.timeline.find(start.toString())).read();
    }

    /** The balanced populations, with one row for each state and date. */
    public FigureTable populations() {
        List<String> columns = new ArrayList<>(List.of(Columns.ITEM, Columns.TIME));
        cells.accounted.stream()
                .forEach(d -> columns.add(cells.dimensions.get(d).name()));
        FigureTable.Builder table = FigureTable.builder(columns).addColumn(Columns.VALUE);
        estimates.account().parts().stream()
                .filter(cell -> cells.item(cell) == Item.POPULATION)
                .forEach(cell -> {
                    int row = table.addRow(Item.POPULATION);
                    table.set(row, Columns.TIME, cells.timeline.label(cells.time(cell)));
                    List<String> labels = cells.labels(cells.from(cell));
                    cells.accounted.stream()
                            .forEach(d -> table.set(row, cells.dimensions.get(d).name(), labels.get(d)));
                    table.set(row, Columns.VALUE, solution.value(cell));
                });
        return table.build();
    }

    /** The figures, each replaced by its balanced value plus a normal error of its own standard error. */
    public FigureTable redrawn(RandomGenerator random) {
        FigureTable figures = estimates.figures();
        FigureTable.Builder table = figures.toBuilder();
        for (int row = 0; row < figures.size(); row++) {
            double sd = cellOf(row) < 0 ? 0 : estimates.reliabilities().sd(row);
            if (sd > 0) {
                table.set(row, Columns.VALUE, value(row) + sd * random.nextGaussian());
                table.set(row, Columns.SD, sd).set(row, Columns.CV, Double.NaN).set(row, Columns.RATING, "");
                // A draw may fall below a bound, which must then be stated for the figure to be accepted.
                table.set(row, Columns.MIN, Math.max(estimates.lower[cellOf(row)], -Double.MAX_VALUE));
            }
        }
        return table.build();
    }
}
