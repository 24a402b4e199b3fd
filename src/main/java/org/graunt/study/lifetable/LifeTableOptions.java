package org.graunt.study.lifetable;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.graunt.lifetable.InfantRule;
import org.graunt.lifetable.Method;
import org.graunt.lifetable.source.Assumptions;
import org.graunt.study.Annex;
import org.graunt.study.Study;
import org.graunt.table.Notation;
import org.graunt.table.Problem;
import org.graunt.table.TextTable;

/** The life table options of a study, as it saves them. */
public record LifeTableOptions(TextTable saved) {
    public static LifeTableOptions of(Study study) {
        return new LifeTableOptions(study.annex(Annex.LIFE_TABLE_OPTIONS));
    }

    /** These options with one changed. Text that it does not take is refused. */
    public LifeTableOptions with(LifeTableOption option, String text, Notation notation) {
        return new LifeTableOptions(saved.withOption(option.key(), option.checked(text, notation)));
    }

    /** The text as it is saved, whether or not it is allowed. */
    public String typed(LifeTableOption option) {
        return saved.option(option.key());
    }

    /** The chosen word or its default, or the label or number as text. */
    public String text(LifeTableOption option) {
        String text = option.checked(typed(option), Notation.POINT);
        return text.isEmpty() && !option.choices().isEmpty()
                ? option.choices().get(0).key()
                : text;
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
                constant(LifeTableOption.METHOD, Method.class),
                constant(LifeTableOption.TRANSITION_METHOD, Assumptions.Interpolation.class),
                constant(LifeTableOption.INFANT_RULE, InfantRule.class),
                number(LifeTableOption.INFANT_YEARS),
                text(LifeTableOption.LAST_AGE).equals("open"),
                number(LifeTableOption.LAST_EXPECTANCY),
                number(LifeTableOption.STAYERS).orElse(0),
                !text(LifeTableOption.SMOOTHING).equals("none"));
    }

    /** Names the saved keys that are no option, since a misspelt one would otherwise be passed over in silence. */
    List<Problem> warnings() {
        List<String> keys = Arrays.stream(LifeTableOption.values())
                .map(LifeTableOption::key)
                .toList();
        return IntStream.range(0, saved.size())
                .mapToObj(row -> saved.get(row, "key"))
                .filter(key -> !keys.contains(key.toLowerCase(Locale.ROOT)))
                .map(key -> Problem.warning(
                        "Life table options",
                        "\"" + key + "\" is not an option.",
                        "Use one of " + String.join(", ", keys) + "."))
                .toList();
    }
}
