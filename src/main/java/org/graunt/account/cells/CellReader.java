package org.graunt.account.cells;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.ProblemList;
import org.graunt.table.TextColumn;
import org.graunt.table.TextTable;
import org.graunt.table.Time;
import org.jspecify.annotations.Nullable;

/** Reads the item, time and labels of each row, and so finds the cell that it estimates. */
public final class CellReader {
    /** Sets of dimensions are held as the bits of a long. */
    private static final int MOST_CLASSIFICATIONS = Long.SIZE;

    private final FigureTable figures;
    private final ProblemList problems;
    private final List<Classification> dimensions = new ArrayList<>();
    private final List<LabelColumn> origins = new ArrayList<>();
    private final List<LabelColumn> destinations = new ArrayList<>();
    private final List<LabelColumn> mothers = new ArrayList<>();
    private final BitSet accounted = new BitSet();
    private final TextColumn itemColumn;
    private final TextColumn timeColumn;
    private final List<Optional<Item>> items;
    private final Timeline timeline;
    private @Nullable LexisLabels lexis;
    private @Nullable OneSidedRows oneSided;
    private int area = -1;

    /** The state that the last row left, as the next is likely to. */
    private int origin = -1;

    private static final class LabelColumn {
        private final String name;
        private final TextColumn column;
        private final int[] numbers;

        LabelColumn(FigureTable figures, String name, Classification classification) {
            this.name = name;
            column = figures.text(name);
            numbers = classification.read(column);
        }

        int at(int row) {
            return numbers[column.code(row)];
        }
    }

    private CellReader(FigureTable figures, ProblemList problems) {
        this.figures = figures;
        this.problems = problems;
        itemColumn = figures.text(Columns.ITEM);
        timeColumn = figures.text(Columns.TIME);
        items = itemColumn.dictionary().stream().map(Item::parse).toList();
        timeline = new Timeline(figures);
        for (String name : classificationNames()) {
            Classification classification = new Classification(name);
            dimensions.add(classification);
            origins.add(new LabelColumn(figures, name, classification));
            destinations.add(new LabelColumn(figures, Columns.to(name), classification));
            mothers.add(new LabelColumn(figures, Columns.mother(name), classification));
        }
    }

    public static Cells read(FigureTable figures, TextTable groupings, Conventions conventions, ProblemList problems) {
        AccountKind kind = AccountKind.of(figures);
        CellReader reader = new CellReader(figures, problems);
        Groupings.declare(groupings, reader.dimensions, problems);
        reader.findAccountedDimensions();
        if (kind.countsEvents()) {
            reader.surveyMoves(conventions);
            reader.surveyAges(conventions);
        }
        return reader.read(kind);
    }

    private void surveyMoves(Conventions conventions) {
        if (!OneSidedRows.possible(figures, items)) {
            return;
        }
        oneSided = new OneSidedRows(figures, dimensions, conventions);
        for (int row = 0; row < figures.size(); row++) {
            Item item = items.get(itemColumn.code(row)).orElse(Item.FAULT);
            int time = timeline.ofCode(timeColumn.code(row));
            for (int d = 0; (item == Item.MOVES || item == Item.NET_MOVES) && time >= 0 && d < origins.size(); d++) {
                oneSided.survey(
                        d, time, origins.get(d).at(row), destinations.get(d).at(row));
            }
        }
        area = oneSided.settle(accounted, problems);
    }

    /** Ages need their basis only where flows lead from one population to another. */
    private void surveyAges(Conventions conventions) {
        int age = accounted.stream()
                .filter(d -> dimensions.get(d).isAge())
                .findFirst()
                .orElse(-1);
        if (age < 0 || IntStream.range(0, figures.size()).noneMatch(this::isFlowOfAnInterval)) {
            return;
        }
        lexis = new LexisLabels(figures, conventions.ageBasis(), dimensions, age, problems);
        for (int row = 0; row < figures.size(); row++) {
            Item item = items.get(itemColumn.code(row)).orElse(Item.FAULT);
            if (item.isAccounted()) {
                lexis.survey(
                        row,
                        item,
                        timeline.ofCode(timeColumn.code(row)),
                        (item == Item.BIRTHS ? mothers : origins).get(age).at(row));
            }
        }
    }

    private boolean isFlowOfAnInterval(int row) {
        Item item = items.get(itemColumn.code(row)).orElse(Item.FAULT);
        return item.isFlow() && timeline.end(timeline.ofCode(timeColumn.code(row))) >= 0;
    }

    private List<String> classificationNames() {
        Set<String> names = new LinkedHashSet<>(figures.classifications());
        for (String column : figures.columns()) {
            String name = Columns.unqualified(column);
            if (name.equals(column) || names.contains(name)) {
                continue;
            }
            if (column.equals(Columns.mother(name)) && Columns.isClassification(name)) {
                names.add(name);
            } else {
                problems.error(
                        "columns without their classification",
                        "Column " + column,
                        "there is no classification called " + name + ".",
                        "Name it after one of the table's classifications: " + figures.classifications() + ".");
            }
        }
        if (names.size() > MOST_CLASSIFICATIONS) {
            problems.error(
                    "limits passed",
                    "The table",
                    "it has " + names.size() + " classifications, and the limit is " + MOST_CLASSIFICATIONS + ".",
                    "Give each figure a row of its own, rather than a column.");
        }
        return names.stream().limit(MOST_CLASSIFICATIONS).toList();
    }

