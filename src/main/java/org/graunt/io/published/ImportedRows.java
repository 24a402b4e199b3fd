package org.graunt.io.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.graunt.io.published.Recipe.Topic;
import org.graunt.io.published.layout.Field;
import org.graunt.io.published.layout.Field.Axis;
import org.graunt.io.published.layout.HeadingWords;
import org.graunt.io.published.layout.ItemWords;
import org.graunt.io.published.layout.Panel;
import org.graunt.numeric.Indexes;
import org.graunt.study.Study;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Notation;
import org.graunt.table.Problem;
import org.graunt.table.Time;

/** Makes the rows of a figures table from the cells of published tables. */
final class ImportedRows {
    /** The cell in the nth row and the nth column of figures of a panel. */
    private record Place(Panel panel, int row, int column) {
        String address() {
            return panel.grid.address(panel.rows[row], panel.columns[column]);
        }
    }

    private final FoundTables tables;
    private final ImportChoices choices;
    private final ColumnRoles uses;
    private final LabelMatching matching;
    private final ImportConstants constants;
    private final PrintedValues values;
    private final boolean studyIsDated;
    private final FigureTable.Builder table;
    private final FirstCells seen;
    private final Map<String, Optional<Time>> times = new HashMap<>();
    private final List<String> corners = new ArrayList<>();
    private final List<AgeGroup> ages;

    /** The cells are numbered row by row through the panels. This is the number of the current panel's first. */
    private long firstCell;

    private int repeats;
    private boolean undated;
    private double years = Double.NaN;

    private ImportedRows(FoundTables tables, Study study, ImportChoices choices) {
        this.tables = tables;
        this.choices = choices;
        uses = new ColumnRoles(tables, study.rawFigures(), choices);
        matching = new LabelMatching(tables, uses, study.rawFigures(), choices);
        constants = new ImportConstants(tables, uses, matching, study, choices);
        // In a matrix a blank is a move that nobody makes.
        values = new PrintedValues(tables, choices, !uses.isMatrix() && !tables.hasViews());
        seen = new FirstCells(tables.panels.stream().mapToInt(Panel::size).sum());
        studyIsDated = study.rawFigures().rowsOf(Item.POPULATION).length > 0;
        Set<String> columns = new LinkedHashSet<>(List.of(Columns.ITEM, Columns.TIME));
        Stream.concat(
                        tables.fields.values().stream().map(uses::of).flatMap(use -> Stream.of(use.split(", ?", -1))),
                        constants.labels.keySet().stream())
                .filter(column -> !column.equals(Recipe.LEAVE_OUT) && !Columns.isReserved(column))
                .sorted(Comparator.comparing(column -> Columns.qualified(column).isPresent()))
                .forEach(columns::add);
        table = FigureTable.builder(List.copyOf(columns)).addColumn(Columns.VALUE);
        ages = tables.fields.values().stream()
                .filter(uses::isSide)
                .flatMap(field -> field.all().stream())
                .filter(unused -> uses.fills(Columns.to(Columns.AGE)))
                .flatMap(label -> AgeGroup.parse(label).stream())
                .sorted()
                .toList();
    }

    static FigureTable of(FoundTables tables, Study study, ImportChoices choices) {
        ImportedRows rows = new ImportedRows(tables, study, choices);
        for (Panel panel : tables.panels) {
            rows.read(panel);
            rows.firstCell += panel.size();
        }
        rows.report();
        FigureTable table = inOrder(rows.table);
        boolean saysEnd =
                rows.uses.filling(Columns.TIME).anyMatch(field -> HeadingWords.YEAR_ENDING.match(field.heading()));
        return rows.uses.fills(Columns.TIME) && !tables.areFigures()
                ? FlowDates.settle(table, saysEnd, choices)
                : table;
    }

    /** Puts the columns that were added on the way where a figures table has them. */
    private static FigureTable inOrder(FigureTable.Builder table) {
        List<String> order = List.of(
                Columns.ITEM,
                Columns.TIME,
                Columns.END,
                "",
                Columns.AGE_BASIS,
                Columns.TRIANGLE,
                Columns.INTERVAL,
                Columns.VALUE,
                Columns.SD,
                Columns.CV,
                Columns.RATING,
                Columns.MIN,
                Columns.MAX,
                Columns.SOURCE,
                Columns.CELL,
                Columns.NOTE);
        return table.sortColumns(Comparator.comparingInt(column -> order.indexOf(order.contains(column) ? column : "")))
                .build();
    }

