package org.graunt.study.projection;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.graunt.study.Annex;
import org.graunt.study.Study;
import org.graunt.table.AgeGroup;
import org.graunt.table.DataException;
import org.graunt.table.Notation;
import org.graunt.table.TextTable;
import org.graunt.table.Time;

/** A choice that governs a study's projections. Blank is the default. */
@SuppressWarnings("ImmutableEnumChecker") // the list of words is unmodifiable
public enum ProjectionOption {
    ABROAD(
            "Abroad",
            "Open: the study's emigration rates and numbers of immigrants go on. Closed: they are left out.",
            "closed",
            "open"),
    START("Start from", "The date of the population to start from. Blank: the latest."),
    STEP_YEARS(
            "Years in a step",
            "For rates: joins or splits their ages into groups of this width. Blank: their own width.",
            0.1,
            50),
    SEX_RATIO(
            "Boys per girl",
            "Blank: as the figures have it, or 1.05. For rates of one sex, it says that birth rates count both.",
            0.2,
            5),
    NEWBORN("Born as", "Labels that every child takes, such as inactive. Blank: the mother's."),
    WORKING_AGES("Working ages", "The ages on whom the rest depend. Blank: 15-64."),
    TREND("Trend", "How participation rates change.", "fixed", "geometric", "logistic"),
    TREND_CHANGE(
            "Change a year",
            "The proportion by which participation rates now change each year, such as 0.5%. Blank: from their earliest and latest dates.",
            -0.5,
            0.5),
    TREND_CEILING("Ceiling", "The level that logistic participation rates approach. Blank: 1.", 0.01, 1),
    FIGURE_ERRORS(
            "Figures' errors",
            "Whether each draw redraws the figures: an account's by their reliabilities, and typed rates by their sd or cv.",
            "drawn",
            "ignored"),
    FERTILITY_SD("Yearly sd: fertility", "The standard deviation of a year's change in birth rates, such as 2%.", 0, 1),
    MORTALITY_SD("mortality", "The standard deviation of a year's change in death rates.", 0, 1),
    MOVES_SD("moves", "The standard deviation of a year's change in the rates of moving.", 0, 1),
    ABROAD_SD("abroad", "The standard deviation of a year's change in immigration, and in emigration.", 0, 1),
    DRAWS("Draws", "The number of projections behind a fan. Blank: 200.", 40, 10_000),
    SEED("Seed", "The seed of the fan's random numbers. Blank: 1.", 0, 1e15),
    STANDARD("Standard", "The group whose long-run age profile standardises the indices. Blank: the largest.");

    private final String title;
    private final String meaning;
    private final List<String> words;
    private final double least;
    private final double most;

    ProjectionOption(String title, String meaning, String... words) {
        this(title, meaning, Double.NaN, Double.NaN, words);
    }

    ProjectionOption(String title, String meaning, double least, double most, String... words) {
        this.title = title;
        this.meaning = meaning;
        this.words = List.of(words);
        this.least = least;
        this.most = most;
    }

    public static Optional<ProjectionOption> parse(String key) {
        return Arrays.stream(values())
                .filter(option -> option.key().equalsIgnoreCase(key.strip().replace('-', '_')))
                .findFirst();
    }

    /** Its name in a saved study, such as {@code sex_ratio}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title;
    }

    public String meaning() {
        return meaning;
    }

    /** What a blank stands for, in a word, where that can be said. */
    public String usual() {
        return switch (this) {
            case START -> "latest";
            case NEWBORN -> "mother's";
            case WORKING_AGES -> "15-64";
            case DRAWS -> "200";
            case SEED, TREND_CEILING -> "1";
            case STANDARD -> "largest";
            default -> "";
        };
    }

    /** The words that it takes. Empty for numbers and labels. */
    public List<String> words() {
        return words;
    }

    public boolean isNumber() {
        return !Double.isNaN(least);
    }

    /** The text as the study saved it, whether or not it is allowed. */
    public String saved(Study study) {
        return study.annex(Annex.PROJECTION_OPTIONS).option(key());
    }

    /** The study's options with this one changed. Text that it does not take is refused. */
    public TextTable set(TextTable options, String typed, Notation notation) {
        return options.withOption(key(), checked(typed.strip(), notation));
    }

    String text(Study study) {
        return checked(saved(study).strip(), Notation.POINT);
    }

    OptionalDouble number(Study study) {
        return Notation.POINT.parse(text(study));
    }

    private String checked(String text, Notation notation) {
        if (text.isEmpty()) {
            return text;
        }
        if (isNumber()) {
            boolean whole = this == DRAWS || this == SEED;
            return notation.parseShare(text).stream()
                    .filter(number -> number >= least && number <= most && (!whole || number == Math.rint(number)))
                    .mapToObj(Notation.POINT::format)
                    .findFirst()
                    .orElseThrow(() -> refusal(
                            text,
                            "Give a " + (whole ? "whole " : "") + "number from " + notation.format(least) + " to "
                                    + notation.format(most) + "."));
        }
        if (this == START && Time.parse(text).isEmpty()) {
            throw refusal(text, "Write " + Time.EXAMPLES + ".");
        }
        if (this == WORKING_AGES
                && AgeGroup.parse(text).filter(ages -> !ages.isOpen()).isEmpty()) {
            throw refusal(text, "Write ages such as 20-64.");
        }
        if (!words.isEmpty() && !words.contains(text.toLowerCase(Locale.ROOT))) {
            throw refusal(text, "Use one of " + String.join(", ", words) + ".");
        }
        return words.isEmpty() ? text : text.toLowerCase(Locale.ROOT);
    }

    DataException refusal(String text, String remedy) {
        return new DataException("Projection option " + key(), "it cannot be \"" + text + "\".", remedy);
    }
}
