package org.graunt.account.prepare;

import java.util.BitSet;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.account.Lexis;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.graunt.table.Time;

/**
 * Brings figures to new dates. A population is interpolated between the dates on either side, and never extrapolated. A flow
 * is shared between the new intervals that its own overlaps, as in Rees's (13).
 */
final class Redating {
    /** Years. The last day of one year and the first of the next are one date. */
    private static final double SAME_DATE = 2.0 / 365;

    private final Draft draft;
    private final Step step;
    private final List<Time> dates;
    private final boolean exponential;
    private final double statedYears;
    private final Predicate<Figure> chosen;
    private final Predicate<Figure> sums;
    private final Function<Figure, List<String>> cells;
    private final Set<Item> rivalled;
    private final NavigableSet<Time> stockDates;
    private final Map<Item, NavigableSet<Time>> starts = new EnumMap<>(Item.class);
    private final Map<List<Object>, NavigableMap<Time, Figure>> series = new HashMap<>();
    /** The new intervals that each series of flows covers in full. */
    private final Map<List<Object>, BitSet> covered = new HashMap<>();

    private final Map<List<Object>, Time> ends = new HashMap<>();
    private final Map<String, Double> firstParts = new HashMap<>();
    private final Set<String> gaps = new LinkedHashSet<>();

    private Redating(Draft draft, Step step) {
        this.draft = draft;
        this.step = step;
        dates = step.series(Time::parse, Time::yearsUntil, Time::plusYears);
        exponential = step.method().equals("exponential");
        statedYears = step.number(Step.YEARS, Double.NaN);
        if (statedYears <= 0) {
            throw step.unreadable(Step.YEARS, step.text(Step.YEARS));
        }
        for (String share : Step.split(step.text(Step.SHARE))) {
            int equals = share.indexOf('=');
            firstParts.put(
                    equals < 0 ? "" : share.substring(0, equals).strip(), step.share(share.substring(equals + 1)));
        }
        chosen = draft.chosenBy(step)
                .and(row -> row.isAdditive() && draft.time(row).isPresent());
        sums = draft.sums();
        cells = draft.cells(Columns.TIME);
        stockDates = draft.stockDates();
        draft.removeSquares(chosen);
        rivalled = Recast.rivalled(draft, step, chosen);
    }

    static void apply(Draft draft, Step step) {
        Coverage.keep(draft, draft.chosenBy(step).and(Figure::isFlow), new Redating(draft, step)::redate);
    }

    private void redate() {
        draft.rows.stream().filter(chosen).forEach(row -> {
            starts.computeIfAbsent(row.item(), unused -> new TreeSet<>()).add(start(row));
            series.computeIfAbsent(seriesOf(row), unused -> new TreeMap<>()).put(start(row), row);
        });
        Recast.apply(draft, step, chosen, (figure, into) -> {
            if (figure.isFlow()) {
                apportion(figure, into);
            } else {
                interpolate(figure, into);
            }
        });
        if (!gaps.isEmpty()) {
            draft.warn(
                    "the input does not reach " + gaps.stream().limit(4).collect(Collectors.joining(", "))
                            + (gaps.size() > 4 ? " and others" : "") + ", for which nothing is made.",
                    "Add those figures, or give fewer dates.");
        }
    }

    private Time start(Figure figure) {
        return draft.time(figure).orElseThrow();
    }

    /** The parts of a flow count as one series, since a cell with no row in some year had no events then. */
    private List<Object> seriesOf(Figure figure) {
        return List.of(
                figure.isFlow() && !sums.test(figure) ? figure.item() : cells.apply(figure),
                rivalled.contains(figure.item()) ? figure.text(Columns.SOURCE) : "");
    }

    private void interpolate(Figure stock, Recast into) {
        NavigableMap<Time, Figure> own = Objects.requireNonNull(series.get(seriesOf(stock)));
        Time time = start(stock);
        for (Time date : dates) {
            Time before = own.floorKey(date);
            Time after = own.ceilingKey(date);
            Figure dated = stock.with(Columns.TIME, date.toString());
            Optional<Time> same = Stream.of(before, after)
                    .filter(Objects::nonNull)
                    .filter(near -> Math.abs(near.year() - date.year()) <= SAME_DATE)
                    .findFirst();
            if (same.isPresent()) {
                if (same.get().equals(time)) {
                    into.add(dated, 1);
                }
            } else if (before == null || after == null) {
                gaps.add("the population of " + date);
            } else if (time.equals(before) || time.equals(after)) {
                double part = (date.year() - before.year()) / (after.year() - before.year());
                double first = Objects.requireNonNull(own.get(before)).value();
                double last = Objects.requireNonNull(own.get(after)).value();
                double curve = exponential && first > 0 && last > 0
                        ? first * Math.pow(last / first, part) / (first + part * (last - first))
                        : 1;
                into.add(dated, curve * (time.equals(before) ? 1 - part : part));
            }
        }
    }

