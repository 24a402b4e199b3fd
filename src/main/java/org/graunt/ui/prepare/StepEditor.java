package org.graunt.ui.prepare;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.graunt.account.prepare.Preparation;
import org.graunt.account.prepare.draft.Operation;
import org.graunt.account.prepare.draft.PreparationStep;
import org.graunt.study.Study;
import org.graunt.study.prepare.Preparing;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Problem;
import org.graunt.table.Wording;
import org.graunt.ui.controls.CompletingField;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.Selector;
import org.graunt.ui.controls.Staleness;
import org.graunt.ui.model.Watch;
import org.graunt.ui.model.Workspace;
import org.graunt.ui.tables.FigureList;

/** The form of one step, above the figures that it takes and those that it makes. */
final class StepEditor extends BorderPane {
    private static final PseudoClass REFUSED = PseudoClass.getPseudoClass("refused");

    private static final Set<String> REMARKS = Set.of(Columns.RATING, Columns.SOURCE, Columns.NOTE, Columns.CELL);

    /** A preview redoes the earlier steps, so it waits for a pause in typing. */
    private static final Duration PAUSE = Duration.millis(200);

    private final Workspace workspace;
    private final Label title = Parts.label("", "headline");
    private final Label purpose = Parts.paragraph("", "text-muted");
    private final FlowPane form = new FlowPane(8, 6);
    private final HBox offers = Parts.bar("offers");
    private final Label status = Parts.paragraph("", "draft-status");
    private final Button record;
    private final Button once;
    private final FigureList before = new FigureList(Optional.empty());
    private final FigureList after = new FigureList(Optional.empty());
    private final Map<String, Supplier<String>> inputs = new LinkedHashMap<>();
    private final PauseTransition pause = new PauseTransition(PAUSE);
    private final Watch<Preparation.Preview> preview;
    private PreparationStep start = PreparationStep.of(Operation.COHORTS, Map.of());
    private int index;

    /** Takes a finished step for a place in the list. */
    interface Listener {
        void enter(int index, PreparationStep step, boolean recorded);
    }

    StepEditor(Workspace workspace, ObservableValue<Boolean> inView, Listener listener) {
        this.workspace = workspace;
        record = Parts.button(
                "Add step",
                "Keep this step with the study, and redo it whenever the input changes",
                () -> listener.enter(index, step(), true),
                "small",
                "accent");
        once = Parts.button(
                "Apply once",
                "Change the study's own figures, and keep no step",
                () -> listener.enter(index, step(), false),
                "small");
        record.setId("step-record");
        once.setId("step-once");
        status.setId("step-status");
        after.setId("step-after");
        offers.setMinWidth(0);
        HBox.setHgrow(status, Priority.ALWAYS);
        status.setMaxWidth(Double.MAX_VALUE);
        HBox outcome = new HBox(8, status, once, record);
        outcome.setAlignment(Pos.CENTER_LEFT);
        VBox top = new VBox(6, title, purpose, form, offers, outcome);
        top.getStyleClass().add("annex-form");
        setTop(top);
        SplitPane sides = Parts.stacked(0.5, titled("Before", before), titled("After", after));
        setCenter(sides);
        preview = workspace.engine().watch(inView, () -> {
            PreparationStep step = step();
            int place = index;
            Study study = workspace.document().study();
            return results -> Preparing.preview(
                    study, Math.min(place, Preparing.steps(study).size()), step, results.cancellation());
        });
        preview.showIn(this::show);
        Staleness.show(sides, preview.stale());
        pause.setOnFinished(event -> preview.refresh());
    }

    private static BorderPane titled(String title, FigureList list) {
        BorderPane pane = new BorderPane(list);
        pane.setTop(Parts.bar("tool-row", Parts.label(title, "field-title")));
        return pane;
    }

    /** Shows a step of the study, or a new one if the place is after the last. */
    void edit(int place, PreparationStep step) {
        index = place;
        start = step;
        Optional<Operation> operation = step.operation();
        boolean fresh = place >= Preparing.steps(workspace.document().study()).size();
        boolean recorded = operation.map(Operation::isRecorded).orElse(true);
        title.setText(operation.map(Operation::title).orElse(step.words()));
        purpose.setText(operation.map(Operation::purpose).orElse(""));
        record.setText(!recorded ? "Add the groupings" : fresh ? "Add step" : "Change step");
        Parts.present(once, fresh && recorded && place == 0);
        inputs.clear();
        offers.getChildren().clear();
        form.getChildren()
                .setAll(operation.stream()
                        .flatMap(own -> own.fields().stream().map(field -> input(own, field)))
                        .toList());
        preview.refresh();
    }

    private VBox input(Operation operation, Operation.Field field) {
        Control control = field.choices().isEmpty() ? text(operation, field) : choice(field);
        control.setId("step-" + field.key());
        Label name = Parts.label(field.title(), "field-title");
        name.setLabelFor(control);
        return new VBox(2, name, control);
    }

    private Control text(Operation operation, Operation.Field field) {
        TextField input = new CompletingField(
                typed -> StepWords.complete(
                        workspace.document(),
                        operation,
                        field.key(),
                        step().text(PreparationStep.CLASSIFICATION),
                        typed),
                offers);
        input.getStyleClass().add("small");
        input.setPromptText(field.example());
        input.setPrefWidth(Math.max(170, 7 * field.example().length() + 30));
        input.setText(start.text(field.key()));
        input.textProperty().subscribe(pause::playFromStart);
        input.setOnAction(event -> record.fire());
        inputs.put(field.key(), input::getText);
        return input;
    }

    private Control choice(Operation.Field field) {
        Selector<String> choice = new Selector<>(field.title(), unused -> preview.refresh());
        choice.offer(
                field.choices(),
                start.text(field.key()).isEmpty() ? field.choices().get(0) : start.text(field.key()));
        inputs.put(field.key(), choice::getValue);
        return choice;
    }

    private PreparationStep step() {
        Map<String, String> fields = new HashMap<>(start.fields());
        inputs.forEach((key, input) -> fields.put(key, input.get()));
        return new PreparationStep(index, fields);
    }

    private void show(Watch.Answer<Preparation.Preview> answer) {
        List<Problem> problems =
                answer.value().map(Preparation.Preview::problems).orElse(answer.problems());
        String own = step().place();
        status.setText(Stream.concat(
                        answer.value().map(Preparation.Preview::summary).stream(),
                        problems.stream()
                                .map(problem -> problem.place().equals(own)
                                        ? Wording.capitalised(problem.fault()) + " " + problem.remedy()
                                        : problem.message()))
                .collect(Collectors.joining(" "))
                .strip());
        status.pseudoClassStateChanged(REFUSED, !problems.isEmpty());
        answer.value().ifPresent(shown -> {
            before.show(shown.before(), columns(shown.before()));
            after.show(shown.after(), columns(shown.after()));
        });
    }

    /** The labels, which are what most steps change, before the value and its remarks. */
    private static List<String> columns(FigureTable figures) {
        return figures.columns().stream()
                .sorted(Comparator.comparing(column -> Columns.isNumeric(column) || REMARKS.contains(column)))
                .toList();
    }

    void focus() {
        form.getChildren().stream()
                .findFirst()
                .ifPresent(first -> ((VBox) first).getChildren().get(1).requestFocus());
    }

    void copy() {
        (before.isFocused() ? before : after).copy();
    }
}
