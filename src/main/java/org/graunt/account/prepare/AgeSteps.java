package org.graunt.account.prepare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import org.graunt.account.Lexis;
import org.graunt.account.LexisGeometry;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.graunt.table.Time;

/** The steps that let a movement account follow people through the ages. */
final class AgeSteps {
    private static final double AGEING_ERROR = 0.1;

    private AgeSteps() {}

    static void toCohorts(Draft draft, Step step) {
        double newborn =
                step.text(Step.SHARE).isEmpty() ? LexisGeometry.NEWBORN_DEATH_SHARE : step.share(step.text(Step.SHARE));
        Predicate<Figure> chosen = draft.chosenBy(step)
                .and(row -> row.isFlow()
                        && draft.age(row.text(Draft.ageColumn(row))).isPresent());
        NavigableSet<Time> dates = draft.stockDates();
        Map<Time, Set<AgeGroup>> ages = new HashMap<>();
        draft.rows.stream()
                .filter(row -> row.item() == Item.POPULATION && !draft.isSum(Columns.AGE, row.text(Columns.AGE)))
                .forEach(row -> draft.time(row)
                        .ifPresent(time -> draft.age(row.text(Columns.AGE))
                                .ifPresent(ages.computeIfAbsent(time, unused -> new TreeSet<>())::add)));
        draft.removeSquares(chosen);
        draft.need(Columns.AGE_BASIS);
        Map<List<Object>, Optional<Map<AgeGroup, Double>>> known = new HashMap<>();
        Recast.apply(draft, step, chosen, (flow, into) -> {
            String column = Draft.ageColumn(flow);
            Optional<Time> start = draft.time(flow).filter(time -> dates.contains(time) && dates.higher(time) != null);
            if (start.isEmpty()
                    || (flow.item() == Item.BIRTHS && draft.lexis(flow).isEmpty())) {
                into.add(flow, 1);
                return;
            }
            Lexis lexis = draft.lexis(flow)
                    .filter(unused -> flow.destination(Columns.AGE).equals(flow.text(Columns.AGE)))
                    .orElseThrow(() -> step.fault(
                            draft.describe(flow) + " does not have one age with a stated basis.",
                            "Give it an age_basis of event or start, and no to_age, or leave it out of this step."));
            Time end = Objects.requireNonNull(dates.higher(start.get()));
            AgeGroup age = draft.age(flow.text(column)).orElseThrow();
            double years = LexisGeometry.ageing(start.get().yearsUntil(end));
            boolean deaths = flow.item() == Item.DEATHS;
            Map<AgeGroup, Double> shares = known.computeIfAbsent(
                            List.of(end, age, lexis, deaths),
                            unused -> LexisGeometry.cohorts(
                                    age,
                                    lexis,
                                    years,
                                    withEdges(ages.getOrDefault(end, Set.of()), years),
                                    deaths ? newborn : 0.5))
                    .orElse(Map.of());
            if (shares.isEmpty() && flow.item() == Item.BIRTHS) {
                // Mothers' ages are in no identity, so wide groups of them may stay as they are.
                into.add(flow, 1);
            } else if (Math.abs(shares.values().stream()
                                    .mapToDouble(Double::doubleValue)
                                    .sum()
                            - 1)
                    > 1e-9) {
                throw step.fault(
                        draft.describe(flow) + " does not fit the cohorts of "
                                + start.get().span(end) + ".",
                        "First give flows and populations age groups as wide as the interval.");
            }
            Figure atEnd = flow.with(Columns.AGE_BASIS, Lexis.END.basis()).with(Columns.TRIANGLE, "");
            shares.forEach((cohort, share) ->
                    into.add(atEnd.with(column, cohort.label()).with(Columns.to(Columns.AGE), ""), share));
        });
        if (draft.rows.stream().allMatch(row -> row.text(Columns.TRIANGLE).isEmpty())) {
            draft.columns.remove(Columns.TRIANGLE);
        }
    }

    /** The ages of a fragment, with one more at its top for those who grow out of it. */
    private static Set<AgeGroup> withEdges(Set<AgeGroup> closing, double years) {
        Set<AgeGroup> all = new HashSet<>(closing);
        closing.stream()
                .max(Comparator.naturalOrder())
                .filter(last -> !last.isOpen())
                .ifPresent(last -> all.add(new AgeGroup(last.to(), last.to() + years)));
        return all;
    }

    /** Those who reach an age in an interval are taken as the mean number at each single year on either side of it. */
    static void addAgeing(Draft draft, Step step) {
        double error = step.text(Step.SHARE).isEmpty() ? AGEING_ERROR : step.share(step.text(Step.SHARE));
        draft.classification(step, Columns.AGE);
        draft.need(Columns.to(Columns.AGE), Columns.AGE_BASIS, Columns.CV, Columns.SOURCE);
        Predicate<Figure> sums = draft.sums();
        Function<Figure, List<String>> states = draft.cells(Columns.TIME, Columns.AGE);
        Map<List<String>, Map<Time, NavigableMap<AgeGroup, Figure>>> stocks = new LinkedHashMap<>();
        draft.rows.stream()
                .filter(row -> row.item() == Item.POPULATION
                        && !sums.test(row)
                        && draft.time(row).isPresent())
                .forEach(row -> draft.age(row.text(Columns.AGE))
                        .ifPresent(age -> stocks.computeIfAbsent(states.apply(row), unused -> new TreeMap<>())
                                .computeIfAbsent(draft.time(row).orElseThrow(), unused -> new TreeMap<>())
                                .putIfAbsent(age, row)));
        NavigableSet<Time> dates = draft.stockDates();
        List<Figure> moves = new ArrayList<>();
        stocks.values()
                .forEach(byDate -> byDate.forEach((start, opening) -> {
                    Time end = dates.higher(start);
                    opening.forEach((age, stock) -> {
                        Map.Entry<AgeGroup, Figure> next = opening.higherEntry(age);
                        if (end == null || next == null) {
                            return;
                        }
                        AgeGroup side = next.getKey().isOpen() ? age : next.getKey();
                        Figure later = byDate.getOrDefault(end, new TreeMap<>()).get(side);
                        double before = stock.value() / age.width();
                        double after =
                                later == null || Double.isNaN(later.value()) ? before : later.value() / side.width();
                        moves.add(stock.unknown()
                                .with(Columns.ITEM, Item.MOVES.key())
                                .with(Columns.to(Columns.AGE), next.getValue().text(Columns.AGE))
                                .with(Columns.AGE_BASIS, Lexis.EVENT.basis())
                                .with(Columns.RATING, "")
                                .with(Columns.SOURCE, "ageing, from the populations")
                                .with(Columns.VALUE, start.yearsUntil(end) * (before + after) / 2)
                                .with(Columns.CV, error));
                    });
                }));
        draft.add(moves);
    }
}
