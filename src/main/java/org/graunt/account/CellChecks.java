package org.graunt.account;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.graunt.account.cells.Cells;
import org.graunt.account.cells.Classification;
import org.graunt.account.cells.Timeline;
import org.graunt.account.cells.Tuples;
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
final class CellChecks {
    private final AccountRules rules;
    private final FigureTable figures;
    private final Cells cells;
    private final Timeline timeline;
    private final ProblemList problems;

    private CellChecks(AccountRules rules) {
        this.rules = rules;
        figures = rules.figures;
        cells = rules.cells;
        problems = rules.problems;
        timeline = cells.timeline;
    }

    static void run(AccountRules rules) {
        CellChecks checks = new CellChecks(rules);
        checks.repeatedRows();
        checks.periods();
        checks.mothers();
        rules.cells.accounted.stream().forEach(checks::labels);
        rules.check(checks);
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
                rules.error(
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
                    rules.error(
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
        if (!timeline.hasStocks()) {
            return;
        }
        known.set(Classification.TOTAL);
        known.or(rules.labelsWithoutPopulation(classification));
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
                                                    && rules.firstOf(Item.SURVIVORS)
                                                            .isPresent()
                                            ? "Only a closed account has it: close this one, by the command close or on the Components page under Reconciliations."
                                            : "Correct the label, add its population rows, or declare it as a grouping. If it means unknown, spread it on the Prepare page.");
                    String fault = text.isEmpty()
                            ? "the " + classification.name() + " is blank."
                            : "no population has the " + classification.name() + " \"" + text + "\".";
                    rules.error(cell, "labels without a population", fault, remedy);
                }
            }
        }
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
                    rules.error(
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
}
