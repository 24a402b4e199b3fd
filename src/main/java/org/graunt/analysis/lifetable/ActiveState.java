package org.graunt.analysis.lifetable;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.graunt.analysis.option.Option;
import org.graunt.analysis.option.SavedOptions;
import org.graunt.table.Columns;
import org.graunt.table.StateSpace;
import org.graunt.table.labels.LabelResolver;
import org.graunt.table.labels.LabelTerm;
import org.graunt.table.labels.Spelling;

/** Finds the state that is the labour force. */
public final class ActiveState {
    private static final Set<String> ACTIVE = Set.of(
            "active",
            "economically active",
            "labour force",
            "labor force",
            "in the labour force",
            "in the labor force");

    private ActiveState() {}

    /** The label of the labour force among some states: the one that is chosen, or else any that is called so. */
    public static Optional<LabelTerm> among(StateSpace states, SavedOptions options) {
        Map<String, List<String>> labels = LabelResolver.labelsOf(states);
        labels.remove(Columns.AGE);
        LabelResolver resolver = LabelResolver.of(labels);
        Option option = LifeTableOption.ACTIVE_STATE;
        if (!options.text(option).isEmpty()) {
            List<LabelTerm> terms = resolver.terms(options.text(option), option.place());
            if (terms.size() > 1) {
                throw option.refusal(options.text(option), "Name one label.");
            }
            return Optional.of(terms.get(0));
        }
        return labels.entrySet().stream()
                .flatMap(own -> own.getValue().stream()
                        .filter(ActiveState::isCalledActive)
                        .map(label -> resolver.term(own.getKey(), LabelTerm.IS, label, option.place())))
                .findFirst();
    }

    static boolean isCalledActive(String label) {
        return ACTIVE.contains(Spelling.key(label));
    }
}
