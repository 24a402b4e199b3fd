package org.graunt.account.balance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graunt.account.Identities;
import org.graunt.account.cells.Cells;
import org.graunt.account.estimate.Condition;
import org.graunt.account.estimate.Constraints;
import org.graunt.account.estimate.Correlations;
import org.graunt.account.estimate.Estimates;
import org.graunt.account.formula.Linear;
import org.graunt.account.formula.Statement.Relation;
import org.graunt.adjust.problem.AdjustmentProblem;
import org.graunt.adjust.problem.IndefiniteCovarianceException;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.graunt.table.DataException;
import org.graunt.table.Problem;
import org.graunt.table.TextTable;

/**
 * An account as a problem for the solver. The first variables are the cells, and the first constraints the identities.
 * Then come a variable for each source of a cell whose sources are correlated, tied to its cell, and the user's
 * conditions. A condition gets a variable for its error if it has one, and a bounded unknown if it is an inequality.
 */
final class AccountProblem {
    private static final double UNBOUNDED = Double.POSITIVE_INFINITY;

    final Estimates estimates;
    final AdjustmentProblem problem;
    final SharedErrorModel shared;

    private final Cells cells;
    private final int identities;
    private final Map<Integer, Integer> variableOfTiedRow = new HashMap<>();
    private final List<Integer> tiedRows = new ArrayList<>();
    private final List<Condition> conditions = new ArrayList<>();
    private final int[] errorOfCondition;
    private final double[] origin;
    private final Map<Integer, Double> openings;
    private final double[] near;

    /**
     * Sets the problem.
     *
     * @param openings given values for some stocks, by cell, which stand for them in the intervals that they open
     * @param near the values about which curved conditions are made linear; with none, those conditions are left out
     */
    private AccountProblem(Estimates estimates, Map<Integer, Double> openings, double[] near, SharedErrorModel shared) {
        this.estimates = estimates;
        this.openings = openings;
        this.near = near;
        this.shared = shared;
        cells = estimates.cells();
        Identities sums = estimates.account().identities();
        identities = sums.size();
        origin = new double[estimates.conditions.isEmpty() ? 0 : cells.size()];
        errorOfCondition = Indexes.none(estimates.conditions.size());
        boolean plain = openings.isEmpty() && estimates.conditions.isEmpty() && estimates.correlations.isEmpty();
        problem = plain
                ? AdjustmentProblem.of(
                        sums.pattern(), estimates.means, estimates.variances, estimates.lower, estimates.upper)
                : extended(sums);
    }

    /** The problem without its curved conditions and its shared errors. */
    static AccountProblem plain(Estimates estimates, Map<Integer, Double> openings) {
        return new AccountProblem(estimates, openings, new double[0], SharedErrorModel.leftOut(estimates));
    }

    /** The whole problem, made linear about some values. */
    AccountProblem near(double[] values, SharedErrorModel model) {
        return new AccountProblem(estimates, openings, values, model);
    }

    /** The same problem, with the same variables, under another form of the shared errors. */
    AccountProblem with(SharedErrorModel other) {
        return other.factors.length == 0 ? this : new AccountProblem(estimates, openings, near, other);
    }

    private AdjustmentProblem extended(Identities sums) {
        AdjustmentProblem.Builder builder = AdjustmentProblem.builder();
        for (int cell = 0; cell < cells.size(); cell++) {
            boolean unknown = Double.isNaN(estimates.means[cell]) || isSplit(cell);
            if (!unknown && estimates.correlations.isCorrelated(cell)) {
                addRow(builder, cells.row(cell, 0), estimates.lower[cell], estimates.upper[cell]);
            } else {
                builder.addVariable(
                        unknown ? Double.NaN : estimates.means[cell],
                        unknown ? 0 : estimates.variances[cell],
                        estimates.lower[cell],
                        estimates.upper[cell]);
            }
        }
        for (int identity = 0; identity < identities; identity++) {
            addIdentity(builder, sums, identity);
        }
        addCorrelations(builder);
        for (int index = 0; index < errorOfCondition.length; index++) {
            if (estimates.conditions.get(index).linear() || near.length > 0) {
                addCondition(builder, index);
            }
        }
        try {
            return builder.build();
        } catch (IndefiniteCovarianceException e) {
            List<Integer> rows =
                    IntStream.of(e.variables()).flatMap(this::rowOf).boxed().toList();
            String names = BalancingProblems.named(
                    rows.stream().map(estimates.figures()::describe).toList());
            throw new DataException(List.of(Problem.error(
                            Correlations.NAME,
                            "no errors can vary together as those of "
                                    + names
                                    + " are said to: their matrix is not positive semidefinite.",
                            "Weaken one of their correlations, or add the one that the others imply.")
                    .about(rows)));
        }
    }

