package org.graunt.io.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.account.Identities;
import org.graunt.account.Identities.Kind;
import org.graunt.account.balance.BalancedAccount;
import org.graunt.account.cells.Address;
import org.graunt.account.cells.Cells;
import org.graunt.account.estimate.Estimates;
import org.graunt.analysis.Balancing;
import org.graunt.io.report.ReportCell.Term;
import org.graunt.study.grid.MatrixLayout.Position;
import org.graunt.study.grid.MatrixLine;
import org.graunt.study.grid.Spot;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.graunt.table.ShownDigits;

/**
 * A matrix as a table, with its views one under another. Its discrepancies, sums and changes know their terms, but only
 * where those are all in the table and give the account's own number.
 */
final class MatrixTable {
    /** Relative to the largest term. */
    private static final double AGREEMENT = 1e-11;

    /** A document shows a matrix of more columns only as it is balanced. */
    private static final int WIDEST_IN_EVERY_VIEW = 16;

    private static final String SUM = "Sum";

    private enum View {
        RAW("Raw"),
        BALANCED("Balanced"),
        CHANGE("Change: balanced less raw"),
        RELIABILITY("Standard errors of the raw figures");

        private final String title;

        View(String title) {
            this.title = title;
        }
    }

    private final Matrix matrix;
    private final Estimates estimates;
    private final Optional<BalancedAccount> balanced;
    private final Cells cells;
    private final Identities identities;
    private final int decimals;
    private final int height;
    private final int width;
    private final List<View> views;
    private final Map<Integer, Position> places = new HashMap<>();
    private final List<Integer> summedRows;
    private final List<Integer> summedColumns;

    MatrixTable(Matrix matrix, Balancing balancing, Medium medium) {
        this.matrix = matrix;
        estimates = balancing.estimates();
        balanced = balancing.balanced();
        cells = estimates.account().cells();
        identities = estimates.account().identities();
        decimals = estimates.reliabilities().decimals();
        height = matrix.rows().size();
        width = matrix.columns().size();
        if (!matrix.isAccounted() || balanced.isEmpty() || identities.size() == 0) {
            views = List.of(View.RAW);
        } else if (medium == Medium.DOCUMENT) {
            views = width > WIDEST_IN_EVERY_VIEW
                    ? List.of(View.BALANCED)
                    : List.of(View.BALANCED, View.CHANGE, View.RAW);
        } else {
            views = List.of(View.BALANCED, View.CHANGE, View.RAW, View.RELIABILITY);
        }
        for (int row = 0; row < height; row++) {
            for (int column = 0; column < width; column++) {
                places.put(cell(row, column), new Position(row, column));
            }
        }
        summedRows = parts(matrix.rows());
        summedColumns = parts(matrix.columns());
    }

    /** The states that can be summed without counting anyone twice or leaving anyone out, or none if in doubt. */
    private List<Integer> parts(List<MatrixLine> lines) {
        List<Integer> parts = new ArrayList<>();
        for (int index = 0; index < lines.size(); index++) {
            if (lines.get(index) instanceof MatrixLine.State state) {
                boolean followed = Stream.of(Kind.OPENING, Kind.CLOSING, Kind.CHANGE)
                        .anyMatch(kind -> identities.find(kind, matrix.slice().time(), state.labels()) >= 0);
                if (followed) {
                    parts.add(index);
                } else if (state.labels().stream().noneMatch(Columns::isTotal)) {
                    return List.of();
                }
            }
        }
        return matrix.isAccounted() && parts.size() > 1 ? parts : List.of();
    }

