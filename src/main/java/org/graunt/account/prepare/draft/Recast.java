package org.graunt.account.prepare.draft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.account.cells.LexisGeometry;
import org.graunt.account.estimate.Reliabilities;
import org.graunt.account.prepare.draft.Combination.Role;
import org.graunt.account.prepare.draft.Combination.Term;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.graunt.table.Time;
import org.jspecify.annotations.Nullable;

/**
 * The one way in which steps combine and split figures. A step only says what share of each figure goes to which labels.
 * This class keeps rival sources apart, refuses terms that cannot be added, and reports what the sums would hide. Each new
 * figure stands where the first of its terms stood.
 */
public final class Recast {
    private final Draft draft;
    private final Function<Figure, List<String>> cells;
    private final Function<Figure, List<String>> series;
    private final Function<Figure, List<String>> datedSeries;
    private final Rivals rivals;
    private final NavigableSet<Time> dates;
    private final Map<List<String>, List<Term>> terms = new HashMap<>();

    /** The figures that stay as they are, and the cells that get terms, in order. */
    private final List<Place> places = new ArrayList<>();

    private Figure current;

    private record Place(@Nullable Figure kept, List<Term> terms) {}

    private Recast(Draft draft, List<Figure> chosen) {
        this.draft = draft;
        cells = CellKeys.of(draft);
        series = CellKeys.ofSeries(draft, Columns.TIME);
        datedSeries = CellKeys.ofSeries(draft);
        rivals = new Rivals(draft, chosen);
        dates = draft.stockDates();
        current = draft.blank();
    }

    /** Replaces the chosen figures. The rule takes each of them, and adds its shares to the new cells. */
    public static void apply(Draft draft, Predicate<Figure> chosen, BiConsumer<Figure, Recast> rule) {
        List<Figure> figures = draft.where(chosen);
        Recast recast = new Recast(draft, figures);
        int next = 0;
        for (Figure figure : draft.rows) {
            if (next < figures.size() && figures.get(next).equals(figure)) {
                next++;
                recast.current = figure;
                rule.accept(figure, recast);
            } else {
                recast.places.add(new Place(figure, List.of()));
            }
        }
        recast.finish();
    }

    /** Whether another source counts the people of the current figure too. */
    public boolean isContested() {
        return rivals.isContested(current);
    }

    /** Adds a share of the current figure to the cell that it has been given the labels of. */
    public void add(Figure relabelled, double weight) {
        add(relabelled, weight, isContested() ? Role.RIVAL : Role.ALONE, false);
    }

    /** The same for a share that is estimated from the values, so that it may differ between a total and its parts. */
    public void addEstimated(Figure relabelled, double weight) {
        add(relabelled, weight, isContested() ? Role.RIVAL : Role.ALONE, true);
    }

    public void add(Figure relabelled, double weight, Role role, boolean estimated) {
        KeptTotals.Trial trial = KeptTotals.trialOf(draft, current);
        List<Term> own = terms.computeIfAbsent(cells.apply(relabelled), unused -> new ArrayList<>(2));
        if (own.isEmpty()) {
            places.add(new Place(null, own));
        }
        own.add(new Term(current, relabelled, weight, role, estimated ? trial.estimated() : trial));
    }

    private void finish() {
        List<List<Combination>> sums = places.stream()
                .map(place -> place.terms().isEmpty() ? List.<Combination>of() : bySource(place.terms()))
                .toList();
        List<Combination> joined = sums.stream()
                .flatMap(List::stream)
                .filter(sum -> sum.terms().size() > 1)
                .toList();
        joined.forEach(this::requireAddable);
        HiddenFaults.report(draft, givenIn(joined.stream()));
        ToDoubleFunction<Figure> errors = errorsOf(givenIn(joined.stream().filter(Combination::cancels)));
        List<Figure> rows = new ArrayList<>(places.size());
        List<Figure> unknown = new ArrayList<>();
        for (int p = 0; p < places.size(); p++) {
            Optional.ofNullable(places.get(p).kept()).ifPresent(rows::add);
            for (Combination sum : sums.get(p)) {
                rows.add(sum.figure(draft, errors));
                if (sum.losesKnownTerms()) {
                    unknown.add(rows.get(rows.size() - 1));
                }
            }
        }
        draft.rows = Collections.unmodifiableList(rows);
        if (!unknown.isEmpty()) {
            draft.warn(
                    "some sums are unknown, because a figure in them is blank: " + draft.listed(unknown)
                            + ". The note of each says what its known figures add up to.",
                    "Give the blank figures a value, however rough, if balancing cannot determine these sums.");
        }
    }

