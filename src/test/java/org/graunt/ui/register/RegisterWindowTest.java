package org.graunt.ui.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graunt.ui.WindowDriver.onFx;
import static org.graunt.ui.WindowDriver.until;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import org.graunt.Tables;
import org.graunt.cli.CommandRun;
import org.graunt.io.Sample;
import org.graunt.io.StudyFiles;
import org.graunt.study.Annex;
import org.graunt.study.Study;
import org.graunt.table.FigureTable;
import org.graunt.ui.WindowDriver;
import org.graunt.ui.controls.ChartPane;
import org.graunt.ui.model.Navigator.Destination;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RegisterWindowTest {
    @TempDir
    Path folder;

    private WindowDriver window;

    @BeforeEach
    void openWindow() throws TimeoutException {
        window = new WindowDriver(folder);
    }

    @AfterEach
    void closeWindow() {
        window.close();
    }

    private Node node(String id) {
        return onFx(() -> window.lookup("#" + id).query());
    }

    private void step(int index) {
        window.start(() -> window.lookup(".tab-pane")
                .queryAs(TabPane.class)
                .getSelectionModel()
                .select(index));
    }

    /** Waits for any work that the button starts. */
    private void press(String id) {
        Button button = (Button) node(id);
        window.start(button::fire);
        until(() -> window.lookup(".register-form").queryAll().stream().noneMatch(Node::isDisabled));
        window.settle();
    }

    private void choose(String id, String choice) {
        ComboBox<String> box = onFx(() -> window.lookup("#" + id).queryComboBox());
        until(() -> box.getItems().contains(choice));
        window.start(() -> box.setValue(choice));
    }

    @Test
    void theSampleIsCalibratedAsTheCommandDoesItFromTheSavedStudy() throws IOException {
        window.open(Sample.INVENTED_REGISTER);
        window.goTo(Destination.REGISTER);
        until(() -> window.lookup("#register-preview")
                        .queryAs(TableView.class)
                        .getItems()
                        .size()
                == 100);
        step(2);
        TextField bounds = (TextField) node("register-bounds");
        window.start(() -> bounds.setText("0.99 to 1.01"));
        Path output = folder.resolve("new.csv");
        window.willChoose(output);
        press("calibrate-run");
        assertThat(window.textOf(".problem")).contains("cannot be met within the bounds 0.99,1.01");
        assertThat(output).doesNotExist();

        press("calibrate-widen");
        window.willChoose(output);
        press("calibrate-run");
        assertThat(window.textOf("#calibrate-summary"))
                .contains("3,818 records in 1,500 households", "meet every total");
        ChartPane chart = (ChartPane) node("calibrate-chart");
        XYDataset bars = onFx(() -> chart.chart().orElseThrow().getXYPlot().getDataset());
        assertThat(IntStream.range(0, bars.getItemCount(0))
                        .mapToDouble(bar -> bars.getYValue(0, bar))
                        .sum())
                .isEqualTo(3818);

        Path study = folder.resolve("study");
        StudyFiles.save(window.study(), study);
        Path again = folder.resolve("again.csv");
        CommandRun.of(
                "calibrate", "sample-workbooks/invented-register.csv", "--totals", study, "--balance", "-o", again);
        assertThat(again).hasSameTextualContentAs(output);

        step(3);
        press("estimate-run");
        Path estimates = folder.resolve("estimates.csv");
        window.willChoose(estimates);
        press("estimate-export");
        assertThat(estimates)
                .hasContent(CommandRun.of("estimate", output, "--study", study).out());

        step(2);
        assertThat(window.textOf("#calibrate-summary")).contains("meet every total");
        choose("register-distance", "raking");
        assertThat(window.textOf("#calibrate-summary")).contains("have changed since");
    }

    @Test
    void aRegisterIsMappedAndTabulatedIntoTheAccountWithoutItsRecords() throws IOException {
        window.open(Study.of(Tables.of("item,time,region,value\npopulation,2024,A,\npopulation,2024,B,")));
        window.goTo(Destination.REGISTER);
        Path register = Files.writeString(folder.resolve("r.csv"), "name,nuts,w\nAnn,A,1.5\nBob,B,2\nCy,A,1\n");
        window.willChoose(register);
        press("register-choose");
        choose("register-weight", "w");
        choose("register-column-0", "nuts");
        step(1);
        press("tabulate-run");
        press("tabulate-put");
        FigureTable figures = window.study().figures();
        assertThat(List.of(
                        figures.number("value").get(0), figures.number("value").get(1)))
                .containsExactly(2.5, 2.0);
        assertThat(window.study().annex(Annex.REGISTER_OPTIONS).rows())
                .containsExactly(
                        List.of("register", register.toString()),
                        List.of("weight", "w"),
                        List.of("column region", "nuts"));

        step(2);
        window.willChoose(register);
        press("calibrate-run");
        assertThat(window.textOf(".problem")).contains("would replace r.csv");

        Path output = folder.resolve("new.csv");
        window.willChoose(output);
        Button run = (Button) node("calibrate-run");
        Button cancel = (Button) node("calibrate-cancel");
        window.start(() -> {
            run.fire();
            cancel.fire();
        });
        until(() -> !run.isDisabled());
        assertThat(window.textOf("#calibrate-summary")).startsWith("Cancelled");
        assertThat(output).doesNotExist();
    }
}
