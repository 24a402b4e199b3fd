package org.graunt.ui.lifetable;

import org.graunt.ui.pages.Page;
import org.graunt.ui.pages.PageContext;
import org.graunt.ui.pages.ResultPage;

/** Makes the page. */
public final class LifeTablePage {
    private LifeTablePage() {}

    public static Page of(PageContext context) {
        return ResultPage.expectancies(context);
    }
}
