package org.graunt.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.graunt.account.AccountKind;
import org.graunt.study.AccountPlan;
import org.graunt.study.Study;
import org.graunt.ui.controls.Dialogs;
import org.graunt.ui.controls.Parts;

/** Asks for the classifications, labels and dates of a new account. */
final class NewAccountForm extends GridPane {
    private static final List<List<String>> EXAMPLES = List.of(
            List.of("region", "North, Centre, South"),
            List.of("sex", "female, male"),
            List.of("age", "0-4, 5-9, 10-14, 15+"),
            List.of("marital", "single, married, formerly married"));

    private final TextField title = field("title", "Regions of our country", 30);
    private final TextField dates = field("dates", "2020, 2021, 2022", 30);
    private final RadioButton movement = new RadioButton("Movement account: counts moves, as registers do");
    private final RadioButton transition =
            new RadioButton("Transition account: counts people by where they began and ended; can have ages");
    private final CheckBox open = new CheckBox("There is immigration and emigration");
    private final List<Row> rows = new ArrayList<>();

    private record Row(TextField name, TextField labels, CheckBox movable) {}

    private NewAccountForm() {
        setHgap(10);
        setVgap(8);
        ToggleGroup kinds = new ToggleGroup();
        kinds.getToggles().addAll(movement, transition);
        movement.setSelected(true);
        transition.setId("transition");
        open.setSelected(true);
        addRow(0, Parts.label("Title"), title);
        addRow(1, Parts.label("Population dates"), dates);
        add(Parts.label("Kind"), 0, 2);
        add(new VBox(6, movement, transition, open), 1, 2, 2, 1);
        addRow(
                3,
                Parts.label("Classification", "text-bold"),
                Parts.label("Its labels, with commas between", "text-bold"));
        for (int i = 0; i < EXAMPLES.size(); i++) {
            Row row = new Row(
                    field("name-" + i, EXAMPLES.get(i).get(0), 9),
                    field("labels-" + i, EXAMPLES.get(i).get(1), 30),
                    new CheckBox("People move between these"));
            row.movable().setSelected(i == 0);
            rows.add(row);
            addRow(4 + i, row.name(), row.labels(), row.movable());
        }
        add(
                Parts.label("Leave out the rows that you do not need. Every figure starts as unknown.", "text-muted"),
                0,
                4 + EXAMPLES.size(),
                3,
                1);
    }

    static Optional<Study> ask(Dialogs dialogs) {
        NewAccountForm form = new NewAccountForm();
        Platform.runLater(form.title::requestFocus);
        return dialogs.fill(
                "New account",
                form,
                new ButtonType("Create", ButtonBar.ButtonData.OK_DONE),
                () -> form.plan().create());
    }

    private AccountPlan plan() {
        List<AccountPlan.Dimension> dimensions = rows.stream()
                .filter(row -> !row.name().getText().isBlank()
                        || !row.labels().getText().isBlank())
                .map(row -> new AccountPlan.Dimension(
                        row.name().getText(),
                        row.labels().getText(),
                        row.movable().isSelected()))
                .toList();
        return new AccountPlan(
                title.getText(),
                transition.isSelected() ? AccountKind.TRANSITION : AccountKind.MOVEMENT,
                dates.getText(),
                dimensions,
                open.isSelected());
    }

    private static TextField field(String id, String example, int columns) {
        TextField field = new TextField();
        field.setId(id);
        field.setPromptText("e.g. " + example);
        field.setPrefColumnCount(columns);
        return field;
    }
}
