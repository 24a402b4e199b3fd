package org.graunt.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A small table of text, such as a study's constraints. Immutable. Numbers in it have a point as their decimal mark, and
 * a column that it lacks reads as blank.
 */
public record TextTable(List<String> columns, List<List<String>> rows) {
    public static final TextTable EMPTY = new TextTable(List.of(), List.of());

    private static final String KEY = "key";

    /** Pads or cuts each row to the columns. */
    public TextTable {
        columns = List.copyOf(columns);
        int width = columns.size();
        rows = rows.stream()
                .map(row -> IntStream.range(0, width)
                        .mapToObj(c -> c < row.size() ? row.get(c) : "")
                        .toList())
                .toList();
    }

    public int size() {
        return rows.size();
    }

    public String get(int row, String column) {
        int index = columns.indexOf(column);
        return index < 0 ? "" : rows.get(row).get(index);
    }

    public boolean isBlank(int row) {
        return rows.get(row).stream().allMatch(String::isBlank);
    }

    /** The table with one cell changed. A new column is added, and so is the row just past the end. */
    public TextTable with(int row, String column, String text) {
        TextTable wider = withColumns(List.of(column));
        List<List<String>> changed = new ArrayList<>(wider.rows);
        if (row == size()) {
            changed.add(Collections.nCopies(wider.columns.size(), ""));
        }
        List<String> cells = new ArrayList<>(changed.get(row));
        cells.set(wider.columns.indexOf(column), text.strip());
        changed.set(row, cells);
        return new TextTable(wider.columns, changed);
    }

    /** The table with any of these columns that it lacks added at the end. */
    public TextTable withColumns(List<String> wanted) {
        List<String> all = new ArrayList<>(columns);
        wanted.stream().filter(column -> !columns.contains(column)).forEach(all::add);
        return new TextTable(all, rows);
    }

    public TextTable without(List<Integer> removed) {
        return new TextTable(
                columns,
                IntStream.range(0, size())
                        .filter(row -> !removed.contains(row))
                        .mapToObj(rows::get)
                        .toList());
    }

    /** In a table of options, whose columns are key and value: the value for a key, or blank. */
    public String option(String key) {
        return rowOf(key) == size() ? "" : get(rowOf(key), Columns.VALUE);
    }

    /** The table of options with one changed. A blank value removes it. */
    public TextTable withOption(String key, String value) {
        int row = rowOf(key);
        // Were a repeated row left, it would take over from the one that is removed.
        return value.isBlank()
                ? without(IntStream.range(0, size())
                        .filter(own -> isSameKey(get(own, KEY), key))
                        .boxed()
                        .toList())
                : with(row, KEY, key).with(row, Columns.VALUE, value);
    }

    /** Internal. Whether two keys differ only in letter case, or in hyphens for underscores within their first words. */
    public static boolean isSameKey(String first, String second) {
        return spelling(first).equalsIgnoreCase(spelling(second));
    }

    private static String spelling(String key) {
        String[] words = key.split(" ", 2);
        return words[0].replace('-', '_') + key.substring(words[0].length());
    }

    private int rowOf(String key) {
        return IntStream.range(0, size())
                .filter(row -> isSameKey(get(row, KEY), key))
                .findFirst()
                .orElse(size());
    }

    /** Internal. Names a row of an annex in a message, counting as a sheet does under its header. */
    public static String place(String table, int row) {
        return table + ", row " + (row + 2);
    }
}
