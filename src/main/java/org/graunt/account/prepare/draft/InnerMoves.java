package org.graunt.account.prepare.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.account.cells.Lexis;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.graunt.table.labels.StateLabels;

/**
 * The moves whose two ends a step gives one label, as when areas are merged. Totals of moves counted them, and would be too
 * large for the moves that are left, so they are taken off those totals.
 */
public final class InnerMoves {
    private final Draft draft;
    private final String name;
    private final Function<Figure, List<String>> cells;
    private final Function<Figure, List<String>> squares;
    private final Predicate<Figure> sums;
    private final List<Part> parts = new ArrayList<>();

    /** The classification that moves in and out cross, or blank. */
    private final String area;

    /** A share of a given move, under its new labels. */
    private record Part(Figure given, Figure relabelled, double weight) {}

    /** Before a step changes the labels of a classification. */
    public InnerMoves(Draft draft, String name) {
        this.draft = draft;
        this.name = name;
        cells = CellKeys.of(draft);
        squares = CellKeys.of(draft, Columns.TRIANGLE);
        sums = draft.sums();
        area = draft.area();
    }

    /** Takes note of a share of a figure under its new labels, and says whether it is a move that now leads nowhere. */
    public boolean vanishes(Figure given, Figure relabelled, double weight) {
        if (given.item() == Item.MOVES && given.crosses(name) && !relabelled.crosses(name) && !sums.test(given)) {
            parts.add(new Part(given, relabelled, weight));
        }
        return draft.staysPut(relabelled) && !draft.staysPut(given);
    }

    /** Once the step has relabelled the figures, corrects those of the chosen that are totals of moves. */
    public void deduct(Predicate<Figure> chosen) {
        if (parts.isEmpty()) {
            return;
        }
        Predicate<Figure> isSum = draft.sums();
        Totals margins = new Totals(chosen.and(row -> row.item() == Item.MOVES).and(isSum));
        // A group's moves in and out cross its boundary, so they never counted those between its members.
        Totals sides = new Totals(chosen.and(row -> name.equals(area)
                && (row.item() == Item.MOVES_IN || row.item() == Item.MOVES_OUT)
                && !draft.groupings.isGroup(area, row.text(area))));
        if (margins.byKey.isEmpty() && sides.byKey.isEmpty()) {
            return;
        }
        Map<Figure, Map<Figure, Double>> terms = new HashMap<>();
        for (Part part : counted()) {
            Figure move = part.relabelled();
            Stream.concat(sides.holding(move), draft.staysPut(move) ? margins.holding(move) : Stream.empty())
                    .forEach(total -> terms.computeIfAbsent(total, own -> new LinkedHashMap<>(Map.of(own, 1.0)))
                            .merge(part.given(), -part.weight(), Double::sum));
        }
        Set<Figure> emptied = new HashSet<>(terms.keySet());
        draft.rows.stream()
                .filter(row -> row.item() == Item.MOVES && !isSum.test(row))
                .flatMap(move ->
                        Stream.concat(margins.holding(move), move.crosses(area) ? sides.holding(move) : Stream.empty()))
                .forEach(emptied::remove);
        draft.remove(emptied::contains);
        draft.change(terms::containsKey, total -> less(total, terms.getOrDefault(total, Map.of())));
        if (!terms.isEmpty()) {
            draft.notes.add("Totals of moves no longer count those within one " + Columns.inWords(name) + ".");
        }
    }

    private Figure less(Figure total, Map<Figure, Double> terms) {
        Figure sum = Combination.of(draft, terms);
        if (sum.value() < 0 || (sum.isBlank() && !total.isBlank())) {
            draft.warn(
                    "some totals of moves become unknown, since the moves to take off them are unknown or larger.",
                    "Check the moves between the labels that are joined.");
            Figure unknown = sum.with(Columns.VALUE, Double.NaN);
            Optional.ofNullable(draft.trials.get(sum)).ifPresent(trial -> draft.trials.put(unknown, trial));
            return unknown;
        }
        return sum;
    }

    /** Each move once: not as a square beside its triangles, and as the mean of its sources that have a value. */
    private List<Part> counted() {
        Set<List<String>> halved = parts.stream()
                .map(Part::given)
                .filter(move -> !triangle(move).equals(Columns.TOTAL))
                .map(squares)
                .collect(Collectors.toSet());
        Map<List<String>, Set<Figure>> known = parts.stream()
                .map(Part::given)
                .filter(move -> !Double.isNaN(move.value()))
                .collect(Collectors.groupingBy(cells, Collectors.toSet()));
        List<Part> counted = new ArrayList<>();
        for (Part part : parts) {
            Figure move = part.given();
            Set<Figure> rivals = known.getOrDefault(cells.apply(move), Set.of(move));
            if (rivals.contains(move)
                    && !(triangle(move).equals(Columns.TOTAL) && halved.contains(squares.apply(move)))) {
                counted.add(new Part(move, part.relabelled(), part.weight() / rivals.size()));
            }
        }
        return counted;
    }

    private String triangle(Figure move) {
        return draft.lexis(move)
                .filter(lexis -> lexis == Lexis.LOWER || lexis == Lexis.UPPER)
                .map(Lexis::name)
                .orElse(Columns.TOTAL);
    }

    /** Some totals of moves, by their time, their triangle, and their origin and destination in each classification. */
    private final class Totals {
        private final List<String> names = draft.classifications();
        private final Map<List<String>, List<Figure>> byKey;
        private final Set<List<String>> beginnings = new HashSet<>();

        Totals(Predicate<Figure> chosen) {
            byKey = draft.rows.stream().filter(chosen).collect(Collectors.groupingBy(this::key));
            byKey.keySet().forEach(key -> {
                for (int size = 1; size <= key.size(); size++) {
                    beginnings.add(key.subList(0, size));
                }
            });
        }

        private List<String> key(Figure figure) {
            List<String> key = new ArrayList<>(Arrays.asList(figure.text(Columns.TIME), triangle(figure)));
            for (String own : names) {
                key.add(figure.item() == Item.MOVES_IN ? Columns.TOTAL : draft.spelt(own, figure.text(own)));
                key.add(figure.item() == Item.MOVES_OUT ? Columns.TOTAL : draft.spelt(own, figure.destination(own)));
            }
            return key;
        }

        Stream<Figure> holding(Figure move) {
            List<String> key = key(move);
            List<List<String>> keys = List.of(List.of());
            for (int k = 0; k < key.size(); k++) {
                Set<String> wider = new LinkedHashSet<>(List.of(key.get(k), Columns.TOTAL));
                if (k >= 2) {
                    wider.addAll(draft.groupings.holding(names.get(k / 2 - 1), key.get(k)));
                }
                keys = StateLabels.crossed(keys, List.copyOf(wider)).stream()
                        .filter(beginnings::contains)
                        .toList();
            }
            return keys.stream().flatMap(found -> byKey.getOrDefault(found, List.of()).stream());
        }
    }
}
