package org.graunt.table.labels;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A list with semicolons between its entries. A backslash makes a semicolon, or another backslash, part of an entry. */
public final class LabelList {
    private LabelList() {}

    public static List<String> split(String text) {
        List<StringBuilder> entries = new ArrayList<>(List.of(new StringBuilder()));
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) == ';') {
                entries.add(new StringBuilder());
            } else {
                boolean escape = text.startsWith("\\;", at) || text.startsWith("\\\\", at);
                entries.get(entries.size() - 1).append(text.charAt(escape ? ++at : at));
            }
        }
        return entries.stream()
                .map(entry -> entry.toString().strip())
                .filter(entry -> !entry.isEmpty())
                .toList();
    }

    /** The text that {@link #split} reads as some entries. */
    public static String join(List<String> entries) {
        return entries.stream().map(LabelList::escaped).collect(Collectors.joining("; "));
    }

    public static String escaped(String entry) {
        return entry.replace("\\", "\\\\").replace(";", "\\;");
    }
}
