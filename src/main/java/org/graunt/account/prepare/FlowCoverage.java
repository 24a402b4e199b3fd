package org.graunt.account.prepare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.account.prepare.FlowPeriods.Period;
import org.graunt.account.prepare.FlowPeriods.Piece;
import org.graunt.account.prepare.draft.CellKeys;
import org.graunt.account.prepare.draft.Draft;
import org.graunt.account.prepare.draft.Figure;
import org.graunt.table.Columns;
import org.graunt.table.Time;
import org.graunt.table.Wording;

/**
 * Which new intervals the flows cover. An item's flows cover an interval together, since a cell with no row in some year had
 * no events then. Where that is hard to believe, there is a warning.
 */
final class FlowCoverage {
    /** The chance of a false warning, where a cell's events all fall in some of the periods by accident. */
    private static final double FALSE_ALARM = 0.001;

    private final Draft draft;
    private final FlowPeriods periods;
    private final List<Time> dates;
    private final Set<String> gaps;
    private final Predicate<Figure> sums;
    private final List<String> labelled;

    /** The flows of the cells that two sources give for the same time. */
    private final Set<Figure> rivalled = new HashSet<>();

    /** The flows of each cell over time. Rival sources are apart, and a cell's triangles are together. */
    private final List<List<Figure>> series = new ArrayList<>();

    private final Map<List<Object>, Set<Period>> periodsOfItems = new HashMap<>();
    private final Map<List<Object>, Boolean> whole = new HashMap<>();

    /** The flows of a cell or a label, which have some events in only a share of a new interval. */
    private record Shortfall(String subject, Set<Period> periods, int interval, double events, double share) {}

    /** Adds the intervals that are not covered to some gaps, in words. */
    FlowCoverage(Draft draft, List<Figure> flows, FlowPeriods periods, List<Time> dates, Set<String> gaps) {
        this.draft = draft;
        this.periods = periods;
        this.dates = dates;
        this.gaps = gaps;
        sums = draft.sums();
        labelled = draft.labelColumns();
        flows.stream()
                .collect(Collectors.groupingBy(CellKeys.of(draft, Columns.TIME, Columns.TRIANGLE)))
                .values()
                .forEach(cell -> sort(cell));
        for (Figure flow : flows) {
            periodsOfItems
                    .computeIfAbsent(kind(flow, false), unused -> new HashSet<>())
                    .add(periods.of(flow));
            if (!rivalled.isEmpty()) {
                periodsOfItems
                        .computeIfAbsent(kind(flow, true), unused -> new HashSet<>())
                        .add(periods.of(flow));
            }
        }
    }

    private void sort(List<Figure> cell) {
        List<Figure> sorted = cell.stream()
                .sorted(Comparator.comparing(flow -> periods.of(flow).start()))
                .toList();
        List<Period> own = sorted.stream().map(periods::of).toList();
        boolean apart = false;
        for (int first = 0; first < sorted.size(); first++) {
            for (int next = first + 1; next < sorted.size() && own.get(first).overlaps(own.get(next)); next++) {
                Figure one = sorted.get(first);
                Figure other = sorted.get(next);
                boolean halves = !one.sharesTriangle(other);
                if (!halves && one.source().equals(other.source())) {
                    throw draft.fault(
                            "the periods of " + draft.describe(one) + " and " + draft.describe(other) + " overlap.",
                            "Correct their ends, or the years that each covers.");
                }
                apart |= !halves;
            }
        }
        if (apart) {
            rivalled.addAll(cell);
            series.addAll(sorted.stream()
                    .collect(Collectors.groupingBy(Figure::source))
                    .values());
        } else {
            series.add(sorted);
        }
    }

    /** Totals over different columns may be given for different years. */
    private List<Object> kind(Figure flow, boolean bySource) {
        List<String> summed = !sums.test(flow)
                ? List.of()
                : labelled.stream()
                        .filter(column -> draft.isSum(Columns.unqualified(column), flow.text(column)))
                        .toList();
        return bySource ? List.of(flow.item(), summed, flow.source()) : List.of(flow.item(), summed);
    }

    boolean isRivalled(Figure flow) {
        return rivalled.contains(flow);
    }

    /** Whether the flows like this one cover all of a new interval. */
    boolean isWhole(Figure flow, int interval) {
        List<Object> kind = kind(flow, isRivalled(flow));
        return whole.computeIfAbsent(
                List.of(kind, interval),
                unused -> periods.missing(periodsOfItems.getOrDefault(kind, Set.of()), interval) == 0);
    }

