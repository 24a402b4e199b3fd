package org.graunt.account;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.graunt.account.Identities.Kind;
import org.graunt.account.cells.AccountKind;
import org.graunt.account.cells.Cells;
import org.graunt.account.cells.Timeline;
import org.graunt.account.cells.Tuples;
import org.graunt.table.AgeGroup;
import org.graunt.table.Item;
import org.graunt.table.ProblemList;

/**
 * Writes the identities that link each state's stocks and flows (Stone 1982, sections 3 to 5).
 *
 * <p>A table may be a fragment of a larger one. An opening age from which no survivors are listed, and a closing age
 * which neither survivors nor births reach, lie on its edge and have no identity.
 */
final class StateIdentities {
    private final Cells cells;
    private final Timeline timeline;
    private final AccountKind kind;
    private final BitSet parts;
    /** The parts that are flows of an interval. */
    private final BitSet flows;

    private final BitSet intervalsWithFlows = new BitSet();

    /** The side, interval and age label of the ages that have identities. */
    private final Tuples followedAges = new Tuples(3);

    StateIdentities(Cells cells, BitSet parts) {
        this.cells = cells;
        kind = cells.form().kind();
        this.parts = parts;
        timeline = cells.timeline;
        flows = cells.of(item -> item != Item.POPULATION);
        flows.and(parts);
        for (int flow = flows.nextSetBit(0); flow >= 0; flow = flows.nextSetBit(flow + 1)) {
            survey(flow);
        }
    }

    private void survey(int flow) {
        int start = cells.time(flow);
        if (timeline.end(start) < 0) {
            flows.clear(flow);
            return;
        }
        intervalsWithFlows.set(start);
        Item item = cells.item(flow);
        if (item == Item.SURVIVORS) {
            followedAges.add(Kind.OPENING.ordinal(), start, ageLabel(cells.from(flow)));
        }
        if (item == Item.SURVIVORS || item == Item.BIRTHS || item == Item.INFANT_SURVIVORS) {
            followedAges.add(Kind.CLOSING.ordinal(), start, ageLabel(cells.to(flow)));
        }
    }

    /** The starts of the intervals that have identities, in order. */
    List<Integer> intervals() {
        return intervalsWithFlows.stream().boxed().toList();
    }

    /** Whether a state's opening or closing stock is tied to the flows of an interval. */
    boolean isFollowed(Kind side, int start, int state) {
        return kind.countsEvents()
                || cells.ageDimension() < 0
                || followedAges.find(side.ordinal(), start, ageLabel(state)) >= 0
                || (side == Kind.OPENING
                        && cells.age(state).filter(AgeGroup::isOpen).isPresent());
    }

    private int ageLabel(int state) {
        return cells.ageDimension() < 0 ? 0 : cells.states.get(state, cells.ageDimension());
    }

    void addTo(Identities.Builder identities, ProblemList problems) {
        Terms terms = new Terms(identities, problems);
        // Stocks come first, so that each identity starts with its stock.
        cells.of(Item.POPULATION::equals).stream().filter(parts::get).forEach(stock -> {
            int time = cells.time(stock);
            timeline.previousStock(time)
                    .filter(intervalsWithFlows::get)
                    .ifPresent(start -> terms.add(Kind.CLOSING, start, cells.from(stock), stock, 1));
            if (intervalsWithFlows.get(time)) {
                terms.add(Kind.OPENING, time, cells.from(stock), stock, -1);
            }
        });
        flows.stream().forEach(flow -> {
            Item item = cells.item(flow);
            if (item.isCorner() || item == Item.INFANT_NONSURVIVORS) {
                return;
            }
            boolean exit = item.isExit() || item == Item.NONSURVIVORS;
            if (exit || (item.hasDestination() && item != Item.INFANT_SURVIVORS)) {
                terms.add(Kind.OPENING, cells.time(flow), cells.from(flow), flow, 1);
            }
            if (!exit) {
                terms.add(Kind.CLOSING, cells.time(flow), cells.to(flow), flow, -1);
            }
        });
        terms.reportEdges();
        reportIntervalsWithoutFlows(problems);
    }

    private void reportIntervalsWithoutFlows(ProblemList problems) {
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

    /** Adds terms, and notes what is odd about the identities that they go to. */
    private final class Terms {
        private final Identities.Builder identities;
        private final ProblemList problems;
        private final BitSet[] checkedStocks =
                Stream.generate(BitSet::new).limit(timeline.size()).toArray(BitSet[]::new);
        /** By interval, state and side: one more than the number of an identity that has a term. */
        private final int[][] begun = new int[timeline.size()][];

        private final Map<Integer, Set<String>> edges = new TreeMap<>();

        Terms(Identities.Builder identities, ProblemList problems) {
            this.identities = identities;
            this.problems = problems;
        }

        void add(Kind side, int start, int state, int cell, int sign) {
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
            if (!isFollowed(side, start, state)) {
                String age = cells.age(state).map(AgeGroup::label).orElse("");
                edges.computeIfAbsent(start, unused -> new LinkedHashSet<>())
                        .add((side == Kind.OPENING ? "opening age " : "closing age ") + age);
                return;
            }
            Kind identity = side.in(kind);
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

        void reportEdges() {
            edges.forEach(
                    (start, ages) -> problems.warning(
                            "fragments",
                            timeline.span(start),
                            "there is no identity for " + String.join(", ", ages)
                                    + ", which no survivors or births account for.",
                            "That suits the edge of a fragment. Otherwise add those rows, or make the last age open, as in 85+."));
        }
    }
}
