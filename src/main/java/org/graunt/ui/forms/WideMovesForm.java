package org.graunt.ui.forms;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import org.graunt.io.ReadOptions;
import org.graunt.io.SourceFiles;
import org.graunt.io.StudyFiles;
import org.graunt.io.bulk.WideMoves;
import org.graunt.study.Annex;
import org.graunt.study.Document;
import org.graunt.study.Result;
import org.graunt.study.WideFiles;
import org.graunt.table.DataException;
import org.graunt.table.Problem;
import org.graunt.table.TextTable;
import org.graunt.ui.controls.Desk;
import org.graunt.ui.controls.Dialogs;
import org.graunt.ui.controls.LineField;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.model.Workspace;
import org.graunt.ui.reporting.Destinations;

/** Balances the open study with files of moves that are too large to be its rows, and writes the result to files. */
public final class WideMovesForm {
    public static final String TITLE = "Balance with matrix files";

    private final Desk desk;
    private final Workspace workspace;
    private final Map<String, TextField> fields = new LinkedHashMap<>();
    private final CheckBox errors = new CheckBox("Give standard errors too, which takes longer");
    private final GridPane form = new GridPane(10, 8);

    public WideMovesForm(Desk desk, Workspace workspace) {
        this.desk = desk;
        this.workspace = workspace;
        Label purpose = Parts.note(
                "For moves between thousands of places. Each file has a row for each origin and a column for each destination, and a blank is an impossible move. The study gives the other figures. The results go to files, and the pages go on showing the study without these moves.",
                600);
        form.add(purpose, 0, 0, 3, 1);
        for (WideFiles role : WideFiles.values()) {
            TextField file = addField(role.key(), role.title(), role.ordinal() == 0 ? "" : "optional");
            form.add(
                    Parts.button(
                            "Choose\u2026",
                            "Choose the file",
                            () -> desk.prompts()
                                    .fileToOpen(role.title(), origin(), "csv", "tsv", "txt", "xlsx")
                                    .ifPresent(chosen -> file.setText(chosen.toString()))),
                    2,
                    fields.size());
        }
        addField(WideFiles.OUTSIDE, "Places with no account", "Abroad; Unknown");
        form.add(errors, 1, fields.size() + 1, 2, 1);
    }

    private TextField addField(String key, String title, String prompt) {
        TextField field = new LineField(
                workspace.document().study().annex(Annex.WIDE_FILES).option(key));
        field.setId("wide-" + key);
        field.setPromptText(prompt);
        field.setPrefWidth(330);
        fields.put(key, field);
        Label label = Parts.label(title);
        label.setLabelFor(field);
        form.addRow(fields.size(), label, field);
        return field;
    }

    public void ask() {
        Platform.runLater(fields.values().iterator().next()::requestFocus);
        desk.dialogs()
                .about("balancing.md#moves-in-wide-form")
                .fill(TITLE, form, Dialogs.accept("Balance\u2026"), this::options)
                .ifPresent(options -> {
                    workspace.edit("Matrix files", document -> document.with(Annex.WIDE_FILES, options));
                    Destinations destinations = new Destinations(desk);
                    destinations
                            .ask(
                                    "Write the balanced figures",
                                    origin(),
                                    destinations.stem() + " - balanced",
                                    "csv",
                                    "xlsx")
                            .filter(file -> !WideMoves.beside(file).toFile().exists()
                                    || destinations.confirmReplace(WideMoves.beside(file), ""))
                            .ifPresent(file -> balance(options, file));
                });
    }

    private TextTable options() {
        TextTable options = TextTable.EMPTY;
        for (Map.Entry<String, TextField> field : fields.entrySet()) {
            options = options.withOption(
                    field.getKey(), field.getValue().getText().strip());
        }
        WideMoves.files(options);
        return options;
    }

    private void balance(TextTable options, Path file) {
        Document document = workspace.document();
        boolean withErrors = errors.isSelected();
        try {
            SourceFiles.protect(file, document.study(), origin());
            SourceFiles.protect(WideMoves.beside(file), document.study(), origin());
            desk.follow("Balancing", cancellation -> {
                        Result result = WideMoves.balance(
                                document.results(cancellation), options, ReadOptions.DEFAULTS, withErrors, file);
                        StudyFiles.write(result.table(), file);
                        return result;
                    })
                    .ifPresentOrElse(
                            result -> desk.dialogs()
                                    .tell(
                                            "Wrote " + file.getFileName(),
                                            result.problems().stream()
                                                    .map(Problem::labelled)
                                                    .reduce(result.summary(), (all, next) -> all + "\n\n" + next)),
                            () -> workspace.inform("Cancelled. Nothing was written."));
        } catch (DataException e) {
            desk.dialogs().report("The account was not balanced", e.problems());
        }
    }

    private Optional<Path> origin() {
        return workspace.origin().get().file();
    }
}
