package org.graunt.account.prepare;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.account.Account;
import org.graunt.account.Identities;
import org.graunt.account.cells.Cells;
import org.graunt.account.cells.Lexis;
import org.graunt.account.cells.LexisGeometry;
import org.graunt.account.prepare.FlowPeriods.Period;
import org.graunt.account.prepare.FlowPeriods.Piece;
import org.graunt.account.prepare.draft.Draft;
import org.graunt.account.prepare.draft.Figure;
import org.graunt.account.prepare.draft.Operation;
import org.graunt.account.prepare.draft.Rivals;
import org.graunt.numeric.Vectors;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.Item;
import org.graunt.table.Notation;
import org.graunt.table.Time;

/**
 * Gives a flow the ages that it needs in a new interval.
 *
 * <p>Over five years, six single cohorts pass through each year of age. Events that were only added up by their age would be
 * shared evenly among those six, and balancing would distort the flows to make up for it. So where the age groups are
 * narrower than the new interval, each year's events go to their own cohort, under its age at the close. So do the births.
 */
final class JoinedIntervals {
    /** Years. Times that are this near to a whole number of years from the start of an interval count as that. */
    private static final double ABOUT_WHOLE = 0.02;

    /** In Poisson standard errors. A few people pass through a village's cohort in any interval. */
    private static final double BEYOND_CHANCE = 3;

    private final Draft draft;
    private final List<Time> dates;
    private final CohortShares cohorts;

    /** The age groups of the population at the close of each new interval, where cohorts are followed at all. */
    private final List<NavigableSet<AgeGroup>> closing = new ArrayList<>();

    private final double[] lengths;
    private final BitSet narrowAges = new BitSet();

    /** The new intervals into which shorter ones were joined. */
    private final Set<Time> longer = new HashSet<>();

    private final Set<Time> transitions;
    private boolean followed;

    JoinedIntervals(Draft draft, List<Time> dates) {
        this.draft = draft;
        this.dates = dates;
        cohorts = new CohortShares(draft, LexisGeometry.NEWBORN_DEATH_SHARE);
        transitions = draft.rows.stream()
                .filter(row -> row.item() == Item.SURVIVORS)
                .flatMap(row -> draft.time(row).stream())
                .collect(Collectors.toSet());
        boolean ageing = draft.has(row -> row.item() == Item.MOVES && row.crosses(Columns.AGE))
                || draft.laterSteps().stream().anyMatch(later -> later.is(Operation.AGEING));
        NavigableMap<Time, NavigableSet<AgeGroup>> ages = draft.stockAges();
        lengths = Vectors.of(
                dates.size() - 1, i -> LexisGeometry.ageing(dates.get(i).yearsUntil(dates.get(i + 1))));
        for (int i = 0; i < lengths.length; i++) {
            Map.Entry<Time, NavigableSet<AgeGroup>> next = ages.ceilingEntry(dates.get(i + 1));
            boolean followable =
                    ages.size() > 1 && !ageing && transitions.isEmpty() && lengths[i] == Math.rint(lengths[i]);
            closing.add(!followable ? new TreeSet<>() : (next == null ? ages.lastEntry() : next).getValue());
            double[] widths = closing.get(i).stream()
                    .filter(age -> !age.isOpen())
                    .mapToDouble(AgeGroup::width)
                    .sorted()
                    .toArray();
            narrowAges.set(i, widths.length > 0 && widths[widths.length / 2] < lengths[i]);
        }
    }

    /** Whether some of a flow will go to its cohorts. */
    boolean follows(Figure flow, Period period) {
        return draft.lexis(flow).isPresent()
                && period.pieces().stream()
                        .anyMatch(piece ->
                                narrowAges.get(piece.interval()) && frame(piece).years() < lengths[piece.interval()]);
    }

    private CohortShares.Frame frame(Piece piece) {
        int i = piece.interval();
        double from = offset(piece.from(), i);
        double to = offset(piece.to(), i);
        return new CohortShares.Frame(to - from, lengths[i] - to, lengths[i], closing.get(i));
    }

