package org.graunt.analysis.lifetable;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.account.cells.Cells;
import org.graunt.analysis.Inputs;
import org.graunt.analysis.Results;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.graunt.table.TextColumn;

/**
 * Readies a study's typed figures for reading, so that nobody is counted twice. A row that is left out loses its item,
 * and so every row keeps its number for the messages about it.
 */
public final class DistinctFigures {
    private static final List<Item> COUNTS = List.of(Item.POPULATION, Item.DEATHS, Item.MOVES);

    private DistinctFigures() {}

    /**
     * The figures with one row for each count, and without the declared groupings of ages or of states that people move
     * between. A grouping of anything else, such as both sexes, has a life table of its own.
     *
     * @param balancedEvents whether deaths and moves take their balanced values
     */
    static FigureTable ofLifeTables(Results results, boolean balancedEvents) {
        FigureTable figures = results.inputs().figures();
        requireKnownItems(results.inputs());
        Cells cells = results.inputs().account().cells();
        FigureTable.Builder changed = figures.toBuilder();
        for (Item item : COUNTS) {
            for (int row : figures.rowsOf(item)) {
                int cell = cells.ofRow(row);
                int[] rivals = cell < 0 ? new int[] {row} : cells.rows(cell);
                if (rivals[0] != row) {
                    changed.set(row, Columns.ITEM, "");
                } else if (rivals.length > 1 || (balancedEvents && item != Item.POPULATION)) {
                    changed.set(row, Columns.VALUE, results.balanced().value(row))
                            .set(row, Columns.SD, Double.NaN)
                            .set(row, Columns.CV, Double.NaN);
                }
            }
        }
        results.inputs().groupings().forEach((name, groups) -> {
            TextColumn origins = figures.text(name);
            TextColumn destinations = figures.text(Columns.to(name));
            boolean isMoving = destinations.dictionary().stream()
                    .anyMatch(label -> !label.isEmpty() && !Columns.DEAD.equalsIgnoreCase(label));
            if (!isMoving && !name.equals(Columns.AGE)) {
                return;
            }
            for (int row = 0; row < figures.size(); row++) {
                if (groups.containsKey(origins.get(row)) || groups.containsKey(destinations.get(row))) {
                    changed.set(row, Columns.ITEM, "");
                }
            }
        });
        return changed.build();
    }

    /** A rate whose item is misspelt would otherwise be missing from its table, unseen. */
    private static void requireKnownItems(Inputs inputs) {
        TextColumn items = inputs.figures().text(Columns.ITEM);
        List<Problem> unknown = inputs.account().problems().stream()
                .filter(problem -> problem.isError()
                        && problem.rows().stream()
                                .anyMatch(row -> Item.parse(items.get(row)).isEmpty()))
                .toList();
        if (!unknown.isEmpty()) {
            throw new DataException(unknown);
        }
    }

    /**
     * Some figures without the totals and groupings that stand beside their parts, since a projection has only the
     * parts. A rate that is given for the total alone holds for every label.
     */
    public static FigureTable ofParts(FigureTable figures, Map<String, Map<String, List<String>>> groupings) {
        FigureTable.Builder changed = figures.toBuilder();
        TextColumn items = figures.text(Columns.ITEM);
        List<Optional<Item>> parsed =
                items.dictionary().stream().map(Item::parse).toList();
        for (String name : figures.classifications()) {
            TextColumn column = figures.text(name);
            Set<String> groups = groupings.getOrDefault(name, Map.of()).keySet();
            List<Boolean> isSum = column.dictionary().stream()
                    .map(label -> Columns.isTotal(label) || groups.contains(label))
                    .toList();
            if (!isSum.contains(true)) {
                continue;
            }
            Set<Optional<Item>> withParts = IntStream.range(0, figures.size())
                    .filter(row -> !isSum.get(column.code(row)))
                    .mapToObj(row -> parsed.get(items.code(row)))
                    .collect(Collectors.toSet());
            for (int row = 0; row < figures.size(); row++) {
                Optional<Item> item = parsed.get(items.code(row));
                // A total among growth rows is a fault, which their reader reports.
                if (isSum.get(column.code(row)) && withParts.contains(item) && !item.equals(Optional.of(Item.GROWTH))) {
                    changed.set(row, Columns.ITEM, "");
                } else if (Columns.isTotal(column.get(row))
                        && item.filter(DistinctFigures::readsBlankAsAll).isPresent()) {
                    changed.set(row, name, "");
                }
            }
        }
        return changed.build();
    }

    private static boolean readsBlankAsAll(Item item) {
        return Set.of(
                        Item.ANNUAL_IMMIGRATION,
                        Item.BIRTH_RATE,
                        Item.DEATH_RATE,
                        Item.DEATH_PROBABILITY,
                        Item.EMIGRATION_RATE,
                        Item.PARTICIPATION_RATE)
                .contains(item);
    }
}
