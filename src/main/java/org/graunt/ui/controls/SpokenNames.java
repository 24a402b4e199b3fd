package org.graunt.ui.controls;

import java.util.Optional;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;

/** Names a control for a screen reader after what a sighted user reads beside it, unless it has a name of its own. */
public final class SpokenNames {
    private SpokenNames() {}

    /** Names each control of a scene as it gets the keyboard, which is when it is read out. */
    public static void supply(Scene scene) {
        scene.focusOwnerProperty().subscribe((@Nullable Node focused) -> {
            if (focused instanceof Control control && own(control).isEmpty()) {
                control.setAccessibleText(of(control));
            }
        });
    }

    /** What a control is read out as, or blank if nothing names it. */
    public static String of(Control control) {
        return own(control)
                .or(() -> labelBefore(control))
                .or(() -> Optional.ofNullable(control.getTooltip()).map(Tooltip::getText))
                .or(() -> control instanceof TextInputControl input ? given(input.getPromptText()) : Optional.empty())
                .or(() -> tabTitle(control))
                .orElse("");
    }

    private static Optional<String> own(Control control) {
        return given(control.getAccessibleText())
                .or(() -> control instanceof Labeled labeled ? given(labeled.getText()) : Optional.empty())
                .or(() -> control.queryAccessibleAttribute(AccessibleAttribute.LABELED_BY) instanceof Label label
                        ? given(label.getText())
                        : Optional.empty());
    }

    /** The label just before a control, or before the box that it begins. */
    private static Optional<String> labelBefore(Node control) {
        Parent parent = control.getParent();
        if (!(parent instanceof Pane) || parent instanceof BorderPane) {
            return Optional.empty();
        }
        int index = parent.getChildrenUnmodifiable().indexOf(control);
        if (index == 0) {
            return labelBefore(parent);
        }
        return parent.getChildrenUnmodifiable().get(index - 1) instanceof Label label
                ? given(label.getText())
                : Optional.empty();
    }

    /** A table goes by the tab that it fills, and a row of tabs by the chosen one. */
    private static Optional<String> tabTitle(Control control) {
        return Nodes.outwards(control instanceof TableView || control instanceof TabPane ? control : null)
                .flatMap(Nodes::selectedTab)
                .flatMap(tab -> given(tab.getText()).stream())
                .findFirst();
    }

    private static Optional<String> given(@Nullable String text) {
        return Optional.ofNullable(text).filter(words -> !words.isBlank());
    }
}
