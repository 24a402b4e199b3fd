package org.graunt.ui.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.graunt.account.estimate.Knowledge;
import org.graunt.account.estimate.Vocabulary.Completion;
import org.graunt.analysis.Results;
import org.graunt.study.Annex;
import org.graunt.study.Document;
import org.graunt.table.Problem;
import org.graunt.table.TextTable;
import org.graunt.table.Wording;
import org.graunt.ui.controls.CompletingField;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.model.Watch;
import org.graunt.ui.model.Workspace;

/** Edits one of a study's small tables: a form whose entry is checked as it is typed, above the rows so far. */
public final class AnnexEditor extends BorderPane {
    private static final PseudoClass REFUSED = PseudoClass.getPseudoClass("refused");

    /**
     * One column of the table.
     *
     * @param width its share of the form
     */
    public record Field(
            String column,
            String title,
            String example,
            double width,
            BiFunction<Document, String, Completion> completer) {
        public Field(String column, String title, String example, double width) {
            this(column, title, example, width, (unusedDocument, typed) -> new Completion(typed.length(), List.of()));
        }
    }

    /** Says, in the background, what is wrong with the rows of an annex and what the sound ones come to. */
    public interface Checker {
        Findings check(Results results);
    }

    /** The faults name their rows by {@link Knowledge#place}, and the remarks are by row. */
    public record Findings(List<Problem> problems, Map<Integer, String> remarks) {}

    private record Status(String text, boolean faulty) {}

    private final Workspace workspace;
    private final Annex annex;
    private final List<Field> fields;
    private final List<TextField> inputs = new ArrayList<>();
    private final RecordTable<Integer> rows = new RecordTable<>();
    private final Label verdict = Parts.paragraph("", "draft-status");
    private final HBox offers = Parts.bar("offers");
    private final Button enter = Parts.button("Add", "Put this entry in the study", this::enter, "small", "accent");
    private final Button remove =
            Parts.button("Remove", "Take the selected row out of the study", this::remove, "small");
    private final Button leave =
            Parts.button("New", "Leave the selected row, and start a new entry", () -> choose(-1), "small");
    private final Watch<Status> draft;
    private final Watch<Findings> findings;

    /** The row that the form is changing, or -1 for a new one. */
    private int chosen = -1;

    public AnnexEditor(
            Workspace workspace,
            ObservableValue<Boolean> inView,
            Annex annex,
            String purpose,
            List<Field> fields,
            Checker checker) {
        this.workspace = workspace;
        this.annex = annex;
        this.fields = fields;
        HBox form = new HBox(6);
        form.setAlignment(Pos.BOTTOM_LEFT);
        fields.forEach(field -> form.getChildren().add(column(field)));
        form.getChildren().addAll(enter, leave, remove);
        verdict.setId(id("status"));
        offers.setMinWidth(0);
        VBox top = new VBox(6, Parts.paragraph(purpose, "text-muted"), form, offers, verdict);
        top.getStyleClass().add("annex-form");
        setTop(top);
        setCenter(rows);
        rows.onChosen(this::choose);
        findings = workspace.engine().watch(inView, () -> checker::check);
        rows.addText(
                "Status",
                330,
                row -> findings.value().map(found -> status(found, row).text()).orElse(""));
        findings.showIn(answer -> rows.refit());
        draft = workspace.engine().watch(inView, () -> {
            Optional<TextTable> table = drafted();
            int row = target();
            Document document = workspace.document();
            return results -> table.map(wanted ->
                            status(checker.check(document.with(annex, wanted).results(results.cancellation())), row))
                    .orElse(new Status("", false));
        });
        draft.showIn(answer -> {
            Status status = answer.value().orElseGet(() -> new Status(answer.reason(), true));
            verdict.setText(status.text());
            verdict.pseudoClassStateChanged(REFUSED, status.faulty());
        });
        inputs.forEach(input -> input.textProperty().subscribe(draft::refresh));
        workspace
                .documentProperty()
                .map(document -> document.study().annex(annex))
                .subscribe((TextTable table) -> {
                    rows.show(IntStream.range(0, table.size()).boxed().toList(), "None yet.");
                    choose(-1);
                });
    }

    /** Puts a ready-made entry in the form, for the user to adapt and add. */
    public void propose(Map<String, String> entry) {
        choose(-1);
        IntStream.range(0, fields.size())
                .forEach(f ->
                        inputs.get(f).setText(entry.getOrDefault(fields.get(f).column(), "")));
        focus();
    }

    public void focus() {
        inputs.get(0).requestFocus();
        inputs.get(0).end();
    }

    public void copy() {
        rows.copy();
    }

    private VBox column(Field field) {
        TextField input = new CompletingField(typed -> field.completer().apply(workspace.document(), typed), offers);
        input.setId(id(field.column()));
        input.getStyleClass().add("small");
        input.setPromptText(field.example());
        input.setOnAction(event -> enter());
        inputs.add(input);
        rows.addText(field.title(), field.width(), row -> row < table().size() ? table().get(row, field.column()) : "");
        Label title = Parts.wholeLabel(field.title(), "field-title");
        title.setLabelFor(input);

        VBox column = new VBox(2, title, input);
        column.setPrefWidth(field.width());
        HBox.setHgrow(column, Priority.SOMETIMES);
        return column;
    }

    private String id(String part) {
        return annex.fileName().replace(".csv", "-") + part;
    }

    private TextTable table() {
        return workspace.document().study().annex(annex);
    }

    private int target() {
        return chosen < 0 || chosen >= table().size() ? table().size() : chosen;
    }

    /** The table as it would be with the form's entry, unless the form is blank. */
    private Optional<TextTable> drafted() {
        TextTable table = table();
        int row = target();
        for (int f = 0; f < fields.size(); f++) {
            table = table.with(row, fields.get(f).column(), inputs.get(f).getText());
        }
        return inputs.stream().allMatch(input -> input.getText().isBlank()) ? Optional.empty() : Optional.of(table);
    }

    private Status status(Findings found, int row) {
        return found.problems().stream()
                .filter(problem -> problem.place().equals(TextTable.place(annex.title(), row)))
                .findFirst()
                .map(problem -> new Status(Wording.capitalised(problem.fault()) + " " + problem.remedy(), true))
                .orElse(new Status(found.remarks().getOrDefault(row, "In order."), false));
    }

    private void choose(int row) {
        chosen = row;
        IntStream.range(0, fields.size())
                .forEach(f -> inputs.get(f)
                        .setText(row < 0 ? "" : table().get(row, fields.get(f).column())));
        enter.setText(row < 0 ? "Add" : "Change");
        remove.setDisable(row < 0);
        leave.setDisable(row < 0);
        if (row < 0) {
            rows.getSelectionModel().clearSelection();
        }
    }

    private void enter() {
        workspace
                .engine()
                .afterwards(() -> drafted().ifPresent(table -> {
                    if (draft.value().filter(status -> !status.faulty()).isPresent()) {
                        workspace.edit(annex.title(), document -> document.with(annex, table));
                        choose(-1);
                        focus();
                    } else {
                        workspace.refuse("Not entered. " + verdict.getText());
                    }
                }));
    }

    private void remove() {
        List<Integer> row = List.of(chosen);
        workspace.edit(annex.title(), document -> document.with(annex, table().without(row)));
    }
}
