package org.graunt.analysis.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.numeric.Vectors;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.ShownDigits;
import org.graunt.table.Wording;

/** Lays out the values of some items with the labels of some columns across, and all the other labels down. */
public final class Crossing {
    private static final int DIGITS = 4;
    private static final int MOST_COLUMNS = 24;

    private Crossing() {}

    /** Where the table would be too wide, it has one column, and every label runs down. */
    public static Tabulation of(String caption, FigureTable figures, List<Item> items, List<String> across) {
        int[] rows =
                items.stream().map(figures::rowsOf).flatMapToInt(IntStream::of).toArray();
        List<String> headings = IntStream.of(rows)
                .mapToObj(row -> heading(figures, row, across))
                .toList();
        List<String> columns = headings.stream().distinct().toList();
        List<String> down = figures.columns().stream()
                .filter(name -> Columns.isClassification(name) && !across.contains(name))
                .filter(name ->
                        IntStream.of(rows).anyMatch(row -> !figures.text(name).isBlank(row)))
                .toList();
        boolean isWide = columns.size() > MOST_COLUMNS;
        Map<List<String>, double[]> lines = new LinkedHashMap<>();
        for (int index = 0; index < rows.length; index++) {
            int row = rows[index];
            List<String> labels = Stream.concat(
                            down.stream().map(name -> figures.text(name).get(row)),
                            isWide ? Stream.of(headings.get(index)) : Stream.empty())
                    .toList();
            double[] line =
                    lines.computeIfAbsent(labels, unused -> Vectors.of(isWide ? 1 : columns.size(), c -> Double.NaN));
            line[isWide ? 0 : columns.indexOf(headings.get(index))] =
                    figures.number(Columns.VALUE).get(row);
        }
        return new Tabulation(
                caption,
                Stream.concat(down.stream(), isWide ? Stream.of(String.join(", ", across)) : Stream.empty())
                        .map(name -> Wording.capitalised(Columns.inWords(name)))
                        .toList(),
                Tabulation.columns("", isWide ? List.of("Value") : columns, decimals(figures, rows)),
                lines.entrySet().stream()
                        .map(line -> new Tabulation.Row(line.getKey(), line.getValue()))
                        .toList());
    }

    /** The same decimals throughout, so that a column can be read down. They suit the upper quartile. */
    private static int decimals(FigureTable figures, int[] rows) {
        double[] sizes = IntStream.of(rows)
                .mapToDouble(row -> Math.abs(figures.number(Columns.VALUE).get(row)))
                .filter(size -> size > 0 && Double.isFinite(size))
                .sorted()
                .toArray();
        return sizes.length == 0 ? 0 : ShownDigits.decimals(sizes[sizes.length * 3 / 4], DIGITS);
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
}
