package org.graunt.ui.views;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.graunt.analysis.option.Option;
import org.graunt.analysis.option.OptionType.Choice;
import org.graunt.analysis.option.OptionType.Kind;
import org.graunt.analysis.option.SavedOptions;
import org.graunt.analysis.view.Drawing;
import org.graunt.analysis.view.Focus;
import org.graunt.analysis.view.Question.Offer;
import org.graunt.analysis.view.View;
import org.graunt.table.TextTable;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.SavedField;
import org.graunt.ui.controls.Selector;
import org.graunt.ui.pages.PageContext;

/**
 * The choices of a view. A saved option follows the study, and a change in it is an undoable edit. A pick only changes what
 * is shown, and so does the switch for each series of small multiples.
 */
final class OptionBar extends FlowPane {
    /** What a view has said of its options. */
    record Hints(Map<Option, Offer> offers, Set<Option> idle, Map<String, List<String>> labels) {
        static final Hints NONE = new Hints(Map.of(), Set.of(), Map.of());
    }

    /** The update shows the option's present state, and says whether there is anything to choose. */
    private record Control(Node node, Predicate<SavedOptions> update) {}

    private final PageContext context;
    private final Consumer<UnaryOperator<Focus>> change;
    private final ObservableValue<View> view;
    private final Map<Option, Control> controls = new HashMap<>();
    private final Map<String, CheckBox> switches = new HashMap<>();
    private final ToggleButton more = new ToggleButton("More options");
    private Hints hints = Hints.NONE;
    private List<Drawing> drawings = List.of();
    private boolean updating;

    OptionBar(PageContext context, ObservableValue<View> view, Consumer<UnaryOperator<Focus>> change) {
        this.context = context;
        this.view = view;
        this.change = change;
        getStyleClass().add("choices");
        more.setId("more-options");
        more.getStyleClass().add("small");
        more.selectedProperty().subscribe(this::update);
        context.workspace().documentProperty().subscribe(this::update);
        view.subscribe((View unused) -> update());
    }

    /** The button that shows the rest of the options, for the page to place. */
    Node toggle() {
        return more;
    }

    void show(Hints latest, List<Drawing> drawn) {
        hints = latest;
        drawings = drawn;
        update();
    }

    /** An option that has been set stays in sight, and so does the one that has the keyboard. */
    private void update() {
        View shown = view.getValue();
        SavedOptions options = options();
        Stream<Option> picks = hints.offers().keySet().stream().filter(option -> !option.isSaved());
        Stream<Option> saved = shown.allOptions().stream()
                .filter(option -> option.isSaved() && !option.isNamed())
                .filter(option -> options.isGiven(option)
                        || (controls.containsKey(option)
                                && controls.get(option).node().isFocusWithin())
                        || (!hints.idle().contains(option)
                                && (more.isSelected() || shown.options().contains(option))));
        updating = true;
        List<Node> nodes = Stream.concat(
                        Stream.concat(picks, saved)
                                .map(option -> controls.computeIfAbsent(option, this::control))
                                .filter(control -> control.update().test(options))
                                .map(Control::node),
                        switches().stream())
                .toList();
        updating = false;
        getChildren().retainAll(nodes);
        for (int place = 0; place < nodes.size(); place++) {
            if (getChildren().indexOf(nodes.get(place)) != place) {
                getChildren().remove(nodes.get(place));
                getChildren().add(place, nodes.get(place));
            }
        }
        Parts.present(this, !nodes.isEmpty());
        Parts.present(more, shown.moreOptions().stream().anyMatch(option -> !option.isNamed()));
    }

    private SavedOptions options() {
        return context.workspace().document().options();
    }

    private Offer offer(Option option) {
        return hints.offers().getOrDefault(option, new Offer(List.of(), option.usual()));
    }

    private void set(Option option, String text) {
        if (option.isSaved()) {
            context.workspace().set(option, text);
        } else {
            change.accept(focus -> focus.with(option, text));
        }
    }

