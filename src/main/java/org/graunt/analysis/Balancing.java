package org.graunt.analysis;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.account.balance.BalancedAccount;
import org.graunt.account.balance.BalancingMethod;
import org.graunt.account.estimate.Estimates;
import org.graunt.table.Columns;
import org.graunt.table.Notation;
import org.graunt.table.NumberColumn;
import org.graunt.table.Problem;

/**
 * The state of an account after an attempt to balance it. Internal.
 *
 * @param problems errors first, of which there are some exactly when there is no balanced account
 */
public record Balancing(Estimates estimates, Optional<BalancedAccount> balanced, List<Problem> problems) {
    public static final String UNTESTED =
            "No figure can be checked against another, so the reliabilities are untested.";

    /** The chance below which adjustments count as too large for the stated reliabilities. */
    private static final double SIGNIFICANCE_LEVEL = 0.05;

    /** The chance of smaller adjustments below which they count as suspiciously small. */
    private static final double TOO_GOOD_LEVEL = 0.001;

    /** Absolute: a smaller chi-squared is rounding. */
    private static final double ROUNDING = 1e-9;

    /** Whether no figure has a value other than 0, as in an account that has just been laid out. */
    public boolean isBlank() {
        NumberColumn values = estimates.figures().number(Columns.VALUE);
        return IntStream.range(0, estimates.figures().size())
                .allMatch(row -> values.isBlank(row) || values.get(row) == 0);
    }

    /** Whether the figures could be checked against one another, and agreed as they stood. */
    public boolean addsUpAsGiven() {
        int identities = estimates.account().identities().size();
        // Fixed figures leave no degrees of freedom, so there the discrepancies decide.
        return balanced.filter(account -> account.degreesOfFreedom() > 0
                        ? account.chiSquared() < ROUNDING
                        : identities > 0
                                && IntStream.range(0, identities)
                                        .allMatch(identity -> estimates.discrepancy(identity) == 0))
                .isPresent();
    }

    /** Whether the chi-squared test finds the adjustments too large. */
    public boolean isStrained() {
        return balanced.filter(account -> account.significance() < SIGNIFICANCE_LEVEL)
                .isPresent();
    }

    /** The identities in order of time, or none while faults in the input would make their discrepancies misleading. */
    public List<Integer> checkedIdentities() {
        if (estimates.problems().stream().anyMatch(Problem::isError)) {
            return List.of();
        }
        return estimates.account().identities().inOrder();
    }

    /** The outcome in a sentence or two. */
    public String verdict(Locale locale) {
        if (balanced.isEmpty()) {
            return "The account cannot be balanced as it stands.";
        }
        if (isBlank()) {
            return "There are no figures yet. Type or paste them, or choose File, Import.";
        }
        BalancedAccount account = balanced.get();
        String rounded = Double.isNaN(account.unit())
                ? ""
                : " Rounded to " + Notation.of(locale).format(account.unit()) + ".";
        return test(account, locale) + rounded;
    }

    /** What the overall test means, for someone who has not met chi-squared. */
    public String plainWords(Locale locale) {
        BalancedAccount account =
                balanced.filter(found -> found.degreesOfFreedom() > 0).orElse(null);
        if (account == null || addsUpAsGiven()) {
            return "";
        }
        double chance = account.significance();
        String often = chance < 0.001
                ? "less than once in 1,000 times"
                : chance > 0.999
                        ? "nearly every time"
                        : String.format(
                                locale,
                                "%." + (chance < 0.01 || chance > 0.99 ? 1 : 0) + "f%% of the time",
                                100 * chance);
        return String.format(
                        locale,
                        "If the reliabilities were right, adjustments at least this large would be needed %s. The discrepancies suggest errors %.2f times those stated.",
                        often,
                        Math.sqrt(account.chiSquared() / account.degreesOfFreedom()))
                + (isStrained()
                        ? " Either some figure holds a gross error, or the reliabilities are too hopeful."
                        : "");
    }

    private String test(BalancedAccount account, Locale locale) {
        if (account.method().reconciliation().isPresent()) {
            return "Every row and column adds up, by " + account.method().title() + ".";
        }
        if (account.method() == BalancingMethod.RAS) {
            return account.isComplete()
                    ? "RAS met every total."
                    : "RAS met its totals, but the account is not balanced.";
        }
        if (addsUpAsGiven()) {
            return "The figures add up as given, so none was adjusted.";
        }
        if (account.degreesOfFreedom() == 0) {
            return estimates.account().identities().size() == 0 && !estimates.hasConstraints()
                    ? "There are no identities, so the figures are used as given."
                    : UNTESTED;
        }

        return finding(
                locale,
                account.chiSquared(),
                account.degreesOfFreedom(),
                account.significance(),
                account.hasHeldCells());
    }

    public static String finding(
            Locale locale, double chiSquared, long degrees, double significance, boolean approximate) {
        String finding = "in line with the stated reliabilities";
        if (significance < SIGNIFICANCE_LEVEL) {
            finding = "larger than the stated reliabilities allow";
        } else if (significance > 1 - TOO_GOOD_LEVEL) {
            finding = "smaller than the stated reliabilities suggest";
        }
        return String.format(
                locale,
                "Adjustments are %s (chi-squared %,.1f on %,d d.f.%s).",
                finding,
                chiSquared,
                degrees,
                approximate ? ", approximate since some figures are at a bound" : "");
    }
}
