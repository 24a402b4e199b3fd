package org.graunt.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.graunt.io.sheet.TextGuard;

/** Blocks of cells as spreadsheets put them on the clipboard. */
public final class TabSeparated {
    private TabSeparated() {}

    /**
     * The rows of a block, which may differ in length. One line end at the very end is ignored, so an empty line is
     * one blank cell. Quotes that do not enclose a whole cell are ordinary text.
     */
    public static List<List<String>> parse(String text) {
        List<List<String>> rows = new ArrayList<>();
        List<String> row = new ArrayList<>();
        int start = 0;
        while (true) {
            int end = quotedEnd(text, start);
            if (end >= 0) {
                row.add(text.substring(start + 1, end - 1).replace("\"\"", "\""));
            } else {
                end = start;
                while (!endsCell(text, end)) {
                    end++;
                }
                row.add(text.substring(start, end));
            }
            start = end + (text.startsWith("\r\n", end) ? 2 : 1);
            if (!text.startsWith("\t", end)) {
                rows.add(List.copyOf(row));
                row.clear();
                if (start >= text.length()) {
                    return List.copyOf(rows);
                }
            }
        }
    }

    /** The text of a block, with a line end after every row. Pass labels through {@link TextGuard} first. */
    public static String format(List<List<String>> rows) {
        return rows.stream()
                .map(row -> row.stream().map(TabSeparated::quote).collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining());
    }

    private static String quote(String cell) {
        boolean plain = !cell.startsWith("\"") && cell.chars().noneMatch(TabSeparated::isBreak);
        return plain ? cell : '"' + cell.replace("\"", "\"\"") + '"';
    }

    /** The position after the closing quote of a quoted cell that starts here, or -1. */
    private static int quotedEnd(String text, int start) {
        if (!text.startsWith("\"", start)) {
            return -1;
        }
        int quote = text.indexOf('"', start + 1);
        while (quote >= 0 && text.startsWith("\"\"", quote)) {
            quote = text.indexOf('"', quote + 2);
        }
        return quote >= 0 && endsCell(text, quote + 1) ? quote + 1 : -1;
    }

    private static boolean endsCell(String text, int position) {
        return position == text.length() || isBreak(text.charAt(position));
    }

    private static boolean isBreak(int character) {
        return character == '\t' || character == '\n' || character == '\r';
    }
}
