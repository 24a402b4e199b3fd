package org.graunt.ui.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.graunt.account.balance.StandardErrors;
import org.graunt.account.cells.Address;
import org.graunt.analysis.Results;
import org.graunt.study.Document;
import org.graunt.study.grid.Arithmetic;
import org.graunt.study.grid.GridEdits;
import org.graunt.study.grid.Spot;
import org.graunt.table.Columns;
import org.graunt.ui.controls.LineField;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.Selector;
import org.graunt.ui.controls.Staleness;
import org.graunt.ui.model.Numbers;
import org.graunt.ui.model.Watch;

/** Explains the active cell, and edits the value, reliability, bounds, source and note of every selected one. */
public final class Inspector extends VBox {
    private static final double TWO_LINES = 32;
    private static final double GAP = 6;
    private static final double NARROWEST_TEXTS = 220;

    private final GridModel model;
    private final Runnable done;
    private final Watch<StandardErrors> errors;
    private final Label headline = Parts.paragraph("", "headline");
    private final Label count = Parts.wholeLabel("", "text-muted");
    private final Label detail = new Label() {
        /** Two lines are always kept, so that the matrix seldom changes its height from cell to cell. */
        @Override
        protected double computePrefHeight(double width) {
            return Math.max(TWO_LINES, super.computePrefHeight(width));
        }
    };
    private final ToggleButton why = new ToggleButton("Why did it move?");
    private final Selector<String> sources;
    private final HBox numbers = Parts.bar("fields");
    private final HBox texts = Parts.bar("fields");
    private final List<Field> fields = new ArrayList<>();
    private final Field reliability;

    /** Enters a field's text in some cells. */
    private interface Writer {
        Document apply(GridEdits edits, List<Address> cells, String text);
    }

    /** The figures that a field stands for. */
    private record Target(List<Address> cells, String source) {}

    /** Calls {@code done} after an entry, so that the keyboard can go back to the matrix. */
    public Inspector(GridModel model, ObservableValue<Boolean> inView, Runnable done, IntConsumer showIdentity) {
        this.model = model;
        this.done = done;
        getStyleClass().add("inspector");
        headline.setId("headline");
        detail.setId("detail");
        detail.setWrapText(true);
        detail.setMinHeight(USE_PREF_SIZE);
        detail.getStyleClass().add("detail");

        sources = new Selector<>("Which source's figure is shown and edited", model.source()::set);
        addField(
                "Value",
                96,
                r -> number(Columns.VALUE, r),
                (edits, cells, text) ->
                        edits.enterValues(GridModel.toEach(cells, Arithmetic.resolve(text, Numbers.notation()))));
        reliability = addField(
                "Reliability",
                76,
                r -> model.faces().statedReliability(r),
                (edits, cells, text) -> edits.enterReliabilities(GridModel.toEach(cells, text)));
        reliability.input.setTooltip(Parts.tooltip(GridMode.RELIABILITY.meaning()));
        addBound("Min", Columns.MIN, Columns.MIN_RATIO);
        addBound("Max", Columns.MAX, Columns.MAX_RATIO);
        int numeric = numbers.getChildren().size();
        HBox.setHgrow(addColumn("Source", 90, Columns.SOURCE).input, Priority.ALWAYS);
        HBox.setHgrow(addColumn("Note", 70, Columns.NOTE).input, Priority.ALWAYS);
        texts.getChildren()
                .setAll(List.copyOf(numbers.getChildren()
                        .subList(numeric, numbers.getChildren().size())));
        // The texts take the rest of the line, or a line of their own, so that no number loses its last digits.
        FlowPane row = new FlowPane(GAP, 4, numbers, texts);
        texts.prefWidthProperty()
                .bind(Bindings.createDoubleBinding(
                        () -> {
                            double rest = row.getWidth() - numbers.getWidth() - GAP - 1;
                            return rest >= NARROWEST_TEXTS ? rest : row.getWidth();
                        },
                        row.widthProperty(),
                        numbers.widthProperty()));
        row.setMinWidth(0);
        VBox words = new VBox(Parts.bar("headline-row", headline, Parts.gap(), count, sources, why), detail);
        why.setId("why");
        why.getStyleClass().add("small");

        why.setMinWidth(USE_PREF_SIZE);
        CausesView causes = new CausesView(
                model,
                Bindings.createBooleanBinding(
                        () -> inView.getValue() && why.isSelected(), inView, why.selectedProperty()),
                showIdentity);
        why.selectedProperty().subscribe((Boolean shown) -> Parts.present(causes, shown));
        getChildren().addAll(words, causes, row);
        Staleness.show(words, model.workspace().balanced().stale());
        errors = model.workspace().engine().watch(inView, () -> Results::standardErrors);
        errors.showIn(answer -> update());
        model.selection().subscribe(this::update);
        model.onChange(this::update);
    }

    /** Shows or hides the causes of the active cell's adjustment. */
    public void toggleCauses() {
        why.fire();
    }

