package org.graunt.account.prepare;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.account.prepare.draft.AbsorbedSums;
import org.graunt.account.prepare.draft.Containment;
import org.graunt.account.prepare.draft.Draft;
import org.graunt.account.prepare.draft.Figure;
import org.graunt.account.prepare.draft.KeptTotals;
import org.graunt.account.prepare.draft.PreparationStep;
import org.graunt.account.prepare.draft.Rivals;
import org.graunt.account.prepare.draft.StepTerms;
import org.graunt.numeric.Indexes;
import org.graunt.table.Columns;
import org.graunt.table.Notation;
import org.graunt.table.labels.StateLabels;

/** Scales figures in proportion, so that they add up to a number or to each of the figures of a benchmark. */
final class Scaling {
    private final Draft draft;

    /** The columns by which a figure is matched to its benchmark, and the labels that the benchmarks have in each. */
    private final List<String> columns;

    private final List<Set<String>> offered = new ArrayList<>();
    private final Map<List<String>, Figure> benchmarks = new HashMap<>();
    private final Map<List<String>, List<String>> wider = new HashMap<>();

    Scaling(Draft draft) {
        this.draft = draft;
        columns = draft.columns.stream()
                .filter(column ->
                        !Columns.isReserved(column) || column.equals(Columns.TIME) || column.equals(Columns.ITEM))
                .toList();
        columns.forEach(unused -> offered.add(new HashSet<>()));
    }

    void scale(PreparationStep step) {
        OptionalDouble number = PreparationStep.parse(step.required(PreparationStep.TO));
        Predicate<Figure> isBenchmark =
                number.isPresent() ? row -> false : StepTerms.figures(draft, step.text(PreparationStep.TO));
        draft.where(isBenchmark.and(Figure::isAdditive)).forEach(this::offer);
        Predicate<Figure> ofStep = StepTerms.figures(draft);
        if (draft.rows.stream().filter(ofStep).noneMatch(Figure::isAdditive) && draft.has(ofStep)) {
            draft.warn(
                    "it names only rates, which have no sum to scale.",
                    "To multiply rates in a projection, use a factor in a scenario.");
        }
        Predicate<Figure> named = ofStep.and(Figure::isAdditive).and(isBenchmark.negate());
        AbsorbedSums.removeSquares(draft, named.and(draft.sums().negate()));
        List<Figure> figures = draft.where(named);
        Containment ages = Containment.ofAges(draft, figures);
        // Another source's wider ages are its rivals, and the details of a wider age follow that age.
        Predicate<Figure> sums =
                draft.sums().or(row -> ages.sums().contains(row) && ages.isMadeUp(row) && ages.hasOwnParts(row));
        Predicate<Figure> chosen = named.and(sums.negate());
        if (new Rivals(draft, figures.stream().filter(chosen).toList()).exist()) {
            throw draft.fault(
                    "some of the figures are rival estimates of one cell, which cannot be added up.",
                    "Name one source among the figures, as in source=survey.");
        }
        Set<Figure> details = ages.repeated();
        Optional<Figure> only = number.stream()
                .mapToObj(value -> draft.blank().with(Columns.VALUE, value))
                .findFirst();
        Map<Figure, List<Figure>> families = new LinkedHashMap<>();
        draft.where(chosen)
                .forEach(row -> only.or(() -> benchmarkOf(row))
                        .ifPresent(benchmark -> families.computeIfAbsent(benchmark, unused -> new ArrayList<>())
                                .add(row)));
        Map<Figure, Double> factors = new HashMap<>();
        families.forEach((benchmark, rows) -> {
            double sum = Figure.sum(
                    rows.stream().filter(row -> !details.contains(row)).toList());
            double factor = sum == benchmark.value() ? 1 : benchmark.value() / sum;
            if (!(factor >= 0) || Double.isInfinite(factor)) {
                throw draft.fault(
                        "no factor can scale the sum that holds " + draft.describe(rows.get(0))
                                + ": it or its benchmark is unknown, 0 or of the other sign.",
                        "Give those figures values, or leave them out of this step.");
            }
            rows.forEach(row -> factors.put(row, factor));
        });
        DoubleSummaryStatistics range =
                factors.values().stream().mapToDouble(Double::doubleValue).summaryStatistics();
        if (range.getCount() > 0) {
            draft.notes.add("Multiplied by " + Notation.POINT.format(range.getMin(), 5)
                    + (range.getMax() > range.getMin() ? " to " + Notation.POINT.format(range.getMax(), 5) : "") + ".");
        }
        Set<String> sources = factors.keySet().stream().map(Figure::source).collect(Collectors.toSet());
        Predicate<Figure> following = named.and(sums).and(row -> sources.contains(row.source()));
        if (number.isPresent()
                && figures.stream().anyMatch(sums.and(following.negate()).and(row -> !row.isBlank()))) {
            draft.warn(
                    "the totals from other sources are not scaled, and stay as estimates of the old sums.",
                    "Leave them out first, or choose only their parts.");
        }
        KeptTotals.around(
                draft,
                following,
                () -> draft.change(factors::containsKey, row -> {
                    Figure scaled = row;
                    for (String column : List.of(Columns.VALUE, Columns.SD, Columns.MOE, Columns.MIN, Columns.MAX)) {
                        scaled = scaled.with(column, factors.getOrDefault(row, 1.0) * row.number(column));
                    }
                    return scaled.derived();
                }));
    }

    private String label(Figure figure, int c) {
        String column = columns.get(c);
        String name = Columns.unqualified(column);
        return column.equals(Columns.ITEM)
                ? figure.item().key()
                : draft.spelt(name, column.equals(Columns.to(name)) ? figure.destination(name) : figure.text(column));
    }

    private void offer(Figure benchmark) {
        List<String> labels = Indexes.list(columns.size(), c -> label(benchmark, c));
        IntStream.range(0, columns.size()).forEach(c -> offered.get(c).add(labels.get(c)));
        if (benchmarks.put(labels, benchmark) != null) {
            throw draft.fault(
                    "the benchmark has " + draft.describe(benchmark) + " twice.",
                    "Name one source for it, as in source=census.");
        }
    }

    private Optional<Figure> benchmarkOf(Figure figure) {
        List<List<String>> keys = List.of(List.of());
        for (int c = 0; c < columns.size(); c++) {
            keys = StateLabels.crossed(keys, holding(c, label(figure, c)));
        }
        List<Figure> found =
                keys.stream().map(benchmarks::get).filter(Objects::nonNull).toList();
        if (found.size() > 1) {
            throw draft.fault(
                    draft.describe(figure) + " is within both " + draft.describe(found.get(0)) + " and "
                            + draft.describe(found.get(1)) + ".",
                    "Choose benchmarks that do not overlap. Balancing meets overlapping totals by itself.");
        }
        return found.stream().findFirst();
    }

    /** The benchmarks' labels in a column that are a label, or sums that take it in. */
    private List<String> holding(int c, String label) {
        String column = columns.get(c);
        return wider.computeIfAbsent(
                List.of(column, label),
                unused -> offered.get(c).stream()
                        .filter(other -> draft.holds(column, other, label))
                        .toList());
    }
}
