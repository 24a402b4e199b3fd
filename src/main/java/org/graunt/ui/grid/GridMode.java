package org.graunt.ui.grid;

/** The four views of one grid. */
public enum GridMode {
    RAW("Raw", "The figures as they were given. Balancing never changes them"),
    RELIABILITY(
            "Reliability",
            "How far each figure may move: type 120, 5%, moe 200, a rating A, B or C, Poisson, or 0 to fix it"),
    BALANCED("Balanced", "The figures that add up"),
    CHANGE("Change", "The balanced less the raw figures");

    private final String title;
    private final String meaning;

    GridMode(String title, String meaning) {
        this.title = title;
        this.meaning = meaning;
    }

    public String title() {
        return title;
    }

    String meaning() {
        return meaning;
    }

    /** Whether it shows results rather than what was typed. */
    boolean isResult() {
        return this == BALANCED || this == CHANGE;
    }
}
