package org.graunt.analysis.closed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.account.balance.Components;
import org.graunt.account.balance.Components.Component;
import org.graunt.analysis.view.Drawing;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.graunt.table.Columns;
import org.graunt.table.Time;

/** What any balanced account can show of itself, where no analysis applies to it. */
public final class ComponentDrawings {
    private static final int MOST_BARS = 20;
    private static final int MOST_LAYERS = 7;

    private ComponentDrawings() {}

    /** The components are of successive intervals. Groups that outnumber the colours are drawn as their total. */
    public static Drawing populations(List<Components> intervals, String by, String unit) {
        boolean apart = intervals.stream().allMatch(interval -> groups(interval) <= MOST_LAYERS);
        List<Time> times = new ArrayList<>();
        Map<String, Map<Time, Double>> counts = new LinkedHashMap<>();
        for (Components interval : intervals) {
            Stream.of(interval.opening(), interval.closing())
                    .filter(time -> !times.contains(time))
                    .forEach(times::add);
            double[] opening = interval.of(Component.OPENING);
            double[] closing = interval.of(Component.CLOSING);
            int last = interval.labels().size() - 1;
            for (int group = apart ? 0 : last; group < (apart ? groups(interval) : last + 1); group++) {
                Map<Time, Double> own = counts.computeIfAbsent(interval.labels().get(group), unused -> new HashMap<>());
                own.put(interval.opening(), opening[group]);
                own.put(interval.closing(), closing[group]);
            }
        }
        List<Drawing.Series> series = counts.entrySet().stream()
                .map(group -> new Drawing.Series(
                        group.getKey(),
                        Vectors.of(times, time -> group.getValue().getOrDefault(time, Double.NaN))))
                .toList();
        return new Drawing.Stacks(
                title("Population", apart ? by : ""),
                unit,
                Drawing.Axis.ofNames(times.stream().map(Time::toString).toList()),
                true,
                series);
    }

    /** Gains above the line, and losses below it. A flow that is only known net is shown so. Of very many groups, those that change most are drawn. */
    public static Drawing change(Components interval, String by, String unit) {
        int[] shown = shown(interval);
        List<Drawing.Series> series = new ArrayList<>();
        series.addAll(grossOrNet(interval, shown, Component.BIRTHS, Component.DEATHS, Component.NATURAL_INCREASE));
        series.addAll(grossOrNet(interval, shown, Component.IN, Component.OUT, Component.NET_MIGRATION));
        series.add(series(interval, shown, Component.OTHER, 1));
        return new Drawing.Stacks(
                title("Change", by),
                unit + ", " + interval.opening().span(interval.closing())
                        + (shown.length < groups(interval) ? "; the " + MOST_BARS + " that change most" : ""),
                Drawing.Axis.ofNames(
                        IntStream.of(shown).mapToObj(interval.labels()::get).toList()),
                true,
                series);
    }

    private static int[] shown(Components interval) {
        double[] opening = interval.of(Component.OPENING);
        double[] closing = interval.of(Component.CLOSING);
        return Indexes.largest(groups(interval), MOST_BARS, group -> Math.abs(closing[group] - opening[group]))
                .toArray();
    }

    private static List<Drawing.Series> grossOrNet(
            Components interval, int[] shown, Component gain, Component loss, Component net) {
        List<Drawing.Series> gross = List.of(series(interval, shown, gain, 1), series(interval, shown, loss, -1));
        return Stream.of(gain, loss)
                                .flatMapToDouble(flow -> Arrays.stream(interval.of(flow), 0, groups(interval)))
                                .anyMatch(Double::isNaN)
                        && !Arrays.stream(interval.of(net)).allMatch(Double::isNaN)
                ? List.of(series(interval, shown, net, 1))
                : gross;
    }

    private static Drawing.Series series(Components interval, int[] shown, Component flow, int sign) {
        // Those who marry or retire are not migrants.
        String name = switch (flow) {
            case IN -> "Arrivals";
            case OUT -> "Departures";
            case NET_MIGRATION -> "Net arrivals";
            default -> flow.title();
        };
        double[] counts = interval.of(flow);
        return new Drawing.Series(
                name,
                IntStream.of(shown).mapToDouble(group -> sign * counts[group]).toArray());
    }

    /** The last label is the total, which is drawn only where it is alone. */
    private static int groups(Components interval) {
        return Math.max(1, interval.labels().size() - 1);
    }

    private static String title(String subject, String by) {
        return by.isEmpty() ? subject : subject + " by " + Columns.inWords(by);
    }
}
