package org.graunt.account;

import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Notation;
import org.graunt.table.NumberColumn;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;
import org.graunt.table.TextColumn;

/**
 * The standard error of each row. A share of the value would freeze an observed 0, so defaults and ratings, and a
 * {@code cv} on a 0, never fall below the error of rounding: the rounding unit over the root of 12.
 */
public final class Reliabilities {
    /** The finest rounding unit that is judged from the figures, as decimal places. */
    private static final int MOST_DECIMALS = 6;

    /** The share of the figures that must be multiples of a unit for it to count as theirs. */
    private static final double SHARE_ROUNDED = 0.9;

    /** Where a row's standard error comes from. */
    public enum Basis {
        SD,
        CV,
        RATING,
        DEFAULT
    }

    private final FigureTable figures;
    private final Cells cells;
    private final ReliabilityRules rules;
    private final NumberColumn values;
    private final NumberColumn sds;
    private final NumberColumn cvs;
    private final TextColumn ratings;
    private final int decimals;
    private final double floor;

    public Reliabilities(FigureTable figures, Cells cells, ReliabilityRules rules) {
        this.figures = figures;
        this.cells = cells;
        this.rules = rules;
        values = figures.number(Columns.VALUE);
        sds = figures.number(Columns.SD);
        cvs = figures.number(Columns.CV);
        ratings = figures.text(Columns.RATING);
        decimals = judgeDecimals();
        floor = (Double.isNaN(rules.roundingUnit()) ? Math.pow(10, -decimals) : rules.roundingUnit()) / Math.sqrt(12);
    }

    private int judgeDecimals() {
        int[] needing = new int[MOST_DECIMALS + 1];
        int count = 0;
        for (int row = 0; row < figures.size(); row++) {
            if (cells.ofRow(row) >= 0 && cells.item(cells.ofRow(row)).isAccounted() && Math.abs(values.get(row)) > 0) {
                int places = 0;
                double scaled = Math.abs(values.get(row));
                while (places < MOST_DECIMALS && Math.abs(scaled - Math.rint(scaled)) > 1e-13 * scaled) {
                    places++;
                    scaled *= 10;
                }
                needing[places]++;
                count++;
            }
        }
        int places = 0;
        for (int covered = needing[0]; covered < SHARE_ROUNDED * count; covered += needing[places]) {
            places++;
        }
        return places;
    }

    /** The decimal places that nearly all the stocks and flows were given to. */
    public int decimals() {
        return decimals;
    }

    public Basis basis(int row) {
        if (!sds.isBlank(row)) {
            return Basis.SD;
        }
        if (!cvs.isBlank(row)) {
            return Basis.CV;
        }
        return ratings.isBlank(row) ? Basis.DEFAULT : Basis.RATING;
    }

    /** The share of the value that a cv, a rating or a default states, or NaN if there is none. */
    public double share(int row) {
        Item item = cells.item(cells.ofRow(row));
        return switch (basis(row)) {
            case SD -> Double.NaN;
            case CV -> cvs.get(row);
            case RATING -> rating(row).equals("0") ? 0 : rules.ratings().getOrDefault(rating(row), Double.NaN);
            case DEFAULT -> rules.defaults().getOrDefault(item, Double.NaN);
        };
    }

    /** The standard error of a row that estimates a cell: 0 if it is fixed, and NaN if its value is unknown. */
    public double sd(int row) {
        double size = Math.abs(values.get(row));
        if (Double.isNaN(size)) {
            return Double.NaN;
        }
        Basis basis = basis(row);
        if (basis == Basis.SD) {
            return sds.get(row);
        }
        double share = share(row);
        return share == 0 || (basis == Basis.CV && size > 0) ? share * size : Math.max(share * size, floor);
    }

    /** Whether a row's standard error is that of rounding, because its share of the value would be less. */
    public boolean isAtFloor(int row) {
        return sd(row) > share(row) * Math.abs(values.get(row));
    }

    private String rating(int row) {
        return ratings.get(row).toUpperCase(Locale.ROOT);
    }

    void check(int row, ProblemList problems) {
        int stated = (sds.isBlank(row) ? 0 : 1) + (cvs.isBlank(row) ? 0 : 1) + (ratings.isBlank(row) ? 0 : 1);
        if (stated > 1) {
            problems.add(
                    "figures with two reliabilities",
                    () -> Problem.error(figures, row, "it has more than one of sd, cv and rating.", "Keep one."));
        } else if (sds.get(row) < 0 || cvs.get(row) < 0) {
            problems.add(
                    "negative errors",
                    () -> Problem.error(
                            figures,
                            row,
                            "a standard error cannot be negative.",
                            "Give 0 to fix the figure, or more to let it move."));
        } else if (basis(row) == Basis.RATING && Double.isNaN(share(row))) {
            problems.add(
                    "unknown ratings",
                    () -> Problem.error(
                            figures,
                            row,
                            "\"" + ratings.get(row) + "\" is not a rating.",
                            "Use "
                                    + String.join(
                                            ", ", new TreeSet<>(rules.ratings().keySet()))
                                    + ", or 0 to fix the figure."));
        } else if (cvs.get(row) > 1) {
            String cv = Notation.POINT.format(cvs.get(row));
            problems.add(
                    "cvs above 1",
                    () -> Problem.warning(
                                    figures.place(row),
                                    "a cv of " + cv + " makes the error larger than the figure.",
                                    "If it is a percentage, write " + cv + "%.")
                            .about(List.of(row)));
        }
    }
}
