package org.graunt.study.forms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graunt.analysis.pathways.PathwayOutline;
import org.graunt.study.FigureEdits;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Notation;
import org.graunt.table.StateSpace;
import org.graunt.table.Time;
import org.graunt.table.labels.LabelList;
import org.graunt.table.labels.StateLabels;

/** Adds the rows in which a user types entrants, populations, unit costs and observations. */
public final class InputRows {
    private static final int MOST_OBSERVATIONS = 10_000;

    private InputRows() {}

    /**
     * The figures with rows of an item at a time, which may be blank. They are copies of the item's last date, or else
     * zeros for the states. Rows that had no time are given the start.
     */
    public static FigureTable withDate(FigureTable figures, Item item, PathwayOutline outline, String time) {
        int[] existing = figures.rowsOf(item);
        if (Time.parse(time).isEmpty() && (existing.length > 0 || !time.isBlank())) {
            throw new DataException("Date", "\"" + time + "\" is not a time.", "Write " + Time.EXAMPLES + ".");
        }
        if (existing.length == 0) {
            return withStates(figures, item, outline, time.strip());
        }
        IntFunction<String> dateOf = row -> figures.text(Columns.TIME).isBlank(row)
                ? outline.start()
                : figures.text(Columns.TIME).get(row);
        if (Arrays.stream(existing)
                .anyMatch(row -> Time.parse(dateOf.apply(row)).equals(Time.parse(time)))) {
            throw new DataException("Date", "there already are rows for " + time + ".", "Give another.");
        }
        FigureEdits edits = new FigureEdits(figures, Notation.POINT);
        String last = dateOf.apply(existing[existing.length - 1]);
        for (int row : existing) {
            edits.set(row, Columns.TIME, dateOf.apply(row), "Date");
            if (dateOf.apply(row).equals(last)) {
                edits.set(edits.copyRow(row), Columns.TIME, time, "Date");
            }
        }
        return edits.build();
    }

    /** Entrants come in at the youngest age, and a cost holds at every age where there is another classification. */
    private static FigureTable withStates(FigureTable figures, Item item, PathwayOutline outline, String time) {
        StateSpace states = outline.states()
                .orElseThrow(() -> new DataException(
                        "States", "the study has none yet.", "Give it coefficients or an account first."));
        List<String> written = states.classifications().stream()
                .filter(name -> item != Item.UNIT_COST
                        || !name.equals(Columns.AGE)
                        || states.classifications().size() == 1)
                .toList();
        FigureTable.Builder table = figures.toBuilder();
        IntStream.range(0, states.size())
                .filter(state -> item != Item.ENTRANTS || states.age(state).equals(states.age(0)))
                .mapToObj(state ->
                        written.stream().map(name -> states.label(state, name)).toList())
                .distinct()
                .forEach(labels -> {
                    int row = add(table, item, written, labels);
                    table.set(row, Columns.VALUE, 0);
                    if (!time.isEmpty()) {
                        table.set(row, Columns.TIME, time);
                    }
                });
        return table.build();
    }

    private static int add(FigureTable.Builder table, Item item, List<String> columns, List<String> labels) {
        int row = table.addRow(item);
        for (int c = 0; c < columns.size(); c++) {
            table.set(row, columns.get(c), labels.get(c));
        }
        return row;
    }

    /** The figures with a blank observation for every combination of some lines such as "sex: boys; girls". */
    public static FigureTable withObservations(FigureTable figures, String lines) {
        List<String> names = new ArrayList<>();
        List<List<String>> types = List.of(List.of());
        for (String line : lines.lines().filter(text -> !text.isBlank()).toList()) {
            String[] parts = line.split(":", 2);
            String name = Columns.canonical(parts[0]);
            List<String> labels = parts.length < 2
                    ? List.of()
                    : LabelList.split(parts[1]).stream().distinct().toList();
            if (name.isEmpty() || labels.isEmpty()) {
                throw new DataException(
                        line, "this is not a name with its categories.", "Write it like sex: boys; girls");
            }
            if (names.contains(name) || !(Columns.isClassification(name) || name.equals(Columns.TIME))) {
                throw new DataException(line, name + " is repeated or reserved.", "Use another name.");
            }
            if ((long) types.size() * labels.size() > MOST_OBSERVATIONS) {
                throw new DataException(
                        line, "that makes over " + MOST_OBSERVATIONS + " rows.", "Import so many from a file.");
            }
            names.add(name);
            types = StateLabels.crossed(types, labels);
        }
        if (names.isEmpty()) {
            throw new DataException("Categories", "there are none.", "Write a line such as sex: boys; girls");
        }
        FigureTable.Builder table = figures.toBuilder();
        types.forEach(type -> add(table, Item.OBSERVATION, names, type));
        return table.addColumn(Columns.VALUE).build();
    }
}
