package org.graunt.ui.forms;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.GridPane;
import org.graunt.account.balance.BalancingMethod;
import org.graunt.study.Document;
import org.graunt.study.KnowledgeReader;
import org.graunt.study.Setting;
import org.graunt.study.Settings;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.graunt.ui.controls.Dialogs;
import org.graunt.ui.controls.LineField;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.Selector;
import org.graunt.ui.importing.AgeBasisQuestion;
import org.graunt.ui.model.Numbers;

/** Edits some of a study's settings. */
public final class SettingsForm extends GridPane {
    private final Settings start;
    private final Map<Setting, Supplier<String>> inputs = new EnumMap<>(Setting.class);

    private SettingsForm(Settings start) {
        super(10, 6);
        this.start = start;
    }

    /** The title, the source and the assumptions. */
    public static Optional<Settings> askDescription(Dialogs dialogs, Document document) {
        SettingsForm form = new SettingsForm(document.settings());
        form.put(Setting.TITLE, "Title", 0, 0);
        form.put(Setting.SOURCE, "Source", area(), 0, 1);
        form.put(Setting.ASSUMPTIONS, "Assumptions", area(), 0, 2);
        form.put(Setting.COUNTED_IN, "Counted in", 0, 3);
        return dialogs.about("files.md#the-study-format").fill("About this study", form, ButtonType.OK, form::read);
    }

    /** What applies to figures that have no standard error of their own. */
    public static Optional<Settings> askReliabilities(Dialogs dialogs, Document document) {
        SettingsForm form = new SettingsForm(document.settings());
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
            if (item.isAccounted()
                    && item != Item.NET_IMMIGRATION
                    && !form.inputs.containsKey(Setting.defaultReliability(item))) {
                form.put(
                        Setting.defaultReliability(item),
                        item.isCorner() ? "Minor and modelled flows" : item.title(),
                        0,
                        row++);
            }
        }
        row = 1;
        for (String grade : List.of("A", "B", "C")) {
            form.put(Setting.valueOf("RATING_" + grade + "_LIMIT"), "Rating " + grade + " runs up to", 2, row++);
            form.put(Setting.valueOf("RATING_" + grade), "    and counts as", 2, row++)
                    .setPromptText("the middle");
        }
        form.put(Setting.MARGIN_LEVEL, "Margins of error are at", 2, ++row);
        form.put(Setting.ROUNDING_UNIT, "Figures were rounded to", 2, ++row).setPromptText("judged from them");
        form.put(Setting.UNIT_SIZE, "People in a value of 1", 2, ++row).setPromptText("as counted in");
        return dialogs.about("balancing.md#reliabilities")
                .fill("Default reliabilities", form, ButtonType.OK, form::read);
    }

    /** How the account is balanced, and the unit that it is published in. */
    public static Optional<Settings> askMethod(Dialogs dialogs, Document document) {
        SettingsForm form = new SettingsForm(document.settings());
        ToggleGroup methods = new ToggleGroup();
        int row = 0;
        for (BalancingMethod method : BalancingMethod.values()) {
            RadioButton choice = new RadioButton(method.title());
            choice.setToggleGroup(methods);
            choice.setUserData(method.key());
            choice.setSelected(row == 0 || method.key().equalsIgnoreCase(form.start.text(Setting.METHOD)));
            form.addRow(row++, choice, note(method.assumption()));
        }
        form.put(Setting.ROUND_TO, "Round to", 0, row).setPromptText("not rounded; 1 for whole people");
        form.add(
                note(
                        "Each figure moves by less than this unit, and the identities still hold exactly. Life expectancies and projections use the unrounded account."),
                1,
                row + 1);
        form.inputs.put(
                Setting.METHOD, () -> methods.getSelectedToggle().getUserData().toString());
        return dialogs.about("balancing.md#methods").fill("Method and rounding", form, ButtonType.OK, form::read);
    }

    /** When the ages of a movement account's flows were taken, and which classification its moves in and out cross. */
    public static Optional<Settings> askAgesAndAreas(Dialogs dialogs, Document document) {
        SettingsForm form = new SettingsForm(document.settings());
        form.menu(Setting.AGE_BASIS, "Flows are by")
                .offer(
                        List.of("", "start", "end", "event"),
                        form.start.text(Setting.AGE_BASIS).toLowerCase(Locale.ROOT),
                        choice -> AgeBasisQuestion.BASES.getOrDefault(choice, choice));
        form.menu(Setting.MOVES_BETWEEN, "Moves in and out cancel over")
                .offer(
                        Stream.of(List.of(""), document.preparedFigures().classifications(), List.of("none"))
                                .flatMap(List::stream)
                                .filter(name -> !name.equals(Columns.AGE))
                                .toList(),
                        form.start.text(Setting.MOVES_BETWEEN),
                        choice -> switch (choice) {
                            case "" -> "Judged from the names of the classifications";
                            case "none" -> "None: the account covers only part of the country";
                            default -> choice;
                        });
        return dialogs.about("movement-accounts.md#ages").fill("Ages and areas", form, ButtonType.OK, form::read);
    }

    private Selector<String> menu(Setting setting, String name) {
        Selector<String> menu = new Selector<>(setting.meaning(), unused -> {});
        menu.setId(setting.key());
        menu.setMaxWidth(Double.MAX_VALUE);
        addRow(getRowCount(), Parts.label(name), menu);
        inputs.put(setting, menu::getValue);
        return menu;
    }

    private static Label note(String text) {
        return Parts.note(text, 430);
    }

    private static TextArea area() {
        TextArea area = new TextArea();
        area.setWrapText(true);
        area.setPrefRowCount(6);
        area.setPrefColumnCount(46);
        return area;
    }

    private TextInputControl put(Setting setting, String name, int column, int row) {
        return put(setting, name, new LineField(), column, row);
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
        add(Parts.wholeLabel(name), column, row);
        add(input, column + 1, row);
        inputs.put(setting, input::getText);
        return input;
    }

    private Settings read() {
        Settings settings = start;
        for (Map.Entry<Setting, Supplier<String>> input : inputs.entrySet()) {
            settings = settings.with(input.getKey(), input.getValue().get(), Numbers.notation());
        }
        List<Problem> faults = KnowledgeReader.problems(settings);
        if (!faults.isEmpty() && inputs.containsKey(Setting.RATING_A)) {
            throw new DataException(faults);
        }
        return settings;
    }
}
