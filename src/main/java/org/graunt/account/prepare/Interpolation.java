package org.graunt.account.prepare;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.account.prepare.draft.CellKeys;
import org.graunt.account.prepare.draft.Combination.Role;
import org.graunt.account.prepare.draft.Draft;
import org.graunt.account.prepare.draft.Figure;
import org.graunt.account.prepare.draft.Recast;
import org.graunt.table.Columns;
import org.graunt.table.Time;

/** Brings populations to new dates, each from the dates on either side. Nothing is extrapolated. */
final class Interpolation {
    private final Draft draft;
    private final List<Time> dates;
    private final boolean exponential;
    private final Function<Figure, List<String>> cells;

    /** The cells that two sources give at one date. Each source then has a series of its own. */
    private final Set<List<String>> rivalled = new HashSet<>();

    private final Map<List<Object>, NavigableMap<Time, Figure>> series = new HashMap<>();
    private final Set<String> gaps;

    /** Adds what it cannot make to some gaps, in words. */
    Interpolation(Draft draft, List<Figure> stocks, List<Time> dates, boolean exponential, Set<String> gaps) {
        this.draft = draft;
        this.dates = dates;
        this.exponential = exponential;
        this.gaps = gaps;
        cells = CellKeys.of(draft, Columns.TIME);
        Map<List<String>, List<Figure>> byCell = stocks.stream().collect(Collectors.groupingBy(cells));
        byCell.forEach((cell, own) -> {
            boolean apart = own.stream().map(draft::timeOf).distinct().count() < own.size();
            if (apart) {
                rivalled.add(cell);
            }
            own.forEach(stock -> series.computeIfAbsent(
                            List.of(cell, apart ? stock.source() : ""), unused -> new TreeMap<>())
                    .put(draft.timeOf(stock), stock));
        });
    }

    void apply(Figure stock, Recast into) {
        List<String> cell = cells.apply(stock);
        boolean apart = rivalled.contains(cell);
        Role role = apart ? Role.RIVAL : Role.ALONE;
        NavigableMap<Time, Figure> own = Objects.requireNonNull(series.get(List.of(cell, apart ? stock.source() : "")));
        Time time = draft.timeOf(stock);
        for (Time date : dates) {
            Time before = own.floorKey(date);
            Time after = own.ceilingKey(date);
            if (!time.equals(before) && !time.equals(after)) {
                continue;
            }
            Figure dated = stock.with(Columns.TIME, date.toString());
            Optional<Time> same = Stream.of(before, after)
                    .filter(Objects::nonNull)
                    .filter(near -> Math.abs(near.year() - date.year()) <= FlowPeriods.SAME_DATE)
                    .min(Comparator.comparingDouble(near -> Math.abs(near.year() - date.year())));
            if (same.isPresent()) {
                if (same.get().equals(time)) {
                    into.add(dated, 1, role, true);
                }
            } else if (before == null || after == null) {
                gaps.add("the population of " + date + (apart ? " from " + stock.source() : ""));
            } else {
                double part = (date.year() - before.year()) / (after.year() - before.year());
                double first = Objects.requireNonNull(own.get(before)).value();
                double last = Objects.requireNonNull(own.get(after)).value();
                double curve = exponential && first > 0 && last > 0
                        ? first * Math.pow(last / first, part) / (first + part * (last - first))
                        : 1;
                double weight = time.equals(before) ? 1 - part : part;
                into.add(dated, curve * weight, role, true);
            }
        }
    }
}
