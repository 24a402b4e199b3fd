package org.graunt.ui;

import static javafx.scene.input.KeyCode.CONTROL;
import static javafx.scene.input.KeyCode.SHIFT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.ui.WindowDriver.onFx;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeoutException;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import org.graunt.io.Sample;
import org.graunt.ui.controls.ChartPane;
import org.graunt.ui.model.Navigator.Destination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ArrangementWindowTest {
    @TempDir
    Path scratch;

    private static Region part(WindowDriver window, String query) {
        return onFx(() -> window.lookup(query).query());
    }

    private static double brightness(WindowDriver window, String query) {
        return onFx(() -> window.lookup(query)
                .query()
                .snapshot(null, null)
                .getPixelReader()
                .getColor(2, 2)
                .getBrightness());
    }

    @Test
    void themePanesAndZoomAreRemembered() throws TimeoutException {
        double width;
        try (WindowDriver window = new WindowDriver(scratch)) {
            window.open(Sample.REES_FEMALES);
            assertThat(brightness(window, "#convergence ChartCanvas")).isEqualTo(1);
            window.choose("Dark");
            assertThat(brightness(window, "#convergence ChartCanvas")).isLessThan(0.15);
            int exported = onFx(() -> ((ChartPane) window.lookup("#convergence").query())
                    .chart()
                    .orElseThrow()
                    .createBufferedImage(400, 200)
                    .getRGB(2, 2));
            assertThat(exported).isEqualTo(0xFFFFFFFF);

            double usual = part(window, ".matrix-pane").getWidth();
            window.keys(CONTROL, KeyCode.E);
            assertThat(part(window, ".matrix-pane").getWidth()).isGreaterThan(1200);
            window.keys(CONTROL, KeyCode.E);
            assertThat(part(window, ".matrix-pane").getWidth()).isCloseTo(usual, within(3.0));
            window.keys(CONTROL, SHIFT, KeyCode.J);
            width = part(window, ".matrix-pane").getWidth();
            assertThat(width).isLessThan(usual - 40);
            window.keys(CONTROL, KeyCode.EQUALS);
            window.clickOn("#expectancy .chart-heading");
            window.keys(CONTROL, SHIFT, KeyCode.D);
        }
        try (WindowDriver window = new WindowDriver(scratch)) {
            window.open(Sample.REES_FEMALES);
            assertThat(brightness(window, "#convergence ChartCanvas")).isLessThan(0.15);
            assertThat(part(window, ".matrix-pane").getWidth()).isCloseTo(width, within(3.0));
            assertThat(part(window, "#matrix").getWidth() * 1.1).isCloseTo(width, within(5.0));
            assertThat(part(window, "#expectancy").isVisible()).isFalse();
            assertThat(part(window, "#convergence").getHeight()).isGreaterThan(300);
            window.clickOn("#show-panes");
            window.settle();
            assertThat(part(window, "#expectancy").getHeight()).isGreaterThan(200);
        }
    }

    @Test
    void spoiltPreferencesAreIgnored() throws Exception {
        Files.writeString(scratch.resolve("window.properties"), """
                zoom=big
                panes/ACCOUNT/dividers/H2.=NaN
                panes/ACCOUNT/enlarged=H2.7/
                """);
        try (WindowDriver window = new WindowDriver(scratch)) {
            window.open(Sample.REES_FEMALES);
            assertThat(part(window, "#matrix").getWidth()).isBetween(780.0, 880.0);
        }
    }

    @Test
    void theKeysReachEveryAreaAndPageAndTheManual() throws TimeoutException {
        try (WindowDriver window = new WindowDriver(scratch)) {
            assertThat(onFx(() -> window.lookup(".start").queryAs(Region.class).prefHeight(-1)))
                    .isLessThan(640);
            List<KeyCombination> keys = onFx(() -> window.lookup(".menu-bar").queryAs(MenuBar.class).getMenus().stream()
                    .flatMap(WindowDriver::items)
                    .map(MenuItem::getAccelerator)
                    .filter(Objects::nonNull)
                    .toList());
            assertThat(keys).hasSizeGreaterThan(30).doesNotHaveDuplicates();

            window.open(Sample.REES_FEMALES);
            window.keys(CONTROL, KeyCode.F6);
            assertThat(part(window, ".inspector").isFocusWithin()).isTrue();
            window.keys(CONTROL, SHIFT, KeyCode.F6);
            assertThat(part(window, "#matrix").isFocusWithin()).isTrue();
            assertThat(window.stage().getScene().getFocusOwner().getAccessibleText())
                    .isEqualTo("The matrix, row 0-4, column Opening 1961");
            window.keys(KeyCode.ALT, KeyCode.PAGE_UP);
            assertThat(window.window().study().orElseThrow().isShowing(Destination.REGISTER))
                    .isTrue();

            window.keys(CONTROL, KeyCode.DIGIT4);
            window.openTab("Groupings");
            window.keys(KeyCode.F1);
            Bounds reader = onFx(() -> inScene(window.lookup("#manual").query()));
            Bounds heading =
                    onFx(() -> inScene(window.from(window.lookup("#manual").queryAs(Node.class))
                            .lookup(".heading-3")
                            .match((Label label) -> label.getText().equals("Groupings"))
                            .query()));
            assertThat(heading.getMinY()).isCloseTo(reader.getMinY(), within(5.0));
        }
    }

    private static Bounds inScene(Node node) {
        return node.localToScene(node.getLayoutBounds());
    }

    @Test
    void everyControlIsNamedAndNoneIsCutOff() throws TimeoutException {
        try (WindowDriver window = new WindowDriver(scratch)) {
            window.open(Sample.REES_FEMALES);
            Set<String> faults = new TreeSet<>();
            WindowTour.visit(window, place -> faults.addAll(WindowTour.faults(place)));
            WindowTour.visitDialogs(window, place -> faults.addAll(WindowTour.faults(place)));
            assertThat(faults).isEmpty();
        }
    }

    @Test
    void aWindowThatCollapsesAsItOpensGetsItsSizeBack() throws Exception {
        try (WindowDriver window = new WindowDriver(scratch)) {
            Stage stage = onFx(Stage::new);
            window.start(() -> {
                stage.setScene(new Scene(new Pane()));
                stage.setWidth(600);
                stage.setHeight(400);
                LostSizes.guard(stage);
                stage.show();
            });
            window.start(() -> stage.setHeight(200));
            assertThat(onFx(stage::getHeight)).isEqualTo(400);
            window.start(() -> stage.setHeight(300));
            assertThat(onFx(stage::getHeight)).isEqualTo(300);
        }
    }

    @Test
    @DisabledOnOs(OS.MAC)
    void aMenuStaysOpenIfAltIsLetGoBeforeItsLetter() throws Exception {
        try (WindowDriver window = new WindowDriver(scratch)) {
            window.press(KeyCode.ALT, KeyCode.H).release(KeyCode.ALT).release(KeyCode.H);
            window.settle();
            assertThat(onFx(() -> window.lookup(".menu-bar").queryAs(MenuBar.class).getMenus().stream()
                            .filter(Menu::isShowing)
                            .map(Menu::getText)
                            .toList()))
                    .containsExactly("_Help");
        }
    }
}
