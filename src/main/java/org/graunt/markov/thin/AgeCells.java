package org.graunt.markov.thin;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.labels.StateLabels;

/** Numbers the places and the ages of some states, so that their counts can be given to {@link ThinData}. */
public final class AgeCells {
    private final List<String> classifications;
    private final int position;
    private final Map<List<String>, Integer> places = new LinkedHashMap<>();
    private final Map<List<String>, Integer> placeOfState = new HashMap<>();
    private final Map<String, Integer> ages = new LinkedHashMap<>();

    /** The labels of the ages are in order, and there are none where the states have no ages. */
    public AgeCells(List<String> classifications, Collection<List<String>> states, List<String> ageLabels) {
        this.classifications = classifications;
        position = classifications.indexOf(Columns.AGE);
        states.forEach(
                state -> placeOfState.put(state, places.computeIfAbsent(withoutAge(state), unused -> places.size())));
        ageLabels.forEach(label -> ages.put(label, ages.size()));
    }

    public ThinData rule(double years, double person) {
        return new ThinData(
                classifications,
                List.copyOf(places.keySet()),
                ages.keySet().stream()
                        .map(label -> AgeGroup.parse(label).orElseThrow())
                        .toList(),
                years,
                person);
    }

    /** The place of a state, at whatever age. */
    public int place(List<String> state) {
        Integer known = placeOfState.get(state);
        return known != null ? known : Objects.requireNonNull(places.get(withoutAge(state)));
    }

    public int age(List<String> state) {
        return position < 0 ? 0 : Objects.requireNonNull(ages.get(state.get(position)));
    }

    /** Counts for each place, to be filled by {@link #add}. */
    public List<AgeCounts> noCounts() {
        return Stream.generate(() -> AgeCounts.none(Math.max(1, ages.size())))
                .limit(places.size())
                .toList();
    }

    public void add(List<AgeCounts> counts, List<String> state, double exposure, double events) {
        counts.get(place(state)).add(age(state), exposure, events);
    }

    private List<String> withoutAge(List<String> state) {
        return position < 0 ? state : StateLabels.with(state, position, "");
    }
}
