package org.graunt.register;

import java.util.Locale;

/** How the change from old weights to new is measured, after Deville and Sarndal (1992). */
public enum Distance {
    LINEAR("The least sum of squared changes. Without bounds, a weight can become negative."),
    RAKING("Weights are multiplied by factors, so none becomes negative. A few can become very large."),
    LOGIT("Like raking, but the ratios approach the bounds gradually and stay within them. Needs bounds.");

    private final String meaning;

    Distance(String meaning) {
        this.meaning = meaning;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String meaning() {
        return meaning;
    }
}
