package org.graunt.ui.pathways;

import org.graunt.ui.pages.Page;
import org.graunt.ui.pages.PageContext;
import org.graunt.ui.pages.ResultPage;

/** Makes the page. */
public final class PathwaysPage {
    private PathwaysPage() {}

    public static Page of(PageContext context) {
        return ResultPage.expectancies(context);
    }
}
