package org.graunt.account;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.graunt.account.Identities.Kind;
import org.graunt.account.cells.Cells;
import org.graunt.account.cells.Timeline;
import org.graunt.table.AgeGroup;
import org.graunt.table.Item;
import org.graunt.table.ProblemList;

/**
 * Writes the identities that link each state's stocks and flows (Stone 1982, sections 3 to 5).
 */
final class StateIdentities {
    private final Cells cells;
    private final Timeline timeline;
    private final AccountRules rules;
    private final BitSet parts;

    private final BitSet intervalsWithFlows;
    private final Identities.Builder identities;
    private final ProblemList problems;
    private final BitSet[] checkedStocks;
    /** By interval, state and side: one more than the number of an identity that has a term. */
    private final int[][] begun;

    private final Map<Integer, Set<String>> edges = new TreeMap<>();

    StateIdentities(AccountRules rules, Sums sums, Identities.Builder identities, ProblemList problems) {
        this.rules = rules;
        this.identities = identities;
        this.problems = problems;
        cells = rules.cells;
        timeline = cells.timeline;
        parts = sums.parts();
        intervalsWithFlows = sums.intervals();
        checkedStocks = Stream.generate(BitSet::new).limit(timeline.size()).toArray(BitSet[]::new);
        begun = new int[timeline.size()][];
    }

    void write() {
        // Stocks come first, so that each identity starts with its stock.
        cells.of(Item.POPULATION::equals).stream().filter(parts::get).forEach(stock -> {
            int time = cells.time(stock);
            timeline.previousStock(time)
                    .filter(intervalsWithFlows::get)
                    .ifPresent(start -> add(Kind.CLOSING, start, cells.from(stock), stock, 1));
            if (intervalsWithFlows.get(time)) {
                add(Kind.OPENING, time, cells.from(stock), stock, -1);
            }
        });
        parts.stream()
                .filter(part -> cells.item(part) != Item.POPULATION && cells.startsInterval(part))
                .forEach(flow -> {
                    Item item = cells.item(flow);
                    if (item.isCorner() || item == Item.INFANT_NONSURVIVORS) {
                        return;
                    }
                    boolean exit = item.isExit() || item == Item.NONSURVIVORS;
                    if (exit || (item.hasDestination() && item != Item.INFANT_SURVIVORS)) {
                        add(Kind.OPENING, cells.time(flow), cells.from(flow), flow, 1);
                    }
                    if (!exit) {
                        add(Kind.CLOSING, cells.time(flow), cells.to(flow), flow, -1);
                    }
                });
        reportEdges();
        reportIntervalsWithoutFlows();
    }

    private void reportIntervalsWithoutFlows() {
        for (int start : timeline.stocks()) {
            if (!intervalsWithFlows.isEmpty() && timeline.end(start) >= 0 && !intervalsWithFlows.get(start)) {
                problems.warning(
                        "intervals without flows",
                        timeline.span(start),
                        "the interval has no flows, so its two populations are not tied together.",
                        "Add its flows; blank values are estimated.");
            }
        }
    }

    /** Adds a term, and notes what is odd about the identity that it goes to. */
    private void add(Kind side, int start, int state, int cell, int sign) {
        int place = 2 * state + (side == Kind.OPENING ? 0 : 1);
        if (begun[start] != null && begun[start][place] > 0) {
            identities.add(begun[start][place] - 1, cell, sign);
        } else {
            begin(side, start, state, place, cell, sign);
        }
    }

    private void begin(Kind side, int start, int state, int place, int cell, int sign) {
        if (cells.isAbroad(state)) {
            return;
        }
        if (!rules.hasIdentity(side, start, state)) {
            String age = cells.age(state).map(AgeGroup::label).orElse("");
            edges.computeIfAbsent(start, unused -> new LinkedHashSet<>())
                    .add((side == Kind.OPENING ? "opening age " : "closing age ") + age);
            return;
        }
        Kind identity = side.in(cells.form().kind());
        if (begun[start] == null) {
            begun[start] = new int[2 * cells.states.size()];
        }
        begun[start][place] = 1 + identities.add(identity, start, state, cell, sign);
        if (identity != Kind.CLOSING) {
            expectStock(start, state, cell);
        }
        if (identity != Kind.OPENING) {
            expectStock(timeline.end(start), state, cell);
        }
    }

    private void expectStock(int time, int state, int cell) {
        if (checkedStocks[time].get(state)) {
            return;
        }
        checkedStocks[time].set(state);
        if (cells.find(Item.POPULATION, time, state) < 0) {
            problems.warning(
                    "missing populations",
                    cells.name(state) + ", " + timeline.label(time),
                    "there is no population row, so the population is taken to be exactly 0.",
                    "If it is unknown, add a row with a blank value.",
                    cells.row(cell, 0));
        }
    }

    private void reportEdges() {
        edges.forEach((start, ages) -> problems.warning(
                "fragments",
                timeline.span(start),
                "there is no identity for " + String.join(", ", ages) + ", which no survivors or births account for.",
                "That suits the edge of a fragment. Otherwise add those rows, or make the last age open, as in 85+."));
    }
}
