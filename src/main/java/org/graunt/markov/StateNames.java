package org.graunt.markov;

import org.graunt.table.StateSpace;
import org.graunt.table.Wording;

/** Names several states in a message. */
public final class StateNames {
    private StateNames() {}

    /** The first few states and a count of the rest, such as "North; South; East; West and 3 more". */
    public static String of(StateSpace states, int... named) {
        return Wording.firstFew(named.length, i -> states.name(named[i]));
    }
}
