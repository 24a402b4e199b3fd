package org.graunt.ui;

import static org.graunt.ui.WindowDriver.onFx;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.embed.swing.SwingFXUtils;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javax.imageio.ImageIO;
import org.graunt.io.Sample;
import org.graunt.ui.controls.Nodes;
import org.graunt.ui.controls.SpokenNames;
import org.graunt.ui.controls.WholeWords;
import org.graunt.ui.model.Navigator.Destination;

/**
 * Visits every page and tab of some samples, lists what is cut off or has no name for a screen reader, and saves a
 * picture of each. The arguments are a folder, a width, a height, Light or Dark, and the samples' constants.
 */
final class WindowTour {
    private WindowTour() {}

    public static void main(String[] arguments) throws Exception {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        try (WindowDriver window = new WindowDriver(Files.createTempDirectory("graunt"))) {
            window.start(() -> {
                window.stage().setWidth(Double.parseDouble(arguments[1]));
                window.stage().setHeight(Double.parseDouble(arguments[2]));
            });
            window.choose(arguments[3]);
            save(window, folder.resolve("start.png"));
            Set<String> faults = new TreeSet<>();
            for (String sample : List.of(arguments).subList(4, arguments.length)) {
                window.open(Sample.valueOf(sample));
                visit(window, place -> {
                    faults.addAll(faults(window, place));
                    save(window, folder.resolve(sample + "-" + place.replaceAll("\\W+", "-") + ".png"));
                });
            }
            faults.forEach(System.out::println);
        }
        System.exit(0);
    }

    static void visit(WindowDriver window, Consumer<String> look) {
        for (Destination page : Destination.values()) {
            window.goTo(page);
            Optional<TabPane> tabs = onFx(() -> shown(window)
                    .filter(TabPane.class::isInstance)
                    .map(TabPane.class::cast)
                    .findFirst());
            List<Tab> all =
                    onFx(() -> tabs.map(pane -> List.copyOf(pane.getTabs())).orElse(List.of()));
            if (all.isEmpty()) {
                look.accept(page.title());
            }
            for (Tab tab : all) {
                window.start(() -> tabs.orElseThrow().getSelectionModel().select(tab));
                look.accept(page.title() + ", " + tab.getText());
            }
        }
    }

    static List<String> faults(WindowDriver window, String place) {
        return onFx(() -> {
            window.stage().getScene().getRoot().applyCss();
            window.stage().getScene().getRoot().layout();
            return shown(window)
                    .filter(Control.class::isInstance)
                    .map(Control.class::cast)
                    .flatMap(control -> fault(control).map(fault -> place + ": " + fault + ": " + control).stream())
                    .toList();
        });
    }

    private static Optional<String> fault(Control control) {
        if (control.isFocusTraversable() && SpokenNames.of(control).isBlank()) {
            return Optional.of("no name");
        }
        // Words that may be of any length, and are shown whole in a tooltip, may end in an ellipsis.
        if (control instanceof Labeled labeled
                && WholeWords.isShortened(labeled)
                && (control.getTooltip() == null
                        || !control.getTooltip().getText().contains(labeled.getText()))) {
            return Optional.of("shortened");
        }
        Bounds bounds = control.localToScene(control.getLayoutBounds());
        for (Node outer = control.getParent();
                outer != null && !(outer instanceof ScrollPane);
                outer = outer.getParent()) {
            Bounds room = outer.localToScene(outer.getLayoutBounds());
            boolean scrolls = outer.getStyleClass().contains("viewport");
            if (scrolls) {
                break;
            }
            if ((outer.getClip() != null || outer.getParent() == null)
                    && (bounds.getMaxX() > room.getMaxX() + 2
                            || bounds.getMaxY() > room.getMaxY() + 2
                            || bounds.getMinX() < room.getMinX() - 2)) {
                return Optional.of("cut off");
            }
        }
        return Optional.empty();
    }

    private static Stream<Node> shown(WindowDriver window) {
        return Nodes.shown(window.stage().getScene().getRoot());
    }

    private static void save(WindowDriver window, Path file) {
        onFx(() -> ImageIO.write(
                SwingFXUtils.fromFXImage(window.stage().getScene().snapshot(null), null), "png", file.toFile()));
    }
}
