package org.graunt.analysis.projection;

import java.util.OptionalDouble;
import org.graunt.analysis.Option;
import org.graunt.study.Annex;
import org.graunt.study.Study;
import org.graunt.table.AgeGroup;
import org.graunt.table.Notation;
import org.graunt.table.Time;

/** A choice that governs a study's projections. */
@SuppressWarnings("ImmutableEnumChecker") // the list of choices is unmodifiable
public enum ProjectionOption implements Option {
    ABROAD(Form.text(
            "Abroad",
            "Open: the study's emigration rates and numbers of immigrants go on. Closed: they are left out. Blank: open only where they are typed as rates.",
            new Choice("closed", "Closed"),
            new Choice("open", "Open"))),
    START(Form.text("Start from", "The date of the population to start from. Blank: the latest.")),
    STEP_YEARS(Form.number(
            "Years in a step",
            "For rates: joins or splits their ages into groups of this width. Blank: their own width.",
            0.1,
            50)),
    SEX_RATIO(Form.number(
            "Boys per girl",
            "Blank: as the figures have it, or 1.05. For rates of one sex, it says that birth rates count both.",
            0.2,
            5)),
    NEWBORN(Form.text("Born as", "Labels that every child takes, such as inactive. Blank: the mother's.")),
    WORKING_AGES(Form.text("Working ages", "The ages on whom the rest depend. Blank: 15-64.")),
    TREND(Form.text(
            "Trend",
            "How participation rates change.",
            new Choice("fixed", "Fixed"),
            new Choice("geometric", "Geometric"),
            new Choice("logistic", "Logistic"))),
    TREND_CHANGE(Form.number(
            "Change a year",
            "The proportion by which participation rates now change each year, such as 0.5%. Blank: from their earliest and latest dates.",
            -0.5,
            0.5)),
    TREND_CEILING(Form.number("Ceiling", "The level that logistic participation rates approach. Blank: 1.", 0.01, 1)),
    FIGURE_ERRORS(Form.text(
            "Figures' errors",
            "Whether each draw redraws the figures: an account's by their reliabilities, and typed rates by their sd or cv.",
            new Choice("drawn", "Drawn"),
            new Choice("ignored", "Ignored"))),
    FERTILITY_SD(Form.number(
            "Yearly sd: fertility", "The standard deviation of a year's change in birth rates, such as 2%.", 0, 1)),
    MORTALITY_SD(Form.number("mortality", "The standard deviation of a year's change in death rates.", 0, 1)),
    MOVES_SD(Form.number("moves", "The standard deviation of a year's change in the rates of moving.", 0, 1)),
    ABROAD_SD(Form.number(
            "abroad", "The standard deviation of a year's change in immigration, and in emigration.", 0, 1)),
    DRAWS(Form.count("Draws", "The number of projections behind a fan. Blank: 200.", 40, 10_000)),
    SEED(Form.count("Seed", "The seed of the fan's random numbers. Blank: 1.", 0, 1e15)),
    STANDARD(Form.text(
            "Standard", "The group whose long-run age profile standardises the indices. Blank: the largest."));

    private final Form form;

    ProjectionOption(Form form) {
        this.form = form;
    }

    @Override
    public Annex annex() {
        return Annex.PROJECTION_OPTIONS;
    }

    @Override
    public Form form() {
        return form;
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

    @Override
    public String checked(String text, Notation notation) {
        if (this == START && !text.isEmpty() && Time.parse(text).isEmpty()) {
            throw refusal(text, "Write " + Time.EXAMPLES + ".");
        }
        if (this == WORKING_AGES
                && !text.isEmpty()
                && AgeGroup.parse(text).filter(ages -> !ages.isOpen()).isEmpty()) {
            throw refusal(text, "Write ages such as 20-64.");
        }
        return Option.super.checked(text, notation);
    }

    String text(Study study) {
        return checked(saved(study).strip(), Notation.POINT);
    }

    OptionalDouble number(Study study) {
        return Notation.POINT.parse(text(study));
    }
}
