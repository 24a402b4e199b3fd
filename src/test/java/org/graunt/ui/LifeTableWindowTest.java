package org.graunt.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.graunt.Tables;
import org.graunt.analysis.lifetable.LifeTableOption;
import org.graunt.analysis.lifetable.LifeTableView;
import org.graunt.analysis.view.Tabulation.Row;
import org.graunt.io.Sample;
import org.graunt.io.StudyFiles;
import org.graunt.study.Annex;
import org.graunt.study.Study;
import org.graunt.ui.controls.ChartPane;
import org.graunt.ui.model.Navigator.Destination;
import org.graunt.ui.tables.Clipboards;
import org.jfree.chart.JFreeChart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LifeTableWindowTest {
    private static void choose(WindowDriver window, LifeTableView view) {
        window.start(() ->
                window.lookup("#life-view").<ComboBox<LifeTableView>>query().setValue(view));
    }

    @Test
    void everyViewShowsATableOrSaysWhatIsMissing(@TempDir Path scratch) throws TimeoutException {
        try (WindowDriver window = new WindowDriver(scratch)) {
            window.open(StudyFiles.open(Path.of("src/test/resources/samples/willekens-working-life-1972-74"))
                    .study());
            window.goTo(Destination.LIFE_TABLE);
            for (LifeTableView view : LifeTableView.values()) {
                if (view == LifeTableView.STONE || view == LifeTableView.TYPED) {
                    continue;
                }
                choose(window, view);
                String missing = view == LifeTableView.CAUSES
                        ? "a column called cause"
                        : view == LifeTableView.INTERVALS ? "Add exposure rows" : "";
                assertThat(window.textOf("#life-reason")).as(view.toString()).contains(missing);
                assertThat(WindowDriver.onFx(() -> window.lookup("#life-table")
                                .queryAs(TableView.class)
                                .isVisible()))
                        .as(view.toString())
                        .isEqualTo(missing.isEmpty());
                assertThat(WindowDriver.onFx(() -> window.lookup("#life-schedules")
                                .queryAs(ChartPane.class)
                                .chart()))
                        .isPresent();
            }
        }
    }

    @Test
    void anImproperProbabilityIsMarkedAndOneClickMendsIt(@TempDir Path scratch) throws TimeoutException {
        Study linear =
                LifeTableOption.METHOD.set(Study.of(Tables.reference("schoen-nelson-us-males-1960.csv")), "linear");
        try (WindowDriver window = new WindowDriver(scratch)) {
            window.open(linear);
            window.goTo(Destination.LIFE_TABLE);
            choose(window, LifeTableView.PROBABILITIES);
            assertThat(WindowDriver.onFx(
                            () -> window.lookup("#life-table .table-cell").queryAllAs(TableCell.class).stream()
                                    .map(TableCell::getText)
                                    .filter(text -> text != null && text.startsWith("!"))
                                    .distinct()
                                    .toList()))
                    .containsExactly("! 1.069382", "! \u22120.082431");
            window.start(() -> window.lookup("#mend").queryAs(Button.class).fire());
            assertThat(window.study().annex(Annex.LIFE_TABLE_OPTIONS).size()).isZero();
            assertThat(window.textOf("#life-caption")).contains("exponential");
            window.keys(KeyCode.CONTROL, KeyCode.Z);
            assertThat(window.study()).isEqualTo(linear);
        }
    }

    @Test
    void theAccountPageShowsTheLifeTableWhereStonesExpectanciesDoNotApply(@TempDir Path scratch)
            throws TimeoutException {
        try (WindowDriver window = new WindowDriver(scratch)) {
            for (Sample sample : List.of(Sample.WILLEKENS_WORKING_LIFE, Sample.INVENTED_COHORTS, Sample.REES_FEMALES)) {
                window.open(sample);
                window.goTo(Destination.ACCOUNT);
                String title = WindowDriver.onFx(() -> window.lookup("#expectancy")
                        .queryAs(ChartPane.class)
                        .chart()
                        .orElseThrow()
                        .getTitle()
                        .getText());
                assertThat(title.endsWith("(life table)")).as(title).isEqualTo(sample != Sample.REES_FEMALES);
            }
            window.open(Sample.REES_REGIONS);
            assertThat(WindowDriver.onFx(() -> window.lookup("#expectancy").tryQuery()))
                    .as("crude death rates give no life expectancy")
                    .isEmpty();
            assertThat(WindowDriver.onFx(() -> window.lookup("#why-no-expectancy")
                            .queryLabeled()
                            .getTooltip()
                            .getText()))
                    .contains("deaths by age");
            JFreeChart standIn = WindowDriver.onFx(() ->
                    window.lookup("#change").queryAs(ChartPane.class).chart().orElseThrow());
            assertThat(standIn.getTitle().getText()).isEqualTo("Change by region");
        }
    }

    @Test
    void aNewTableIsTypedAndPasted(@TempDir Path scratch) throws TimeoutException {
        try (WindowDriver window = new WindowDriver(scratch)) {
            window.start(() -> window.lookup(
                            (Button button) -> "New rates or coefficients\u2026".equals(button.getAccessibleText()))
                    .queryButton()
                    .fire());
            window.start(() -> {
                window.lookup("#ages").queryTextInputControl().setText("60-64, ..., 70+");
                window.lookup("Create").queryButton().fire();
            });
            assertThat(window.textOf("#age-sheet-guidance")).startsWith("3 cells are still blank");
            window.typeText("0.05");
            window.keys(KeyCode.ENTER);
            window.start(() -> Clipboards.copy(List.of(List.of("0.05"), List.of("0.05"))));
            window.keys(KeyCode.CONTROL, KeyCode.V);
            choose(window, LifeTableView.LIFE_TABLE);
            Row first = WindowDriver.onFx(() -> window.lookup("#life-table")
                    .<Row>queryTableView()
                    .getItems()
                    .get(0));
            assertThat(first.values()[first.values().length - 1]).isCloseTo(20, within(1e-10));
        }
    }
}
