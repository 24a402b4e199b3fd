package org.graunt.ui;

import static javafx.scene.input.KeyCode.CONTROL;
import static javafx.scene.input.KeyCode.ENTER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.graunt.ui.WindowDriver.onFx;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.graunt.BritishNumbers;
import org.graunt.io.Sample;
import org.graunt.study.Study;
import org.graunt.ui.controls.ChartPane;
import org.graunt.ui.model.Navigator.Destination;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(BritishNumbers.class)
class EditingWindowTest {
    @TempDir
    Path scratch;

    private WindowDriver window;
    private Matrix matrix;

    @BeforeEach
    void openTheFirstSample() throws TimeoutException {
        window = new WindowDriver(scratch);
        matrix = new Matrix(window);
        window.clickOn("#sample-0");
        WindowDriver.until(() -> window.desk().workspace().isPresent());
        window.settle();
    }

    @AfterEach
    void close() {
        window.close();
    }

    /** The pixels of the three charts. */
    private List<Integer> charts() {
        return onFx(() -> Stream.of("#expectancy", "#convergence", "#adjustments")
                .map(id -> window.lookup(id)
                        .queryAs(ChartPane.class)
                        .chart()
                        .orElseThrow()
                        .createBufferedImage(400, 200))
                .map(image -> Arrays.hashCode(image.getRGB(0, 0, 400, 200, null, 0, 400)))
                .toList());
    }

