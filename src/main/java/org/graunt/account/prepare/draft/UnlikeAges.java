package org.graunt.account.prepare.draft;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.graunt.table.Columns;

/**
 * Lets labels with different age groups be added up. The narrower groups join the wider, which would otherwise pass for
 * their subtotal. An age that is a subtotal for every label stays one.
 */
public final class UnlikeAges {
    private final Draft draft;

    /** The ages that are subtotals, though nobody declared them. */
    private final Set<String> subtotals;

    /** Looks at the figures that are about to be added up. A subtotal is taken out if another label has only that age. */
    public UnlikeAges(Draft draft, Predicate<Figure> added) {
        this.draft = draft;
        Set<Figure> sums = wide(added).keySet();
        Set<List<Object>> ofSums = sums.stream().map(UnlikeAges::itemAndAge).collect(Collectors.toSet());
        Collection<Figure> alone = draft.rows.stream()
                .filter(added.and(row -> ofSums.contains(itemAndAge(row)) && !sums.contains(row) && row.value() != 0))
                .filter(draft.sums().negate())
                .collect(Collectors.toMap(UnlikeAges::itemAndAge, row -> row, (first, second) -> first))
                .values();
        if (!alone.isEmpty()) {
            Predicate<Figure> within = row -> alone.stream()
                    .anyMatch(wide ->
                            wide.item() == row.item() && draft.isAge(row.ageLabel(), draft.ageOf(wide)::contains));
            AbsorbedSums.removeAges(draft, added.and(within), age -> true, age -> true);
        }
        subtotals = (alone.isEmpty() ? sums : wide(added).keySet())
                .stream().map(Figure::ageLabel).collect(Collectors.toSet());
    }

    private static List<Object> itemAndAge(Figure figure) {
        return List.of(figure.item(), figure.ageLabel(), figure.source());
    }

    /** The figures whose ages hold those of others from the same source, each with those others. */
    private Map<Figure, List<Figure>> wide(Predicate<Figure> chosen) {
        Containment ages = Containment.ofAges(draft, draft.where(chosen));
        Map<Figure, List<Figure>> wide = new LinkedHashMap<>();
        ages.sums().stream()
                .filter(sum -> ages.isUndeclared(sum) && ages.hasOwnParts(sum))
                .forEach(sum -> wide.put(sum, ages.within(sum)));
        return wide;
    }

    /** Joins the ages of the figures that the adding up has made. */
    public void join(Predicate<Figure> made) {
        Map<Figure, Figure> joins = new HashMap<>();
        wide(made).forEach((sum, within) -> {
            if (!subtotals.contains(sum.ageLabel())) {
                joins.put(sum, sum);
                within.forEach(figure -> joins.put(figure, sum));
            }
        });
        if (!joins.isEmpty()) {
            Recast.apply(draft, joins::containsKey, (figure, into) -> {
                Figure sum = joins.getOrDefault(figure, figure);
                into.add(
                        figure.with(sum.ageColumn(), sum.ageLabel())
                                .with(Columns.TRIANGLE, "")
                                .with(Columns.BEFORE_BIRTHDAY, Double.NaN),
                        1);
            });
            draft.notes.add("The labels have different age groups, so the narrower ones are added into the wider.");
        }
    }
}
