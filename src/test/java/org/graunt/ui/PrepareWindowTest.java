package org.graunt.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graunt.ui.WindowDriver.onFx;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import org.graunt.account.prepare.draft.Operation;
import org.graunt.account.prepare.draft.PreparationStep;
import org.graunt.io.Sample;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Document;
import org.graunt.study.Study;
import org.graunt.study.prepare.Preparing;
import org.graunt.study.prepare.RollForward;
import org.graunt.ui.model.Navigator;
import org.graunt.ui.prepare.RollForwardForm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrepareWindowTest {
    @TempDir
    Path scratch;

    @Test
    void aLongRunOfTypingTakesOneLineAndMovesAsOne() throws TimeoutException {
        try (WindowDriver window = new WindowDriver(scratch)) {
            window.open(Sample.INVENTED_TRIANGLES);
            int own = Preparing.steps(window.study()).size();
            Document rolled = RollForward.of(
                    Document.of(window.study()), Document.of(window.study()).results(Cancellation.NEVER), "", false);
            window.start(() -> window.workspace().edit("Roll forward", unused -> rolled));
            window.goTo(Navigator.Destination.PREPARE);
            ListView<?> list = window.lookup("#steps").queryListView();
            // The input, the study's steps, the frozen populations and the new interval.
            assertThat(list.getItems()).hasSize(1 + own + 2);
            window.start(() -> list.getSelectionModel().select(own + 1));
            window.settle();
            window.clickOn("\u2193");
            WindowDriver.until(() -> !window.workspace().document().study().equals(rolled.study()));
            window.settle();
            List<PreparationStep> steps = Preparing.steps(window.study());
            assertThat(steps.get(own).operation()).contains(Operation.ADD_INTERVAL);
            assertThat(steps.subList(own + 1, steps.size())).hasSize(182).allMatch(PreparationStep::isTyped);
            window.clickOn("#steps-unfold");
            window.settle();
            assertThat(list.getItems()).hasSize(1 + steps.size());
        }
    }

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

            window.keys(KeyCode.CONTROL, KeyCode.Y);
            window.settle();
            window.start(() -> RollForwardForm.ask(
                    window.desk(),
                    window.workspace(),
                    window.lookup((Predicate<Node>) StudyView.class::isInstance)
                            .queryAs(StudyView.class)
                            .account()
                            .grid()::selectRow));
            WindowDriver.until(() -> window.lookup("#roll-to").tryQuery().isPresent());
            window.clickOn("#roll-to").type(KeyCode.ENTER);
            WindowDriver.until(
                    () -> window.workspace().document().account().stockDates().size() == 8);
            assertThat(onFx(() -> window.workspace().nextUndo())).contains("Roll forward");
            window.settle();
            assertThat(new Matrix(window).text("Mercia", "Opening 1976")).isNotEmpty();
        }
    }
}
