package org.graunt.study.prepare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;

/** One prepared figure, read without any of the product's knowledge of sums. */
record PreparedRow(Map<String, String> labels, double value, double sd, double from, double to) {
    private static final Set<String> SUMS = Set.of(Columns.TOTAL, "North", "Both sexes");

    static PreparedRow of(Map<String, String> labels, double value, double sd) {
        String age = labels.getOrDefault("age", "");
        if (age.isEmpty() || !Character.isDigit(age.charAt(0))) {
            return new PreparedRow(labels, value, sd, Double.NaN, Double.NaN);
        }
        String[] limits = age.replace("+", "-999").split("-", -1);
        return new PreparedRow(
                labels, value, sd, Integer.parseInt(limits[0]), Integer.parseInt(limits[limits.length - 1]) + 1);
    }

    String get(String column) {
        return labels.getOrDefault(column, "");
    }

    boolean is(Item item, String time, String source) {
        return get("item").equals(item.key())
                && get("time").equals(time)
                && get("source").equals(source);
    }

    boolean hasSumLabel() {
        return labels.values().stream().anyMatch(SUMS::contains);
    }

    boolean isWithin(PreparedRow total) {
        String region = total.get("region");
        return (SUMS.contains(total.get("sex")) || total.get("sex").equals(get("sex")))
                && (region.equals(Columns.TOTAL)
                        || region.equals(get("region"))
                        || (region.equals("North")
                                && Set.of("Town", "Market", "Joined").contains(get("region"))))
                && (total.get("age").equals(Columns.TOTAL)
                        || (total.get("triangle").equals(get("triangle"))
                                && total.get("age_basis").equals(get("age_basis"))
                                && (total.get("age").equals(get("age"))
                                        || (from >= total.from() && to <= total.to()))));
    }

    static List<PreparedRow> rows(FigureTable figures) {
        List<String> columns = figures.columns().stream()
                .filter(column -> !Columns.isNumeric(column) && !column.equals(Columns.NOTE))
                .toList();
        return IntStream.range(0, figures.size())
                .mapToObj(row -> PreparedRow.of(
                        columns.stream()
                                .filter(column -> !figures.text(column).isBlank(row))
                                .collect(Collectors.toMap(
                                        column -> column,
                                        column -> figures.text(column).get(row),
                                        (first, second) -> first,
                                        TreeMap::new)),
                        figures.number(Columns.VALUE).get(row),
                        figures.number(Columns.SD).get(row)))
                .toList();
    }

    /** The rows that are no sum of others: no Total, no grouping, and no age that holds another age of the same item. */
    static List<PreparedRow> parts(List<PreparedRow> rows) {
        Map<List<String>, PreparedRow> ages = new HashMap<>();
        rows.forEach(row -> ages.put(List.of(row.get("item"), row.get("age")), row));
        Set<List<String>> wide = ages.keySet().stream()
                .filter(key -> ages.values().stream()
                        .anyMatch(other -> other.get("item").equals(key.get(0))
                                && !other.get("age").equals(key.get(1))
                                && other.from() >= ages.get(key).from()
                                && other.to() <= ages.get(key).to()))
                .collect(Collectors.toSet());
        return rows.stream()
                .filter(row -> !row.hasSumLabel() && !wide.contains(List.of(row.get("item"), row.get("age"))))
                .toList();
    }

    static double sum(List<PreparedRow> rows, Predicate<PreparedRow> chosen) {
        return rows.stream().filter(chosen).mapToDouble(PreparedRow::value).sum();
    }
}
