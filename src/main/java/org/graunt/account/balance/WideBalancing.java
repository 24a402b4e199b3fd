package org.graunt.account.balance;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.graunt.account.Identities;
import org.graunt.account.cells.Cells;
import org.graunt.account.estimate.Estimates;
import org.graunt.account.estimate.WideMatrices;
import org.graunt.account.estimate.WideMatrix;
import org.graunt.adjust.iterative.FlowBalance;
import org.graunt.adjust.iterative.FlowMatrix;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Parallel;
import org.graunt.table.DataException;
import org.graunt.table.Item;
import org.graunt.table.ProblemList;

/** A movement account balanced together with moves in wide form, and checked from its final numbers. */
public final class WideBalancing {
    private static final String AS_ROWS = "Or import the moves as rows of the figures, for which this is allowed.";

    private final Estimates estimates;
    private final Cells cells;
    private final List<WideMatrix> matrices;
    private final List<int[]> identities = new ArrayList<>();
    private final FlowBalance balance;
    private final FlowBalance.Test test;
    private final Optional<FlowBalance.Errors> errors;
    private final Cancellation cancellation;

    /**
     * Balances, and uses up the matrices in doing so.
     *
     * @param outside the places that have no account of their own, such as abroad
     */
    public WideBalancing(WideMatrices wide, Set<String> outside, boolean withErrors, Cancellation cancellation) {
        this.cancellation = cancellation;
        estimates = wide.estimates;
        cells = estimates.cells();
        matrices = wide.all();
        ProblemList problems = wide.problems;
        List<FlowMatrix> flows = new ArrayList<>();
        for (WideMatrix matrix : matrices) {
            cancellation.check("Checking the moves", (double) flows.size() / matrices.size());
            refuseOverlaps(matrix, problems);
            int[] constraints = matrix.places().stream()
                    .mapToInt(place -> identity(matrix, place, outside, problems))
                    .toArray();
            identities.add(constraints);
            flows.add(matrix.toFlows(constraints, estimates.reliabilities()));
        }
        problems.throwErrors();
        balance = solve(flows);
        checkResult();
        test = balance.test(cancellation);
        errors = withErrors ? balance.errors(cancellation) : Optional.empty();
    }

    /** Refuses, before any matrix is read, the accounts that only the general solver can balance. */
    public static void requireSuitable(Estimates estimates) {
        estimates.throwErrors();
        Cells cells = estimates.cells();
        if (!estimates.account().kind().countsEvents() || cells.ageDimension() >= 0) {
            throw new DataException(
                    "The study",
                    "moves in wide form need a movement account without ages.",
                    "Classify by year of birth instead. " + AS_ROWS);
        }
        if (estimates.hasConstraints() || !estimates.correlations.isEmpty()) {
            throw new DataException(
                    "The study",
                    "constraints and correlated errors cannot be used with moves in wide form.",
                    "Remove them. " + AS_ROWS);
        }
        ProblemList problems = new ProblemList();
        cells.accountedCells()
                .filter(cell -> Double.isNaN(estimates.means[cell]))
                .forEach(cell -> problems.error(
                        "unknown figures",
                        estimates.figures(),
                        cells.row(cell, 0),
                        "with moves in wide form every figure needs a value.",
                        "Give it one, however rough. " + AS_ROWS));
        problems.throwErrors();
    }

    /** A figure that counts the same moves would count them twice, or sum them without the matrix. */
    private void refuseOverlaps(WideMatrix matrix, ProblemList problems) {
        int d = matrix.group().classification();
        for (int cell : cells.at(
                Set.of(Item.MOVES, Item.NET_MOVES, Item.NET_MIGRATION),
                matrix.group().time())) {
            if (cells.item(cell) == Item.NET_MIGRATION || cells.isTotal(cell) || cells.crosses(cell, d)) {
                problems.error(
                        "figures that overlap the matrices",
                        estimates.figures(),
                        cells.row(cell, 0),
                        "it counts moves that the matrices hold.",
                        "Remove it. " + AS_ROWS);
            }
        }
    }

    private int identity(WideMatrix matrix, String place, Set<String> outside, ProblemList problems) {
        WideMatrix.Group group = matrix.group();
        Identities all = estimates.account().identities();
        int identity = all.find(Identities.Kind.CHANGE, group.time(), group.state(place));
        if ((identity < 0) != outside.contains(place)) {
            problems.error(
                    "places without an account",
                    matrix.name(),
                    identity < 0
                            ? "the figures have no account for " + place + "."
                            : place + " is named as outside the account, but has one.",
                    identity < 0
                            ? "Spell it as they do, or name it as a place outside the account (--outside)."
                            : "Remove its figures, or do not name it.");
        }
        return identity < 0 ? FlowMatrix.OUTSIDE : identity;
    }

