package org.graunt.account.cells;

import java.util.Collections;
import java.util.List;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;

/**
 * Names a cell, whether or not the table has a figure for it. Each list has one label for each of the account's
 * classifications.
 *
 * @param time the date of a stock or the start of a flow's interval, or blank
 * @param to the destination, which equals {@code from} where the item has none
 * @param mother blank wherever her label is not recorded
 */
public record Address(Item item, String time, List<String> from, List<String> to, List<String> mother) {
    /** A cell with no mother. */
    public Address(Item item, String time, List<String> from, List<String> to) {
        this(item, time, from, to, Collections.nCopies(from.size(), ""));
    }

    /** A cell with no destination and no mother. */
    public Address(Item item, String time, List<String> state) {
        this(item, time, state, state);
    }

    /** Adds a row for the cell to a table, and returns its number. Takes the names of the classifications. */
    public int addTo(FigureTable.Builder table, List<String> names) {
        int row = table.addRow(item);
        if (!time.isEmpty()) {
            table.set(row, Columns.TIME, time);
        }
        for (int d = 0; d < names.size(); d++) {
            if (!from.get(d).isEmpty()) {
                table.set(row, names.get(d), from.get(d));
            }
            if (!to.get(d).equals(from.get(d))) {
                table.set(row, Columns.to(names.get(d)), to.get(d));
            }
        }
        return row;
    }
}
