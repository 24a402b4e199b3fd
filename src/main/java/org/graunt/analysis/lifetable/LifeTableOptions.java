package org.graunt.analysis.lifetable;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.graunt.analysis.Option;
import org.graunt.lifetable.InfantRule;
import org.graunt.lifetable.LifeTableMethod;
import org.graunt.lifetable.source.Assumptions;
import org.graunt.study.Annex;
import org.graunt.study.Study;
import org.graunt.table.Columns;
import org.graunt.table.Notation;
import org.graunt.table.Problem;
import org.graunt.table.StateSpace;
import org.graunt.table.TextTable;
import org.graunt.table.labels.LabelResolver;
import org.graunt.table.labels.LabelTerm;
import org.graunt.table.labels.Spelling;

/** The life table options of a study, as it saves them. */
public record LifeTableOptions(TextTable saved) {
    private static final Set<String> ACTIVE = Set.of(
            "active",
            "economically active",
            "labour force",
            "labor force",
            "in the labour force",
            "in the labor force");

    static LifeTableOptions of(Study study) {
        return new LifeTableOptions(study.annex(Annex.LIFE_TABLE_OPTIONS));
    }

    /** The chosen word or its default, or the label or number as text. */
    public String text(LifeTableOption option) {
        String text = option.checked(saved.option(option.key()).strip(), Notation.POINT);
        return text.isEmpty() && !option.choices().isEmpty()
                ? option.choices().get(0).key()
                : text;
    }

    /** The label of the labour force among some states: the one that is chosen, or else any that is called so. */
    public Optional<LabelTerm> active(StateSpace states) {
        Map<String, List<String>> labels = LabelResolver.labelsOf(states);
        labels.remove(Columns.AGE);
        LabelResolver resolver = LabelResolver.of(labels);
        LifeTableOption option = LifeTableOption.ACTIVE_STATE;
        if (!text(option).isEmpty()) {
            List<LabelTerm> terms = resolver.terms(text(option), option.place());
            if (terms.size() > 1) {
                throw option.refusal(text(option), "Name one label.");
            }
            return Optional.of(terms.get(0));
        }
        return labels.entrySet().stream()
                .flatMap(own -> own.getValue().stream()
                        .filter(LifeTableOptions::isCalledActive)
                        .map(label -> resolver.term(own.getKey(), LabelTerm.IS, label, option.place())))
                .findFirst();
    }

    static boolean isCalledActive(String label) {
        return ACTIVE.contains(Spelling.key(label));
    }

    OptionalDouble number(LifeTableOption option) {
        return Notation.POINT.parse(text(option));
    }

    /** The constant that the chosen word names. */
    <E extends Enum<E>> E constant(LifeTableOption option, Class<E> type) {
        return Enum.valueOf(type, text(option).toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    Assumptions assumptions() {
        return new Assumptions(
                constant(LifeTableOption.METHOD, LifeTableMethod.class),
                constant(LifeTableOption.TRANSITION_METHOD, Assumptions.Interpolation.class),
                constant(LifeTableOption.INFANT_RULE, InfantRule.class),
                number(LifeTableOption.INFANT_YEARS),
                text(LifeTableOption.LAST_AGE).equals("open"),
                number(LifeTableOption.LAST_EXPECTANCY),
                number(LifeTableOption.STAYERS).orElse(0),
                !text(LifeTableOption.SMOOTHING).equals("none"));
    }

    List<Problem> warnings() {
        return Option.unknownKeys(saved, LifeTableOption.values());
    }
}