    private double offset(double year, int interval) {
        double start = dates.get(interval).year();
        double offset =
                lengths[interval] * (year - start) / (dates.get(interval + 1).year() - start);
        return Math.abs(offset - Math.rint(offset)) <= ABOUT_WHOLE ? Math.rint(offset) : offset;
    }

    /**
     * What a piece of a flow becomes, with the share of each.
     *
     * @param dated the flow with the time of the new interval
     */
    Map<Figure, Double> place(Figure flow, Figure dated, Period period, Piece piece) {
        boolean people = (flow.item().hasDestination() && flow.item() != Item.MOVES && flow.item() != Item.NET_MOVES)
                || (transitions.contains(period.start())
                        && !flow.item().isFlowTotal()
                        && draft.age(flow.text(Columns.AGE)).isPresent());
        if (people) {
            throw unmovable(flow, " counts people");
        }
        CohortShares.Frame frame = frame(piece);
        if (frame.years() <= 0) {
            // A few days at the very start or end of the interval.
            frame = new CohortShares.Frame(
                    ABOUT_WHOLE,
                    Math.min(frame.later(), frame.interval() - ABOUT_WHOLE),
                    frame.interval(),
                    frame.closing());
        }
        boolean shorter = frame.years() < frame.interval();
        if (shorter && period.years() < frame.interval() - ABOUT_WHOLE) {
            longer.add(dates.get(piece.interval()));
        }
        Optional<Lexis> lexis = draft.lexis(flow);
        boolean byCohort = lexis.filter(Lexis::isByCohort).isPresent();
        boolean narrow = shorter && narrowAges.get(piece.interval());
        if (byCohort && (piece.share() < 1 || !narrow)) {
            throw unmovable(flow, " has its age");
        }
        // An interval of the same length at other dates has triangles of the same shape, and they fit the interpolated
        // stocks.
        boolean shifted = Math.abs(period.years() - frame.interval()) <= ABOUT_WHOLE;
        Figure square = shifted ? dated : dated.with(Columns.TRIANGLE, "");
        if (flow.item() == Item.BIRTHS) {
            return newborn(byCohort ? withMotherAged(flow, square, lexis.orElseThrow(), frame) : square, frame);
        } else if (!narrow || shifted || flow.isBirths() || draft.age(flow).isEmpty()) {
            return Map.of(square, 1.0);
        } else if (lexis.isEmpty()) {
            draft.warn(
                    "the age groups are narrower than the new intervals, and some flows do not say when their ages were taken, so they cannot go to their cohorts.",
                    "State their age_basis before this step, or group the ages to the width of the intervals.");
            return Map.of(square, 1.0);
        }
        Map<Figure, Double> shares = cohorts.of(dated, piece.share() < 1 ? Lexis.EVENT : lexis.get(), frame);
        if (shares.isEmpty()) {
            throw draft.fault(
                    draft.describe(flow) + " does not fit the cohorts of the new interval.",
                    "First give flows and populations the same age groups, as wide as the new intervals.");
        }
        followed = true;
        draft.need(Columns.AGE_BASIS);
        return shares;
    }

    private DataException unmovable(Figure flow, String why) {
        return draft.fault(
                draft.describe(flow) + why + " at the dates of its own interval, so it cannot be moved to another.",
                "Change the dates while flows are still events by the age at the event, or leave it out of this step.");
    }

    private Figure withMotherAged(Figure flow, Figure births, Lexis lexis, CohortShares.Frame frame) {
        AgeGroup age = draft.ageOf(flow);
        double years = lexis == Lexis.END ? frame.later() : frame.later() + frame.years() - frame.interval();
        if (age.from() + years < 0 || (!age.isOpen() && years % age.width() != 0)) {
            throw unmovable(flow, " has its mother's age");
        }
        return births.with(Columns.mother(Columns.AGE), draft.label(age.after(years)));
    }

