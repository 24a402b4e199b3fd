package org.graunt.io.published;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Wording;

/**
 * Writes imported figures over those that a study has. It keeps the reliabilities, bounds and notes that the file does
 * not give, and names what is lost.
 */
final class Replacements {
    private static final int MOST_NAMED = 10;
    private static final int MOST_CORRECTIONS_NAMED = 50;

    /** The columns of a reliability, of a lower bound and of an upper bound. Each group is kept or replaced whole. */
    private static final List<List<String>> DETAILS = List.of(
            List.of(Columns.SD, Columns.CV, Columns.MOE, Columns.RATING),
            List.of(Columns.MIN, Columns.MIN_RATIO),
            List.of(Columns.MAX, Columns.MAX_RATIO));

    /** What an earlier import noted about its own file, and is not true of the next one. */
    private static final Pattern ABOUT_THE_FILE = Pattern.compile("Flag .{1,8}|Printed as .+|From .+\\.\\w{2,4}");

    private final FigureTable old;
    private final FigureTable added;
    private final BitSet corrected;
    private final List<String> plainColumns;
    private final Named corrections = new Named(MOST_CORRECTIONS_NAMED);
    private final Named values = new Named(MOST_NAMED);
    private final Named lost = new Named(MOST_NAMED);
    private final Named inherited = new Named(MOST_NAMED);

    /** The corrected rows are those of the study that the user has edited. */
    Replacements(FigureTable old, FigureTable added, BitSet corrected) {
        this.old = old;
        this.added = added;
        this.corrected = corrected;
        plainColumns = Stream.concat(old.columns().stream(), added.columns().stream())
                .distinct()
                .filter(column ->
                        !column.equals(Columns.NOTE) && DETAILS.stream().noneMatch(group -> group.contains(column)))
                .toList();
    }

    /** Writes an imported row in the place of a row of the study. */
    void replace(FigureTable.Builder merged, int row, int by) {
        boolean revised = compareValues(row, by);
        plainColumns.forEach(column -> merged.copy(row, column, added, by));
        List<String> kept = new ArrayList<>();
        for (List<String> group : DETAILS) {
            String was = words(old, row, group);
            String given = words(added, by, group);
            if (!given.isEmpty()) {
                group.stream()
                        .filter(column -> old.has(column) || added.has(column))
                        .forEach(column -> merged.copy(row, column, added, by));
                if (!was.isEmpty() && !was.equals(given)) {
                    name(lost, row, was + " becomes " + given);
                }
            } else if (!was.isEmpty()) {
                kept.add(was);
            }
        }
        Set<String> note = new LinkedHashSet<>();
        List<String> given = noteParts(added, by);
        for (String part : noteParts(old, row)) {
            if (given.contains(part)) {
                note.add(part);
            } else if (ABOUT_THE_FILE.matcher(part).matches()) {
                name(lost, row, "note \"" + part + "\"");
            } else {
                note.add(part);
                kept.add("note \"" + part + "\"");
            }
        }
        note.addAll(given);
        if (!List.copyOf(note).equals(noteParts(old, row))) {
            merged.set(row, Columns.NOTE, String.join("; ", note));
        }
        if (revised && !kept.isEmpty()) {
            inherited.add(() -> old.describe(row) + " (" + String.join(", ", kept) + ")");
        }
    }

    /** Notes the loss of a further estimate of a figure, which the imported row also replaces. */
    void drop(int row, int by) {
        compareValues(row, by);
        String details = words(
                old,
                row,
                Stream.concat(DETAILS.stream().flatMap(List::stream), Stream.of(Columns.NOTE))
                        .toList());
        if (!details.isEmpty()) {
            name(lost, row, details);
        }
    }

    void report(ImportChoices choices) {
        String history = "The history of the edits has the old entries.";
        corrections.warn(
                choices,
                "the import undoes %s of yours",
                "correction",
                "If the file is not right, enter your corrections again. " + history);
        values.warn(choices, "the import changes %s", "value", history);
        lost.warn(choices, "the import replaces or drops a reliability, bound or note in %s", "place", history);
        inherited.warn(
                choices,
                "the earlier reliability, bounds or note stay with %s",
                "new value",
                "Check that they still hold.");
    }

    /** Whether the value changes. Filling an unknown figure loses nothing, unless the user had made it unknown. */
    private boolean compareValues(int row, int by) {
        String was = old.cell(row, Columns.VALUE);
        String now = added.cell(by, Columns.VALUE);
        if (!was.equals(now) && (!was.isEmpty() || corrected.get(row))) {
            name(values, row, (was.isEmpty() ? "unknown" : was) + " becomes " + now);
        }
        return !was.equals(now);
    }

    /** The user's own corrections are listed apart, so that an office's many revisions cannot hide them. */
    private void name(Named list, int row, String change) {
        (corrected.get(row) ? corrections : list).add(() -> old.describe(row) + " (" + change + ")");
    }

    private static List<String> noteParts(FigureTable table, int row) {
        String note = table.text(Columns.NOTE).get(row);
        return note.isEmpty() ? List.of() : List.of(note.split("; "));
    }

    private static String words(FigureTable table, int row, List<String> columns) {
        return columns.stream()
                .filter(column -> table.has(column) && !table.cell(row, column).isEmpty())
                .map(column -> column + " " + table.cell(row, column))
                .collect(Collectors.joining(", "));
    }

    /** The first few figures of one warning, and the count of them all. */
    private static final class Named {
        private final int most;
        private final List<String> first = new ArrayList<>();
        private int count;

        Named(int most) {
            this.most = most;
        }

        void add(Supplier<String> figure) {
            if (++count <= most) {
                first.add(figure.get());
            }
        }

        /** The count of the noun takes the place of %s in the fault. */
        void warn(ImportChoices choices, String fault, String noun, String remedy) {
            if (count > 0) {
                choices.warn(
                        "replaced figures",
                        fault.replace("%s", Wording.count(count, noun)) + ": " + String.join("; ", first)
                                + (count > most ? "; and " + Wording.count(count - most, "other") : "") + ".",
                        remedy);
            }
        }
    }
}
