package org.graunt.analysis.projection;

import static org.graunt.analysis.option.OptionType.count;
import static org.graunt.analysis.option.OptionType.number;
import static org.graunt.analysis.option.OptionType.words;

import org.graunt.analysis.option.Option;
import org.graunt.analysis.option.OptionType;
import org.graunt.analysis.option.SavedSheet;
import org.graunt.table.AgeGroup;

/** The choices that govern a study's projections, and what is shown of them. */
public final class ProjectionOption {
    public static final Option ABROAD = option(
                    "abroad",
                    "Abroad",
                    words("closed=Closed", "open=Open"),
                    "Open: the study's emigration rates and numbers of immigrants go on. Closed: they are left out. Blank: open only where they are typed as rates.")
            .usually("");
    public static final Option START = option(
                    "start",
                    "Start from",
                    OptionType.TIME,
                    "The date of the population to start from. Blank: the latest.")
            .prompted("latest");
    public static final Option STEP_YEARS = option(
            "step_years",
            "Years in a step",
            number(0.1, 50),
            "For rates: joins or splits their ages into groups of this width. Blank: their own width.");
    public static final Option SEX_RATIO = option(
            "sex_ratio",
            "Boys per girl",
            number(0.2, 5),
            "Blank: as the figures have it, or 1.05. For rates of one sex, it says that birth rates count both.");
    public static final Option NEWBORN = option(
                    "newborn",
                    "Born as",
                    OptionType.LABELS,
                    "Labels that every child takes, such as inactive. Blank: the mother's.")
            .prompted("mother's");
    public static final Option WORKING_AGES = option(
                    "working_ages",
                    "Working ages",
                    OptionType.text(
                            OptionType.Kind.AGES,
                            text -> AgeGroup.parse(text)
                                    .filter(ages -> !ages.isOpen())
                                    .isPresent(),
                            "Write ages such as 20-64."),
                    "The ages on whom the rest depend. Blank: 15-64.")
            .prompted("15-64");
    public static final Option TREND = option(
            "trend",
            "Trend",
            words("fixed=Fixed", "geometric=Geometric", "logistic=Logistic"),
            "How participation rates change.");
    public static final Option TREND_CHANGE = option(
            "trend_change",
            "Change a year",
            number(-0.5, 0.5),
            "The proportion by which participation rates now change each year, such as 0.5%. Blank: from their earliest and latest dates.");
    public static final Option TREND_CEILING = option(
                    "trend_ceiling",
                    "Ceiling",
                    number(0.01, 1),
                    "The level that logistic participation rates approach.")
            .usually("1");
    public static final Option FIGURE_ERRORS = option(
            "figure_errors",
            "Figures' errors",
            words("drawn=Drawn", "ignored=Ignored"),
            "Whether each draw redraws the figures: an account's by their reliabilities, and typed rates by their sd or cv.");
    public static final Option FERTILITY_SD = option(
            "fertility_sd",
            "Yearly sd: fertility",
            number(0, 1),
            "The standard deviation of a year's change in birth rates, such as 2%.");
    public static final Option MORTALITY_SD = option(
            "mortality_sd", "mortality", number(0, 1), "The standard deviation of a year's change in death rates.");
    public static final Option MOVES_SD = option(
            "moves_sd", "moves", number(0, 1), "The standard deviation of a year's change in the rates of moving.");
    public static final Option ABROAD_SD = option(
            "abroad_sd",
            "abroad",
            number(0, 1),
            "The standard deviation of a year's change in immigration, and in emigration.");
    public static final Option DRAWS = option(
                    "draws", "Draws", count(40, 10_000), "The number of projections behind a fan.")
            .usually("200");
    public static final Option SEED = option("seed", "Seed", count(0, 1e15), "The seed of the fan's random numbers.")
            .usually("1");
    public static final Option STANDARD = option(
                    "standard",
                    "Standard",
                    OptionType.LABEL,
                    "The group whose long-run age profile standardises the indices. Blank: the largest.")
            .prompted("largest");

    public static final Option SCENARIO =
            pick("scenario", "The scenario that is shown", "One of the study's scenarios. Default: fixed rates.");
    public static final Option AGAINST = pick(
                    "compare-with", "The scenario that it is compared with", "The scenario to compare it with.")
            .prompted("against ");
    public static final Option LABEL = pick(
            "label", "The people who are shown", "The people that a view is about, such as North. Default: everyone.");
    public static final Option RATE = pick("rate", "The rate that is drawn", "The rate that is drawn.");
    public static final Option AGE = SavedSheet.NONE
            .option(
                    "age",
                    "The ages that are shown",
                    OptionType.AGES,
                    "The age group of the roots' bounds and of the components, or all. Default: the first.")
            .prompted("Age ");
    public static final Option TIME = SavedSheet.NONE
            .option(
                    "at",
                    "The time that is shown",
                    OptionType.TIME,
                    "The time that a view shows. For the population, the start of one step to write.")
            .styled(Option.Style.SLIDER);

    private ProjectionOption() {}

    private static Option option(String key, String title, OptionType type, String help) {
        return SavedSheet.PROJECTION_OPTIONS.option(key, title, type, help);
    }

    private static Option pick(String key, String title, String help) {
        return SavedSheet.NONE.option(key, title, OptionType.LABEL, help);
    }
}
