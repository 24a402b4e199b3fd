package org.graunt.account.cells;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;
import org.graunt.table.TextColumn;
import org.graunt.table.Time;
import org.graunt.table.labels.Spelling;

/** Finds cells that could be read but make no sense together, and so would balance to wrong numbers. */
public final class CellChecks {
    private static final Pattern AGE_LIKE_NAME = Pattern.compile(
            "(?iu)(.*[\\W_])?([a\u00e2]ges?|age(gr|band|class).*|alter.*|edad|et[a\u00e0]|leeftijd)([\\W_].*)?");

    private final FigureTable figures;
    private final Cells cells;
    private final Timeline timeline;
    private final ProblemList problems;

    private CellChecks(FigureTable figures, Cells cells, ProblemList problems) {
        this.figures = figures;
        this.cells = cells;
        this.problems = problems;
        timeline = cells.timeline;
    }

    public static void run(FigureTable figures, Cells cells, ProblemList problems) {
        CellChecks checks = new CellChecks(figures, cells, problems);
        checks.repeatedRows();
        checks.periods();
        checks.mothers();
        cells.accounted.stream().forEach(checks::labels);
        cells.form().kind().check(checks);
    }

    void noMoves() {
        firstOf(Item.MOVES)
                .ifPresent(cell -> error(
                        cell,
                        "mixed kinds",
                        "the table has both survivors, who are people, and moves, which are events.",
                        "Keep one of the two, since an account counts either."));
    }

