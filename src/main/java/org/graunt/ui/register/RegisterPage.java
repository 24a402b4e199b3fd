package org.graunt.ui.register;

import org.graunt.ui.pages.Page;
import org.graunt.ui.pages.PageContext;
import org.graunt.ui.pages.TabbedPage;

/** The guided tool for a register. Reading one takes a while, so each step runs when it is asked to. */
public final class RegisterPage {
    private RegisterPage() {}

    public static Page of(PageContext context) {
        RegisterModel model = new RegisterModel(context);
        TabbedPage steps = new TabbedPage(context);
        return steps.with("1  Register", tab -> SourceStep.of(tab, model, () -> steps.select(1)))
                .with("2  Tabulate", tab -> new TabulateStep(tab, model, () -> steps.select(2)))
                .with("3  Calibrate", tab -> new CalibrateStep(tab, model, () -> steps.select(3)))
                .with("4  Estimate", tab -> new EstimateStep(tab, model));
    }
}
