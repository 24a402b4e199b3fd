package org.graunt.ui.lifetable;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.graunt.analysis.Option.Choice;
import org.graunt.analysis.lifetable.LifeTableOption;
import org.graunt.study.Document;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.SavedField;
import org.graunt.ui.controls.Selector;
import org.graunt.ui.model.Numbers;
import org.graunt.ui.model.Workspace;

/** Makes the controls of the life table options. Each follows the study, and a change in one is an undoable edit. */
public final class OptionControls {
    private final Workspace workspace;

    public OptionControls(Workspace workspace) {
        this.workspace = workspace;
    }

    String saved(LifeTableOption option) {
        return option.saved(workspace.document().study());
    }

    void set(LifeTableOption option, String text) {
        workspace.edit(
                option.title(),
                document -> document.with(
                        option.annex(), option.set(document.study().annex(option.annex()), text, Numbers.notation())));
    }

    /** The control of an option that takes a word or a number, after its title. */
    public HBox titled(LifeTableOption option) {
        return titled(option, option.isNumber() ? field(option) : words(option));
    }

    HBox titled(LifeTableOption option, Node control) {
        Label title = Parts.label(option.title(), "option-title");
        title.setTooltip(Parts.tooltip(option.meaning()));
        title.setLabelFor(control);
        return Parts.bar("option", title, control);
    }

    /** A selector whose labels the caller offers. */
    Selector<String> labels(LifeTableOption option) {
        Selector<String> selector = new Selector<>(option.meaning(), text -> set(option, text));
        selector.setId(option.key());
        return selector;
    }

    /** Offers labels, after blank for the default. One that is saved but no longer exists stays, so that it can be changed. */
    void offer(Selector<String> selector, LifeTableOption option, List<String> labels, String whenBlank) {
        List<String> choices = Stream.of(List.of(""), labels, List.of(saved(option)))
                .flatMap(List::stream)
                .distinct()
                .toList();
        selector.offer(choices, saved(option), label -> label.isEmpty() ? whenBlank : label);
    }

    private Selector<String> words(LifeTableOption option) {
        Selector<String> selector = labels(option);
        workspace.documentProperty().subscribe((Document unused) -> {
            List<String> keys = new ArrayList<>(option.words());
            String saved = saved(option);
            String current = saved.isEmpty()
                    ? keys.get(0)
                    : keys.stream().filter(saved::equalsIgnoreCase).findFirst().orElse(saved);
            if (!keys.contains(current)) {
                keys.add(current);
            }
            selector.offer(
                    keys,
                    current,
                    key -> option.choices().stream()
                            .filter(choice -> choice.key().equals(key))
                            .map(Choice::title)
                            .findFirst()
                            .orElse(key));
        });
        return selector;
    }

    private TextField field(LifeTableOption option) {
        TextField field = new SavedField(
                workspace,
                option.meaning(),
                5,
                () -> SavedField.inUsersNotation(saved(option)),
                text -> set(option, text));
        field.setId(option.key());
        return field;
    }
}
