package org.graunt.analysis.projection;

import java.util.List;
import org.graunt.table.Columns;

/** A choice of what to look at. It changes no result, and so is not saved. */
public enum Pick {
    SCENARIO("The scenario that is shown", ""),
    AGAINST("The scenario that it is compared with", "against "),
    BY("The classification that is shown", "by "),
    LABEL("The people who are shown", ""),
    AGE("The ages that are shown", "Age "),
    RATE("The rate that is drawn", ""),
    TIME("The time that is shown", ""),
    PANELS("The panels or lines that are drawn", "");

    private final String purpose;
    private final String prefix;

    Pick(String purpose, String prefix) {
        this.purpose = purpose;
        this.prefix = prefix;
    }

    public String purpose() {
        return purpose;
    }

    /** A choice as a menu shows it. */
    public String title(String choice) {
        return this == BY && Columns.isTotal(choice) ? "in total" : prefix + choice;
    }

    /** The choices that a view has, and the one that it took. */
    public record Offer(List<String> choices, String chosen) {}
}
