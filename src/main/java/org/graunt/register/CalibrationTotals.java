package org.graunt.register;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.graunt.numeric.Indexes;
import org.graunt.register.records.Records;
import org.graunt.register.records.RegisterDimension;
import org.graunt.register.records.RegisterLayout;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;
import org.graunt.table.Time;

/** The rows of a figures table that a register can be calibrated to: those of persons, of households and of sums. */
final class CalibrationTotals {
    /** The measures that are not a numeric column. Those are numbered from 0. */
    static final int PERSONS = -1;

    static final int HOUSEHOLDS = -2;

    /** May stand before the name of a column, which it must where that is also the name of an item. */
    static final String SUM_OF = "sum of ";

    /** Relative: a balanced figure is exact to fewer digits than a double has. */
    private static final double SAME_VALUE = 1e-9;

    /** Absolute: a smaller count is what balancing left of 0. */
    private static final double NOBODY = 1e-9;

    /** The labels are one for each dimension, and blank where the total runs over all of them. */
    record Total(int row, int measure, List<String> labels, double value) {}

    private record Cell(int measure, List<String> labels) {}

    private final FigureTable table;
    private final Records records;
    private final List<String> amounts = new ArrayList<>();
    private final List<Total> totals = new ArrayList<>();
    private final ProblemList problems = new ProblemList();
    private final List<String> classifications;
    private final Optional<Time> time;

    CalibrationTotals(Targets targets, Records records, RegisterLayout layout) {
        this.records = records;
        table = targets.table();
        Map<String, OptionalInt> measures = new HashMap<>();
        int[] candidates = Indexes.where(
                table.size(),
                row -> measures.computeIfAbsent(item(row), unused -> measure(row))
                        .isPresent());
        time = targets.time().or(() -> latest(candidates));
        int[] rows = IntStream.of(candidates)
                .filter(row -> timeOf(row).isEmpty() || timeOf(row).equals(time))
                .toArray();
        classifications = table.classifications().stream()
                .filter(name ->
                        IntStream.of(rows).anyMatch(row -> !label(row, name).isEmpty()))
                .toList();
        Map<Cell, Total> seen = new HashMap<>();
        for (int row : rows) {
            int measure = measures.getOrDefault(item(row), OptionalInt.empty()).orElseThrow();
            read(row, measure, targets.unit(), layout).ifPresent(total -> keep(total, seen));
        }
        problems.throwErrors();
        boolean dated = IntStream.of(candidates).anyMatch(row -> timeOf(row).isPresent());
        if (totals.isEmpty()
                || (dated && IntStream.of(rows).allMatch(row -> timeOf(row).isEmpty()))) {
            throw new DataException(
                    "The totals",
                    "there are none" + time.map(when -> " for " + when).orElse("") + ".",
                    "Give rows whose item is population, households or a numeric column of the register"
                            + (dated ? ", or choose a time that has some." : "."));
        }
    }

    int size() {
        return totals.size();
    }

    Total get(int index) {
        return totals.get(index);
    }

    Optional<Time> time() {
        return time;
    }

    /** The classifications in which some total has a label. */
    List<String> classifications() {
        return classifications;
    }

    /** The numeric columns, in the order of their measures. */
    List<String> amounts() {
        return amounts;
    }

    boolean anyOf(int measure) {
        return totals.stream().anyMatch(total -> total.measure() == measure);
    }

    List<Problem> warnings() {
        return problems.toList();
    }

    /** An error that concerns some totals, the first of which is its place. */
    Problem error(List<Integer> concerned, String fault, String remedy) {
        return Problem.error(table, get(concerned.get(0)).row(), fault, remedy)
                .about(concerned.stream().map(index -> get(index).row()).toList());
    }

    /** A total in a few words, such as "North, female, 5-9" or "income, North". */
    String describe(int index) {
        Total total = get(index);
        List<String> words = new ArrayList<>();
        if (total.measure() != PERSONS) {
            words.add(item(total.row()));
        }
        long labelled =
                total.labels().stream().filter(label -> !label.isEmpty()).count();
        for (int d = 0; d < classifications.size(); d++) {
            String label = total.labels().get(d);
            if (!label.isEmpty()) {
                boolean plain = labelled > 1
                        && (!label.matches("\\d+") || classifications.get(d).equals(Columns.AGE));
                words.add(plain ? label : classifications.get(d) + " " + label);
            }
        }
        return words.isEmpty() ? "everyone" : String.join(", ", words);
    }

