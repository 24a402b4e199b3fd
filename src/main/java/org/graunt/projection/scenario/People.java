package org.graunt.projection.scenario;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.markov.paths.LabelChoice;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.StateSpace;

/**
 * The states that a row of a scenario is about, from text such as {@code North; Female; 20-39}. Labels of one
 * classification are alternatives, and those of different ones must all hold. {@code to South} names a destination.
 *
 * @param destinations absent where the text names none
 */
record People(BitSet states, Optional<BitSet> destinations, boolean byAge) {
    private static final String TO = "to ";

    /** Throws a {@link DataException}, at the given place, for a label that no state has. */
    static People parse(String text, StateSpace space, String place) {
        Map<String, BitSet> origins = new HashMap<>();
        Map<String, BitSet> destinations = new HashMap<>();
        for (String part : LabelChoice.split(text)) {
            if (add(part, space, origins, destinations, place)) {
                continue;
            }
            // A label may hold a comma, so commas part labels only where the whole is not one.
            for (String piece : part.split(",", -1)) {
                if (!piece.isBlank() && !add(piece.strip(), space, origins, destinations, place)) {
                    throw new DataException(
                            place,
                            "no state has the label \"" + piece.strip() + "\".",
                            "Give labels such as \"" + String.join("; ", space.labels(space.size() / 3))
                                    + "\", or none for everyone.");
                }
            }
        }
        BitSet states = common(origins, space);
        if (states.isEmpty()) {
            throw new DataException(place, "no state has all these labels.", "Leave one of them out.");
        }
        return new People(
                states,
                destinations.isEmpty() ? Optional.empty() : Optional.of(common(destinations, space)),
                origins.containsKey(Columns.AGE));
    }

    static People everyone(StateSpace space) {
        return parse("", space, "");
    }

    private static BitSet common(Map<String, BitSet> chosen, StateSpace space) {
        BitSet all = new BitSet();
        all.set(0, space.size());
        chosen.values().forEach(all::and);
        return all;
    }

    private static boolean add(
            String word,
            StateSpace space,
            Map<String, BitSet> origins,
            Map<String, BitSet> destinations,
            String place) {
        return add(word, space, origins, place)
                || (word.regionMatches(true, 0, TO, 0, TO.length())
                        && add(word.substring(TO.length()).strip(), space, destinations, place));
    }

    private static boolean add(String word, StateSpace space, Map<String, BitSet> chosen, String place) {
        Map<String, List<String>> found = LabelChoice.find(word, LabelChoice.labelsOf(space), place);
        found.forEach((name, labels) -> IntStream.range(0, space.size())
                .filter(state -> labels.contains(space.label(state, name)))
                .forEach(chosen.computeIfAbsent(name, unused -> new BitSet())::set));
        return !found.isEmpty();
    }
}
