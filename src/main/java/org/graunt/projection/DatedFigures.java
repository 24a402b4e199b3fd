package org.graunt.projection;

import java.util.ArrayList;
import java.util.EnumMap;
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
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;
import org.graunt.table.StateSpace;
import org.graunt.table.TextColumn;
import org.graunt.table.Time;

/**
 * The rows of some items, each of which holds from its time until its series has a later one. A series is an item's
 * figures for one set of labels, to all destinations and, for the items of a life table, at all ages. Before an item's
 * first time, that time's rows hold.
 */
public final class DatedFigures {
    /** In years: a period that is named by a plain year must start this long before the middle of a step to hold in it. */
    private static final double MARGIN = 0.1;

    private final FigureTable figures;
    private final Map<Series, NavigableMap<Time, List<Integer>>> series = new LinkedHashMap<>();
    private final NavigableSet<Time> times = new TreeSet<>();

    /** {@link StateValues} reads these, and itself gives each state the latest rows that cover it. */
    private static final Set<Item> BY_STATE =
            Set.of(Item.BIRTH_RATE, Item.EMIGRATION_RATE, Item.ANNUAL_IMMIGRATION, Item.PARTICIPATION_RATE);

    /** A blank label stands for every label. */
    private record Series(Item item, List<String> labels) {
        boolean contains(Series other) {
            return item == other.item
                    && IntStream.range(0, labels.size())
                            .allMatch(c ->
                                    labels.get(c).isEmpty() || labels.get(c).equals(other.labels.get(c)));
        }

        boolean overlaps(Series other) {
            return item == other.item
                    && IntStream.range(0, labels.size())
                            .allMatch(c -> labels.get(c).isEmpty()
                                    || other.labels.get(c).isEmpty()
                                    || labels.get(c).equals(other.labels.get(c)));
        }
    }

    /** Refuses a time that cannot be read. */
    public DatedFigures(FigureTable figures, List<Item> items) {
        this.figures = figures;
        TextColumn column = figures.text(Columns.TIME);
        List<Optional<Time>> parsed =
                column.dictionary().stream().map(Time::parse).toList();
        for (Item item : items) {
            for (int row : figures.rowsOf(item)) {
                if (!column.isBlank(row)) {
                    times.add(parsed.get(column.code(row))
                            .orElseThrow(() -> new DataException(List.of(Problem.notATime(figures, row)))));
                }
            }
        }
        if (times.size() < 2) {
            return;
        }
        List<TextColumn> labels = figures.classifications().stream()
                .filter(name -> !name.equals(Columns.AGE))
                .flatMap(name -> Stream.of(name, Columns.mother(name)))
                .filter(figures::has)
                .map(figures::text)
                .toList();
        List<TextColumn> withAges = Stream.concat(
                        labels.stream(),
                        Stream.of(Columns.AGE, Columns.mother(Columns.AGE)).map(figures::text))
                .toList();
        for (Item item : items) {
            List<TextColumn> telling = BY_STATE.contains(item) ? withAges : labels;
            for (int row : figures.rowsOf(item)) {
                parsed.get(column.code(row))
                        .ifPresent(time -> series.computeIfAbsent(
                                        new Series(
                                                item,
                                                telling.stream()
                                                        .map(own -> own.get(row))
                                                        .toList()),
                                        unused -> new TreeMap<>())
                                .computeIfAbsent(time, unused -> new ArrayList<>())
                                .add(row));
            }
        }
    }

    /** The times that any of the rows have, in order. */
    public List<Time> times() {
        return List.copyOf(times);
    }

    /** The last of the times, if any row has one. */
    public Optional<Time> latest() {
        return times.isEmpty() ? Optional.empty() : Optional.of(times.last());
    }

    /** The latest of the times that is not after another, or else the first. There is none if no row has a time. */
    public Optional<Time> inForceAt(Time time) {
        return Optional.ofNullable(times.floor(time)).or(() -> times.stream().findFirst());
    }

    /**
     * The time whose rows hold in the middle of a step. A plain year that starts only then does not count, so that a
     * step from mid-2020 to mid-2021 has the rates of 2020.
     */
    public Optional<Time> inForceIn(double opens, double years) {
        double middle = opens + years / 2;
        return times.descendingSet().stream()
                .filter(time -> time.year() <= middle + 1e-6 - (isPlainYear(time) ? MARGIN * Math.min(1, years) : 0))
                .findFirst()
                .or(() -> times.stream().findFirst());
    }

    private static boolean isPlainYear(Time time) {
        return !time.isDate() && time.year() == Math.rint(time.year());
    }

    /**
     * The figures in which only the rows that hold at a time are left. Those of a life table are all dated then. Rows keep their numbers.
     *
     * @param warnings gains a warning for each series that lacks a time that others of its item have
     */
    public FigureTable at(Time time, ProblemList warnings) {
        if (times.size() < 2) {
            return figures;
        }
        Map<Item, NavigableSet<Time>> ofItems = new EnumMap<>(Item.class);
        series.forEach((own, dated) ->
                ofItems.computeIfAbsent(own.item(), unused -> new TreeSet<>()).addAll(dated.keySet()));
        Map<Item, List<Series>> current = new EnumMap<>(Item.class);
        series.forEach((own, dated) -> {
            if (dated.containsKey(held(Objects.requireNonNull(ofItems.get(own.item())), time))) {
                current.computeIfAbsent(own.item(), unused -> new ArrayList<>()).add(own);
            }
        });

        FigureTable.Builder kept = figures.toBuilder();
        series.forEach((own, dated) -> {
            Time wanted = held(Objects.requireNonNull(ofItems.get(own.item())), time);
            Time used = held(dated.navigableKeySet(), time);
            boolean byState = BY_STATE.contains(own.item());
            // National rates, say, give way to regional ones of a later time.
            Predicate<Series> replacing = byState ? later -> later.contains(own) : own::overlaps;
            boolean stands = used.equals(wanted)
                    || ((!byState || used.compareTo(wanted) < 0)
                            && current.getOrDefault(own.item(), List.of()).stream()
                                    .noneMatch(replacing));
            if (stands && !used.equals(wanted) && !byState) {
                warnings.warning(
                        "figures from another time",
                        StateSpace.nameOf(own.labels()),
                        "it has no " + own.item().key() + " figures for " + wanted + ", so those of " + used
                                + " are used.",
                        "Add its own, with zeros if there are none.");
            }
            dated.forEach((when, rows) -> rows.forEach(row -> {
                if (!stands || !when.equals(used)) {
                    kept.set(row, Columns.ITEM, "");
                } else if (!byState && !when.equals(time)) {
                    kept.set(row, Columns.TIME, time.toString()).set(row, Columns.END, "");
                }
            }));
        });
        return kept.build();
    }

    private static Time held(NavigableSet<Time> own, Time time) {
        return Objects.requireNonNullElse(own.floor(time), own.first());
    }
}
