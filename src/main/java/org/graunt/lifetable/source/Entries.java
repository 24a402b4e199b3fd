package org.graunt.lifetable.source;

import java.util.Arrays;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.graunt.table.Item;

/** The figures of one item, group and age: one for each state, or for each pair. NaN is a cell without a row. */
final class Entries {
    private final int states;
    private final double[] values;
    private final double[] errors;
    private final int[] rows;

    Entries(Item item, int states) {
        this.states = states;
        int cells = item.hasDestination() ? states * states : states;
        values = Vectors.filled(cells, Double.NaN);
        errors = values.clone();
        rows = Indexes.none(cells);
    }

    /** Adds a figure to a cell, and returns the row that the cell already had, or -1. Without a destination, to is 0. */
    int add(int to, int from, double value, double error, int row) {
        int cell = to * states + from;
        int before = rows[cell];
        values[cell] = before < 0 ? value : values[cell] + value;
        errors[cell] = error;
        rows[cell] = row;
        return before;
    }

    double value(int to, int from) {
        return values[to * states + from];
    }

    /** Each state's figure, with NaN for none. */
    double[] values() {
        return Arrays.copyOf(values, states);
    }

    double value(int state) {
        return values[state];
    }

    double error(int to, int from) {
        return errors[to * states + from];
    }

    double orZero(int to, int from) {
        return TypedRates.zeroIfAbsent(value(to, from));
    }

    /** Each state's figure, with 0 for none. */
    double[] orZero() {
        return Vectors.of(states, state -> orZero(0, state));
    }

    /** A row that holds one of an origin's figures, or -1. */
    int rowOf(int from) {
        int row = -1;
        for (int cell = from; cell < rows.length && row < 0; cell += states) {
            row = rows[cell];
        }
        return row;
    }

    /** Any of its rows. */
    int anyRow() {
        return Arrays.stream(rows).max().orElse(-1);
    }

    boolean isEmpty() {
        return anyRow() < 0;
    }
}
