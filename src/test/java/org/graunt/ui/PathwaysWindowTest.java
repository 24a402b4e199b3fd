package org.graunt.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.ui.WindowDriver.onFx;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.controlsfx.control.CheckListView;
import org.graunt.Tables;
import org.graunt.analysis.pathways.Pathway;
import org.graunt.analysis.pathways.PathwaySubject;
import org.graunt.analysis.view.Tabulation;
import org.graunt.analysis.view.View;
import org.graunt.io.StudyFiles;
import org.graunt.study.Annex;
import org.graunt.study.Study;
import org.graunt.table.Columns;
import org.graunt.ui.model.Navigator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PathwaysWindowTest {
    private static void choose(WindowDriver window, Pathway pathway) {
        window.start(() -> window.lookup("#views").<View>queryComboBox().setValue(pathway.view()));
    }

    private static void type(WindowDriver window, String text) {
        window.typeText(text);
        window.keys(KeyCode.ENTER);
    }

    private static void press(WindowDriver window, String button) {
        window.start(() -> window.lookup(button).queryButton().fire());
    }

    @Test
    void costsAndGroupsAreEnteredOnThePageAndKeptByTheStudy(@TempDir Path scratch) throws TimeoutException {
        try (WindowDriver window = new WindowDriver(scratch)) {
            window.open(Study.of(Tables.of("item,state,value\ncoefficient,a,0.5\ncoefficient,b,0.75")));
            window.goTo(Navigator.Destination.of(PathwaySubject.SUBJECT));
            assertThat(window.textOf("#exhibit-summary")).startsWith("From a, 2 steps lie ahead");

            choose(window, Pathway.COSTS);
            press(window, "List the states");
            type(window, "42");
            type(window, "10");
            window.start(() -> window.lookup("#option-discount").query().requestFocus());
            type(window, "25%");
            // 42 / (1 - 0.5 / 1.25) and 10 / (1 - 0.75 / 1.25)
            Tabulation.Row total = onFx(() -> window.lookup("#exhibit-table")
                    .<Tabulation.Row>queryTableView()
                    .getItems()
                    .get(2));
            assertThat(total.labels()).containsExactly("Total");
            assertThat(total.values()).containsExactly(new double[] {70, 25}, within(1e-9));

            choose(window, Pathway.MERGE);
            press(window, "Add group\u2026");
            window.start(() -> {
                window.lookup("#set-name").queryAs(TextField.class).setText("both");
                window.lookup(CheckListView.class::isInstance)
                        .queryAs(CheckListView.class)
                        .getCheckModel()
                        .checkAll();
            });
            press(window, "OK");
            assertThat(window.textOf("#exhibit-summary")).startsWith("2 states become 1. The states are not lumpable");

            Path matrix = scratch.resolve("merged.csv");
            window.willChoose(matrix);
            press(window, "Export matrix\u2026");
            assertThat(StudyFiles.open(matrix)
                            .study()
                            .figures()
                            .number(Columns.VALUE)
                            .get(0))
                    .isEqualTo(0.625);

            Path saved = scratch.resolve("study.xlsx");
            StudyFiles.save(window.study(), saved);
            assertThat(StudyFiles.open(saved)
                            .study()
                            .annex(Annex.PATHWAY_OPTIONS)
                            .rows())
                    .containsExactly(List.of("discount", "25%"), List.of("group: both", "a; b"));
        }
    }
}
