package org.graunt.account.prepare;

import java.time.LocalDate;
import java.time.Year;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.graunt.account.prepare.draft.Draft;
import org.graunt.account.prepare.draft.Figure;
import org.graunt.account.prepare.draft.Rivals;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.graunt.table.Time;

/** The period that each flow covers, and its shares in some new intervals. No day is in two shares. */
final class FlowPeriods {
    /** Years. Censuses and mid-years are on about the same day each time. */
    static final double SAME_DATE = 2.0 / 365;

    private static final double A_MONTH = 27.5 / 365;
    private static final double A_YEAR = 0.9;
    private static final double EXACT = 1e-6;

    /** From the start of a flow to the first moment after it, with its part in each new interval that it overlaps. */
    record Period(Time start, Time end, List<Piece> pieces) {
        double years() {
            return end.year() - start.year();
        }

        boolean overlaps(Period other) {
            return Math.min(end.year(), other.end.year()) - Math.max(start.year(), other.start.year()) > slack();
        }

        /** How far one period may miss the next. */
        double slack() {
            return years() >= A_YEAR ? SAME_DATE + EXACT : EXACT;
        }
    }

    /**
     * The part of a period that lies in one new interval.
     *
     * @param from where it starts, on the scale of years
     */
    record Piece(int interval, double share, double from, double to) {}

    private final Draft draft;
    private final List<Time> dates;
    private final double statedYears;
    private final NavigableSet<Time> stockDates;
    private final Map<List<Object>, NavigableSet<Time>> starts = new HashMap<>();
    private final Set<Item> rivalled = EnumSet.noneOf(Item.class);

    /** The series whose ends are their last days, as in 1 to 7 January followed by 8 to 14 January. */
    private final Set<List<Object>> inclusive = new HashSet<>();

    private final Map<List<Object>, Period> periods = new HashMap<>();

    /** Takes the years that each flow covers, or NaN to judge them from the times. */
    FlowPeriods(Draft draft, List<Figure> flows, Rivals rivals, List<Time> dates, double statedYears) {
        this.draft = draft;
        this.dates = dates;
        this.statedYears = statedYears;
        stockDates = draft.stockDates();
        flows.stream().filter(rivals::isContested).forEach(flow -> rivalled.add(flow.item()));
        flows.forEach(flow -> starts.computeIfAbsent(seriesOf(flow), unused -> new TreeSet<>())
                .add(draft.timeOf(flow)));
        for (Figure flow : flows) {
            Set<Time> own = starts.getOrDefault(seriesOf(flow), new TreeSet<>());
            draft.time(flow.text(Columns.END))
                    .filter(end -> end.isDate() && !own.contains(end) && own.contains(nextDay(end)))
                    .ifPresent(unused -> inclusive.add(seriesOf(flow)));
        }
    }

    /** Rival sources may have periods of different lengths. */
    private List<Object> seriesOf(Figure flow) {
        return List.of(flow.item(), rivalled.contains(flow.item()) ? flow.source() : "");
    }

    private static LocalDate day(Time time) {
        return LocalDate.parse(time.toString());
    }

    private static Time nextDay(Time time) {
        return Time.parse(day(time).plusDays(1).toString()).orElseThrow();
    }

    private static boolean startsAMonth(Time time) {
        return time.isDate() ? day(time).getDayOfMonth() == 1 : time.year() == Math.rint(time.year());
    }

    Period of(Figure flow) {
        return periods.computeIfAbsent(
                List.of(seriesOf(flow), flow.text(Columns.TIME), flow.text(Columns.END), flow.number(Columns.INTERVAL)),
                unused -> divided(draft.timeOf(flow), end(flow)));
    }

    /** As the flow says, or as the step says, or at the next population, or after the shortest gap between its item's times. */
    private Time end(Figure flow) {
        Time start = draft.timeOf(flow);
        Optional<Time> stated = draft.time(flow.text(Columns.END))
                .map(end -> end.isDate()
                                && (inclusive.contains(seriesOf(flow))
                                        || (startsAMonth(start) && startsAMonth(nextDay(end))))
                        ? nextDay(end)
                        : end)
                .filter(end -> end.compareTo(start) > 0);
        double years = Double.isNaN(statedYears) ? flow.number(Columns.INTERVAL) : statedYears;
        if (stated.isPresent() || years > 0) {
            return stated.orElseGet(() -> start.plusYears(years));
        }
        NavigableSet<Time> own = starts.getOrDefault(seriesOf(flow), new TreeSet<>());
        Time next = stockDates.higher(start);
        if (next != null && stockDates.containsAll(own)) {
            return next;
        }
        return start.plusYears(own.headSet(own.last()).stream()
                .mapToDouble(time -> time.yearsUntil(Objects.requireNonNull(own.higher(time))))
                .min()
                .orElse(1));
    }

    private Period divided(Time start, Time end) {
        double years = end.year() - start.year();
        ToDoubleFunction<Time> scale = start.isDate() ? FlowPeriods::days : Time::year;
        UnaryOperator<Time> within = date -> date.compareTo(start) <= 0 || isSameDate(date, start, years)
                ? start
                : date.compareTo(end) >= 0 || isSameDate(date, end, years) ? end : date;
        List<Piece> pieces = new ArrayList<>();
        for (int i = 0; i + 1 < dates.size(); i++) {
            Time from = within.apply(dates.get(i));
            Time to = within.apply(dates.get(i + 1));
            if (from.compareTo(to) < 0) {
                pieces.add(new Piece(
                        i,
                        (scale.applyAsDouble(to) - scale.applyAsDouble(from))
                                / (scale.applyAsDouble(end) - scale.applyAsDouble(start)),
                        (isSameDate(dates.get(i), start, years) ? dates.get(i) : from).year(),
                        (isSameDate(dates.get(i + 1), end, years) ? dates.get(i + 1) : to).year()));
            }
        }
        return new Period(start, end, pieces);
    }

    private static double days(Time time) {
        Year year = Year.of((int) time.year());
        return time.isDate()
                ? day(time).toEpochDay()
                : year.atDay(1).toEpochDay() + (time.year() - year.getValue()) * year.length();
    }

    /** For flows by the month, the last day of one month and the first of the next are one date. */
    private static boolean isSameDate(Time date, Time edge, double years) {
        if (years >= A_YEAR) {
            return Math.abs(date.year() - edge.year()) <= SAME_DATE + EXACT;
        }
        return years >= A_MONTH
                && Math.abs(days(date) - days(edge)) == 1
                && startsAMonth(date.compareTo(edge) > 0 ? date : edge);
    }

    /** The years of a new interval that none of some periods covers. */
    double missing(Collection<Period> own, int interval) {
        double reached = dates.get(interval).year();
        double missing = 0;
        for (Period period :
                own.stream().sorted(Comparator.comparing(Period::start)).toList()) {
            for (Piece piece : period.pieces()) {
                if (piece.interval() == interval) {
                    missing += piece.from() - reached > period.slack() ? piece.from() - reached : 0;
                    reached = Math.max(reached, piece.to());
                }
            }
        }
        double rest = dates.get(interval + 1).year() - reached;
        return missing + (rest > EXACT ? rest : 0);
    }
}
