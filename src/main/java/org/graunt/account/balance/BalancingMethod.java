package org.graunt.account.balance;

import java.util.Arrays;
import java.util.Optional;
import org.graunt.account.closed.Reconciliation;

/** The ways of balancing an account. */
public enum BalancingMethod {
    LEAST_SQUARES(
            "least-squares",
            "Least squares",
            "Moves each figure, totals too, by as much as its reliability allows, and gives errors."),
    RAS(
            "ras",
            "RAS",
            "Scales the figures to their totals, which stay as they are. Only fixed cells are spared, and there are no errors."),
    U(
            "unconstrained",
            "Rees's model alone",
            "The accounts-based model fills a closed account, and finds its closing populations."),
    C1(
            "c1",
            "Rees's C1",
            "The model, then RAS. Emigrants take up the whole gap, and the populations stay as they are."),
    C2("c2", "Rees's C2", "The model, then RAS. Opening populations take up the gap, in proportion to their size."),
    C3("c3", "Rees's C3", "The model, then RAS. Each opening population is cast back from its closing one.");

    /** The names in settings and options, for messages. */
    public static final String KEYS = "least-squares or ras, or for a closed account unconstrained, c1, c2 or c3";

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

    /** How it reconciles a closed account, if it is one of Rees's methods. */
    public Optional<Reconciliation> reconciliation() {
        return compareTo(U) < 0 ? Optional.empty() : Optional.of(Reconciliation.valueOf(name()));
    }

    public String title() {
        return title;
    }

    public String assumption() {
        return assumption;
    }
}
