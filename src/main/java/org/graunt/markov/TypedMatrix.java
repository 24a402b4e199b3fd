package org.graunt.markov;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.NotApplicableException;
import org.graunt.table.Notation;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;
import org.graunt.table.StateSpace;
import org.graunt.table.Time;

/**
 * The {@code coefficient} or {@code growth} rows of a table's latest time, checked and read as a matrix.
 *
 * @param years the interval that the entries span
 */
public record TypedMatrix(StateSpace states, List<Entry> entries, double years, Optional<Time> time) {
    /** The destination of an entry that stands for death. */
    static final int DEAD = -1;

    /** One figure, with its row in the table. */
    public record Entry(int row, int from, int to, double value) {}

    /** A figure by its labels. */
    private record Cell(int row, List<String> from, List<String> to) {
        boolean dies() {
            return isDead(to);
        }
    }

    /** Reads the rows of an item, or throws a {@link DataException} that lists their faults. */
    public static TypedMatrix read(FigureTable table, Item item) {
        LatestFigures latest = LatestFigures.of(table, item);
        List<Cell> cells = cells(table, item, latest);
        if (cells.isEmpty()) {
            throw new NotApplicableException(
                    "The figures",
                    "there are no " + item.key() + " rows.",
                    "Add one for each origin and destination, or give an account with populations at two dates.");
        }
        List<String> classifications = latest.classifications();
        List<List<String>> origins = cells.stream().map(Cell::from).distinct().toList();
        AgeScale scale = new AgeScale(classifications, origins);
        List<List<String>> destinations = cells.stream()
                .filter(cell -> !cell.dies())
                .map(cell -> scale.place(cell.to()))
                .distinct()
                .toList();
        destinations.forEach(scale::requirePlaceable);
        StateSpace states = new StateSpace(
                classifications,
                Stream.concat(origins.stream(), destinations.stream()).toList());
        List<Entry> entries = cells.stream()
                .map(cell -> new Entry(
                        cell.row(),
                        states.indexOf(cell.from()),
                        cell.dies() ? DEAD : states.indexOf(scale.place(cell.to())),
                        table.number(Columns.VALUE).get(cell.row())))
                .toList();
        TypedMatrix matrix = new TypedMatrix(states, entries, interval(table, entries, states), latest.time());
        matrix.checkAgeing(table, item);
        return matrix;
    }

    private static boolean isDead(List<String> labels) {
        return labels.stream().anyMatch(Columns.DEAD::equalsIgnoreCase);
    }

    private static List<Cell> cells(FigureTable table, Item item, LatestFigures latest) {
        ProblemList problems = new ProblemList();
        for (String column : table.columns()) {
            String name = Columns.qualified(column).orElse("");
            if (column.equals(Columns.to(name))
                    && !table.has(name)
                    && latest.rows().stream()
                            .anyMatch(row -> !table.text(column).isBlank(row))) {
                throw new DataException(
                        "Column " + column,
                        "it gives destinations, but no column gives their origins.",
                        "Add a column called " + name + ".");
            }
        }
        Map<AgeGroup, String> spellings = new HashMap<>();
        Map<List<List<String>>, Integer> seen = new HashMap<>();
        List<Cell> cells = new ArrayList<>();
        for (int row : latest.rows()) {
            List<String> from = new ArrayList<>();
            List<String> to = new ArrayList<>();
            for (String name : latest.classifications()) {
                String origin = label(table, row, name, spellings, problems);
                from.add(origin);
                to.add(
                        table.text(Columns.to(name)).isBlank(row)
                                ? origin
                                : label(table, row, Columns.to(name), spellings, problems));
            }
            checkValue(table, row, item, problems);
            Integer earlier = seen.putIfAbsent(List.of(from, to), row);
            if (earlier != null) {
                problems.add(
                        "repeated rows",
                        () -> Problem.error(
                                        table,
                                        row,
                                        "it repeats " + table.location(earlier) + ".",
                                        "Keep one of them: the entries of a matrix are not balanced.")
                                .about(List.of(row, earlier)));
            }
            if (item == Item.GROWTH && (isDead(from) || isDead(to))) {
                problems.error(
                        "rows for the dead", table, row, "a growth matrix holds only the living.", "Remove the row.");
            } else if (!isDead(from)) {
                cells.add(new Cell(row, from, to));
            } else if (!isDead(to) && table.number(Columns.VALUE).get(row) != 0) {
                problems.error(
                        "rows for the dead",
                        table,
                        row,
                        "it brings the dead back to life.",
                        "Check that origins and destinations have not changed places.");
            }
        }
        problems.throwErrors();
        return cells;
    }

