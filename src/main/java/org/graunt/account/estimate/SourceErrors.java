package org.graunt.account.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Notation;
import org.graunt.table.ProblemList;
import org.graunt.table.TextTable;

/** What is known of whole sources: the reliability of their figures that state none, and an error that all of them share. */
public final class SourceErrors {
    public static final String NAME = "Source errors";
    public static final String RELIABILITY = "reliability";
    public static final String SHARED_ERROR = "shared_error";

    /** A reliability for the figures in a scope. */
    public record Default(RowRules.Scope scope, Reliability reliability) {}

    /** One error, whose standard error is a share, by which every figure in a scope is off in proportion. */
    public record Shared(RowRules.Scope scope, double share) {}

    final RowRules rules;
    private final List<Default> defaults = new ArrayList<>();
    final List<Shared> shared = new ArrayList<>();

    SourceErrors(TextTable table, FigureTable figures, ProblemList problems) {
        rules = new RowRules(NAME, table, figures, problems);
        for (RowRules.Scope scope : rules.filling(RELIABILITY)) {
            String text = rules.text(scope, RELIABILITY);
            Reliability.parse(text, Notation.POINT)
                    .ifPresentOrElse(
                            reliability -> defaults.add(new Default(scope, reliability)),
                            () -> rules.fault(
                                    scope.rule(),
                                    "\"" + text + "\" is not a reliability.",
                                    "Give " + Reliability.EXAMPLES + "."));
        }
        for (RowRules.Scope scope : rules.filling(SHARED_ERROR)) {
            double share = rules.number(scope, SHARED_ERROR, 0, "15%");
            if (share > 1) {
                rules.fault(
                        scope.rule(),
                        "a shared error of " + Notation.POINT.format(share) + " is larger than the figures.",
                        "If it is a percentage, end it in %.");
            } else if (share > 0) {
                shared.add(new Shared(scope, share));
            }
        }
    }

    /** The most particular default for a row. */
    Optional<Default> defaultFor(int row, Item item) {
        for (Default candidate : defaults) {
            if (rules.covers(candidate.scope(), row, item)) {
                return Optional.of(candidate);
            }
        }
        return Optional.empty();
    }
}