    Table table() {
        List<String> titles = new ArrayList<>(List.of(matrix.corner()));
        matrix.columns().forEach(line -> titles.add(line.title()));
        if (!summedColumns.isEmpty()) {
            titles.add(SUM);
        }
        List<List<ReportCell>> rows = new ArrayList<>();
        for (View view : views) {
            if (matrix.isAccounted()) {
                rows.add(List.of(ReportCell.text(view.title, Look.STRONG)));
            }
            for (int row = 0; row < height; row++) {
                int down = row;
                rows.add(line(
                        ReportCell.text(matrix.rows().get(row).title(), Look.LABEL),
                        column -> entry(view, down, column),
                        sum(view, summedColumns.stream().map(column -> new Position(down, column)))));
            }
            if (!summedRows.isEmpty()) {
                rows.add(line(
                        ReportCell.text(SUM, Look.HEADING),
                        column -> sum(view, summedRows.stream().map(row -> new Position(row, column))),
                        sum(
                                view,
                                summedRows.stream()
                                        .flatMap(row -> summedColumns.stream().map(c -> new Position(row, c))))));
            }
        }
        boolean sums = !summedRows.isEmpty() || !summedColumns.isEmpty();
        String note = matrix.caption() + (sums ? " Sums are over the states alone." : "");
        return Table.listing(matrix.title(), note, titles, 1, rows, row -> row);
    }

    private List<ReportCell> line(ReportCell label, IntFunction<ReportCell> entry, ReportCell sum) {
        List<ReportCell> line = new ArrayList<>(List.of(label));
        IntStream.range(0, width).mapToObj(entry).forEach(line::add);
        if (!summedColumns.isEmpty()) {
            line.add(sum);
        }
        return line;
    }

    private Term term(View view, Position at, boolean added) {
        int rowsOfAView = 1 + height + (summedRows.isEmpty() ? 0 : 1);
        return new Term(views.indexOf(view) * rowsOfAView + 1 + at.row(), 1 + at.column(), added);
    }

    /** The cell of the account at a crossing, or -1. */
    private int cell(int row, int column) {
        return matrix.spot(row, column) instanceof Spot.Figure figure ? cells.find(figure.address()) : -1;
    }

    /** The number that a view shows for a cell, from the first of its sources. */
    private double value(View view, int cell) {
        int row = cells.rows(cell)[0];
        return switch (view) {
            case RAW -> estimates.figures().number(Columns.VALUE).get(row);
            case BALANCED -> balanced.orElseThrow().value(row);
            case CHANGE -> balanced.orElseThrow().adjustment(row);
            case RELIABILITY ->
                Double.isNaN(value(View.RAW, cell))
                        ? Double.NaN
                        : estimates.reliabilities().sd(row);
        };
    }

    private NumberForm digits(View view) {
        NumberForm digits = NumberForm.of(view == View.RAW ? decimals : decimals + 1);
        return view == View.CHANGE ? digits.withSign() : digits;
    }

    private ReportCell entry(View view, int row, int column) {
        Spot spot = matrix.spot(row, column);
        if (spot instanceof Spot.Discrepancy discrepancy) {
            return discrepancy(view, discrepancy);
        }
        int cell = cell(row, column);
        if (cell < 0) {
            return ReportCell.text("", spot instanceof Spot.Figure ? Look.IMPOSSIBLE : Look.CHECK);
        }
        double value = value(view, cell);
        if (Double.isNaN(value)) {
            return ReportCell.amongNumbers("?", Look.UNKNOWN);
        }
        if (!cells.item(cell).isAccounted()) {
            return ReportCell.number(value, NumberForm.asTyped(value, 0));
        }
        NumberForm digits = view == View.RAW ? NumberForm.asCounted(value, decimals) : digits(view);
        if (view == View.RAW
                ? ShownDigits.vanishes(value, digits.decimals())
                : view == View.CHANGE && ShownDigits.changeVanishes(value, value(View.RAW, cell), digits.decimals())) {
            digits = digits.showing(value);
        }
        boolean rivals = cells.rows(cell).length > 1 && view != View.BALANCED;
        ReportCell entry = ReportCell.number(value, rivals ? digits.flagged("*") : digits, look(cell));
        if (view != View.CHANGE) {
            return entry;
        }
        Position at = new Position(row, column);
        return entry.withTerms(List.of(term(View.BALANCED, at, true), term(View.RAW, at, false)));
    }

