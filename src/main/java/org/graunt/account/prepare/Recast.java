package org.graunt.account.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.table.Columns;
import org.graunt.table.Item;

/**
 * Makes new figures as weighted sums of old ones, each standing where the first of its terms stood.
 *
 * <p>Stated errors are taken to be independent. A share w of a figure has the share w of its variance, so that the pieces add
 * up to the whole again. Rival sources of one cell are kept apart.
 */
final class Recast {
    private final Draft draft;
    private final Step step;
    private final Function<Figure, List<String>> cells;
    private final Set<Item> rivalled;
    private final Map<Object, Sum> sums = new LinkedHashMap<>();
    private int current;
    private double trial;

    /** Says what one figure becomes. */
    interface Rule {
        void apply(Figure figure, Recast into);
    }

    private Recast(Draft draft, Step step, Predicate<Figure> chosen) {
        this.draft = draft;
        this.step = step;
        cells = draft.cells();
        rivalled = rivalled(draft, step, chosen);
    }

    /** Replaces some figures by what a rule makes of them. */
    static void apply(Draft draft, Step step, Predicate<Figure> chosen, Rule rule) {
        Recast recast = new Recast(draft, step, chosen);
        for (Figure figure : draft.rows) {
            if (chosen.test(figure)) {
                recast.current = recast.rivalled.isEmpty()
                        ? 0
                        : recast.cells.apply(figure).hashCode();
                recast.trial = draft.trial(figure);
                rule.apply(figure, recast);
            } else {
                recast.sums.put(figure, new Sum().add(figure, 1, 0, draft.trial(figure)));
            }
        }
        recast.requireWholeSources();
        draft.rows = recast.sums.values().stream().map(sum -> sum.figure(draft)).toList();
    }

    /** One figure with the labels of the first of some weighted terms. */
    static Figure sum(Draft draft, Map<Figure, Double> terms) {
        Sum sum = new Sum();
        terms.forEach((term, weight) -> sum.add(term, weight, 0, draft.trial(term)));
        return sum.figure(draft);
    }

    /** The items in which some cell has several sources. A repeated row is refused, since it would be added in twice. */
    static Set<Item> rivalled(Draft draft, Step step, Predicate<Figure> chosen) {
        Function<Figure, List<String>> cells = draft.cells();
        Set<Item> items = EnumSet.noneOf(Item.class);
        Map<List<String>, List<String>> sources = new HashMap<>();
        draft.rows.stream().filter(chosen).forEach(figure -> {
            List<String> seen = sources.computeIfAbsent(cells.apply(figure), unused -> new ArrayList<>(1));
            if (seen.contains(figure.text(Columns.SOURCE))) {
                throw step.fault(
                        "there are two rows for " + draft.describe(figure) + ".",
                        "Remove one from the input, or name their sources if they are separate estimates.");
            }
            if (!seen.isEmpty()) {
                items.add(figure.item());
            }
            seen.add(figure.text(Columns.SOURCE));
        });
        return items;
    }

    /** Adds a share of the current figure to the cell that it has been given the labels of. */
    void add(Figure relabelled, double weight) {
        List<String> cell = cells.apply(relabelled);
        Object key = rivalled.contains(relabelled.item()) ? List.of(cell, relabelled.text(Columns.SOURCE)) : cell;
        sums.computeIfAbsent(key, unused -> new Sum()).add(relabelled, weight, current, trial);
    }

    /** The same for a share that is estimated from the values, which the trial values cannot follow. */
    void addEstimated(Figure relabelled, double weight) {
        trial = Double.NaN;
        add(relabelled, weight);
    }

    /** A source that has only some of a sum's terms would pass for a far smaller estimate of it. */
    private void requireWholeSources() {
        Map<List<String>, Sum> firsts = new HashMap<>();
        sums.forEach((key, sum) -> {
            Figure figure = sum.terms.get(0);
            if (key instanceof List
                    && rivalled.contains(figure.item())
                    && firsts.computeIfAbsent(cells.apply(figure), unused -> sum).cells != sum.cells) {
                throw step.fault(
                        "the sources of " + draft.describe(figure) + " do not all have the same figures to add up.",
                        "Leave out the incomplete source first, or apply the step to one source at a time.");
            }
        });
    }

    /** One new figure. */
    private static final class Sum {
        private final List<Figure> terms = new ArrayList<>(1);
        private double[] weights = new double[1];
        /** Tells which cells the terms come from. */
        private long cells;

        private double trial;

        Sum add(Figure term, double weight, int cell, double ownTrial) {
            if (terms.size() == weights.length) {
                weights = Arrays.copyOf(weights, 2 * weights.length);
            }
            weights[terms.size()] = weight;
            terms.add(term);
            cells += cell;
            trial += weight * ownTrial;
            return this;
        }

        private double total(ToDoubleFunction<Figure> number) {
            double total = 0;
            for (int t = 0; t < terms.size(); t++) {
                total += weights[t] * number.applyAsDouble(terms.get(t));
            }
            return total;
        }

        private double error(ToDoubleFunction<Figure> error) {
            double variance = 0;
            for (int t = 0; t < terms.size(); t++) {
                double weight = Math.abs(weights[t]);
                variance += Math.max(weight, weight * weight) * Math.pow(error.applyAsDouble(terms.get(t)), 2);
            }
            return Math.sqrt(variance);
        }

        Figure figure(Draft draft) {
            Figure figure = combined(draft);
            if (!Double.isNaN(trial)) {
                draft.trials.put(figure, trial);
            } else {
                draft.trials.remove(figure);
            }
            return figure;
        }

        private Figure combined(Draft draft) {
            Figure first = terms.get(0);
            if (terms.size() == 1 && weights[0] == 1) {
                return first;
            }
            Figure largest = terms.stream()
                    .max(Comparator.comparingDouble(term -> Math.abs(term.value())))
                    .orElseThrow();
            boolean reversed = IntStream.range(0, terms.size()).anyMatch(t -> weights[t] < 0);
            Figure sum = first.derived()
                    .with(Columns.VALUE, total(Figure::value))
                    .with(Columns.MIN, reversed ? Double.NaN : total(term -> term.number(Columns.MIN)))
                    .with(Columns.MAX, reversed ? Double.NaN : total(term -> term.number(Columns.MAX)))
                    .with(Columns.CELL, terms.size() == 1 ? first.text(Columns.CELL) : "")
                    .with(Columns.SOURCE, largest.text(Columns.SOURCE))
                    .with(Columns.RATING, largest.text(Columns.RATING))
                    .with(Columns.CV, largest.number(Columns.CV))
                    .with(Columns.MOE, error(term -> term.number(Columns.MOE)))
                    .with(Columns.SD, Double.NaN);
            boolean sameShare = terms.stream().allMatch(term -> term.number(Columns.CV) == largest.number(Columns.CV));
            double sd = sameShare
                    ? Double.NaN
                    : error(term -> Double.isNaN(term.number(Columns.SD))
                            ? term.number(Columns.CV) * term.value()
                            : term.number(Columns.SD));
            if (Double.isNaN(sd)) {
                return sum;
            }
            draft.need(Columns.SD);
            return sum.with(Columns.CV, Double.NaN).with(Columns.SD, sd);
        }
    }
}
