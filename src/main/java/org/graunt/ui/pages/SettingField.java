package org.graunt.ui.pages;

import org.graunt.study.Document;
import org.graunt.study.Setting;
import org.graunt.ui.controls.LineField;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.model.Workspace;

/** A small field for a setting that is a whole number. Enter, or leaving it, makes the edit. */
public final class SettingField extends LineField {
    public SettingField(Workspace workspace, Setting setting) {
        setId(setting.key());
        setPrefColumnCount(4);
        setTooltip(Parts.tooltip(setting.meaning()));
        getStyleClass().add("small");
        Runnable show = () -> setText(workspace.document().settings().text(setting));
        Runnable enter = () -> {
            if (!getText().equals(workspace.document().settings().text(setting))) {
                workspace.set(setting, getText());
                show.run();
            }
        };
        workspace.documentProperty().subscribe((Document unused) -> show.run());
        setOnAction(event -> enter.run());
        focusedProperty().subscribe(enter);
    }
}