    /** Shares births among the ages that their children have reached by the close. */
    private Map<Figure, Double> newborn(Figure births, CohortShares.Frame frame) {
        NavigableSet<AgeGroup> ages = frame.closing();
        String label = births.text(Columns.AGE);
        if (ages.isEmpty()
                || ages.first().from() > 0
                || ages.first().to() >= frame.interval()
                || (!label.isEmpty() && draft.age(label).isEmpty())) {
            return Map.of(births, 1.0);
        }
        AgeGroup reached = draft.age(label)
                .filter(age -> age.to() < frame.years())
                .or(() -> draft.age(label).filter(age -> age.from() > 0 && age.from() < frame.years()))
                .map(age -> new AgeGroup(age.from(), Math.min(age.to(), frame.years())))
                .orElse(new AgeGroup(0, frame.years()))
                .after(frame.later());
        Map<Figure, Double> shares = new LinkedHashMap<>();
        ages.stream()
                .filter(reached::overlaps)
                .forEach(age -> shares.put(
                        births.with(Columns.AGE, draft.label(age)),
                        age.within(reached).width() / reached.width()));
        return shares;
    }

    /** Adds the notes and makes the last checks. Call it once the figures have their new dates. */
    void finish() {
        if (followed) {
            draft.notes.add(
                    "The age groups are narrower than the new intervals, so events go to their cohorts, under the age at the end.");
            draft.dropIfBlank(Columns.TRIANGLE);
        }
        if (!longer.isEmpty()
                && closing.stream().anyMatch(ages -> !ages.isEmpty())
                && draft.has(row -> isDeparture(row.item()))) {
            requireRoomForExits();
        }
    }

    private static boolean isDeparture(Item item) {
        return item == Item.EMIGRATION || item == Item.MOVES || item == Item.MOVES_OUT;
    }

    /**
     * People arrive and leave again, so over a long interval more may leave a cohort than were ever in it at once. Its opening
     * population and half of its entrants are the people at risk, and no chance of leaving fits more departures than that.
     */
    private void requireRoomForExits() {
        Account account = draft.account();
        if (!account.form().followsCohorts()) {
            return;
        }
        Identities identities = account.identities();
        Cells cells = account.cells();
        double unit = draft.knowledge().unitSize();
        double worst = BEYOND_CHANCE;
        String fault = "";
        for (int identity = 0; identity < identities.size(); identity++) {
            if (identities.kind(identity) != Identities.Kind.CHANGE
                    || draft.time(identities.time(identity))
                            .filter(longer::contains)
                            .isEmpty()) {
                continue;
            }
            int[] terms = identities.cells(identity);
            double[] signs = identities.signs(identity);
            double atRisk = 0;
            double departures = 0;
            for (int t = 0; t < terms.length; t++) {
                Item item = cells.item(terms[t]);
                double value = signs[t]
                        * Rivals.mean(IntStream.of(cells.rows(terms[t]))
                                        .mapToObj(draft.rows::get)
                                        .toList())
                                .value();
                atRisk -= signs[t] > 0 ? 0 : item == Item.POPULATION ? value : Math.min(0, value) / 2;
                departures += signs[t] > 0 && isDeparture(item) ? value : 0;
            }
            double excess = (departures - atRisk) * unit / Math.sqrt(departures * unit);
            if (excess > worst) {
                worst = excess;
                fault = account.describe(identity) + " would have " + Notation.POINT.format(departures, 4)
                        + " departures, but only " + Notation.POINT.format(atRisk, 4) + " people at risk of leaving";
            }
        }
        if (!fault.isEmpty()) {
            throw draft.fault(
                    "the new intervals are too long to hold the flows, since people arrive and leave again within them: "
                            + fault + ".",
                    "Keep the shorter intervals, join fewer of them, or first merge the areas between which so many people move.");
        }
    }
}
