package org.graunt.account.balance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.graunt.account.Account;
import org.graunt.account.cells.Cells;
import org.graunt.account.estimate.Estimates;
import org.graunt.account.interval.InfantDeaths;
import org.graunt.account.interval.IntervalAccount;
import org.graunt.account.interval.IntervalReader;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.ChiSquared;
import org.graunt.numeric.Parallel;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.FigureWriter;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.graunt.table.Time;

/** The figures that meet an account's identities, perhaps rounded for publication, and checked from their final numbers. */
public final class BalancedAccount {
    /** Absent where the method was RAS. */
    final Optional<LeastSquaresFit> fit;

    /** The fit that the overall test is of. See {@link FrozenStocks}. */
    private final Optional<LeastSquaresFit> tested;

    /** Each cell before rounding. */
    final double[] exact;

    private final Estimates estimates;
    private final Cells cells;
    private final double[] published;
    private final Supplier<double[]> trace;
    private final double unit;
    private final BalancingMethod method;
    private final boolean complete;
    private final List<Problem> doubts;
    private final List<Problem> warnings = new ArrayList<>();

    /**
     * Balances an account.
     *
     * @param unit what to round to, or NaN
     * @throws DataException if the figures have errors, or nothing can meet the identities
     */
    public BalancedAccount(Estimates estimates, BalancingMethod method, double unit, Cancellation cancellation) {
        estimates.throwErrors();
        this.estimates = estimates;
        this.unit = unit;
        this.method = method;
        cells = estimates.cells();
        if (method == BalancingMethod.RAS) {
            RasFit ras = new RasFit(estimates, cancellation);
            fit = Optional.empty();
            exact = ras.values;
            trace = ras.trace::clone;
            FinalCheck.of(estimates, exact, "RAS fits totals only: use least squares to meet these too.")
                    .forEach(failure -> warnings.add(failure.asWarning()));
        } else if (method.reconciliation().isPresent()) {
            ReconciledFit rees =
                    new ReconciledFit(estimates, method.reconciliation().get(), cancellation);
            fit = Optional.empty();
            exact = rees.values;
            trace = rees.trace::clone;
            FinalCheck.require(
                    estimates,
                    exact,
                    method.title() + " cannot keep to this: use least squares, or release the figure.");
        } else {
            LeastSquaresFit squares = LeastSquaresFit.of(estimates, cancellation);
            fit = Optional.of(squares);
            exact = squares.values;
            trace = squares.solution::trace;
            FinalCheck.require(
                    estimates, exact, "Look for standard errors that are far smaller or larger than the rest.");
        }
        tested = fit.map(whole -> FrozenStocks.released(estimates, cancellation).orElse(whole));
        complete = warnings.isEmpty();
        doubts = fit.map(squares -> CorrelationChecks.of(squares, cancellation)).orElse(List.of());
        int[] undetermined = Parallel.matching(
                cells.size(),
                cell -> Double.isNaN(exact[cell]) && cells.item(cell).isAccounted());
        if (undetermined.length > 0) {
            warnings.add(BalancingProblems.undetermined(estimates, undetermined));
        }
        if (Double.isNaN(unit)) {
            published = exact;
        } else {
            Rounding rounding = new Rounding(estimates, exact, unit, cancellation);
            published = rounding.values;
            warnings.addAll(rounding.warnings);
        }
    }

    public Estimates estimates() {
        return estimates;
    }

    public BalancingMethod method() {
        return method;
    }

    /** The unit that the values are rounded to, or NaN. */
    public double unit() {
        return unit;
    }

    /** Whether every identity, bound and constraint held before rounding. Only RAS may leave some unmet. */
    public boolean isComplete() {
        return complete;
    }

    /** Names the cells that the figures do not determine, and whatever gave way. */
    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    /** Names the correlated figures that have moved together further than can be believed, which the test of the fit hides. */
    public List<Problem> doubts() {
        return doubts;
    }

    /** The method's largest relative gap in an identity, step by step. */
    public double[] trace() {
        return trace.get();
    }

    /** The fit by least squares. Where there is none, throws a fault. */
    LeastSquaresFit requireFit(String place, String fault) {
        return fit.orElseThrow(() -> new DataException(place, fault, "Use least squares."));
    }

