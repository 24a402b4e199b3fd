package org.graunt.markov.regression;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.NotApplicableException;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;

/**
 * Some {@code observation} rows of a table.
 *
 * @param labels those of each column that classifies the rows, in order of appearance. Time is one if it varies
 */
public record Observations(FigureTable table, List<Integer> rows, Map<String, List<String>> labels) {
    /** All of a table's, which may be none. */
    public static Observations of(FigureTable table) {
        return of(table, Arrays.stream(table.rowsOf(Item.OBSERVATION)).boxed().toList());
    }

    private static Observations of(FigureTable table, List<Integer> rows) {
        Map<String, List<String>> labels = new LinkedHashMap<>();
        Stream.concat(table.classifications().stream(), Stream.of(Columns.TIME)).forEach(name -> {
            List<String> own =
                    rows.stream().map(table.text(name)::get).distinct().toList();
            if (own.size() > 1 || (!name.equals(Columns.TIME) && !own.isEmpty() && !own.contains(""))) {
                labels.put(name, own);
            }
        });
        return new Observations(table, rows, labels);
    }

    public Observations where(IntPredicate kept) {
        return of(table, rows.stream().filter(kept::test).toList());
    }

    public String label(int row, String classification) {
        return table.text(classification).get(row);
    }

    public double value(int row) {
        return table.number(Columns.VALUE).get(row);
    }

    /** The observations, once every label is filled in and none is a total, less those without a value. */
    public Observations checked(ProblemList problems) {
        for (int row : rows) {
            for (String name : labels.keySet()) {
                if (label(row, name).isEmpty() || Columns.isTotal(label(row, name))) {
                    problems.error(
                            "faulty labels",
                            table,
                            row,
                            "its " + name + " is " + (label(row, name).isEmpty() ? "blank." : "a total."),
                            "Give it a category, or remove the row.");
                }
            }
            if (Double.isNaN(value(row))) {
                problems.add(
                        "blank values",
                        () -> Problem.error(
                                        table, row, "its value is blank, so it is left out.", "Fill it in to use it.")
                                .asWarning());
            }
        }
        problems.throwErrors();
        Observations filled = where(row -> !Double.isNaN(value(row)));
        if (filled.rows.isEmpty()) {
            throw new NotApplicableException(
                    "The study",
                    "it has no observations with a value.",
                    "Add an observation row for each type of person.");
        }
        return filled;
    }
}
