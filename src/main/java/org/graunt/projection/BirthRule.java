package org.graunt.projection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.graunt.numeric.nonnegative.NonNegativeMatrix;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.Sex;
import org.graunt.table.StateSpace;
import org.graunt.table.labels.ChosenLabels;
import org.graunt.table.labels.LabelList;
import org.graunt.table.labels.LabelResolver;

/**
 * The states that children are born into.
 *
 * @param sexRatio boys for each girl, where it is stated
 * @param labels those that every child takes, whatever the mother's
 */
public record BirthRule(OptionalDouble sexRatio, List<String> labels) {
    public static final BirthRule NONE = new BirthRule(OptionalDouble.empty(), List.of());

    /**
     * A regime's births under this rule. With two sexes a stated ratio shares the children out. With one, it says that
     * the birth rates count both, of whom that sex is kept; counted births are of that sex already.
     */
    Regime appliedTo(Regime regime) {
        StateSpace states = regime.states();
        Childbearing given = regime.childbearing();
        if (equals(NONE)) {
            return regime;
        }
        double girls = 1 / (1 + sexRatio.orElse(Sex.USUAL_RATIO_AT_BIRTH));
        Optional<Sexes.Pair> sexes = regime.sexes();
        double kept = sexRatio.isPresent() && sexes.isEmpty() && given.newborn().isPresent()
                ? (Sexes.areMen(states) ? 1 - girls : girls)
                : 1;
        Map<Integer, String> taken = taken(states);
        UnaryOperator<NonNegativeMatrix> moved = births -> {
            NonNegativeMatrix.Builder changed = NonNegativeMatrix.builder(states.size());
            births.forEach((born, mother, rate) -> {
                List<String> child = new ArrayList<>(states.labels(born));
                taken.forEach(child::set);
                double count = rate * kept;
                if (sexes.isPresent() && sexRatio.isPresent()) {
                    child.set(sexes.get().position(), sexes.get().female());
                    changed.add(state(states, child), mother, count * girls);
                    child.set(sexes.get().position(), sexes.get().male());
                    count *= 1 - girls;
                }
                changed.add(state(states, child), mother, count);
            });
            return changed.build();
        };
        return regime.with(new Childbearing(
                moved.apply(given.ofOpening()), moved.apply(given.ofClosing()), given.newborn(), kept));
    }

    /** The label that every child takes, by the position of its classification. */
    Map<Integer, String> taken(StateSpace states) {
        String place = "The newborn's state";
        Map<String, List<String>> known = LabelResolver.labelsOf(states);
        known.remove(Columns.AGE);
        ChosenLabels chosen = LabelResolver.of(known).choose(LabelList.join(labels), place);
        Map<Integer, String> taken = new HashMap<>();
        for (String name : chosen.columns()) {
            List<String> own = chosen.among(name, states.labelsOf(name));
            if (own.size() != 1) {
                throw new DataException(
                        place,
                        "it has " + own.size() + " labels of " + Columns.inWords(name) + ".",
                        "Give one, or none for the mother's.");
            }
            taken.put(states.classifications().indexOf(name), own.get(0));
        }
        return taken;
    }

    static int state(StateSpace states, List<String> labels) {
        int state = states.indexOf(labels);
        if (state < 0) {
            throw new DataException(
                    "Births into " + StateSpace.nameOf(labels),
                    "the figures have no such state.",
                    "Add its figures, or choose another state for the newborn.");
        }
        return state;
    }
}
