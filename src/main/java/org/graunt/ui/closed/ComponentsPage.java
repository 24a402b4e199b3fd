package org.graunt.ui.closed;

import java.util.EnumSet;
import org.graunt.analysis.closed.AccountView;
import org.graunt.analysis.closed.Backtest;
import org.graunt.analysis.closed.ComponentTables;
import org.graunt.analysis.closed.Reconciliations;
import org.graunt.ui.closed.ExhibitTab.Offer;
import org.graunt.ui.pages.Page;
import org.graunt.ui.pages.PageContext;
import org.graunt.ui.pages.TabbedPage;

/** The three views of any account, and the reconciliations and backtests of a closed one. */
public final class ComponentsPage {
    private ComponentsPage() {}

    public static Page of(PageContext page) {
        TabbedPage tabs = new TabbedPage(page);
        for (AccountView view : AccountView.values()) {
            tabs.with(
                    view.title(),
                    context -> new ExhibitTab(
                            context,
                            view.title(),
                            view == AccountView.OPEN
                                    ? EnumSet.of(Offer.CLASSIFICATION)
                                    : EnumSet.of(Offer.INTERVAL, Offer.CLASSIFICATION),
                            (results, choices) -> ComponentTables.of(results, view, choices)));
        }
        return tabs.with(
                        "Reconciliations",
                        context -> new ExhibitTab(
                                context,
                                "Reconciliations",
                                EnumSet.of(Offer.INTERVAL, Offer.CLOSING),
                                Reconciliations::of))
                .with(
                        "Backtest",
                        context -> new ExhibitTab(context, "Backtest", EnumSet.allOf(Offer.class), Backtest::of));
    }
}
