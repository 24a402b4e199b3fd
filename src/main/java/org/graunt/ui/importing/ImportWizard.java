package org.graunt.ui.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.graunt.io.SourceFiles;
import org.graunt.io.published.Import;
import org.graunt.io.published.Recipe;
import org.graunt.table.DataException;
import org.graunt.table.Problem;
import org.graunt.ui.controls.Desk;
import org.graunt.ui.controls.Dialogs;
import org.graunt.ui.controls.LineField;
import org.graunt.ui.controls.Panes;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.ProblemsView;
import org.graunt.ui.controls.Selector;
import org.graunt.ui.controls.Theme;
import org.graunt.ui.tables.FigureList;

/** The import dialog: the sheet, the rows that it gives, every guess between the two, and what is still doubtful. */
final class ImportWizard {
    private static final ButtonType IMPORT = new ButtonType("Import", ButtonData.APPLY);
    private static final String AFRESH = "No recipe: guess";

    private final Desk desk;
    private final ImportDraft draft;
    private final Dialog<ButtonType> dialog = new Dialog<>();
    private final SheetPreview sheet = new SheetPreview();
    private final FigureList rows = new FigureList(Optional.empty());
    private final Label summary = Parts.label("", "headline");
    private final ProblemsView problems = new ProblemsView("Nothing is in doubt.", unusedRow -> {});
    private final TextField recipeName = LineField.small("import-recipe-name", "", 22);
    private final ChoiceTabs tabs;

    ImportWizard(Desk desk, ImportDraft draft, Optional<String> kept) {
        this.desk = desk;
        this.draft = draft;
        tabs = new ChoiceTabs(draft);
        summary.setId("import-summary");
        VBox result = new VBox(Parts.bar("tool-row", summary), rows);
        VBox.setVgrow(rows, Priority.ALWAYS);
        result.opacityProperty().bind(Bindings.when(draft.busy()).then(0.45).otherwise(1));
        SplitPane above = new SplitPane(sheet, result);

        SplitPane below = new SplitPane(tabs, problems);

        SplitPane both = Parts.stacked(0.5, above, below);
        BorderPane content = new BorderPane(both);
        // A divider keeps its share only once the dialog has its size.
        dialog.setOnShown(event -> Platform.runLater(() -> {
            above.setDividerPositions(0.5);
            below.setDividerPositions(0.73);
            new Panes(desk.display().preferences(), "IMPORT", content).arrange();
        }));

        content.setTop(recipeBar(kept));
        furnish(content);
        draft.reading().subscribe(this::show);
        draft.failure().subscribe(failure -> showProblems());
    }

    private void furnish(BorderPane content) {
        Window owner = desk.dialogs().owner();
        desk.dialogs().about("importing.md#the-window").prepare(dialog);
        dialog.setTitle("Import " + draft.file().name());

        DialogPane pane = dialog.getDialogPane();

        pane.getStylesheets().add(Theme.resource("importing/importing.css"));
        pane.getStyleClass().add("import-wizard");
        pane.setContent(content);
        content.setPrefSize(owner.getWidth() - 30, owner.getHeight() - 100);
        pane.getButtonTypes().addAll(IMPORT, ButtonType.CANCEL);
        // Not the default button, since Enter is for the box that is being typed in.
        Button go = (Button) pane.lookupButton(IMPORT);
        go.setId("import-go");
        go.getStyleClass().add("accent");
        go.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> draft.busy().get()
                                || draft.reading().get().hasErrors()
                                || !draft.failure().get().isEmpty(),
                        draft.busy(),
                        draft.reading(),
                        draft.failure()));
    }

    private HBox recipeBar(Optional<String> kept) {
        Map<String, Recipe> recipes = Recipe.in(draft.study());
        List<String> names = new ArrayList<>(List.of(AFRESH));
        names.addAll(recipes.keySet());
        Selector<String> chooser = new Selector<>("A recipe that the study keeps", name -> {
            recipeName.setText(name.equals(AFRESH) ? draft.file().name() : name);
            draft.follow(recipes.getOrDefault(name, Recipe.EMPTY));
        });
        chooser.setId("import-recipe");
        chooser.offer(names, kept.orElse(AFRESH));
        recipeName.setText(kept.orElse(draft.file().name()));

        recipeName.setAccessibleText("The name under which the recipe is kept");
        Button save = Parts.button(
                "Save recipe\u2026",
                "Write these choices to a file, for another study or the import command",
                this::saveRecipe,
                "small");
        save.disableProperty().bind(draft.busy());
        return Parts.bar(
                "tool-row",
                chooser,
                Parts.button("Load recipe\u2026", "Take the choices from a recipe's file", this::loadRecipe, "small"),
                save,
                Parts.gap(),
                Parts.label("Keep these choices in the study as"),
                recipeName);
    }

    /** Waits for the user, and gives the name for the recipe unless she cancels. */
    Optional<String> run() {
        return dialog.showAndWait().filter(IMPORT::equals).map(unused -> recipeName.getText());
    }

    private void show(Import reading) {
        sheet.show(draft.file().sheets(), reading);
        rows.show(reading.rows(), reading.rows().columns());
        summary.setText(reading.summary());
        tabs.show(reading.choices());
        showProblems();
    }

    private void showProblems() {
        List<Problem> all = draft.failure().get().isEmpty()
                ? draft.reading().get().problems()
                : draft.failure().get();
        problems.show(all.stream()
                .map(problem -> new Problem(
                        problem.severity(),
                        problem.place().equals(draft.file().name())
                                ? "The file"
                                : problem.place().replace(draft.file().name() + ", ", ""),
                        problem.fault(),
                        problem.remedy().replaceAll(" \\(--(?:\"[^\"]*\"|[^)])*\\)", ""),
                        List.of()))
                .toList());
    }

    private void loadRecipe() {
        desk.prompts()
                .fileToOpen("Load a recipe", Optional.of(draft.path()), "csv")
                .ifPresent(file -> dialogs()
                        .attempt(
                                "The recipe was not loaded",
                                () -> draft.follow(Recipe.read(file, this::warnOfRecipe))));
    }

    private void warnOfRecipe(Problem warning) {
        dialogs().report("Check the recipe's labels", List.of(warning));
    }

    private void saveRecipe() {
        String name = recipeName.getText().replaceFirst("\\.\\w{2,4}$", "").replaceAll("[\\\\/:*?\"<>|]", "-");
        desk.prompts()
                .fileToWrite("Save the recipe", Optional.of(draft.path()), name + " recipe", "csv")
                .ifPresent(file -> dialogs().attempt("The recipe was not saved", () -> write(file)));
    }

    private void write(Path file) {
        if (SourceFiles.wouldReplace(file, draft.path())) {
            throw new DataException(
                    draft.file().name(), "this is the file that is being imported.", "Give the recipe another name.");
        }
        draft.reading().get().recipe().write(file);
    }

    /** Messages that open over the wizard. */
    private Dialogs dialogs() {
        return new Dialogs(dialog.getDialogPane().getScene().getWindow());
    }
}
