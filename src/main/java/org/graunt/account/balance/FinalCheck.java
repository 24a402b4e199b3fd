package org.graunt.account.balance;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.account.Account;
import org.graunt.account.Identities;
import org.graunt.account.estimate.Condition;
import org.graunt.account.estimate.Estimates;
import org.graunt.account.formula.Linear;
import org.graunt.numeric.Parallel;
import org.graunt.table.DataException;
import org.graunt.table.Notation;
import org.graunt.table.Problem;

/** Checks a result from its final numbers alone, whatever method made them, before it is called balanced. */
final class FinalCheck {

    /** Cells above which checking is worth both cores. */
    private static final int LARGE = 50_000;

    private FinalCheck() {}

    /** Whether the values miss an exact condition. */
    static boolean breaks(Condition condition, double[] values) {
        if (condition.sd() > 0) {
            return false;
        }
        try {
            Linear gap = condition.gap().apply(values);
            double size = gap.slopes().entrySet().stream()
                    .mapToDouble(slope -> Math.abs(slope.getValue())
                            * (Identities.TOLERANCE * Math.abs(values[slope.getKey()]) + Identities.NOISE))
                    .sum();
            return condition.breach(values) > size;
        } catch (DataException cannotBeEvaluated) {
            return true;
        }
    }

    static boolean isOutOfBounds(Estimates estimates, int cell, double[] values) {
        return values[cell] < estimates.lower[cell] || values[cell] > estimates.upper[cell];
    }

    private static boolean hasStrayed(Estimates estimates, int cell, double[] values) {
        return isOutOfBounds(estimates, cell, values)
                || (estimates.variances[cell] == 0
                        && !estimates.modelled.get(cell)
                        && Math.abs(values[cell] - estimates.means[cell])
                                > Identities.TOLERANCE * Math.abs(estimates.means[cell]) + Identities.NOISE);
    }

    /** Throws whatever the values fail to meet. */
    static void require(Estimates estimates, double[] values, String remedy) {
        List<Problem> failures = of(estimates, values, remedy);
        if (!failures.isEmpty()) {
            throw new DataException(failures);
        }
    }

    /** What the values fail to meet, as errors with the given remedy. */
    static List<Problem> of(Estimates estimates, double[] values, String remedy) {
        Account account = estimates.account();
        List<Problem> failures = new ArrayList<>();
        IntStream identities = IntStream.range(0, account.identities().size());
        int[] missed = (values.length > LARGE ? identities.parallel() : identities)
                .filter(identity -> account.identities().isBroken(identity, values))
                .toArray();
        if (missed.length > 0) {
            String gaps = BalancingProblems.named(
                    missed,
                    identity -> account.describe(identity) + " (off by "
                            + Notation.POINT.format(estimates.discrepancy(identity, cell -> values[cell]), 6) + ")");
            failures.add(Problem.error("The result", "it does not meet " + gaps + ".", remedy));
        }
        int[] strayed = Parallel.matching(
                account.cells().size(),
                cell -> hasStrayed(estimates, cell, values)
                        && account.cells().item(cell).isAccounted());
        if (strayed.length > 0) {
            failures.add(Problem.error(
                            "The result",
                            "it passes a bound or moves a fixed figure at "
                                    + BalancingProblems.names(estimates, strayed) + ".",
                            remedy)
                    .about(BalancingProblems.rows(estimates, strayed)));
        }
        List<String> unmet = estimates.conditions.stream()
                .filter(condition -> breaks(condition, values))
                .map(Condition::name)
                .toList();
        if (!unmet.isEmpty()) {
            failures.add(
                    Problem.error("The result", "it does not meet " + BalancingProblems.named(unmet) + ".", remedy));
        }
        return failures;
    }
}
