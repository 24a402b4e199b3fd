package org.graunt.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.graunt.account.balance.BalancingMethod;
import org.graunt.account.balance.StandardErrors;
import org.graunt.account.balance.WideBalancing;
import org.graunt.account.estimate.WideMatrices;
import org.graunt.analysis.AccountTables;
import org.graunt.analysis.Balancing;
import org.graunt.analysis.Results;
import org.graunt.analysis.option.StudyOption;
import org.graunt.numeric.ChiSquared;
import org.graunt.table.DataException;
import org.graunt.table.Problem;

/** A study balanced with moves in wide form. Internal. */
public final class WideAnalysis {
    private WideAnalysis() {}

    /** Somewhere to read the matrices into, if the study can be balanced with them. */
    public static WideMatrices start(Results results) {
        if (results.inputs().rules().method() != BalancingMethod.LEAST_SQUARES
                || results.options().isGiven(StudyOption.ROUND_TO)) {
            throw new DataException(
                    "The study",
                    "moves in wide form are balanced by least squares, without rounding.",
                    "Change the method and the rounding, or import the moves as rows of the figures.");
        }
        List<Problem> faults = results.inputs().rules().problems().stream()
                .filter(Problem::isError)
                .toList();
        if (!faults.isEmpty()) {
            throw new DataException(faults);
        }
        WideBalancing.requireSuitable(results.estimates());
        return new WideMatrices(results.estimates());
    }

    /** The study's own rows, as {@link Analysis#balance()} gives them. */
    public static Result result(WideBalancing balanced) {
        List<Problem> warnings = new ArrayList<>(balanced.estimates().problems());
        warnings.addAll(StandardErrors.warnings(balanced.precision()));
        long degrees = balanced.degreesOfFreedom();
        String test = degrees == 0
                ? Balancing.UNTESTED
                : Balancing.finding(
                        Locale.ROOT,
                        balanced.chiSquared(),
                        degrees,
                        ChiSquared.upperTail(balanced.chiSquared(), (int) Math.min(degrees, Integer.MAX_VALUE)),
                        false);
        return new Result(
                AccountTables.balanced(balanced.estimates().figures(), balanced::value, balanced::sd, balanced::z),
                test
                        + count(balanced.impossibleMoves(), "Blank cells, taken as impossible moves")
                        + count(balanced.defaultedCells(), "Cells that took their item's default reliability"),
                warnings);
    }

    private static String count(long count, String what) {
        return count == 0 ? "" : String.format(Locale.ROOT, " %s: %,d.", what, count);
    }
}
