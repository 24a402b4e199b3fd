package org.graunt.ui;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.Parent;
import org.controlsfx.control.spreadsheet.SpreadsheetView;
import org.graunt.ui.controls.Nodes;
import org.jspecify.annotations.Nullable;

/** Moves the keyboard between the areas of the window, since the matrix keeps the Tab key for its cells. */
final class Areas {
    private static final Set<String> STYLES = Set.of(
            "side-bar", "status", "tool-row", "matrix-pane", "inspector", "chart-pane", "figure-list", "tab-pane");

    private Areas() {}

    /** Gives the keyboard to the first control of the next area, or with -1 of the one before. */
    static void step(Parent root, int direction) {
        Map<Node, Node> firstStops = new LinkedHashMap<>();
        Nodes.shown(root)
                .filter(node -> (node.isFocusTraversable() || node instanceof SpreadsheetView) && !node.isDisabled())
                .forEach(stop -> firstStops.putIfAbsent(areaOf(stop).orElse(root), stop));
        List<Node> areas = List.copyOf(firstStops.keySet());
        if (!areas.isEmpty()) {
            int at = areas.indexOf(areaOf(root.getScene().getFocusOwner()).orElse(root));
            Objects.requireNonNull(firstStops.get(areas.get(Math.floorMod(at + direction, areas.size()))))
                    .requestFocus();
        }
    }

    private static Optional<Node> areaOf(@Nullable Node control) {
        return Nodes.outwards(control)
                .filter(node -> node.getStyleClass().stream().anyMatch(STYLES::contains))
                .findFirst();
    }
}
