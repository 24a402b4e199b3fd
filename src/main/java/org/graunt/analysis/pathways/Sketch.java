package org.graunt.analysis.pathways;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.analysis.view.Drawing;

/**
 * A table of numbers that is laid out for reading, and says how it is drawn.
 *
 * @param corner what the rows are
 * @param columns a value for each row, which is NaN where there is none
 */
public record Sketch(Form form, String title, String unit, String corner, List<String> rows, List<Column> columns) {
    /** The name of the column of a {@link Form#LINES} sketch that is drawn as points. */
    public static final String OBSERVED = "Observed";

    /** How the numbers are drawn. */
    public enum Form {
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

    /** One column, whose numbers are looked up when they are wanted. */
    public record Column(String name, IntToDoubleFunction values) {
        static Column of(String name, double[] values) {
            return new Column(name, row -> values[row]);
        }

        public double at(int row) {
            return values.applyAsDouble(row);
        }
    }

    public Drawing drawing() {
        return new SketchDrawings(this).drawing();
    }

    /** A column's sum. */
    public double total(Column column) {
        return IntStream.range(0, rows.size()).mapToDouble(column::at).sum();
    }
}