    /** A matrix may have its diagonal, but moves that all lack a destination were meant as something else. */
    void movesLeadSomewhere() {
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

    private Optional<Integer> firstOf(Item item) {
        return cells.of(item::equals).stream().boxed().findFirst();
    }

    private int[] cellsOf(Predicate<Item> items) {
        return cells.of(items).stream().toArray();
    }

    private void repeatedRows() {
        if (!cells.hasSharedCells()) {
            return;
        }
        TextColumn sources = figures.text(Columns.SOURCE);
        for (int cell : cellsOf(Item::isAccounted)) {
            if (cells.rowCount(cell) == 1) {
                continue;
            }
            Map<String, Integer> seen = new HashMap<>();
            for (int row : cells.rows(cell)) {
                Integer first = seen.putIfAbsent(sources.get(row), row);
                if (first != null) {
                    problems.add(
                            "repeated rows",
                            () -> Problem.error(
                                            figures,
                                            row,
                                            "it repeats " + figures.location(first) + ".",
                                            "Remove one, or name their sources if they are separate estimates.")
                                    .about(List.of(row, first)));
                }
            }
        }
    }

    private void periods() {
        TextColumn ends = figures.text(Columns.END);
        List<Optional<Time>> endTimes =
                ends.dictionary().stream().map(Time::parse).toList();
        if (!timeline.hasStocks()
                || (endTimes.size() == 1 && cells.timesOf(Item::isFlow).allMatch(start -> timeline.end(start) >= 0))) {
            return;
        }
        BitSet warned = new BitSet();
        for (int cell : cellsOf(Item::isFlow)) {
            int start = cells.time(cell);
            for (int index = 0; index < cells.rowCount(cell); index++) {
                int row = cells.row(cell, index);
                if (!ends.isBlank(row)) {
                    checkEnd(row, start, endTimes.get(ends.code(row)));
                }
            }
            if (timeline.end(start) >= 0) {
                continue;
            }
            if (timeline.nextStock(start).isPresent()
                    && timeline.previousStock(start).isPresent()) {
                error(
                        cell,
                        "flows that start between stocks",
                        "no population is dated " + timeline.label(start) + ", where this flow starts.",
                        "Correct the time, or add population rows with blank values for that date.");
            } else if (!warned.get(start)) {
                warned.set(start);
                String missing = timeline.isStock(start)
                        ? "no later population closes their interval"
                        : "no population opens their interval";
                problems.warning(
                        "times outside the account",
                        "Flows of " + timeline.label(start),
                        missing + ", so they are in no identity.",
                        "Add population rows for that date; blank values are estimated.",
                        cells.row(cell, 0));
            }
        }
    }

    private void checkEnd(int row, int start, Optional<Time> end) {
        if (end.isEmpty() || end.get().compareTo(timeline.time(start)) <= 0) {
            problems.error(
                    "unusable ends",
                    figures,
                    row,
                    "the end, \"" + figures.text(Columns.END).get(row) + "\", is not a time after the start.",
                    "Write " + Time.EXAMPLES + ".");
            return;
        }
        timeline.nextStock(start).map(timeline::time).ifPresent(next -> {
            int order = end.get().compareTo(next);
            if (order > 0 || (order < 0 && timeline.isStock(start))) {
                problems.error(
                        "flows that end between stocks",
                        figures,
                        row,
                        "it ends at " + end.get() + ", but the next population is dated " + next + ".",
                        order < 0
                                ? "Add population rows with blank values for " + end.get() + "."
                                : "Give the flow for each interval between two populations.");
            }
        });
    }

    /** Births with a blank mother beside births by mother are most likely their total, and would be counted twice. */
    private void mothers() {
        Map<Integer, Integer> firstOfTime = new HashMap<>();
        for (int cell : cellsOf(Item.BIRTHS::equals)) {
            if (!cells.isTotal(cell)) {
                int first = firstOfTime.computeIfAbsent(cells.time(cell), unused -> cell);
                if (cells.where(cells.mother(cell), Classification.BLANK)
                        != cells.where(cells.mother(first), Classification.BLANK)) {
                    error(
                            cell,
                            "births with and without a mother",
                            "its mother's labels are not filled in like those of "
                                    + figures.location(cells.row(first, 0)) + ".",
                            "Give the same labels for all births of an interval, with Total for a sum over mothers.");
                }
            }
        }
    }

    /** A flow's label that no population has is nearly always a misspelling. */
    private void labels(int d) {
        Classification classification = cells.dimensions.get(d);
        BitSet known = new BitSet();
        for (int cell : cellsOf(Item.POPULATION::equals)) {
            int label = cells.fromLabel(cell, d);
            if (!known.get(label)) {
                known.set(label);
                if (label == Classification.BLANK) {
                    problems.warning(
                            "blank labels",
                            figures.place(cells.row(cell, 0)),
                            "a blank " + classification.name() + " counts as one more " + classification.name() + ".",
                            "Write Total if it is their sum.",
                            cells.row(cell, 0));
                }
            }
        }
        // The ages of a movement account's flows need only fit its cohorts.
        if (!timeline.hasStocks() || (classification.isAge() && cells.hasAgeBases())) {
            return;
        }
        known.set(Classification.TOTAL);
        if (cells.isClosed()) {
            known.or(Closure.labelsAbroad(classification));
        }
        IntStream.range(0, classification.size())
                .filter(classification::isGroup)
                .forEach(known::set);
        BitSet reported = new BitSet();
        for (int cell : cells.firstUsesOfStates().toArray()) {
            for (int state : new int[] {cells.from(cell), cells.to(cell)}) {
                int label = cells.states.get(state, d);
                if (!known.get(label) && !reported.get(label)) {
                    reported.set(label);
                    String text = classification.label(label);
                    List<String> labels =
                            known.stream().mapToObj(classification::label).toList();
                    // A second spelling has been reported as such.
                    if (problems.hasErrors() && Spelling.among(text, labels).isPresent()) {
                        continue;
                    }
                    String remedy = (classification.isAge() ? "" : Spelling.hint(text, labels))
                            + (text.isEmpty()
                                    ? "Give one, or Total for their sum."
                                    : text.equalsIgnoreCase(Columns.ABROAD)
                                                    && firstOf(Item.SURVIVORS).isPresent()
                                            ? "Only a closed account has it: close this one, by the command close or on the Components page under Reconciliations."
                                            : "Correct the label, add its population rows, or declare it as a grouping. If it means unknown, spread it on the Prepare page.");
                    String fault = text.isEmpty()
                            ? "the " + classification.name() + " is blank."
                            : "no population has the " + classification.name() + " \"" + text + "\".";
                    error(cell, "labels without a population", fault, remedy);
                }
            }
        }
    }

    void agesAreCalledAge() {
        Optional<Integer> flow = cells.of(Item::isFlow).stream()
                .filter(cell -> cells.startsInterval(cell))
                .boxed()
                .findFirst();
        flow.ifPresent(cell -> cells.accounted.stream()
                .mapToObj(cells.dimensions::get)
                .filter(CellChecks::holdsAges)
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

    /** Cells that differ only in an age must not share people: populations and exits by age, and births by mother's. */
    void overlappingAges() {
        int d = cells.ageDimension();
        if (d < 0) {
            return;
        }
        Tuples families = new Tuples(4);
        Tuples others = new Tuples(cells.dimensions.size());
        Map<Integer, List<Integer>> members = new HashMap<>();
        for (int cell : cellsOf(item -> item.isAccounted() && !item.hasDestination())) {
            if (!cells.isTotal(cell)) {
                boolean byMother = cells.states.get(cells.mother(cell), d) != Classification.BLANK;
                int[] labels = cells.states.get(byMother ? cells.mother(cell) : cells.from(cell));
                labels[d] = Classification.BLANK;
                int family = families.add(
                        cells.item(cell).ordinal(),
                        cells.time(cell),
                        others.add(labels),
                        byMother ? cells.from(cell) : cells.mother(cell));
                members.computeIfAbsent(family, unused -> new ArrayList<>()).add(cell);
            }
        }
        for (List<Integer> family : members.values()) {
            family.sort(Comparator.comparing(this::varyingAge));
            int widest = family.get(0);
            for (int cell : family.subList(1, family.size())) {
                if (varyingAge(cell).overlaps(varyingAge(widest))) {
                    error(
                            cell,
                            "overlapping ages",
                            "ages " + varyingAge(cell).label() + " overlap "
                                    + varyingAge(widest).label() + " in " + figures.location(cells.row(widest, 0))
                                    + ".",
                            "Change one of the labels, or declare the wider one as a grouping.");
                }
                widest = varyingAge(cell).to() > varyingAge(widest).to() ? cell : widest;
            }
        }
    }

    private AgeGroup varyingAge(int cell) {
        return cells.age(cells.mother(cell))
                .or(() -> cells.age(cells.from(cell)))
                .orElseThrow();
    }

    void cohorts() {
        for (int cell : cellsOf(item -> item.isAccounted() && cells.ageDimension() >= 0)) {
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
            double years = timeline.years(cells.time(cell));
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

    private void error(int cell, String kind, String fault, String remedy) {
        problems.error(kind, figures, cells.row(cell, 0), fault, remedy);
    }
}
