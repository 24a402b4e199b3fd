package org.graunt.ui.controls;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.graunt.ui.model.Preferences;

/**
 * Lets the panes of any page be hidden and enlarged, and remembers that and where their dividers were dragged. A page
 * need only use split panes. Each is known by the way to it from the page, and a hidden pane stays in place with no size.
 */
public final class Panes {
    /** Fired from within a pane. */
    static final EventType<Event> ENLARGE = new EventType<>(Event.ANY, "ENLARGE_PANE");

    static final EventType<Event> HIDE = new EventType<>(Event.ANY, "HIDE_PANE");

    private final Preferences preferences;
    private final String prefix;
    private final Node page;
    private final BooleanProperty anyHidden = new SimpleBooleanProperty();

    /** The splits on show by their keys, and their panes by theirs, each of which begins with that of its split. */
    private final Map<String, SplitPane> splits = new LinkedHashMap<>();

    private final Map<Node, String> keys = new LinkedHashMap<>();

    /** What a split was last arranged for, and the dividers that its page gave it. */
    private record Arranged(String key, List<Node> panes, List<Boolean> hidden, List<Double> usual) {}

    /** The limits that a hidden pane had before. */
    private record Limits(double minWidth, double minHeight, double maxWidth, double maxHeight) {}

    public Panes(Preferences preferences, String name, Node page) {
        this.preferences = preferences;
        this.page = page;
        prefix = "panes/" + name + "/";
        page.addEventHandler(ENLARGE, event -> enlarge((Node) event.getTarget()));
        page.addEventHandler(HIDE, event -> hide((Node) event.getTarget()));
        page.addEventFilter(
                MouseEvent.MOUSE_RELEASED,
                event -> Nodes.outwards((Node) event.getTarget())
                        .filter(node -> node.getStyleClass().contains("split-pane-divider"))
                        .forEach(divider -> keepDividers(divider.getParent())));
    }

    /** Whether any pane is out of sight, because it is hidden or another is enlarged. */
    public ObservableValue<Boolean> anyHidden() {
        return anyHidden;
    }

    /** Gives the whole page to the pane that holds a node, or gives it back. */
    public void enlarge(Node inside) {
        boolean restoring = !enlarged().isEmpty() && anyHidden.get();
        preferences.put(
                prefix + "enlarged",
                restoring ? "" : paneOf(inside).map(keys::get).orElse(""));
        arrange();
    }

    /** Hides the pane that holds a node, unless it is the last. */
    public void hide(Node inside) {
        preferences.put(prefix + "enlarged", "");
        arrange();
        // The last pane of a split takes the split with it.
        Nodes.outwards(inside)
                .filter(keys::containsKey)
                .filter(pane -> splitOf(pane).getItems().stream()
                                .filter(Node::isVisible)
                                .count()
                        > 1)
                .findFirst()
                .ifPresent(pane -> preferences.put(prefix + "hidden/" + keys.get(pane), "yes"));
        arrange();
    }

    /** Makes the pane that holds a node larger by a share of its split, or smaller. */
    public void grow(Node inside, double share) {
        paneOf(inside).ifPresent(pane -> {
            SplitPane split = splitOf(pane);
            int index = split.getItems().indexOf(pane);
            boolean last = index == split.getDividers().size();
            int divider = last ? index - 1 : index;
            if (divider >= 0) {
                split.setDividerPosition(
                        divider,
                        Math.max(0, Math.min(1, split.getDividerPositions()[divider] + (last ? -share : share))));
                keepDividers(split);
            }
        });
    }

    public void showAll() {
        preferences.forget(prefix + "enlarged");
        preferences.forget(prefix + "hidden/");
        arrange();
    }

    /** Puts the panes back as they were at first. */
    public void reset() {
        preferences.forget(prefix);
        arrange();
        splits.values().forEach(split -> place(split, arranged(split).orElseThrow()));
    }

    /** Brings the panes on show into line with what is remembered. It is quick enough to call at every layout. */
    public void arrange() {
        splits.clear();
        keys.clear();
        collect(page, "");
        if (!enlarged().isEmpty()
                && !keys.containsValue(enlarged())
                && splits.keySet().stream().anyMatch(enlarged()::startsWith)) {
            preferences.put(prefix + "enlarged", "");
        }
        splits.forEach(this::arrange);
        anyHidden.set(
                keys.keySet().stream().anyMatch(pane -> pane.getProperties().containsKey(Limits.class)));
    }