    /** Where a flow ends: as it says, or as the step says, or at the next population, or after its item's shortest gap. */
    private Time end(Figure flow) {
        return ends.computeIfAbsent(List.of(flow.item(), start(flow), flow.text(Columns.END)), unused -> {
            NavigableSet<Time> own = starts.getOrDefault(flow.item(), new TreeSet<>());
            Time next = stockDates.higher(start(flow));
            if (Double.isNaN(statedYears)
                    && flow.text(Columns.END).isEmpty()
                    && next != null
                    && stockDates.containsAll(own)) {
                return next;
            }
            double gap = own.headSet(own.last()).stream()
                    .mapToDouble(time -> time.yearsUntil(Objects.requireNonNull(own.higher(time))))
                    .min()
                    .orElse(1);
            return draft.time(flow.text(Columns.END))
                    .filter(end -> end.compareTo(start(flow)) > 0)
                    .orElseGet(() -> start(flow).plusYears(Double.isNaN(statedYears) ? gap : statedYears));
        });
    }

    /** The years that a flow shares with one of the new intervals. */
    private double overlap(Figure flow, int interval) {
        double years = Math.min(end(flow).year(), dates.get(interval + 1).year())
                - Math.max(start(flow).year(), dates.get(interval).year());
        return years <= SAME_DATE ? 0 : years;
    }

    private BitSet cover(List<Object> key) {
        BitSet whole = new BitSet();
        Collection<Figure> periods = Objects.requireNonNull(series.get(key)).values();
        for (int i = 0; i + 1 < dates.size(); i++) {
            int interval = i;
            double missing = dates.get(i + 1).year()
                    - dates.get(i).year()
                    - periods.stream()
                            .mapToDouble(flow -> overlap(flow, interval))
                            .sum();
            String name = periods.iterator().next().item().words() + " of "
                    + dates.get(i).span(dates.get(i + 1));
            if (missing < -2 * SAME_DATE) {
                throw step.fault(
                        "the periods that make up the " + name + " overlap.",
                        "Correct their ends, or the years that each covers.");
            }
            whole.set(i, missing <= 2 * SAME_DATE);
            if (!whole.get(i)) {
                gaps.add("all the " + name);
            }
        }
        return whole;
    }

    private void apportion(Figure flow, Recast into) {
        BitSet whole = covered.computeIfAbsent(seriesOf(flow), this::cover);
        double length = end(flow).year() - start(flow).year();
        whole.stream().filter(i -> overlap(flow, i) > 0).forEach(i -> {
            boolean all = overlap(flow, i) >= length - 2 * SAME_DATE;
            Figure dated = flow.with(Columns.TIME, dates.get(i).toString()).with(Columns.END, "");
            if (all && dates.get(i + 1).year() - dates.get(i).year() <= length + 2 * SAME_DATE) {
                into.add(dated, 1);
                return;
            }
            requireEvents(flow);
            boolean first = dates.get(i).year() <= start(flow).year() + SAME_DATE;
            Double stated = firstParts.getOrDefault(flow.text(Columns.TIME), firstParts.get(""));
            double share = all ? 1 : stated == null ? overlap(flow, i) / length : first ? stated : 1 - stated;
            if (stated != null
                    && !all
                    && dates.stream()
                                    .filter(date -> date.year() > start(flow).year() + SAME_DATE
                                            && date.year() < end(flow).year() - SAME_DATE)
                                    .count()
                            > 1) {
                throw step.fault(
                        "several new dates fall within " + draft.describe(flow) + ", and one share cannot divide it.",
                        "Clear the share, to divide it by the days.");
            }
            into.add(dated.with(Columns.TRIANGLE, ""), share);
        });
    }

    private void requireEvents(Figure flow) {
        boolean people = flow.item().hasDestination() && flow.item() != Item.MOVES && flow.item() != Item.NET_MOVES;
        if (people
                || draft.lexis(flow)
                        .filter(lexis -> lexis == Lexis.START || lexis == Lexis.END)
                        .isPresent()) {
            throw step.fault(
                    draft.describe(flow) + (people ? " counts people" : " has its age")
                            + " at the dates of its own interval, so it cannot be moved to another.",
                    "Change the dates while flows are still events by the age at the event, or leave it out of this step.");
        }
    }
}
