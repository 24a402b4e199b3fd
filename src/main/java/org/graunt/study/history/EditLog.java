package org.graunt.study.history;

import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.study.Annex;
import org.graunt.study.Study;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.TextTable;
import org.jspecify.annotations.Nullable;

/**
 * The history of a study's edits: those in its annex, and those made since. Immutable. A longer log shares all of the
 * shorter one, so the annex is put together only when the study is written.
 */
public final class EditLog {
    static final String EDIT = "edit";
    static final List<String> COLUMNS =
            List.of(EDIT, "when", "who", "action", "what", "field", "before", "after", Columns.NOTE);

    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,9}");
    private static final String FINGERPRINT = "fingerprint";
    private static final DateTimeFormatter WHEN = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss xxx", Locale.ROOT);

    private record Made(int number, String when, String action, List<Change> changes) {}

    /** Not a record, whose methods would recurse over the whole chain. */
    private static final class Link {
        final Made edit;
        final @Nullable Link previous;

        Link(Made edit, @Nullable Link previous) {
            this.edit = edit;
            this.previous = previous;
        }
    }

    private final TextTable kept;
    private final @Nullable Link latest;
    private final Map<Integer, String> notes;
    private final int lastNumber;

    private EditLog(TextTable kept, @Nullable Link latest, Map<Integer, String> notes, int lastNumber) {
        this.kept = kept;
        this.latest = latest;
        this.notes = notes;
        this.lastNumber = lastNumber;
    }

    /** A study's history. If its figures are not those that the history was saved with, a last entry says so. */
    public static EditLog of(Study study) {
        TextTable kept = study.annex(Annex.EDIT_HISTORY);
        int last = IntStream.range(0, kept.size())
                .map(row -> number(kept, row))
                .max()
                .orElse(0);
        EditLog log = new EditLog(kept, null, Map.of(), last);
        boolean altered = IntStream.range(0, kept.size())
                .mapToObj(row -> kept.get(row, FINGERPRINT))
                .filter(saved -> !saved.isEmpty())
                .findFirst()
                .filter(saved -> !saved.equals(Fingerprint.of(study.rawFigures())))
                .isPresent();
        Change change = new Change("The figures differ from those that Graunt last saved", "", "", "");
        return altered ? log.plus("Changed outside Graunt", List.of(change)) : log;
    }

    /** The edited study, with the edit in its history. */
    public static Study recorded(String action, Study before, Study after) {
        return of(before).after(action, before, after).savedIn(after);
    }

    /** The log with one more edit, made now, unless that changed nothing. */
    public EditLog after(String action, Study before, Study after) {
        List<Change> changes = Differences.between(before, after);
        return changes.isEmpty() ? this : plus(action, changes);
    }

    private EditLog plus(String action, List<Change> changes) {
        Made made = new Made(lastNumber + 1, WHEN.format(OffsetDateTime.now(ZoneId.systemDefault())), action, changes);
        return new EditLog(kept, new Link(made, latest), notes, made.number());
    }

    /** The number of the latest edit, or 0. */
    public int lastNumber() {
        return lastNumber;
    }

    /**
     * The log with an edit's note replaced.
     *
     * @throws DataException if there is no such edit
     */
    public EditLog withNote(int edit, String note) {
        HistoryLine entry = entries().stream()
                .filter(line -> edit > 0 && line.edit() == edit)
                .findFirst()
                .orElseThrow(() -> new DataException(
                        Annex.EDIT_HISTORY.title(),
                        lastNumber == 0 ? "it has no edits yet." : "it has no edit " + edit + ".",
                        lastNumber == 0 ? "A note belongs to an edit." : "Give a number from its first column."));
        if (entry.note().equals(note.strip())) {
            return this;
        }
        Map<Integer, String> changed = new HashMap<>(notes);
        changed.put(edit, note.strip());
        return new EditLog(kept, latest, changed, lastNumber);
    }

    /** Whether two versions of a log have the same new notes. */
    public boolean hasNotesOf(EditLog other) {
        return notes.equals(other.notes);
    }

    /** Every change, from the first on. */
    public List<HistoryLine> entries() {
        return Stream.concat(IntStream.range(0, kept.size()).mapToObj(this::keptEntry), fresh())
                .toList();
    }

    /** The study as it is to be saved: with this history, and the fingerprint of its figures. */
    public Study savedIn(Study study) {
        TextTable table = table();
        return study.withAnnex(
                Annex.EDIT_HISTORY,
                table.size() == 0
                        ? table
                        : table.with(table.size() - 1, FINGERPRINT, Fingerprint.of(study.rawFigures())));
    }

    /** The annex, with any columns that the user added to it, and with no fingerprint. */
    public TextTable table() {
        List<String> columns = Stream.concat(COLUMNS.stream(), kept.columns().stream())
                .distinct()
                .filter(column -> !column.equals(FINGERPRINT))
                .toList();
        List<List<String>> rows = new ArrayList<>();
        for (int row = 0; row < kept.size(); row++) {
            List<String> cells = new ArrayList<>();
            for (String column : columns) {
                cells.add(column.equals(Columns.NOTE) ? keptEntry(row).note() : kept.get(row, column));
            }
            rows.add(cells);
        }
        fresh().map(EditLog::cells).forEach(rows::add);
        return new TextTable(columns, rows);
    }

    /** An entry as text, under {@link #COLUMNS}. */
    static List<String> cells(HistoryLine entry) {
        Change change = entry.change();
        return List.of(
                Integer.toString(entry.edit()),
                entry.when(),
                entry.who(),
                entry.action(),
                change.what(),
                change.field(),
                change.before(),
                change.after(),
                entry.note());
    }

    private HistoryLine keptEntry(int row) {
        List<String> cells =
                COLUMNS.stream().map(column -> kept.get(row, column)).toList();
        int edit = number(kept, row);
        Change change = new Change(cells.get(4), cells.get(5), cells.get(6), cells.get(7));
        String note = notes.getOrDefault(edit, cells.get(8));
        return new HistoryLine(edit, cells.get(1), cells.get(2), cells.get(3), change, note);
    }

    private Stream<HistoryLine> fresh() {
        Deque<Made> edits = new ArrayDeque<>();
        for (Link link = latest; link != null; link = link.previous) {
            edits.push(link.edit);
        }
        String who = System.getProperty("user.name", "");
        return edits.stream().flatMap(edit -> {
            String note = notes.getOrDefault(edit.number(), "");
            return edit.changes().stream()
                    .map(change -> new HistoryLine(edit.number(), edit.when(), who, edit.action(), change, note));
        });
    }

    private static int number(TextTable table, int row) {
        String text = table.get(row, EDIT);
        return NUMBER.matcher(text).matches() ? Integer.parseInt(text) : 0;
    }
}
