package org.graunt.account.estimate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.graunt.account.Account;
import org.graunt.account.cells.Cells;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Notation;
import org.graunt.table.NumberColumn;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;
import org.graunt.table.TextTable;

/** The errors that figures have in common: covariances between pairs, and errors shared by whole sources. */
public final class Correlations {
    public static final String NAME = "Covariances";
    public static final String FIRST = "first";
    public static final String SECOND = "second";
    public static final String CORRELATION = "correlation";
    public static final String COVARIANCE = "covariance";

    /** Two rows of the figures, and the covariance of their errors. */
    public record Pair(int first, int second, double covariance) {}

    /** The rows that share an error. Fixed figures share none. */
    public record Sharing(SourceErrors.Shared error, BitSet rows) {
        /** In shared errors, and on a scale of ratios for a factor below 1. */
        private static final double FURTHEST_FACTOR = 3;

        /** Whether a factor is further from 1 than the shared error allows. */
        public boolean isFar(double factor) {
            return Math.max(factor - 1, -Math.log(factor)) > FURTHEST_FACTOR * error.share();
        }

        /** Whether a factor needs more evidence than one fit. One that doubles the figures does, whatever the shared error. */
        public boolean isSurprising(double factor) {
            return isFar(factor) || factor < 0.5;
        }
    }

    public final List<Pair> pairs = new ArrayList<>();
    public final List<Sharing> sharings = new ArrayList<>();

    private final Cells cells;
    private final Reliabilities reliabilities;
    private final NumberColumn values;
    private final BitSet correlatedCells = new BitSet();

    Correlations(
            Account account,
            FigureTable figures,
            Reliabilities reliabilities,
            SourceErrors sources,
            TextTable covariances,
            ProblemList problems) {
        cells = account.cells();
        this.reliabilities = reliabilities;
        values = figures.number(Columns.VALUE);
        for (SourceErrors.Shared error : sources.shared) {
            BitSet rows = new BitSet();
            IntStream.range(0, figures.size())
                    .filter(row -> reliabilities.sd(row) > 0
                            && sources.rules.covers(error.scope(), row, cells.item(cells.ofRow(row))))
                    .forEach(rows::set);
            rows.stream().map(cells::ofRow).forEach(correlatedCells::set);
            sharings.add(new Sharing(error, rows));
        }
        Set<Set<Integer>> joined = new HashSet<>();
        for (int rule = 0; rule < covariances.size(); rule++) {
            String place = TextTable.place(NAME, rule);
            try {
                Pair pair = read(account, figures, covariances, rule);
                if (!joined.add(Set.of(pair.first(), pair.second()))) {
                    throw new DataException(
                            place, "an earlier row joins the same two figures.", "Keep one of the two.");
                }
                pairs.add(pair);
                correlatedCells.set(cells.ofRow(pair.first()));
                correlatedCells.set(cells.ofRow(pair.second()));
            } catch (DataException e) {
                Problem fault = e.problems().get(0);
                Problem placed = Problem.error(place, fault.fault(), fault.remedy());
                problems.add("faulty covariances", () -> placed.about(fault.rows()));
            }
        }
    }

    private Pair read(Account account, FigureTable figures, TextTable table, int rule) {
        int first = TermCells.onlyRow(account, figures, table.get(rule, FIRST));
        int second = TermCells.onlyRow(account, figures, table.get(rule, SECOND));
        if (first == second) {
            throw new DataException(
                    NAME, "it names one figure twice.", "Name two figures; a figure's own error is its reliability.");
        }
        for (int row : new int[] {first, second}) {
            if (!(reliabilities.sd(row) > 0)) {
                throw new DataException(List.of(Problem.error(
                        figures,
                        row,
                        figures.describe(row) + " is fixed or unknown, so it has no error to share.",
                        "Give it a value and a standard error.")));
            }
        }
        String correlation = table.get(rule, CORRELATION);
        String covariance = table.get(rule, COVARIANCE);
        double number = Notation.POINT.parse(correlation + covariance).orElse(Double.NaN);
        if (correlation.isEmpty() == covariance.isEmpty() || Double.isNaN(number)) {
            throw new DataException(
                    NAME,
                    "it needs one number: a correlation or a covariance.",
                    "Write a correlation like 0.6, and leave the other blank.");
        }
        double most = reliabilities.sd(first) * reliabilities.sd(second);
        if (Math.abs(number) > (covariance.isEmpty() ? 1 : most * (1 + 1e-12))) {
            String limit = covariance.isEmpty()
                    ? "1"
                    : Notation.POINT.format(most, 6) + ", the product of their standard errors";
            throw new DataException(List.of(Problem.error(
                            NAME,
                            "no errors of " + figures.describe(first) + " and " + figures.describe(second)
                                    + " can vary together so much: the matrix would not be positive semidefinite.",
                            "Its size can be at most " + limit + ".")
                    .about(List.of(first, second))));
        }
        return new Pair(first, second, covariance.isEmpty() ? number * most : number);
    }

    public boolean isEmpty() {
        return pairs.isEmpty() && sharings.isEmpty();
    }

    /** Whether any source of a cell has an error in common with another figure. */
    public boolean isCorrelated(int cell) {
        return correlatedCells.get(cell);
    }

    /** The errors that a row shares with the rest of its source. */
    public List<SourceErrors.Shared> sharedBy(int row) {
        return sharings.stream()
                .filter(sharing -> sharing.rows().get(row))
                .map(Sharing::error)
                .toList();
    }

    /** The product of a row's factors, given one for each of the shared errors. */
    public double factorOf(int row, double[] factors) {
        double product = 1;
        for (int s = 0; s < factors.length; s++) {
            product *= sharings.get(s).rows().get(row) ? factors[s] : 1;
        }
        return product;
    }

    /** What the common errors add to the variance of a signed sum of cells, each the weighted mean of its sources. */
    double addedVariance(int[] terms, double[] signs, double[] cellVariances) {
        Map<Integer, Double> weights = new HashMap<>();
        for (int t = 0; t < terms.length; t++) {
            for (int row : isCorrelated(terms[t]) ? cells.rows(terms[t]) : new int[0]) {
                if (reliabilities.sd(row) > 0) {
                    weights.put(row, signs[t] * cellVariances[terms[t]] / Math.pow(reliabilities.sd(row), 2));
                }
            }
        }
        double added = 0;
        for (Pair pair : pairs) {
            added += 2
                    * pair.covariance()
                    * weights.getOrDefault(pair.first(), 0.0)
                    * weights.getOrDefault(pair.second(), 0.0);
        }
        for (Sharing sharing : sharings) {
            double loading = weights.entrySet().stream()
                    .filter(w -> sharing.rows().get(w.getKey()))
                    .mapToDouble(w -> w.getValue() * sharing.error().share() * values.get(w.getKey()))
                    .sum();
            added += Math.pow(loading, 2);
        }
        return added;
    }
}
