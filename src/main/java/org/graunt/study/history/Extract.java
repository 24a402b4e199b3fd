package org.graunt.study.history;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graunt.study.Result;
import org.graunt.table.FigureTable;
import org.graunt.table.Wording;

/** The part of a history that mentions some words, such as those that name one figure. */
public record Extract(List<HistoryLine> entries) {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s,;:()\\[\\]]+");

    /** The changes whose subject, field, action or note has every one of the words, whole and in any letter case. */
    public static Extract of(EditLog log, String words) {
        Set<String> wanted = words(words);
        return new Extract(log.entries().stream()
                .filter(entry -> wanted.isEmpty() || words(entry).containsAll(wanted))
                .toList());
    }

    private static Set<String> words(HistoryLine entry) {
        return words(String.join(" ", entry.change().what(), entry.change().field(), entry.action(), entry.note()));
    }

    private static Set<String> words(String text) {
        return BETWEEN_WORDS
                .splitAsStream(text.toLowerCase(Locale.ROOT).replace('_', ' '))
                .map(word -> word.endsWith(".") ? word.substring(0, word.length() - 1) : word)
                .filter(word -> !word.isEmpty())
                .collect(Collectors.toSet());
    }

    /** Such as "3 changes in 2 edits." */
    public String summary() {
        long edits = entries.stream().mapToInt(HistoryLine::edit).distinct().count();
        return entries.isEmpty()
                ? "No changes."
                : Wording.count(entries.size(), "change") + " in " + Wording.count(edits, "edit") + ".";
    }

    /** The table to export, with a row for each change. */
    public Result result() {
        FigureTable.Builder table = FigureTable.builder(EditLog.COLUMNS);
        for (HistoryLine entry : entries) {
            int row = table.addRow();
            List<String> cells = EditLog.cells(entry);
            for (int c = 0; c < cells.size(); c++) {
                table.set(row, EditLog.COLUMNS.get(c), cells.get(c));
            }
        }
        return new Result(table.build(), summary(), List.of());
    }
}
