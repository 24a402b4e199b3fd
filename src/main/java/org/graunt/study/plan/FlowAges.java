package org.graunt.study.plan;

import java.util.Locale;

/** When the ages of a movement account's flows are taken. */
public enum FlowAges {
    END("Flows by age at the end of the interval (year of birth)"),
    START("Flows by age at the start of the interval"),
    EVENT("Flows by age at the event"),
    TRIANGLES("Flows by age at the event and Lexis triangle");

    private final String title;

    FlowAges(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** As the column age_basis has it. */
    String basis() {
        return (this == TRIANGLES ? EVENT : this).name().toLowerCase(Locale.ROOT);
    }
}
