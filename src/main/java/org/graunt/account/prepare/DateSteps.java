package org.graunt.account.prepare;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.graunt.account.prepare.draft.Draft;
import org.graunt.account.prepare.draft.Figure;
import org.graunt.account.prepare.draft.PreparationStep;
import org.graunt.account.prepare.draft.StepTerms;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.graunt.table.Time;

/** The steps that rename times, and that add and remove intervals. */
final class DateSteps {
    private DateSteps() {}

    static void shift(Draft draft, PreparationStep step) {
        double years = step.number(PreparationStep.YEARS, 0);
        String day = step.text(PreparationStep.TO);
        if (!day.isEmpty() && Time.parse("2001-" + day).isEmpty()) {
            throw step.unreadable(PreparationStep.TO, day);
        }
        Map<String, String> shifted = new HashMap<>();
        UnaryOperator<String> shift = text -> shifted.computeIfAbsent(
                text,
                unused -> draft.time(text)
                        .map(time -> years == 0 ? time : time.plusYears(years))
                        .map(time -> day.isEmpty() || !time.toString().matches("\\d{4}")
                                ? time.toString()
                                : time + "-" + day)
                        .orElse(text));
        draft.change(
                StepTerms.figures(draft),
                row -> row.with(Columns.TIME, shift.apply(row.text(Columns.TIME)))
                        .with(Columns.END, shift.apply(row.text(Columns.END))));
    }

    private static Time date(PreparationStep step) {
        return Time.parse(step.required(PreparationStep.TO))
                .orElseThrow(() -> step.unreadable(PreparationStep.TO, step.text(PreparationStep.TO)));
    }

    /** Adds only the items that the interval lacks, so real figures that are imported later replace the unknown ones. */
    static void addInterval(Draft draft, PreparationStep step) {
        Time date = date(step);
        NavigableSet<Time> dates = draft.stockDates();
        if (!dates.contains(date) && dates.lower(date) != null && dates.higher(date) != null) {
            throw step.fault(date + " lies within an interval.", "To divide one, change the dates.");
        }
        boolean later = dates.lower(date) != null;
        NavigableSet<Time> others = later ? dates.headSet(date, false).descendingSet() : dates.tailSet(date, false);
        if (others.size() < 2) {
            throw step.fault(
                    "there is no interval next to it to take the cells from.",
                    "Add the figures themselves, or start with File, New account.");
        }
        Time near = others.first();
        Time far = Objects.requireNonNull(others.higher(near));
        copy(draft, row -> row.item() == Item.POPULATION, near, date);
        copy(draft, Figure::isFlow, later ? far : near, later ? near : date);
    }

    private static void copy(Draft draft, Predicate<Figure> kind, Time from, Time to) {
        Predicate<Figure> parts = kind.and(draft.sums().negate());
        Set<Item> present = draft.rows.stream()
                .filter(parts.and(at(draft, to)))
                .map(Figure::item)
                .collect(Collectors.toSet());

        // Totals of moves may be all that is known of them, and corners and their totals need not be classified.
        Predicate<Figure> copied = parts.or(kind.and(row -> row.item().hasDestination()
                || row.item().isCorner()
                || row.item().isFlowTotal()));
        draft.addMissing(draft.rows.stream()
                .filter(copied.and(at(draft, from)).and(row -> !present.contains(row.item())))
                .map(row -> row.unknown().with(Columns.TIME, to.toString()))
                .toList());
    }

    private static Predicate<Figure> at(Draft draft, Time time) {
        return row -> draft.time(row).filter(time::equals).isPresent();
    }

    static void removeInterval(Draft draft, PreparationStep step) {
        Time start = date(step);
        NavigableSet<Time> dates = draft.stockDates();
        Time end = dates.higher(start);
        if (end == null || !dates.contains(start)) {
            throw step.fault(
                    "no interval starts at " + start + ".",
                    dates.size() < 2 ? "The account has none." : "Choose one of " + dates.headSet(dates.last()) + ".");
        }
        draft.remove(at(draft, start).and(Figure::isFlow));
        if (end.equals(dates.last()) || start.equals(dates.first())) {
            draft.remove(at(draft, end.equals(dates.last()) ? end : start).and(row -> row.item() == Item.POPULATION));
        }
    }
}
