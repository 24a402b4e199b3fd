package org.graunt.analysis.option;

/** The parts of a study that an analysis may read beside its figures. */
public enum SavedSheet {
    SETTINGS("Settings"),
    LIFE_TABLE_OPTIONS("Life table options"),
    PROJECTION_OPTIONS("Projection options"),
    PATHWAY_OPTIONS("Pathway options"),
    SCENARIOS("Scenarios"),
    EXPERIMENT("Experiment"),
    /** For a choice of what to look at, which changes no result and so is not saved. */
    NONE("");

    private final String title;

    SavedSheet(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** An option that is saved here. If it takes words, the first is its default. */
    public Option option(String key, String title, OptionType type, String help) {
        return new Option(
                this,
                key,
                key.replace('_', '-'),
                title,
                type,
                type.choices().isEmpty() ? "" : type.choices().get(0).key(),
                "",
                help,
                this == NONE ? Option.Style.MENU : Option.Style.PLAIN);
    }
}
