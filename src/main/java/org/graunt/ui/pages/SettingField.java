package org.graunt.ui.pages;

import org.graunt.study.Setting;
import org.graunt.ui.controls.SavedField;
import org.graunt.ui.model.Workspace;

/** A small field for a setting that is a whole number. Enter, or leaving it, makes the edit. */
public final class SettingField extends SavedField {
    public SettingField(Workspace workspace, Setting setting) {
        super(
                workspace,
                setting.meaning(),
                4,
                () -> workspace.document().settings().text(setting),
                text -> workspace.set(setting, text));
        setId(setting.key());
    }
}
