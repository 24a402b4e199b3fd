package org.graunt.ui.forms;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.application.Platform;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import org.graunt.study.Study;
import org.graunt.study.plan.RatePlan;
import org.graunt.study.plan.RatePlan.Kind;
import org.graunt.ui.controls.Dialogs;
import org.graunt.ui.controls.LineField;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.model.Numbers;

/** Asks for the ages and states of a study that starts from rates or coefficients. */
public final class NewRatesForm extends GridPane {
    private final ComboBox<Kind> kind = new ComboBox<>();
    private final TextField title = field("title", "Title", "e.g. Life table of 2020");
    private final TextField ages = field("ages", "Ages", "e.g. 0, 1-4, 5-9, ..., 85+");
    private final TextField states = field("states", "States", "e.g. North, South; or none for an ordinary table");
    private final TextField sexes = field("sexes", "Sexes", "e.g. female, male; or none");
    private final TextField times = field("times", "Times", "e.g. 2010, 2020; or none");
    private final TextField causes = field("causes", "Causes of death", "e.g. heart, cancer, other; or none");
    private final TextField period =
            field("period", "Period, in years", "e.g. 1; or none for the width of the age groups");
    private final CheckBox participation = new CheckBox("With participation rates, for a table of working life");

    private NewRatesForm() {
        super(10, 8);
        kind.setId("kind");
        kind.getItems().setAll(Kind.values());
        kind.setValue(Kind.RATES);
        kind.valueProperty().subscribe((Kind chosen) -> {
            period.setDisable(!chosen.hasPeriod());
            causes.setDisable(!chosen.hasCauses());
            participation.setDisable(chosen == Kind.COEFFICIENTS);
        });
        addRow(0, Parts.label("Figures"), kind);
        for (TextField field : List.of(title, ages, states, sexes, times, causes, period)) {
            addRow(getRowCount(), Parts.label(field.getAccessibleText()), field);
        }
        add(participation, 1, getRowCount());
    }

    public static Optional<Study> ask(Dialogs dialogs) {
        NewRatesForm form = new NewRatesForm();
        Platform.runLater(form.title::requestFocus);
        return dialogs.about("life-tables.md#figures")
                .fill(
                        "New rates or coefficients",
                        form,
                        Dialogs.accept("Create"),
                        () -> form.plan().create());
    }

    private RatePlan plan() {
        return new RatePlan(
                title.getText(),
                kind.getValue(),
                ages.getText(),
                states.getText(),
                sexes.getText(),
                times.getText(),
                causes.getText(),
                period.getText().isBlank()
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(
                                Numbers.notation().parse(period.getText()).orElse(0)),
                participation.isSelected());
    }

    private static TextField field(String id, String name, String example) {
        TextField field = new LineField();
        field.setId(id);
        field.setAccessibleText(name);
        field.setPromptText(example);
        field.setPrefColumnCount(30);
        return field;
    }
}
