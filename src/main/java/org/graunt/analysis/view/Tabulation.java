package org.graunt.analysis.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.FigureWriter;
import org.graunt.table.Item;

/**
 * A table laid out for reading: some columns of labels, and then columns of numbers in which NaN is blank. Internal.
 *
 * @param caption what the numbers are, in a sentence or two
 * @param names the columns that take the stubs, and then the headings, when the table is written as figures
 */
public record Tabulation(String caption, List<String> stubs, List<String> names, List<Column> columns, List<Row> rows) {
    /** In place of a number of decimals: as many as the number's size calls for. */
    public static final int AS_NEEDED = -1;

    public Tabulation(String caption, List<String> stubs, List<Column> columns, List<Row> rows) {
        this(
                caption,
                stubs,
                Stream.concat(stubs.stream(), Stream.of(Listing.MEASURE))
                        .map(stub -> stub.toLowerCase(Locale.ROOT).replace(' ', '_'))
                        .toList(),
                columns,
                rows);
    }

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

    /** A column for each name, whose heading starts with some words. */
    public static List<Column> columns(String before, List<String> names, int decimals) {
        return names.stream().map(name -> new Column(before + name, decimals)).toList();
    }

    /** The same with only its first columns, and a word on that, if it has more. */
    public Tabulation narrowed(int most) {
        return columns.size() <= most
                ? this
                : new Tabulation(
                        caption + " The first " + most + " of " + columns.size() + " columns.",
                        stubs,
                        names,
                        columns.subList(0, most),
                        rows);
    }

    /** One row for each number, after some labels that all share. A column whose name is taken, as by a user's classification, gets another. */
    public FigureTable figures(Item item, Map<String, String> about) {
        List<String> taken = new ArrayList<>(List.of(Columns.ITEM));
        Stream.concat(about.keySet().stream(), names.stream())
                .forEach(name -> taken.add(taken.contains(name) || Columns.isNumeric(name) ? name + "_2" : name));
        List<String> labelled = taken.subList(1, taken.size());
        FigureWriter table = new FigureWriter().columns(labelled).columns(List.of(Columns.VALUE));
        for (Row line : rows) {
            List<String> labels = Stream.concat(about.values().stream(), line.labels().stream())
                    .toList();
            for (int c = 0; c < columns.size(); c++) {
                if (Double.isFinite(line.values()[c])) {
                    table.add(item, line.values()[c])
                            .with(labelled, labels)
                            .with(labelled.get(labels.size()), columns.get(c).heading());
                }
            }
        }
        return table.build();
    }
}
