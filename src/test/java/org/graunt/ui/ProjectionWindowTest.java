package org.graunt.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graunt.ui.WindowDriver.onFx;

import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.graunt.analysis.projection.LongRunSubject;
import org.graunt.io.Sample;
import org.graunt.study.Annex;
import org.graunt.ui.controls.ChartPane;
import org.graunt.ui.model.Navigator.Destination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectionWindowTest {
    private static void click(WindowDriver window, String query) {
        window.clickOn(query);
        window.settle();
    }

    @Test
    void aScenarioIsTypedComparedOpenedAndUndone(@TempDir Path folder) throws Exception {
        try (WindowDriver window = new WindowDriver(folder)) {
            window.open(Sample.INVENTED_LABOUR_FORCE);
            click(window, "#view-comparison");
            assertThat(window.textOf("#exhibit-reason")).contains("no scenario");

            click(window, "#view-scenarios");
            window.start(() -> window.lookup("#add-scenario-row")
                    .queryAs(MenuButton.class)
                    .getItems()
                    .get(0)
                    .fire());
            window.keys(KeyCode.SHIFT, KeyCode.TAB);
            window.typeText("2040");
            window.keys(KeyCode.TAB);
            window.typeText("0.5");
            window.keys(KeyCode.ENTER);
            assertThat(window.study().annex(Annex.SCENARIOS).rows())
                    .containsExactly(List.of("Scenario 1", "fertility", "", "2040", "0.5"));

            click(window, "#view-comparison");
            assertThat(window.textOf("#exhibit-summary")).contains("At 2065, Scenario 1 has", "fewer than Fixed rates");

            click(window, "#view-pyramid");
            window.start(() ->
                    window.lookup("#pick-at .slider").queryAs(Slider.class).setValue(2));
            assertThat(onFx(() -> window.lookup("#exhibit-chart-0")
                            .queryAs(ChartPane.class)
                            .chart()
                            .orElseThrow()
                            .getTitle()
                            .getText()))
                    .isEqualTo("Fixed rates, 2035");
            click(window, "#open-step");
            WindowDriver.until(() -> window.lookup("#step-verdict")
                    .tryQueryAs(Label.class)
                    .filter(own -> own.getText().startsWith("The step balances"))
                    .isPresent());
            window.start(() ->
                    Window.getWindows().get(Window.getWindows().size() - 1).hide());

            click(window, "#view-population");
            window.start(() -> window.lookup("#exhibit-table")
                    .queryTableView()
                    .getSelectionModel()
                    .select(3));
            click(window, "#open-step");
            WindowDriver.until(() -> Window.getWindows().stream()
                    .anyMatch(
                            own -> own instanceof Stage stage && "Fixed rates, 2040\u201345".equals(stage.getTitle())));
            window.start(() ->
                    Window.getWindows().get(Window.getWindows().size() - 1).hide());

            window.start(() -> window.workspace().undo());
            assertThat(window.study().annex(Annex.SCENARIOS).get(0, "value")).isEqualTo("1");

            window.goTo(Destination.of(LongRunSubject.SUBJECT));
            click(window, "#view-components");
            assertThat(window.textOf("#exhibit-summary")).contains("add up to the plain projection");
            window.start(() -> window.lookup(".check-box")
                    .match((CheckBox box) -> box.getText().equals("Major spatial"))
                    .queryAs(CheckBox.class)
                    .fire());
            assertThat(onFx(() -> window.lookup("#exhibit-chart-0")
                            .queryAs(ChartPane.class)
                            .chart()
                            .orElseThrow()
                            .getPlot()
                            .getLegendItems()
                            .getItemCount()))
                    .isEqualTo(3);
        }
    }
}