    private String item(int row) {
        return table.text(Columns.ITEM).get(row).strip();
    }

    /** Empty for the other items of an account, which are passed over. */
    private OptionalInt measure(int row) {
        Optional<Item> known = item(row).isEmpty() ? Optional.of(Item.POPULATION) : Item.parse(item(row));
        if (known.isPresent()) {
            return switch (known.get()) {
                case POPULATION -> OptionalInt.of(PERSONS);
                case HOUSEHOLDS -> OptionalInt.of(HOUSEHOLDS);
                default -> OptionalInt.empty();
            };
        }
        boolean prefixed =
                item(row).startsWith(SUM_OF) && records.find(item(row)).isEmpty();
        OptionalInt column = records.find(prefixed ? item(row).substring(SUM_OF.length()) : item(row));
        if (column.isEmpty()) {
            fault(
                    "unknown items",
                    row,
                    "\"" + item(row) + "\" is neither an item nor a column of the register.",
                    "Write population, households, or the numeric column to add up: "
                            + String.join(", ", records.columns()) + ".");
            return column;
        }
        String name = records.columns().get(column.getAsInt());
        if (!amounts.contains(name)) {
            amounts.add(name);
        }
        return OptionalInt.of(amounts.indexOf(name));
    }

    private Optional<Time> latest(int[] rows) {
        return IntStream.of(rows)
                .mapToObj(this::timeOf)
                .flatMap(Optional::stream)
                .max(Comparator.naturalOrder());
    }

    private Optional<Time> timeOf(int row) {
        String text = table.text(Columns.TIME).get(row);
        if (text.isBlank()) {
            return Optional.empty();
        }
        return Optional.of(
                Time.parse(text).orElseThrow(() -> new DataException(List.of(Problem.notATime(table, row)))));
    }

    private String label(int row, String classification) {
        String label = table.text(classification).get(row).strip();
        return Columns.isTotal(label) ? "" : label;
    }

    private Optional<Total> read(int row, int measure, double unit, RegisterLayout layout) {
        double balanced = table.number(Columns.BALANCED).get(row);
        double given = Double.isNaN(balanced) ? table.number(Columns.VALUE).get(row) : balanced;
        double value = measure < 0 && Math.abs(given) < NOBODY ? 0 : given;
        if (Double.isNaN(value)) {
            problems.add(
                    "totals with no value",
                    () -> Problem.error(table, row, "it has no value.", "The weights are not held to it.")
                            .asWarning());
            return Optional.empty();
        }
        if (measure < 0 && value < 0) {
            fault("negative totals", row, "a count cannot be negative.", "Balance the account with its bounds.");
        }
        if (measure == HOUSEHOLDS && layout.household().isEmpty()) {
            fault("totals of households", row, "it counts households.", "Name their column with --household.");
        }
        List<String> labels = new ArrayList<>();
        for (String classification : classifications) {
            String label = label(row, classification);
            boolean age =
                    classification.equals(Columns.AGE) && !label.isEmpty() && !label.equals(RegisterDimension.BLANK);
            Optional<AgeGroup> group = age ? AgeGroup.parse(label) : Optional.empty();
            if (age && group.isEmpty()) {
                fault("faulty ages", row, "\"" + label + "\" is not an age.", "Write " + AgeGroup.EXAMPLES + ".");
            }
            labels.add(group.map(AgeGroup::label).orElse(label));
        }
        return Optional.of(new Total(row, measure, labels, measure < 0 ? value * unit : value));
    }

    /** Several sources of one cell have one balanced value. */
    private void keep(Total total, Map<Cell, Total> seen) {
        Total earlier = seen.putIfAbsent(new Cell(total.measure(), total.labels()), total);
        if (earlier == null) {
            totals.add(total);
        } else if (Math.abs(earlier.value() - total.value()) > SAME_VALUE * Math.abs(total.value())) {
            fault(
                    "cells with two totals",
                    total.row(),
                    "its total is " + RegisterWording.amount(total.value()) + ", but " + table.location(earlier.row())
                            + " gives " + RegisterWording.amount(earlier.value()) + " for the same cell.",
                    "Balance the account first, or remove one of them.");
        }
    }

    private void fault(String kind, int row, String fault, String remedy) {
        problems.error(kind, table, row, fault, remedy);
    }
}
