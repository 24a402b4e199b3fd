package org.graunt.ui.controls;

import javafx.scene.Scene;
import javafx.scene.control.Labeled;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.text.Text;

/** Shows the whole of a label or a cell that ends in an ellipsis, while the pointer is on it. */
public final class WholeWords {
    private WholeWords() {}

    public static void supply(Scene scene) {
        Tooltip whole = Parts.tooltip("");
        scene.addEventFilter(MouseEvent.MOUSE_ENTERED_TARGET, event -> {
            if (event.getTarget() instanceof Labeled labeled && labeled.getTooltip() == null) {
                Tooltip.uninstall(labeled, whole);
                if (isShortened(labeled)) {
                    whole.setText(labeled.getText());
                    Tooltip.install(labeled, whole);
                }
            }
        });
    }

    public static boolean isShortened(Labeled labeled) {
        return labeled.getChildrenUnmodifiable().stream()
                .anyMatch(part -> part instanceof Text drawn
                        && drawn.getText().endsWith("...")
                        && !drawn.getText().equals(labeled.getText()));
    }
}
