package org.graunt.study.plan;

import java.util.Locale;

/** The kinds of account that can be planned. */
public enum Framework {
    MOVEMENT("Movement account: counts moves, as registers do"),
    GROSS_AND_NET("Movement account with net figures beside the gross ones"),
    IN_AND_OUT("Movement account with only each area's moves in and out"),
    NET("Movement account with only each area's net moves"),
    TRANSITION("Transition account: counts people by where they began and ended"),
    STANDARD("Transition account with Stone's corner flows and totals"),
    CLOSED("Closed account: existing or born, surviving or dying");

    private final String title;

    Framework(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** The name in options, such as {@code in-and-out}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether it counts events, and not people. */
    public boolean isMovement() {
        return this == MOVEMENT || this == GROSS_AND_NET || lacksMatrix();
    }

    /** Whether moves between areas are known only as they enter or leave each. */
    public boolean lacksMatrix() {
        return this == IN_AND_OUT || this == NET;
    }
}
