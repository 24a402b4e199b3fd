package org.graunt.analysis.closed;

import java.util.List;
import java.util.Map;
import org.graunt.account.balance.Components;
import org.graunt.analysis.Results;
import org.graunt.analysis.option.Option;
import org.graunt.analysis.option.OptionType;
import org.graunt.analysis.option.SavedSheet;
import org.graunt.analysis.view.Pick;
import org.graunt.analysis.view.Printing.Part;
import org.graunt.analysis.view.Question;
import org.graunt.analysis.view.Subject;
import org.graunt.analysis.view.View;
import org.graunt.analysis.view.ViewSet;
import org.graunt.table.Columns;
import org.graunt.table.Time;

/** The Components page, and the commands {@code components}, {@code reconcile} and {@code backtest}. */
public final class ComponentsSubject {
    private static final String FIRST = "first";
    private static final int OPEN_COLUMNS_IN_A_DOCUMENT = 6;

    public static final Option INTERVAL = SavedSheet.NONE.option(
            "time", "The interval that is shown", OptionType.TIME, "The start of the interval. Default: the first.");

    public static final View COMPONENTS = view(AccountView.COMPONENTS);
    public static final View INFLOW_OUTFLOW = view(AccountView.INFLOW_OUTFLOW);
    public static final View OPEN = view(AccountView.OPEN);
    public static final View RECONCILIATIONS = View.of(
                    "Reconciliations", asked -> new Reconciliations(asked).exhibit(), INTERVAL)
            .writing(asked -> new Reconciliations(asked).output())
            .printed("Reconciliations", (results, brief) -> ifClosed(results, Part.titled("Reconciled totals")));
    public static final View BACKTEST = View.of(
                    "Backtest", asked -> new ClosedBacktest(asked).exhibit(), INTERVAL, Pick.BY)
            .writing(asked -> new ClosedBacktest(asked).output())
            .printed(
                    "Projections of the closed account",
                    (results, brief) -> ifClosed(results, Part.titled("Closed projections")));

    public static final Subject SUBJECT = new Subject(
            "Components",
            "closed-accounts.md",
            true,
            List.of(
                    new ViewSet(
                            "components",
                            "Writes the components of change of each interval of the balanced account, in one of Rees's views.",
                            List.of("figures.csv --view inflow-outflow -o flows.csv"),
                            List.of(COMPONENTS, INFLOW_OUTFLOW, OPEN)),
                    new ViewSet(
                            "reconcile",
                            "Writes a closed account's row and column totals as C1, C2, C3 and least squares reconcile them.",
                            List.of("closed.xlsx --time 1970 -o totals.csv"),
                            List.of(RECONCILIATIONS),
                            Map.of(INTERVAL, FIRST)),
                    new ViewSet(
                            "backtest",
                            "Projects a closed account with fixed and variable rates, and scores each projection against the latest population.",
                            List.of("closed.xlsx -o fit.csv"),
                            List.of(BACKTEST))),
            unused -> COMPONENTS);

    private ComponentsSubject() {}

    private static View view(AccountView view) {
        return View.of(view.title, asked -> ComponentTables.exhibit(asked, view), Pick.BY)
                .keyed(view.key)
                .writing(asked -> ComponentTables.output(asked, view))
                .printed("Components", (results, brief) -> {
                    if (!results.inputs().hasAccount()) {
                        return List.of();
                    }
                    boolean asList = brief
                            && view == AccountView.OPEN
                            && ComponentTables.openColumns(results) > OPEN_COLUMNS_IN_A_DOCUMENT;
                    return List.of(Part.titled(view.title).with(Pick.TABLE, asList ? ComponentTables.AS_A_LIST : ""));
                });
    }

    private static List<Part> ifClosed(Results results, Part part) {
        return results.inputs().account().cells().isClosed() ? List.of(part) : List.of();
    }

    /** The start of the picked interval. */
    static Time interval(Question asked, Time usual) {
        List<Time> starts = asked.results().intervalStarts();
        List<String> names = starts.stream().map(Time::toString).toList();
        if (asked.wanted(INTERVAL).equals(FIRST)) {
            asked.offer(INTERVAL, names, names.get(0), start -> start);
            return starts.get(0);
        }
        return starts.get(names.indexOf(asked.pick(
                INTERVAL, names, usual.toString(), asked.results().inputs().account()::span)));
    }

    /** The picked classification, or else the one that people move between. Blank where the account has none. */
    static String classification(Question asked) {
        List<String> names = Components.classifications(asked.results().inputs().account());
        return asked.pick(Pick.BY, names, names.isEmpty() ? "" : names.get(0), name -> "by " + Columns.inWords(name));
    }
}
