package org.graunt.account.estimate;

import java.util.List;
import java.util.function.Function;
import org.graunt.account.formula.Linear;
import org.graunt.account.formula.Statement.Relation;

/**
 * One of a user's constraints, for one time and one set of labels: a function of the cells that is to be 0, or on one side
 * of it.
 *
 * @param rule its row in the table of constraints
 * @param sd the standard error with which it holds, or 0 if it is exact
 * @param gap its left side less its right, at the given value of each cell
 */
public record Condition(
        int rule, String name, Relation relation, double sd, boolean linear, Function<double[], Linear> gap) {
    /** By how much some values of the cells break it, were it exact. */
    public double breach(double[] values) {
        double value = gap.apply(values).value();
        return relation == Relation.EQUAL
                ? Math.abs(value)
                : Math.max(0, relation == Relation.AT_MOST ? value : -value);
    }

    public static boolean allLinear(List<Condition> conditions) {
        return conditions.stream().allMatch(Condition::linear);
    }
}
