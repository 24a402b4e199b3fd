package org.graunt.analysis.lifetable;

import static org.graunt.analysis.option.OptionType.count;
import static org.graunt.analysis.option.OptionType.number;
import static org.graunt.analysis.option.OptionType.words;

import org.graunt.analysis.option.Option;
import org.graunt.analysis.option.OptionType;
import org.graunt.analysis.option.SavedOptions;
import org.graunt.analysis.option.SavedSheet;
import org.graunt.lifetable.InfantRule;
import org.graunt.lifetable.LifeTableMethod;
import org.graunt.lifetable.source.Assumptions;

/** The choices that govern a study's life tables. */
public final class LifeTableOption {
    public static final Option SOURCE = option(
            "source",
            "Figures",
            words("typed=Typed rates first", "account=The balanced account"),
            "Where a study has both, the typed rates are used unless the account is chosen.");
    public static final Option METHOD = option(
            "method",
            "Method",
            words("exponential=Exponential", "linear=Linear"),
            "Exponential: constant rates within each age group, which always give proper probabilities. Linear: survivors change in a straight line.");
    public static final Option RATE_METHOD = option(
                    "rate_method",
                    "Solution to export",
                    words("exact=Exact", "exponential=Exponential", "linear=Linear", "all=All three"),
                    "Keilman and Gill's solutions for rates where exposures were not observed.")
            .flagged("method");
    public static final Option RATES_BY = option(
            "rates_by",
            "Rates for",
            words("cohort=Cohorts", "age=Age groups"),
            "A cohort's exposure follows from its stocks and events. An age group's is its mean population, as in the life table.");
    public static final Option TRANSITION_METHOD = option(
            "transition_method",
            "From survivorship",
            words("splines=Ledent's splines", "averaging=Rees and Wilson's averaging", "option-2=Rogers's option 2"),
            "How probabilities at exact ages follow from the survivorship of age groups.");
    public static final Option INFANT_RULE = option(
            "infant_rule",
            "Infant rule",
            words("andreev-kingkade=Andreev and Kingkade", "coale-demeny=Coale and Demeny", "none=As at other ages"),
            "How long those who die at ages 0 and 1-4 are taken to have lived.");
    public static final Option INFANT_YEARS = option(
            "infant_years",
            "Own a0",
            number(0, 1),
            "The years lived by those who die before age 1. Blank: by the infant rule.");
    public static final Option LAST_AGE = option(
            "last_age",
            "Last age",
            words("labelled=As labelled", "open=Taken as open"),
            "An open group (85+) follows everyone until death. A closed one (74) ends the table, unless it is taken as open.");
    public static final Option LAST_EXPECTANCY = option(
            "last_expectancy",
            "Last expectancy",
            number(0.001, 200),
            "The years left at the start of the last age. Blank: from its rates.");
    public static final Option RADIX = option(
                    "radix", "Radix", number(1e-6, 1e12), "The number of people who start a cohort.")
            .usually("100000");
    public static final Option START_STATE = menu(
                    "start_state", "Everyone starts as", "The state of the whole population at the first age.")
            .prompted("Radix or population");
    public static final Option COHORT_AGE = option(
            "cohort_age",
            "Follow states from age",
            number(0, 200),
            "The age at which people are sorted by their starting state. Blank: the first.");
    public static final Option STAYERS = option(
                    "stayers",
                    "Share of stayers",
                    number(0, 0.99),
                    "The share who never move within an age group, such as 0.3. The rest move faster, to keep the rates.")
            .usually("0");
    public static final Option SMOOTHING = option(
            "smoothing",
            "Smoothing",
            words("none=Moves as observed", "rogers-castro=Rogers-Castro schedules"),
            "Whether moves between states are replaced by fitted model migration schedules.");
    public static final Option OPEN_SURVIVORSHIP = option(
            "open_survivorship",
            "Into the open age",
            words("pooled=Last two groups pooled", "rogers=Willekens and Rogers"),
            "Survivorship into the open age group: of the last two groups together, or of the last closed one alone.");
    public static final Option INTERVALS = option(
            "intervals",
            "Intervals",
            words(
                    "none=From counts, in this view only",
                    "counts=From counts or stated errors",
                    "account=From the account's errors"),
            "Where the uncertainty of expectancies comes from.");
    public static final Option DRAWS = option(
                    "draws", "Draws", count(40, 10_000), "The number of redrawn tables behind an interval.")
            .usually("500");
    public static final Option COMPARE_WITH = menu(
                    "compare_with", "Compare with", "Another method, another time, or a label such as Male.")
            .prompted("The first below, in this view only");
    public static final Option ACTIVE_STATE = menu(
                    "active_state", "Active state", "The state that is the labour force.")
            .prompted("The one called active");
    public static final Option GROUP = SavedSheet.NONE.option(
            "group",
            "The group whose table is shown",
            OptionType.LABEL,
            "The group that a view shows, such as Female. Default: the first.");
    public static final Option STATE = SavedSheet.NONE.option(
            "state",
            "The state that is followed",
            OptionType.LABEL,
            "The starting state that a view follows, or for a difference the state whose years count. Default: all.");

    private LifeTableOption() {}

    private static Option option(String key, String title, OptionType type, String help) {
        return SavedSheet.LIFE_TABLE_OPTIONS.option(key, title, type, help);
    }

    private static Option menu(String key, String title, String help) {
        return option(key, title, OptionType.LABEL, help).styled(Option.Style.MENU);
    }

    static Assumptions assumptions(SavedOptions options) {
        return new Assumptions(
                options.constant(METHOD, LifeTableMethod.class),
                options.constant(TRANSITION_METHOD, Assumptions.Interpolation.class),
                options.constant(INFANT_RULE, InfantRule.class),
                options.number(INFANT_YEARS),
                options.is(LAST_AGE, "open"),
                options.number(LAST_EXPECTANCY),
                options.value(STAYERS),
                !options.is(SMOOTHING, "none"));
    }
}
