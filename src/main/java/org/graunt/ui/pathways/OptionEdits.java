package org.graunt.ui.pathways;

import java.util.function.UnaryOperator;
import org.graunt.analysis.pathways.PathwayOption;
import org.graunt.analysis.pathways.PathwayOptions;
import org.graunt.analysis.pathways.PathwayOutline;
import org.graunt.study.Annex;
import org.graunt.ui.controls.Dialogs;
import org.graunt.ui.model.Numbers;
import org.graunt.ui.model.Workspace;

/** What the forms of the page share: the study, what is known of its labels, and the ways to change its options. */
final class OptionEdits {
    final Workspace workspace;
    final Dialogs dialogs;
    private PathwayOutline outline = PathwayOutline.EMPTY;

    OptionEdits(Workspace workspace, Dialogs dialogs) {
        this.workspace = workspace;
        this.dialogs = dialogs;
    }

    void know(PathwayOutline latest) {
        outline = latest;
    }

    PathwayOutline outline() {
        return outline;
    }

    PathwayOptions options() {
        return PathwayOptions.of(workspace.document().study());
    }

    /** Makes one undoable edit. */
    boolean change(String name, UnaryOperator<PathwayOptions> change) {
        return workspace.edit(
                name,
                document -> document.with(
                        Annex.PATHWAY_OPTIONS, change.apply(options()).table()));
    }

    void set(PathwayOption option, String text) {
        change("Option", options -> options.with(option, text, Numbers.notation()));
    }
}
