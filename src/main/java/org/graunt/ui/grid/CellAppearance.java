package org.graunt.ui.grid;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.account.balance.BalancedAccount;
import org.graunt.account.cells.Address;
import org.graunt.account.cells.Cells;
import org.graunt.account.estimate.Estimates;
import org.graunt.account.estimate.Reliability;
import org.graunt.analysis.Balancing;
import org.graunt.study.Document;
import org.graunt.study.grid.GridEdits;
import org.graunt.study.grid.Spot;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Problem;
import org.graunt.ui.model.Numbers;

/**
 * What each cell of the matrix shows. What was typed comes from the current document, and results from the latest
 * balancing, which for a moment after an edit is of the version before.
 */
final class CellAppearance {
    /** The adjustments at which each deeper shade begins, in standard errors of the figure. */
    private static final double[] SHADES = {0.1, 0.5, 1, 2};

    /** A discrepancy of more than so many of its standard errors is marked. */
    private static final double LARGE_DISCREPANCY = 2;

    /**
     * One cell.
     *
     * @param exact the text for editing and copying
     * @param several whether more than one source estimates it
     */
    record Face(String text, String exact, Set<String> styles, boolean several) {
        boolean isBold() {
            return styles.contains("fixed") || styles.contains("large");
        }

        /** A rough width, by which the widest cell of a column is picked to be measured. */
        double breadth() {
            return text.length() * (isBold() ? 1.15 : 1);
        }

        static Face of(String text, String exact, String... styles) {
            return new Face(text, exact, Set.of(styles), false);
        }
    }

    private final GridEdits current;
    private final Optional<Balancing> balancing;
    private final Optional<GridEdits> ofResults;
    private final Set<Integer> faulty;
    private final NumberStyle style;

    CellAppearance(GridEdits current, Optional<Balancing> balancing, NumberStyle style) {
        this.style = style;
        this.current = current;
        this.balancing = balancing;
        faulty = balancing.stream()
                .flatMap(b -> b.problems().stream())
                .filter(Problem::isError)
                .flatMap(problem -> problem.rows().stream())
                .collect(Collectors.toSet());
        ofResults = balancing
                .map(Balancing::estimates)
                .map(e -> new GridEdits(
                        new Document(current.document().study().withFigures(e.figures()), e.account()),
                        current.source(),
                        current.notation()));
    }

    FigureTable figures() {
        return current.document().preparedFigures();
    }

    String name(Address address) {
        return current.name(address);
    }

    /** The row of the current figures that a cell shows, or -1. */
    int row(Address address) {
        return current.row(address);
    }

    /** Whether a cell would be a total, or the figure of a group. */
    boolean isSum(Address address) {
        Cells cells = current.document().account().cells();
        return IntStream.range(0, cells.classifications().size())
                .anyMatch(c -> Stream.of(address.from().get(c), address.to().get(c))
                        .anyMatch(label -> Columns.isTotal(label) || cells.isGroup(c, label)));
    }

    /** The row that a cell shows among the figures that were last balanced, or -1. */
    int resultRow(Address address) {
        return ofResults.map(results -> results.row(address)).orElse(-1);
    }

    /** The rows of every source of a cell. */
    int[] rows(Address address) {
        Cells cells = current.document().account().cells();
        int cell = cells.find(address);
        return cell < 0 ? new int[0] : cells.rows(cell);
    }

    /** The decimals of the raw figures. */
    int decimals() {
        return balancing.map(b -> b.estimates().reliabilities().decimals()).orElse(0);
    }

    Face of(Spot spot, GridMode view) {
        if (spot instanceof Spot.Figure figure) {
            return figure(figure.address(), view);
        }
        if (spot instanceof Spot.Discrepancy discrepancy && balancing.isPresent()) {
            return discrepancy(discrepancy, balancing.get(), view);
        }
        return Face.of("", "", "nothing");
    }

