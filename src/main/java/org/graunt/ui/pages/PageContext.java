package org.graunt.ui.pages;

import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import org.graunt.ui.controls.Desk;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.model.Export;
import org.graunt.ui.model.Navigator;
import org.graunt.ui.model.Workspace;

/**
 * What a page is given by the window.
 *
 * @param inView whether this page is the one on show, since only then are its results computed
 */
public record PageContext(Workspace workspace, ObservableValue<Boolean> inView, Navigator navigator, Desk desk) {
    /** The context of a part of the page, which is computed only while it too is on show. */
    public PageContext within(ObservableValue<Boolean> shown) {
        return new PageContext(
                workspace,
                Bindings.createBooleanBinding(() -> inView.getValue() && shown.getValue(), inView, shown),
                navigator,
                desk);
    }

    /** Runs a refresh when the page comes into view, and while it is in view after each change in the study or in other values. */
    public void follow(Runnable refresh, ObservableValue<?>... others) {
        Runnable ifInView = () -> {
            if (inView.getValue()) {
                refresh.run();
            }
        };
        Stream.concat(Stream.of(inView, workspace.documentProperty()), Stream.of(others))
                .forEach(value -> value.subscribe((was, is) -> ifInView.run()));
    }

    public Button exportButton(Supplier<Export> export) {
        return Parts.button(
                "Export\u2026", "Write the whole table to Excel or CSV", () -> desk.export(export.get()), "small");
    }
}
