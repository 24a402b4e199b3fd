package org.graunt.lifetable;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.graunt.markov.StateColumns;
import org.graunt.markov.thin.ThinData;
import org.graunt.table.AgeGroup;
import org.graunt.table.StateSpace;

/**
 * The people of one life table, such as the females of 1961.
 *
 * @param classifications those that nobody moves between, with the group's {@code labels} in them
 * @param time blank where the figures have none
 * @param states the states that its people move between, without ages
 * @param hasAges false where the table follows people of all ages through one interval
 * @param unitSize the people that a count of 1 stands for
 */
public record Group(
        List<String> classifications,
        List<String> labels,
        String time,
        StateSpace states,
        boolean hasAges,
        double unitSize) {
    /** States without classifications become the one state of an ordinary table. */
    public Group {
        if (states.classifications().isEmpty()) {
            int own = classifications.indexOf(StateColumns.STATE);
            states = new StateSpace(List.of(StateColumns.STATE), List.of(List.of(own < 0 ? "alive" : labels.get(own))));
        }
    }

    public int size() {
        return states.size();
    }

    /** The standard error of a rate or a share whose events are a Poisson count. The exposure is as the study counts it. */
    public double poissonError(double rate, double exposure) {
        return Math.sqrt(rate / (exposure * unitSize));
    }

    /** Whether some events are so few that chance may have put them in a cell with nobody in it. */
    public boolean areFew(double events) {
        return Math.round(events * unitSize) < ThinData.ENOUGH;
    }

    /** Its labels in words, or "Everyone". */
    public String name() {
        return StateSpace.nameOf(labels);
    }

    /** Its own classifications, followed by those that its people move between. */
    public List<String> allClassifications() {
        return Stream.concat(classifications.stream(), hasStates() ? states.classifications().stream() : Stream.of())
                .toList();
    }

    /** The labels of its people in one state, in the order of {@link #allClassifications()}. */
    public List<String> labelsWith(int state) {
        return Stream.concat(labels.stream(), hasStates() ? states.labels(state).stream() : Stream.of())
                .toList();
    }

    private boolean hasStates() {
        return size() > 1 || !states.classifications().equals(List.of(StateColumns.STATE));
    }

    /** One of its ages in words, for a message. */
    public String place(AgeGroup age) {
        List<String> words = new ArrayList<>(labels);
        if (hasAges) {
            words.add((words.isEmpty() ? "Age " : "age ") + age.label());
        }
        return words.isEmpty() ? "The interval" : String.join(", ", words);
    }

    /** A pair of states in words. */
    public String pair(int to, int from) {
        return states.name(from) + " to " + states.name(to);
    }
}