    /** A label, with each age group spelled as it was the first time. */
    private static String label(
            FigureTable table, int row, String column, Map<AgeGroup, String> spellings, ProblemList problems) {
        String label = table.text(column).get(row);
        if (label.isEmpty()) {
            problems.error("blank labels", table, row, "its " + column + " is blank.", "Fill it in.");
        } else if (Columns.isTotal(label)) {
            problems.error(
                    "totals",
                    table,
                    row,
                    "a matrix has no place for a Total.",
                    "Remove the row, and give one for each origin and destination.");
        } else if (Columns.DEAD.equalsIgnoreCase(label) && !column.equals(Columns.AGE)) {
            return Columns.DEAD;
        } else if (Columns.qualified(column).orElse(column).equals(Columns.AGE)) {
            Optional<AgeGroup> age = AgeGroup.parse(label);
            if (age.isPresent()) {
                return spellings.computeIfAbsent(age.get(), unused -> label);
            }
            problems.error(
                    "faulty ages",
                    table,
                    row,
                    "\"" + label + "\" is not an age group.",
                    "Write ages as " + AgeGroup.EXAMPLES + ".");
        }
        return label;
    }

    private static void checkValue(FigureTable table, int row, Item item, ProblemList problems) {
        double value = table.number(Columns.VALUE).get(row);
        if (Double.isNaN(value)) {
            problems.error(
                    "blank values",
                    table,
                    row,
                    "its value is blank, and the entries of a matrix cannot be estimated from the rest.",
                    "Fill it in, or remove the row if it is 0.");
        } else if (value < 0) {
            problems.error(
                    "negative values",
                    table,
                    row,
                    Notation.POINT.format(value) + " is negative.",
                    "Give a value of 0 or more.");
        } else if (item == Item.COEFFICIENT && value > 1) {
            problems.error(
                    "coefficients above 1",
                    table,
                    row,
                    Notation.POINT.format(value) + " is more than 1.",
                    "Give the share of the origin's people, from 0 to 1, and not a percentage.");
        }
    }

    /** The interval that the rows state, or else the width of the age groups, or else 1. */
    private static double interval(FigureTable table, List<Entry> entries, StateSpace states) {
        double stated = Double.NaN;
        for (Entry entry : entries) {
            double years = table.number(Columns.INTERVAL).get(entry.row());
            if (years <= 0 || (years > 0 && stated > 0 && years != stated)) {
                String fault = years <= 0
                        ? "an interval must be more than 0."
                        : "its interval is " + Notation.POINT.format(years) + ", but an earlier row's is "
                                + Notation.POINT.format(stated) + ".";
                throw new DataException(List.of(
                        Problem.error(table, entry.row(), fault, "Give every entry the same interval, in years.")));
            }
            stated = years > 0 ? years : stated;
        }
        if (stated > 0) {
            return stated;
        }
        List<Double> widths = entries.stream()
                .flatMap(entry -> states.age(entry.from()).stream())
                .filter(age -> !age.isOpen())
                .map(AgeGroup::width)
                .distinct()
                .toList();
        if (widths.size() > 1) {
            throw new DataException(
                    "The age groups",
                    "they differ in width, so they do not show how many years the entries span.",
                    "Add a column called interval, with that number of years.");
        }
        return widths.isEmpty() ? 1 : widths.get(0);
    }

    /** Everyone must grow older by the interval, but for the births in a growth matrix. */
    private void checkAgeing(FigureTable table, Item item) {
        if (!states.hasAges()) {
            return;
        }
        ProblemList problems = new ProblemList();
        AgeGroup youngest = states.age(0).orElseThrow();
        for (Entry entry : entries) {
            if (entry.to() == DEAD || entry.value() == 0) {
                continue;
            }
            AgeGroup later = states.age(entry.from()).orElseThrow().after(years);
            AgeGroup to = states.age(entry.to()).orElseThrow();
            boolean born = item == Item.GROWTH && (to.equals(youngest) || to.from() < years);
            if (!born && !later.overlaps(to)) {
                problems.error(
                        "ages that do not follow",
                        table,
                        entry.row(),
                        "people of this age cannot be aged " + to.label() + " after an interval of "
                                + Notation.POINT.format(years) + ".",
                        "Give their age at its end in to_age, or correct the interval.");
            }
        }
        problems.throwErrors();
    }
}
