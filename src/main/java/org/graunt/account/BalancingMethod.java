package org.graunt.account;

import java.util.Arrays;
import java.util.Optional;

/** The ways of balancing an account. */
public enum BalancingMethod {
    LEAST_SQUARES(
            "least-squares",
            "Least squares",
            "Moves each figure, totals too, by as much as its reliability allows, and gives errors."),
    RAS(
            "ras",
            "RAS",
            "Scales the figures to their totals, which stay as they are. Only fixed cells are spared, and there are no errors.");

    private final String key;
    private final String title;
    private final String assumption;

    BalancingMethod(String key, String title, String assumption) {
        this.key = key;
        this.title = title;
        this.assumption = assumption;
    }

    public static Optional<BalancingMethod> parse(String key) {
        return Arrays.stream(values())
                .filter(method -> method.key.equalsIgnoreCase(key.strip()))
                .findFirst();
    }

    /** The name in settings and options. */
    public String key() {
        return key;
    }

    public String title() {
        return title;
    }

    public String assumption() {
        return assumption;
    }
}
