package org.graunt.io.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.account.Account;
import org.graunt.account.balance.BalancedAccount;
import org.graunt.account.balance.BalancingMethod;
import org.graunt.account.balance.StandardErrors;
import org.graunt.account.estimate.Estimates;
import org.graunt.analysis.Balancing;
import org.graunt.analysis.Results;
import org.graunt.analysis.checks.CheckDrawings;
import org.graunt.analysis.checks.LargestAdjustments;
import org.graunt.analysis.checks.LargestAdjustments.Measure;
import org.graunt.analysis.view.Drawing;
import org.graunt.study.Setting;
import org.graunt.study.Settings;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Wording;

/** The sections of a report that are about the account itself. */
final class AccountSections {
    /** A discrepancy of more than so many of its standard errors is marked. */
    static final double LARGE_DISCREPANCY = 2;

    private static final int LARGEST = 15;

    private static final String LEAST_SQUARES =
            "The account is balanced by least squares (Stone 1982): of all the figures"
                    + " that meet every identity and bound, these change the raw ones least, each change being squared and"
                    + " divided by the variance of its figure. An unreliable figure therefore moves furthest, a fixed one does"
                    + " not move, and an unknown one is estimated from the rest. Standard errors and the chi-squared test"
                    + " hold only if the stated reliabilities do.";

    private static final String RAS = "The figures are scaled to their totals by RAS, each total's cells in turn, until"
            + " every total is met. The totals stay as they are, zeros stay zero, and a fixed cell does not move. Other"
            + " reliabilities play no part, so there are no standard errors and no test.";

    private static final String KEY = "Blue cells were raised and orange ones lowered, in deeper shades from 0.1,"
            + " 0.5, 1 and 2 of the figure's own standard errors. Hatched cells are impossible, figures in italics were"
            + " unknown (?), and underlined ones are fixed. ! marks a discrepancy of over 2 standard errors, and * the"
            + " first of several sources for a cell.";

    private final Results results;
    private final Medium medium;
    private final Balancing balancing;
    private final Estimates estimates;
    private final FigureTable figures;
    private final int decimals;

    AccountSections(Results results, Medium medium) {
        this.results = results;
        this.medium = medium;
        balancing = results.balancing();
        estimates = balancing.estimates();
        figures = estimates.figures();
        decimals = estimates.reliabilities().decimals();
    }

    Section summary(Settings settings) {

        List<String> paragraphs = new ArrayList<>();
        paragraphs.add(balancing.verdict(Locale.getDefault()));
        paragraphs.add(String.format(
                Locale.getDefault(),
                "Figures: %,d. Identities: %,d. Counts are in %s.",
                figures.size(),
                estimates.account().identities().size(),
                countedIn()));
        if (!settings.text(Setting.SOURCE).isEmpty()) {
            paragraphs.add("Source: " + settings.text(Setting.SOURCE));
        }
        if (!settings.text(Setting.ASSUMPTIONS).isEmpty()) {
            paragraphs.add("Assumptions: " + settings.text(Setting.ASSUMPTIONS));
        }
        return new Section("Summary", paragraphs, balancing.problems(), List.of(), List.of());
    }

    /** The discrepancies: all of them for a workbook, and otherwise the largest. */
    Optional<Section> checks() {
        List<Integer> identities = balancing.checkedIdentities();
        if (identities.isEmpty()) {
            return Optional.empty();
        }
        List<Integer> known = identities.stream()
                .filter(identity -> !Double.isNaN(estimates.discrepancy(identity)))
                .toList();
        String finding = String.format(
                Locale.getDefault(),
                "A discrepancy is by how much the raw figures miss an identity. Identities with no unknown figure: %,d"
                        + " of %,d. Missed by over 2 standard errors: %,d.",
                known.size(),
                identities.size(),
                known.stream()
                        .filter(identity -> Math.abs(inErrors(identity)) > LARGE_DISCREPANCY)
                        .count());
        List<Integer> shown = medium == Medium.WORKBOOK
                ? identities
                : known.stream()
                        .filter(identity -> estimates.discrepancy(identity) != 0)
                        .sorted(Comparator.comparingDouble(identity -> -Math.abs(inErrors(identity))))
                        .limit(LARGEST)
                        .toList();
        Table table = Table.listing(
                medium == Medium.WORKBOOK ? "Discrepancies" : "Largest discrepancies",
                "",
                List.of("Identity", "What is measured", "Discrepancy", "Standard error", "Ratio"),
                2,
                shown,
                this::check);
        return Optional.of(new Section("Checks", List.of(finding), shown.isEmpty() ? List.of() : List.of(table)));
    }

    private double inErrors(int identity) {
        return estimates.discrepancy(identity) / estimates.discrepancySd(identity);
    }

    private List<ReportCell> check(int identity) {
        Account account = estimates.account();
        double discrepancy = estimates.discrepancy(identity);
        Look look = Math.abs(inErrors(identity)) > LARGE_DISCREPANCY ? Look.FAILED_CHECK : Look.PLAIN;
        return List.of(
                ReportCell.text(Wording.capitalised(account.describe(identity))),
                ReportCell.text(Double.isNaN(discrepancy) ? "a figure is unknown" : account.formula(identity)),
                ReportCell.number(discrepancy, NumberForm.of(decimals + 1).withSign(), look),
                ReportCell.number(estimates.discrepancySd(identity), NumberForm.of(decimals + 1)),
                ReportCell.number(inErrors(identity), NumberForm.of(2).withSign(), look));
    }

