package org.graunt.account.prepare.draft;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.graunt.numeric.Vectors;
import org.graunt.table.Item;
import org.graunt.table.Wording;

/**
 * Says how many figures a step takes and makes, and whether each item still adds up to what it did. It adds the figures up
 * afresh, with each person once: without totals and subtotals whose parts are given, and with one source for each cell.
 */
public final class StepTally {
    private static final MathContext DIGITS = new MathContext(10);

    /** Relative. */
    private static final double SAME = 1e-9;

    private final Draft draft;
    private final Reading before;

    /** Which figures repeat others, and how their cells are named, at one time. */
    private record Reading(Set<Figure> repeated, Function<Figure, List<String>> cells, int dates) {
        static Reading of(Draft draft) {
            UndeclaredSums.assume(draft);
            try {
                return new Reading(
                        Containment.ofAll(draft, draft.rows).repeated(),
                        CellKeys.of(draft),
                        draft.stockDates().size());
            } finally {
                draft.groupings.forget();
            }
        }

        /** The known figures of each item that repeat no other. */
        Map<Item, List<Figure>> distinct(List<Figure> figures) {
            return figures.stream()
                    .filter(figure ->
                            figure.isAdditive() && Double.isFinite(figure.value()) && !repeated.contains(figure))
                    .collect(Collectors.groupingBy(Figure::item));
        }

        /** With each cell from the first source that has it. */
        double sum(List<Figure> figures, Comparator<Figure> sources) {
            Map<List<String>, Figure> first = new HashMap<>();
            figures.forEach(figure -> first.merge(
                    cells.apply(figure), figure, (one, other) -> sources.compare(one, other) <= 0 ? one : other));
            return Figure.sum(first.values());
        }
    }

    /** Before the step. */
    public StepTally(Draft draft) {
        this.draft = draft;
        before = Reading.of(draft);
    }

    /** After the step, with the figures that it took and those that it made. */
    public String words(List<Figure> gone, List<Figure> made) {
        if (gone.isEmpty() && made.isEmpty()) {
            return "";
        }
        Reading after = Reading.of(draft);
        Map<Item, List<Figure>> old = before.distinct(gone);
        Map<Item, List<Figure>> fresh = after.distinct(made);
        // A figure that the step left alone counts too, if it stopped repeating others or began to.
        Set<Figure> changed = new HashSet<>(made);
        for (Figure kept : draft.rows) {
            boolean counted = !before.repeated().contains(kept);
            if (counted == after.repeated().contains(kept)
                    && !changed.contains(kept)
                    && Double.isFinite(kept.value())) {
                (counted ? old : fresh)
                        .computeIfAbsent(kept.item(), unused -> new ArrayList<>())
                        .add(kept);
            }
        }
        List<String> kept = new ArrayList<>();
        List<String> differing = new ArrayList<>();
        for (Item item : Item.values()) {
            // The populations of different dates are the same people, so a new number of dates changes no sum.
            if ((old.containsKey(item) || fresh.containsKey(item))
                    && (item != Item.POPULATION || before.dates() == after.dates())) {
                List<Figure> taken = old.getOrDefault(item, List.of());
                Comparator<Figure> sources = preferring(taken);
                double was = before.sum(taken, sources);
                double is = after.sum(fresh.getOrDefault(item, List.of()), sources);
                boolean same = Math.abs(was - is) <= SAME * Vectors.sum(taken, figure -> Math.abs(figure.value()));
                (same ? kept : differing).add(item.words() + " " + number(was) + (same ? "" : " \u2192 " + number(is)));
            }
        }
        return String.format(
                        Locale.ROOT, "%s before, and %,d after.", Wording.count(gone.size(), "figure"), made.size())
                + listed(" Their sums change: ", differing)
                + listed(differing.isEmpty() ? " Their sums are kept: " : " These are kept: ", kept);
    }

    /** Puts the source with the most figures first. */
    private static Comparator<Figure> preferring(List<Figure> figures) {
        Map<String, Long> counts =
                figures.stream().collect(Collectors.groupingBy(Figure::source, Collectors.counting()));
        return Comparator.comparingLong((Figure figure) -> -counts.getOrDefault(figure.source(), 0L))
                .thenComparing(Figure::source);
    }

    private static String listed(String lead, List<String> sums) {
        return sums.isEmpty() ? "" : lead + String.join("; ", sums) + ".";
    }

    /** With its thousands marked, for a message. */
    static String number(double sum) {
        if (!Double.isFinite(sum)) {
            return String.valueOf(sum);
        }
        BigDecimal rounded = new BigDecimal(String.format(Locale.ROOT, Math.abs(sum) < 1 ? "%.6f" : "%.3f", sum))
                .round(DIGITS)
                .stripTrailingZeros();
        return String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
    }
}
