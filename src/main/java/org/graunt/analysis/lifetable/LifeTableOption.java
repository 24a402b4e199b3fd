package org.graunt.analysis.lifetable;

import org.graunt.analysis.Option;
import org.graunt.study.Annex;

/** A choice that governs a study's life tables. */
@SuppressWarnings("ImmutableEnumChecker") // the list of choices is unmodifiable
public enum LifeTableOption implements Option {
    SOURCE(Form.text(
            "Figures",
            "Where a study has both, the typed rates are used unless the account is chosen.",
            new Choice("typed", "Typed rates first"),
            new Choice("account", "The balanced account"))),
    METHOD(Form.text(
            "Method",
            "Exponential: constant rates within each age group, which always give proper probabilities. Linear: survivors change in a straight line.",
            new Choice("exponential", "Exponential"),
            new Choice("linear", "Linear"))),
    RATE_METHOD(Form.text(
            "Solution to export",
            "Keilman and Gill's solutions for rates where exposures were not observed.",
            new Choice("exact", "Exact"),
            new Choice("exponential", "Exponential"),
            new Choice("linear", "Linear"),
            new Choice("all", "All three"))),
    RATES_BY(Form.text(
            "Rates of",
            "A cohort's exposure follows from its stocks and events. An age group's is its mean population, as in the life table.",
            new Choice("cohort", "Cohorts"),
            new Choice("age", "Age groups"))),
    TRANSITION_METHOD(Form.text(
            "From survivorship",
            "How probabilities at exact ages follow from the survivorship of age groups.",
            new Choice("splines", "Ledent's splines"),
            new Choice("averaging", "Rees and Wilson's averaging"),
            new Choice("option-2", "Rogers's option 2"))),
    INFANT_RULE(Form.text(
            "Infant rule",
            "How long those who die at ages 0 and 1-4 are taken to have lived.",
            new Choice("andreev-kingkade", "Andreev and Kingkade"),
            new Choice("coale-demeny", "Coale and Demeny"),
            new Choice("none", "As at other ages"))),
    INFANT_YEARS(
            Form.number("Own a0", "The years lived by those who die before age 1. Blank: by the infant rule.", 0, 1)),
    LAST_AGE(Form.text(
            "Last age",
            "An open group (85+) follows everyone until death. A closed one (74) ends the table, unless it is taken as open.",
            new Choice("labelled", "As labelled"),
            new Choice("open", "Taken as open"))),
    LAST_EXPECTANCY(Form.number(
            "Last expectancy", "The years left at the start of the last age. Blank: from its rates.", 0.001, 200)),
    RADIX(Form.number("Radix", "The number of people who start a cohort. Blank: 100,000.", 1e-6, 1e12)),
    START_STATE(Form.text("Everyone starts as", "The state of the whole population at the first age.")),
    COHORT_AGE(Form.number(
            "Follow states from age",
            "The age at which people are sorted by their starting state. Blank: the first.",
            0,
            200)),
    STAYERS(Form.number(
            "Share of stayers",
            "The share who never move within an age group, such as 0.3. The rest move faster, to keep the rates.",
            0,
            0.99)),
    SMOOTHING(Form.text(
            "Smoothing",
            "Whether moves between states are replaced by fitted model migration schedules.",
            new Choice("none", "Moves as observed"),
            new Choice("rogers-castro", "Rogers-Castro schedules"))),
    OPEN_SURVIVORSHIP(Form.text(
            "Into the open age",
            "Survivorship into the open age group: of the last two groups together, or of the last closed one alone.",
            new Choice("pooled", "Last two groups pooled"),
            new Choice("rogers", "Willekens and Rogers"))),
    INTERVALS(Form.text(
            "Intervals",
            "Where the uncertainty of expectancies comes from.",
            new Choice("none", "From counts, not exported"),
            new Choice("counts", "From counts or stated errors"),
            new Choice("account", "From the account's errors"))),
    DRAWS(Form.count("Draws", "The number of redrawn tables behind an interval. Blank: 500.", 40, 10_000)),
    COMPARE_WITH(Form.text("Compare with", "Another method, another time, or a label such as Male.")),
    ACTIVE_STATE(Form.text("Active state", "The state that is the labour force."));

    private final Form form;

    LifeTableOption(Form form) {
        this.form = form;
    }

    @Override
    public Annex annex() {
        return Annex.LIFE_TABLE_OPTIONS;
    }

    @Override
    public Form form() {
        return form;
    }
}
