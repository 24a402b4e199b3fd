package org.graunt.study.forms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.lifetable.source.TypedSchedules;
import org.graunt.study.Document;
import org.graunt.study.FigureEdits;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Notation;
import org.graunt.table.TextColumn;

/** A study's typed figures as demographers keep them: a line for each age, and a column for each schedule. Internal. */
public final class AgeSheet {
    private static final int MOST_COLUMNS = 100;
    private static final List<Item> ALSO = List.of(
            Item.BIRTH_RATE, Item.BIRTH_SURVIVORSHIP, Item.PARTICIPATION_RATE, Item.RADIX, Item.LAST_EXPECTANCY);
    private static final List<Item> WITHOUT_ACCOUNT = List.of(Item.POPULATION, Item.DEATHS, Item.MOVES);
    private static final List<String> OWN_TO_A_ROW = List.of(Columns.NOTE, Columns.CELL, Columns.SD, Columns.MOE);

    /** The rows that differ only in age, by their age's label. The first is the pattern for a new one. */
    private record Schedule(String heading, int first, Map<String, Integer> rows) {}

    private final FigureTable figures;
    private final List<Schedule> schedules;
    private final List<String> ages;
    private final int hidden;

    /** Keeps the schedules whose headings hold every word of a filter. */
    public AgeSheet(Document document, String filter) {
        figures = document.preparedFigures();
        Set<Item> items = EnumSet.copyOf(TypedSchedules.SIGNS);
        items.addAll(ALSO);
        if (!document.inputs().hasAccount()) {
            items.addAll(WITHOUT_ACCOUNT);
        }
        List<String> words = List.of(filter.toLowerCase(Locale.ROOT).split("[\\s,]+"));
        List<Schedule> matching = items.stream()
                .flatMap(item -> schedulesOf(item).stream())
                .filter(one -> words.stream().allMatch(one.heading().toLowerCase(Locale.ROOT)::contains))
                .toList();
        schedules = matching.stream().limit(MOST_COLUMNS).toList();
        hidden = matching.size() - schedules.size();
        ages = schedules.stream()
                .flatMap(one -> one.rows().keySet().stream())
                .distinct()
                .sorted(Comparator.<String>comparingDouble(label ->
                                AgeGroup.parse(label).map(AgeGroup::from).orElse(Double.POSITIVE_INFINITY))
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    private List<Schedule> schedulesOf(Item item) {
        List<String> names = Stream.concat(Stream.of(Columns.TIME), figures.classifications().stream())
                .filter(name -> !name.equals(Columns.AGE))
                .toList();
        List<TextColumn> labels = Stream.concat(
                        names.stream(),
                        figures.columns().stream()
                                .filter(name -> Columns.qualified(name).isPresent()))
                .map(figures::text)
                .toList();
        TextColumn age = figures.text(Columns.AGE);
        Map<List<String>, Schedule> latest = new HashMap<>();
        List<Schedule> found = new ArrayList<>();
        for (int row : figures.rowsOf(item)) {
            List<String> key = labels.stream().map(column -> column.get(row)).toList();
            Schedule own = latest.get(key);
            // A repeated figure starts another column, so that none is out of sight.
            if (own == null || own.rows().containsKey(age.get(row))) {
                own = new Schedule(heading(item, names, row), row, new HashMap<>());
                latest.put(key, own);
                found.add(own);
            }
            own.rows().put(age.get(row), row);
        }
        return found;
    }

    private String heading(Item item, List<String> names, int row) {
        String labels = names.stream()
                .map(name -> {
                    String to = figures.text(Columns.to(name)).get(row);
                    return figures.text(name).get(row) + (to.isEmpty() ? "" : " to " + to);
                })
                .filter(words -> !words.isEmpty())
                .collect(Collectors.joining(", "));
        return item.title() + (labels.isEmpty() ? "" : "\n" + labels);
    }

    /** The labels of the lines. A blank one holds the figures that have no age. */
    public List<String> ages() {
        return ages;
    }

    /** Each column's item, and on a second line its labels. */
    public List<String> headings() {
        return schedules.stream().map(Schedule::heading).toList();
    }

    /** How many more columns pass the filter than are shown. */
    public int hidden() {
        return hidden;
    }

    /** How many of the figures on show have a row but no value. */
    public int blanks() {
        return (int) schedules.stream()
                .flatMap(one -> one.rows().values().stream())
                .filter(figures.number(Columns.VALUE)::isBlank)
                .count();
    }

    /** A cell's figure, or NaN. */
    public double value(int line, int column) {
        Integer row = schedules.get(column).rows().get(ages.get(line));
        return row == null ? Double.NaN : figures.number(Columns.VALUE).get(row);
    }

    /** The figures with a block of text entered from a cell on. A cell without a row gets one, and a blank move is 0. */
    public FigureTable with(int top, int left, List<List<String>> block, Notation notation) {
        if (top + block.size() > ages.size()
                || block.stream().anyMatch(cells -> left + cells.size() > schedules.size())) {
            throw new DataException(
                    "Paste",
                    "the cells do not fit from the selected one on.",
                    "Copy the numbers without their ages and headings, or select another cell.");
        }
        FigureEdits edits = new FigureEdits(figures, notation);
        for (int line = 0; line < block.size(); line++) {
            for (int column = 0; column < block.get(line).size(); column++) {
                enter(
                        edits,
                        schedules.get(left + column),
                        ages.get(top + line),
                        block.get(line).get(column));
            }
        }
        return edits.build();
    }

    private void enter(FigureEdits edits, Schedule schedule, String age, String text) {
        String place = schedule.heading().replace("\n", ", ") + (age.isEmpty() ? "" : ", age " + age);
        Integer known = schedule.rows().get(age);
        if (known != null) {
            edits.set(known, Columns.VALUE, text.isBlank() && isMove(schedule) ? "0" : text, place);
        } else if (!text.isBlank()) {
            int row = edits.copyRow(schedule.first());
            OWN_TO_A_ROW.forEach(column -> edits.set(row, column, "", place));
            edits.set(row, Columns.AGE, age, place);
            edits.set(row, Columns.VALUE, text, place);
        }
    }

    private boolean isMove(Schedule schedule) {
        return figures.classifications().stream().anyMatch(name -> {
            String to = figures.text(Columns.to(name)).get(schedule.first());
            return !to.isEmpty()
                    && !to.equalsIgnoreCase(Columns.DEAD)
                    && !to.equals(figures.text(name).get(schedule.first()));
        });
    }
}
