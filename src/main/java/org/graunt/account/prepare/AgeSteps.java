package org.graunt.account.prepare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import org.graunt.account.cells.Lexis;
import org.graunt.account.cells.LexisGeometry;
import org.graunt.account.prepare.draft.AbsorbedSums;
import org.graunt.account.prepare.draft.CellKeys;
import org.graunt.account.prepare.draft.Containment;
import org.graunt.account.prepare.draft.Draft;
import org.graunt.account.prepare.draft.Figure;
import org.graunt.account.prepare.draft.KeptTotals;
import org.graunt.account.prepare.draft.PreparationStep;
import org.graunt.account.prepare.draft.Recast;
import org.graunt.account.prepare.draft.Rivals;
import org.graunt.account.prepare.draft.StepTerms;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.graunt.table.Time;

/** The steps that let a movement account follow people through the ages. */
final class AgeSteps {
    private static final double AGEING_ERROR = 0.1;

    private AgeSteps() {}

    static void toCohorts(Draft draft, PreparationStep step) {
        double newborn = step.share(LexisGeometry.NEWBORN_DEATH_SHARE);
        NavigableSet<Time> dates = draft.stockDates();

        Map<Time, CohortShares.Frame> frames = new TreeMap<>();
        Map<Time, NavigableSet<AgeGroup>> ages = draft.stockAges();
        for (Time start : dates.isEmpty() ? dates : dates.headSet(dates.last())) {
            Time end = Objects.requireNonNull(dates.higher(start));
            double years = LexisGeometry.ageing(start.yearsUntil(end));
            frames.put(start, new CohortShares.Frame(years, 0, years, ages.getOrDefault(end, new TreeSet<>())));
        }
        Predicate<Figure> chosen = StepTerms.figures(draft)
                .and(row -> row.isFlow()
                        && draft.age(row).isPresent()
                        && draft.time(row).filter(frames::containsKey).isPresent()
                        && (row.item() != Item.BIRTHS || draft.lexis(row).isPresent()));
        AbsorbedSums.removeAges(draft, chosen, age -> true, age -> false);
        draft.need(Columns.AGE_BASIS);
        CohortShares cohorts = new CohortShares(draft, newborn);
        Runnable work = () -> Recast.apply(draft, chosen, (flow, into) -> {
            Time start = draft.timeOf(flow);
            Lexis lexis = draft.lexis(flow)
                    .filter(unused -> !flow.crosses(Columns.AGE))
                    .orElseThrow(() -> step.fault(
                            draft.describe(flow) + " does not have one age with a stated basis.",
                            "Give it an age_basis of event or start, and no to_age, or leave it out of this step."));
            Map<Figure, Double> shares = cohorts.of(flow, lexis, Objects.requireNonNull(frames.get(start)));
            if (shares.isEmpty() && flow.item() != Item.BIRTHS) {
                throw step.fault(
                        draft.describe(flow) + " does not fit the cohorts of "
                                + start.span(Objects.requireNonNull(dates.higher(start))) + ".",
                        "First give flows and populations age groups as wide as the interval.");
            }
            // Mothers' ages are in no identity, so wide groups of them may stay as they are.
            (shares.isEmpty() ? Map.of(flow, 1.0) : shares).forEach(into::addEstimated);
        });
        // Of all the sums, only natural increase mixes deaths with events that are shared differently.
        if (draft.has(chosen.and(row -> row.item() == Item.NATURAL_INCREASE))) {
            KeptTotals.around(draft, chosen, work);
        } else {
            work.run();
        }
        draft.dropIfBlank(Columns.TRIANGLE);
    }

    /** Those who reach an age in an interval are taken as the mean number at each single year on either side of it. */
    static void addAgeing(Draft draft, PreparationStep step) {
        double error = step.share(AGEING_ERROR);
        draft.classification(Columns.AGE);
        draft.need(Columns.to(Columns.AGE), Columns.AGE_BASIS, Columns.CV, Columns.SOURCE);
        Predicate<Figure> sums = draft.sums();
        Function<Figure, List<String>> states = CellKeys.of(draft, Columns.TIME, Columns.AGE);
        Map<List<String>, Map<Time, NavigableMap<AgeGroup, Figure>>> stocks = new LinkedHashMap<>();
        List<Figure> populations = draft.where(row -> row.item() == Item.POPULATION
                && !sums.test(row)
                && draft.time(row).isPresent()
                && draft.age(row).isPresent());
        Rivals.requireSingleRows(draft, populations);
        for (Figure row : Containment.distinct(draft, populations)) {
            stocks.computeIfAbsent(states.apply(row), unused -> new TreeMap<>())
                    .computeIfAbsent(draft.timeOf(row), unused -> new TreeMap<>())
                    .put(draft.ageOf(row), row);
        }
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
                        if (next.getKey().overlaps(age)) {
                            throw step.fault(
                                    "the ages of " + draft.describe(stock) + " overlap "
                                            + next.getKey().label() + ".",
                                    "First give the populations one set of age groups.");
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
        KeptTotals.around(draft, row -> row.item() == Item.MOVES, () -> draft.add(moves));
    }
}