    /** Enters whatever is being typed. False if that is refused. */
    public boolean finishEditing() {
        return fields.stream().allMatch(Field::commit);
    }

    private String number(String column, int figure) {
        return Numbers.exact(
                model.workspace().document().preparedFigures().number(column).get(figure));
    }

    private void addBound(String name, String column, String ratios) {
        IntFunction<String> read = r -> number(column, r).isEmpty()
                ? Numbers.percent(model.workspace()
                        .document()
                        .preparedFigures()
                        .number(ratios)
                        .get(r))
                : number(column, r);
        addField(name, 62, read, (edits, cells, text) -> edits.enter(column, cells, text))
                .input
                .setTooltip(Parts.tooltip("A number, or a share of the raw value such as 90%"));
    }

    private Field addColumn(String name, double width, String column) {
        IntFunction<String> read =
                r -> model.workspace().document().preparedFigures().text(column).get(r);
        return addField(name, width, read, (edits, cells, text) -> edits.enter(column, cells, text));
    }

    private Field addField(String name, double width, IntFunction<String> read, Writer write) {
        Field field = new Field(name, read, write);
        field.input.setPrefWidth(width);

        Label label = Parts.wholeLabel(name, "text-muted");
        label.setLabelFor(field.input);
        numbers.getChildren().addAll(label, field.input);
        fields.add(field);
        return field;
    }

    private void update() {
        CellAppearance faces = model.faces();
        Spot spot = model.activeSpot().orElse(new Spot.Empty());
        Optional<StandardErrors> current =
                errors.value().filter(unused -> !errors.stale().get());
        Explanation explanation = Explanation.of(spot, faces, model.balancing(), current);
        headline.setText(explanation.headline());
        detail.setText(explanation.detail());
        List<Address> selected = model.selectedFigures();
        int[] rows = selected.stream().mapToInt(faces::row).filter(r -> r >= 0).toArray();
        count.setText(selected.size() > 1 ? "Entries below go to all " + selected.size() + " selected cells" : "");
        Target target = new Target(selected, model.source().get());
        fields.forEach(
                field -> field.show(target, rows, field == fields.get(0) ? !selected.isEmpty() : rows.length > 0));
        Optional<Address> address =
                spot instanceof Spot.Figure figure ? Optional.of(figure.address()) : Optional.empty();
        if (reliability.input.getPromptText().isEmpty()) {
            reliability.input.setPromptText(address.filter(a -> a.item().isAccounted())
                    .map(faces::appliedReliability)
                    .orElse(""));
        }
        List<String> names = IntStream.of(address.map(faces::rows).orElse(new int[0]))
                .mapToObj(faces.figures().text(Columns.SOURCE)::get)
                .toList();
        String shown = names.contains(model.source().get()) || names.isEmpty()
                ? model.source().get()
                : names.get(0);
        sources.offer(names, shown, name -> name.isEmpty() ? "(no source)" : name);
    }

    /** A text field that shows what the selected figures have in common, and writes to those that were selected when the typing began. */
    private final class Field {
        private final TextField input = new LineField();
        private final String name;
        private final IntFunction<String> read;
        private final Writer write;
        private String shown = "";
        private Target target = new Target(List.of(), "");

        Field(String name, IntFunction<String> read, Writer write) {
            this.name = name;
            this.read = read;
            this.write = write;
            input.setId("inspect-" + name.toLowerCase(Locale.ROOT));
            input.getStyleClass().add("small");
            input.setOnAction(event -> {
                if (commit()) {
                    done.run();
                }
            });
            input.setOnKeyPressed(event -> {
                if (event.getCode() == KeyCode.ESCAPE) {
                    abandon();
                    done.run();
                }
            });
            input.focusedProperty().subscribe((was, is) -> {
                if (!is) {
                    leave();
                }
            });
        }

        void show(Target selected, int[] rows, boolean enabled) {
            if (isPending()) {
                // A click selects its cell before the field loses the keyboard,
                // and some clicks leave the keyboard here.
                if (!selected.equals(target)) {
                    Platform.runLater(this::leave);
                }
                return;
            }
            List<String> texts =
                    IntStream.of(rows).mapToObj(read).distinct().limit(2).toList();
            String common = texts.size() == 1 ? texts.get(0) : "";
            if (!input.getText().equals(common)) {
                input.setText(common);
            }
            target = selected;
            shown = input.getText();
            input.setPromptText(texts.size() > 1 ? "various" : "");
            input.setDisable(!enabled);
        }

        private boolean isPending() {
            return !input.getText().equals(shown);
        }

        private void leave() {
            if (!commit()) {
                abandon();
            }
        }

        private void abandon() {
            input.setText(shown);
            update();
        }

        boolean commit() {
            if (!isPending()) {
                return true;
            }
            String text = input.getText();
            String before = shown;
            Target typedFor = target;
            shown = text;
            if (model.edit(name, typedFor.source(), edits -> write.apply(edits, typedFor.cells(), text))) {
                update();
                return true;
            }
            shown = before;
            input.selectAll();
            return false;
        }
    }
}
