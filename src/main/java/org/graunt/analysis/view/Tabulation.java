package org.graunt.analysis.view;

import java.util.ArrayList;
import java.util.List;

/**
 * A table laid out for reading: some columns of labels, and then columns of numbers in which NaN is blank. Internal.
 *
 * @param caption what the numbers are, in a sentence or two
 */
public record Tabulation(String caption, List<String> stubs, List<Column> columns, List<Row> rows) {
    /** In place of a number of decimals: as many as the number's size calls for. */
    public static final int AS_NEEDED = -1;

    public record Column(String heading, int decimals) {}

    /**
     * One line of the table.
     *
     * @param shares whether the numbers are probabilities or proportions, and so marked when they are outside 0 to 1
     */
    @SuppressWarnings("ArrayRecordComponent") // never changed, and never compared
    public record Row(List<String> labels, double[] values, boolean shares) {
        public Row(List<String> labels, double... values) {
            this(labels, values, false);
        }
    }

    /** A column for each name, between two texts, followed by some more. */
    public static List<Column> columns(String before, List<String> names, int decimals, String... more) {
        List<Column> columns = new ArrayList<>();
        names.forEach(name -> columns.add(new Column(before + name, decimals)));
        List.of(more).forEach(heading -> columns.add(new Column(heading, decimals)));
        return columns;
    }
}
