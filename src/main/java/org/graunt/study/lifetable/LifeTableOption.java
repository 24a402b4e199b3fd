package org.graunt.study.lifetable;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.graunt.table.DataException;
import org.graunt.table.Notation;

/** A choice that governs a study's life tables. It is a word from a list, a number or a label, and blank is the default. */
@SuppressWarnings("ImmutableEnumChecker") // the list of choices is unmodifiable
public enum LifeTableOption {
    SOURCE(
            "Figures",
            "Where a study has both, the typed rates are used unless the account is chosen.",
            choice("typed", "Typed rates first"),
            choice("account", "The balanced account")),
    METHOD(
            "Method",
            "Exponential: constant rates within each age group, which always give proper probabilities. Linear: survivors change in a straight line.",
            choice("exponential", "Exponential"),
            choice("linear", "Linear")),
    RATE_METHOD(
            "Solution to export",
            "Keilman and Gill's solutions for rates where exposures were not observed.",
            choice("exact", "Exact"),
            choice("exponential", "Exponential"),
            choice("linear", "Linear"),
            choice("all", "All three")),
    RATES_BY(
            "Rates of",
            "A cohort's exposure follows from its stocks and events. An age group's is its mean population, as in the life table.",
            choice("cohort", "Cohorts"),
            choice("age", "Age groups")),
    TRANSITION_METHOD(
            "From survivorship",
            "How probabilities at exact ages follow from the survivorship of age groups.",
            choice("splines", "Ledent's splines"),
            choice("averaging", "Rees and Wilson's averaging"),
            choice("option-2", "Rogers's option 2")),
    INFANT_RULE(
            "Infant rule",
            "How long those who die at ages 0 and 1-4 are taken to have lived.",
            choice("andreev-kingkade", "Andreev and Kingkade"),
            choice("coale-demeny", "Coale and Demeny"),
            choice("none", "As at other ages")),
    INFANT_YEARS("Own a0", "The years lived by those who die before age 1. Blank: by the infant rule.", 0, 1),
    LAST_AGE(
            "Last age",
            "An open group (85+) follows everyone until death. A closed one (74) ends the table, unless it is taken as open.",
            choice("labelled", "As labelled"),
            choice("open", "Taken as open")),
    LAST_EXPECTANCY(
            "Last expectancy", "The years left at the start of the last age. Blank: from its rates.", 0.001, 200),
    RADIX("Radix", "The number of people who start a cohort. Blank: 100,000.", 1e-6, 1e12),
    START_STATE("Everyone starts as", "The state of the whole population at the first age."),
    COHORT_AGE(
            "Follow states from age",
            "The age at which people are sorted by their starting state. Blank: the first.",
            0,
            200),
    STAYERS(
            "Share of stayers",
            "The share who never move within an age group, such as 0.3. The rest move faster, to keep the rates.",
            0,
            0.99),
    SMOOTHING(
            "Smoothing",
            "Whether moves between states are replaced by fitted model migration schedules.",
            choice("none", "Moves as observed"),
            choice("rogers-castro", "Rogers-Castro schedules")),
    OPEN_SURVIVORSHIP(
            "Into the open age",
            "Survivorship into the open age group: of the last two groups together, or of the last closed one alone.",
            choice("pooled", "Last two groups pooled"),
            choice("rogers", "Willekens and Rogers")),
    INTERVALS(
            "Intervals",
            "Where the uncertainty of expectancies comes from.",
            choice("none", "From counts, not exported"),
            choice("counts", "From counts or stated errors"),
            choice("account", "From the account's errors")),
    DRAWS("Draws", "The number of redrawn tables behind an interval. Blank: 500.", 40, 10_000),
    COMPARE_WITH("Compare with", "Another method, another time, or a label such as Male."),
    ACTIVE_STATE("Active state", "The state that is the labour force.");

    private final String title;
    private final String meaning;
    private final List<Choice> choices;
    private final double least;
    private final double most;

    /** A word for files and commands, and its title in the window. */
    public record Choice(String key, String title) {}

    LifeTableOption(String title, String meaning, Choice... choices) {
        this(title, meaning, Double.NaN, Double.NaN, choices);
    }

    LifeTableOption(String title, String meaning, double least, double most, Choice... choices) {
        this.title = title;
        this.meaning = meaning;
        this.choices = List.of(choices);
        this.least = least;
        this.most = most;
    }

    private static Choice choice(String key, String title) {
        return new Choice(key, title);
    }

    /** Its name in a saved study, such as {@code infant_rule}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title;
    }

    public String meaning() {
        return meaning;
    }

    /** The words that it takes, with the default first. Empty for numbers and labels. */
    public List<Choice> choices() {
        return choices;
    }

    public boolean isNumber() {
        return !Double.isNaN(least);
    }

    /** Typed text as it is saved, or a refusal that says what is allowed. */
    String checked(String typed, Notation notation) {
        String text = typed.strip();
        if (text.isEmpty() || (choices.isEmpty() && !isNumber())) {
            return text;
        }
        if (isNumber()) {
            OptionalDouble number = notation.parseShare(text);
            if (number.isPresent() && number.getAsDouble() >= least && number.getAsDouble() <= most) {
                return Notation.POINT.format(number.getAsDouble());
            }
            throw refusal(text, "Give a number from " + notation.format(least) + " to " + notation.format(most) + ".");
        }
        List<String> keys = choices.stream().map(Choice::key).toList();
        return keys.stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> refusal(text, "Use one of " + String.join(", ", keys) + "."));
    }

    DataException refusal(String text, String remedy) {
        return new DataException("Life table option " + key(), "\"" + text + "\" is not allowed.", remedy);
    }
}