    private Face figure(Address address, GridMode view) {
        int row = row(address);
        if (row < 0) {
            return Face.of("", "", "impossible");
        }
        double value = figures().number(Columns.VALUE).get(row);
        boolean unknown = Double.isNaN(value);
        if (!address.item().isAccounted()) {
            boolean shown = view == GridMode.RAW || view == GridMode.BALANCED;
            return shown ? Face.of(unknown ? "?" : style.typed(value, 0), Numbers.exact(value)) : Face.of("", "");
        }
        Set<String> styles = new HashSet<>();
        String stated = statedReliability(row);
        int resultRow = resultRow(address);
        String applied = stated.isEmpty() ? appliedReliability(resultRow) : stated;
        boolean fixed = !unknown && (applied.equals("0") || applied.equals("0%"));
        if (unknown || fixed) {
            styles.add(unknown ? "unknown" : "fixed");
        }
        Optional<BalancedAccount> balanced =
                balancing.flatMap(Balancing::balanced).filter(b -> resultRow >= 0);
        double result = balanced.map(b -> b.value(resultRow)).orElse(Double.NaN);
        double change = balanced.map(b -> b.adjustment(resultRow)).orElse(Double.NaN);
        balanced.flatMap(b -> shade(change / b.estimates().reliabilities().sd(resultRow)))
                .ifPresent(styles::add);

        if (faulty.contains(resultRow)) {
            styles.add("faulty");
        }
        if (view == GridMode.RELIABILITY && stated.isEmpty()) {
            styles.add("by-default");
        }
        String text = switch (view) {
            case RAW -> unknown ? "?" : style.counted(value, decimals());
            case RELIABILITY -> unknown ? "?" : fixed ? "fixed" : reliabilityText(row, stated, applied);
            case BALANCED ->
                Double.isNaN(result) ? (balanced.isPresent() ? "?" : "") : style.rounded(result, resultDecimals());
            case CHANGE -> unknown ? "?" : style.change(change, value, Math.max(decimals(), resultDecimals()));
        };
        String exact = switch (view) {
            case RAW -> Numbers.exact(value);
            case RELIABILITY -> stated;
            case BALANCED -> Numbers.exact(result);
            case CHANGE -> Numbers.exact(change);
        };
        return new Face(text, exact, styles, rows(address).length > 1);
    }

    private String reliabilityText(int row, String stated, String applied) {
        double sd = figures().number(Columns.SD).get(row);
        if (!Double.isNaN(sd)) {
            return "\u00b1" + Numbers.significant(sd, 4);
        }
        return stated.isEmpty() ? "(" + applied + ")" : stated;
    }

    /** A row's own reliability as it would be typed, or blank if it takes the default. */
    String statedReliability(int row) {
        return Reliability.ofRow(figures(), row)
                .map(stated -> stated.text(current.notation()))
                .orElse("");
    }

    /** The reliability that applied to a stock or a flow when it was last balanced. */
    String appliedReliability(Address address) {
        return appliedReliability(resultRow(address));
    }

    private String appliedReliability(int row) {
        return balancing
                .filter(unused -> row >= 0)
                .map(b -> b.estimates().reliabilities().applied(row).text(current.notation()))
                .orElse("");
    }

    /** The decimals of results: those of the unit that they are rounded to, or else one more than the raw figures have. */
    int resultDecimals() {
        return balancing
                .flatMap(Balancing::balanced)
                .map(BalancedAccount::unit)
                .filter(unit -> !Double.isNaN(unit))
                .map(unit -> Math.max(
                        0, BigDecimal.valueOf(unit).stripTrailingZeros().scale()))
                .orElse(decimals() + 1);
    }

    private static Optional<String> shade(double errorsMoved) {
        int depth = 0;
        while (depth < SHADES.length && Math.abs(errorsMoved) >= SHADES[depth]) {
            depth++;
        }
        return depth == 0 ? Optional.empty() : Optional.of((errorsMoved > 0 ? "up-" : "down-") + depth);
    }

    /** The identity of a discrepancy in the account that the results are of, or -1. */
    int identity(Spot.Discrepancy spot) {
        return balancing
                .map(b -> spot.among(b.estimates().account().identities()))
                .orElse(-1);
    }

    private Face discrepancy(Spot.Discrepancy spot, Balancing latest, GridMode view) {
        int identity = identity(spot);
        if (identity < 0) {
            return Face.of("", "", "nothing");
        }
        Estimates estimates = latest.estimates();
        double raw = estimates.discrepancy(identity);
        double sd = estimates.discrepancySd(identity);
        if (view.isResult() && latest.balanced().isEmpty()) {
            return Face.of("", "", "discrepancy");
        }
        if (view == GridMode.BALANCED) {
            double left = latest.balanced().orElseThrow().discrepancy(identity);
            return Face.of(
                    Double.isNaN(left) ? "?" : style.signed(left, resultDecimals()),
                    Numbers.exact(left),
                    "discrepancy");
        }
        if (Double.isNaN(raw)) {
            return Face.of("?", "", "discrepancy", "unknown");
        }
        if (view == GridMode.RELIABILITY) {
            return Face.of("\u00b1" + style.rounded(sd, decimals() + 1), Numbers.exact(sd), "discrepancy");
        }
        if (view == GridMode.CHANGE) {
            double change = latest.balanced().orElseThrow().discrepancy(identity) - raw;
            return Face.of(
                    style.signed(change, Math.max(decimals(), resultDecimals())), Numbers.exact(change), "discrepancy");
        }
        // A discrepancy never shows as 0 unless it is.
        String text = raw != 0 && Math.abs(raw) < Math.pow(10, -style.decimals().orElse(decimals()))
                ? (raw > 0 ? "+" : "") + Numbers.significant(raw, 2)
                : style.signed(raw, decimals());
        return Math.abs(raw) > LARGE_DISCREPANCY * sd
                ? Face.of("! " + text, Numbers.exact(raw), "discrepancy", "large")
                : Face.of(text, Numbers.exact(raw), "discrepancy");
    }
}
