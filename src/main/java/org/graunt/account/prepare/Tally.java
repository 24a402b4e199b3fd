package org.graunt.account.prepare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.graunt.table.Item;
import org.graunt.table.Wording;

/** Says how many figures a step takes and makes, and whether each item still adds up to what it did. */
final class Tally {
    private static final MathContext DIGITS = new MathContext(10);

    private Tally() {}

    /** Totals are left out of the sums, since they would count their parts again. */
    static String of(List<Figure> gone, List<Figure> made, Predicate<Figure> totals) {
        if (gone.isEmpty() && made.isEmpty()) {
            return "";
        }
        Map<Item, Double> before = sums(gone, totals);
        Map<Item, Double> after = sums(made, totals);
        Set<Item> items = EnumSet.noneOf(Item.class);
        items.addAll(before.keySet());
        items.addAll(after.keySet());
        List<String> kept = new ArrayList<>();
        List<String> changed = new ArrayList<>();
        for (Item item : items) {
            String was = number(before.getOrDefault(item, 0.0));
            String is = number(after.getOrDefault(item, 0.0));
            (was.equals(is) ? kept : changed).add(item.words() + " " + was + (was.equals(is) ? "" : " \u2192 " + is));
        }
        return String.format(
                        Locale.ROOT, "%s before, and %,d after.", Wording.count(gone.size(), "figure"), made.size())
                + listed(" Their sums change: ", changed)
                + listed(changed.isEmpty() ? " Their sums are kept: " : " These are kept: ", kept);
    }

    private static String listed(String lead, List<String> sums) {
        return sums.isEmpty() ? "" : lead + String.join("; ", sums) + ".";
    }

    private static Map<Item, Double> sums(List<Figure> figures, Predicate<Figure> totals) {
        Map<Item, Double> sums = new EnumMap<>(Item.class);
        figures.stream()
                .filter(figure -> figure.isAdditive() && Double.isFinite(figure.value()) && !totals.test(figure))
                .forEach(figure -> sums.merge(figure.item(), figure.value(), Double::sum));
        return sums;
    }

    private static String number(double sum) {
        if (!Double.isFinite(sum)) {
            return String.valueOf(sum);
        }
        BigDecimal rounded = new BigDecimal(String.format(Locale.ROOT, "%.3f", sum))
                .round(DIGITS)
                .stripTrailingZeros();
        return String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
    }
}
