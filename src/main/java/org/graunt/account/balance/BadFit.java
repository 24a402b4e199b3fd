package org.graunt.account.balance;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.graunt.account.estimate.Estimates;
import org.graunt.table.Item;
import org.graunt.table.Notation;
import org.graunt.table.Problem;

/** Tells when balancing had to change an account so much that nothing made from it can be trusted. */
public final class BadFit {
    /** The chance below which the stated reliabilities cannot explain the adjustments. */
    private static final double BEYOND_CHANCE = 1e-6;

    /** The errors that the discrepancies suggest, as a multiple of those stated, from which a fit is very bad. */
    private static final double TIMES_TOO_LARGE = 2;

    /** The factor by which an item's sum must change to make a fit very bad that is otherwise only improbable. */
    private static final double REMADE = 1.5;

    /** The factor by which an item's sum must change to be named. */
    private static final double NOTABLE = 1.05;

    private static final String VERDICT = "it fits very badly, so every result that rests on it is in doubt.";

    /** An item's sum over the figures that have a value. */
    private record Change(Item item, double raw, double balanced) {
        double factor() {
            return Math.max(balanced / raw, raw / balanced);
        }
    }

    private BadFit() {}

    /** Whether a problem is the one that {@link #warning} gives. */
    public static boolean isVerdict(Problem problem) {
        return problem.fault().startsWith(VERDICT);
    }

    public static Optional<Problem> warning(BalancedAccount account) {
        boolean isTested = account.degreesOfFreedom() > 0;
        if (isTested ? !(account.significance() < BEYOND_CHANCE) : account.method() == BalancingMethod.LEAST_SQUARES) {
            return Optional.empty();
        }
        double times = Math.sqrt(account.chiSquared() / account.degreesOfFreedom());
        Optional<Change> largest = largestChange(account);
        if (!(times >= TIMES_TOO_LARGE)
                && largest.filter(change -> change.factor() >= REMADE).isEmpty()) {
            return Optional.empty();
        }
        String fault = VERDICT
                + (isTested
                        ? " Its discrepancies suggest errors " + Notation.POINT.format(times, 2)
                                + " times those stated."
                        : "")
                + largest.filter(change -> change.factor() >= NOTABLE)
                        .map(change -> " Balancing took " + change.item().words() + " from " + number(change.raw())
                                + " to " + number(change.balanced()) + " in all.")
                        .orElse("");
        return Optional.of(
                Problem.warning(
                        "The account",
                        fault,
                        "Check the ages, the units and the dates: populations may be those of the year's end. The Checks page and the command suspects show where. If the figures are right, state larger errors."));
    }

    /** Of the items that count people or events, the one whose sum changed by the largest factor. Totals are left out. */
    private static Optional<Change> largestChange(BalancedAccount account) {
        Estimates estimates = account.estimates();
        Map<Item, Change> sums = new EnumMap<>(Item.class);
        estimates.account().parts().stream().forEach(cell -> {
            Item item = estimates.cells().item(cell);
            Change own = new Change(item, estimates.value(estimates.cells().row(cell, 0)), account.exact[cell]);
            if (item.kind() == Item.Kind.COUNT && !Double.isNaN(own.raw() + own.balanced())) {
                sums.merge(
                        item,
                        own,
                        (sum, more) -> new Change(item, sum.raw() + more.raw(), sum.balanced() + more.balanced()));
            }
        });
        return sums.values().stream()
                .filter(change -> change.raw() > 0)
                .max(Comparator.comparingDouble(Change::factor));
    }

    private static String number(double value) {
        return value < 1000 ? Notation.POINT.format(value, 3) : String.format(Locale.ROOT, "%,.0f", value);
    }
}