    private void setClipboard(String text) {
        onFx(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
    }

    @Test
    void anEditReachesTheGridAndChartsIsUndoneAndSurvivesASave() {
        Study original = window.study();
        List<Integer> before = charts();
        matrix.select("65+", "Deaths");
        window.type(KeyCode.DIGIT9).type(KeyCode.DIGIT0, 5);
        window.keys(ENTER);
        Study edited = window.study();

        assertThat(matrix.text("65+", "Deaths")).isEqualTo("900,000");
        assertThat(matrix.text("65+", "Discrepancy")).isEqualTo("! +116,474");
        assertThat(charts()).zipSatisfy(before, (now, was) -> assertThat(now).isNotEqualTo(was));
        assertThat(window.textOf("#verdict")).contains("larger than the stated reliabilities allow");
        window.keys(KeyCode.F7);
        assertThat(matrix.text("65+", "Discrepancy")).isEqualTo("0.0");
        assertThat(Double.parseDouble(matrix.text("65+", "Deaths").replace(",", "")))
                .isBetween(783_526.0, 899_000.0);

        window.keys(CONTROL, KeyCode.Z);
        assertThat(window.study()).isEqualTo(original);
        assertThat(charts()).isEqualTo(before);
        window.keys(CONTROL, KeyCode.Y);
        assertThat(onFx(window.stage()::getTitle)).contains("(changed)");

        window.willChoose(scratch.resolve("females.xlsx"));
        window.keys(CONTROL, KeyCode.S);
        assertThat(onFx(window.stage()::getTitle)).startsWith("females.xlsx").doesNotContain("(changed)");
        Study saved = onFx(window.workspace()::studyToSave);
        assertThat(saved.figures()).isEqualTo(edited.figures());
        window.keys(CONTROL, KeyCode.W);
        window.clickOn("females.xlsx");
        WindowDriver.until(() -> window.desk().workspace().isPresent());
        window.settle();
        assertThat(window.study()).isEqualTo(saved);
        assertThat(matrix.text("65+", "Deaths")).isEqualTo("900,000");
    }

    @Test
    void typesLikeASpreadsheet() {
        matrix.select("0-4", "Deaths");
        window.type(
                KeyCode.DIGIT4, KeyCode.DIGIT2, KeyCode.TAB, KeyCode.DIGIT7, ENTER, KeyCode.F2, KeyCode.DIGIT0, ENTER);
        window.type(KeyCode.DIGIT1, KeyCode.ESCAPE, KeyCode.DOWN, KeyCode.DELETE);
        window.settle();
        assertThat(List.of(
                        matrix.text("0-4", "Deaths"),
                        matrix.text("0-4", "Emigration"),
                        matrix.text("5-9", "Deaths"),
                        matrix.text("10-14", "Deaths"),
                        matrix.text("15-19", "Deaths")))
                .containsExactly("42", "7", "34,650", "6,218", "?");
        assertThat(window.textOf("#headline")).startsWith("Deaths, 1961, 15-19:  unknown  \u2192  8,80");
    }

    @Test
    void typingIntoACellThatIsOutOfViewBringsItIntoView() {
        matrix.select("65+", "65+");
        window.type(KeyCode.DIGIT5);
        assertThat(onFx(() -> matrix.sheet().getHBarValue())).isPositive();
        window.keys(ENTER);
        assertThat(matrix.text("65+", "65+")).isEqualTo("5");
        assertThat(matrix.text("Closing 1966", "65+")).isEqualTo("2,235,047");
    }

    @Test
    void textThatIsNoNumberIsRefusedAndChangesNothing() {
        Study original = window.study();
        matrix.select("0-4", "Deaths");
        window.typeText("1,5");
        window.keys(ENTER);
        assertThat(window.textOf("#notice")).startsWith("Deaths, 1961, 0-4: \"1,5\" is not a number.");
        window.keys(KeyCode.ESCAPE);
        setClipboard("1\t2\nthree\t4\n");
        window.keys(CONTROL, KeyCode.V);
        assertThat(window.textOf("#notice")).startsWith("Deaths, 1961, 5-9: \"three\" is not a number.");
        assertThat(window.study()).isSameAs(original);
    }

    @Test
    void exchangesBlocksInTheUsersNumberFormat() {
        Locale.setDefault(Locale.Category.FORMAT, Locale.GERMANY);
        matrix.select("0-4", "Deaths");
        setClipboard("1.234,5\t2\r\n\t4\r\n");
        window.keys(CONTROL, KeyCode.V);
        assertThat(matrix.text("0-4", "Deaths")).isEqualTo("1.234,5");
        window.keys(KeyCode.SHIFT, KeyCode.RIGHT);
        window.keys(KeyCode.SHIFT, KeyCode.DOWN);
        window.keys(CONTROL, KeyCode.C);
        assertThat(onFx(() -> Clipboard.getSystemClipboard().getString()).lines())
                .containsExactly("1234,5\t2", "\t4");
        window.keys(CONTROL, KeyCode.Z);
        assertThat(window.study()).isEqualTo(Sample.REES_FEMALES.open());
    }

    @Test
    void aConflictIsNamedAndLeadsToItsFigures() {
        matrix.select("0-4", "Opening 1961");
        window.keys(KeyCode.F6);
        window.keys(CONTROL, KeyCode.SHIFT, KeyCode.RIGHT);
        window.type(KeyCode.DIGIT0);
        window.keys(CONTROL, ENTER);
        assertThat(matrix.text("0-4", "Emigration")).isEqualTo("fixed");
        assertThat(window.textOf("#error")).contains("Conflict in the outflows of 0-4, 1961\u201366", "gap of 1");

        matrix.select("65+", "Deaths");
        window.goTo(Destination.CHECKS);
        window.clickOn(".problem.is-error");
        window.settle();
        assertThat(window.textOf("#headline")).contains("1961, 0-4");
    }

    @Test
    void closingWithUnsavedWorkAsksFirst() {
        matrix.select("0-4", "Deaths");
        window.type(KeyCode.DIGIT4);
        window.start(() -> window.window().files().close());
        window.clickOn("Cancel");
        window.settle();
        assertThat(matrix.text("0-4", "Deaths")).isEqualTo("4");
        window.start(() -> window.window().files().close());
        window.clickOn("Don't save");
        window.settle();
        assertThat(onFx(() -> window.desk().workspace())).isEmpty();
    }

    @Test
    void aNewAccountIsAnEmptyMatrixToFill() {
        window.start(() -> window.window().files().newAccount());
        window.clickOn("#name-0");
        window.typeText("region");
        window.clickOn("#labels-0");
        window.typeText("North, South");
        window.clickOn("Create");
        assertThat(window.textOf("#refusal")).contains("needs an opening and a closing date");
        window.clickOn("#dates");
        window.typeText("2020, 2021");
        window.clickOn("Create");
        WindowDriver.until(() -> window.workspace().origin().get().name().equals("New account"));
        window.settle();
        assertThat(matrix.text("North", "South")).isEqualTo("?");
    }
}