    private void collect(Node node, String way) {
        if (node instanceof SplitPane split) {
            String key = way
                    + split.getOrientation().name().charAt(0)
                    + split.getItems().size();
            while (splits.containsKey(key + ".")) {
                key += "+";
            }
            splits.put(key + ".", split);
            for (int i = 0; i < split.getItems().size(); i++) {
                String pane = key + "." + i + "/";
                keys.put(split.getItems().get(i), pane);
                collect(split.getItems().get(i), pane);
            }
        } else {
            String tab = Nodes.selectedTab(node)
                    .map(chosen -> chosen.getText() + "/")
                    .findFirst()
                    .orElse("");
            Nodes.within(node).forEach(part -> collect(part, way + tab));
        }
    }

    private void arrange(String key, SplitPane split) {
        List<Boolean> hidden = split.getItems().stream()
                .map(keys::get)
                .map(pane -> !preferences.get(prefix + "hidden/" + pane).isEmpty()
                        || (enlarged().startsWith(key) && !enlarged().startsWith(pane)))
                .toList();
        Optional<Arranged> before = arranged(split)
                .filter(was -> was.key().equals(key) && was.panes().equals(split.getItems()));
        if (before.isPresent() && before.get().hidden().equals(hidden)) {
            return;
        }
        Arranged now = new Arranged(
                key,
                List.copyOf(split.getItems()),
                hidden,
                before.map(Arranged::usual)
                        .orElseGet(() -> DoubleStream.of(split.getDividerPositions())
                                .boxed()
                                .toList()));
        split.getProperties().put(Arranged.class, now);
        for (int i = 0; i < hidden.size(); i++) {
            if (split.getItems().get(i) instanceof Region pane) {
                setHidden(pane, hidden.get(i));
            }
        }
        place(split, now);
    }

    /** Shares the room of the hidden panes among the others, in proportion. */
    private void place(SplitPane split, Arranged arranged) {
        double[] kept = preferences.numbers(prefix + "dividers/" + arranged.key());
        int count = arranged.usual().size();
        double[] ends = new double[count + 1];
        double previous = 0;
        double total = 0;
        for (int i = 0; i <= count && i < arranged.hidden().size(); i++) {
            double end = i == count
                    ? 1
                    : kept.length == count ? kept[i] : arranged.usual().get(i);
            total += arranged.hidden().get(i) ? 0 : Math.max(Double.MIN_NORMAL, end - previous);
            ends[i] = total;
            previous = end;
        }
        double whole = total;
        if (whole > 0) {
            split.setDividerPositions(
                    DoubleStream.of(ends).limit(count).map(end -> end / whole).toArray());
        }
    }

    private static void setHidden(Region pane, boolean hidden) {
        Object before = pane.getProperties().get(Limits.class);
        if (hidden && before == null) {
            pane.getProperties()
                    .put(
                            Limits.class,
                            new Limits(
                                    pane.getMinWidth(), pane.getMinHeight(), pane.getMaxWidth(), pane.getMaxHeight()));
            pane.setMinSize(0, 0);
            pane.setMaxSize(0, 0);
            pane.setVisible(false);
        } else if (!hidden && before instanceof Limits limits) {
            pane.getProperties().remove(Limits.class);
            pane.setMinSize(limits.minWidth(), limits.minHeight());
            pane.setMaxSize(limits.maxWidth(), limits.maxHeight());
            pane.setVisible(true);
        }
    }

    private void keepDividers(Node node) {
        if (node instanceof SplitPane split) {
            arranged(split)
                    .filter(now -> !now.hidden().contains(true))
                    .ifPresent(now ->
                            preferences.putNumbers(prefix + "dividers/" + now.key(), split.getDividerPositions()));
        }
    }

    private static Optional<Arranged> arranged(SplitPane split) {
        return Optional.ofNullable((Arranged) split.getProperties().get(Arranged.class));
    }

    private String enlarged() {
        return preferences.get(prefix + "enlarged");
    }

    private Optional<Node> paneOf(Node inside) {
        return Nodes.outwards(inside).filter(keys::containsKey).findFirst();
    }

    private SplitPane splitOf(Node pane) {
        return splits.values().stream()
                .filter(split -> split.getItems().contains(pane))
                .findFirst()
                .orElseThrow();
    }
}
