package org.graunt.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableCell;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.graunt.Tables;
import org.graunt.analysis.lifetable.LifeTableOption;
import org.graunt.analysis.lifetable.LifeTableSubject;
import org.graunt.analysis.view.Tabulation.Row;
import org.graunt.analysis.view.View;
import org.graunt.io.Sample;
import org.graunt.io.StudyFiles;
import org.graunt.study.Annex;
import org.graunt.study.Study;
import org.graunt.study.StudyOptions;
import org.graunt.ui.controls.ChartPane;
import org.graunt.ui.controls.Nodes;
import org.graunt.ui.model.Navigator.Destination;
import org.graunt.ui.tables.Clipboards;
import org.jfree.chart.JFreeChart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LifeTableWindowTest {
    private static void choose(WindowDriver window, View view) {
        window.start(() -> window.lookup("#views").<ComboBox<View>>query().setValue(view));
    }

    @Test
    void everyViewShowsATableOrSaysWhatIsMissing(@TempDir Path scratch) throws TimeoutException {
        try (WindowDriver window = new WindowDriver(scratch)) {
            window.open(StudyFiles.open(Path.of("src/test/resources/samples/willekens-working-life-1972-74"))
                    .study());
            window.goTo(Destination.of(LifeTableSubject.SUBJECT));
            for (View view : LifeTableSubject.SUBJECT.sets().get(0).views()) {
                choose(window, view);
                String missing = view.equals(LifeTableSubject.CAUSES)
                        ? "a column called cause"
                        : view.equals(LifeTableSubject.INTERVALS) ? "Add exposure rows" : "";
                assertThat(WindowDriver.onFx(() -> window.lookup("#exhibit-chart-2")
                                        .tryQueryAs(ChartPane.class)
                                        .flatMap(ChartPane::chart))
                                .isPresent())
                        .as(view.title())
                        .isEqualTo(missing.isEmpty());
                assertThat(WindowDriver.onFx(
                                () -> Nodes.shown(window.lookup(".exhibit").query())
                                        .filter(Labeled.class::isInstance)
                                        .map(node -> String.valueOf(((Labeled) node).getText()))
                                        .toList()))
                        .as(view.title())
                        .anyMatch(text -> text.contains(missing));
            }
        }
    }

    @Test
    void anImproperProbabilityIsMarkedAndOneClickMendsIt(@TempDir Path scratch) throws TimeoutException {
        Study linear = StudyOptions.with(
                Study.of(Tables.reference("schoen-nelson-us-males-1960.csv")), LifeTableOption.METHOD, "linear");
        try (WindowDriver window = new WindowDriver(scratch)) {
            window.open(linear);
            window.goTo(Destination.of(LifeTableSubject.SUBJECT));
            choose(window, LifeTableSubject.PROBABILITIES);
            assertThat(WindowDriver.onFx(
                            () -> window.lookup("#exhibit-table .table-cell").queryAllAs(TableCell.class).stream()
                                    .map(TableCell::getText)
                                    .filter(text -> text != null && text.startsWith("!"))
                                    .distinct()
                                    .toList()))
                    .containsExactly("! 1.069382", "! \u22120.082431");
            window.start(() -> window.lookup("#mend").queryAs(Button.class).fire());
            assertThat(window.study().annex(Annex.LIFE_TABLE_OPTIONS).size()).isZero();
            assertThat(window.textOf("#exhibit-summary")).contains("exponential");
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
    void anOptionKeepsTheKeyboardAndIsUndoneFromItsField(@TempDir Path scratch) throws TimeoutException {
        try (WindowDriver window = new WindowDriver(scratch)) {
            window.open(StudyOptions.with(Sample.WILLEKENS_WORKING_LIFE.open(), LifeTableOption.RADIX, "1000"));
            Study before = window.study();
            TextInputControl field =
                    WindowDriver.onFx(() -> window.lookup("#option-radix").queryTextInputControl());
            window.start(() -> {
                field.requestFocus();
                field.clear();
            });
            window.keys(KeyCode.ENTER);
            assertThat(window.study()).isNotEqualTo(before);
            assertThat(WindowDriver.onFx(() -> window.stage().getScene().getFocusOwner()))
                    .isSameAs(field);
            window.keys(KeyCode.CONTROL, KeyCode.Z);
            assertThat(window.study()).isEqualTo(before);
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
            // Alt and a letter open a menu, and must not start an entry.
            window.start(() -> window.lookup("#age-sheet")
                    .query()
                    .fireEvent(
                            new KeyEvent(KeyEvent.KEY_TYPED, "f", "", KeyCode.UNDEFINED, false, false, true, false)));
            window.typeText("0.05");
            window.keys(KeyCode.ENTER);
            window.start(() -> Clipboards.copy(List.of(List.of("0.05"), List.of("0.05"))));
            window.keys(KeyCode.CONTROL, KeyCode.V);
            choose(window, LifeTableSubject.LIFE_TABLE);
            Row first = WindowDriver.onFx(() -> window.lookup("#exhibit-table")
                    .<Row>queryTableView()
                    .getItems()
                    .get(0));
            assertThat(first.values()[first.values().length - 1]).isCloseTo(20, within(1e-10));
        }
    }
}
