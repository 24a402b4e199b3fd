package org.graunt.ui.forms;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.scene.control.ButtonType;
import javafx.scene.layout.GridPane;
import org.graunt.study.Setting;
import org.graunt.study.Settings;
import org.graunt.table.Columns;
import org.graunt.ui.controls.Dialogs;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.Selector;
import org.graunt.ui.importing.AgeBasisQuestion;
import org.graunt.ui.model.Workspace;

/** Asks when the ages of a movement account's flows were taken, and which classification its moves in and out cross. */
public final class AgesAndAreasForm {

    private AgesAndAreasForm() {}

    public static void ask(Dialogs dialogs, Workspace workspace) {
        Settings start = workspace.document().settings();
        Selector<String> basis = selector(Setting.AGE_BASIS);
        basis.offer(
                List.of("", "start", "end", "event"),
                start.text(Setting.AGE_BASIS).toLowerCase(Locale.ROOT),
                choice -> AgeBasisQuestion.BASES.getOrDefault(choice, choice));
        Selector<String> between = selector(Setting.MOVES_BETWEEN);
        between.offer(
                Stream.of(List.of(""), workspace.document().preparedFigures().classifications(), List.of("none"))
                        .flatMap(List::stream)
                        .filter(name -> !name.equals(Columns.AGE))
                        .toList(),
                start.text(Setting.MOVES_BETWEEN),
                choice -> switch (choice) {
                    case "" -> "Judged from the names of the classifications";
                    case "none" -> "None: the account covers only part of the country";
                    default -> choice;
                });
        GridPane form = new GridPane(10, 8);
        form.addRow(0, Parts.label("Flows are by"), basis);
        form.addRow(1, Parts.label("Moves in and out cancel over"), between);
        dialogs.about("movement-accounts.md#ages")
                .fill(
                        "Ages and areas",
                        form,
                        ButtonType.OK,
                        () -> start.with(Setting.AGE_BASIS, basis.getValue())
                                .with(Setting.MOVES_BETWEEN, between.getValue()))
                .ifPresent(settings -> workspace.edit("Settings", document -> document.with(settings)));
    }

    private static Selector<String> selector(Setting setting) {
        Selector<String> selector = new Selector<>(setting.meaning(), unused -> {});
        selector.setId(setting.key());
        selector.setMaxWidth(Double.MAX_VALUE);
        return selector;
    }
}
