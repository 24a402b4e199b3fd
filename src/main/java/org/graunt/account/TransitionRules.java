package org.graunt.account;

import java.util.Optional;
import java.util.Set;
import org.graunt.account.Identities.Kind;
import org.graunt.account.cells.Cells;
import org.graunt.account.cells.Closure;
import org.graunt.account.cells.Timeline;
import org.graunt.account.cells.Tuples;
import org.graunt.table.AgeGroup;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.ProblemList;

/**
 * A transition account counts people by their opening and closing state. Each state has an opening and a closing identity.
 *
 * <p>A table may be a fragment of a larger one. An opening age from which no survivors are listed, and a closing age
 * which neither survivors nor births reach, lie on its edge and have no identity.
 */
final class TransitionRules extends AccountRules {
    /** The side, interval and age label of the ages that have identities. */
    private final Tuples followedAges = new Tuples(3);

    TransitionRules(FigureTable figures, Cells cells, ProblemList problems) {
        super(figures, cells, problems);
        Set<Item> arriving = Set.of(Item.SURVIVORS, Item.BIRTHS, Item.INFANT_SURVIVORS);
        cells.detailOf(arriving::contains).stream()
                .filter(cells::startsInterval)
                .forEach(flow -> {
                    if (cells.item(flow) == Item.SURVIVORS) {
                        followedAges.add(Kind.OPENING.ordinal(), cells.time(flow), cells.ageLabel(cells.from(flow)));
                    }
                    followedAges.add(Kind.CLOSING.ordinal(), cells.time(flow), cells.ageLabel(cells.to(flow)));
                });
    }

    @Override
    void check(CellChecks checks) {
        firstOf(Item.MOVES)
                .ifPresent(cell -> error(
                        cell,
                        "mixed kinds",
                        "the table has both survivors, who are people, and moves, which are events.",
                        "Keep one of the two, since an account counts either."));
        checks.overlappingAges();
        checkAges();
    }

    private void checkAges() {
        for (int cell : cells.of(item -> item.isAccounted() && cells.ageDimension() >= 0).stream()
                .toArray()) {
            Optional<AgeGroup> from = cells.age(cells.from(cell));
            Optional<AgeGroup> to = cells.age(cells.to(cell));
            Item item = cells.item(cell);
            if (item.kind() == Item.Kind.DIFFERENCE && (from.isPresent() || to.isPresent())) {
                error(
                        cell,
                        "net figures by age",
                        "a net figure by age would mix opening with closing ages.",
                        "Give it for the age Total, or give its two parts.");
            }
            if (from.isEmpty() || to.isEmpty() || !cells.startsInterval(cell)) {
                continue;
            }
            double years = cells.timeline.years(cells.time(cell));
            String length = Timeline.length(years);
            if (item == Item.SURVIVORS && !from.get().after(years).overlaps(to.get())) {
                error(
                        cell,
                        "survivors who leave their cohort",
                        "people aged " + from.get().label() + " cannot be "
                                + to.get().label() + " after " + length + ".",
                        "They are then " + from.get().after(years).label() + ": survivors need that age in to_age.");
            } else if ((item == Item.BIRTHS || Closure.isBorn(item))
                    && from.get().from() >= years) {
                error(
                        cell,
                        "births at later ages",
                        "nobody born in an interval of " + length + " is "
                                + from.get().label() + " at its close.",
                        "The age describes the child; the mother's goes in mother_age.");
            }
        }
    }

    @Override
    boolean checkTotal(int cell) {
        return Closure.isBracketed(cells, cell)
                ? Corners.refuseMother(this, cell, "Give births by mother instead.")
                : Corners.checkAge(this, cell, "");
    }

    @Override
    boolean hasIdentity(Kind side, int start, int state) {
        return cells.ageDimension() < 0
                || followedAges.find(side.ordinal(), start, cells.ageLabel(state)) >= 0
                || (side == Kind.OPENING
                        && cells.age(state).filter(AgeGroup::isOpen).isPresent());
    }
}
