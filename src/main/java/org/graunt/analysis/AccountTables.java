package org.graunt.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.graunt.account.Account;
import org.graunt.account.balance.BalancedAccount;
import org.graunt.account.balance.ConstraintGap;
import org.graunt.account.balance.StandardErrors;
import org.graunt.account.estimate.Estimates;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.FigureWriter;
import org.graunt.table.Item;
import org.graunt.table.NumberColumn;
import org.graunt.table.Problem;

/** Writes the checks and the balanced account as figures tables. */
public final class AccountTables {
    private AccountTables() {}

    public static FigureTable balanced(BalancedAccount balanced, Optional<StandardErrors> errors) {
        return errors.isEmpty()
                ? withValues(balanced.estimates().figures(), balanced::value)
                        .addColumn(Columns.BALANCED_SD)
                        .addColumn(Columns.Z)
                        .build()
                : balanced(balanced.estimates().figures(), balanced::value, errors.get()::sd, errors.get()::z);
    }

    public static FigureTable balanced(
            FigureTable figures, IntToDoubleFunction value, IntToDoubleFunction sd, IntToDoubleFunction z) {
        return withValues(figures, value)
                .fill(Columns.BALANCED_SD, sd)
                .fill(Columns.Z, z)
                .build();
    }

    private static FigureTable.Builder withValues(FigureTable figures, IntToDoubleFunction value) {
        FigureTable.Builder table = figures.toBuilder();
        figures.columns().stream().filter(Columns::isResult).forEach(table::removeColumn);
        NumberColumn raw = figures.number(Columns.VALUE);
        return table.fill(Columns.BALANCED, value)
                .fill(Columns.ADJUSTMENT, row -> value.applyAsDouble(row) - raw.get(row));
    }

    public static FigureTable checks(Balancing balancing) {
        Estimates estimates = balancing.estimates();
        Account account = estimates.account();
        List<String> classifications = account.cells().classifications();
        FigureWriter table = new FigureWriter(Columns.TIME)
                .columns(classifications)
                .columns(List.of(Columns.VALUE, Columns.SD, Columns.BALANCED, Columns.NOTE));
        for (Problem problem : balancing.problems()) {
            table.add(Item.FAULT, Double.NaN).with(Columns.NOTE, problem.labelled());
        }
        for (int identity : balancing.checkedIdentities()) {
            double discrepancy = estimates.discrepancy(identity);
            double left = balancing
                    .balanced()
                    .map(after -> after.discrepancy(identity))
                    .orElse(Double.NaN);
            String formula = Double.isNaN(discrepancy) ? "a figure is unknown" : account.formula(identity);
            table.add(Item.DISCREPANCY, discrepancy)
                    .with(Columns.TIME, account.identities().time(identity))
                    .with(classifications, account.identities().state(identity))
                    .with(Columns.SD, estimates.discrepancySd(identity))
                    .with(Columns.BALANCED, left)
                    .with(Columns.NOTE, "In " + account.describe(identity) + ": " + formula);
        }
        for (ConstraintGap gap : ConstraintGap.of(estimates, balancing.balanced())) {
            table.add(Item.DISCREPANCY, gap.raw())
                    .with(Columns.SD, gap.sd())
                    .with(Columns.BALANCED, gap.balanced())
                    .with(Columns.NOTE, "In " + gap.name() + ": its left side less its right");
        }
        return table.build();
    }
}
