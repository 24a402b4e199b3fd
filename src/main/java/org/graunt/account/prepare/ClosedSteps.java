package org.graunt.account.prepare;

import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.graunt.account.cells.Cells;
import org.graunt.account.estimate.ClosedCells;
import org.graunt.account.estimate.Estimates;
import org.graunt.account.prepare.draft.Draft;
import org.graunt.account.prepare.draft.Figure;
import org.graunt.account.prepare.draft.Operation;
import org.graunt.account.prepare.draft.PreparationStep;
import org.graunt.account.prepare.draft.StepTerms;
import org.graunt.numeric.Indexes;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.Problem;

/** The steps that make one of Rees's closed accounts. Unlike the others, they read the figures as an account. */
final class ClosedSteps {
    private ClosedSteps() {}

    static void close(Draft draft, PreparationStep step) {
        draft.adopt(within(step, () -> Closing.of(draft.estimates())));
    }

    static void estimateInfantMigrants(Draft draft, PreparationStep step) {
        Predicate<Figure> chosen = StepTerms.figures(draft);
        Estimates estimates = draft.estimates();
        Cells cells = estimates.cells();
        if (!cells.isClosed()) {
            throw step.fault(
                    "only a closed account has cells for infant migrants.",
                    "Add the step " + Operation.CLOSE.cited() + " before this one.");
        }
        Map<Integer, Double> infants = within(step, () -> {
            estimates.throwErrors();
            return new ClosedCells(estimates.account()).infantMigrants(estimates);
        });
        if (infants.isEmpty()) {
            draft.warn(
                    "no infant migrants are unknown whose births, opening populations and other migrants are known.",
                    "Give those figures, or remove the step.");
        }
        draft.rows = Indexes.list(draft.rows.size(), row -> {
            Figure figure = draft.rows.get(row);
            Double value = infants.get(cells.ofRow(row));
            return value == null || cells.rows(cells.ofRow(row))[0] != row || !chosen.test(figure)
                    ? figure
                    : figure.with(Columns.VALUE, value);
        });
    }

    /** Does some work, and reports a fault in the account as a fault of the step. */
    private static <T> T within(PreparationStep step, Supplier<T> work) {
        try {
            return work.get();
        } catch (DataException e) {
            Problem first = e.problems().get(0);
            throw step.fault(first.place() + ": " + first.fault(), first.remedy());
        }
    }
}
