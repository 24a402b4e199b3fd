package org.graunt.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graunt.ui.WindowDriver.onFx;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Parent;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TableCell;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.graunt.BritishNumbers;
import org.graunt.Tables;
import org.graunt.io.Sample;
import org.graunt.study.Study;
import org.graunt.ui.controls.ChartPane;
import org.graunt.ui.model.Navigator.Destination;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.title.TextTitle;
import org.jfree.data.category.CategoryDataset;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The grid shows whole numbers, takes them where they are meant, and has the chart of its own people. Invented figures. */
@ExtendWith(BritishNumbers.class)
class GridWindowTest {
    @TempDir
    Path scratch;

    private WindowDriver window;
    private Matrix matrix;

    @BeforeEach
    void open() throws TimeoutException {
        window = new WindowDriver(scratch);
        matrix = new Matrix(window);
    }

    @AfterEach
    void close() {
        window.close();
    }

    /** The text that is really drawn in each cell of a table, which ends in dots where it is cut. */
    private List<String> drawn(String table) {
        window.settle();
        return onFx(() -> {
            Parent shown = window.lookup(table).query();
            shown.applyCss();
            shown.layout();
            return shown.lookupAll(".text").stream()
                    .filter(text -> text.getParent() instanceof TableCell)
                    .map(text -> ((Text) text).getText())
                    .toList();
        });
    }

    @Test
    void tabAndPasteFillTheTypedColumnsAndNarrowOnesKeepTheirDigits() {
        window.open(Study.of(Tables.of("""
                item,time,region,to_region,value
                population,2020,North,,1
                population,2020,South,,2
                population,2021,North,,3
                population,2021,South,,123456789012
                moves,2020,North,South,0.000175
                """)));
        matrix.select("North", "Opening 2020");
        window.type(KeyCode.DIGIT9, KeyCode.TAB, KeyCode.DIGIT2, KeyCode.TAB, KeyCode.DIGIT1, KeyCode.ENTER);
        window.type(KeyCode.DIGIT8, KeyCode.ENTER);
        assertThat(Stream.of("Opening 2020", "Deaths", "Emigration")
                        .map(column -> Double.parseDouble(matrix.text("North", column))))
                .containsExactly(9.0, 2.0, 1.0);
        assertThat(Double.parseDouble(matrix.text("South", "Opening 2020"))).isEqualTo(8);

        Study typed = window.study();
        window.keys(KeyCode.CONTROL, KeyCode.A);
        window.keys(KeyCode.CONTROL, KeyCode.X);
        assertThat(matrix.text("North", "Deaths")).isEqualTo("?");
        window.keys(KeyCode.CONTROL, KeyCode.V);
        assertThat(window.study().figures()).isEqualTo(typed.figures());

        window.start(() -> matrix.sheet().getColumns().forEach(column -> column.setPrefWidth(10)));
        assertThat(drawn("#matrix"))
                .contains("0.000175")
                .anyMatch(text -> text.startsWith("123,456,789,012"))
                .noneMatch(text -> text.endsWith("..."));

        window.goTo(Destination.FIGURES);
        window.start(() ->
                window.lookup(".figure-list").queryTableView().getColumns().forEach(column -> column.setPrefWidth(10)));
        // Laying the cells out shows which are too narrow, and their columns are widened just after.
        drawn(".figure-list");
        assertThat(drawn(".figure-list")).contains("0.000175", "123456789012");
    }

    @Test
    void theLifeExpectancyIsThatOfTheSlice() {
        window.open(Sample.INVENTED_REGIONS.open());
        window.goTo(Destination.ACCOUNT);
        double[] atBirth = new double[2];
        List<String> sexes = List.of("Female", "Male");
        for (String sex : sexes) {
            window.start(() -> window.lookup(".combo-box").<ComboBox<Object>>queryAll().stream()
                    .filter(choice -> choice.getItems().containsAll(sexes))
                    .forEach(choice -> choice.setValue(sex)));
            window.settle();
            JFreeChart chart = onFx(() -> window.lookup("#expectancy")
                    .queryAs(ChartPane.class)
                    .chart()
                    .orElseThrow());
            assertThat(((TextTitle) chart.getSubtitle(0)).getText()).endsWith("for " + sex);
            CategoryDataset years = chart.getCategoryPlot().getDataset();
            atBirth[sexes.indexOf(sex)] = IntStream.range(0, years.getRowCount())
                    .mapToDouble(region -> years.getValue(region, 0).doubleValue())
                    .sum();
        }
        assertThat(atBirth[1]).isLessThan(atBirth[0] - 2);
    }
}