    /** What balancing did, where there was something to balance. */
    Optional<Section> adjustments() {
        if (balancing.balanced().isEmpty()
                || (estimates.account().identities().size() == 0 && !estimates.hasConstraints())) {
            return Optional.empty();
        }
        BalancedAccount balanced = results.balanced();
        List<LargestAdjustments.Moved> largest = LargestAdjustments.of(results, Measure.PEOPLE, LARGEST);
        List<Table> tables = new ArrayList<>();
        if (medium == Medium.WORKBOOK) {
            tables.add(everyFigure());
        } else if (!largest.isEmpty()) {
            tables.add(Table.listing(
                    "Largest adjustments",
                    "z is the adjustment over its own standard error. Beyond about 2, a figure is further off than"
                            + " its reliability allows.",
                    List.of("Figure", "Raw", "Balanced", "Adjustment", "Standard error", "z"),
                    1,
                    largest,
                    moved -> adjustment(moved.row())));
        }
        tables.addAll(new ReviewSections(results, medium).sums(balanced));
        List<Drawing> charts = largest.isEmpty()
                ? List.of()
                : List.of(CheckDrawings.largestAdjustments(
                        largest, row -> LargestAdjustments.name(estimates, row), unused -> "", countedIn()));
        return Optional.of(new Section("Balancing", method(balanced), List.of(), charts, tables));
    }

    private static List<String> method(BalancedAccount balanced) {
        String method = Map.of(BalancingMethod.LEAST_SQUARES, LEAST_SQUARES, BalancingMethod.RAS, RAS)
                .getOrDefault(
                        balanced.method(),
                        balanced.method().title() + ". " + balanced.method().assumption());
        return Double.isNaN(balanced.unit())
                ? List.of(method)
                : List.of(
                        method,
                        "The balanced figures are then rounded to multiples of "
                                + NumberForm.asTyped(balanced.unit(), 0).format(balanced.unit())
                                + ", up or down, so that the identities still hold.");
    }

    private List<ReportCell> adjustment(int row) {
        double raw = figures.number(Columns.VALUE).get(row);
        return Stream.concat(
                        Stream.of(
                                ReportCell.text(LargestAdjustments.name(estimates, row)),
                                ReportCell.number(raw, NumberForm.asCounted(raw, decimals))),
                        outcome(row).stream())
                .toList();
    }

    /** A row's balanced value, adjustment, standard error and z. */
    private List<ReportCell> outcome(int row) {
        BalancedAccount balanced = results.balanced();
        StandardErrors errors = results.standardErrors();
        NumberForm digits = NumberForm.of(decimals + 1);
        Look moved =
                Look.moved(balanced.adjustment(row) / estimates.reliabilities().sd(row));
        return List.of(
                ReportCell.number(balanced.value(row), digits, moved),
                ReportCell.number(balanced.adjustment(row), digits.withSign(), moved),
                ReportCell.number(errors.sd(row), digits),
                ReportCell.number(errors.z(row), NumberForm.of(2).withSign()));
    }

    private Table everyFigure() {
        Table given = FigureTables.whole(
                "Balanced figures",
                figures.select(
                        figures.columns().stream()
                                .filter(column -> !Columns.isResult(column))
                                .toList(),
                        row -> true));
        List<ReportCell> added =
                Table.headings(List.of(Columns.BALANCED, Columns.ADJUSTMENT, Columns.BALANCED_SD, Columns.Z), 0);
        return new Table(
                given.title(),
                "Every figure with its balanced value, its adjustment, its standard error after balancing, and z.",
                Stream.concat(given.headings().stream(), added.stream()).toList(),
                given.labels(),
                given.size(),
                row -> Stream.concat(given.row().apply(row).stream(), outcome(row).stream())
                        .toList());
    }

    Optional<Section> matrices(boolean flipped) {
        Matrices matrices = new Matrices(estimates.account(), medium, flipped, results.cancellation());
        List<String> paragraphs = new ArrayList<>();
        if (matrices.shown().stream().anyMatch(Matrix::isAccounted)) {
            paragraphs.add(KEY);
        }
        if (!matrices.isComplete()) {
            paragraphs.add((matrices.shown().isEmpty()
                            ? "The matrices are too large to show here."
                            : "There is no room for every matrix here, and later intervals have been preferred.")
                    + (medium == Medium.DOCUMENT
                            ? " The results workbook has room for more, and lists every figure."
                            : " The list of figures is complete."));
        }
        List<Table> tables = matrices.shown().stream()
                .map(matrix -> {
                    results.cancellation().check();
                    return new MatrixTable(matrix, balancing, medium).table();
                })
                .toList();
        return tables.isEmpty() && matrices.isComplete()
                ? Optional.empty()
                : Optional.of(new Section("Matrices", paragraphs, tables));
    }

    private String countedIn() {
        return results.inputs().countedIn();
    }
}
