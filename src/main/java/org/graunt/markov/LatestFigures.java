package org.graunt.markov;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.ProblemList;
import org.graunt.table.TextColumn;
import org.graunt.table.Time;

/**
 * The rows of one item at its latest time.
 *
 * @param time absent where no row has one
 * @param classifications those in which at least one of the rows has a label
 */
public record LatestFigures(List<Integer> rows, Optional<Time> time, List<String> classifications) {
    /** Refuses times that cannot be read, and a mixture of rows with and without one. */
    public static LatestFigures of(FigureTable table, Item item) {
        int[] all = table.rowsOf(item);
        TextColumn column = table.text(Columns.TIME);
        List<Optional<Time>> times =
                column.dictionary().stream().map(Time::parse).toList();
        Optional<Time> latest = Arrays.stream(all)
                .map(column::code)
                .distinct()
                .mapToObj(times::get)
                .flatMap(Optional::stream)
                .max(Comparator.naturalOrder());
        ProblemList problems = new ProblemList();
        for (int row : all) {
            if (times.get(column.code(row)).isEmpty() && (latest.isPresent() || !column.isBlank(row))) {
                String fault = column.isBlank(row)
                        ? "it has no time, though other " + item.words() + " figures have one."
                        : "\"" + column.get(row) + "\" is not a time.";
                problems.error("faulty times", table, row, fault, "Write " + Time.EXAMPLES + ".");
            }
        }
        problems.throwErrors();
        List<Integer> rows = Arrays.stream(all)
                .filter(row -> times.get(column.code(row)).equals(latest))
                .boxed()
                .toList();
        List<String> used = table.classifications().stream()
                .filter(name -> rows.stream()
                        .anyMatch(row -> !table.text(name).isBlank(row)
                                || !table.text(Columns.to(name)).isBlank(row)))
                .toList();
        return new LatestFigures(rows, latest, used);
    }
}