    /** Names the intervals that an item does not cover, among the gaps. */
    void findGaps() {
        Set<List<Object>> seen = new HashSet<>();
        for (List<Figure> own : series) {
            Figure flow = own.get(0);
            if (seen.add(kind(flow, isRivalled(flow)))) {
                IntStream.range(0, dates.size() - 1)
                        .filter(interval -> !isWhole(flow, interval))
                        .forEach(interval -> gaps.add("all the " + (sums.test(flow) ? "totals of " : "")
                                + flow.item().words() + " of " + span(interval)
                                + (isRivalled(flow) ? " from " + flow.source() : "")));
            }
        }
    }

    private String span(int interval) {
        return dates.get(interval).span(dates.get(interval + 1));
    }

    /** Warns if a label has no flows in some period, or if a cell has none there but too many elsewhere for that to be chance. */
    void warnOfMissingPeriods() {
        List<String> names = draft.classifications().stream()
                .filter(name -> !name.equals(Columns.AGE))
                .toList();
        List<Shortfall> found = new ArrayList<>();
        Map<List<Object>, List<Figure>> byLabel = new HashMap<>();
        for (List<Figure> own : series) {
            Figure flow = own.get(0);
            shortfalls(own, () -> draft.describe(flow.with(Columns.TIME, "").with(Columns.TRIANGLE, "")))
                    .filter(this::isBeyondChance)
                    .forEach(found::add);
            names.forEach(name -> byLabel.computeIfAbsent(
                            List.of(kind(flow, isRivalled(flow)), name, flow.text(name)), unused -> new ArrayList<>())
                    .addAll(own));
        }
        byLabel.forEach((key, own) -> shortfalls(own, () -> own.get(0).item().words() + ", " + key.get(2))
                .filter(shortfall -> shortfall.events() > 0)
                .forEach(found::add));
        long count = found.stream().map(Shortfall::subject).distinct().count();
        found.stream()
                .max(Comparator.comparingDouble(Shortfall::events).thenComparing(Shortfall::subject))
                .ifPresent(worst -> draft.warn(
                        worst.subject() + " covers only " + words(worst.periods()) + " of " + span(worst.interval())
                                + (count > 1 ? ", and " + Wording.count(count - 1, "other") + " fall short too" : "")
                                + ". The rest of the time is taken to have had no events.",
                        "Add the missing figures: as 0 if there were none, or blank if they are unknown."));
    }

    private boolean isBeyondChance(Shortfall shortfall) {
        double events = shortfall.events() * draft.knowledge().unitSize();
        return series.size() * Math.pow(shortfall.share(), events) < FALSE_ALARM;
    }

    private Stream<Shortfall> shortfalls(List<Figure> flows, Supplier<String> subject) {
        Map<Integer, Set<Period>> covering = new TreeMap<>();
        Map<Integer, Double> events = new HashMap<>();
        for (Figure flow : flows) {
            Period period = periods.of(flow);
            for (Piece piece : period.pieces()) {
                covering.computeIfAbsent(piece.interval(), unused -> new HashSet<>())
                        .add(period);
                events.merge(piece.interval(), Math.abs(piece.share() * flow.value()), Double::sum);
            }
        }
        Stream.Builder<Shortfall> found = Stream.builder();
        covering.forEach((interval, own) -> {
            double missing = periods.missing(own, interval);
            if (missing != 0 && isWhole(flows.get(0), interval)) {
                double share = 1
                        - missing
                                / (dates.get(interval + 1).year()
                                        - dates.get(interval).year());
                found.add(new Shortfall(subject.get(), own, interval, events.getOrDefault(interval, 0.0), share));
            }
        });
        return found.build();
    }

    /** Some periods in order, with those that follow each other as one. */
    private static String words(Set<Period> unsorted) {
        List<Period> periods =
                unsorted.stream().sorted(Comparator.comparing(Period::start)).toList();
        List<String> runs = new ArrayList<>();
        Time start = periods.get(0).start();
        for (int p = 0; p < periods.size(); p++) {
            Period period = periods.get(p);
            if (p + 1 == periods.size()
                    || periods.get(p + 1).start().year() - period.end().year() > period.slack()) {
                runs.add(start.span(period.end()));
                start = periods.get(Math.min(p + 1, periods.size() - 1)).start();
            }
        }
        return Wording.firstFew(runs.size(), runs::get);
    }
}
