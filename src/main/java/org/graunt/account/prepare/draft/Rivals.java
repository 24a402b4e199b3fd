package org.graunt.account.prepare.draft;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.graunt.numeric.Vectors;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.Item;

/**
 * The figures whose people another source counts too, in the same cell or in ages that overlap it. Such figures are
 * separate estimates, and are never added together.
 */
public final class Rivals {
    private final Draft draft;
    private final Set<Figure> contested = new HashSet<>();

    public Rivals(Draft draft, List<Figure> figures) {
        this.draft = draft;
        requireSingleRows(draft, figures);
        Map<Item, Set<String>> sources = figures.stream()
                .collect(Collectors.groupingBy(Figure::item, Collectors.mapping(Figure::source, Collectors.toSet())));
        figures.stream()
                .filter(figure -> sources.getOrDefault(figure.item(), Set.of()).size() > 1)
                .collect(Collectors.groupingBy(CellKeys.ofSeries(draft)))
                .values()
                .forEach(this::compare);
    }

    /** Refuses a repeated row, since it would be added in twice. */
    public static void requireSingleRows(Draft draft, List<Figure> figures) {
        Function<Figure, List<String>> cells = CellKeys.of(draft);
        Map<String, Map<List<String>, Figure>> seen = new HashMap<>();
        for (Figure figure : figures) {
            Figure twin = seen.computeIfAbsent(figure.source(), unused -> new HashMap<>())
                    .put(cells.apply(figure), figure);
            if (twin != null) {
                throw draft.fault(
                        "there are two rows for " + draft.describe(figure) + ".",
                        twin.text(Columns.END).equals(figure.text(Columns.END))
                                ? "Remove one from the input, or name their sources if they are separate estimates."
                                : "They have different ends. Leave out the longer one if it is a total of shorter periods.");
            }
        }
    }

    private void compare(List<Figure> series) {
        String first = series.get(0).source();
        if (series.stream().allMatch(figure -> figure.source().equals(first))) {
            return;
        }
        for (Figure figure : series) {
            if (series.stream().anyMatch(other -> !other.source().equals(figure.source()) && overlap(figure, other))) {
                contested.add(figure);
            }
        }
    }

    private boolean overlap(Figure one, Figure other) {
        Optional<AgeGroup> first = draft.age(one);
        Optional<AgeGroup> second = draft.age(other);
        if (first.isEmpty() || second.isEmpty()) {
            String column = one.ageColumn();
            return draft.spelt(Columns.AGE, one.text(column)).equals(draft.spelt(Columns.AGE, other.text(column)));
        }
        return first.get().overlaps(second.get()) && one.sharesTriangle(other);
    }

    public boolean isContested(Figure figure) {
        return !contested.isEmpty() && contested.contains(figure);
    }

    public boolean exist() {
        return !contested.isEmpty();
    }

    /**
     * One figure for each cell, with the mean of its sources that have a value. Where they all state their errors, the mean
     * is weighted as in balancing.
     */
    public static List<Figure> means(Draft draft, List<Figure> figures) {
        return figures.stream()
                .collect(Collectors.groupingBy(CellKeys.of(draft), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(Rivals::mean)
                .toList();
    }

    public static Figure mean(List<Figure> sources) {
        List<Figure> known =
                sources.stream().filter(source -> !source.isBlank()).toList();
        if (known.size() < 2) {
            return (known.isEmpty() ? sources : known).get(0);
        }
        boolean stated = known.stream().noneMatch(source -> Double.isNaN(source.statedError()));
        boolean fixed = known.stream().anyMatch(source -> source.statedError() == 0);
        ToDoubleFunction<Figure> weight =
                source -> fixed ? (source.statedError() == 0 ? 1 : 0) : stated ? Math.pow(source.statedError(), -2) : 1;
        double mean = Vectors.sum(known, source -> weight.applyAsDouble(source) * source.value())
                / Vectors.sum(known, weight);
        return Collections.min(known, Comparator.comparing(Figure::source)).with(Columns.VALUE, mean);
    }
}
