package org.graunt.study.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.study.Annex;
import org.graunt.study.Setting;
import org.graunt.study.Study;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Notation;
import org.graunt.table.NumberColumn;
import org.graunt.table.TextColumn;
import org.graunt.table.TextTable;

/** Lists what an edit changed, in one pass over the columns that it touched. */
final class Differences {
    /** An import of a nation would otherwise be written twice. The changes past this are only counted. */
    static final int MOST_LISTED = 1000;

    /** Well within what a cell of a workbook holds. */
    private static final int LONGEST_TEXT = 4000;

    private static final String KEY = "key";

    private final List<Change> listed = new ArrayList<>();
    private long unlisted;

    private Differences() {}

    static List<Change> between(Study before, Study after) {
        Differences found = new Differences();
        for (Setting setting : Setting.values()) {
            found.compare(
                    "Settings",
                    setting.key(),
                    before.settings().text(setting),
                    after.settings().text(setting));
        }
        for (Annex annex : Annex.values()) {
            if (annex != Annex.EDIT_HISTORY) {
                found.compare(annex.title(), before.annex(annex), after.annex(annex));
            }
        }
        found.compare(before.figures(), after.figures());
        if (found.unlisted > 0) {
            found.listed.add(new Change(
                    String.format(Locale.ROOT, "%,d more changes, which are not listed", found.unlisted), "", "", ""));
        }
        return List.copyOf(found.listed);
    }

    private void add(Supplier<Change> change) {
        if (listed.size() < MOST_LISTED) {
            Change full = change.get();
            listed.add(new Change(cut(full.what()), full.field(), cut(full.before()), cut(full.after())));
        } else {
            unlisted++;
        }
    }

    private static String cut(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_TEXT
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT)) + "\u2026";
    }

    private void compare(String what, String field, String before, String after) {
        if (!before.equals(after)) {
            add(() -> new Change(what, field, before, after));
        }
    }

    private void compare(String title, TextTable before, TextTable after) {
        if (before.equals(after)) {
            return;
        }
        if (union(before.columns(), after.columns()).equals(List.of(KEY, Columns.VALUE))) {
            union(keys(before), keys(after)).forEach(key -> compare(title, key, before.option(key), after.option(key)));
        } else if (before.size() == after.size()) {
            for (int row = 0; row < after.size(); row++) {
                compare(title, "row " + (row + 1), words(before, row), words(after, row));
            }
        } else {
            List<String> added = IntStream.range(0, after.size())
                    .mapToObj(row -> words(after, row))
                    .collect(Collectors.toCollection(ArrayList::new));
            for (int row = 0; row < before.size(); row++) {
                String old = words(before, row);
                if (!added.remove(old)) {
                    compare(title, Change.REMOVED, old, "");
                }
            }
            added.forEach(row -> compare(title, Change.ADDED, "", row));
        }
    }

    private static List<String> keys(TextTable options) {
        return IntStream.range(0, options.size())
                .mapToObj(row -> options.get(row, KEY))
                .toList();
    }

    private static String words(TextTable table, int row) {
        return table.columns().stream()
                .filter(column -> !table.get(row, column).isEmpty())
                .map(column -> column + ": " + table.get(row, column))
                .collect(Collectors.joining("; "));
    }

    /** Rows are paired in order. While one table has rows to spare, one whose labels do not match is its own. */
    private void compare(FigureTable before, FigureTable after) {
        List<Pair> columns = union(before.columns(), after.columns()).stream()
                .map(name -> Pair.of(name, before, after))
                .filter(pair -> before.size() != after.size() || !pair.isShared())
                .toList();
        List<Pair> labels =
                columns.stream().filter(pair -> isLabel(pair.name())).toList();
        int old = 0;
        int now = 0;
        while (!columns.isEmpty() && (old < before.size() || now < after.size())) {
            int next = before.size() == after.size() ? after.skipShared(before, now) : now;
            if (next > now) {
                old = next;
                now = next;
                continue;
            }
            int from = old;
            int to = now;
            int spare = (before.size() - old) - (after.size() - now);
            boolean paired = spare == 0 || (old < before.size() && now < after.size() && agree(labels, old, now));
            if (paired) {
                for (Pair column : columns) {
                    if (!column.agrees(from, to)) {
                        add(() -> new Change(
                                name(after, to),
                                column.name(),
                                cell(before, from, column.name()),
                                cell(after, to, column.name())));
                    }
                }
                old++;
                now++;
            } else if (spare > 0) {
                add(() -> new Change(name(before, from), Change.REMOVED, contents(before, from), ""));
                old++;
            } else {
                add(() -> new Change(name(after, to), Change.ADDED, "", contents(after, to)));
                now++;
            }
        }
    }

    private static boolean agree(List<Pair> columns, int old, int now) {
        for (Pair column : columns) {
            if (!column.agrees(old, now)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isLabel(String column) {
        return !Columns.isNumeric(column) && !column.equals(Columns.RATING) && !column.equals(Columns.NOTE);
    }

    private static String name(FigureTable figures, int row) {
        String source = figures.text(Columns.SOURCE).get(row);
        return figures.describe(row) + (source.isEmpty() ? "" : " (" + source + ")");
    }

    private static String contents(FigureTable figures, int row) {
        String filled = figures.columns().stream()
                .filter(column -> !isLabel(column) || column.equals(Columns.CELL))
                .filter(column -> !cell(figures, row, column).isEmpty())
                .map(column -> column + ": " + cell(figures, row, column))
                .collect(Collectors.joining("; "));
        return filled.isEmpty() ? "unknown" : filled;
    }

    private static String cell(FigureTable figures, int row, String column) {
        return Columns.isNumeric(column)
                ? Notation.POINT.format(figures.number(column).get(row))
                : figures.text(column).get(row);
    }

    private static List<String> union(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }

    /** A column before and after. */
    private sealed interface Pair {
        static Pair of(String name, FigureTable before, FigureTable after) {
            return Columns.isNumeric(name)
                    ? new Numbers(name, before.number(name), after.number(name))
                    : new Texts(name, before.text(name), after.text(name));
        }

        String name();

        boolean isShared();

        boolean agrees(int old, int now);
    }

    private record Numbers(String name, NumberColumn before, NumberColumn after) implements Pair {
        @Override
        public boolean isShared() {
            return before == after;
        }

        @Override
        public boolean agrees(int old, int now) {
            return Double.compare(before.get(old), after.get(now)) == 0;
        }
    }

    private record Texts(String name, TextColumn before, TextColumn after) implements Pair {
        @Override
        public boolean isShared() {
            return before == after;
        }

        @Override
        public boolean agrees(int old, int now) {
            return before.get(old).equals(after.get(now));
        }
    }
}
