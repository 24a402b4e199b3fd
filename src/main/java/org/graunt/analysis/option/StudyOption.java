package org.graunt.analysis.option;

import static org.graunt.analysis.option.SavedSheet.SETTINGS;

/** The settings of a study that analyses read. */
public final class StudyOption {
    public static final Option COUNTED_IN = SETTINGS.option(
                    "counted_in",
                    "Counted in",
                    OptionType.TEXT,
                    "What a value of 1 stands for in charts, such as people or thousands.")
            .usually("people");
    public static final Option ROUND_TO = SETTINGS.option(
            "round_to",
            "Round to",
            OptionType.POSITIVE,
            "The unit to which balanced figures are rounded, keeping the identities. Blank: not rounded.");
    public static final Option SIMULATION_RUNS = SETTINGS.option(
                    "simulation_runs",
                    "Runs",
                    OptionType.STEPS,
                    "The number of runs in the experiment on reliabilities.")
            .usually("200");
    public static final Option SIMULATION_SEED = SETTINGS.option(
                    "simulation_seed", "Seed", OptionType.STEPS, "The seed of that experiment's random numbers.")
            .usually("1");
    public static final Option INTERVAL = SETTINGS.option(
                    "analysed_interval",
                    "Rates of",
                    OptionType.TIME,
                    "The start of the interval whose rates the analyses use. Blank: the latest.")
            .flagged("time")
            .prompted("the latest time")
            .styled(Option.Style.MENU);
    public static final Option STEPS = SETTINGS.option(
                    "projection_steps",
                    "Steps ahead",
                    OptionType.STEPS,
                    "The number of intervals that the Projection page looks ahead.")
            .usually("10")
            .flagged("steps");

    private StudyOption() {}
}
