package org.graunt.ui.checks;

import org.graunt.ui.pages.Page;
import org.graunt.ui.pages.PageContext;
import org.graunt.ui.pages.TabbedPage;

/** Makes the Checks page. */
public final class ChecksPage {
    private ChecksPage() {}

    public static Page of(PageContext context) {
        return new TabbedPage(context)
                .with("Identities", new IdentitiesTab()::page)
                .with("Suspect figures", new SuspectsTab()::page)
                .with("Adjustments", AdjustmentsTab::of)
                .with("What if the reliabilities are wrong?", ExperimentTab::of);
    }
}
