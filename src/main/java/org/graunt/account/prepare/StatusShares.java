package org.graunt.account.prepare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.graunt.account.prepare.draft.CellKeys;
import org.graunt.account.prepare.draft.Containment;
import org.graunt.account.prepare.draft.Draft;
import org.graunt.account.prepare.draft.Figure;
import org.graunt.account.prepare.draft.HiddenFaults;
import org.graunt.account.prepare.draft.Rivals;
import org.graunt.account.prepare.draft.StepTerms;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.graunt.table.Time;

/**
 * Divides populations that are known only in total by the shares that the same people have at the dates on either side,
 * weighted by nearness (Stone 1982, section 5). An age takes the shares of the group that holds it. The populations that
 * lent their shares leave the table, since they would cut its intervals in two.
 */
final class StatusShares {
    private final Draft draft;
    private final String name;
    private final Function<Figure, List<String>> groups;
    private final Map<List<String>, NavigableMap<Time, List<Figure>>> details = new HashMap<>();
    private final Set<Time> lenders = new HashSet<>();

    StatusShares(Draft draft) {
        this.draft = draft;
        name = draft.classification();
        groups = CellKeys.of(draft, Columns.TIME, name, Columns.AGE);
    }

    void divide() {
        Predicate<Figure> stocks = StepTerms.figures(draft)
                .and(row -> row.item() == Item.POPULATION && draft.time(row).isPresent());
        Set<Time> detailed = new HashSet<>();
        List<Figure> populations = draft.where(stocks);
        Rivals.requireSingleRows(draft, populations);
        List<Figure> known = populations.stream()
                .filter(row ->
                        !draft.isSum(name, row.text(name)) && !row.text(name).isEmpty())
                .toList();
        for (Figure row : Containment.distinct(draft, known)) {
            detailed.add(draft.timeOf(row));
            details.computeIfAbsent(groups.apply(row), unused -> new TreeMap<>())
                    .computeIfAbsent(draft.timeOf(row), unused -> new ArrayList<>())
                    .add(row);
        }
        Predicate<Figure> totals = stocks.and(row -> !detailed.contains(draft.timeOf(row))
                && (Columns.isTotal(row.text(name)) || row.text(name).isEmpty()));
        draft.change(totals, row -> row.with(name, Columns.TOTAL));
        Predicate<Figure> sums = draft.sums();
        Set<Figure> subtotals = Containment.ofAges(draft, draft.where(totals)).repeated();
        List<Figure> parts = new ArrayList<>();
        for (Figure total :
                draft.where(totals.and(row -> !sums.test(row.with(name, "")) && !subtotals.contains(row)))) {
            Figure part = total.unknown()
                    .with(Columns.CV, Double.NaN)
                    .with(Columns.RATING, "")
                    .with(Columns.SOURCE, total.source());
            shares(total)
                    .forEach((label, share) ->
                            parts.add(part.with(name, label).with(Columns.VALUE, share * total.value())));
        }
        HiddenFaults.report(draft, populations.stream().filter(row -> lenders.contains(draft.timeOf(row))));
        draft.remove(stocks.and(row -> lenders.contains(draft.timeOf(row))));
        draft.add(parts);
    }

    private Map<String, Double> shares(Figure total) {
        NavigableMap<Time, List<Figure>> dated = details.getOrDefault(groups.apply(total), new TreeMap<>());
        Time date = draft.timeOf(total);
        Time before = dated.lowerKey(date);
        Time after = dated.higherKey(date);
        double part = before == null ? 1 : after == null ? 0 : before.yearsUntil(date) / before.yearsUntil(after);
        Map<String, Double> shares = new LinkedHashMap<>();
        for (Time lender : Stream.of(before, after).filter(Objects::nonNull).toList()) {
            List<Figure> lent = dated.getOrDefault(lender, List.of()).stream()
                    .filter(row -> holdsAge(row, total))
                    .toList();
            requireNested(dated.getOrDefault(lender, List.of()), total);
            double sum = Figure.sum(lent);
            if (Double.isNaN(sum)) {
                draft.warn(
                        "some populations of " + lender + " are blank, so their shares are not used.",
                        "Give them values if that date should count.");
            }
            if (sum > 0) {
                lent.forEach(row -> shares.merge(
                        row.text(name), (lender.equals(before) ? 1 - part : part) * row.value() / sum, Double::sum));
            }
            lenders.add(lender);
        }
        double sum = shares.values().stream().mapToDouble(Double::doubleValue).sum();
        if (!(sum > 0) && total.value() != 0) {
            throw draft.fault(
                    "no other date has known figures by " + name + " for " + draft.describe(total) + ".",
                    "Add them, group the ages so that they fit, or leave it out of this step.");
        }
        shares.replaceAll((unusedLabel, share) -> share / sum);
        return shares;
    }

    /** A group that lies partly within the total's ages would be passed over, and its people's shares with it. */
    private void requireNested(List<Figure> details, Figure total) {
        Optional<AgeGroup> own = draft.age(total.text(Columns.AGE));
        for (Figure detail : details) {
            if (!holdsAge(detail, total)
                    && !draft.isSum(Columns.AGE, detail.text(Columns.AGE))
                    && own.isPresent()
                    && draft.isAge(detail.text(Columns.AGE), own.get()::overlaps)) {
                throw draft.fault(
                        "the ages of " + draft.describe(detail) + " lie partly within those of " + draft.describe(total)
                                + ".",
                        "First group or split the ages so that they fit.");
            }
        }
    }

    private boolean holdsAge(Figure detail, Figure total) {
        String label = detail.text(Columns.AGE);
        Optional<AgeGroup> own = draft.age(total.text(Columns.AGE));
        return name.equals(Columns.AGE)
                || own.isEmpty()
                || (!draft.isSum(Columns.AGE, label)
                        && draft.isAge(
                                label,
                                age -> age.contains(own.get()) || own.get().contains(age)));
    }
}
