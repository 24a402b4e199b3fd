package org.graunt.account.estimate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.account.Account;
import org.graunt.account.cells.Cells;
import org.graunt.numeric.Parallel;
import org.graunt.numeric.Vectors;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Notation;
import org.graunt.table.NumberColumn;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;

/**
 * What the figures say of each cell before balancing. Several sources are averaged with weights inverse to their
 * variances, which gives the same balanced account as keeping them apart.
 */
public final class Estimates {
    /** Beyond these sizes the squares of figures and errors could leave the range of a double. */
    static final double LARGEST = 1e30;

    static final double SMALLEST_ERROR = 1e-30;

    /** The digits of an identity's terms to which its discrepancy is known. */
    private static final int SIGNIFICANT_DIGITS = 14;

    private static final double LIKE_A_PERCENTAGE = 10;

    private final Account account;
    private final FigureTable figures;
    private final Cells cells;
    private final Reliabilities reliabilities;
    private final NumberColumn values;
    private final NumberColumn mins;
    private final NumberColumn maxes;
    private final NumberColumn minRatios;
    private final NumberColumn maxRatios;
    private final Knowledge knowledge;
    private final double[] conditionErrors;
    public final Correlations correlations;
    public final List<Condition> conditions;
    public final double[] means;
    public final double[] variances;

    /** The cells whose mean and variance come from the accounts-based model. */
    public final BitSet modelled = new BitSet();

    public final double[] lower;
    public final double[] upper;
    private final ProblemList found = new ProblemList();
    private final List<Problem> problems;
    private double lossBetweenSources;
    private int extraSources;

    /** Takes a table with the labels of the account. */
    public Estimates(Account account, FigureTable figures, Knowledge knowledge) {
        this(account, figures, knowledge, new double[0]);
    }

    /** With an observed error for each of the user's conditions, as in a simulation. */
    public Estimates(Account account, FigureTable figures, Knowledge knowledge, double[] conditionErrors) {
        this.conditionErrors = conditionErrors;
        this.account = account;
        this.figures = figures;
        cells = account.cells();
        this.knowledge = knowledge;

        SourceErrors sources = new SourceErrors(knowledge.sources(), figures, found);
        reliabilities = new Reliabilities(figures, cells, knowledge, sources);
        correlations = new Correlations(account, figures, reliabilities, sources, knowledge.covariances(), found);
        minRatios = figures.number(Columns.MIN_RATIO);
        maxRatios = figures.number(Columns.MAX_RATIO);
        values = figures.number(Columns.VALUE);
        mins = figures.number(Columns.MIN);
        maxes = figures.number(Columns.MAX);
        means = new double[cells.size()];
        variances = new double[cells.size()];
        lower = Vectors.filled(cells.size(), Double.NEGATIVE_INFINITY);
        upper = Vectors.filled(cells.size(), Double.POSITIVE_INFINITY);
        boolean labelsHold = account.problems().stream().noneMatch(Problem::isError);
        boolean bounded = Stream.of(Columns.MIN, Columns.MAX, Columns.MIN_RATIO, Columns.MAX_RATIO)
                .anyMatch(figures::has);
        for (int cell : Parallel.matching(cells.size(), other -> !readPlain(other, bounded))) {
            if (cells.item(cell).isAccounted()) {
                combine(cell);
                bound(cell);
                if (labelsHold && account.sums().isEmptySum(cell) && means[cell] != 0) {
                    error(
                            cells.row(cell, 0),
                            "sums of nothing",
                            "the table has none of the figures that it sums.",
                            "Add their rows, with blank values where they are unknown, or remove this one."
                                    + (cells.item(cell).kind() == Item.Kind.DIFFERENCE
                                                    && account.intervalStarts().isEmpty()
                                            ? " To project net migration, give it as net_migration in a scenario."
                                            : ""));
                }
            }
        }
        if (cells.isClosed() && labelsHold && !found.hasErrors()) {
            new ClosedCells(account).supplyModelled(this, found);
        }
        conditions = labelsHold ? Constraints.read(account, knowledge.constraints(), found) : List.of();
        Subtotals.report(account, means, found);
        List<Problem> all = new ArrayList<>(account.problems());
        all.addAll(found.toList());
        all.sort(Comparator.comparing(Problem::severity));
        problems = List.copyOf(all);
    }

