package org.graunt.ui.controls;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Control;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TitledPane;
import org.jspecify.annotations.Nullable;

/** Walks the part of a window that is on show, without entering the insides of tables and other controls. */
public final class Nodes {
    private Nodes() {}

    /** The parts directly within a node: of a pane of tabs, only the chosen tab's. */
    static List<Node> within(Node node) {
        if (node instanceof SplitPane split) {
            return split.getItems();
        }
        if (node instanceof TabPane) {
            return selectedTab(node)
                    .map(Tab::getContent)
                    .filter(Objects::nonNull)
                    .toList();
        }
        if (node instanceof ScrollPane scroll) {
            return Stream.ofNullable(scroll.getContent()).toList();
        }
        if (node instanceof TitledPane titled) {
            return Stream.ofNullable(titled.getContent())
                    .filter(content -> titled.isExpanded())
                    .toList();
        }
        return node instanceof Parent parent && !(node instanceof Control)
                ? parent.getChildrenUnmodifiable()
                : List.of();
    }

    /** A node and all that is visible within it, in the order of the Tab key. */
    public static Stream<Node> shown(Node node) {
        return node.isVisible()
                ? Stream.concat(Stream.of(node), within(node).stream().flatMap(Nodes::shown))
                : Stream.empty();
    }

    /** The selected tab, if the node is a pane of tabs. */
    public static Stream<Tab> selectedTab(Node node) {
        return Stream.ofNullable(
                node instanceof TabPane tabs ? tabs.getSelectionModel().getSelectedItem() : null);
    }

    /** A node, its parent, and so on outwards. */
    public static Stream<Node> outwards(@Nullable Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent);
    }
}
