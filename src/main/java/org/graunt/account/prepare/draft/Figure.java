package org.graunt.account.prepare.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.NumberColumn;
import org.graunt.table.TextColumn;
import org.jspecify.annotations.Nullable;

/** One row of a table that is being prepared. Immutable: a step makes changed copies. */
public final class Figure {
    private static final String MOTHER_AGE = Columns.mother(Columns.AGE);

    /** The row of the input that it comes from, or the first of several, or -1. */
    public final int origin;

    /** Whether it is that row alone, with the numbers that it has there. */
    public final boolean intact;

    private final Slots slots;
    private final String[] texts;
    private final double[] numbers;

    /** Looked up once, since every step asks for it many times. */
    private @Nullable Item item;

    /** Where each column is kept in a figure's arrays. The value comes first. All the figures of a draft share one. */
    static final class Slots {
        private final Map<String, Integer> texts = new HashMap<>();
        private final Map<String, Integer> numbers = new HashMap<>(Map.of(Columns.VALUE, 0));
        private final Map<String, Item> items = new HashMap<>();

        /** Reads one column of labels, without looking for it each time. */
        Function<Figure, String> reader(String column) {
            int slot = of(texts, column);
            return figure -> slot < figure.texts.length ? figure.texts[slot] : "";
        }

        private static int of(Map<String, Integer> slots, String column) {
            return slots.computeIfAbsent(column, unused -> slots.size());
        }
    }

    private Figure(Slots slots, String[] texts, double[] numbers, int origin, boolean intact) {
        this.slots = slots;
        this.texts = texts;
        this.numbers = numbers;
        this.origin = origin;
        this.intact = intact;
    }

    static Figure blank(Slots slots) {
        return new Figure(slots, new String[0], new double[0], -1, false);
    }

    /** The rows of a table, in slots that are still empty. */
    static List<Figure> of(FigureTable table, List<String> columns, Slots slots) {
        List<TextColumn> texts = new ArrayList<>();
        List<NumberColumn> numbers = new ArrayList<>(List.of(table.number(Columns.VALUE)));
        for (String column : columns) {
            if (Columns.isNumeric(column) && !column.equals(Columns.VALUE)) {
                slots.numbers.put(column, numbers.size());
                numbers.add(table.number(column));
            } else if (!Columns.isNumeric(column)) {
                slots.texts.put(column, texts.size());
                texts.add(table.text(column));
            }
        }
        List<Figure> figures = new ArrayList<>(table.size());
        for (int row = 0; row < table.size(); row++) {
            Figure figure = new Figure(slots, new String[texts.size()], new double[numbers.size()], row, true);
            for (int c = 0; c < texts.size(); c++) {
                figure.texts[c] = texts.get(c).get(row);
            }
            for (int c = 0; c < numbers.size(); c++) {
                figure.numbers[c] = numbers.get(c).get(row);
            }
            figures.add(figure);
        }
        return figures;
    }

    /** The sum of some figures' values, which is NaN if one of them is blank. */
    public static double sum(Collection<Figure> figures) {
        return figures.stream().mapToDouble(Figure::value).sum();
    }

    public String text(String column) {
        int slot = slots.texts.getOrDefault(column, Integer.MAX_VALUE);
        return slot < texts.length ? texts[slot] : "";
    }

    public double number(String column) {
        int slot = slots.numbers.getOrDefault(column, Integer.MAX_VALUE);
        return slot < numbers.length ? numbers[slot] : Double.NaN;
    }

    public double value() {
        return numbers.length > 0 ? numbers[0] : Double.NaN;
    }

    /** What it counts, or FAULT if that cannot be read. */
    public Item item() {
        if (item == null) {
            item = slots.items.computeIfAbsent(
                    text(Columns.ITEM), text -> Item.parse(text).orElse(Item.FAULT));
        }
        return item;
    }

    /** Whether figures like it can be added up and shared out, as rates cannot. */
    public boolean isAdditive() {
        return item().isAccounted() || item() == Item.EXPOSURE;
    }

    public boolean isRate() {
        return item().kind() == Item.Kind.RATE && !isAdditive();
    }

    public boolean isBirths() {
        return item() == Item.BIRTHS || item() == Item.TOTAL_BIRTHS;
    }

    /** The column of the age that it is given by, which for births is the mother's. */
    public String ageColumn() {
        return isBirths() ? MOTHER_AGE : Columns.AGE;
    }

    /** Its label in that column. */
    public String ageLabel() {
        return text(ageColumn());
    }

    public boolean isFlow() {
        return isAdditive() && item() != Item.POPULATION;
    }

    /** Its Lexis triangle in lower case, or blank for both. */
    String triangle() {
        String triangle = text(Columns.TRIANGLE);
        return Columns.isTotal(triangle) ? "" : triangle.toLowerCase(Locale.ROOT);
    }

    /** False only if one of the two is of the lower triangle, and the other is of the upper. */
    public boolean sharesTriangle(Figure other) {
        return triangle().isEmpty() || other.triangle().isEmpty() || triangle().equals(other.triangle());
    }

    public String source() {
        return text(Columns.SOURCE);
    }

    /** The standard error that its sd or its cv gives, or NaN. */
    double statedError() {
        return Double.isNaN(number(Columns.SD)) ? Math.abs(number(Columns.CV) * value()) : number(Columns.SD);
    }

    public boolean isBlank() {
        return Double.isNaN(value());
    }

    /** Its label in a column, where a blank destination is the origin. */
    public String label(String column) {
        Optional<String> name = text(column).isEmpty() ? Columns.qualified(column) : Optional.empty();
        return name.isPresent() && column.equals(Columns.to(name.get())) ? text(name.get()) : text(column);
    }

    /** The destination's label, which is the origin's where none is written. */
    public String destination(String classification) {
        String to = text(Columns.to(classification));
        return to.isEmpty() ? text(classification) : to;
    }

    /** Whether it leads from one label of a classification to another. */
    public boolean crosses(String classification) {
        return !destination(classification).equals(text(classification));
    }

    public Figure with(String column, String text) {
        if (text(column).equals(text)) {
            return this;
        }
        int slot = Slots.of(slots.texts, column);
        String[] changed = Arrays.copyOf(texts, Math.max(texts.length, slot + 1));
        Arrays.fill(changed, texts.length, changed.length, "");
        changed[slot] = text;
        return new Figure(slots, changed, numbers, origin, intact);
    }

    public Figure with(String column, double number) {
        if (Double.compare(number(column), number) == 0) {
            return this;
        }
        int slot = Slots.of(slots.numbers, column);
        double[] changed = Arrays.copyOf(numbers, Math.max(numbers.length, slot + 1));
        Arrays.fill(changed, numbers.length, changed.length, Double.NaN);
        changed[slot] = number;
        return derived(changed);
    }

    /** The same figure, marked as one that a step has worked out. */
    public Figure derived() {
        return intact ? derived(numbers) : this;
    }

    private Figure derived(double[] changed) {
        return new Figure(slots, texts, changed, origin, false);
    }

    /** Its cell with an unknown value. Of the rest it keeps only a reliability that does not depend on the value. */
    public Figure unknown() {
        Figure cell = new Figure(slots, texts, new double[0], -1, false);
        return cell.with(Columns.CV, number(Columns.CV))
                .with(Columns.SOURCE, "")
                .with(Columns.CELL, "")
                .with(Columns.NOTE, "")
                .with(Columns.END, "");
    }
}
