package org.graunt.account.prepare.draft;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.numeric.Vectors;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.graunt.table.Wording;

/**
 * Takes subtotals out before a step adds up their parts, so that nobody is counted twice. Where some parts are blank, a
 * subtotal that has a value takes their place instead. A subtotal that disagrees with its parts is pointed out.
 */
public final class AbsorbedSums {
    /** Relative. Beyond this, and beyond rounding, a subtotal disagrees with its parts. */
    private static final double AGREES = 0.01;

    /** Relative. Beyond this, over all of its figures, an age group that nobody declared may be no subtotal at all. */
    private static final double IS_SUBTOTAL = 0.05;

    private final Draft draft;
    private final Containment containment;
    private final Set<Figure> gone = new HashSet<>();
    private final Map<Figure, Figure> remainders = new HashMap<>();

    /** For each figure that a subtotal stands in for, that subtotal. */
    private final Map<Figure, Figure> replaced = new HashMap<>();

    /** The subtotals that are left out, with what their parts come to. */
    private final Map<Figure, Double> dropped = new LinkedHashMap<>();

    private final Comparator<Figure> byGap = Comparator.comparingDouble(sum -> Math.abs(sum.value() - parts(sum)));

    private AbsorbedSums(Draft draft, Containment containment) {
        this.draft = draft;
        this.containment = containment;
    }

    /**
     * Takes out sums over the labels in some columns.
     *
     * @param absorbed which of the sums must go
     * @param whole which of those the step can use as they are, in place of their parts
     */
    public static void remove(
            Draft draft,
            Predicate<Figure> chosen,
            List<String> columns,
            Predicate<Figure> absorbed,
            Predicate<Figure> whole) {
        List<Figure> figures = draft.where(chosen);
        Containment containment = new Containment(draft, figures, columns);
        if (containment.sums().stream().anyMatch(absorbed)) {
            Rivals.requireSingleRows(draft, figures);
            AbsorbedSums sums = new AbsorbedSums(draft, containment);
            containment.sums().stream().filter(absorbed).forEach(sum -> sums.settle(sum, whole.test(sum)));
            sums.apply();
        }
    }

    /** Takes out the figures that only add up two triangles. */
    public static void removeSquares(Draft draft, Predicate<Figure> chosen) {
        if (draft.columns.contains(Columns.TRIANGLE)) {
            remove(
                    draft,
                    chosen.and(row -> draft.age(row).isPresent()),
                    List.of(Columns.TRIANGLE),
                    sum -> true,
                    sum -> true);
        }
    }

    /**
     * Takes out subtotals of ages, and refuses any ages that still overlap. Those that nobody declared always go.
     *
     * @param absorbed which of the declared ones must go
     * @param whole the ages that the step can use as they are
     */
    public static void removeAges(
            Draft draft, Predicate<Figure> chosen, Predicate<AgeGroup> absorbed, Predicate<AgeGroup> whole) {
        removeSquares(draft, chosen);
        Predicate<Figure> aged =
                chosen.and(row -> row.isAdditive() && draft.age(row).isPresent());
        Predicate<Figure> declared = row -> draft.isSum(Columns.AGE, row.ageLabel());
        Map<Item, NavigableSet<AgeGroup>> ages = new EnumMap<>(Item.class);
        draft.where(aged)
                .forEach(row -> ages.computeIfAbsent(row.item(), unused -> new TreeSet<>())
                        .add(draft.ageOf(row)));
        ages.values()
                .removeIf(own -> own.headSet(own.last()).stream()
                        .noneMatch(age -> age.overlaps(Objects.requireNonNull(own.higher(age)))));
        if (ages.isEmpty()) {
            return;
        }
        Predicate<Figure> overlapping = aged.and(row -> ages.containsKey(row.item()));
        remove(
                draft,
                overlapping,
                Containment.AGES,
                sum -> !declared.test(sum) || absorbed.test(draft.ageOf(sum)),
                sum -> whole.test(draft.ageOf(sum)));
        Function<Figure, List<String>> series = CellKeys.ofSeries(draft);
        draft.rows.stream()
                .filter(overlapping.and(declared.negate()))
                .collect(Collectors.groupingBy(row -> List.of(series.apply(row), draft.lexis(row), row.source())))
                .values()
                .forEach(figures -> requireApart(draft, figures));
    }

    private static void requireApart(Draft draft, List<Figure> series) {
        List<Figure> sorted =
                series.stream().sorted(Comparator.comparing(draft::ageOf)).toList();
        for (int next = 1; next < sorted.size(); next++) {
            AgeGroup younger = draft.ageOf(sorted.get(next - 1));
            AgeGroup older = draft.ageOf(sorted.get(next));
            if (younger.overlaps(older) && !younger.equals(older)) {
                throw draft.fault(
                        "the ages of " + draft.describe(sorted.get(next)) + " overlap " + younger.label()
                                + ", so some people would be counted twice.",
                        "Correct one of the two labels, or leave one of the figures out.");
            }
        }
    }

