package org.graunt.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graunt.ui.WindowDriver.onFx;

import java.nio.file.Path;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.graunt.analysis.closed.ComponentsSubject;
import org.graunt.io.Sample;
import org.graunt.study.Annex;
import org.graunt.study.plan.Template;
import org.graunt.table.Item;
import org.graunt.ui.controls.Selector;
import org.graunt.ui.forms.TwoSexForm;
import org.graunt.ui.model.Navigator.Destination;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccountKindsWindowTest {
    private WindowDriver window;

    @BeforeEach
    void open(@TempDir Path scratch) throws TimeoutException {
        window = new WindowDriver(scratch);
    }

    @AfterEach
    void close() {
        window.close();
    }

    private void type(String field, String text) {
        window.start(() -> window.lookup(field).queryAs(TextField.class).setText(text));
    }

    @Test
    void aTemplatesMovesCanBeChangedAndItsSexesTied() {
        window.start(() -> window.window().files().newAccount());
        window.start(
                () -> window.lookup("#template").<Selector<Template>>query().setValue(Template.MARITAL));
        type("#labels-1", "0, ..., 20+");
        type("#labels-2", "unmarried, first marriage, later marriage, widowed, divorced");
        type("#move-0-1", "19");
        window.clickOn("Create");
        window.settle();
        // Two dates and two sexes: 21 ages unmarried, 2 in a first marriage, and 6 in each other state.
        assertThat(window.study().figures().rowsOf(Item.POPULATION)).hasSize(2 * 2 * (21 + 2 + 3 * 6));

        window.start(() -> TwoSexForm.ask(window.desk().dialogs(), window.workspace()));
        window.clickOn("OK");
        window.settle();
        assertThat(window.study().annex(Annex.CONSTRAINTS).size()).isEqualTo(3);
        window.start(() -> TwoSexForm.ask(window.desk().dialogs(), window.workspace()));
        window.clickOn("#two-sex").clickOn("OK");
        window.settle();
        assertThat(window.study().annex(Annex.CONSTRAINTS).size()).isZero();
    }

    @Test
    void anAccountIsClosedAndThenEditedInReesLayout() {
        window.open(Sample.REES_REGIONS);
        window.goTo(Destination.of(ComponentsSubject.SUBJECT));
        window.clickOn("Reconciliations");
        window.settle();
        window.clickOn("Close this account");
        window.settle();
        assertThat(onFx(() -> window.lookup("#exhibit-table").<TableView<?>>queryAll().stream()
                        .map(table -> table.getItems().size())
                        .toList()))
                .contains(10 + 10 + 3);

        window.goTo(Destination.ACCOUNT);
        Matrix matrix = new Matrix(window);
        assertThat(matrix.text("Closing, or deaths", "Die: North")).isEqualTo("180.40");
        matrix.select("Born: North", "Survive: South");
        window.typeText("0.7");
        window.keys(KeyCode.ENTER);
        assertThat(matrix.text("Born: North", "Survive: South")).isEqualTo("0.70");
    }
}
