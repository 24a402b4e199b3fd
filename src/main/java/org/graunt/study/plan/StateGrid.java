package org.graunt.study.plan;

import static org.graunt.table.labels.StateLabels.with;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graunt.numeric.Indexes;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.labels.StateLabels;

/** The states of a plan, and where the people of each can be an interval later. */
final class StateGrid {
    private static final AgeGroup NEWBORN = new AgeGroup(0, 1);

    final List<String> names;

    /** The dimension of ages, or -1. */
    final int age;

    final List<Integer> movable;

    private final List<PossibleMoves> dimensions;
    private final List<AgeGroup> ages;

    StateGrid(List<String> names, List<PossibleMoves> dimensions) {
        this.names = names;
        this.dimensions = dimensions;
        age = names.indexOf(Columns.AGE);
        movable = Indexes.listWhere(names.size(), d -> dimensions.get(d).isMovable());
        ages = age < 0
                ? List.of()
                : labels(age).stream()
                        .map(label -> AgeGroup.parse(label).orElseThrow())
                        .toList();
    }

    List<String> labels(int dimension) {
        return dimensions.get(dimension).labels;
    }

    /** Every combination of labels, whether or not anyone can have it. */
    List<List<String>> all() {
        return product(this::labels);
    }

    /** The combinations of the labels that nobody changes, with Total for the rest. */
    List<List<String>> wholes() {
        return product(d -> d == age || movable.contains(d) ? List.of(Columns.TOTAL) : labels(d));
    }

    AgeGroup ageOf(List<String> state) {
        return age < 0 ? PossibleMoves.EVERY_AGE : ages.get(labels(age).indexOf(state.get(age)));
    }

    boolean isHeld(List<String> state) {
        return isHeld(state, ageOf(state));
    }

    /** Whether those born in an interval can close in a state. */
    boolean isNewborn(List<String> state, double years) {
        return age < 0 ? isHeld(state, NEWBORN) : ageOf(state).from() < years && isHeld(state);
    }

    /** The closing states of a state's survivors. A move is possible by the age that they reach. */
    List<List<String>> survivors(List<String> from, double years) {
        if (age < 0) {
            return moved(from);
        }
        return IntStream.range(0, ages.size())
                .filter(next -> ageOf(from).after(years).overlaps(ages.get(next)))
                .mapToObj(next -> with(from, age, labels(age).get(next)))
                .flatMap(older -> moved(older).stream())
                .toList();
    }

    /** The states of the same age that can follow one, itself included. */
    List<List<String>> moved(List<String> from) {
        AgeGroup own = ageOf(from);
        return product(d -> dimensions.get(d).after(from.get(d), own)).stream()
                .filter(this::isHeld)
                .toList();
    }

    /** The labels to which one event can take a state's people. */
    List<String> events(List<String> from, int dimension) {
        return dimensions.get(dimension).after(from.get(dimension), ageOf(from)).stream()
                .filter(label -> !label.equals(from.get(dimension)))
                .toList();
    }

    private boolean isHeld(List<String> state, AgeGroup at) {
        return IntStream.range(0, state.size()).allMatch(d -> dimensions.get(d).isHeld(state.get(d), at));
    }

    private List<List<String>> product(IntFunction<List<String>> labels) {
        List<List<String>> states = List.of(List.of());
        for (int d = 0; d < names.size(); d++) {
            states = StateLabels.crossed(states, labels.apply(d));
        }
        return states;
    }
}
