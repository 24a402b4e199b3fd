package org.graunt.account.prepare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import org.graunt.account.cells.Lexis;
import org.graunt.account.cells.LexisGeometry;
import org.graunt.account.prepare.draft.AbsorbedSums;
import org.graunt.account.prepare.draft.AddedDiscrepancies;
import org.graunt.account.prepare.draft.CellKeys;
import org.graunt.account.prepare.draft.Containment;
import org.graunt.account.prepare.draft.Draft;
import org.graunt.account.prepare.draft.Figure;
import org.graunt.account.prepare.draft.InnerMoves;
import org.graunt.account.prepare.draft.KeptTotals;
import org.graunt.account.prepare.draft.PreparationStep;
import org.graunt.account.prepare.draft.Recast;
import org.graunt.account.prepare.draft.StepTerms;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.graunt.table.Time;
import org.jspecify.annotations.Nullable;

/** Adds figures up into wider age groups, and splits them into narrower ones. */
final class AgeRegrouping {
    private static final String TO_AGE = Columns.to(Columns.AGE);

    /** An open group of mothers from this age on has nearly all its births in its first years, and is never split. */
    private static final int LAST_MOTHERS = 45;

    private final Draft draft;
    private final List<AgeGroup> groups;
    private final Map<AgeGroup, List<AgeGroup>> overlapping = new HashMap<>();
    private final String method;
    private final Map<Time, Double> intervals;
    private final Function<Figure, List<Object>> seriesOf;
    private final Function<Figure, List<String>> stateOf;
    /** The values by age that guide a split: those of each series if it is smooth, or else those of the populations. */
    private final Map<List<?>, NavigableMap<AgeGroup, Double>> guides = new HashMap<>();

    /** Whether any figure has been split. */
    private boolean split;

    private AgeRegrouping(Draft draft, PreparationStep step) {
        this.draft = draft;
        groups = groups(step);
        method = step.method();
        intervals = fixedIntervals();
        Function<Figure, List<String>> cells = CellKeys.of(draft, Columns.AGE, Columns.mother(Columns.AGE));
        seriesOf = figure -> List.of(cells.apply(figure), figure.source());
        stateOf = CellKeys.only(
                draft,
                column -> column.equals(Columns.TIME)
                        || (Columns.isClassification(column) && !column.equals(Columns.AGE)));
    }

    static void apply(Draft draft, PreparationStep step) {
        draft.classification(Columns.AGE);
        AgeRegrouping regrouping = new AgeRegrouping(draft, step);
        Predicate<Figure> named = StepTerms.figures(draft).and(Figure::isAdditive);
        regrouping.removeSubtotals(named);
        AddedDiscrepancies discrepancies = new AddedDiscrepancies(draft);
        KeptTotals.around(draft, named, () -> regrouping.regroup(named));
        if (regrouping.split) {
            discrepancies.warn("the split figures are estimates that do not follow the cohorts");
        }
    }

    private static List<AgeGroup> groups(PreparationStep step) {
        List<AgeGroup> starts = step.series(AgeGroup::parse, (one, next) -> next.from() - one.from(), AgeGroup::after);
        List<AgeGroup> groups = new ArrayList<>(Indexes.list(
                starts.size() - 1,
                i -> new AgeGroup(starts.get(i).from(), starts.get(i + 1).from())));
        AgeGroup last = starts.get(starts.size() - 1);
        groups.add(last.width() > 1 ? last : new AgeGroup(last.from(), Double.POSITIVE_INFINITY));
        return groups;
    }

    private boolean isInOneGroup(AgeGroup age) {
        return groups.stream().anyMatch(group -> group.contains(age));
    }

    /** A subtotal stays only if it is still a sum of several whole groups. */
    private boolean isAbsorbed(AgeGroup age) {
        return isInOneGroup(age) || groups.stream().anyMatch(group -> group.overlaps(age) && !age.contains(group));
    }

    private void removeSubtotals(Predicate<Figure> named) {
        Predicate<String> absorbed =
                label -> draft.groupings.isGroup(Columns.AGE, label) && draft.isAge(label, this::isAbsorbed);
        AbsorbedSums.removeAges(draft, named, this::isAbsorbed, this::isInOneGroup);
        // The figures that the step does not name lose the same subtotals, since their groupings go.
        if (draft.has(named.negate().and(row -> absorbed.test(row.ageLabel())))) {
            AbsorbedSums.remove(
                    draft, named.negate(), Containment.AGES, row -> absorbed.test(row.ageLabel()), row -> false);
        }
        draft.groupings.clearMembersOfAges();
        draft.relabelGroupings(Columns.AGE, label -> absorbed.test(label) ? "" : label);
    }

