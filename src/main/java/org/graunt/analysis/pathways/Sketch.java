package org.graunt.analysis.pathways;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.analysis.view.Drawing;
import org.graunt.analysis.view.Tabulation;
import org.graunt.table.Columns;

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

    /** The numbers as Stone prints them: with the same decimals throughout, and the parts of a whole followed by their total. */
    Tabulation tabulation() {
        List<Tabulation.Row> lines = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            int own = row;
            lines.add(new Tabulation.Row(
                    List.of(rows.get(row)),
                    columns.stream().mapToDouble(column -> column.at(own)).toArray()));
        }
        if (form == Form.STACKED) {
            lines.add(new Tabulation.Row(
                    List.of(Columns.TOTAL),
                    columns.stream().mapToDouble(this::total).toArray()));
        }
        double largest = lines.stream()
                .flatMapToDouble(line -> Arrays.stream(line.values()))
                .map(Math::abs)
                .filter(size -> size > 0 && Double.isFinite(size))
                .max()
                .orElse(1);
        int decimals = Math.max(
                0, Math.min(9, 3 - (int) Math.floor(Math.log10(largest)) + (largest >= 10 && largest < 100 ? 1 : 0)));
        return new Tabulation(
                title + (unit.isEmpty() ? "." : ". " + unit + "."),
                List.of(corner),
                Tabulation.columns("", columns.stream().map(Column::name).toList(), decimals),
                lines);
    }
}
