package org.graunt.ui;

import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.TAB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.graunt.ui.WindowDriver.onFx;

import java.nio.file.Path;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.graunt.io.Sample;
import org.graunt.io.StudyFiles;
import org.graunt.study.Annex;
import org.graunt.ui.controls.ChartPane;
import org.graunt.ui.model.Navigator.Destination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SignOffWindowTest {
    @TempDir
    Path scratch;

    @Test
    void aConstraintIsCompletedCheckedAsItIsTypedMetAndSaved() throws TimeoutException {
        try (WindowDriver window = new WindowDriver(scratch)) {
            window.open(Sample.REES_REGIONS);
            window.goTo(Destination.CONSTRAINTS);
            window.typeText("emi");
            window.keys(TAB);
            window.typeText("1975, Cel");
            window.keys(TAB);
            window.keys(ENTER);
            assertThat(window.textOf("#constraints-status")).startsWith("It needs a comma or a closing ]");
            assertThat(window.study().annex(Annex.CONSTRAINTS).size()).isZero();
            window.typeText("] = 25");
            window.settle();
            assertThat(window.textOf("#constraints-status")).startsWith("Applies once. The raw figures miss it by");
            window.keys(ENTER);
            window.settle();
            assertThat(window.study().annex(Annex.CONSTRAINTS).get(0, "constraint"))
                    .isEqualTo("emigration[1975, Celtic Fringe] = 25");

            window.keys(KeyCode.F7);
            Matrix matrix = new Matrix(window);
            assertThat(matrix.text("Celtic Fringe", "Emigration")).matches("25[.,]000");
            matrix.select("Celtic Fringe", "Emigration");
            window.keys(KeyCode.F9);
            assertThat(onFx(() -> window.lookup("#causes")
                            .queryAs(TableView.class)
                            .getItems()
                            .toString()))
                    .contains("the constraint");

            window.willChoose(scratch.resolve("study.xlsx"));
            window.keys(KeyCode.CONTROL, KeyCode.S);
            assertThat(StudyFiles.open(scratch.resolve("study.xlsx")).study())
                    .isEqualTo(WindowDriver.onFx(window.workspace()::studyToSave));
        }
    }

    @Test
    void theChecksFindASlipOfTheFingerAndRunTheExperiment() throws TimeoutException {
        try (WindowDriver window = new WindowDriver(scratch)) {
            window.open(Sample.REES_REGIONS);
            new Matrix(window).select("Births", "South");
            window.typeText("2900");
            window.keys(ENTER);
            window.goTo(Destination.CHECKS);
            window.openTab("Suspect figures");
            window.settle();
            assertThat(window.textOf("#suspects-verdict")).startsWith("The likeliest gross error is in births, 1975");
            window.openTab("Adjustments");
            window.settle();
            assertThat(onFx(() ->
                            window.lookup("#heat-map").queryAs(ChartPane.class).chart()))
                    .isPresent();
            window.openTab("What if the reliabilities are wrong?");
            window.settle();
            window.clickOn("Run");
            WindowDriver.until(() -> !window.lookup("#experiment-summary")
                    .queryLabeled()
                    .getText()
                    .isEmpty());
            assertThat(window.textOf("#experiment-summary")).startsWith("Over 200 runs");
        }
    }
}
