package org.graunt.ui.register;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.graunt.study.RegisterOption;
import org.graunt.study.RegisterOptions;
import org.graunt.ui.controls.LineField;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.Selector;

/** The column of choices at the left of a step. Each control shows what the study holds, and edits it. */
final class Form extends ScrollPane {
    private static final double WIDTH = 330;
    private static final double TITLE_WIDTH = 104;

    private final RegisterModel model;
    private final VBox rows = new VBox(6);
    private final List<BooleanSupplier> entries = new ArrayList<>();

    Form(RegisterModel model) {
        this.model = model;
        rows.setPadding(new Insets(10));
        setContent(rows);
        setFitToWidth(true);
        setPrefWidth(WIDTH);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        getStyleClass().add("register-form");
    }

    void add(Node... nodes) {
        rows.getChildren().addAll(nodes);
    }

    void heading(String text) {
        add(Parts.label(text, "field-title", "register-heading"));
    }

    static Label hint(String text) {
        return Parts.paragraph(text, "register-hint");
    }

    static HBox row(String title, Node... controls) {
        Label label = Parts.label(title);
        label.setMnemonicParsing(false);
        label.setMinWidth(TITLE_WIDTH);
        label.setMaxWidth(TITLE_WIDTH);
        label.setLabelFor(controls[0]);
        HBox row = Parts.bar("register-row", label);
        row.getChildren().addAll(controls);
        Stream.of(controls).forEach(control -> HBox.setHgrow(control, Priority.ALWAYS));
        return row;
    }

    /** A drop-down list that fills its row. */
    static <T> Selector<T> selector(String id, String purpose, Consumer<T> chosen) {
        Selector<T> selector = new Selector<>(purpose, chosen);
        selector.setId(id);
        selector.setPrefWidth(0);
        selector.setMaxWidth(Double.MAX_VALUE);
        return selector;
    }

    /** Offers the choices after a blank one, which is shown as {@code blank}. The current value is always offered too. */
    static void offer(Selector<String> selector, String blank, List<String> choices, String current) {
        selector.offer(
                Stream.of(List.of(""), choices, List.of(current))
                        .flatMap(List::stream)
                        .distinct()
                        .toList(),
                current,
                choice -> choice.isEmpty() ? blank : choice);
        selector.setVisible(true);
    }

    /** Adds a row that chooses an option's text, and returns it. */
    HBox choice(String title, RegisterOption option, String purpose, String blank, Supplier<List<String>> choices) {
        Selector<String> selector = selector(id(option), purpose, chosen -> model.set(option, chosen));
        model.follow(() -> offer(selector, blank, choices.get(), model.options().text(option)));
        HBox row = row(title, selector);
        add(row);
        return row;
    }

    /** A field for an option, whose text is refused if reading the option throws. */
    TextField field(RegisterOption option, String purpose, Function<RegisterOptions, ?> read) {
        return field(
                id(option),
                purpose,
                () -> model.options().text(option),
                text -> model.change(options -> {
                    RegisterOptions changed = options.with(option, text);
                    Object unused = read.apply(changed);
                    return changed;
                }));
    }

    /** Enter, or leaving the field, offers its text. Text that is refused stays, to be mended. */
    TextField field(String id, String purpose, Supplier<String> saved, Predicate<String> accept) {
        TextField field = LineField.small(id, "", 4);
        field.setTooltip(Parts.tooltip(purpose));
        field.setAccessibleHelp(purpose);

        String[] shown = {""};
        model.follow(() -> {
            if (!saved.get().equals(shown[0])) {
                shown[0] = saved.get();
                field.setText(shown[0]);
            }
        });
        Runnable enter = () -> field.pseudoClassStateChanged(
                Styles.STATE_DANGER, !field.getText().equals(saved.get()) && !accept.test(field.getText()));
        entries.add(() -> {
            enter.run();
            return !field.getPseudoClassStates().contains(Styles.STATE_DANGER);
        });
        field.setOnAction(event -> enter.run());
        field.focusedProperty().subscribe((was, is) -> {
            if (!is) {
                enter.run();
            }
        });
        return field;
    }

    /** Adds a box to tick for each choice. They make an option that is a list, in the order in which they are ticked. */
    void ticks(RegisterOption option, Supplier<List<String>> choices, Supplier<List<String>> ticked) {
        FlowPane boxes = new FlowPane(12, 6);
        boxes.setId(id(option));
        List<String> offered = new ArrayList<>();
        Runnable show = () -> {
            List<String> current = ticked.get();
            for (int c = 0; c < offered.size(); c++) {
                ((CheckBox) boxes.getChildren().get(c)).setSelected(current.contains(offered.get(c)));
            }
        };
        model.follow(() -> {
            List<String> all = Stream.concat(choices.get().stream(), ticked.get().stream())
                    .distinct()
                    .toList();
            if (!all.equals(offered)) {
                offered.clear();
                offered.addAll(all);
                boxes.getChildren()
                        .setAll(all.stream()
                                .map(name -> Parts.tick(name, () -> {
                                    List<String> changed = new ArrayList<>(ticked.get());
                                    if (!changed.remove(name)) {
                                        changed.add(name);
                                    }
                                    model.change(options -> options.with(option, changed));
                                    show.run();
                                }))
                                .toList());
            }
            show.run();
        });
        add(boxes);
    }

    /** Enters whatever is being typed. False if any of it is refused. */
    boolean finishEditing() {
        return entries.stream().allMatch(BooleanSupplier::getAsBoolean);
    }

    private static String id(RegisterOption option) {
        return "register-" + option.key();
    }
}
