package org.graunt.study.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.numeric.Indexes;
import org.graunt.study.Annex;
import org.graunt.study.Setting;
import org.graunt.study.Study;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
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
                found.compare(annex, before.annex(annex), after.annex(annex));
            }
        }
        found.compare(before.rawFigures(), after.rawFigures());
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

    /** The order of the rows matters in every annex but the recipes, where an import moves its own to the end. */
    private void compare(Annex annex, TextTable before, TextTable after) {
        String title = annex.title();
        if (before.equals(after)) {
            return;
        }
        if (union(before.columns(), after.columns()).equals(List.of(KEY, Columns.VALUE))) {
            union(keys(before), keys(after)).forEach(key -> compare(title, key, before.option(key), after.option(key)));
        } else if (before.size() == after.size() && annex != Annex.RECIPES) {
            for (int row = 0; row < after.size(); row++) {
                compare(title, "row " + (row + 1), words(before, row), words(after, row));
            }
        } else {
            List<String> added = new ArrayList<>(Indexes.list(after.size(), row -> words(after, row)));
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
        return Indexes.list(options.size(), row -> options.get(row, KEY));
    }

    private static String words(TextTable table, int row) {
        return table.columns().stream()
                .filter(column -> !table.get(row, column).isEmpty())
                .map(column -> column + ": " + table.get(row, column))
                .collect(Collectors.joining("; "));
    }

    private void compare(FigureTable before, FigureTable after) {
        List<Pair> all = union(before.columns(), after.columns()).stream()
                .map(name -> Pair.of(name, before, after))
                .toList();
        List<Pair> touched = all.stream().filter(pair -> !pair.isShared()).toList();
        if (before.size() != after.size() || touched.stream().anyMatch(pair -> RowPairing.isLabel(pair.name()))) {
            compareByLabels(before, after, all);
            return;
        }
        for (int row = after.skipShared(before, 0);
                !touched.isEmpty() && row < after.size();
                row = after.skipShared(before, row + 1)) {
            compareRow(before, row, after, row, touched);
        }
    }

    /** A revised file may give every figure a new source and cell. Those changes come last, so as not to hide the rest. */
    private void compareByLabels(FigureTable before, FigureTable after, List<Pair> columns) {
        RowPairing pairing = new RowPairing(before, after);
        List<Pair> contents = columns.stream()
                .filter(pair ->
                        !pair.name().equals(Columns.SOURCE) && !pair.name().equals(Columns.CELL))
                .toList();
        int removed = pairing.nextRemoved(0);
        for (int row = 0; row <= after.size(); row++) {
            int now = row;
            int old = row < after.size() ? pairing.earlier(row) : before.size();
            for (; removed >= 0 && removed < old; removed = pairing.nextRemoved(removed + 1)) {
                int gone = removed;
                add(() -> new Change(name(before, gone), Change.REMOVED, contents(before, gone), ""));
            }
            if (old < 0) {
                add(() -> new Change(name(after, now), Change.ADDED, "", contents(after, now)));
            } else if (row < after.size()) {
                compareRow(before, old, after, now, contents);
            }
        }
        for (String name : List.of(Columns.SOURCE, Columns.CELL)) {
            Pair column = Pair.of(name, before, after);
            int[] changed = Indexes.where(
                    after.size(),
                    row -> pairing.earlier(row) >= 0 && !column.agreement().holds(pairing.earlier(row), row));
            if (name.equals(Columns.CELL) && changed.length > 1) {
                add(() -> new Change(
                        String.format(Locale.ROOT, "%,d figures now come from other cells", changed.length),
                        "",
                        "",
                        ""));
            } else {
                IntStream.of(changed)
                        .forEach(row -> compareRow(before, pairing.earlier(row), after, row, List.of(column)));
            }
        }
    }

    private void compareRow(FigureTable before, int old, FigureTable after, int now, List<Pair> columns) {
        for (Pair column : columns) {
            if (!column.agreement().holds(old, now)) {
                add(() -> new Change(
                        name(after, now),
                        column.name(),
                        before.cell(old, column.name()),
                        after.cell(now, column.name())));
            }
        }
    }

    static String name(FigureTable figures, int row) {
        String source = figures.text(Columns.SOURCE).get(row);
        return figures.describe(row) + (source.isEmpty() ? "" : " (" + source + ")");
    }

    private static String contents(FigureTable figures, int row) {
        String filled = figures.columns().stream()
                .filter(column -> !RowPairing.isLabel(column) || column.equals(Columns.CELL))
                .filter(column -> !figures.cell(row, column).isEmpty())
                .map(column -> column + ": " + figures.cell(row, column))
                .collect(Collectors.joining("; "));
        return filled.isEmpty() ? "unknown" : filled;
    }

    private static List<String> union(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }

    /** Says whether an old row and a new row have the same entry in a column. */
    private interface Agreement {
        boolean holds(int old, int now);
    }

    /** A column before and after an edit. It is shared if the edit did not touch it. */
    private record Pair(String name, boolean isShared, Agreement agreement) {
        @SuppressWarnings("ReferenceEquality") // an edited table shares the columns that it did not change
        static Pair of(String name, FigureTable before, FigureTable after) {
            if (Columns.isNumeric(name)) {
                NumberColumn was = before.number(name);
                NumberColumn is = after.number(name);
                return new Pair(name, was == is, (old, now) -> Double.compare(was.get(old), is.get(now)) == 0);
            }
            TextColumn was = before.text(name);
            TextColumn is = after.text(name);
            return new Pair(name, was == is, (old, now) -> was.get(old).equals(is.get(now)));
        }
    }
}
