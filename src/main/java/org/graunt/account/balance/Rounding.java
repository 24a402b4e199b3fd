package org.graunt.account.balance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.account.Account;
import org.graunt.account.Identities;
import org.graunt.account.estimate.Condition;
import org.graunt.account.estimate.Estimates;
import org.graunt.account.formula.Linear;
import org.graunt.account.formula.Statement.Relation;
import org.graunt.adjust.rounding.ControlledRounding;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.graunt.table.DataException;
import org.graunt.table.Notation;
import org.graunt.table.Problem;

/**
 * Rounds a balanced account for publication. Each cell moves by less than one unit, and every identity of a state still
 * holds, because those form a flow network. Totals, net figures and exact constraints between plain sums are kept too
 * where they can be.
 */
final class Rounding {
    final double[] values;
    final List<Problem> warnings = new ArrayList<>();

    /** Identities that the values do not meet are passed over. */
    Rounding(Estimates estimates, double[] exact, double unit, Cancellation cancellation) {
        Account account = estimates.account();
        Identities identities = account.identities();
        List<ControlledRounding.Identity> kept = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (int identity = 0; identity < identities.size(); identity++) {
            if (DoubleStream.of(identities.signs(identity)).anyMatch(sign -> Math.abs(sign) < 1)) {
                throw new DataException(
                        "Rounding",
                        "events without a Lexis triangle are shared between cohorts, so whole numbers cannot meet every identity.",
                        "First turn them into ages by year of birth, on the Prepare page or with prepare --step cohorts.");
            }
            if (!identities.isBroken(identity, exact)) {
                Identities.Kind kind = identities.kind(identity);
                boolean ofState = kind != Identities.Kind.SUM && kind != Identities.Kind.CROSSING;
                kept.add(new ControlledRounding.Identity(
                        identities.cells(identity), identities.signs(identity), ofState));
                names.add(account.describe(identity));
            }
        }
        DoubleStream.Builder constants = DoubleStream.builder();
        int variables = exact.length;
        double[] origin = new double[exact.length];
        for (Condition condition : estimates.conditions) {
            if (condition.linear()
                    && condition.sd() == 0
                    && condition.relation() == Relation.EQUAL
                    && !FinalCheck.breaks(condition, exact)) {
                Linear gap = condition.gap().apply(origin);
                double units = gap.value() / unit;
                if (DoubleStream.of(gap.coefficients()).allMatch(weight -> Math.abs(weight) == 1)
                        && Math.abs(units - Math.rint(units)) < 1e-9) {
                    constants.add(gap.value());
                    int[] terms = IntStream.concat(IntStream.of(gap.cells()), IntStream.of(variables++))
                            .toArray();
                    kept.add(new ControlledRounding.Identity(terms, Vectors.joined(gap.coefficients(), 1), false));
                    names.add(condition.name());
                }
            }
        }
        ControlledRounding.Rounded rounded = ControlledRounding.round(
                DoubleStream.concat(DoubleStream.of(exact), constants.build()).toArray(), unit, kept, cancellation);
        values = Arrays.copyOf(rounded.values(), exact.length);
        String place = "Rounding to " + Notation.POINT.format(unit);
        int[] broken = rounded.brokenIdentities();
        if (broken.length > 0) {
            String search =
                    rounded.proven() ? "no rounding keeps every total" : "no rounding that keeps every total was found";
            String fault = search + ", so these gave way: " + BalancingProblems.named(broken, names::get) + ".";
            int[] totals = IntStream.of(broken)
                    .map(index -> kept.get(index).variables()[0])
                    .toArray();
            warnings.add(Problem.warning(place, fault, "Note in the publication that they may not add up.")
                    .about(BalancingProblems.rows(estimates, totals)));
        }
        int[] beyond = Indexes.where(
                values.length,
                cell -> FinalCheck.isOutOfBounds(estimates, cell, values)
                        && !FinalCheck.isOutOfBounds(estimates, cell, exact));
        if (beyond.length > 0) {
            warnings.add(Problem.warning(
                            place,
                            "it takes " + BalancingProblems.names(estimates, beyond) + " just past a bound.",
                            "Make the bounds multiples of the unit.")
                    .about(BalancingProblems.rows(estimates, beyond)));
        }
        List<String> loosened = estimates.conditions.stream()
                .filter(c -> FinalCheck.breaks(c, values) && !FinalCheck.breaks(c, exact))
                .map(Condition::name)
                .toList();
        if (!loosened.isEmpty()) {
            warnings.add(Problem.warning(
                    place, "these now hold only to within rounding: " + BalancingProblems.named(loosened) + ".", ""));
        }
    }
}
