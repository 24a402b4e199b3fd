package org.graunt.ui.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.ui.WindowDriver.onFx;
import static org.graunt.ui.WindowDriver.until;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import org.graunt.io.published.Downloads;
import org.graunt.io.published.Recipe;
import org.graunt.study.Analysis;
import org.graunt.study.Setting;
import org.graunt.study.Study;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.ui.WindowDriver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportWindowTest {
    @TempDir
    Path folder;

    private static void awaitWizard(WindowDriver window, String file) {
        until(() -> window.lookup("#import-summary").tryQuery().isPresent());
        until(() -> window.lookup("#import-summary").queryLabeled().getText().contains(file));
    }

    private static void answer(WindowDriver window, int step, String box, String answer) {
        window.start(() -> window.lookup(".import-wizard .tab-pane")
                .queryAs(TabPane.class)
                .getSelectionModel()
                .select(step - 1));
        until(() -> window.lookup(box)
                .match(node -> node.getParent().getParent().isVisible())
                .tryQuery()
                .isPresent());
        window.start(() -> window.lookup(box)
                .match(node -> node.getParent().getParent().isVisible())
                .<ComboBox<String>>query()
                .setValue(answer));
    }

    private static void finish(WindowDriver window) {
        until(() -> !window.lookup("#import-go").query().isDisabled());
        Study before = onFx(() -> window.desk().workspace().isPresent()) ? window.study() : null;
        window.start(() -> window.lookup("#import-go").queryAs(Button.class).fire());
        until(() -> window.desk()
                .workspace()
                .filter(open -> !open.document().study().equals(before)
                        && open.modified().get())
                .isPresent());
        window.settle();
    }

    @Test
    void goesFromPublishedFilesToABalancedAccount() throws TimeoutException {
        Path stocks = Downloads.write(
                folder,
                "stocks.csv",
                "Invented population on 1 January (thousands)\n\nRegion;2020;2021\n01 North;1,0;1,02\n02 South;2,0;2,03\nSource: none\n");
        Path events = Downloads.write(
                folder, "events.csv", "Invented events in 2020\nArea,Live births,Deaths\nNORTH,30,12\nSouth,50,-\n");
        Path moves = Downloads.write(
                folder,
                "flows.txt",
                "Invented table for 2020\n\nFrom      North   Soutth\nNorth         -        8\nSouth        11        -\n");
        try (WindowDriver window = new WindowDriver(folder)) {
            window.willChoose(stocks);
            window.keys(KeyCode.CONTROL, KeyCode.I);
            awaitWizard(window, "stocks.csv");
            answer(window, 2, "#reliability-", "fixed");
            finish(window);
            Study withStocks = window.study();

            window.start(() -> Importing.drop(window.desk(), List.of(events, moves)));
            awaitWizard(window, "events.csv");
            finish(window);
            Study withEvents = window.study();
            awaitWizard(window, "flows.txt");
            answer(window, 3, "#label-headingSoutth", "02 South");
            finish(window);

            assertThat(Recipe.in(window.study())).containsOnlyKeys("stocks.csv", "events.csv", "flows.txt");
            FigureTable balanced = Analysis.of(window.study()).balance().table();
            assertThat(balanced.text("region").dictionary()).containsExactlyInAnyOrder("", "01 North", "02 South");
            // Births less deaths must make up the growth of the fixed stocks, 20 + 30, whatever the moves are.
            double growth = 0;
            for (int row = 0; row < balanced.size(); row++) {
                int sign = List.of("deaths", "", "births")
                                .indexOf(balanced.text("item").get(row).replaceAll("population|moves", ""))
                        - 1;
                growth += sign * balanced.number("balanced").get(row);
            }
            assertThat(growth).isCloseTo(50, within(1e-6));
            assertThat(balanced.rowsOf(Item.MOVES)).hasSize(2);

            window.start(() -> window.workspace().undo());
            assertThat(window.study()).isEqualTo(withEvents);
            window.start(() -> window.workspace().undo());
            assertThat(window.study()).isEqualTo(withStocks);

            window.start(() -> Importing.drop(window.desk(), List.of(Downloads.write(folder, "empty.xlsx", ""))));
            until(() -> window.lookup(".problem.is-error").queryAll().stream()
                    .anyMatch(line -> line.toString().contains("the file is empty")));
            assertThat(window.study()).isEqualTo(withStocks);
        }
    }

    @Test
    void offersToImportATableThatCannotBeOpened() throws TimeoutException {
        Path table = Downloads.write(folder, "deaths.csv", "Invented deaths\nRegion,2020\nNorth,3\nSouth,4\n");
        try (WindowDriver window = new WindowDriver(folder)) {
            window.start(() -> window.desk().open(table));
            until(() -> !window.lookup("Import\u2026")
                    .match(node -> node.getScene().getWindow()
                            != window.desk().dialogs().owner())
                    .queryAll()
                    .isEmpty());
            window.keys(KeyCode.ENTER);
            awaitWizard(window, "deaths.csv");
            finish(window);
            assertThat(window.study().figures().describe(1)).isEqualTo("deaths, 2020, South");
        }
    }

    @Test
    void importsTheCountiesOfTheUnitedStates() throws TimeoutException {
        Path file = Downloads.real("us-counties-2010-2019/co-est2019-alldata.csv");
        try (WindowDriver window = new WindowDriver(folder)) {
            window.start(() -> Importing.drop(window.desk(), List.of(file)));
            awaitWizard(window, "co-est2019");
            window.start(() ->
                    window.lookup("#import-field").<ComboBox<String>>query().setValue("SUMLEV"));
            answer(window, 3, "#label-SUMLEV040", Recipe.LEAVE_OUT);
            finish(window);
            FigureTable figures = window.study().figures();
            // 3,142 counties, with ten stocks and nine years of four flows.
            assertThat(figures.size()).isEqualTo(3142 * (10 + 9 * 4));
            int births = figures.rowsOf(Item.BIRTHS)[0];
            assertThat(figures.describe(births)).isEqualTo("births, 2010, Alabama, Autauga County");
            assertThat(figures.number("value").get(births)).isEqualTo(638);
            assertThat(Analysis.of(window.study()).balanceWithoutErrors().problems())
                    .noneMatch(problem -> problem.isError());
        }
    }

    @Test
    void guessesRegionsAndAsksWhenAgesWereTaken() throws TimeoutException {
        try (WindowDriver window = new WindowDriver(folder)) {
            window.willChoose(Path.of("docs/tutorial/1-population.csv"));
            window.keys(KeyCode.CONTROL, KeyCode.I);
            awaitWizard(window, "1-population.csv");
            finish(window);
            assertThat(window.study().figures().classifications()).containsExactlyInAnyOrder("region", "sex", "age");
            window.willChoose(Path.of("docs/tutorial/3-deaths.csv"));
            window.choose("Import\u2026");
            awaitWizard(window, "3-deaths.csv");
            window.start(() -> window.lookup("#import-go").queryAs(Button.class).fire());
            until(() -> window.lookup("#basis-end").tryQuery().isPresent());
            window.start(
                    () -> window.lookup("#basis-end").queryAs(RadioButton.class).fire());
            window.start(() -> window.lookup("OK").queryButton().fire());
            until(() -> window.workspace()
                    .document()
                    .settings()
                    .text(Setting.AGE_BASIS)
                    .equals("end"));
            window.start(() -> window.workspace().undo());
            assertThat(window.study().settings().text(Setting.AGE_BASIS)).isEmpty();
            assertThat(window.study().figures().rowsOf(Item.DEATHS)).isEmpty();
        }
    }
}
