package org.graunt.account.balance;

import java.util.List;
import java.util.Optional;
import org.graunt.account.estimate.Condition;
import org.graunt.account.estimate.Estimates;
import org.graunt.table.DataException;

/**
 * By how much one of a user's constraints is missed, for one time and one set of labels: its left side less its right,
 * or 0 for an inequality that holds. NaN where a figure is unknown.
 *
 * @param rule its row in the table of constraints
 * @param sd the error that it was given, or 0
 */
public record ConstraintGap(int rule, String name, double raw, double balanced, double sd) {
    public static List<ConstraintGap> of(Estimates estimates, Optional<BalancedAccount> balanced) {
        return estimates.conditions.stream()
                .map(condition -> new ConstraintGap(
                        condition.rule(),
                        condition.name(),
                        gap(condition, estimates.means),
                        balanced.map(account -> gap(condition, account.published()))
                                .orElse(Double.NaN),
                        condition.sd()))
                .toList();
    }

    private static double gap(Condition condition, double[] values) {
        try {
            double signed = condition.gap().apply(values).value();
            double gap = Math.copySign(condition.breach(values), signed) + 0.0;
            return !Double.isFinite(gap)
                    ? Double.NaN
                    : condition.sd() == 0 && !FinalCheck.breaks(condition, values) ? 0 : gap;
        } catch (DataException unknown) {
            return Double.NaN;
        }
    }
}
