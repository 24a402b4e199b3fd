package org.graunt.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graunt.ui.WindowDriver.onFx;

import java.nio.file.Path;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import org.graunt.io.Sample;
import org.graunt.study.Study;
import org.graunt.ui.model.Navigator;
import org.graunt.ui.prepare.RollForwardForm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrepareWindowTest {
    @TempDir
    Path scratch;

    @Test
    void aStepIsPreviewedAddedAndUndoneAndTheStudyRollsForward() throws TimeoutException {
        try (WindowDriver window = new WindowDriver(scratch)) {
            window.open(Sample.REES_REGIONS);
            Study start = window.study();
            window.goTo(Navigator.Destination.PREPARE);
            window.start(() -> window.lookup("#new-step").queryAs(MenuButton.class).getItems().stream()
                    .flatMap(group -> ((Menu) group).getItems().stream())
                    .filter(item -> item.getId().equals("merge"))
                    .forEach(MenuItem::fire));
            window.settle();
            window.typeText("region");
            window.keys(KeyCode.TAB);
            window.typeText("North; Midlands");
            window.keys(KeyCode.TAB);
            window.typeText("Mercia");
            WindowDriver.until(() ->
                    window.lookup("#step-status").queryAs(Label.class).getText().contains("after."));
            assertThat(window.study()).isEqualTo(start);
            window.keys(KeyCode.ENTER);
            WindowDriver.until(() -> window.workspace().document().hasSteps());
            window.settle();
            assertThat(window.study().figures()).isEqualTo(start.figures());
            window.goTo(Navigator.Destination.ACCOUNT);
            assertThat(new Matrix(window).text("Mercia", "Opening 1975")).isNotEmpty();
            window.keys(KeyCode.CONTROL, KeyCode.Z);
            assertThat(window.study()).isEqualTo(start);

            window.start(() -> RollForwardForm.ask(window.desk(), window.workspace()));
            WindowDriver.until(() -> window.lookup("#roll-to").tryQuery().isPresent());
            window.clickOn("#roll-to").type(KeyCode.ENTER);
            WindowDriver.until(
                    () -> window.workspace().document().account().stockDates().size() == 8);
            assertThat(onFx(() -> window.workspace().nextUndo())).contains("Roll forward");
        }
    }
}