    /** Reads a cell that is one count with a sound reliability and no bounds of its own, as nearly all are. False for any other. */
    private boolean readPlain(int cell, boolean hasBounds) {
        int row = cells.row(cell, 0);
        double value = values.get(row);
        double sd = reliabilities.sd(row);
        boolean plain = cells.rowCount(cell) == 1
                && cells.item(cell).kind() == Item.Kind.COUNT
                && account.parts().get(cell)
                && value >= 0
                && value <= LARGEST
                && sd <= LARGEST
                && (sd >= SMALLEST_ERROR || sd == 0)
                && reliabilities.isPlain(row)
                && (!hasBounds
                        || (mins.isBlank(row)
                                && maxes.isBlank(row)
                                && minRatios.isBlank(row)
                                && maxRatios.isBlank(row)));
        if (plain) {
            means[cell] = value;
            variances[cell] = sd * sd;
            lower[cell] = 0;
        }
        return plain;
    }

    private void combine(int cell) {
        int best = -1;
        double bestSd = Double.POSITIVE_INFINITY;
        for (int index = 0; index < cells.rowCount(cell); index++) {
            int row = cells.row(cell, index);
            reliabilities.check(row, found);
            double sd = reliabilities.sd(row);
            if (Math.abs(values.get(row)) > LARGEST || sd > LARGEST || (sd > 0 && sd < SMALLEST_ERROR)) {
                error(
                        row,
                        "figures out of range",
                        "the figure or its error is beyond the range 1e-30 to 1e30.",
                        "Leave the value blank if it is unknown, or give an error of 0 if it is exact.");
            }
            if (sd == 0 && bestSd == 0 && values.get(row) != values.get(best)) {
                int other = best;
                found.add(
                        "conflicting sources",
                        () -> Problem.error(
                                        figures,
                                        row,
                                        "it is fixed at " + text(values.get(row)) + ", but " + figures.location(other)
                                                + " fixes the same cell at " + text(values.get(other)) + ".",
                                        "Correct one, or give one a standard error.")
                                .about(List.of(row, other)));
            }
            if (sd < bestSd) {
                best = row;
                bestSd = sd;
            }
        }
        means[cell] = best < 0 ? Double.NaN : values.get(best);
        variances[cell] = best < 0 ? Double.NaN : bestSd * bestSd;
        if (best >= 0 && cells.rowCount(cell) > 1) {
            average(cell);
        }
    }

    /** Moves a cell from its most reliable source to the mean of all, and counts how far they disagree. */
    private void average(int cell) {
        int[] uncertain = IntStream.of(cells.rows(cell))
                .filter(row -> reliabilities.sd(row) > 0)
                .toArray();
        // The solver keeps correlated sources apart, and counts their disagreement itself.
        boolean counted = !correlations.isCorrelated(cell);
        extraSources += counted ? uncertain.length : 0;
        if (variances[cell] > 0) {
            double precision = 0;
            double pull = 0;
            for (int row : uncertain) {
                double weight = Math.pow(reliabilities.sd(row), -2);
                precision += weight;
                pull += weight * (values.get(row) - means[cell]);
            }
            means[cell] += pull / precision;
            variances[cell] = uncertain.length == 1 ? variances[cell] : 1 / precision;
            extraSources -= counted ? 1 : 0;
        }
        for (int row : uncertain) {
            lossBetweenSources += counted ? Math.pow((values.get(row) - means[cell]) / reliabilities.sd(row), 2) : 0;
        }
    }

    private void bound(int cell) {
        boolean statedMin = false;
        for (int index = 0; index < cells.rowCount(cell); index++) {
            int row = cells.row(cell, index);
            if (!mins.isBlank(row)) {
                statedMin = true;
                lower[cell] = Math.max(lower[cell], mins.get(row));
            } else if (values.get(row) < 0 && cells.item(cell).kind() == Item.Kind.COUNT) {
                error(
                        row,
                        "negative counts",
                        "a count cannot be " + text(values.get(row)) + ".",
                        "Correct it, use net_migration or net_moves for a net flow, or allow it with a min.");
                return;
            }
            if (!maxes.isBlank(row)) {
                upper[cell] = Math.min(upper[cell], maxes.get(row));
            }
            boundByRatios(cell, row);
        }
        // A total needs no bound of its own, since its parts have theirs.
        if (!statedMin
                && cells.item(cell).kind() == Item.Kind.COUNT
                && account.sums().needsBound(cell)) {
            lower[cell] = Math.max(lower[cell], 0);
        }
        int row = cells.row(cell, 0);
        if (lower[cell] > upper[cell]) {
            error(
                    row,
                    "crossed bounds",
                    "it must be at least " + text(lower[cell]) + " but at most " + text(upper[cell]) + ".",
                    "Correct its min or its max.");
        } else if (variances[cell] == 0 && (means[cell] < lower[cell] || means[cell] > upper[cell])) {
            error(
                    row,
                    "figures fixed out of bounds",
                    "it is fixed at " + text(means[cell]) + ", outside its own min and max.",
                    "Widen the bounds, or give it a standard error.");
        }
    }