    private Look look(int cell) {
        double sd = value(View.RELIABILITY, cell);
        if (Double.isNaN(value(View.RAW, cell))) {
            return Look.UNKNOWN;
        }
        if (sd == 0) {
            return Look.FIXED;
        }
        return balanced.isEmpty() ? Look.PLAIN : Look.moved(value(View.CHANGE, cell) / sd);
    }

    private ReportCell sum(View view, Stream<Position> over) {
        List<Position> parts =
                over.filter(at -> cell(at.row(), at.column()) >= 0).toList();
        if (parts.isEmpty() || view == View.RELIABILITY) {
            return ReportCell.text("", Look.CHECK);
        }
        double sum = parts.stream()
                .mapToDouble(at -> value(view, cell(at.row(), at.column())))
                .sum();
        return Double.isNaN(sum)
                ? ReportCell.amongNumbers("?", Look.SUM)
                : ReportCell.number(sum, digits(view), Look.SUM)
                        .withTerms(
                                parts.stream().map(at -> term(view, at, true)).toList());
    }

    private ReportCell discrepancy(View view, Spot.Discrepancy spot) {
        int identity = spot.among(identities);
        if (identity < 0) {
            return ReportCell.text("", Look.CHECK);
        }
        double raw = estimates.discrepancy(identity);
        double sd = estimates.discrepancySd(identity);
        double value = switch (view) {
            case RAW -> raw;
            case BALANCED -> balanced.orElseThrow().discrepancy(identity);
            case CHANGE -> balanced.orElseThrow().discrepancy(identity) - raw;
            case RELIABILITY -> Double.isNaN(raw) ? raw : sd;
        };
        if (Double.isNaN(value)) {
            return ReportCell.amongNumbers("?", Look.CHECK);
        }
        if (view == View.RELIABILITY) {
            return ReportCell.number(value, digits(view), Look.CHECK);
        }
        NumberForm digits = digits(view).withSign();
        if (view == View.RAW && value != 0 && Math.abs(value) < Math.pow(10, -decimals)) {
            digits = NumberForm.significant(value, 2).withSign();
        }
        ReportCell entry = view == View.RAW && Math.abs(raw) > AccountSections.LARGE_DISCREPANCY * sd
                ? ReportCell.number(value, digits.flagged("!"), Look.FAILED_CHECK)
                : ReportCell.number(value, digits, Look.CHECK);
        return live(entry, terms(view, spot, identity, value));
    }

    /** An identity's terms, or none if some are on another matrix, or are means of several sources. */
    private List<Term> terms(View view, Spot.Discrepancy spot, int identity, double discrepancy) {
        List<Term> terms = new ArrayList<>();
        double sum = 0;
        double size = 0;
        for (int cell : identities.cells(identity)) {
            Position at = places.get(cell);
            if (at == null) {
                return List.of();
            }
            boolean added = isAdded(cells.address(cell), spot);
            terms.add(term(view, at, added));
            sum += added ? value(view, cell) : -value(view, cell);
            size = Math.max(size, Math.abs(value(view == View.CHANGE ? View.BALANCED : view, cell)));
        }
        return Math.abs(sum - discrepancy) <= AGREEMENT * size ? terms : List.of();
    }

    /** A discrepancy is what leaves a state or is there at the close, less what was there or came in. */
    private static boolean isAdded(Address term, Spot.Discrepancy of) {
        if (term.item() == Item.POPULATION) {
            return !term.time().equals(of.start());
        }
        boolean between = term.item().hasDestination();
        return switch (of.kind()) {
            case OPENING -> true;
            case CLOSING -> false;
            case SUM -> of.total().equals(Optional.of(term));
            default ->
                between ? term.from().equals(of.state()) : term.item() == Item.DEATHS || term.item() == Item.EMIGRATION;
        };
    }

    /** Rounds a discrepancy as its formula will. */
    private static ReportCell live(ReportCell entry, List<Term> terms) {
        double rounded = BigDecimal.valueOf(entry.number())
                .setScale(entry.checkedPlaces(), RoundingMode.HALF_UP)
                .doubleValue();
        return ReportCell.number(rounded, entry.digits(), entry.look()).withTerms(terms);
    }
}
