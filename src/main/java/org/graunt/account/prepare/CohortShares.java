package org.graunt.account.prepare;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.graunt.account.cells.Lexis;
import org.graunt.account.cells.LexisGeometry;
import org.graunt.account.prepare.draft.Draft;
import org.graunt.account.prepare.draft.Figure;
import org.graunt.numeric.Vectors;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.Item;

/**
 * Divides the events of a flow among the cohorts that had them, each named by its age group at the close of an interval. Each
 * share also says how much of it happened before the cohort's birthday, so that the ages at the event are not lost.
 */
final class CohortShares {
    private static final String TO_AGE = Columns.to(Columns.AGE);

    private final Draft draft;
    private final double newborn;

    /** Numbers the sets of closing ages, which are slow to compare. */
    private final IdentityHashMap<Set<AgeGroup>, Integer> shapes = new IdentityHashMap<>();

    private final Map<List<Object>, Map<AgeGroup, Double>> known = new HashMap<>();

    /**
     * Where a flow lies in its interval. All are in years.
     *
     * @param years the length of the flow's own period
     * @param later from the end of that period to the close
     * @param interval the length of the interval
     * @param closing the age groups of the population at the close
     */
    record Frame(double years, double later, double interval, NavigableSet<AgeGroup> closing) {}

    /** Takes the newborn's share of the deaths in the first age group. */
    CohortShares(Draft draft, double newborn) {
        this.draft = draft;
        this.newborn = newborn;
    }

    /** The flow under the age at the end for each cohort, with its share. Empty if its ages do not fit the cohorts. */
    Map<Figure, Double> of(Figure flow, Lexis lexis, Frame frame) {
        AgeGroup age = draft.ageOf(flow);
        boolean deaths = flow.item() == Item.DEATHS;
        int shape = shapes.computeIfAbsent(frame.closing(), unused -> shapes.size());
        List<Object> key = List.of(age, lexis, deaths, frame.years(), frame.later(), frame.interval(), shape);
        Map<AgeGroup, Double> cohorts = known.computeIfAbsent(key, unused -> cohorts(age, lexis, deaths, frame));
        Figure atEnd = flow.with(Columns.AGE_BASIS, Lexis.END.basis())
                .with(Columns.TRIANGLE, "")
                .with(TO_AGE, "");
        Map<Figure, Double> shares = new LinkedHashMap<>();
        cohorts.forEach((cohort, share) -> {
            // In its own interval, a cohort's events are divided just as well by the life table.
            boolean guess = frame.years() < frame.interval() || cohort.isOpen();
            double before = flow.isBirths()
                    ? Double.NaN
                    : before(flow, age, lexis, frame.years(), LexisGeometry.birthday(cohort, frame.interval()), guess);
            if (before > 0) {
                draft.need(Columns.BEFORE_BIRTHDAY);
            }
            shares.put(atEnd.with(flow.ageColumn(), draft.label(cohort)).with(Columns.BEFORE_BIRTHDAY, before), share);
        });
        return shares;
    }

    private Map<AgeGroup, Double> cohorts(AgeGroup age, Lexis lexis, boolean deaths, Frame frame) {
        List<AgeGroup> earlier = withEdge(frame).stream()
                .map(group -> group.after(-frame.later()))
                .toList();
        Map<AgeGroup, Double> found = LexisGeometry.cohorts(
                        age, lexis, frame.years(), earlier, deaths && frame.years() >= 1 ? newborn : 0.5)
                .orElseGet(() -> frame.years() < frame.interval() && !lexis.isByCohort() && !age.isOpen()
                        ? evenly(age, frame.years(), earlier)
                        : Map.of());
        Map<AgeGroup, Double> shares = new LinkedHashMap<>();
        found.forEach((group, share) -> shares.put(
                new AgeGroup(Math.rint(group.from() + frame.later()), Math.rint(group.to() + frame.later())), share));
        shares.values().removeIf(share -> share < 1e-12);
        return Math.abs(Vectors.sum(shares.values(), share -> share) - 1) > 1e-9 ? Map.of() : shares;
    }

    private static Map<AgeGroup, Double> evenly(AgeGroup age, double years, List<AgeGroup> groups) {
        Map<AgeGroup, Double> shares = new LinkedHashMap<>();
        groups.forEach(group -> shares.put(group, LexisGeometry.share(age, years, group)));
        return shares;
    }

    /** The closing ages, with more at the top of a fragment for those who grow out of it. */
    private static NavigableSet<AgeGroup> withEdge(Frame frame) {
        NavigableSet<AgeGroup> all = new TreeSet<>(frame.closing());
        if (!all.isEmpty() && !all.last().isOpen()) {
            all.add(new AgeGroup(all.last().to(), all.last().to() + Math.ceil(frame.interval())));
        }
        return all;
    }

    /**
     * The share of a flow's events that happened before a birthday, or NaN.
     *
     * @param guess whether to take a cohort's events as evenly spread where nothing else tells
     */
    static double before(Figure flow, AgeGroup age, Lexis lexis, double years, double birthday, boolean guess) {
        boolean atEvent = !lexis.isByCohort();
        AgeGroup opening = lexis == Lexis.END ? age.after(-years) : age;
        if (Math.max(0, opening.from()) >= birthday) {
            return 0;
        } else if (opening.to() + (atEvent ? 0 : years) <= birthday) {
            return 1;
        }
        double stated = flow.number(Columns.BEFORE_BIRTHDAY);
        if (lexis == Lexis.END && !Double.isNaN(stated) && LexisGeometry.birthday(age, years) == birthday) {
            return stated;
        } else if (age.isOpen() || !guess) {
            return Double.NaN;
        }
        return atEvent
                ? (birthday - age.from()) / age.width()
                : LexisGeometry.share(opening, years, new AgeGroup(opening.from(), birthday));
    }
}
