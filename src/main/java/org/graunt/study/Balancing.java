package org.graunt.study;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.graunt.account.BalancedAccount;
import org.graunt.account.Estimates;
import org.graunt.table.Problem;

/**
 * The state of an account after an attempt to balance it. Internal.
 *
 * @param problems errors first, of which there are some exactly when there is no balanced account
 */
public record Balancing(Estimates estimates, Optional<BalancedAccount> balanced, List<Problem> problems) {
    /** The chance below which adjustments count as too large for the stated reliabilities. */
    private static final double SIGNIFICANCE_LEVEL = 0.05;

    /** The chance of smaller adjustments below which they count as suspiciously small. */
    private static final double TOO_GOOD_LEVEL = 0.001;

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
        BalancedAccount account = balanced.get();
        if (account.degreesOfFreedom() == 0) {
            return estimates.account().identities().size() == 0
                    ? "There are no identities, so the figures are used as given."
                    : "No figure can be checked against another, so the reliabilities are untested.";
        }
        String finding = "in line with the stated reliabilities";
        if (isStrained()) {
            finding = "larger than the stated reliabilities allow";
        } else if (account.significance() > 1 - TOO_GOOD_LEVEL) {
            finding = "smaller than the stated reliabilities suggest";
        }
        return String.format(
                locale,
                "Adjustments are %s (chi-squared %,.1f on %,d d.f.%s).",
                finding,
                account.chiSquared(),
                account.degreesOfFreedom(),
                account.hasHeldCells() ? ", approximate since some figures are at a bound" : "");
    }
}
