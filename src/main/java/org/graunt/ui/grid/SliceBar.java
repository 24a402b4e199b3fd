package org.graunt.ui.grid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.graunt.study.Setting;
import org.graunt.study.grid.MatrixKind;
import org.graunt.study.grid.MatrixLayout;
import org.graunt.study.grid.Slice;
import org.graunt.study.grid.Slicer;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.Selector;

/** Above the matrix: which slice it shows, in which view, and which way "from" and "to" run. */
public final class SliceBar extends VBox {
    private final GridModel model;
    private final FlowPane selectors = new FlowPane(6, 4);
    private final Selector<MatrixKind> sheets;
    private final Selector<String> times;
    private final Selector<Integer> fromBands;
    private final Selector<Integer> toBands;
    private final Map<String, Selector<String>> labels = new LinkedHashMap<>();
    private final Label onlyTime = Parts.label("", "text-bold");
    private final Label caption = Parts.paragraph("", "caption");

    /** Calls {@code done} after each choice, so that the keyboard can go back to the matrix. */
    public SliceBar(GridModel model, Runnable done) {
        this.model = model;
        sheets = new Selector<>("What the matrix holds", sheet -> model.show(slice().withSheet(sheet)));
        times = new Selector<>("The interval", time -> model.show(slice().withTime(time)));
        times.setId("interval");
        fromBands = new Selector<>("The origins on show", band -> model.show(slice().withBands(band, 0)));
        toBands = new Selector<>(
                "The destinations on show", band -> model.show(slice().withBands(slice().fromBand(), band)));
        selectors.setPrefWrapLength(0);
        selectors.setAlignment(Pos.CENTER_LEFT);
        HBox.setHgrow(selectors, Priority.ALWAYS);
        Node flip = Parts.button(
                "Flip",
                "Exchange rows and columns: Rees puts origins in rows, and Stone in columns",
                () -> {
                    model.flip();
                    done.run();
                },
                "small");
        caption.setId("caption");
        getChildren().addAll(Parts.bar("tool-row", selectors, views(done), flip), caption);
        model.layoutProperty().subscribe(this::update);
        model.workspace().documentProperty().subscribe(this::updateCaption);
        addEventHandler(ComboBoxBase.ON_HIDDEN, event -> done.run());
    }

    private Slice slice() {
        return model.layout().slice();
    }

    private HBox views(Runnable done) {
        ToggleGroup group = new ToggleGroup();
        HBox pills = new HBox();
        pills.setAlignment(Pos.CENTER_LEFT);
        for (GridMode view : GridMode.values()) {
            ToggleButton pill = Parts.pill(view.title(), view, List.of(GridMode.values()), model.view(), () -> {
                model.view().set(view);
                done.run();
            });
            pill.setToggleGroup(group);

            pill.setMinWidth(Region.USE_PREF_SIZE);
            pill.setTooltip(Parts.tooltip(view.meaning()));

            pills.getChildren().add(pill);
        }
        return pills;
    }

    private void update(MatrixLayout layout) {
        Slicer slicer = layout.slicer();
        Slice slice = layout.slice();
        sheets.offer(MatrixKind.offered(layout.account()), slice.sheet());
        times.offer(slicer.times(), slice.time(), slicer::title);
        onlyTime.setText(slicer.title(slice.time()));
        Parts.present(onlyTime, !times.isVisible() && !slice.time().isEmpty());
        offerBands(fromBands, layout.fromBands(), slice.fromBand(), layout.isMatrix() ? "From " : "");
        offerBands(toBands, layout.toBands(), slice.toBand(), "To ");
        List<Node> shown = new ArrayList<>(List.of(sheets, times, onlyTime));
        slicer.choices(slice.time()).forEach((name, choices) -> {
            Selector<String> selector = labels.computeIfAbsent(
                    name,
                    unused -> new Selector<>(
                            "The " + name + " on show", label -> model.show(slice().withLabel(name, label))));
            selector.offer(
                    choices,
                    slice.labels().getOrDefault(name, ""),
                    label -> label.isEmpty() ? "(no " + name + ")" : label);
            shown.add(selector);
        });
        shown.addAll(List.of(fromBands, toBands));
        if (!selectors.getChildren().equals(shown)) {
            selectors.getChildren().setAll(shown);
        }
        updateCaption();
    }

    private void updateCaption() {
        MatrixLayout layout = model.layout();
        String unit = model.workspace().document().settings().text(Setting.COUNTED_IN);
        caption.setText(layout.caption() + (layout.slice().sheet().isAccounted() ? ". Counted in " + unit + "." : "."));
    }

    private static void offerBands(Selector<Integer> selector, List<String> titles, int current, String prefix) {
        selector.offer(
                IntStream.range(0, titles.size()).boxed().toList(),
                current,
                band -> band < titles.size() ? prefix + titles.get(band) : "");
    }
}
