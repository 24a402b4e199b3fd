package org.graunt.table.labels;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Makes the labels of states. A state is a list with one label for each classification. */
public final class StateLabels {
    private StateLabels() {}

    /** A copy of a state with another label in one classification. */
    public static List<String> with(List<String> state, int classification, String label) {
        List<String> changed = new ArrayList<>(state);
        changed.set(classification, label);
        return changed;
    }

    /** Each of some states followed by each label of one more classification. */
    public static List<List<String>> crossed(List<List<String>> states, List<String> labels) {
        return states.stream()
                .flatMap(state -> labels.stream()
                        .map(label ->
                                Stream.concat(state.stream(), Stream.of(label)).toList()))
                .toList();
    }
}
