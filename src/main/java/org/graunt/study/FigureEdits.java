package org.graunt.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.graunt.account.estimate.Reliability;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Notation;

/**
 * Writes typed text into the rows of a figures table. Text that a column cannot hold throws a {@link DataException},
 * and since the table is a copy nothing has then changed. Internal.
 */
public final class FigureEdits {
    private static final List<String> RELIABILITY_COLUMNS =
            List.of(Columns.SD, Columns.CV, Columns.MOE, Columns.RATING);
    private static final Set<String> SHARES = Set.of(Columns.CV, Columns.MIN_RATIO, Columns.MAX_RATIO);

    private final FigureTable start;
    private final FigureTable.Builder table;
    private final Notation notation;

    public FigureEdits(FigureTable start, Notation notation) {
        this.start = start;
        this.notation = notation;
        table = start.toBuilder();
    }

    /** The table without some rows. */
    public static FigureTable without(FigureTable figures, Set<Integer> rows) {
        return figures.select(figures.columns(), row -> !rows.contains(row));
    }

    /** Adds a blank row, and returns its index. */
    public int addRow() {
        return table.addRow();
    }

    /** Adds a copy of a row, to be made into another source or another cell, and returns its index. */
    public int copyRow(int row) {
        int copy = table.addRow();
        for (String column : start.columns()) {
            table.copy(copy, column, start, row);
        }
        return copy;
    }

    /**
     * Writes one cell. Blank text clears it, and so does "?" in a column of numbers.
     *
     * @param place names the cell if the text is refused
     * @return the number that was written, or NaN
     */
    public double set(int row, String column, String typed, String place) {
        String text = typed.strip();
        boolean blank = text.isEmpty() || (text.equals("?") && Columns.isNumeric(column));
        if (blank && !table.has(column)) {
            return Double.NaN;
        }
        if (!Columns.isNumeric(column)) {
            table.set(row, column, text);
            return Double.NaN;
        }
        double number = Double.NaN;
        if (!blank) {
            OptionalDouble read = SHARES.contains(column) ? notation.parseShare(text) : notation.parse(text);
            number = read.orElseThrow(() -> new DataException(
                    place,
                    "\"" + text + "\" is not a number.",
                    "Type one like " + notation.format(1234.5)
                            + (column.equals(Columns.VALUE) ? ", or ? if it is unknown." : ".")));
        }
        table.set(row, column, number);
        return number;
    }

    /** Writes any {@link Reliability} in place of the row's own. Blank is the default. */
    public void setReliability(int row, String typed, String place) {
        Optional<Reliability> reliability = Reliability.parse(typed, notation);
        if (reliability.isEmpty() && !typed.isBlank()) {
            throw new DataException(
                    place, "\"" + typed.strip() + "\" is not a reliability.", "Type " + Reliability.EXAMPLES + ".");
        }
        RELIABILITY_COLUMNS.forEach(column -> set(row, column, "", place));
        reliability.ifPresent(
                stated -> set(row, stated.form().column(), stated.rating() + notation.format(stated.number()), place));
    }

    /** Writes a min or a max, which as a percentage is a ratio to the raw value. */
    public void setBound(int row, boolean lower, String typed, String place) {
        boolean ratio = typed.strip().endsWith("%");
        set(row, lower ? Columns.MIN : Columns.MAX, ratio ? "" : typed, place);
        set(row, lower ? Columns.MIN_RATIO : Columns.MAX_RATIO, ratio ? typed : "", place);
    }

    public FigureTable build() {
        return table.build();
    }
}
