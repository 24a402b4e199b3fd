package org.graunt.account.prepare;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.table.Columns;
import org.graunt.table.Item;

/**
 * Shares the figures of an unknown label among the known ones. The pattern is that of the figures which agree in all else;
 * failing those, that of the item at the same time; and failing that, or for a net figure, that of the populations.
 */
final class Spreading {
    private final Draft draft;
    private final Step step;
    private final String name;
    private final String column;
    private final Set<String> unknown;
    private final List<Function<Figure, List<String>>> levels;
    private final Map<List<Object>, Map<Place, Double>> patterns = new HashMap<>();
    private final Function<Figure, List<String>> cells;

    /** The cells of the figures that are given for groupings. */
    private final Set<List<String>> subtotals = new HashSet<>();

    private final Map<String, Set<String>> groups = new HashMap<>();

    /** A known label, with its Lexis triangle where it is an age. */
    private record Place(String label, String triangle, String basis) {}

    private Spreading(Draft draft, Step step, String name, String column, List<String> labels) {
        this.draft = draft;
        this.step = step;
        this.name = name;
        this.column = column;
        cells = draft.cells();
        unknown = labels.stream().map(label -> label.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
        levels = List.of(
                name.equals(Columns.AGE)
                        ? draft.cells(column, Columns.TRIANGLE, Columns.AGE_BASIS)
                        : draft.cells(column),
                row -> List.of(row.item().key(), row.text(Columns.TIME)),
                row -> List.of());
    }

    static void apply(Draft draft, Step step) {
        String name = draft.classification(step);
        Predicate<Figure> chosen = draft.chosenBy(step).and(Figure::isAdditive);
        List<String> labels = draft.listedBy(step, name);
        draft.columnsOf(name).forEach(column -> new Spreading(draft, step, name, column, labels).spread(chosen));
    }

    private boolean isUnknown(Figure figure) {
        String label = figure.text(column);
        // A blank destination or mother, and a blank age of births, have meanings of their own.
        return unknown.contains(label.toLowerCase(Locale.ROOT))
                && (!label.isEmpty()
                        || (column.equals(name) && !(name.equals(Columns.AGE) && figure.item() == Item.BIRTHS))
                        || (column.equals(Columns.mother(name)) && figure.item() == Item.BIRTHS));
    }

    private void spread(Predicate<Figure> chosen) {
        Set<Item> items = draft.rows.stream()
                .filter(chosen)
                .filter(this::isUnknown)
                .map(Figure::item)
                .collect(Collectors.toSet());
        if (items.isEmpty()) {
            return;
        }
        // The known figures take their shares even where the step names only the unknown ones.
        Predicate<Figure> receives =
                row -> !isUnknown(row) && unknown.stream().anyMatch(label -> chosen.test(row.with(column, label)));
        Predicate<Figure> taken = row -> items.contains(row.item()) && (chosen.test(row) || receives.test(row));
        if (name.equals(Columns.AGE)) {
            draft.removeSquares(taken);
        }
        Predicate<Figure> sums = draft.sums();
        Map<List<String>, Long> sources = draft.rows.stream()
                .filter(row ->
                        (items.contains(row.item()) || row.item() == Item.POPULATION) && !Double.isNaN(row.value()))
                .collect(Collectors.groupingBy(cells, Collectors.counting()));
        draft.rows.stream()
                .filter(taken)
                .filter(row -> draft.groupings.isGroup(name, row.text(column)))
                .map(cells)
                .forEach(subtotals::add);
        for (Figure given : draft.rows) {
            // Rival sources of one cell count once, as their mean.
            Figure row = given.with(Columns.VALUE, given.value() / sources.getOrDefault(cells.apply(given), 1L));
            boolean stock = row.item() == Item.POPULATION;
            String label = column.equals(Columns.to(name)) ? row.destination(name) : row.text(column);
            if (row.value() > 0 && row.item().kind() == Item.Kind.COUNT) {
                int last = sums.test(row) ? 1 : 2;
                for (int level = 0; level < last && items.contains(row.item()); level++) {
                    count(level, row, label);
                }
                if (last == 2
                        && column.equals(name)
                        && items.contains(row.item())
                        && row.item().hasDestination()
                        && draft.columns.contains(Columns.to(name))
                        && row.destination(name).equals(label)) {
                    // Someone of unknown origin may have stayed, so stayers count among the origins of their
                    // destination too.
                    count(0, row.with(name, "").with(Columns.to(name), label), label);
                }
                if (stock && last == 2) {
                    count(2, row, row.text(name));
                }
            }
        }
        Recast.apply(draft, step, taken, (figure, into) -> {
            if (!isUnknown(figure)) {
                into.add(figure, 1);
            } else if (figure.value() != 0) {
                spread(figure, into);
            }
        });
    }

    private void count(int level, Figure row, String label) {
        if (!label.isEmpty() && !draft.isSum(name, label) && !unknown.contains(label.toLowerCase(Locale.ROOT))) {
            boolean aged = name.equals(Columns.AGE);
            patterns.computeIfAbsent(List.of(level, levels.get(level).apply(row)), unused -> new LinkedHashMap<>())
                    .merge(
                            new Place(
                                    label,
                                    aged ? row.text(Columns.TRIANGLE) : "",
                                    aged ? row.text(Columns.AGE_BASIS) : ""),
                            row.value(),
                            Double::sum);
        }
    }

    /** The given figures of the groupings that hold a share's new label, and did not count it before. */
    private List<Figure> subtotalsGaining(Figure figure, Figure part) {
        return holding(part).stream()
                .filter(group -> !holding(figure).contains(group))
                .map(group -> part.with(column, group))
                .flatMap(subtotal ->
                        Stream.of(subtotal, subtotal.with(Columns.TRIANGLE, "")).distinct())
                .filter(subtotal -> subtotals.contains(cells.apply(subtotal)))
                .toList();
    }

    private Set<String> holding(Figure figure) {
        return groups.computeIfAbsent(figure.text(column), label -> draft.groupings.holding(name, label));
    }

    private void spread(Figure figure, Recast into) {
        for (int level = 0; level < levels.size(); level++) {
            Map<Figure, Double> parts = new LinkedHashMap<>();
            boolean exact = level == 0;
            patterns.getOrDefault(List.of(level, levels.get(level).apply(figure)), Map.of())
                    .forEach((place, weight) -> {
                        Figure part = figure.with(column, place.label());
                        if (name.equals(Columns.AGE) && !(place.triangle() + place.basis()).isEmpty()) {
                            part = part.with(Columns.TRIANGLE, place.triangle()).with(Columns.AGE_BASIS, place.basis());
                        }
                        if (exact || !draft.staysPut(part) || draft.staysPut(figure)) {
                            parts.put(part, weight);
                        }
                    });
            double sum =
                    parts.values().stream().mapToDouble(Double::doubleValue).sum();
            if (sum > 0) {
                parts.forEach((part, weight) -> {
                    into.add(part, weight / sum);
                    subtotalsGaining(figure, part).forEach(subtotal -> into.add(subtotal, weight / sum));
                });
                return;
            }
        }
        throw step.fault(
                "there are no figures of a known " + name + " by which to spread " + draft.describe(figure) + ".",
                "Add some, or leave it out of this step.");
    }
}
