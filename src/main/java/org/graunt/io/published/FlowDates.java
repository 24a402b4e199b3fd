package org.graunt.io.published;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.graunt.io.published.Recipe.Topic;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.TextColumn;
import org.graunt.table.Time;

/**
 * Some offices date a flow by the year in which its interval ends. Where a table has both stocks and flows, the
 * dating under which they add up better gives that away.
 */
final class FlowDates {
    private static final Map<Item, Integer> GAINS = Map.of(
            Item.BIRTHS,
            1,
            Item.DEATHS,
            -1,
            Item.IMMIGRATION,
            1,
            Item.EMIGRATION,
            -1,
            Item.NET_MIGRATION,
            1,
            Item.NET_IMMIGRATION,
            1,
            Item.OTHER_CHANGES,
            1,
            Item.NATURAL_INCREASE,
            1);

    private FlowDates() {}

    /** With {@code saysEnd}, the heading of the years is such as "Year ending June". */
    static FigureTable settle(FigureTable table, boolean saysEnd, ImportChoices choices) {
        TextColumn names = table.text(Columns.ITEM);
        List<Item> items = names.dictionary().stream()
                .map(name -> Item.parse(name).orElse(Item.FAULT))
                .toList();
        IntFunction<Item> item = row -> items.get(names.code(row));
        IntPredicate isFlow = row -> table.text(Columns.END).isBlank(row)
                && item.apply(row).isAccounted()
                && item.apply(row) != Item.POPULATION;
        TreeMap<Time, Double> stocks = new TreeMap<>();
        Map<Time, Double> gains = new HashMap<>();
        // A net figure beside its parts would count the same people again.
        Map<Item, Integer> signs = new EnumMap<>(GAINS);
        if (items.contains(Item.IMMIGRATION) || items.contains(Item.NET_IMMIGRATION)) {
            signs.remove(Item.NET_MIGRATION);
        }
        if (items.contains(Item.IMMIGRATION)) {
            signs.remove(Item.NET_IMMIGRATION);
        }
        if (items.contains(Item.BIRTHS)) {
            signs.remove(Item.NATURAL_INCREASE);
        }
        TextColumn dates = table.text(Columns.TIME);
        List<Time> parsed = dates.dictionary().stream()
                .map(text -> Time.parse(text).orElse(Time.parse("0").orElseThrow()))
                .toList();
        IntFunction<Time> times = row -> parsed.get(dates.code(row));
        boolean anyFlow = false;
        for (int row = 0; row < table.size(); row++) {
            double value = table.number(Columns.VALUE).get(row);
            Time time = times.apply(row);
            anyFlow |= isFlow.test(row);
            if (!Double.isNaN(value) && item.apply(row) == Item.POPULATION) {
                stocks.merge(time, value, Double::sum);
            } else if (!Double.isNaN(value)) {
                gains.merge(time, value * signs.getOrDefault(item.apply(row), 0), Double::sum);
            }
        }
        if (!anyFlow) {
            return table;
        }
        double byStart = 0;
        double byEnd = 0;
        for (Map.Entry<Time, Double> opening : stocks.entrySet()) {
            Map.Entry<Time, Double> closing = stocks.higherEntry(opening.getKey());
            if (closing != null) {
                double change = closing.getValue() - opening.getValue();
                byStart += Math.abs(change - gains.getOrDefault(opening.getKey(), 0.0));
                byEnd += Math.abs(change - gains.getOrDefault(closing.getKey(), 0.0));
            }
        }
        String guess = saysEnd || byEnd * 3 < byStart ? "end" : "start";
        String remark = "Whether a flow's year is that in which its interval starts or ends";
        if (!choices.settle(Topic.FLOW_DATES, guess, remark).equals("end")) {
            return table;
        }
        if (!choices.isGiven(Topic.FLOW_DATES.key())) {
            choices.warn(
                    "flows dated by their end",
                    (saysEnd ? "its heading says that flows" : "its flows add up with the stocks only if they")
                            + " are dated by the end of their interval, so they are moved to its start.",
                    "If that is wrong, say so (--set flow_dates=start).");
        }
        return moved(table, isFlow, times, stocks, choices);
    }

    private static FigureTable moved(
            FigureTable table,
            IntPredicate isFlow,
            IntFunction<Time> times,
            NavigableMap<Time, Double> stocks,
            ImportChoices choices) {
        IntPredicate isEarly =
                row -> isFlow.test(row) && stocks.size() > 1 && stocks.lowerKey(times.apply(row)) == null;
        FigureTable.Builder moved = table.toBuilder();
        int early = 0;
        for (int row = 0; row < table.size(); row++) {
            Time end = times.apply(row);
            if (isEarly.test(row)) {
                early++;
            } else if (isFlow.test(row)) {
                Time stock = stocks.containsKey(end) ? stocks.lowerKey(end) : null;
                moved.set(row, Columns.TIME, (stock == null ? end.plusYears(-1) : stock).toString());
            }
        }
        if (early > 0) {
            choices.warn(
                    "early flows",
                    early + " flows end by the first population, in " + stocks.firstKey() + ", and are left out.",
                    "They belong to no interval of the account.");
        }
        return moved.build().select(table.columns(), isEarly.negate());
    }
}
