package org.graunt.account.balance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.account.cells.Cells;
import org.graunt.account.estimate.Correlations;
import org.graunt.account.estimate.Estimates;
import org.graunt.account.estimate.Reliabilities;
import org.graunt.account.estimate.SourceErrors;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Indexes;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Notation;
import org.graunt.table.Problem;
import org.graunt.table.TextTable;
import org.graunt.table.Wording;

/** Warns where a fit has removed discrepancies by moving correlated figures together, further than can be believed. */
final class CorrelationChecks {
    /** In a figure's own standard errors: a fall that is worth a second fit, and a bias that is worth a warning. */
    private static final double LARGE_FALL = 1;

    private static final double LARGE_BIAS = 0.5;

    private CorrelationChecks() {}

    static List<Problem> of(LeastSquaresFit fit, Cancellation cancellation) {
        List<Problem> warnings = new ArrayList<>();
        double[] factors = fit.factors();
        for (int s = 0; s < factors.length; s++) {
            Correlations.Sharing sharing = fit.problem.estimates.correlations.sharings.get(s);
            if (fit.unfounded.length > 0 && sharing.isSurprising(fit.unfounded[s])) {
                warnings.add(unfoundedFactor(sharing.error()));
            } else if (sharing.isFar(factors[s])) {
                warnings.add(farFactor(sharing.error(), factors[s]));
            }
        }
        shrunkByCorrelations(fit, cancellation).ifPresent(warnings::add);
        return warnings;
    }

    private static Problem unfoundedFactor(SourceErrors.Shared error) {
        return Problem.warning(
                TextTable.place(SourceErrors.NAME, error.scope().rule()),
                "the account cannot tell whether the " + error.scope().words()
                        + " are too high or too low together, since its discrepancies are larger than the stated errors allow and do not follow these figures. They are kept near their raw level.",
                "Look at the suspect figures, and widen the errors that are too hopeful.");
    }

    /** A factor can also take up errors of other figures that are larger than stated, and the test of the fit then hides them. */
    private static Problem farFactor(SourceErrors.Shared error, double factor) {
        return Problem.warning(
                TextTable.place(SourceErrors.NAME, error.scope().rule()),
                "balancing multiplies the " + error.scope().words() + " by " + Notation.POINT.format(1 / factor, 3)
                        + ", far more than a shared error of " + Notation.POINT.format(100 * error.share(), 3)
                        + "% allows. Their balanced level is not to be trusted.",
                "Unless they can be so far off, balance without the shared error, look at the suspect figures, and widen the errors that are too hopeful.");
    }

    /**
     * Typed correlations between errors that are shares of the raw values give Peelle's puzzle: the figures fall together.
     * A second fit, with shares of the balanced values, measures by how much.
     */
    private static Optional<Problem> shrunkByCorrelations(LeastSquaresFit fit, Cancellation cancellation) {
        Estimates estimates = fit.problem.estimates;
        Reliabilities reliabilities = estimates.reliabilities();
        Cells cells = estimates.cells();
        int[] rows = estimates.correlations.pairs.stream()
                .flatMapToInt(pair -> IntStream.of(pair.first(), pair.second()))
                .distinct()
                .filter(row -> reliabilities.share(reliabilities.applied(row)) > 0
                        && estimates.value(row) * fit.values[cells.ofRow(row)] > 0)
                .toArray();
        if (IntStream.of(rows)
                .noneMatch(row -> Math.abs(estimates.value(row)) - Math.abs(fit.values[cells.ofRow(row)])
                        > LARGE_FALL * reliabilities.sd(row))) {
            return Optional.empty();
        }
        FigureTable.Builder table = estimates.figures().toBuilder();
        for (int row : rows) {
            table.set(row, Columns.SD, reliabilities.sd(row) * fit.values[cells.ofRow(row)] / estimates.value(row))
                    .set(row, Columns.CV, Double.NaN)
                    .set(row, Columns.RATING, "");
        }
        double[] fair;
        try {
            Estimates other = estimates.with(table.build());
            if (other.problems().stream().anyMatch(Problem::isError)) {
                return Optional.empty();
            }
            fair = LeastSquaresFit.of(other, cancellation).values;
        } catch (DataException covariancesDoNotFitTheSmallerErrors) {
            return Optional.empty();
        }
        IntToDoubleFunction bias = row ->
                (Math.abs(fair[cells.ofRow(row)]) - Math.abs(fit.values[cells.ofRow(row)])) / reliabilities.sd(row);
        int worst = rows[Indexes.ofLargest(rows.length, i -> bias.applyAsDouble(rows[i]))];
        if (!(bias.applyAsDouble(worst) > LARGE_BIAS)) {
            return Optional.empty();
        }
        String fault = "correlated errors that are shares of the raw values pull their figures down. "
                + Wording.capitalised(estimates.figures().describe(worst)) + " is balanced to "
                + Notation.POINT.format(fit.values[cells.ofRow(worst)], 4)
                + ", where shares of the balanced values give " + Notation.POINT.format(fair[cells.ofRow(worst)], 4)
                + ".";
        return Optional.of(Problem.warning(
                        Correlations.NAME,
                        fault,
                        "Give these figures standard errors in place of shares, or a shared error in place of the correlations.")
                .about(List.of(worst)));
    }
}
