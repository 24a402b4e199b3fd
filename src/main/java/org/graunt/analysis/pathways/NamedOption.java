package org.graunt.analysis.pathways;

import java.util.Locale;

/** A kind of option of which a study can keep many, each under a name of the user's. */
public enum NamedOption {
    GROUP("A group of states: its name, and its labels separated by semicolons."),
    TERM("An extra term: its name, and the labels of the observations that have it, separated by semicolons."),
    CEILING_OF("The ceiling of one series, such as \"A to B=0.85\"."),
    JUMP_OF("What a jump after the last observation adds to one series, such as \"A to B=0.2\".");

    private final String meaning;

    NamedOption(String meaning) {
        this.meaning = meaning;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String meaning() {
        return meaning;
    }

    /** Whether it holds a number rather than labels. */
    public boolean isNumber() {
        return this == CEILING_OF || this == JUMP_OF;
    }

    /** What stands before the name in its saved key. */
    public String prefix() {
        return key() + ": ";
    }
}
