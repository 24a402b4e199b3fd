package org.graunt.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graunt.ui.WindowDriver.onFx;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.StackPane;
import javafx.stage.Window;
import org.graunt.Tables;
import org.graunt.study.Study;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.ui.controls.LineField;
import org.graunt.ui.model.Navigator.Destination;
import org.graunt.ui.tables.FigureList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is typed or pasted into a field reaches the cells that it was meant for. The figures are invented. */
class EntriesWindowTest {
    private WindowDriver window;
    private Matrix matrix;

    @BeforeEach
    void open(@TempDir Path scratch) throws TimeoutException {
        window = new WindowDriver(scratch);
        matrix = new Matrix(window);
        window.open(Study.of(Tables.of("""
                item,time,region,value
                deaths,2020,North,11
                deaths,2020,South,22
                deaths,2020,West,33
                population,2020,North,1000
                population,2020,South,2000
                population,2020,West,3000
                population,2021,North,990
                population,2021,South,1980
                population,2021,West,2970
                """)));
    }

    @AfterEach
    void close() {
        window.close();
    }

    private List<Double> deaths() {
        FigureTable figures = window.study().figures();
        return IntStream.range(0, 3)
                .mapToObj(figures.number(Columns.VALUE)::get)
                .toList();
    }

    private void enterField(String id) {
        window.clickOn(id);
        window.keys(KeyCode.CONTROL, KeyCode.A);
    }

    private void paste(String text) {
        onFx(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
        window.keys(KeyCode.CONTROL, KeyCode.V);
    }

    private String fieldText(String id) {
        return onFx(() -> window.lookup(id).queryAs(TextField.class).getText());
    }

    @Test
    void anEntryInTheInspectorStaysWithItsCellWhenAnotherIsClicked() {
        matrix.select("North", "Deaths");
        enterField("#inspect-value");
        window.typeText("45");
        window.clickOn("22");
        window.settle();
        assertThat(deaths()).containsExactly(45.0, 22.0, 33.0);
        assertThat(fieldText("#inspect-value")).isEqualTo("22");

        enterField("#inspect-note");
        window.typeText("late");
        window.clickOn("33");
        window.settle();
        assertThat(IntStream.range(0, 3).mapToObj(window.study().figures().text(Columns.NOTE)::get))
                .containsExactly("", "late", "");
    }

    @Test
    void aBlockIsNeverJoinedIntoOneNumber() {
        matrix.select("North", "Deaths");
        window.keys(KeyCode.F2);
        paste("28\r\n30\r\n35\r\n");
        assertThat(deaths()).containsExactly(28.0, 30.0, 35.0);

        matrix.select("North", "Deaths");
        enterField("#inspect-value");
        paste("1\t2");
        assertThat(onFx(() -> Window.getWindows().stream()
                        .filter(Tooltip.class::isInstance)
                        .map(tip -> ((Tooltip) tip).getText())
                        .toList()))
                .anyMatch(text -> text.contains("holds 2 entries"));
        assertThat(fieldText("#inspect-value")).isEqualTo("28");
        paste("12\r\n");
        window.keys(KeyCode.ENTER);
        assertThat(deaths()).containsExactly(12.0, 30.0, 35.0);

        enterField("#inspect-note");
        paste("checked with\nthe registrar\n");
        assertThat(fieldText("#inspect-note")).isEqualTo("checked with the registrar");

        window.goTo(Destination.FIGURES);
        window.start(() -> {
            FigureList list = window.lookup("#figures").query();
            list.requestFocus();
            list.getSelectionModel().clearAndSelect(1, list.getColumns().get(3));
        });
        window.typeText("9");
        paste("7\n8\n");
        assertThat(deaths()).containsExactly(12.0, 7.0, 8.0);
    }

    @Test
    void aDropDownListTakesOneEntryOnceAndRefusesSeveral() {
        ComboBox<String> box = onFx(ComboBox::new);
        window.start(() -> {
            box.setEditable(true);
            LineField.guard(box);
            window.stage().getScene().setRoot(new StackPane(box));
            box.applyCss();
            box.requestFocus();
        });
        paste("1\n2\n");
        paste("5\r\n");
        assertThat(onFx(() -> box.getEditor().getText())).isEqualTo("5");
    }
}
