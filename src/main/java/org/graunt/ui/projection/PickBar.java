package org.graunt.ui.projection;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.graunt.analysis.projection.Focus;
import org.graunt.analysis.projection.Pick;
import org.graunt.analysis.projection.Pick.Offer;
import org.graunt.analysis.view.Drawing;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.Selector;

/** The choices of what a view shows: menus, a slider for the time, and a switch for each series of small multiples. */
final class PickBar extends FlowPane {
    private final Consumer<UnaryOperator<Focus>> change;
    private final Map<Pick, Selector<String>> menus = new EnumMap<>(Pick.class);
    private final Slider slider = new Slider();
    private final Label time = Parts.label("", "time");
    private final HBox timing = Parts.bar("option", slider, time);
    private List<CheckBox> switches = List.of();
    private List<String> times = List.of();
    private boolean offering;

    PickBar(Consumer<UnaryOperator<Focus>> change) {
        this.change = change;
        getStyleClass().add("choices");
        for (Pick pick : EnumSet.complementOf(EnumSet.of(Pick.TIME))) {
            Selector<String> menu =
                    new Selector<>(pick.purpose(), choice -> change.accept(focus -> focus.with(pick, choice)));
            menu.setId("pick-" + pick.name().toLowerCase(Locale.ROOT));
            menu.setMaxWidth(220);
            menus.put(pick, menu);
            getChildren().add(menu);
        }
        getChildren().add(timing);
        slider.setId("pick-time");
        slider.getStyleClass().add("small");
        slider.setAccessibleText(Pick.TIME.purpose());
        slider.setPrefWidth(260);
        slider.setBlockIncrement(1);
        slider.valueProperty().subscribe((was, is) -> {
            int step = (int) Math.round(is.doubleValue());
            if (!offering && step != Math.round(was.doubleValue()) && step < times.size()) {
                String chosen = times.get(step);
                time.setText(chosen);
                change.accept(focus -> focus.with(Pick.TIME, chosen));
            }
        });
    }

    void show(Map<Pick, Offer> offers, List<Drawing> drawings) {
        Offer none = new Offer(List.of(""), "");
        menus.forEach((pick, menu) -> {
            Offer offer = offers.getOrDefault(pick, none);
            menu.offer(offer.choices(), offer.chosen(), pick::title);
        });
        Offer when = offers.getOrDefault(Pick.TIME, none);
        times = when.choices();
        offering = true;
        slider.setMax(times.size() - 1);
        if (Math.round(slider.getValue()) != times.indexOf(when.chosen())) {
            slider.setValue(times.indexOf(when.chosen()));
        }
        offering = false;
        time.setText(when.chosen());
        Parts.present(timing, times.size() > 1);
        showSwitches(drawings.stream()
                .flatMap(drawing -> drawing instanceof Drawing.Panels panels ? Stream.of(panels) : Stream.empty())
                .filter(panels -> panels.seriesNames().size() > 1)
                .findFirst());
        Parts.present(this, getChildren().stream().anyMatch(Node::isVisible));
    }

    /** The boxes are kept while their names are, so that the one just clicked keeps the keyboard. */
    private void showSwitches(Optional<Drawing.Panels> panels) {
        List<String> names = panels.map(Drawing.Panels::seriesNames).orElse(List.of());
        if (!switches.stream().map(CheckBox::getText).toList().equals(names)) {
            getChildren().removeAll(switches);
            switches = names.stream().map(this::box).toList();
            getChildren().addAll(switches);
        }
        panels.ifPresent(
                shown -> switches.forEach(box -> box.setSelected(!shown.hidden().contains(box.getText()))));
    }

    private CheckBox box(String name) {
        CheckBox box = new CheckBox(name);
        box.setMnemonicParsing(false);

        box.setOnAction(event -> change.accept(focus -> focus.switching(name)));
        return box;
    }
}
