package org.graunt.projection;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.graunt.table.DataException;
import org.graunt.table.Sex;
import org.graunt.table.StateSpace;
import org.graunt.table.Wording;

/** Recognises a classification by sex, and its two labels. */
public final class Sexes {
    private Sexes() {}

    /** The two sexes of some states, with the position of their classification. */
    public record Pair(int position, String female, String male) {
        public boolean isMale(StateSpace states, int state) {
            return states.labels(state).get(position).equals(male);
        }
    }

    /** The classification by sex, if there is one with two labels of which one is female. */
    static Optional<Pair> pair(StateSpace states) {
        for (String name : states.classifications()) {
            List<String> labels = states.labelsOf(name);
            Optional<String> female = female(labels);
            if (labels.size() == 2 && isSex(name, labels) && female.isPresent()) {
                return Optional.of(new Pair(
                        states.classifications().indexOf(name),
                        female.get(),
                        labels.get(1 - labels.indexOf(female.get()))));
            }
        }
        return Optional.empty();
    }

    /** Whether some states are all of men. */
    static boolean areMen(StateSpace states) {
        return states.classifications().stream()
                .filter(name -> states.labelsOf(name).size() == 1)
                .anyMatch(name -> Sex.of(List.of(name), states.labelsOf(name)).equals(Optional.of(Sex.MALE)));
    }

    /** Refuses a classification by sex in which the mothers cannot be told, since men would then bear children. */
    static void requireKnown(StateSpace states) {
        for (String name : states.classifications()) {
            List<String> labels = states.labelsOf(name);
            if (labels.size() > 1 && isSex(name, labels) && pair(states).isEmpty()) {
                throw new DataException(
                        "Column " + name,
                        "it is not clear which of " + String.join(", ", labels) + " stands for women.",
                        "Use two labels, such as Female and Male.");
            }
        }
    }

    /** Whether a classification is by sex, to judge by its name or its labels. */
    public static boolean isSex(String classification, List<String> labels) {
        return Sex.isHeading(classification)
                || labels.stream()
                        .map(label -> Wording.folded(label.strip()))
                        .collect(Collectors.toSet())
                        .equals(Set.of("f", "m"))
                || (labels.stream().anyMatch(Sex.MALE::isNamedBy)
                        && female(labels).isPresent());
    }

    /** The female label, if exactly one is. */
    static Optional<String> female(List<String> labels) {
        List<String> found = labels.stream().filter(Sex::isFemale).toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }
}
