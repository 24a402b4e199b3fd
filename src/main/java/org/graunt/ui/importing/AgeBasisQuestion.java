package org.graunt.ui.importing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.ButtonType;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;
import org.graunt.study.Document;
import org.graunt.table.DataException;
import org.graunt.ui.controls.Dialogs;
import org.graunt.ui.controls.Parts;

/** Asks when flows' ages were taken, as soon as an import makes an account that cannot do without knowing. */
public final class AgeBasisQuestion {
    /** Each value of the setting, in words. */
    public static final Map<String, String> BASES = Map.of(
            "", "Not stated: each flow says so in its age_basis",
            "start", "Age at the start of the interval",
            "end", "Age at the end of the interval (by year of birth)",
            "event", "Age at the event, with or without Lexis triangles");

    private static final String FAULT = "does not state its age basis";

    private AgeBasisQuestion() {}

    /** Empty if there is no need to ask, or she does not say. Nothing is chosen for her. */
    static Optional<String> ask(Dialogs dialogs, Document imported) {
        if (imported.account().problems().stream()
                .noneMatch(problem -> problem.fault().contains(FAULT))) {
            return Optional.empty();
        }
        ToggleGroup bases = new ToggleGroup();
        VBox form = new VBox(
                10,
                Parts.paragraph(
                        "The file's notes usually say. The answer holds for every flow that does not state its own, and can be changed under Account, Ages and areas."));
        form.setPrefWidth(520);
        for (String basis : List.of("start", "end", "event")) {
            RadioButton button = new RadioButton(BASES.get(basis));
            button.setId("basis-" + basis);
            button.setUserData(basis);
            button.setToggleGroup(bases);
            form.getChildren().add(button);
        }
        return dialogs.about("movement-accounts.md#ages")
                .fill("When were the ages of the flows taken?", form, ButtonType.OK, () -> {
                    if (bases.getSelectedToggle() == null) {
                        throw new DataException(
                                "Age basis", "none is chosen.", "Choose one, or Cancel to say it later.");
                    }
                    return (String) bases.getSelectedToggle().getUserData();
                });
    }
}
