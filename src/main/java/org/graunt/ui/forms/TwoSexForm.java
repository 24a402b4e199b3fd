package org.graunt.ui.forms;

import java.util.List;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import org.graunt.account.Account;
import org.graunt.study.Annex;
import org.graunt.study.plan.TwoSex;
import org.graunt.table.DataException;
import org.graunt.table.Notation;
import org.graunt.table.TextTable;
import org.graunt.ui.controls.Dialogs;
import org.graunt.ui.controls.LineField;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.Selector;
import org.graunt.ui.model.Numbers;
import org.graunt.ui.model.Workspace;

/** Switches the two-sex identities on or off, as one edit. */
public final class TwoSexForm extends GridPane {
    static final String MEANING =
            "Men's marriages equal women's, and the widowhoods of each sex equal the deaths of married people of the other.";

    private static final String TITLE = "Two-sex identities";

    private final Account account;
    private final TwoSex start;
    private final CheckBox on = new CheckBox("Apply them in every interval");
    private final Selector<String> status = new Selector<>("The classification by marital status", this::offer);
    private final FlowPane married = new FlowPane(14, 6);
    private final FlowPane widowed = new FlowPane(14, 6);
    private final TextField error = new LineField();

    private TwoSexForm(Account account, TextTable constraints) {
        super(10, 10);
        this.account = account;
        start = TwoSex.in(constraints, account);
        Label meaning = Parts.note(
                MEANING + " They are " + (TwoSex.areIn(constraints) ? "now" : "not yet")
                        + " among the study's constraints.",
                680);
        on.setId("two-sex");
        on.setSelected(true);
        status.offer(TwoSex.statuses(account), start.status());
        status.setVisible(true);
        error.setText(Numbers.exact(Notation.POINT.parse(start.error()).orElse(Double.NaN)));
        error.setPromptText("exact; give one to allow for marriages abroad, or of one sex");
        List.of(married, widowed).forEach(pane -> pane.setPrefWrapLength(560));
        add(meaning, 0, 0, 2, 1);
        add(on, 0, 1, 2, 1);
        addRow(2, Parts.label("Marital status"), status);
        addRow(3, Parts.label("Married"), married);
        addRow(4, Parts.label("Widowed"), widowed);
        addRow(5, Parts.label("Standard error"), error);
        List.of(status, married, widowed, error)
                .forEach(control ->
                        control.disableProperty().bind(on.selectedProperty().not()));
        offer(start.status());
    }

    public static void ask(Dialogs dialogs, Workspace workspace) {
        TextTable constraints = workspace.document().study().annex(Annex.CONSTRAINTS);
        TwoSexForm form;
        try {
            form = new TwoSexForm(workspace.document().account(), constraints);
        } catch (DataException e) {
            dialogs.tell(TITLE, e.problems().get(0).message());
            return;
        }
        dialogs.about("transition-accounts.md#two-sex-identities")
                .fill(TITLE, form, ButtonType.OK, () -> form.read(constraints))
                .ifPresent(changed -> workspace.edit(TITLE, document -> document.with(Annex.CONSTRAINTS, changed)));
    }

    private void offer(String classification) {
        offer(married, classification, start.married());
        offer(widowed, classification, start.widowed());
    }

    private void offer(FlowPane pane, String classification, List<String> chosen) {
        pane.getChildren().clear();
        for (String label : TwoSex.labels(account, classification)) {
            CheckBox box = Parts.tick(label, () -> {});
            box.setSelected(chosen.contains(label));
            pane.getChildren().add(box);
        }
    }

    private TextTable read(TextTable constraints) {
        if (!on.isSelected()) {
            return TwoSex.removedFrom(constraints);
        }
        String sd = error.getText().isBlank()
                ? ""
                : Notation.POINT.format(Numbers.notation().parse(error.getText().strip()).stream()
                        .filter(number -> number >= 0)
                        .findFirst()
                        .orElseThrow(() -> new DataException(
                                "Standard error",
                                "it cannot be \"" + error.getText().strip() + "\".",
                                "Give a number of people, or leave it blank.")));
        return new TwoSex(status.getValue(), chosen(married), chosen(widowed), sd).addedTo(constraints, account);
    }

    private static List<String> chosen(FlowPane pane) {
        return pane.getChildren().stream()
                .map(CheckBox.class::cast)
                .filter(CheckBox::isSelected)
                .map(CheckBox::getText)
                .toList();
    }
}
