package org.graunt.ui.editors;

import java.util.List;
import javafx.scene.control.Button;
import org.graunt.account.prepare.Closing;
import org.graunt.analysis.closed.ComponentsSubject;
import org.graunt.analysis.expectancy.StoneView;
import org.graunt.analysis.lifetable.LifeTableSubject;
import org.graunt.analysis.pathways.PathwaySubject;
import org.graunt.analysis.projection.ProjectionOption;
import org.graunt.analysis.projection.ProjectionSubject;
import org.graunt.analysis.view.Focus;
import org.graunt.analysis.view.Subject;
import org.graunt.analysis.view.Tabulation;
import org.graunt.analysis.view.View;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Document;
import org.graunt.study.Setting;
import org.graunt.study.Settings;
import org.graunt.study.Study;
import org.graunt.study.prepare.Preparing;
import org.graunt.table.DataException;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.model.Workspace;
import org.graunt.ui.pages.Page;
import org.graunt.ui.pages.PageContext;
import org.graunt.ui.views.ViewPage;

/** Makes the page of a subject, with the editors and the buttons that some have of their own. */
public final class ViewEditors {
    private static final List<View> WITH_STEPS = List.of(
            ProjectionSubject.POPULATION, ProjectionSubject.PYRAMID, ProjectionSubject.FLOWS, ProjectionSubject.CHANGE);

    private ViewEditors() {}

    public static Page pageOf(Subject subject, PageContext context) {
        ViewPage page = new ViewPage(context, subject);
        if (subject.equals(LifeTableSubject.SUBJECT)) {
            AgeSheetTab sheet = new AgeSheetTab(context);
            page.addTabs(view -> view.equals(StoneView.VIEW) ? List.of() : List.of(sheet));
        } else if (subject.equals(ProjectionSubject.SUBJECT)) {
            addScenarios(page, context);
        } else if (subject.equals(PathwaySubject.SUBJECT)) {
            PathwayEditor.addTo(page, context);
        } else if (subject.equals(ComponentsSubject.SUBJECT)) {
            addClosing(page, context.workspace());
        }
        return page;
    }

    private static void addScenarios(ViewPage page, PageContext context) {
        page.addAbove(
                ProjectionSubject.SCENARIOS,
                new ScenarioGrid(
                        context.workspace(),
                        context.within(page.view().map(ProjectionSubject.SCENARIOS::equals))
                                .inView()));
        Button open = Parts.button(
                "Show this period's account",
                "Show one step in the grid: the one at the slider, or in the selected row",
                () -> page.selectedRow().ifPresent(row -> openStep(page, row, context)),
                "small");
        open.setId("open-step");
        page.view().subscribe((View view) -> Parts.present(open, WITH_STEPS.contains(view)));
        page.addAction(open);
    }

    /** A view without a slider has a date at the start of each row, or else starts from the first step. */
    private static void openStep(ViewPage page, Tabulation.Row row, PageContext context) {
        View view = page.picked().view();
        Focus asked = view.equals(ProjectionSubject.PYRAMID) || view.equals(ProjectionSubject.FLOWS)
                ? page.picked()
                : page.picked()
                        .with(
                                ProjectionOption.TIME,
                                row.labels().stream().findFirst().orElse(""));
        Document document = context.workspace().document();
        try {
            context.desk()
                    .follow("Projecting\u2026", cancellation -> {
                        ProjectionSubject.OneStep step =
                                ProjectionSubject.step(asked.ask(document.results(cancellation), Cancellation.NEVER));
                        return Document.of(new Study(
                                step.account(),
                                Settings.DEFAULTS
                                        .with(Setting.TITLE, step.title())
                                        .with(
                                                Setting.COUNTED_IN,
                                                document.settings().text(Setting.COUNTED_IN))
                                        .with(Setting.ROUNDING_UNIT, "1")
                                        .with(Setting.ASSUMPTIONS, "Projected. " + step.assumption())));
                    })
                    .ifPresent(step -> StepWindow.open(page.node().getScene(), step));
        } catch (DataException e) {
            context.desk().dialogs().report("The step cannot be shown", e.problems());
        }
    }

    private static void addClosing(ViewPage page, Workspace workspace) {
        Button close = Parts.button(
                "Close this account",
                Closing.ASSUMPTION,
                () -> {
                    if (workspace.edit("Close the account", Preparing::closed)) {
                        workspace.inform(Closing.ASSUMPTION);
                    }
                },
                "small",
                "accent");
        Runnable update = () -> Parts.present(
                close,
                List.of(ComponentsSubject.RECONCILIATIONS, ComponentsSubject.BACKTEST)
                                .contains(page.view().getValue())
                        && Closing.applies(workspace.document().account()));
        workspace.documentProperty().subscribe(update);
        page.view().subscribe((View unused) -> update.run());
        page.addAction(close);
    }
}