    private List<LineMeaning> lines(Panel panel, Axis axis, int count) {
        // In a label that is joined from several, a code comes after the names.
        List<Field> fields = panel.fields(axis).stream()
                .sorted(Comparator.comparing(field -> HeadingWords.areCodes(field.distinct())))
                .toList();
        return Indexes.list(count, i -> new LineMeaning(fields, i, tables, uses, matching));
    }

    private void read(Panel panel) {
        if (uses.fills(Columns.SOURCE)) {
            Arrays.setAll(panel.rowNotes, row -> Panel.join(panel.rowNotes[row], "From " + tables.file));
        }
        LineMeaning whole = lines(panel, Axis.WHOLE, 1).get(0);
        List<LineMeaning> rows = lines(panel, Axis.ROWS, panel.rows.length);
        List<LineMeaning> columns = lines(panel, Axis.COLUMNS, panel.columns.length);
        // The flows of an account start at its opening stock.
        List<String> dates = Stream.concat(rows.stream(), columns.stream())
                .filter(line -> !line.leftOut && time(line.date).isPresent())
                .map(line -> line.date)
                .distinct()
                .sorted()
                .toList();
        for (int r = 0; r < rows.size() && !whole.leftOut; r++) {
            choices.cancellation.check("Importing", (double) r / rows.size());
            for (int c = 0; c < columns.size() && !rows.get(r).leftOut; c++) {
                if (!columns.get(c).leftOut && values.isFigure(panel, r, c)) {
                    Map<String, String> labels = new TreeMap<>(constants.labels);
                    if (!dates.isEmpty() && dates.size() <= 2) {
                        labels.put(Columns.TIME, dates.get(0));
                    }
                    labels.putAll(whole.labels);
                    if (label(labels, rows.get(r), columns.get(c), values.value(panel, r, c), new Place(panel, r, c))) {
                        date(labels, rows.get(r).date.isEmpty() ? columns.get(c).date : rows.get(r).date);
                        write(labels, panel, r, c);
                    }
                }
            }
        }
    }

    /** Fills in a cell's labels, and says whether it is a figure of the account. */
    private boolean label(Map<String, String> labels, LineMeaning row, LineMeaning column, double value, Place place) {
        labels.putAll(row.labels);
        labels.putAll(column.labels);
        LineMeaning origin = uses.origins() == Axis.ROWS ? row : column;
        LineMeaning destination = uses.origins() == Axis.ROWS ? column : row;
        if (!origin.item.isEmpty() && !destination.item.isEmpty()) {
            Optional<Item> corner = ItemWords.corner(origin.item, destination.item);
            if (value > 0 && corner.isPresent() && Item.SURVIVORS.key().equals(labels.get(Columns.ITEM))) {
                labels.put(Columns.ITEM, corner.get().key());
                uses.stateColumns().forEach(name -> labels.put(name, Columns.TOTAL));
                return true;
            }
            if (Math.abs(value) > 0) {
                corners.add(place.address());
            }
            return false;
        }
        if (origin.item.isEmpty() && destination.item.isEmpty()) {
            labels.putAll(origin.state);
            labels.putAll(destination.state);
            boolean stays = !origin.state.isEmpty()
                    && origin.state.entrySet().stream()
                            .allMatch(own -> own.getValue().equals(destination.state.get(Columns.to(own.getKey())))
                                    && !Columns.isTotal(own.getValue()));
            return !(stays && Item.MOVES.key().equals(labels.get(Columns.ITEM)) && !(value > 0));
        }
        labels.put(Columns.ITEM, origin.item + destination.item);
        (origin.item.isEmpty() ? origin : destination)
                .state.forEach(
                        (name, label) -> labels.put(Columns.qualified(name).orElse(name), label));
        if (destination.item.equals(Item.BIRTHS.key()) && !ages.isEmpty()) {
            // Births beside the origins are by the age of the mother.
            labels.put(Columns.mother(Columns.AGE), labels.getOrDefault(Columns.AGE, ""));
            labels.put(Columns.AGE, ages.get(0).label());
        }
        return true;
    }

    private Optional<Time> time(String text) {
        return times.computeIfAbsent(text, Time::parse);
    }

