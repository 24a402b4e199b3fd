package org.graunt.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graunt.ui.WindowDriver.onFx;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.graunt.Tables;
import org.graunt.io.Sample;
import org.graunt.study.Annex;
import org.graunt.study.Study;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.TextTable;
import org.graunt.ui.model.Navigator.Destination;
import org.graunt.ui.tables.FigureList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The habits of the matrix hold in every list that is typed in. */
class ListHabitsWindowTest {
    private static final String FIGURES = """
            item,time,region,value
            population,2020,North,100
            deaths,2020,North,1
            population,2020,South,200
            deaths,2020,South,2
            population,2020,West,300
            deaths,2020,West,3
            """;

    @TempDir
    Path scratch;

    private static void select(WindowDriver window, String id, int column, int first, int last) {
        window.start(() -> {
            FigureList list = window.lookup(id).query();
            list.requestFocus();
            list.getSelectionModel().clearSelection();
            IntStream.rangeClosed(first, last)
                    .forEach(line -> list.getSelectionModel()
                            .select(line, list.getColumns().get(column)));
        });
    }

    private static double[] values(WindowDriver window) {
        FigureTable figures = window.study().figures();
        return IntStream.range(0, figures.size())
                .mapToDouble(figures.number(Columns.VALUE)::get)
                .toArray();
    }

    @Test
    void theFiguresAreWorkedOutFilledSummedAndPastedThroughAFilter() throws TimeoutException {
        try (WindowDriver window = new WindowDriver(scratch)) {
            window.open(Study.of(Tables.of(FIGURES)));
            window.goTo(Destination.FIGURES);
            window.keys(KeyCode.CONTROL, KeyCode.F);
            window.typeText("deaths");
            select(window, "#figures", 3, 0, 0);
            window.typeText("(4+1)*1.5");
            window.keys(KeyCode.ENTER);
            assertThat(window.textOf("#notice")).isEqualTo("(4+1)*1.5 = 7.5");
            select(window, "#figures", 3, 0, 2);
            WindowDriver.until(
                    () -> window.lookup("#sum").queryLabeled().getText().startsWith("Sum 12.5 "));
            window.keys(KeyCode.CONTROL, KeyCode.D);
            assertThat(values(window)).containsExactly(100, 7.5, 200, 7.5, 300, 7.5);
            window.keys(KeyCode.CONTROL, KeyCode.Z);
            assertThat(values(window)).containsExactly(100, 7.5, 200, 2, 300, 3);

            select(window, "#figures", 3, 0, 1);
            window.keys(KeyCode.CONTROL, KeyCode.C);
            select(window, "#figures", 3, 2, 2);
            window.keys(KeyCode.CONTROL, KeyCode.V);
            assertThat(window.textOf("#notice")).contains("do not fit");
            select(window, "#figures", 3, 1, 1);
            window.keys(KeyCode.CONTROL, KeyCode.V);
            assertThat(values(window)).containsExactly(100, 7.5, 200, 7.5, 300, 2);

            select(window, "#figures", 2, 0, 0);
            window.typeText("5-9");
            window.keys(KeyCode.ENTER);
            assertThat(window.study().figures().text("region").get(1))
                    .as("a label is no sum")
                    .isEqualTo("5-9");
        }
    }

    @Test
    void scenariosTakeSumsAndFills() throws TimeoutException {
        try (WindowDriver window = new WindowDriver(scratch)) {
            window.open(Sample.INVENTED_REGIONS);
            window.start(() ->
                    window.lookup("#view-scenarios").queryAs(ToggleButton.class).fire());
            select(window, "#scenario-grid", 4, 0, 0);
            window.typeText("3/2");
            window.keys(KeyCode.ENTER);
            window.keys(KeyCode.CONTROL, KeyCode.D);
            TextTable scenarios = window.study().annex(Annex.SCENARIOS);
            assertThat(List.of(scenarios.get(0, Columns.VALUE), scenarios.get(1, Columns.VALUE)))
                    .containsOnly("1.5");
        }
    }

    @Test
    void decimalsAndWidthsAreRememberedByAnotherWindow() throws TimeoutException {
        Study study = Study.of(
                Tables.of(FIGURES + "population,2021,North,99\npopulation,2021,South,198\npopulation,2021,West,297\n"));
        double widened;
        try (WindowDriver window = new WindowDriver(scratch)) {
            Matrix matrix = new Matrix(window);
            window.open(study);
            assertThat(window.textOf("#verdict")).endsWith("The figures add up as given, so none was adjusted.");
            double usual = matrix.width("Deaths");
            matrix.select("North", "Deaths");
            window.choose("More decimals");
            window.choose("Wider");
            widened = matrix.width("Deaths");
            assertThat(widened).isGreaterThan(usual);
        }
        try (WindowDriver window = new WindowDriver(scratch)) {
            Matrix matrix = new Matrix(window);
            window.open(study);
            assertThat(matrix.text("North", "Deaths")).isEqualTo("1.0");
            assertThat(matrix.width("Deaths")).isEqualTo(widened);
            window.choose("Method and rounding\u2026");
            window.keys(KeyCode.F1);
            assertThat(onFx(() -> window.lookup("#manual").query().getAccessibleText()))
                    .isEqualTo("Balancing");
        }
    }
}
