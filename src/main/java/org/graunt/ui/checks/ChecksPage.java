package org.graunt.ui.checks;

import org.graunt.ui.pages.Page;
import org.graunt.ui.pages.PageContext;
import org.graunt.ui.pages.TabbedPage;

/** Makes the Checks page. */
public final class ChecksPage {
    private ChecksPage() {}

    public static Page of(PageContext context) {
        return new TabbedPage(context)
                .with("Identities", IdentitiesTab::new)
                .with("Suspect figures", SuspectsTab::new)
                .with("Adjustments", AdjustmentsTab::new)
                .with("What if the reliabilities are wrong?", ExperimentTab::new);
    }
}
