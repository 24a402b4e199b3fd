package org.graunt.lifetable.source;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.ProblemList;

/** Reads a printed column l(x), in {@code cohort_survivors} rows, as the probabilities of dying 1 - l(x+h) / l(x). */
final class SurvivorsColumn {
    private final FigureTable figures;
    private final FigureTable.Builder changed;
    private final ProblemList problems = new ProblemList();

    private SurvivorsColumn(FigureTable figures) {
        this.figures = figures;
        changed = figures.toBuilder();
    }

    /** The figures with a {@code death_probability} in the place of each of those rows. Every row keeps its number. */
    static FigureTable asProbabilities(FigureTable figures) {
        SurvivorsColumn reader = new SurvivorsColumn(figures);
        Map<List<String>, NavigableMap<AgeGroup, Integer>> columns = new LinkedHashMap<>();
        for (int row : figures.rowsOf(Item.COHORT_SURVIVORS)) {
            reader.add(row, columns);
        }
        reader.problems.throwErrors();
        columns.values().forEach(reader::convert);
        reader.problems.throwErrors();
        return reader.changed.build();
    }

    private void add(int row, Map<List<String>, NavigableMap<AgeGroup, Integer>> columns) {
        Optional<AgeGroup> age = AgeGroup.parse(figures.text(Columns.AGE).get(row));
        if (age.isEmpty() || !(value(row) >= 0)) {
            fault(row, "it needs an age, and a value of 0 or more.", "Write ages as " + AgeGroup.EXAMPLES + ".");
            return;
        }
        List<String> labels = Stream.concat(figures.classifications().stream(), Stream.of(Columns.TIME))
                .filter(name -> !name.equals(Columns.AGE))
                .map(name -> figures.text(name).get(row))
                .toList();
        Integer before =
                columns.computeIfAbsent(labels, unused -> new TreeMap<>()).putIfAbsent(age.get(), row);
        if (before != null) {
            fault(row, "it repeats " + figures.location(before) + ".", "Give one column of survivors for each table.");
        }
    }

    private void convert(NavigableMap<AgeGroup, Integer> column) {
        boolean isEndStated = figures.rowsOf(Item.LAST_EXPECTANCY).length > 0;
        column.forEach((age, row) -> {
            Map.Entry<AgeGroup, Integer> next = column.higherEntry(age);
            if (value(row) == 0 || (next == null && !age.isOpen() && !isEndStated)) {
                return;
            }
            double later = next == null ? 0 : value(next.getValue());
            if (next != null && later > value(row)) {
                fault(next.getValue(), "there are more survivors than at the age before.", "Correct one of the two.");
            }
            changed.set(row, Columns.ITEM, Item.DEATH_PROBABILITY.key())
                    .set(row, Columns.VALUE, 1 - later / value(row));
            // Such a column is often labelled by its exact ages: 0, 1, 5, 10.
            if (next != null && age.width() == 1 && next.getKey().from() > age.to()) {
                changed.set(
                        row, Columns.AGE, new AgeGroup(age.from(), next.getKey().from()).label());
            }
        });
    }

    private double value(int row) {
        return figures.number(Columns.VALUE).get(row);
    }

    private void fault(int row, String fault, String remedy) {
        problems.error("faulty survivors", figures, row, fault, remedy);
    }
}
