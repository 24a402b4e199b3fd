package org.graunt.markov;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.graunt.numeric.nonnegative.NonNegativeMatrix;
import org.graunt.table.Columns;
import org.graunt.table.FigureWriter;
import org.graunt.table.Item;
import org.graunt.table.StateSpace;

/**
 * Writes states into a table of results. Only the classifications that people move between get a {@code to_} column.
 * Where there is none, the classification {@code state} with the label {@code alive} carries the destinations {@code
 * dead} and {@code Total}.
 */
public final class StateColumns {
    /** The classification of a table that has no other in which to write a destination. */
    public static final String STATE = "state";

    static final String ALIVE = "alive";

    private final StateSpace states;
    private final List<String> classifications;
    private final List<String> moving;
    private final List<String> destinations;

    private StateColumns(StateSpace states, List<String> moving, boolean needsOne) {
        this.states = states;
        this.moving = moving;
        destinations = moving.stream().map(Columns::to).toList();
        classifications = new ArrayList<>(states.classifications());
        if (needsOne && !classifications.contains(STATE)) {
            classifications.add(STATE);
        }
    }

    /** For results that have no destinations. */
    public static StateColumns ofStocks(StateSpace states) {
        return new StateColumns(states, List.of(), states.classifications().isEmpty());
    }

    /** For results that follow people along the entries of a matrix. */
    public static StateColumns ofFlows(StateSpace states, NonNegativeMatrix flows) {
        List<String> moving = states.classifications().stream()
                .filter(name -> name.equals(Columns.AGE) || changes(states, flows, name))
                .toList();
        return new StateColumns(states, moving.isEmpty() ? List.of(STATE) : moving, moving.isEmpty());
    }

    private static boolean changes(StateSpace states, NonNegativeMatrix flows, String classification) {
        int position = states.classifications().indexOf(classification);
        for (int from = 0; from < states.size(); from++) {
            String origin = states.labels(from).get(position);
            for (int entry = flows.start(from); entry < flows.end(from); entry++) {
                if (!states.labels(flows.row(entry)).get(position).equals(origin)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The classifications that have a {@code to_} column. */
    public List<String> moving() {
        return moving;
    }

    /** Starts a table with the item, some leading columns, the labels and the value. */
    public FigureWriter newTable(String... leading) {
        return new FigureWriter(leading)
                .columns(classifications)
                .columns(destinations)
                .columns(List.of(Columns.VALUE));
    }

    /** Adds a figure for one state. */
    public FigureWriter add(FigureWriter table, Item item, int state, double value) {
        table.add(item, value);
        classifications.forEach(name -> table.with(name, label(state, name)));
        return table;
    }

    /** Adds a figure from one state to another. */
    public FigureWriter add(FigureWriter table, Item item, int from, int to, double value) {
        add(table, item, from, value);
        moving.forEach(name -> table.with(Columns.to(name), label(to, name)));
        return table;
    }

    /** Adds a figure whose destination is {@code dead} or {@code Total}. */
    FigureWriter add(FigureWriter table, Item item, int from, String destination, double value) {
        return add(table, item, from, value).with(destinations, Collections.nCopies(moving.size(), destination));
    }

    /** A state's label in one of the table's classifications. */
    String label(int state, String classification) {
        return states.classifications().contains(classification) ? states.label(state, classification) : ALIVE;
    }
}
