package org.graunt.io.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.analysis.view.Tabulation;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;

/** Lays out figures tables for a report: row for row, or crossed. */
final class FigureTables {
    private static final int LIST_DIGITS = 6;
    private static final int CROSSED_DIGITS = 4;
    private static final int MOST_CROSSED_COLUMNS = 24;

    private FigureTables() {}

    static Table whole(String title, FigureTable figures) {
        List<String> columns = figures.columns();
        List<ReportCell> headings = columns.stream()
                .map(name -> Columns.isNumeric(name)
                        ? ReportCell.amongNumbers(name, Look.HEADING)
                        : ReportCell.text(name, Look.HEADING))
                .toList();
        return new Table(
                title,
                "",
                headings,
                1,
                figures.size(),
                row -> columns.stream()
                        .map(name -> Columns.isNumeric(name)
                                ? listed(figures.number(name).get(row))
                                : ReportCell.text(figures.text(name).get(row)))
                        .toList());
    }

    /** A number among others of any size. */
    static ReportCell listed(double value) {
        int decimals = Math.min(
                NumberForm.asTyped(value, 0).decimals(),
                NumberForm.significant(value, LIST_DIGITS).decimals());
        return ReportCell.number(value, NumberForm.of(decimals), Look.PLAIN);
    }

    /** The columns that name a destination. */
    static List<String> destinations(FigureTable figures) {
        return figures.classifications().stream()
                .map(Columns::to)
                .filter(figures::has)
                .toList();
    }

    /**
     * The values of some items, with the labels of some columns across and all the other labels down. Where that would
     * be too wide, or two values would share a cell, they are listed instead.
     */
    static Table crossed(String title, String note, FigureTable figures, List<Item> items, List<String> across) {
        int[] rows =
                items.stream().map(figures::rowsOf).flatMapToInt(IntStream::of).toArray();
        List<String> down = figures.columns().stream()
                .filter(name -> Columns.isClassification(name) && !across.contains(name))
                .filter(name -> IntStream.of(rows)
                        .anyMatch(row -> !figures.text(name).get(row).isEmpty()))
                .toList();
        Map<String, Integer> columns = new LinkedHashMap<>();
        Map<List<String>, Map<Integer, Double>> lines = new LinkedHashMap<>();
        boolean unique = true;
        for (int row : rows) {
            int column = columns.computeIfAbsent(heading(figures, row, across), unused -> columns.size());
            List<String> labels =
                    down.stream().map(name -> figures.text(name).get(row)).toList();
            unique &= lines.computeIfAbsent(labels, unused -> new HashMap<>())
                            .put(column, figures.number(Columns.VALUE).get(row))
                    == null;
        }
        if (!unique || columns.size() > MOST_CROSSED_COLUMNS) {
            List<String> keys = items.stream().map(Item::key).toList();
            return whole(
                    title,
                    figures.select(
                            figures.columns(),
                            row -> keys.contains(figures.text(Columns.ITEM).get(row))));
        }
        NumberForm digits = digits(figures, rows);
        List<List<ReportCell>> body = new ArrayList<>();
        lines.forEach((labels, values) -> body.add(Stream.concat(
                        labels.stream().map(label -> ReportCell.text(label, Look.LABEL)),
                        IntStream.range(0, columns.size())
                                .mapToObj(
                                        c -> ReportCell.number(values.getOrDefault(c, Double.NaN), digits, Look.PLAIN)))
                .toList()));
        List<String> titles =
                Stream.concat(down.stream(), columns.keySet().stream()).toList();
        return Table.of(title, note, Table.headings(titles, down.size()), down.size(), body);
    }

    /** The same decimals throughout, so that a column can be read down. */
    private static NumberForm digits(FigureTable figures, int[] rows) {
        double[] sizes = IntStream.of(rows)
                .mapToDouble(row -> Math.abs(figures.number(Columns.VALUE).get(row)))
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        int decimals = NumberForm.significant(sizes.length == 0 ? 0 : sizes[sizes.length * 3 / 4], CROSSED_DIGITS)
                .decimals();
        return NumberForm.of(decimals);
    }

    /** A blank destination is the origin's own label. */
    private static String heading(FigureTable figures, int row, List<String> across) {
        String heading = across.stream()
                .map(name -> {
                    String label = figures.text(name).get(row);
                    if (name.equals(Columns.ITEM)) {
                        return Item.parse(label).map(Item::title).orElse(label);
                    }
                    return label.isEmpty()
                            ? Columns.qualified(name)
                                    .map(origin -> figures.text(origin).get(row))
                                    .orElse("")
                            : label;
                })
                .distinct()
                .collect(Collectors.joining(", "));
        return heading.isEmpty() ? Columns.VALUE : heading;
    }

    /** A table that is already laid out for reading. */
    static Table laidOut(String title, Tabulation tabulation) {
        List<Tabulation.Column> columns = tabulation.columns();
        int stubs = tabulation.stubs().size();
        List<String> titles = Stream.concat(
                        tabulation.stubs().stream(), columns.stream().map(Tabulation.Column::heading))
                .toList();
        return new Table(
                title,
                tabulation.caption(),
                Table.headings(titles, stubs),
                stubs,
                tabulation.rows().size(),
                index -> {
                    Tabulation.Row row = tabulation.rows().get(index);
                    return Stream.concat(
                                    row.labels().stream().map(label -> ReportCell.text(label, Look.LABEL)),
                                    IntStream.range(0, columns.size())
                                            .mapToObj(c -> entry(
                                                    c < row.values().length ? row.values()[c] : Double.NaN,
                                                    columns.get(c))))
                            .toList();
                });
    }

    private static ReportCell entry(double value, Tabulation.Column column) {
        return column.decimals() == Tabulation.AS_NEEDED
                ? listed(value)
                : ReportCell.number(value, NumberForm.of(column.decimals()), Look.PLAIN);
    }
}