    private FlowBalance solve(List<FlowMatrix> flows) {
        try {
            return FlowBalance.solve(AccountProblem.plain(estimates, Map.of()).problem, flows, cancellation)
                    .orElseThrow(
                            () -> new DataException(
                                    "The account",
                                    "balancing did not meet every identity, so no result is given. Fixed figures and bounds conflict, or repeat one another.",
                                    "Give fixed totals a small error. With the moves imported as rows of the figures, a conflict is named."));
        } catch (FlowBalance.ConflictingPair pair) {
            WideMatrix matrix = matrices.get(pair.matrix);
            throw new DataException(
                    matrix.name() + ", between " + matrix.places().get(pair.origin) + " and "
                            + matrix.places().get(pair.destination),
                    "the fixed moves, fixed net moves and bounds cannot all hold.",
                    "Correct one, or let it move by giving it a reliability.");
        }
    }

    private void checkResult() {
        Identities all = estimates.account().identities();
        double[] sums = new double[all.size()];
        double[] sizes = new double[all.size()];
        for (int identity = 0; identity < sums.length; identity++) {
            int[] terms = all.cells(identity);
            double[] signs = all.signs(identity);
            for (int term = 0; term < terms.length; term++) {
                sums[identity] += signs[term] * balance.value(terms[term]);
                sizes[identity] += Math.abs(balance.value(terms[term]));
            }
        }
        for (int m = 0; m < matrices.size(); m++) {
            int[] constraints = identities.get(m);
            double[] flows = balance.flows(m);
            double[] nets = balance.nets(m);
            Parallel.forEach(constraints.length, place -> {
                for (int other = 0; other < constraints.length && constraints[place] >= 0; other++) {
                    int cell = place * constraints.length + other;
                    double net = other == place
                            ? 0
                            : nets.length > 0 ? nets[cell] : flows[cell] - flows[other * constraints.length + place];
                    sums[constraints[place]] += net;
                    sizes[constraints[place]] += Math.abs(net);
                }
            });
        }
        for (int identity = 0; identity < sums.length; identity++) {
            if (Double.isNaN(sums[identity]) || Identities.exceeds(sums[identity], sizes[identity])) {
                throw new DataException(
                        "The result",
                        "it does not meet " + estimates.account().describe(identity) + ".",
                        "Look for standard errors that are far smaller or larger than the rest.");
            }
        }
    }

    public Estimates estimates() {
        return estimates;
    }

    public List<WideMatrix> matrices() {
        return matrices;
    }

    /** A matrix's balanced moves or net moves, row by row and not copied. */
    public double[] balanced(int matrix, Item item) {
        return item == Item.MOVES ? balance.flows(matrix) : balance.nets(matrix);
    }

    /** The variances of those, computed afresh, if errors were asked for. */
    public Optional<double[]> variances(int matrix, Item item) {
        return errors.map(found -> found.variances(matrix, item == Item.NET_MOVES, cancellation));
    }

    /** As {@link BalancedAccount#value}. */
    public double value(int row) {
        int cell = cells.accountedOf(row);
        return cell < 0 ? Double.NaN : balance.value(cell);
    }

    /** As {@link StandardErrors#sd}. */
    public double sd(int row) {
        return cells.accountedOf(row) < 0 || errors.isEmpty()
                ? Double.NaN
                : Math.sqrt(errors.get().variance(cells.accountedOf(row)));
    }

    /** As {@link StandardErrors#z}. */
    public double z(int row) {
        int cell = cells.accountedOf(row);
        if (cell < 0 || errors.isEmpty()) {
            return Double.NaN;
        }
        double variance =
                StandardErrors.withSources(estimates, row, errors.get().reduction(cell));
        return variance > 0 ? (value(row) - estimates.value(row)) / Math.sqrt(variance) : Double.NaN;
    }

    /** As {@link StandardErrors#precision()}, or NaN if there are no errors. */
    public double precision() {
        return errors.map(FlowBalance.Errors::precision).orElse(Double.NaN);
    }

    public double chiSquared() {
        return test.loss() + estimates.lossBetweenSources();
    }

    public long degreesOfFreedom() {
        return test.degreesOfFreedom() + estimates.extraSources();
    }

    /** The blank cells between different places. */
    public long impossibleMoves() {
        return matrices.stream().mapToLong(WideMatrix::impossible).sum();
    }

    /** The cells with no reliability of their own. */
    public long defaultedCells() {
        return matrices.stream().mapToLong(WideMatrix::defaulted).sum();
    }
}
