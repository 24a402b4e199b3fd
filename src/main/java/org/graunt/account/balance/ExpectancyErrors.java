package org.graunt.account.balance;

import java.util.Map;
import org.graunt.account.cells.Cells;
import org.graunt.account.cells.Classification;
import org.graunt.account.estimate.ExpectancyFunction;
import org.graunt.account.formula.Linear;
import org.graunt.numeric.Cancellation;
import org.graunt.table.DataException;
import org.graunt.table.Time;

/** Carries a balanced account's errors, with all their covariances, into Stone's expectancies by the delta method. */
public final class ExpectancyErrors {
    private final Cells cells;
    private final LeastSquaresFit fit;
    private final ExpectancyFunction function;
    private final Cancellation cancellation;

    /** An expectancy in years, and its standard error. */
    public record Estimate(double years, double sd) {}

    /** Throws a {@link DataException} where the account gives no errors, or its interval no expectancies. */
    public ExpectancyErrors(BalancedAccount balanced, Time start, Cancellation cancellation) {
        this.cancellation = cancellation;
        cells = balanced.estimates().cells();
        fit = balanced.requireFit("Intervals", "RAS gives no errors.");
        function = new ExpectancyFunction(
                balanced.estimates().account(), cells.timeline.find(start.toString()), balanced.exact);
    }

    /** For the opening population that has these labels, by the names of their classifications. */
    public Estimate of(Map<String, String> labels) {
        Linear expectancy = function.of(
                state -> cells.accounted.stream().allMatch(d -> {
                    Classification classification = cells.dimensions.get(d);
                    String wanted = labels.get(classification.name());
                    return wanted == null || classification.find(wanted) == cells.states.get(state, d);
                }),
                unused -> true);
        return new Estimate(
                expectancy.value(),
                Math.sqrt(fit.solution.varianceOf(expectancy.cells(), expectancy.coefficients(), cancellation)));
    }
}
