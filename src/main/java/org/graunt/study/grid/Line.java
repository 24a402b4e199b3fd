package org.graunt.study.grid;

import java.util.List;
import org.graunt.account.Identities;
import org.graunt.table.Item;

/** A row or a column of the matrix. */
public sealed interface Line {
    String title();

    /** An origin or a destination. */
    record State(String title, List<String> labels) implements Line {}

    /**
     * A stock, or a flow with the world outside, of each state across from it.
     *
     * @param mother her labels, or blanks
     */
    record Edge(String title, Item item, String time, List<String> mother) implements Line {}

    /**
     * Births to the mothers in each state across from it.
     *
     * @param child its labels where the mother's are recorded, and blanks where it shares hers
     */
    record Births(String title, List<String> child) implements Line {}

    /** The discrepancy of each state across from it. */
    record Discrepancy(String title, Identities.Kind kind) implements Line {}
}
