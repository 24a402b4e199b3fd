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
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Control;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.ToggleButton;
import javafx.stage.Stage;
import javafx.stage.Window;
import javax.imageio.ImageIO;
import org.graunt.io.Sample;
import org.graunt.ui.controls.Nodes;
import org.graunt.ui.controls.SpokenNames;
import org.graunt.ui.controls.WholeWords;
import org.graunt.ui.model.Navigator.Destination;

/**
 * Visits every page, tab and dialog of some samples, lists what is cut off or has no name for a screen reader, and saves a
 * picture of each. The arguments are a folder, a width, a height, Light or Dark, and the samples' constants. With
 * no sample, it pictures what each of them opens on. With -Dviews=true it visits every view of a projection too.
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
            save(folder.resolve("start.png"));
            Set<String> faults = new TreeSet<>();
            for (Sample sample : arguments.length == 4 ? Sample.values() : new Sample[0]) {
                window.open(sample);
                faults.addAll(faults(sample.name()));
                save(folder.resolve(sample + ".png"));
            }
            for (String sample : List.of(arguments).subList(4, arguments.length)) {
                window.open(Sample.valueOf(sample));
                Consumer<String> look = place -> {
                    faults.addAll(faults(place));
                    save(folder.resolve(sample + "-" + place.replaceAll("\\W+", "-") + ".png"));
                };
                visit(window, look);
                visitDialogs(window, look);
            }
            faults.forEach(System.out::println);
        }
        System.exit(0);
    }

    static void visit(WindowDriver window, Consumer<String> look) {
        for (Destination page : Destination.ALL) {
            window.goTo(page);
            Optional<TabPane> tabs = onFx(() -> shown().filter(TabPane.class::isInstance)
                    .map(TabPane.class::cast)
                    .findFirst());
            List<Tab> all =
                    onFx(() -> tabs.map(pane -> List.copyOf(pane.getTabs())).orElse(List.of()));
            if (all.isEmpty()) {
                look.accept(page.title());
            }
            for (ToggleButton view : onFx(
                    () -> shown().filter(node -> String.valueOf(node.getId()).startsWith("view-"))
                            .map(ToggleButton.class::cast)
                            .skip(1)
                            .limit(Boolean.getBoolean("views") ? Long.MAX_VALUE : 0)
                            .toList())) {
                window.start(view::fire);
                look.accept(page.title() + ", " + view.getText());
            }
            for (Tab tab : all) {
                window.start(() -> tabs.orElseThrow().getSelectionModel().select(tab));
                look.accept(page.title() + ", " + tab.getText());
            }
        }
    }

    static void visitDialogs(WindowDriver window, Consumer<String> look) {
        window.goTo(Destination.ACCOUNT);
        List<String> titles = onFx(() -> window.lookup(".menu-bar").queryAs(MenuBar.class).getMenus().stream()
                .flatMap(WindowDriver::items)
                .map(MenuItem::getText)
                .filter(text -> text != null && text.endsWith("\u2026"))
                .toList());
        for (String title : titles) {
            window.choose(title);
            if (onFx(() -> front().getRoot() instanceof DialogPane)) {
                look.accept("Dialog, " + title);
                window.start(() -> front().getWindow().hide());
            }
        }
    }

    private static Scene front() {
        return Window.getWindows().stream()
                .filter(Stage.class::isInstance)
                .reduce((under, over) -> over)
                .orElseThrow()
                .getScene();
    }

    static List<String> faults(String place) {
        return onFx(() -> {
            front().getRoot().applyCss();
            front().getRoot().layout();
            Stream<String> controls = shown().filter(Control.class::isInstance)
                    .map(Control.class::cast)
                    .flatMap(control -> fault(control).map(fault -> place + ": " + fault + ": " + control).stream());
            Stream<String> words = within(front().getRoot())
                    .flatMap(node -> node instanceof Labeled labeled && WholeWords.isShortened(labeled)
                            ? Stream.of(place + ": shortened: " + labeled.getText())
                            : Stream.empty());
            return Stream.concat(controls, words).toList();
        });
    }

    private static Optional<String> fault(Control control) {
        if (control.isFocusTraversable() && SpokenNames.of(control).isBlank()) {
            return Optional.of("no name");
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

    /** Also the insides of controls: their cells, headings and tabs. */
    private static Stream<Node> within(Node node) {
        if (!node.isVisible()) {
            return Stream.empty();
        }
        return Stream.concat(
                Stream.of(node),
                node instanceof Parent parent
                        ? parent.getChildrenUnmodifiable().stream().flatMap(WindowTour::within)
                        : Stream.empty());
    }

    private static Stream<Node> shown() {
        return Nodes.shown(front().getRoot());
    }

    private static void save(Path file) {
        onFx(() -> ImageIO.write(SwingFXUtils.fromFXImage(front().snapshot(null), null), "png", file.toFile()));
    }
}
