package org.graunt.analysis.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.table.Columns;
import org.graunt.table.Wording;

/**
 * Builds a {@link Tabulation} row by row, and chooses its decimals. Its stubs are the names of columns of figures.
 */
public final class Listing {
    public static final String MEASURE = "measure";

    /** Absolute: a column of smaller numbers is what rounding leaves of zeros. */
    private static final double NOTHING = 1e-7;

    private final String caption;
    private final List<String> stubs;
    private final String across;
    private final List<String> headings;
    private final List<Tabulation.Row> rows = new ArrayList<>();

    public Listing(String caption, List<String> stubs, String across, List<String> headings) {
        this.caption = caption;
        this.stubs = stubs;
        this.across = across;
        this.headings = headings;
    }

    /** A table with a column for each measure. */
    public Listing(String caption, List<String> stubs, String... measures) {
        this(caption, stubs, MEASURE, List.of(measures));
    }

    /** The name of a column of groups, which for {@code Total} has just the one. */
    public static String column(String classification) {
        return Columns.isTotal(classification) ? "group" : classification;
    }

    public void add(List<String> labels, double... values) {
        rows.add(new Tabulation.Row(labels, values, false));
    }

    public Tabulation tabulation() {
        return new Tabulation(
                caption,
                stubs.stream()
                        .map(name -> Wording.capitalised(name.replace('_', ' ')))
                        .toList(),
                Stream.concat(stubs.stream(), Stream.of(across)).toList(),
                IntStream.range(0, headings.size())
                        .mapToObj(c -> new Tabulation.Column(headings.get(c), decimals(c)))
                        .toList(),
                rows);
    }

    /** A column's largest number gets four digits. Rows that are different measures each get their own. */
    private int decimals(int column) {
        double largest = rows.stream()
                .mapToDouble(row -> Math.abs(row.values()[column]))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        if (stubs.contains(MEASURE)) {
            return Tabulation.AS_NEEDED;
        }
        return largest < NOTHING ? 0 : (int) Math.max(0, 3 - Math.floor(Math.log10(largest)));
    }
}