    /** Dates a stock by its own label or by its end of the interval, and a flow by the interval's start. */
    private void date(Map<String, String> labels, String own) {
        String item = labels.getOrDefault(Columns.ITEM, "");
        String[] period = labels.getOrDefault(Columns.TIME, "").split("/", 2);
        String time = period[0];
        boolean accounted = Item.parse(item).filter(Item::isAccounted).isPresent();
        if (ItemWords.isStock(item)) {
            labels.put(Columns.ITEM, Item.POPULATION.key());
            labels.remove(Columns.AGE_BASIS);
            if (time(own).isPresent()) {
                time = own;
            } else if (item.equals(ItemWords.CLOSING)) {
                time = period.length > 1
                        ? period[1]
                        : time(time)
                                .map(start -> start.plusYears(years()).toString())
                                .orElse(time);
            }
        } else if (period.length > 1 && accounted) {
            labels.put(Columns.END, period[1]);
        }
        labels.put(Columns.TIME, time);
        boolean needed = ItemWords.isStock(item) || (studyIsDated && accounted);
        undated |= time.isEmpty() ? needed : time(time).isEmpty();
    }

    private double years() {
        if (Double.isNaN(years)) {
            double guess =
                    ages.isEmpty() || ages.get(0).isOpen() ? 1 : ages.get(0).width();
            String answer = choices.settle(
                    Topic.YEARS,
                    Notation.POINT.format(guess),
                    "From the opening stock to the closing one",
                    "1",
                    "5",
                    "10");
            years = Notation.POINT.parse(answer).orElse(0);
            if (years <= 0 || years > 200) {
                throw Topic.YEARS.refuse(answer, "a number of years, such as 1 or 5");
            }
        }
        return years;
    }

    private Place place(long cell) {
        int panel = 0;
        long rest = cell;
        for (; rest >= tables.panels.get(panel).size(); panel++) {
            rest -= tables.panels.get(panel).size();
        }
        int width = tables.panels.get(panel).columns.length;
        return new Place(tables.panels.get(panel), (int) (rest / width), (int) (rest % width));
    }

    private void write(Map<String, String> labels, Panel panel, int row, int column) {
        long cell = firstCell + (long) row * panel.columns.length + column;
        long first = seen.first(labels.values(), cell);
        if (first != cell) {
            Place earlier = place(first);
            if (Double.compare(
                            values.value(earlier.panel(), earlier.row(), earlier.column()),
                            values.value(panel, row, column))
                    == 0) {
                repeats++;
            } else {
                choices.problems.add(
                        "figures with the same labels",
                        () -> Problem.error(
                                panel.grid.place(panel.rows[row], panel.columns[column]),
                                "it has the same labels as " + earlier.address() + ", but another value.",
                                "Use the field that tells them apart, or leave one of them out."));
            }
            return;
        }
        if (uses.fills(Columns.ITEM) && !labels.containsKey(Columns.ITEM)) {
            choices.fail(
                    "figures with no item",
                    panel.grid.name(),
                    "its table lacks the field that gives the item.",
                    "Import it apart from the other tables.");
        }
        int index = table.addRow();
        boolean hasError = values.write(panel, row, column, constants.multiplier, table, index);
        if (!hasError
                && labels.getOrDefault(Columns.RATING, "").isEmpty()
                && !Double.isNaN(values.value(panel, row, column))) {
            constants.writeReliability(table, index);
        }
        labels.forEach((name, label) -> {
            if (Columns.isNumeric(name)) {
                table.set(index, name, Notation.POINT.parse(label).orElse(Double.NaN));
            } else if (!label.isEmpty()) {
                table.set(index, name, label);
            }
        });
    }

    private void report() {
        if (undated) {
            choices.fail(
                    "undated figures",
                    "its figures have no time that can be read.",
                    "Give " + Time.EXAMPLES + " (--set constant:time=1970).");
        }
        if (!corners.isEmpty()) {
            choices.warn(
                    "corners",
                    "the figures where two edges of the matrix meet belong to no state, and are left out: "
                            + ImportChoices.some(corners) + ".",
                    "Most are grand totals, which the account works out for itself.");
        }
        if (repeats > 0) {
            choices.warn(
                    "repeats",
                    repeats + " figures repeat others, with the same labels and value, and are read once.",
                    "If they are different figures, use the field that tells them apart.");
        }
    }
}