    private void addIdentity(AdjustmentProblem.Builder builder, Identities sums, int identity) {
        int[] terms = sums.cells(identity);
        double[] signs = sums.signs(identity);
        boolean opens = !openings.isEmpty() && sums.kind(identity) != Identities.Kind.SUM;
        IntPredicate given =
                t -> opens && cells.time(terms[t]) == sums.start(identity) && openings.containsKey(terms[t]);
        int[] kept = Indexes.where(terms.length, given.negate());
        builder.addConstraint(
                IntStream.of(kept).map(t -> terms[t]).toArray(),
                Vectors.at(signs, kept),
                IntStream.range(0, terms.length)
                        .filter(given)
                        .mapToDouble(t -> -signs[t] * openings.getOrDefault(terms[t], 0.0))
                        .sum());
    }

    /** Whether a cell's sources are variables of their own. */
    boolean isSplit(int cell) {
        return cells.rowCount(cell) > 1 && estimates.correlations.isCorrelated(cell);
    }

    /** The variable that holds a row's estimate, which the uncorrelated sources of a cell share. */
    int variableOf(int row) {
        return variableOfTiedRow.getOrDefault(row, cells.ofRow(row));
    }

    /** The row that a variable stands for, unless it belongs to a condition. */
    IntStream rowOf(int variable) {
        if (variable < cells.size()) {
            return IntStream.of(cells.row(variable, 0));
        }
        return variable - cells.size() < tiedRows.size()
                ? IntStream.of(tiedRows.get(variable - cells.size()))
                : IntStream.empty();
    }

    /** The variable for the error of one of the estimates' conditions, or -1 if it is exact. */
    int errorOf(int condition) {
        return errorOfCondition[condition];
    }

    /** The identity that a constraint is, or -1. */
    int identityOf(int constraint) {
        return constraint < identities ? constraint : -1;
    }

    /** A constraint in words. */
    String describe(int constraint) {
        if (constraint < identities) {
            return estimates.account().describe(constraint);
        }
        int tie = constraint - identities;
        return tie < tiedRows.size()
                ? "the sources of " + estimates.figures().describe(tiedRows.get(tie))
                : conditions.get(tie - tiedRows.size()).name();
    }

    private void addCorrelations(AdjustmentProblem.Builder builder) {
        for (int row = 0; row < estimates.figures().size(); row++) {
            int cell = cells.ofRow(row);
            if (cell >= 0 && isSplit(cell) && !Double.isNaN(estimates.value(row))) {
                int variable = addRow(builder, row, -UNBOUNDED, UNBOUNDED);
                builder.addConstraint(new int[] {variable, cell}, new double[] {1, -1}, 0);
                tiedRows.add(row);
                variableOfTiedRow.put(row, variable);
            }
        }
        Correlations correlations = estimates.correlations;
        correlations.pairs.forEach(pair -> builder.addCovariance(
                variableOf(pair.first()),
                variableOf(pair.second()),
                pair.covariance() * shared.scale(pair.first()) * shared.scale(pair.second())));
        for (int s = 0; s < correlations.sharings.size() && !shared.isLeftOut(); s++) {
            int sharing = s;
            BitSet rows = correlations.sharings.get(s).rows();
            builder.addSharedError(
                    rows.stream().map(this::variableOf).toArray(),
                    rows.stream()
                            .mapToDouble(row -> shared.loading(sharing, row))
                            .toArray());
        }
    }

    private int addRow(AdjustmentProblem.Builder builder, int row, double min, double max) {
        return builder.addVariable(
                shared.estimate(row), Math.pow(estimates.reliabilities().sd(row) * shared.scale(row), 2), min, max);
    }

    private void addCondition(AdjustmentProblem.Builder builder, int index) {
        Condition condition = estimates.conditions.get(index);
        double[] point = condition.linear() ? origin : near;
        Linear gap = condition.gap().apply(point);
        int[] variables = gap.cells();
        double[] coefficients = gap.coefficients();
        double target = -gap.value();
        for (int term = 0; term < variables.length; term++) {
            target += coefficients[term] * point[variables[term]];
        }
        if (!Double.isFinite(target)) {
            throw new DataException(
                    TextTable.place(Constraints.NAME, condition.rule()),
                    condition.name()
                            + " divides by 0, or uses a figure that the rest of the account does not determine.",
                    "Give such figures a value, however rough, or write the constraint without dividing.");
        }
        IntStream.Builder extra = IntStream.builder();
        if (condition.sd() > 0) {
            errorOfCondition[index] = builder.addVariable(
                    estimates.conditionError(index), Math.pow(condition.sd(), 2), -UNBOUNDED, UNBOUNDED);
            extra.add(errorOfCondition[index]);
        }
        if (condition.relation() != Relation.EQUAL) {
            boolean atMost = condition.relation() == Relation.AT_MOST;
            extra.add(builder.addVariable(Double.NaN, 0, atMost ? -UNBOUNDED : 0, atMost ? 0 : UNBOUNDED));
        }
        int[] all = IntStream.concat(IntStream.of(variables), extra.build()).toArray();
        double[] weights = Arrays.copyOf(coefficients, all.length);
        Arrays.fill(weights, coefficients.length, all.length, -1);
        builder.addConstraint(all, weights, target);
        conditions.add(condition);
    }
}
