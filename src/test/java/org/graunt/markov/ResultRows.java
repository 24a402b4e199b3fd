package org.graunt.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.Tables;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;

/** Finds figures in a table of results by their labels. */
public final class ResultRows {
    private static final List<String> NOT_LABELS = List.of("column", "expected", "tolerance", "basis");

    private ResultRows() {}

    /** The one figure of an item with labels such as {@code age=0-4}. */
    public static double value(FigureTable table, String item, String... labels) {
        double[] found = values(table, item, labels);
        assertThat(found).as("%s %s", item, List.of(labels)).hasSize(1);
        return found[0];
    }

    /** The same, for a figure that results leave out when it is 0. */
    public static double valueOrZero(FigureTable table, String item, String... labels) {
        double[] found = values(table, item, labels);
        assertThat(found).as("%s %s", item, List.of(labels)).hasSizeLessThanOrEqualTo(1);
        return Arrays.stream(found).sum();
    }

    /** All the figures of an item with some labels. */
    public static double[] values(FigureTable table, String item, String... labels) {
        return IntStream.range(0, table.size())
                .filter(row -> table.text(Columns.ITEM).get(row).equals(item))
                .filter(row -> Arrays.stream(labels)
                        .map(label -> label.split("=", 2))
                        .allMatch(pair -> label(table, row, pair[0]).equals(pair[1])))
                .mapToDouble(table.number(Columns.VALUE)::get)
                .toArray();
    }

    /** Checks every figure of one of the known answers. */
    public static void assertMatches(FigureTable results, String answers) {
        FigureTable expected = Tables.reference("expected/" + answers + ".csv");
        assertThat(expected.size()).isPositive();
        IntStream.range(0, expected.size()).forEach(row -> {
            String item = expected.text(Columns.ITEM).get(row);
            String[] labels = expected.columns().stream()
                    .filter(column -> !NOT_LABELS.contains(column)
                            && !expected.text(column).isBlank(row))
                    .map(column -> column + "=" + expected.text(column).get(row))
                    .toArray(String[]::new);
            double wanted = Double.parseDouble(expected.text("expected").get(row));
            assertThat(wanted == 0 ? valueOrZero(results, item, labels) : value(results, item, labels))
                    .as("%s", List.of(labels))
                    .isCloseTo(
                            wanted,
                            within(Double.parseDouble(expected.text("tolerance").get(row))));
        });
    }

    /** A blank destination is the origin's own label. */
    static String label(FigureTable table, int row, String column) {
        return column.startsWith("to_") && table.text(column).isBlank(row)
                ? table.text(column.substring(3)).get(row)
                : table.text(column).get(row);
    }
}
