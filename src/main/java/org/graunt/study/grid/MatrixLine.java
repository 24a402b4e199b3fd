package org.graunt.study.grid;

import java.util.List;
import org.graunt.account.Identities;
import org.graunt.table.Item;

/** A row or a column of the matrix. */
public sealed interface MatrixLine {
    String title();

    /** Whether it runs through the body of the matrix, and not along an edge. */
    default boolean isInBody() {
        return this instanceof State || this instanceof Life || this instanceof Cohort;
    }

    /** Whether it follows from the figures, so that nothing can be typed in it. */
    default boolean isComputed() {
        return this instanceof Discrepancy;
    }

    /** An origin or a destination. */
    record State(String title, List<String> labels) implements MatrixLine {}

    /**
     * A stock, or a flow with the world outside, of each state across from it.
     *
     * @param mother her labels, or blanks
     */
    record Edge(String title, Item item, String time, List<String> mother) implements MatrixLine {}

    /**
     * Births to the mothers in each state across from it.
     *
     * @param child its labels where the mother's are recorded, and blanks where it shares hers
     */
    record Births(String title, List<String> child) implements MatrixLine {}

    /**
     * An origin or a destination of a closed account. A destination holds one cohort where there are ages.
     *
     * @param vital whether its people are born there, or as a destination die there
     * @param newborn whether it takes the newborn, and {@code existing} whether it takes the rest
     */
    record Life(String title, List<String> labels, boolean vital, boolean newborn, boolean existing)
            implements MatrixLine {}

    /**
     * The people who go from one age to another. Where two cohorts share an age, its stock stands with one of them.
     *
     * @param opening blank for the newborn, and {@code closing} blank at the edge of a fragment
     */
    record Cohort(String title, String opening, String closing, boolean opens, boolean closes) implements MatrixLine {}

    /** One thing that is known of each cohort across from it. */
    record Field(String title, int number) implements MatrixLine {}

    /** In a closed account, the stock, births or deaths that each line across from it adds up to. */
    record Margin(String title) implements MatrixLine {}

    /** The discrepancy of each state across from it. */
    record Discrepancy(String title, Identities.Kind kind) implements MatrixLine {}
}
