package org.graunt.account.estimate;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graunt.account.cells.Cells;
import org.graunt.numeric.Parallel;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Notation;
import org.graunt.table.NumberColumn;
import org.graunt.table.ProblemList;
import org.graunt.table.TextColumn;
import org.hipparchus.special.Erf;

/**
 * The standard error of each row: its own, or else its source's default, or else its item's. A share of the value would
 * freeze an observed 0, so defaults and ratings, and a {@code cv} on a 0, never fall below the error of rounding: the
 * rounding unit over the root of 12.
 */
public final class Reliabilities {
    /** The finest rounding unit that is judged from the figures, as decimal places. */
    private static final int MOST_DECIMALS = 6;

    /** The share of the figures that must be multiples of a unit for it to count as theirs. */
    private static final double SHARE_ROUNDED = 0.9;

    private final FigureTable figures;
    private final Cells cells;
    private final Knowledge knowledge;
    private final SourceErrors sources;
    private final NumberColumn values;
    private final NumberColumn ownSds;
    private final NumberColumn cvs;
    private final NumberColumn margins;
    private final TextColumn ratings;
    private final int decimals;
    private final double floor;
    private final double errorsInAMargin;
    private final double[] sds;

    Reliabilities(FigureTable figures, Cells cells, Knowledge knowledge, SourceErrors sources) {
        this.figures = figures;
        this.cells = cells;
        this.knowledge = knowledge;
        this.sources = sources;
        values = figures.number(Columns.VALUE);
        ownSds = figures.number(Columns.SD);
        cvs = figures.number(Columns.CV);
        margins = figures.number(Columns.MOE);
        ratings = figures.text(Columns.RATING);
        int judged = judgeDecimals(figures, row -> cells.accountedOf(row) >= 0);
        // Figures that were worked out have more decimals than the unit of those that were counted.
        double unit = knowledge.roundingUnit();
        int stated = Double.isNaN(unit)
                ? judged
                : BigDecimal.valueOf(unit).stripTrailingZeros().scale();
        decimals = Math.min(judged, Math.max(0, stated));
        floor = (Double.isNaN(unit) ? Math.pow(10, -decimals) : unit) / Math.sqrt(12);
        errorsInAMargin = Math.sqrt(2) * Erf.erfInv(knowledge.marginLevel());
        sds = new double[figures.size()];
        Parallel.forRanges(sds.length, Parallel.STRETCH, this::fill);
    }

    private void fill(int from, int to) {
        for (int row = from; row < to; row++) {
            boolean estimate = cells.accountedOf(row) >= 0 && !values.isBlank(row);
            sds[row] = !estimate ? Double.NaN : ownSds.isBlank(row) ? floored(row) : ownSds.get(row);
        }
    }

    /** The unit that the values of a table seem to be rounded to. */
    public static double judgeUnit(FigureTable figures) {
        TextColumn items = figures.text(Columns.ITEM);
        List<Boolean> accounted = items.dictionary().stream()
                .map(text -> Item.parse(text).filter(Item::isAccounted).isPresent())
                .toList();
        return 1 / Math.pow(10, judgeDecimals(figures, row -> accounted.get(items.code(row))));
    }

    private static int judgeDecimals(FigureTable figures, IntPredicate counted) {
        NumberColumn values = figures.number(Columns.VALUE);
        AtomicIntegerArray needing = new AtomicIntegerArray(MOST_DECIMALS + 1);
        double count = Parallel.sum(figures.size(), Parallel.STRETCH, (from, to) -> {
            int[] found = new int[MOST_DECIMALS + 1];
            for (int row = from; row < to; row++) {
                double size = Math.abs(values.get(row));
                found[placesOf(size)] += counted.test(row) ? (size > 0 ? 1 : 0) : 0;
            }
            IntStream.range(0, found.length).forEach(places -> needing.addAndGet(places, found[places]));
            return IntStream.of(found).sum();
        });
        int places = 0;
        for (int covered = needing.get(0); covered < SHARE_ROUNDED * count; covered += needing.get(places)) {
            places++;
        }
        return places;
    }

    private static int placesOf(double size) {
        int places = 0;
        for (double scaled = size;
                places < MOST_DECIMALS && Math.abs(scaled - Math.rint(scaled)) > 1e-13 * scaled;
                scaled *= 10) {
            places++;
        }
        return places;
    }

    /** The decimal places that nearly all the stocks and flows were given to. */
    public int decimals() {
        return decimals;
    }