    private void settle(Figure sum, boolean whole) {
        List<Figure> inner = containment.within(sum);
        List<Figure> left =
                inner.stream().filter(figure -> !gone.contains(figure)).toList();
        if (containment.isUndeclared(sum) && !containment.hasOwnParts(sum)) {
            // Another source's wider groups are rival estimates, and stay.
            return;
        }
        boolean free = whole
                && inner.stream()
                        .allMatch(figure -> !replaced.containsKey(figure) || inner.contains(replaced.get(figure)));
        boolean madeUp = containment.isMadeUp(sum);
        double parts = Figure.sum(Rivals.means(draft, left));
        if (free && (!madeUp || (Double.isNaN(parts) && !sum.isBlank()))) {
            left.forEach(figure -> replaced.put(figure, sum));
            gone.addAll(left);
        } else if (madeUp) {
            gone.add(sum);
            dropped.put(sum, containment.valueWithin(sum));
        } else {
            takeOff(sum, left);
        }
    }

    /** Makes 65+ beside 85+ into 65-84. */
    private void takeOff(Figure sum, List<Figure> inner) {
        List<AgeGroup> rest = Containment.gaps(
                draft.ageOf(sum),
                inner.stream().flatMap(figure -> draft.age(figure).stream()).toList());
        if (rest.size() == 1) {
            Map<Figure, Double> terms = new LinkedHashMap<>(Map.of(sum, 1.0));
            inner.forEach(figure -> terms.put(figure, -1.0));
            remainders.put(
                    sum,
                    Combination.of(draft, terms)
                            .with(sum.ageColumn(), rest.get(0).label()));
        }
    }

    private void apply() {
        Map<Boolean, List<Figure>> byDeclaration =
                dropped.keySet().stream().collect(Collectors.partitioningBy(containment::isUndeclared));
        List<Figure> undeclared = byDeclaration.getOrDefault(true, List.of());
        undeclared.stream()
                .filter(this::isKnown)
                .collect(Collectors.groupingBy(sum -> List.of(sum.item(), draft.age(sum))))
                .values()
                .forEach(this::requireSubtotal);
        if (!undeclared.isEmpty()) {
            draft.warn(
                    "the ages " + agesOf(undeclared)
                            + " overlap the ages within them, so their figures are taken for subtotals and left out.",
                    "If they are subtotals, declare them as groupings or leave them out first. Otherwise correct their labels.");
        }
        List<Figure> details = Stream.concat(replaced.values().stream(), remainders.keySet().stream())
                .filter(sum -> !containment.isMadeUp(sum))
                .toList();
        if (!details.isEmpty()) {
            draft.warn(
                    "the ages " + agesOf(details)
                            + " overlap narrower ages, whose people are taken to be among theirs and are counted once.",
                    "If that is not so, correct their labels.");
        }
        if (dropped.size() > undeclared.size()) {
            draft.notes.add("Subtotals that only add up other figures are left out: "
                    + draft.listed(byDeclaration.getOrDefault(false, List.of())) + ".");
        }
        List<Figure> standing = replaced.values().stream()
                .distinct()
                .filter(containment::isMadeUp)
                .toList();
        if (!standing.isEmpty()) {
            draft.notes.add("Subtotals are used in place of their parts, where some of those are blank: "
                    + draft.listed(standing) + ".");
        }
        dropped.keySet().stream()
                .filter(sum -> isKnown(sum) && disagree(List.of(sum), AGREES))
                .max(byGap.thenComparing(draft::describe))
                .ifPresent(sum -> draft.warn(
                        "some subtotals that are left out disagree with their parts: " + comparison(sum) + ".",
                        "Check those figures. Only the parts are used."));
        HiddenFaults.report(draft, gone.stream());
        draft.remove(gone::contains);
        draft.change(remainders::containsKey, sum -> remainders.getOrDefault(sum, sum));
    }

    private double parts(Figure sum) {
        return dropped.getOrDefault(sum, Double.NaN);
    }

    private boolean isKnown(Figure sum) {
        return !Double.isNaN(sum.value() + parts(sum));
    }

    /** Whether some subtotals together miss their parts by more than a share, and by more than rounding explains. */
    private boolean disagree(List<Figure> sums, double share) {
        double total = Figure.sum(sums);
        double terms = Vectors.sum(sums, sum -> containment.within(sum).size());
        double rounding = 2 * draft.knowledge().roundingUnit() * Math.sqrt(terms);
        return Math.abs(total - Vectors.sum(sums, this::parts)) > Math.max(share * Math.abs(total), rounding);
    }

    private void requireSubtotal(List<Figure> sums) {
        if (disagree(sums, IS_SUBTOTAL)) {
            throw draft.fault(
                    "some ages overlap, and it is not clear which figures to use: "
                            + comparison(Collections.max(sums, byGap))
                            + ".",
                    "Correct the labels, or leave out either the wider ages or the ages within them.");
        }
    }

    private String comparison(Figure sum) {
        return draft.describe(sum) + " is " + StepTally.number(sum.value()) + ", but the figures within it add up to "
                + StepTally.number(parts(sum));
    }

    private String agesOf(List<Figure> figures) {
        List<AgeGroup> ages = figures.stream()
                .flatMap(figure -> draft.age(figure).stream())
                .distinct()
                .sorted()
                .toList();
        return Wording.firstFew(ages.size(), index -> ages.get(index).label());
    }
}
