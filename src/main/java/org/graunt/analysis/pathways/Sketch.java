package org.graunt.analysis.pathways;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.graunt.analysis.view.Drawing;
import org.graunt.analysis.view.Drawing.Series;
import org.graunt.analysis.view.Listing;
import org.graunt.analysis.view.Tabulation;
import org.graunt.numeric.Vectors;
import org.graunt.table.Columns;
import org.graunt.table.ShownDigits;
import org.graunt.table.StateSpace;

/**
 * A table of numbers that is laid out for reading, and says how it is drawn.
 *
 * @param corner what the rows are
 * @param columns a value for each row, which is NaN where there is none
 */
record Sketch(Form form, String title, String unit, String corner, List<String> rows, List<Series> columns) {
    /** The name of the column of a {@link Form#LINES} sketch that is drawn as points. */
    static final String OBSERVED = "Observed";

    /** How the numbers are drawn. */
    enum Form {
        /** A bar for each column, made up of its rows. */
        STACKED,
        /** For each row, the first few columns side by side. */
        BARS,
        /** A line for each column. The rows are times. */
        LINES,
        /** The later columns against the first. */
        AGAINST,
        /** A bar for each row of the first column, with the second as its standard error. */
        ESTIMATES
    }

    /** Gives the number in the column of a state and the row of a group. */
    interface ByGroup {
        double of(int state, int group);
    }

    /** Starts a sketch that has no columns yet. */
    Sketch(Form form, String title, String unit, String corner, List<String> rows) {
        this(form, title, unit, corner, rows, new ArrayList<>());
    }

    /** Adds a column, from its value in each row. */
    Sketch column(String name, IntToDoubleFunction values) {
        columns.add(new Series(name, Vectors.of(rows.size(), values)));
        return this;
    }

    /** Adds a column for each of some states. */
    Sketch columns(StateSpace states, int[] chosen, ByGroup values) {
        Arrays.stream(chosen).forEach(state -> column(states.name(state), group -> values.of(state, group)));
        return this;
    }

    /** The numbers as Stone prints them: with the same decimals throughout, and the parts of a whole followed by their total. */
    Tabulation tabulation() {
        List<String> labels = new ArrayList<>(rows);
        List<Series> printed = new ArrayList<>(columns);
        if (form == Form.STACKED) {
            labels.add(Columns.TOTAL);
            printed.replaceAll(column -> new Series(column.name(), Vectors.withSum(column.values())));
        }
        DoubleSummaryStatistics range = Drawing.range(printed);
        double size = Math.max(range.getMax(), -range.getMin());
        double largest = size > 0 ? size : 1;
        int decimals = Math.min(9, ShownDigits.decimals(largest, largest >= 10 && largest < 100 ? 5 : 4));
        return new Listing(title + (unit.isEmpty() ? "." : ". " + unit + "."), List.of(corner))
                .columns(decimals, Series.names(columns))
                .add(printed, row -> List.of(labels.get(row)))
                .tabulation();
    }
}