    /** The reliability that applies to a stock or a flow. */
    public Reliability applied(int row) {
        return Reliability.ofRow(figures, row)
                .or(() -> sourceDefault(row).map(SourceErrors.Default::reliability))
                .orElseGet(() -> Reliability.share(knowledge.defaults().getOrDefault(item(row), Double.NaN)));
    }

    /** Whose default applies, such as "deaths from the register", unless the row states its own reliability. */
    public Optional<String> defaultOf(int row) {
        return stated(row) > 0
                ? Optional.empty()
                : Optional.of(sourceDefault(row)
                        .map(found -> found.scope().words())
                        .orElse(item(row).words()));
    }

    /** The share of the value that a percentage or a rating stands for, or NaN for another form. */
    public double share(Reliability reliability) {
        return switch (reliability.form()) {
            case SHARE -> reliability.number();
            case RATING -> knowledge.ratings().getOrDefault(reliability.rating(), Double.NaN);
            default -> Double.NaN;
        };
    }

    /** A row's own standard error, without any that it shares: 0 if it is fixed, and NaN if its value is unknown. */
    public double sd(int row) {
        return sds[row];
    }

    /** Whether a row's standard error is that of rounding, because its share of the value would be less. */
    public boolean isAtFloor(int row) {
        return sd(row) > share(applied(row)) * Math.abs(values.get(row));
    }

    /** The standard error of a figure that is no row, from its cv, or from its item's default if that is NaN. */
    double errorOf(Item item, double value, double cv) {
        return ofShare(
                Double.isNaN(cv) ? knowledge.defaults().getOrDefault(item, Double.NaN) : cv,
                Math.abs(value),
                !Double.isNaN(cv));
    }

    private double ofShare(double share, double size, boolean stated) {
        return share == 0 || (stated && size > 0) ? share * size : Math.max(share * size, floor);
    }

    private double floored(int row) {
        Reliability reliability = applied(row);
        double size = Math.abs(values.get(row));
        return switch (reliability.form()) {
            case SD -> reliability.number();
            case MARGIN -> reliability.number() / errorsInAMargin;
            // A count of 0 is as uncertain as a count of 1.
            case POISSON -> Math.sqrt(Math.max(size * knowledge.unitSize(), 1)) / knowledge.unitSize();
            case SHARE, RATING -> ofShare(share(reliability), size, !cvs.isBlank(row));
        };
    }

    private Optional<SourceErrors.Default> sourceDefault(int row) {
        return sources.defaultFor(row, item(row));
    }

    private Item item(int row) {
        return cells.item(cells.ofRow(row));
    }

    /** The number of reliabilities that a row states. */
    private int stated(int row) {
        int count = ratings.isBlank(row) ? 0 : 1;
        return count + (ownSds.isBlank(row) ? 0 : 1) + (cvs.isBlank(row) ? 0 : 1) + (margins.isBlank(row) ? 0 : 1);
    }

    /** Whether {@link #check} has nothing to say of a row whose standard error is 0 or more. */
    boolean isPlain(int row) {
        return stated(row) <= 1 && !(cvs.get(row) < 0 || cvs.get(row) > 1 || margins.get(row) < 0);
    }

    void check(int row, ProblemList problems) {
        double cv = cvs.get(row);
        if (stated(row) > 1) {
            problems.error(
                    "figures with two reliabilities",
                    figures,
                    row,
                    "it has more than one of sd, cv, moe and rating.",
                    "Keep one.");
        } else if (ownSds.get(row) < 0 || cv < 0 || margins.get(row) < 0) {
            problems.error(
                    "negative errors",
                    figures,
                    row,
                    "a standard error cannot be negative.",
                    "Give 0 to fix the figure, or more to let it move.");
        } else if (!ratings.isBlank(row)
                && applied(row).form() == Reliability.Form.RATING
                && Double.isNaN(share(applied(row)))) {
            String known = String.join(", ", new TreeSet<>(knowledge.ratings().keySet()));
            problems.error(
                    "unknown ratings",
                    figures,
                    row,
                    "\"" + ratings.get(row) + "\" is not a rating.",
                    "Use " + known + ", Poisson, or 0 to fix the figure.");
        } else if (cv > 1) {
            String text = Notation.POINT.format(cv);
            problems.warning(
                    "cvs above 1",
                    figures.place(row),
                    "a cv of " + text + " makes the error larger than the figure.",
                    "If it is a percentage, write " + text + "%.",
                    row);
        }
    }
}
