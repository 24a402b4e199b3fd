package org.graunt.analysis.projection;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.analysis.view.Tabulation;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Wording;

/**
 * The table of a view, which is read as it is laid out and written as figures.
 *
 * <p>Its stubs name the columns of labels. When it is written, the headings go into one more such column.
 */
final class Listing {
    static final String MEASURE = "measure";

    /** Absolute: a column of smaller numbers is what rounding leaves of zeros. */
    private static final double NOTHING = 1e-7;

    private final String caption;
    private final List<String> stubs;
    private final String across;
    private final List<String> headings;
    private final List<Tabulation.Row> rows = new ArrayList<>();

    Listing(String caption, List<String> stubs, String across, List<String> headings) {
        this.caption = caption;
        this.stubs = stubs;
        this.across = across;
        this.headings = headings;
    }

    /** A table with a column for each measure. */
    Listing(String caption, List<String> stubs, String... measures) {
        this(caption, stubs, MEASURE, List.of(measures));
    }

    /** The name of a column of groups, which for {@code Total} has just the one. */
    static String column(String classification) {
        return Columns.isTotal(classification) ? "group" : classification;
    }

    void add(List<String> labels, double... values) {
        rows.add(new Tabulation.Row(labels, values, false));
    }

    Tabulation tabulation() {
        return new Tabulation(
                caption,
                stubs.stream()
                        .map(name -> Wording.capitalised(name.replace('_', ' ')))
                        .toList(),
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

    /** One row for each number. Where a user's classification has the name of one of these columns, the other gives way. */
    FigureTable figures(Item item) {
        List<String> names = new ArrayList<>();
        Stream.concat(stubs.stream(), Stream.of(across))
                .forEach(name -> names.add(names.contains(name) ? name + "_2" : name));
        FigureTable.Builder table = FigureTable.builder(List.of(Columns.ITEM));
        names.forEach(table::addColumn);
        table.addColumn(Columns.VALUE);
        for (Tabulation.Row line : rows) {
            for (int c = 0; c < headings.size(); c++) {
                if (Double.isFinite(line.values()[c])) {
                    int row = table.addRow(item);
                    for (int stub = 0; stub < stubs.size(); stub++) {
                        table.set(row, names.get(stub), line.labels().get(stub));
                    }
                    table.set(row, names.get(stubs.size()), headings.get(c)).set(row, Columns.VALUE, line.values()[c]);
                }
            }
        }
        return table.build();
    }
}