    /** The cell of a row that takes part in balancing, or -1. */
    int cellOf(int row) {
        return cells.accountedOf(row);
    }

    /** A row's balanced value, or NaN if it is undetermined or takes no part in balancing. */
    public double value(int row) {
        return cellOf(row) < 0 ? Double.NaN : published[cellOf(row)];
    }

    double[] published() {
        return published;
    }

    /** A row's balanced value before any rounding. */
    public double exactValue(int row) {
        return cellOf(row) < 0 ? Double.NaN : exact[cellOf(row)];
    }

    /** A cell's balanced value before any rounding. */
    public double exactOfCell(int cell) {
        return exact[cell];
    }

    /** The balanced minus the raw value. */
    public double adjustment(int row) {
        return value(row) - estimates.value(row);
    }

    /** The same before any rounding. */
    double exactAdjustment(int row) {
        return exactValue(row) - estimates.value(row);
    }

    /** By how much the balanced figures miss an identity, or NaN if one of them is undetermined. */
    public double discrepancy(int identity) {
        return estimates.discrepancy(identity, cell -> published[cell]);
    }

    /** Whether a row would have passed its min or max, and was held there. */
    public boolean isHeld(int row) {
        return cellOf(row) >= 0 && fit.isPresent() && fit.get().solution.isHeld(cellOf(row));
    }

    /** The sum of the squared adjustments, each over its variance. */
    public double chiSquared() {
        return tested.map(squares -> squares.solution.loss() + squares.problem.estimates.lossBetweenSources())
                .orElse(Double.NaN);
    }

    public int degreesOfFreedom() {
        return tested.map(squares -> squares.solution.degreesOfFreedom() + squares.problem.estimates.extraSources())
                .orElse(0);
    }

    /** The chance of adjustments at least this large if the reliabilities are right, or NaN if nothing is tested. */
    public double significance() {
        return degreesOfFreedom() == 0 ? Double.NaN : ChiSquared.upperTail(chiSquared(), degreesOfFreedom());
    }

    /** Whether a bound or an inequality is active, which makes the standard errors and the test approximate. */
    public boolean hasHeldCells() {
        return fit.filter(squares -> IntStream.range(0, squares.problem.problem.variableCount())
                        .anyMatch(squares.solution::isHeld))
                .isPresent();
    }

    /** All blank where the method was RAS. */
    public StandardErrors standardErrors(Cancellation cancellation) {
        return new StandardErrors(this, cancellation);
    }

    /**
     * The interval that starts at one of {@link Account#intervalStarts()}, before any rounding.
     *
     * @throws DataException if one of its cells is undetermined, or is only known net
     */
    public IntervalAccount interval(Time start) {
        return new IntervalReader(estimates, exact, start).read();
    }

    /** For a movement account with ages, the same interval as events by the age at which they happen. */
    public Optional<IntervalAccount> eventsByAge(Time start) {
        return new IntervalReader(estimates, exact, start).readByAge();
    }

    /** For a movement account that follows cohorts, the same interval as each one's events, under its closing age. */
    public IntervalAccount eventsByCohort(Time start) {
        return new IntervalReader(estimates, exact, start).readByCohort();
    }

    /** Those who were born and died within an interval, where a transition account counts them. */
    public List<InfantDeaths> infantDeaths(Time start) {
        return new IntervalReader(estimates, exact, start).infantDeaths();
    }

    /** The balanced populations before any rounding, with one row for each state and date. */
    public FigureTable populations() {
        List<String> names = cells.accountedOnly(cells.classifications());
        FigureWriter table = new FigureWriter(Columns.TIME).columns(names).columns(List.of(Columns.VALUE));
        estimates.account().parts().stream()
                .filter(cell -> cells.item(cell) == Item.POPULATION)
                .forEach(cell -> table.add(Item.POPULATION, exact[cell])
                        .with(Columns.TIME, cells.timeline.label(cells.time(cell)))
                        .with(names, cells.accountedOnly(cells.labels(cells.from(cell)))));
        return table.build();
    }
}