    private Control control(Option option) {
        Control control = option.style() == Option.Style.SLIDER
                ? slider(option)
                : option.style() == Option.Style.MENU || !option.words().isEmpty() ? menu(option) : field(option);
        control.node().setId((option.isSaved() ? "option-" : "pick-") + option.key());
        if (!option.isSaved()) {
            return control;
        }
        Label title = Parts.label(option.title());
        title.setLabelFor(control.node());
        title.setTooltip(Parts.tooltip(option.meaning()));
        HBox titled = Parts.bar("option", title, control.node());
        Button tick = Parts.button("\u2026", "Choose from a list", () -> tick(option), "small");
        tick.setId("tick-" + option.key());
        titled.getChildren().add(tick);
        boolean isList = option.type().kind() == Kind.LABELS || option.type().kind() == Kind.CLASSIFICATIONS;
        return new Control(titled, options -> {
            Parts.present(tick, isList && !hints.labels().isEmpty());
            return control.update().test(options);
        });
    }

    /** A saved text that is no longer on offer stays in the menu, so that it can be changed. */
    private Control menu(Option option) {
        Selector<String> menu =
                new Selector<>(option.isSaved() ? option.meaning() : option.title(), text -> set(option, text));
        menu.setMaxWidth(340);
        return new Control(menu, options -> {
            Map<String, String> titles = new LinkedHashMap<>();
            if (option.isSaved() && option.words().isEmpty()) {
                titles.put("", option.prompt());
            }
            Stream.concat(option.type().choices().stream(), offer(option).choices().stream())
                    .forEach(choice -> titles.put(choice.key(), choice.title()));
            String text = options.isGiven(option)
                    ? options.saved(option)
                    : offer(option).chosen();
            String chosen = option.words().stream()
                    .filter(word -> TextTable.isSameKey(word, text))
                    .findFirst()
                    .orElse(text);
            titles.putIfAbsent(chosen, chosen);
            menu.offer(List.copyOf(titles.keySet()), chosen, key -> titles.getOrDefault(key, key));
            return titles.size() > 1;
        });
    }

    private Control field(Option option) {
        int columns = switch (option.type().kind()) {
            case NUMBER, TIME, AGES -> 4;
            case AGE_LIST -> 22;
            case LABELS, TEXT -> 10;
            default -> 7;
        };
        SavedField field = new SavedField(context.workspace(), option, columns);
        return new Control(field, unused -> true);
    }

    private Control slider(Option option) {
        Slider slider = new Slider();
        Label label = Parts.label("", "time");
        slider.getStyleClass().add("small");
        slider.setAccessibleText(option.title());
        slider.setPrefWidth(260);
        slider.setBlockIncrement(1);
        slider.valueProperty().subscribe((was, is) -> {
            List<Choice> choices = offer(option).choices();
            int step = (int) Math.round(is.doubleValue());
            if (!updating && step != Math.round(was.doubleValue()) && step < choices.size()) {
                label.setText(choices.get(step).title());
                set(option, choices.get(step).key());
            }
        });
        return new Control(Parts.bar("option", slider, label), unused -> {
            List<String> keys =
                    offer(option).choices().stream().map(Choice::key).toList();
            int step = keys.indexOf(offer(option).chosen());
            slider.setMax(keys.size() - 1);
            if (Math.round(slider.getValue()) != step) {
                slider.setValue(step);
            }
            label.setText(offer(option).chosen());
            return keys.size() > 1;
        });
    }

    private void tick(Option option) {
        LabelPicker picker = new LabelPicker(
                option.type().kind() == Kind.LABELS
                        ? hints.labels()
                        : Map.of("classification", List.copyOf(hints.labels().keySet())),
                options().saved(option));
        context.desk()
                .dialogs()
                .fill(option.title(), picker, ButtonType.OK, picker::text)
                .ifPresent(text -> set(option, text));
    }

    private List<CheckBox> switches() {
        for (Drawing drawing : drawings) {
            if (drawing instanceof Drawing.Panels panels && panels.seriesNames().size() > 1) {
                List<CheckBox> boxes = panels.seriesNames().stream()
                        .map(name -> switches.computeIfAbsent(name, this::box))
                        .toList();
                boxes.forEach(box -> box.setSelected(!panels.hidden().contains(box.getText())));
                return boxes;
            }
        }
        return List.of();
    }

    private CheckBox box(String name) {
        return Parts.tick(name, () -> change.accept(focus -> focus.switching(name)));
    }
}