    private Cells read(AccountKind kind) {
        int width = dimensions.size();
        Tuples states = new Tuples(width);
        states.add(new int[width]);
        Tuples keys = new Tuples(5, figures.size(), 3);
        int[] cellOfRow = new int[figures.size()];
        int[] from = new int[width];
        int[] to = new int[width];
        int[] mother = new int[width];
        for (int row = 0; row < cellOfRow.length; row++) {
            cellOfRow[row] = cellOf(row, states, keys, from, to, mother);
        }
        return new Cells(kind, dimensions, accounted, timeline, states, keys, cellOfRow, area);
    }

    /** The row's cell, or -1. The three arrays are room for its labels. */
    private int cellOf(int row, Tuples states, Tuples keys, int[] from, int[] to, int[] mother) {
        Optional<Item> item = items.get(itemColumn.code(row));
        if (item.isEmpty()) {
            reportItem(row);
        } else if (item.get().kind() != Item.Kind.RESULT
                && hasUsableTime(row, item.get())
                && readLabels(row, item.get(), from, to, mother)) {
            int time = timeline.ofCode(timeColumn.code(row));
            Item counted = oneSided == null ? item.get() : oneSided.counted(item.get(), time, from, to);
            if (lexis == null || lexis.label(row, item.get(), time, from, to, mother)) {
                origin = origin >= 0 && states.holds(origin, from) ? origin : states.add(from);
                return keys.add(
                        counted.ordinal(),
                        time,
                        origin,
                        states.add(to),
                        states.holds(Cells.NO_MOTHER, mother) ? Cells.NO_MOTHER : states.add(mother));
            }
        }
        return -1;
    }

    private void findAccountedDimensions() {
        for (int d = 0; d < dimensions.size(); d++) {
            for (int row = 0; row < figures.size() && !accounted.get(d); row++) {
                if (items.get(itemColumn.code(row)).filter(Item::isAccounted).isPresent()
                        && (isOwnLabel(origins.get(d).at(row))
                                || isOwnLabel(destinations.get(d).at(row)))) {
                    accounted.set(d);
                }
            }
        }
    }

    private static boolean isOwnLabel(int label) {
        return label != Classification.BLANK && label != Classification.TOTAL;
    }

    private void reportItem(int row) {
        String known = Item.where(item -> item.kind() != Item.Kind.RESULT).stream()
                .map(Item::key)
                .collect(Collectors.joining(", "));
        String text = itemColumn.get(row);
        fault(
                row,
                "unknown items",
                text.isEmpty() ? "the item is blank." : "\"" + text + "\" is not an item.",
                "Use one of " + known + ".");
    }

    private boolean hasUsableTime(int row, Item item) {
        int time = timeline.ofCode(timeColumn.code(row));
        if (time == Timeline.NOT_A_TIME) {
            return fault(
                    row,
                    "unreadable times",
                    "\"" + timeColumn.get(row) + "\" is not a time.",
                    "Write " + Time.EXAMPLES + ". A flow takes the start of its interval.");
        }
        if (time == Timeline.UNDATED && item.isAccounted() && timeline.hasStocks()) {
            return fault(
                    row,
                    "missing times",
                    "the time is blank.",
                    "Give a stock its date, and a flow the start of its interval.");
        }
        return true;
    }

    private boolean readLabels(int row, Item item, int[] from, int[] to, int[] mother) {
        for (int d = 0; d < origins.size(); d++) {
            boolean dropped = item.isAccounted() && !accounted.get(d);
            from[d] = dropped ? Classification.BLANK : origins.get(d).at(row);
            if (lexis != null
                    && item == Item.BIRTHS
                    && from[d] == Classification.BLANK
                    && dimensions.get(d).isAge()) {
                from[d] = lexis.youngest();
            }
            to[d] = dropped ? Classification.BLANK : destinations.get(d).at(row);
            to[d] = to[d] == Classification.BLANK ? from[d] : to[d];
            mother[d] = mothers.get(d).at(row);
            if (from[d] < 0 || to[d] < 0 || mother[d] < 0) {
                // The analyses that read rates report their labels, among which a result has the destination "dead".
                LabelColumn bad = (from[d] < 0 ? origins : to[d] < 0 ? destinations : mothers).get(d);
                return item.isAccounted()
                        && fault(
                                row,
                                "unreadable ages",
                                "\"" + bad.column.get(row) + "\" in " + bad.name + " is not an age.",
                                "Write ages as " + AgeGroup.EXAMPLES
                                        + ". An unknown age can be spread on the Prepare page.");
            }
            if (item.isAccounted() && !fitsItem(row, item, d, from[d], to[d], mother[d])) {
                return false;
            }
        }
        return true;
    }

    private boolean fitsItem(int row, Item item, int d, int from, int to, int mother) {
        if (from == Classification.BLANK
                && accounted.get(d)
                && dimensions.get(d).isAge()) {
            return fault(
                    row,
                    "missing ages",
                    "the age is blank.",
                    "Give an age, or Total for all ages. Births take the child's age at the close of the interval.");
        }
        if (to != from && !item.hasDestination()) {
            return fault(
                    row,
                    "destinations out of place",
                    "only survivors and moves have a destination.",
                    "Clear " + destinations.get(d).name + ".");
        }
        if (mother != Classification.BLANK && item != Item.BIRTHS && item != Item.TOTAL_BIRTHS) {
            return fault(
                    row, "mothers out of place", "only births have a mother.", "Clear " + mothers.get(d).name + ".");
        }
        return true;
    }

    /** Reports an error, and returns false: the row is not usable. */
    private boolean fault(int row, String kind, String fault, String remedy) {
        problems.error(kind, figures, row, fault, remedy);
        return false;
    }
}
