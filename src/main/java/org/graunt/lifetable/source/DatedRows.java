package org.graunt.lifetable.source;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.graunt.table.TextColumn;
import org.graunt.table.Time;

/** The rows of some items that belong to one time. The first item with times sets them, and undated rows always belong. */
final class DatedRows {
    private final FigureTable figures;
    private final TextColumn column;
    private final List<Optional<Time>> parsed;
    private final Map<Item, int[]> rows = new EnumMap<>(Item.class);
    private final Map<List<Item>, Optional<Double>> intervals = new HashMap<>();
    private final List<Problem> warnings = new ArrayList<>();
    private List<Time> times = List.of();
    private Optional<Time> time = Optional.empty();

    /** A blank wanted time means the latest. Accompanying items without figures for it give their latest. */
    DatedRows(FigureTable figures, List<Item> leading, List<Item> accompanying, String wanted) {
        this.figures = figures;
        column = figures.text(Columns.TIME);
        parsed = column.dictionary().stream().map(Time::parse).toList();
        for (Item item : leading) {
            int[] all = figures.rowsOf(item);
            List<Time> own = timesOf(all);
            if (times.isEmpty() && !own.isEmpty()) {
                times = own;
                time = Optional.of(Time.parse(wanted).orElse(own.get(own.size() - 1)));
                if (!own.contains(time.get())) {
                    throw new DataException(
                            "Time " + wanted, "no " + item.key() + " figures have it.", "Choose one of " + own + ".");
                }
            }
            Optional<Time> used = keep(item, all, own);
            if (used.isPresent() && !used.equals(time)) {
                warnings.add(Problem.warning(
                        "Time " + time.orElseThrow(),
                        "it has no " + item.key() + " figures, so those of " + used.get() + " are used.",
                        "Add its own, or clear their time if they hold throughout."));
            }
        }
        for (Item item : accompanying) {
            int[] all = figures.rowsOf(item);
            keep(item, all, timesOf(all));
        }
    }

    private Optional<Time> keep(Item item, int[] all, List<Time> own) {
        Optional<Time> used = time.filter(own::contains).or(() -> own.stream().max(Time::compareTo));
        List<Boolean> belongs =
                parsed.stream().map(t -> t.isEmpty() || t.equals(used)).toList();
        rows.put(
                item,
                IntStream.of(all).filter(row -> belongs.get(column.code(row))).toArray());
        return used;
    }

    private List<Time> timesOf(int[] all) {
        boolean[] used = new boolean[parsed.size()];
        for (int row : all) {
            used[column.code(row)] = true;
            if (!column.isBlank(row) && parsed.get(column.code(row)).isEmpty()) {
                throw new DataException(List.of(Problem.notATime(figures, row)));
            }
        }
        return IntStream.range(0, used.length)
                .filter(code -> used[code])
                .mapToObj(parsed::get)
                .flatMap(Optional::stream)
                .distinct()
                .sorted()
                .toList();
    }

    int[] of(Item item) {
        return rows.getOrDefault(item, new int[0]);
    }

    /** The years that some items' rows span, by their interval or their end, if they say. */
    Optional<Double> interval(List<Item> items) {
        return intervals.computeIfAbsent(items, this::readInterval);
    }

    private Optional<Double> readInterval(List<Item> items) {
        Optional<Double> found = Optional.empty();
        for (int row : items.stream().map(this::of).flatMapToInt(IntStream::of).toArray()) {
            double years = figures.number(Columns.INTERVAL).get(row);
            Optional<Time> end = Time.parse(figures.text(Columns.END).get(row));
            if (Double.isNaN(years) && end.isPresent()) {
                years = parsed.get(column.code(row))
                        .map(start -> start.yearsUntil(end.get()))
                        .orElse(Double.NaN);
            }
            if (years <= 0 || (!Double.isNaN(years) && found.orElse(years) != years)) {
                throw new DataException(List.of(Problem.error(
                        figures,
                        row,
                        years <= 0
                                ? "its interval is not above 0."
                                : "its interval differs from that of the rows before.",
                        "Give all these figures the same number of years.")));
            }
            found = Double.isNaN(years) ? found : Optional.of(years);
        }
        return found;
    }

    List<Time> times() {
        return times;
    }

    String time() {
        return time.map(Time::toString).orElse("");
    }

    List<Problem> warnings() {
        return warnings;
    }
}
