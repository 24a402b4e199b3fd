package org.graunt.ui;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.ButtonType;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.GridPane;
import org.graunt.study.Setting;
import org.graunt.study.Settings;
import org.graunt.table.Item;
import org.graunt.ui.controls.Dialogs;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.model.Numbers;

/** Edits some of a study's settings. */
final class SettingsForm extends GridPane {
    private final Settings start;
    private final Map<Setting, TextInputControl> inputs = new EnumMap<>(Setting.class);

    private SettingsForm(Settings start) {
        this.start = start;
        setHgap(10);
        setVgap(6);
    }

    /** The title, the source and the assumptions. */
    static Optional<Settings> askDescription(Dialogs dialogs, Settings start) {
        SettingsForm form = new SettingsForm(start);
        form.put(Setting.TITLE, "Title", new TextField(), 0, 0);
        form.put(Setting.SOURCE, "Source", area(), 0, 1);
        form.put(Setting.ASSUMPTIONS, "Assumptions", area(), 0, 2);
        form.put(Setting.COUNTED_IN, "Counted in", new TextField(), 0, 3);
        return dialogs.fill("About this study", form, ButtonType.OK, form::read);
    }

    /** What applies to figures that have no standard error of their own. */
    static Optional<Settings> askReliabilities(Dialogs dialogs, Settings start) {
        SettingsForm form = new SettingsForm(start);
        form.add(
                Parts.label(
                        "Standard errors as a share of the value, for figures that state none. 0 fixes them.",
                        "text-muted"),
                0,
                0,
                4,
                1);
        int row = 1;
        for (Item item : Item.values()) {
            if (item.isAccounted()) {
                form.put(Setting.defaultReliability(item), item.title(), new TextField(), 0, row++);
            }
        }
        row = 1;
        for (Setting rating : List.of(Setting.RATING_A, Setting.RATING_B, Setting.RATING_C)) {
            form.put(rating, "Rating " + rating.name().charAt(rating.name().length() - 1), new TextField(), 2, row++);
        }
        form.put(Setting.ROUNDING_UNIT, "Figures rounded to", new TextField(), 2, row + 1)
                .setPromptText("judged from them");
        return dialogs.fill("Default reliabilities", form, ButtonType.OK, form::read);
    }

    private static TextArea area() {
        TextArea area = new TextArea();
        area.setWrapText(true);
        area.setPrefRowCount(6);
        area.setPrefColumnCount(46);
        return area;
    }

    private TextInputControl put(Setting setting, String name, TextInputControl input, int column, int row) {
        input.setId(setting.key());
        input.setTooltip(Parts.tooltip(setting.meaning()));
        input.setText(
                switch (setting.form()) {
                    case SHARE -> Numbers.percent(start.number(setting));
                    case POSITIVE, STEPS -> Numbers.exact(start.number(setting));
                    default -> start.text(setting);
                });
        add(Parts.label(name), column, row);
        add(input, column + 1, row);
        inputs.put(setting, input);
        return input;
    }

    private Settings read() {
        Settings settings = start;
        for (Map.Entry<Setting, TextInputControl> input : inputs.entrySet()) {
            settings = settings.with(input.getKey(), input.getValue().getText(), Numbers.notation());
        }
        return settings;
    }
}