    private void boundByRatios(int cell, int row) {
        if (minRatios.isBlank(row) && maxRatios.isBlank(row)) {
            return;
        }
        double value = values.get(row);
        if (Double.isNaN(value)) {
            error(
                    row,
                    "ratios of unknown figures",
                    "a bound cannot be a ratio to a value that is unknown.",
                    "Use min and max instead.");
        } else if (minRatios.get(row) >= LIKE_A_PERCENTAGE) {
            error(
                    row,
                    "ratios like percentages",
                    "a min_ratio of " + text(minRatios.get(row)) + " looks like a percentage.",
                    "Write 0.9 for 90% of the value.");
        }
        // A smaller share of a negative net flow is a larger number.
        double low = value * (value < 0 ? maxRatios : minRatios).get(row);
        double high = value * (value < 0 ? minRatios : maxRatios).get(row);
        lower[cell] = low > lower[cell] ? low : lower[cell];
        upper[cell] = high < upper[cell] ? high : upper[cell];
    }

    private void error(int row, String kind, String fault, String remedy) {
        found.error(kind, figures, row, fault, remedy);
    }

    private static String text(double value) {
        return Notation.POINT.format(value);
    }

    public Account account() {
        return account;
    }

    public Cells cells() {
        return cells;
    }

    public FigureTable figures() {
        return figures;
    }

    /** A row's raw value, or NaN if it is unknown. */
    public double value(int row) {
        return values.get(row);
    }

    /** What the accounts-based model makes of an unknown figure of a closed account, or NaN. */
    public double modelled(int row) {
        int cell = cells.ofRow(row);
        return cell >= 0 && modelled.get(cell) ? means[cell] : Double.NaN;
    }

    /** Whether the study has constraints besides the identities. */
    public boolean hasConstraints() {
        return !conditions.isEmpty();
    }

    /** The same estimates from other figures with the same labels. */
    public Estimates with(FigureTable other) {
        return new Estimates(account, other, knowledge, conditionErrors);
    }

    public double conditionError(int condition) {
        return conditionErrors.length == 0 ? 0 : conditionErrors[condition];
    }

    public Knowledge knowledge() {
        return knowledge;
    }

    public Reliabilities reliabilities() {
        return reliabilities;
    }

    /** What is wrong or doubtful in the labels and the figures, errors first. */
    public List<Problem> problems() {
        return problems;
    }

    /** Throws the errors among the {@link #problems}, if there are any. */
    public void throwErrors() {
        List<Problem> errors = problems.stream().filter(Problem::isError).toList();
        if (!errors.isEmpty()) {
            throw new DataException(errors);
        }
    }

    /** By how much the raw figures miss an identity, or NaN if one of them is unknown. */
    public double discrepancy(int identity) {
        return discrepancy(identity, cell -> means[cell]);
    }

    public double discrepancy(int identity, IntToDoubleFunction value) {
        int[] terms = account.identities().cells(identity);
        double[] signs = account.identities().signs(identity);
        double sum = Vectors.sum(terms.length, t -> signs[t] * value.applyAsDouble(terms[t]));
        if (sum == 0 || !Double.isFinite(sum)) {
            return sum + 0.0;
        }
        // Decimal figures are not exact in binary, and the digits that this adds to their sum mean nothing.
        double size =
                IntStream.of(terms).mapToDouble(value).map(Math::abs).max().orElse(0);
        int places = SIGNIFICANT_DIGITS - (int) Math.ceil(Math.log10(size));
        return BigDecimal.valueOf(sum).setScale(places, RoundingMode.HALF_EVEN).doubleValue();
    }

    /** The standard error that the reliabilities imply for a discrepancy. */
    public double discrepancySd(int identity) {
        int[] terms = account.identities().cells(identity);
        double own = IntStream.of(terms).mapToDouble(cell -> variances[cell]).sum();
        return Math.sqrt(Math.max(
                0, own + correlations.addedVariance(terms, account.identities().signs(identity), variances)));
    }

    /** The part of the minimised loss that comes from sources of one cell disagreeing. */
    public double lossBetweenSources() {
        return lossBetweenSources;
    }

    /** The degrees of freedom of {@link #lossBetweenSources()}. */
    public int extraSources() {
        return extraSources;
    }
}
