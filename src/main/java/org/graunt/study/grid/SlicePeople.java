package org.graunt.study.grid;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.graunt.account.cells.Lexis;
import org.graunt.lifetable.Group;
import org.graunt.numeric.Indexes;
import org.graunt.table.Columns;
import org.graunt.table.StateSpace;

/**
 * The people whom the grid shows, at all their ages, so that a chart can show the same. A label that an analysis does not
 * have, such as Total, chooses nobody in particular.
 *
 * @param labels by classification
 */
public record SlicePeople(Map<String, String> labels) {
    public static final SlicePeople EVERYONE = new SlicePeople(Map.of());

    /** Those of the slice. A layout that lists all its people in lines has no slices, and there the active line chooses. */
    public static SlicePeople of(MatrixLayout layout, Optional<MatrixLayout.Position> active) {
        List<String> names = layout.account().cells().classifications();
        Map<String, String> labels = new HashMap<>(layout.slice().labels());
        active.filter(unused -> !layout.isMatrix())
                .map(at -> layout.isFlipped()
                        ? layout.columns().get(at.column())
                        : layout.rows().get(at.row()))
                .ifPresent(line -> {
                    if (line instanceof MatrixLine.State state) {
                        layout.slicer()
                                .axes()
                                .forEach(d ->
                                        labels.put(names.get(d), state.labels().get(d)));
                    }
                });
        labels.entrySet()
                .removeIf(label -> label.getKey().equals(Columns.AGE)
                        || Lexis.isColumn(label.getKey())
                        || label.getValue().isEmpty());
        return new SlicePeople(Map.copyOf(labels));
    }

    /** The labels that choose among some states, in the order of their classifications. At least one of the states has them all. */
    public Map<String, String> among(StateSpace states, int[] candidates) {
        Map<String, String> chosen = new LinkedHashMap<>();
        int[] left = candidates;
        for (String name : states.classifications()) {
            int[] matching = IntStream.of(left)
                    .filter(state -> states.label(state, name).equals(labels.get(name)))
                    .toArray();
            if (matching.length > 0) {
                chosen.put(name, states.label(matching[0], name));
                left = matching;
            }
        }
        return chosen;
    }

    /** The place of the first of the life tables' groups that have most of the labels. */
    public int group(List<Group> groups) {
        return groups.isEmpty() ? 0 : Indexes.ofLargest(groups.size(), index -> matches(groups.get(index)));
    }

    /** The one state of a group that has the labels, if they name one. */
    public OptionalInt state(Group group) {
        StateSpace states = group.states();
        return IntStream.range(0, states.size())
                .filter(state -> states.classifications().stream()
                        .allMatch(name -> states.label(state, name).equals(labels.get(name))))
                .findFirst();
    }

    private long matches(Group group) {
        List<String> names = group.classifications();
        return Indexes.where(group.labels().size(), c -> group.labels().get(c).equals(labels.get(names.get(c)))).length;
    }
}
