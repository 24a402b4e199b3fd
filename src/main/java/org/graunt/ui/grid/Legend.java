package org.graunt.ui.grid;

import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.graunt.ui.controls.Parts;

/** The key to how cells look. */
public final class Legend extends FlowPane {
    public Legend() {
        getStyleClass().add("legend");
        getChildren()
                .addAll(
                        entry("?", "unknown", "unknown"),
                        entry("", "impossible", "impossible"),
                        entry("12", "fixed", "fixed"),
                        entry("\u25e4", "several", "several sources"),
                        entry("", "up-3", "raised"),
                        entry("", "down-3", "lowered"),
                        entry("!", "large", "over 2 standard errors"));
    }

    private static HBox entry(String sample, String style, String meaning) {
        return Parts.bar("legend-entry", Parts.label(sample, "swatch", style), Parts.label(meaning));
    }
}
