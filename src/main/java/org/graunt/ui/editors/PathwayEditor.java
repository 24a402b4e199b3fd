package org.graunt.ui.editors;

import java.util.List;
import java.util.function.UnaryOperator;
import javafx.scene.control.Button;
import org.graunt.analysis.Inputs;
import org.graunt.analysis.option.SavedOptions;
import org.graunt.analysis.pathways.Pathway;
import org.graunt.analysis.pathways.PathwayOption;
import org.graunt.analysis.pathways.PathwayOutline;
import org.graunt.analysis.pathways.Pathways;
import org.graunt.analysis.view.Focus;
import org.graunt.analysis.view.View;
import org.graunt.table.Item;
import org.graunt.ui.controls.Dialogs;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.model.Export;
import org.graunt.ui.model.Watch;
import org.graunt.ui.model.Workspace;
import org.graunt.ui.pages.PageContext;
import org.graunt.ui.views.ViewPage;

/** The tabs in which the inputs of pathways are typed, and what they share: the study, and what is known of its labels. */
final class PathwayEditor {
    final Workspace workspace;
    final Dialogs dialogs;
    private final Watch<PathwayOutline> outline;
    private final List<InputTab> tabs;

    private PathwayEditor(ViewPage page, PageContext context) {
        workspace = context.workspace();
        dialogs = context.desk().dialogs();
        outline = workspace.engine().watch(context.inView(), () -> {
            Pathway chosen = Pathway.of(page.view().getValue());
            return results -> Pathways.of(results).outline(chosen);
        });
        tabs = List.of(
                new FiguresTab(this, Item.ENTRANTS),
                new FiguresTab(this, Item.POPULATION),
                new FiguresTab(this, Item.UNIT_COST),
                new FiguresTab(this, Item.OBSERVATION),
                new LabelSetsTab(this, PathwayOption.GROUP),
                new LabelSetsTab(this, PathwayOption.TERM),
                new SeriesTab(this));
    }

    static void addTo(ViewPage page, PageContext context) {
        PathwayEditor editor = new PathwayEditor(page, context);
        Runnable update = () -> {
            if (context.inView().getValue()) {
                editor.tabsOf(page.view().getValue()).forEach(InputTab::update);
            }
        };
        Button matrix = Parts.button(
                "Export matrix\u2026",
                "Write the derived coefficients to a file that opens as a study",
                () -> {
                    Focus asked = page.picked().with(PathwayOption.MATRIX, "true");
                    context.desk()
                            .export(new Export(
                                    "Matrix of " + asked.view().title(),
                                    results -> asked.output(results, false).table()));
                },
                "small");
        page.addAction(matrix);
        page.addTabs(editor::tabsOf);
        page.view().subscribe((View view) -> {
            Parts.present(matrix, view.options().contains(PathwayOption.MATRIX));
            editor.outline.refresh();
        });
        editor.outline.showIn(unused -> update.run());
        context.workspace().documentProperty().subscribe(update);
    }

    private List<InputTab> tabsOf(View view) {
        Inputs inputs = workspace.document().inputs();
        return tabs.stream().filter(tab -> tab.belongsTo(view, inputs)).toList();
    }

    PathwayOutline outline() {
        return outline.value().orElse(PathwayOutline.EMPTY);
    }

    SavedOptions options() {
        return workspace.document().options();
    }

    /** Makes one undoable edit. */
    boolean change(String name, UnaryOperator<SavedOptions> change) {
        return workspace.edit(name, document -> document.with(change.apply(document.options())));
    }
}
