package org.graunt.account.prepare.draft;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.account.Account;
import org.graunt.account.Identities;
import org.graunt.account.estimate.Estimates;
import org.graunt.table.Item;
import org.graunt.table.Notation;
import org.graunt.table.Problem;
import org.graunt.table.TextTable;

/** Tells the user when a step that keeps every item's sum makes the figures miss their identities by more than before. */
public final class AddedDiscrepancies {
    /** Relative. A smaller rise is not worth a warning. */
    private static final double NOTICEABLE = 0.05;

    /** Relative to the populations: what adding up decimal figures may lose. */
    private static final double EXACT = 1e-9;

    private final Draft draft;
    private final List<Figure> rows;
    private final TextTable groupings;

    /** Before the step. */
    public AddedDiscrepancies(Draft draft) {
        this.draft = draft;
        rows = draft.rows;
        groupings = draft.groupings.table();
    }

    /** Call this after the step. The cause says why such a step adds discrepancies. */
    public void warn(String cause) {
        if (draft.stockDates().size() < 2 || !draft.has(Figure::isFlow)) {
            return;
        }
        double after = size(draft.account(), draft.rows);
        double people = Figure.sum(draft.where(row -> row.item() == Item.POPULATION && !row.isBlank()));
        if (!(after > EXACT * people)) {
            return;
        }
        double before = size(draft.account(rows, groupings), rows);
        if (!(after <= before * (1 + NOTICEABLE))) {
            draft.warn(
                    cause + ". The discrepancies "
                            + (Double.isNaN(before)
                                    ? "now add up to "
                                    : "rise from " + Notation.POINT.format(before, 4) + " to ")
                            + Notation.POINT.format(after, 4) + ", whatever their signs.",
                    "Balancing will remove them. To let the estimates give way rather than the other figures, widen their errors with the step "
                            + Operation.SET.cited() + ".");
        }
    }

    /** NaN where the account has errors, since its identities are then not all there. */
    private double size(Account account, List<Figure> figures) {
        if (account.problems().stream().anyMatch(Problem::isError)) {
            return Double.NaN;
        }
        Estimates estimates = new Estimates(account, draft.table(figures), draft.knowledge());
        return IntStream.range(0, account.identities().size())
                .filter(identity -> account.identities().kind(identity) != Identities.Kind.SUM)
                .mapToDouble(identity -> Math.abs(estimates.discrepancy(identity)))
                .filter(Double::isFinite)
                .sum();
    }
}
