package org.graunt.markov;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.graunt.table.StateSpace;

/** Names several states in a message. */
public final class StateNames {
    private static final int SHOWN = 4;

    private StateNames() {}

    /** The first few states and a count of the rest, such as "North; South; East; West and 3 more". */
    public static String of(StateSpace states, int... named) {
        String first = Arrays.stream(named).limit(SHOWN).mapToObj(states::name).collect(Collectors.joining("; "));
        return named.length > SHOWN ? first + " and " + (named.length - SHOWN) + " more" : first;
    }
}