    private void regroup(Predicate<Figure> named) {
        Set<Figure> subtotals = Containment.ofAges(draft, draft.where(named)).sums();
        Predicate<Figure> chosen =
                named.and(row -> !(draft.groupings.isGroup(Columns.AGE, row.ageLabel()) && subtotals.contains(row)));
        Predicate<Figure> aged = row -> draft.age(row).isPresent();
        if (method.equals("population")) {
            addGuides(
                    Containment.distinct(draft, draft.where(aged.and(row -> row.item() == Item.POPULATION))), stateOf);
        } else if (method.equals("smooth") && draft.has(chosen.and(aged).and(row -> !isInOneGroup(draft.ageOf(row))))) {
            addGuides(draft.where(chosen.and(aged)), seriesOf);
        }
        InnerMoves inner = new InnerMoves(draft, Columns.AGE);

        Recast.apply(draft, chosen, (given, into) -> {
            Map<Figure, Double> pieces = given.isBirths() ? newborn(given) : Map.of(given, 1.0);
            pieces.forEach((figure, share) -> regroup(given, figure, share, into, inner));
        });
        inner.deduct(named);
    }

    private void addGuides(List<Figure> figures, Function<Figure, ? extends List<?>> key) {
        for (Figure row : figures) {
            guides.computeIfAbsent(key.apply(row), unused -> new TreeMap<>()).put(draft.ageOf(row), row.value());
        }
    }

    /** The years of each interval that no later step can divide, since some flows have their ages at its dates. */
    private Map<Time, Double> fixedIntervals() {
        NavigableSet<Time> dates = draft.stockDates();
        Map<Time, Double> years = new HashMap<>();
        draft.rows.stream()
                .filter(row -> !row.isBirths()
                        && draft.lexis(row).filter(Lexis::isByCohort).isPresent())
                .flatMap(row -> draft.time(row).stream())
                .filter(dates::contains)
                .forEach(start -> Optional.ofNullable(dates.higher(start))
                        .ifPresent(end -> years.put(start, LexisGeometry.ageing(start.yearsUntil(end)))));
        return years;
    }

    /** Shares births evenly among the new ages that their children have reached by the close. */
    private Map<Figure, Double> newborn(Figure births) {
        double years = draft.time(births).map(intervals::get).orElse(0.0);
        Optional<AgeGroup> reached = draft.age(births.text(Columns.AGE))
                .filter(age -> age.from() < years && covering(births, age).size() > 1)
                .map(age -> new AgeGroup(age.from(), Math.min(age.to(), years)));
        if (reached.isEmpty()) {
            return Map.of(atItsStart(births, Columns.AGE), 1.0);
        }
        AgeGroup age = reached.get();
        Map<Figure, Double> shares = new LinkedHashMap<>();
        covering(births, age)
                .forEach(group -> shares.put(
                        births.with(Columns.AGE, group.label()),
                        group.within(age).width() / age.width()));
        return shares;
    }

    private void regroup(Figure given, Figure piece, double share, Recast into, InnerMoves inner) {
        Figure figure = piece;
        String column = figure.ageColumn();
        Optional<AgeGroup> age = draft.age(figure.text(column));
        List<AgeGroup> met = age.map(own -> covering(given, own)).orElse(List.of());
        if (figure.isBirths()
                && age.filter(own -> own.isOpen() && own.from() >= LAST_MOTHERS).isPresent()) {
            met = met.subList(0, 1);
        }
        Optional<AgeGroup> reached = draft.age(figure.text(TO_AGE));
        if (reached.isPresent()) {
            if (met.size() > 1 || covering(given, reached.get()).size() > 1) {
                throw draft.fault(
                        draft.describe(given) + " has two ages, and cannot be split.",
                        "Only group such figures, or leave them out of this step.");
            }
            figure = atItsStart(figure, TO_AGE);
        }
        if (age.isEmpty() || met.equals(List.of(age.get()))) {
            into.add(figure, share);
            return;
        }
        double[] weights = met.size() == 1 ? new double[] {1} : weights(given, age.get(), met);
        double sum = Vectors.sum(weights);
        double before = met.size() == 1 ? beforeBirthday(given, age.get(), met.get(0)) : Double.NaN;
        for (int i = 0; i < met.size(); i++) {
            Figure part = figure.with(column, draft.label(met.get(i)))
                    .with(Columns.TRIANGLE, "")
                    .with(Columns.BEFORE_BIRTHDAY, before);
            if (inner.vanishes(given, part, weights[i] / sum)) {
                continue;
            }
            if (met.size() == 1) {
                into.add(part, share);
            } else {
                split = true;
                into.addEstimated(part, share * weights[i] / sum);
            }
        }
    }

