package org.graunt.ui;

import static javafx.scene.input.KeyCode.CONTROL;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.SHIFT;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.graunt.Tables;
import org.graunt.io.StudyFiles;
import org.graunt.study.Study;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures are invented. */
class HabitsWindowTest {
    private static final String FIGURES = """
            item,time,region,value
            population,2020,North,1000
            population,2020,Middle,2000
            population,2020,\u0130zmir,3000
            population,2021,North,990
            population,2021,Middle,1980
            population,2021,\u0130zmir,2970
            population,2022,North,980
            population,2022,Middle,1960
            population,2022,\u0130zmir,2940
            deaths,2020,North,11
            deaths,2020,Middle,21
            deaths,2020,\u0130zmir,31
            deaths,2021,North,10.1
            deaths,2021,Middle,20.2
            deaths,2021,\u0130zmir,
            immigration,2021,North,1
            immigration,2021,\u0130zmir,3
            """;
    private static final String IZMIR = "\u0130zmir";

    private final Locale userLocale = Locale.getDefault();

    @TempDir
    Path scratch;

    private WindowDriver window;
    private Matrix matrix;

    private void open(Locale locale) throws TimeoutException {
        Locale.setDefault(locale);
        window = new WindowDriver(scratch);
        matrix = new Matrix(window);
        window.open(Study.of(Tables.of(FIGURES)));
    }

    @AfterEach
    void close() {
        Locale.setDefault(userLocale);
        window.close();
    }

    private void enter(String text) {
        window.typeText(text);
        window.keys(ENTER);
    }

    @Test
    void addsUpFillsAndFormats() throws TimeoutException {
        open(Locale.UK);
        Study original = window.study();
        matrix.select("North", "Deaths");
        window.keys(CONTROL, SHIFT, KeyCode.DOWN);
        assertThat(window.textOf("#sum")).isEqualTo("Sum 30.3   Mean 15.15   Count 2 (and 1 unknown)");

        window.keys(CONTROL, KeyCode.D);
        assertThat(matrix.text(IZMIR, "Deaths")).isEqualTo("10.1");
        window.keys(CONTROL, KeyCode.Z);
        assertThat(window.study()).isEqualTo(original);

        matrix.select("North", "Immigration");
        window.keys(CONTROL, SHIFT, KeyCode.DOWN);
        window.keys(CONTROL, KeyCode.R);
        assertThat(Stream.of("North", "Middle", IZMIR).map(row -> matrix.text(row, "Immigration")))
                .containsExactly("10.1", "", "?");
        window.keys(CONTROL, KeyCode.Z);

        window.keys(KeyCode.F7);
        window.keys(CONTROL, KeyCode.D);
        assertThat(window.textOf("#notice")).startsWith("Results cannot be filled");
        window.keys(KeyCode.F5);
        window.keys(CONTROL, SHIFT, KeyCode.L);
        window.start(() -> window.desk().display().separators().set(false));
        assertThat(matrix.text("Middle", "Deaths")).isEqualTo("20");
        assertThat(matrix.text("Middle", "Opening 2021")).isEqualTo("1980");
        assertThat(window.study()).isEqualTo(original);
    }

    @Test
    void findsInOtherSlicesAndKeepsColumnWidths() throws TimeoutException {
        open(Locale.UK);
        matrix.select("North", "Deaths");
        double usual = matrix.width("Deaths");
        window.choose("Wider");
        window.keys(CONTROL, KeyCode.F);
        enter("deaths middle");
        WindowDriver.until(
                () -> window.lookup("#found").queryLabeled().getText().equals("1 of 2"));
        assertThat(window.textOf("#headline")).startsWith("Deaths, 2020, Middle");
        assertThat(matrix.width("Deaths")).isEqualTo(usual + 20);
        window.keys(KeyCode.ESCAPE);

        window.keys(CONTROL, KeyCode.G);
        enter("izm");
        assertThat(window.textOf("#headline")).startsWith("Deaths, 2020, " + IZMIR);
        window.choose("Fit all");
        assertThat(matrix.width("Deaths")).isEqualTo(usual);
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR"})
    void typesAndShowsInTheLocaleAndSavesWithoutIt(String tag) throws Exception {
        open(Locale.forLanguageTag(tag));
        matrix.select("North", "Deaths");
        enter("1.200,5+0,25");
        assertThat(matrix.text("North", "Deaths")).isEqualTo("1.200,75");
        enter("1.5");
        assertThat(window.textOf("#notice")).contains("1.5");
        window.keys(KeyCode.ESCAPE);
        assertThat(matrix.text("Middle", "Deaths")).isEqualTo("20,2");
        window.keys(KeyCode.F6);
        enter("POISSON");
        assertThat(matrix.text("Middle", "Deaths")).isEqualTo("Poisson");

        window.willChoose(scratch.resolve("study.xlsx"));
        window.keys(CONTROL, KeyCode.S);
        Study saved = window.study();
        Locale.setDefault(Locale.UK);
        assertThat(StudyFiles.open(scratch.resolve("study.xlsx")).study().figures())
                .isEqualTo(saved.figures());
        assertThat(saved.figures().number("value").get(12)).isEqualTo(1200.75);
    }
}