    private static Stream<Figure> givenIn(Stream<Combination> sums) {
        return sums.flatMap(sum -> sum.terms().stream()).map(Term::given);
    }

    /** The standard error of each figure. A signed figure that states none takes its default, as in balancing. */
    private ToDoubleFunction<Figure> errorsOf(Stream<Figure> figures) {
        List<Figure> unstated = figures.filter(
                        figure -> figure.item().kind() == Item.Kind.DIFFERENCE && Double.isNaN(figure.statedError()))
                .distinct()
                .toList();
        Map<Figure, Double> errors = new HashMap<>();
        if (!unstated.isEmpty()) {
            Reliabilities applied =
                    HiddenFaults.alone(draft, unstated, Figure::item).reliabilities();
            IntStream.range(0, unstated.size()).forEach(row -> errors.put(unstated.get(row), applied.sd(row)));
        }
        return figure -> errors.getOrDefault(figure, figure.statedError());
    }

    /** The estimates of one cell: one if its terms count different people, and otherwise one for each source. */
    private List<Combination> bySource(List<Term> all) {
        String first = all.get(0).source();
        if (all.size() == 1 || all.stream().allMatch(term -> term.source().equals(first))) {
            return List.of(new Combination(all));
        }
        boolean onlyGains = all.stream().allMatch(term -> term.role() == Role.GAIN);
        List<Term> own = all.stream()
                .filter(term -> onlyGains || term.role() != Role.GAIN)
                .toList();
        boolean apart = own.stream()
                .anyMatch(term -> term.role() == Role.RIVAL || (onlyGains && rivals.isContested(term.given())));
        Map<String, List<Term>> sources = own.stream()
                .collect(Collectors.groupingBy(
                        term -> apart ? term.source() : "", LinkedHashMap::new, Collectors.toList()));
        if (apart) {
            removeIncomplete(sources, own);
        }
        if (!onlyGains) {
            all.stream()
                    .filter(term -> term.role() == Role.GAIN)
                    .collect(Collectors.groupingBy(
                            term -> cells.apply(term.given()), LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .forEach(gains -> sources.values()
                            .forEach(sum -> sum.addAll(gainsOf(sum.get(0).source(), gains, sources.keySet()))));
        }
        return sources.values().stream().map(Combination::new).toList();
    }

    /** The gains from one cell that a source takes: its own, or if it has none, the mean of those that no rival source takes. */
    private static List<Term> gainsOf(String source, List<Term> gains, Set<String> rivals) {
        List<Term> own =
                gains.stream().filter(gain -> gain.source().equals(source)).toList();
        List<Term> loose = gains.stream()
                .filter(gain -> !rivals.contains(gain.source()) || rivals.size() == 1)
                .toList();
        long sources = loose.stream().map(gain -> gain.source()).distinct().count();
        return own.isEmpty()
                ? loose.stream().map(gain -> gain.times(1.0 / sources)).toList()
                : own;
    }

    /** A source that has only some of a sum's terms would pass for a far smaller estimate of it. */
    private void removeIncomplete(Map<String, List<Term>> sources, List<Term> all) {
        List<Term> needed = all.stream().filter(term -> term.value() != 0).toList();
        List<List<String>> keys =
                needed.stream().map(term -> series.apply(term.given())).toList();
        for (List<Term> own : List.copyOf(sources.values())) {
            Map<List<String>, List<Figure>> bySeries =
                    own.stream().map(Term::given).collect(Collectors.groupingBy(series));
            String source = own.get(0).source();
            for (int t = 0; t < needed.size(); t++) {
                Term term = needed.get(t);
                if (term.source().equals(source) || covers(bySeries.getOrDefault(keys.get(t), List.of()), term)) {
                    continue;
                }
                if (sources.size() > 1
                        && own.stream().allMatch(other -> other.given().isBlank())) {
                    sources.remove(source);
                    break;
                }
                throw draft.fault(
                        "the sources of " + draft.describe(term.relabelled())
                                + " do not all have the same figures to add up: "
                                + (source.isEmpty() ? "the unnamed source" : "\"" + source + "\"") + " lacks "
                                + draft.describe(term.given()) + ".",
                        "Leave out the incomplete source first, or add the figures that it lacks.");
            }
        }
    }

    /** Whether some figures of one series count all the people that a term brings to its cell. */
    private boolean covers(List<Figure> figures, Term term) {
        Figure given = term.given();
        Optional<AgeGroup> age = draft.age(given);
        if (figures.isEmpty()
                || age.isEmpty()
                || figures.stream().anyMatch(figure -> !draft.isSameBasis(figure, given))) {
            return !figures.isEmpty();
        }
        AgeGroup needed = draft.age(term.relabelled())
                .filter(age.get()::overlaps)
                .map(age.get()::within)
                .orElse(age.get());
        List<AgeGroup> counted = figures.stream()
                .filter(given::sharesTriangle)
                .flatMap(figure -> draft.age(figure).stream())
                .toList();
        return Containment.gaps(needed, counted).isEmpty();
    }

    private void requireAddable(Combination sum) {
        Term first = sum.terms().get(0);
        boolean mixedBases = false;
        for (Term term : sum.terms()) {
            mixedBases |=
                    !term.given().text(Columns.AGE_BASIS).equals(first.given().text(Columns.AGE_BASIS));
            if (!isSamePeriod(first.relabelled(), term.relabelled())) {
                throw draft.fault(
                        draft.describe(first.given()) + " and " + draft.describe(term.given())
                                + " cover different periods, so they cannot be added up.",
                        "First bring them to the same dates, with the step " + Operation.DATES.cited() + ".");
            }
        }
        if (mixedBases) {
            sum.terms().stream()
                    .map(Term::given)
                    .distinct()
                    .collect(Collectors.groupingBy(datedSeries))
                    .values()
                    .forEach(this::requireOneBasis);
        }
    }

    private boolean isSamePeriod(Figure one, Figure other) {
        if (Math.abs(one.number(Columns.INTERVAL) - other.number(Columns.INTERVAL)) > 0) {
            return false;
        }
        return !one.isFlow()
                || one.text(Columns.END).equals(other.text(Columns.END))
                || end(one).isEmpty()
                || end(other).isEmpty()
                || end(one).equals(end(other));
    }

    private Optional<Time> end(Figure flow) {
        return draft.time(flow.text(Columns.END))
                .or(() -> draft.time(flow).filter(dates::contains).map(dates::higher));
    }

    /** One cohort's events by the age at the event and by year of birth are the same events. */
    private void requireOneBasis(List<Figure> figures) {
        for (Figure one : figures) {
            for (Figure other : figures) {
                if (!draft.isSameBasis(one, other)
                        && closingAges(one)
                                .flatMap(ages -> closingAges(other).filter(ages::overlaps))
                                .isPresent()) {
                    throw draft.fault(
                            draft.describe(one) + " and " + draft.describe(other)
                                    + " count one cohort in two age bases, so its events would be added in twice.",
                            "Leave one of the two out, or name their sources if they are separate estimates.");
                }
            }
        }
    }

    private Optional<AgeGroup> closingAges(Figure flow) {
        double years = draft.time(flow)
                .flatMap(start -> end(flow).map(start::yearsUntil))
                .map(LexisGeometry::ageing)
                .orElse(1.0);
        return draft.lexis(flow).flatMap(lexis -> draft.age(flow).map(age -> LexisGeometry.reach(age, lexis, years)));
    }
}
