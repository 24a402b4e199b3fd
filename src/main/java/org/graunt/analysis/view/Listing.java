package org.graunt.analysis.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.graunt.analysis.view.Drawing.Series;
import org.graunt.numeric.Indexes;
import org.graunt.table.Columns;
import org.graunt.table.ShownDigits;
import org.graunt.table.Wording;

/**
 * Builds a {@link Tabulation} row by row, and chooses the decimals that are not given. Its stubs are the names of columns of figures.
 */
public final class Listing {
    public static final String MEASURE = "measure";

    /** Absolute: a column of smaller numbers is what rounding leaves of zeros. */
    private static final double NOTHING = 1e-7;

    /** In place of a number of decimals: those that suit the column's largest number. */
    private static final int BY_SIZE = -2;

    private final String caption;
    private final List<String> stubs;
    private final String across;
    private final List<Tabulation.Column> columns = new ArrayList<>();
    private final List<Tabulation.Row> rows = new ArrayList<>();

    public Listing(String caption, List<String> stubs, String across, List<String> headings) {
        this.caption = caption;
        this.stubs = stubs;
        this.across = across;
        columns(BY_SIZE, headings);
    }

    /** A table with a column for each measure. */
    public Listing(String caption, List<String> stubs, List<String> measures) {
        this(caption, stubs, MEASURE, measures);
    }

    public Listing(String caption, List<String> stubs, String... measures) {
        this(caption, stubs, List.of(measures));
    }

    /** A table of some series, with a column for each and a row for each point. */
    public static Listing of(String caption, String stub, List<String> points, String across, List<Series> series) {
        return new Listing(caption, List.of(stub), across, Series.names(series))
                .add(series, point -> List.of(points.get(point)));
    }

    /** The name of a column of groups, which for {@code Total} has just the one. */
    public static String column(String classification) {
        return Columns.isTotal(classification) ? "group" : classification;
    }

    /** Adds columns that have so many decimals. */
    public Listing columns(int decimals, String... headings) {
        return columns(decimals, List.of(headings));
    }

    public Listing columns(int decimals, List<String> headings) {
        return columns(decimals, "", headings);
    }

    /** The same with a column for each name, whose heading starts with some words. */
    public Listing columns(int decimals, String before, List<String> names) {
        columns.addAll(Tabulation.columns(before, names, decimals));
        return this;
    }

    public void add(List<String> labels, double... values) {
        add(new Tabulation.Row(labels, values));
    }

    public void add(Tabulation.Row row) {
        rows.add(row);
    }

    /** Adds a row for each point of some series, which are the columns. */
    public Listing add(List<Series> series, IntFunction<List<String>> labelsOfPoint) {
        for (int point = 0; !series.isEmpty() && point < series.get(0).values().length; point++) {
            add(labelsOfPoint.apply(point), Series.at(series, point));
        }
        return this;
    }

    public Tabulation tabulation() {
        return new Tabulation(
                caption,
                stubs.stream()
                        .map(name -> Wording.capitalised(name.replace('_', ' ')))
                        .toList(),
                Stream.concat(stubs.stream(), Stream.of(across)).toList(),
                Indexes.list(
                        columns.size(),
                        c -> new Tabulation.Column(columns.get(c).heading(), decimals(c))),
                rows);
    }

    /** A column's largest number gets four digits. Rows that are different measures each get their own. */
    private int decimals(int column) {
        if (columns.get(column).decimals() != BY_SIZE) {
            return columns.get(column).decimals();
        }
        double largest = rows.stream()
                .mapToDouble(row -> Math.abs(row.values()[column]))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        if (stubs.contains(MEASURE)) {
            return Tabulation.AS_NEEDED;
        }
        return largest < NOTHING ? 0 : ShownDigits.decimals(largest, 4);
    }
}
