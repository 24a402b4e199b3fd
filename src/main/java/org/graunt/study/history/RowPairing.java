package org.graunt.study.history;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graunt.numeric.Indexes;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.TextColumn;

/** Finds each row of an edited table among the rows before the edit, by its labels, wherever the row has moved. */
final class RowPairing {
    private final FigureTable before;
    private final FigureTable after;
    private final int[] earlier;
    private final BitSet oldLeft = new BitSet();
    private final BitSet newLeft = new BitSet();

    RowPairing(FigureTable before, FigureTable after) {
        this.before = before;
        this.after = after;
        earlier = Indexes.none(after.size());
        oldLeft.set(0, before.size());
        newLeft.set(0, after.size());
        List<String> labels = Stream.concat(before.columns().stream(), after.columns().stream())
                .distinct()
                .filter(column -> isLabel(column) && !column.equals(Columns.CELL))
                .toList();
        pairUnmoved(labels);
        pairBy(labels);
        // A figure that has a new source, or a label in a new classification, is still the same figure.
        pairBy(labels.stream()
                .filter(column -> !column.equals(Columns.SOURCE) && before.has(column) && after.has(column))
                .toList());
        if (before.size() == after.size()) {
            // What is left in the same place has had its labels edited.
            newLeft.stream().filter(oldLeft::get).boxed().toList().forEach(row -> pair(row, row));
        }
    }

    static boolean isLabel(String column) {
        return !Columns.isNumeric(column) && !column.equals(Columns.RATING) && !column.equals(Columns.NOTE);
    }

    /** The row that this one was before the edit, or -1 if it was added. */
    int earlier(int row) {
        return earlier[row];
    }

    /** The first removed row from a given one on, or -1. */
    int nextRemoved(int from) {
        return oldLeft.nextSetBit(from);
    }

    /** Most edits leave nearly every row as far from the start of the table as it was, or as far from its end. */
    private void pairUnmoved(List<String> labels) {
        List<TextColumn> old = columns(before, labels);
        List<TextColumn> now = columns(after, labels);
        int growth = after.size() - before.size();
        for (int shift : new int[] {0, growth}) {
            for (int row = newLeft.nextSetBit(Math.max(0, shift)); row >= 0; row = newLeft.nextSetBit(row + 1)) {
                if (oldLeft.get(row - shift) && agree(old, row - shift, now, row)) {
                    pair(row - shift, row);
                }
            }
        }
    }

    private static boolean agree(List<TextColumn> old, int oldRow, List<TextColumn> now, int row) {
        for (int c = 0; c < old.size(); c++) {
            if (!old.get(c).get(oldRow).equals(now.get(c).get(row))) {
                return false;
            }
        }
        return true;
    }

    private void pairBy(List<String> labels) {
        if (oldLeft.isEmpty() || newLeft.isEmpty()) {
            return;
        }
        List<TextColumn> old = columns(before, labels);
        List<TextColumn> now = columns(after, labels);
        Map<String, Deque<Integer>> waiting = new HashMap<>();
        oldLeft.stream()
                .forEach(row -> waiting.computeIfAbsent(key(old, row), unused -> new ArrayDeque<>(1))
                        .add(row));
        for (int row = newLeft.nextSetBit(0); row >= 0; row = newLeft.nextSetBit(row + 1)) {
            Deque<Integer> same = waiting.get(key(now, row));
            if (same != null && !same.isEmpty()) {
                pair(same.remove(), row);
            }
        }
    }

    private static List<TextColumn> columns(FigureTable table, List<String> names) {
        return names.stream().map(table::text).toList();
    }

    private static String key(List<TextColumn> labels, int row) {
        StringBuilder key = new StringBuilder();
        labels.forEach(column -> key.append(column.get(row)).append('\0'));
        return key.toString();
    }

    private void pair(int old, int now) {
        earlier[now] = old;
        oldLeft.clear(old);
        newLeft.clear(now);
    }
}
