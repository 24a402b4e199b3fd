package org.graunt.account;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graunt.account.cells.Cells;
import org.graunt.account.cells.Classification;
import org.graunt.table.AgeGroup;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;

/** A movement account counts events. Each state has one identity, from its opening stock to its closing stock. */
sealed class MovementRules extends AccountRules permits CohortRules {
    private static final Pattern AGE_LIKE_NAME = Pattern.compile(
            "(?iu)(.*[\\W_])?([a\u00e2]ges?|age(gr|band|class).*|alter.*|edad|et[a\u00e0]|leeftijd)([\\W_].*)?");

    MovementRules(FigureTable figures, Cells cells, ProblemList problems) {
        super(figures, cells, problems);
    }

    @Override
    void check(CellChecks checks) {
        agesAreCalledAge();
        movesLeadSomewhere();
        checks.overlappingAges();
    }

    @Override
    boolean checkTotal(int cell) {
        Item item = cells.item(cell);
        return !(item.isCorner() || item.isFlowTotal())
                || error(
                        cell,
                        "corners of a movement account",
                        "the table has no survivors, so its births, deaths and migrations already count every event.",
                        item.isCorner()
                                ? "Remove this figure, or add survivors to make it a transition account."
                                : "Call this figure " + item.key().replace("total_", "")
                                        + ", or add survivors to make it a transition account.");
    }

    @Override
    List<Item> netParts() {
        return List.of(
                Item.NATURAL_INCREASE,
                Item.NET_MOVES,
                Item.MOVES_IN,
                Item.MOVES_OUT,
                Item.NET_MOVES_IN,
                Item.NET_MOVES_OUT,
                Item.NET_IMMIGRATION,
                Item.OTHER_CHANGES,
                Item.NET_MIGRATION);
    }

    @Override
    boolean hasIdentity(Identities.Kind side, int start, int state) {
        return true;
    }

    private void agesAreCalledAge() {
        Optional<Integer> flow = cells.of(Item::isFlow).stream()
                .filter(cell -> cells.startsInterval(cell))
                .boxed()
                .findFirst();
        flow.ifPresent(cell -> cells.accounted.stream()
                .mapToObj(cells.dimensions::get)
                .filter(MovementRules::holdsAges)
                .forEach(ages -> problems.add(
                        "ages in a movement account",
                        () -> Problem.error(
                                        "Column " + ages.name(),
                                        "it seems to hold ages, and under this name nobody would grow older.",
                                        "Call it age, so that the identities follow cohorts, or cohort if it holds those.")
                                .about(List.of(cells.row(cell, 0))))));
    }

    private static boolean holdsAges(Classification classification) {
        if (classification.isAge() || classification.name().equalsIgnoreCase("cohort")) {
            return false;
        }
        return AGE_LIKE_NAME.matcher(classification.name()).matches()
                || IntStream.range(0, classification.size())
                        .mapToObj(label -> AgeGroup.parse(classification.label(label)))
                        .anyMatch(age ->
                                age.filter(a -> a.isOpen() && a.from() >= 50).isPresent());
    }

    /** A matrix may have its diagonal, but moves that all lack a destination were meant as something else. */
    private void movesLeadSomewhere() {
        if (IntStream.range(0, cells.dimensions.size()).noneMatch(d -> cells.movesWithin(Item.MOVES, d))) {
            firstOf(Item.MOVES)
                    .map(cell -> cells.row(cell, 0))
                    .ifPresent(row -> problems.warning(
                            "moves that lead nowhere",
                            figures.place(row),
                            "no move has a destination other than its origin, so the moves change no population.",
                            "Give their destinations in a column such as to_region, or call them moves_out or moves_in.",
                            row));
        }
    }
}