    /** The share of a flow's events before the birthday of the wider cohort that it joins, or NaN. */
    private double beforeBirthday(Figure flow, AgeGroup age, AgeGroup group) {
        Double years = draft.columns.contains(Columns.BEFORE_BIRTHDAY)
                        && !flow.isBirths()
                        && draft.lexis(flow).equals(Optional.of(Lexis.END))
                ? draft.time(flow).map(intervals::get).orElse(null)
                : null;
        return years == null
                ? Double.NaN
                : CohortShares.before(flow, age, Lexis.END, years, LexisGeometry.birthday(group, years), false);
    }

    private Figure atItsStart(Figure figure, String column) {
        return draft.age(figure.text(column))
                .map(age -> figure.with(column, covering(figure, age).get(0).label()))
                .orElse(figure);
    }

    private List<AgeGroup> covering(Figure figure, AgeGroup age) {
        if (age.from() < groups.get(0).from()
                || age.to() > groups.get(groups.size() - 1).to()) {
            throw draft.fault(
                    "the new groups do not take in " + draft.describe(figure) + ".",
                    "Start them at its age or below, and end with an open one.");
        }
        return overlapping.computeIfAbsent(
                age, unused -> groups.stream().filter(age::overlaps).toList());
    }

    private double[] weights(Figure figure, AgeGroup age, List<AgeGroup> met) {
        List<AgeGroup> pieces = met.stream().map(age::within).toList();
        if (method.equals("population")) {
            return likePopulation(figure, pieces);
        }
        if (age.isOpen()) {
            throw draft.fault(
                    "the open age of " + draft.describe(figure) + " has no end, so it cannot be split by years.",
                    "End the new groups at " + age.label() + ", or split by population.");
        }
        if (method.equals("even")) {
            return Vectors.of(pieces, AgeGroup::width);
        }
        DoubleUnaryOperator below = smooth(guides.getOrDefault(seriesOf.apply(figure), new TreeMap<>()), age);
        return pieces.stream()
                .mapToDouble(piece -> below.applyAsDouble((piece.to() - age.from()) / age.width())
                        - below.applyAsDouble((piece.from() - age.from()) / age.width()))
                .toArray();
    }

    private double[] likePopulation(Figure figure, List<AgeGroup> pieces) {
        NavigableMap<AgeGroup, Double> people = guides.getOrDefault(stateOf.apply(figure), new TreeMap<>());
        double[] weights = new double[pieces.size()];
        for (int i = 0; i < weights.length; i++) {
            List<AgeGroup> met =
                    people.keySet().stream().filter(pieces.get(i)::overlaps).toList();
            weights[i] = met.isEmpty() || !met.stream().allMatch(pieces.get(i)::contains)
                    ? Double.NaN
                    : Vectors.sum(met, age -> people.getOrDefault(age, 0.0));
        }
        if (Double.isNaN(Vectors.sum(weights))) {
            throw draft.fault(
                    "no population of the same time and labels has the new ages to split " + draft.describe(figure)
                            + " by.",
                    "Split smoothly or evenly, or leave it out of this step.");
        }
        return Vectors.sum(weights) > 0 ? weights : Vectors.filled(weights.length, 1);
    }

    /**
     * The share of a group that lies below each point of it, from 0 to 1: a cubic through the running total, whose slope at
     * each end is the harmonic mean of the figures for a year on either side. That keeps it rising (Fritsch and Butland).
     */
    private static DoubleUnaryOperator smooth(NavigableMap<AgeGroup, Double> series, AgeGroup age) {
        double own = series.getOrDefault(age, Double.NaN) / age.width();
        double first = slope(own, series.lowerEntry(age), age);
        double last = slope(own, series.higherEntry(age), age);
        return t -> t * t * (3 - 2 * t) + first * t * (1 - t) * (1 - t) - last * t * t * (1 - t);
    }

    private static double slope(double own, Map.@Nullable Entry<AgeGroup, Double> neighbour, AgeGroup age) {
        if (neighbour == null
                || neighbour.getKey().isOpen()
                || (neighbour.getKey().to() != age.from() && neighbour.getKey().from() != age.to())) {
            return 1;
        }
        double other = neighbour.getValue() / neighbour.getKey().width();
        return own > 0 && other >= 0 ? 2 * other / (own + other) : 1;
    }
}
