package org.graunt.analysis.closed;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.graunt.account.Account;
import org.graunt.account.balance.BalancedAccount;
import org.graunt.account.balance.BalancingMethod;
import org.graunt.account.closed.ClosedSeries;
import org.graunt.account.closed.ClosedTotals;
import org.graunt.account.closed.FilledAccount;
import org.graunt.account.closed.ObservedInterval;
import org.graunt.account.closed.Reconciliation;
import org.graunt.account.estimate.ClosedCells;
import org.graunt.analysis.Results;
import org.graunt.analysis.view.Question;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.graunt.table.Time;

/** One interval of a closed account as each method makes it, with no help from the populations of later dates. */
final class RivalAccounts {
    static final List<BalancingMethod> METHODS = List.of(
            BalancingMethod.U,
            BalancingMethod.C1,
            BalancingMethod.C2,
            BalancingMethod.C3,
            BalancingMethod.LEAST_SQUARES);

    final ClosedCells closed;
    final ObservedInterval observed;
    final List<ObservedInterval> later;
    final ClosedTotals initial;

    /** Lacks the methods that fail, of which there are warnings. */
    final Map<BalancingMethod, FilledAccount> accounts = new EnumMap<>(BalancingMethod.class);

    final List<Problem> warnings = new ArrayList<>();

    private final Results results;
    private final Optional<FilledAccount> before;

    /** The interval is the picked one, or else the usual one. */
    RivalAccounts(Question asked, Supplier<Time> usual) {
        results = asked.results();
        Account account = results.inputs().account();
        closed = new ClosedCells(account);
        List<Problem> errors =
                results.estimates().problems().stream().filter(Problem::isError).toList();
        if (!errors.isEmpty()) {
            throw new DataException(errors);
        }
        int index = account.intervalStarts().indexOf(ComponentsSubject.interval(asked, usual.get()));
        List<ObservedInterval> all = closed.observed(results.estimates());
        observed = all.get(index);
        later = all.subList(index + 1, all.size());
        before = index == 0
                ? Optional.empty()
                : Optional.of(closed.filled(
                        results.balanced()::exactOfCell, all.get(index - 1).start()));
        if (results.balancing().balanced().isPresent()) {
            warnings.addAll(results.doubtsOfAccount());
        }
        initial = alone(Reconciliation.U).initial();
        for (BalancingMethod method : METHODS) {
            try {
                accounts.put(
                        method,
                        method.reconciliation()
                                .map(how -> alone(how).reconciled())
                                .orElseGet(this::leastSquares));
            } catch (DataException e) {
                warnings.add(e.problems().get(0).asWarning());
            }
        }
    }

    /** A method as a heading. */
    static String name(BalancingMethod method) {
        return method == BalancingMethod.U
                ? "Unconstrained"
                : method.reconciliation().map(Enum::name).orElse(method.title());
    }

    private ClosedSeries.Step alone(Reconciliation method) {
        return new ClosedSeries(closed.matrix(), List.of(observed), before, method, results.cancellation())
                .steps()
                .get(0);
    }

    private FilledAccount leastSquares() {
        FigureTable figures = results.inputs().figures();
        FigureTable.Builder blind = figures.toBuilder();
        for (int row : figures.rowsOf(Item.POPULATION)) {
            if (Time.parse(figures.text(Columns.TIME).get(row))
                    .filter(date -> date.compareTo(observed.end()) > 0)
                    .isPresent()) {
                Stream.of(Columns.VALUE, Columns.MIN, Columns.MAX, Columns.MIN_RATIO, Columns.MAX_RATIO)
                        .filter(figures::has)
                        .forEach(column -> blind.set(row, column, Double.NaN));
            }
        }
        Results unaided = results.withValues(blind.build());
        return closed.filled(
                new BalancedAccount(
                                unaided.estimates(), BalancingMethod.LEAST_SQUARES, Double.NaN, results.cancellation())
                        ::exactOfCell,
                observed.start());
    }
}
