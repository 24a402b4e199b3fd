package org.graunt.ui.register;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.graunt.io.disk.FileNames;
import org.graunt.io.text.Encoding;
import org.graunt.study.RegisterOption;
import org.graunt.study.RegisterOptions;
import org.graunt.study.register.Stocks;
import org.graunt.table.Columns;
import org.graunt.table.Problem;
import org.graunt.table.TextTable;
import org.graunt.table.Time;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.Selector;
import org.graunt.ui.model.Watch.Answer;
import org.graunt.ui.pages.Page;
import org.graunt.ui.pages.PageContext;
import org.graunt.ui.pages.PlainPage;
import org.graunt.ui.tables.RecordTable;

/** The first step: choosing a register, and saying what its columns mean beside a preview of them. */
final class SourceStep {
    private static final String INVITATION =
            "Choose a CSV or Parquet file with one record and one weight for each person."
                    + " It can be larger than memory.\n\nTo try the steps, open the sample \u201cAn invented island and its register\u201d.";

    private final PageContext context;
    private final RegisterModel model;
    private final Form form;
    private final Button choose = Parts.button("Choose\u2026", "Choose the register's file", this::choose, "small");
    private final Label name = Parts.label("");
    private final Label caption = Parts.paragraph("", "text-muted", "tool-row");
    private final VBox mappings = new VBox(6);
    private final Map<String, Selector<String>> selectors = new LinkedHashMap<>();
    private final BorderPane right = new BorderPane();
    private final BorderPane root = new BorderPane(right);
    private RecordTable<List<String>> table = new RecordTable<>();
    private Optional<Answer<TextTable>> shown = Optional.empty();

    private SourceStep(PageContext context, RegisterModel model, Runnable next) {
        this.context = context;
        this.model = model;
        form = new Form(model);
        choose.setId("register-choose");
        name.setMnemonicParsing(false);
        form.add(Parts.bar("register-row", choose, name));
        form.heading("What its columns hold");
        form.choice("Weight", RegisterOption.WEIGHT, "The column of weights", "Choose\u2026", model::columns);
        form.choice(
                "Household",
                RegisterOption.HOUSEHOLD,
                "The column that is the same for the members of a household, who then get one weight",
                "None",
                model::columns);
        form.add(mappings);
        form.heading("Ages");
        TextField time = form.field(
                RegisterOption.TIME,
                "The date of the register: " + Time.EXAMPLES + ". A year means its 1 January.",
                RegisterOptions::time);
        form.add(Form.row("Register's date", time));
        form.choice(
                "From births in",
                RegisterOption.BIRTH,
                "A column of years or dates of birth, from which ages are worked out",
                "None: it has ages",
                model::columns);
        TextField ages = form.field(
                RegisterOption.AGES,
                "Such as 0-14, 15-64, 65+ or 0-4, 5-9, ..., 85+. Blank: those of the account, or single years.",
                RegisterOptions::ages);
        ages.setPromptText("As in the account");
        form.add(Form.row("Age groups", ages));
        form.heading("If it is text");
        form.choice(
                "Encoding",
                RegisterOption.ENCODING,
                "The encoding of a text file that does not name its own",
                "Judge from the file",
                Encoding::names);
        form.choice(
                "Decimal mark",
                RegisterOption.DECIMAL,
                "The decimal mark of its numbers",
                "Judge from the file",
                () -> List.of("point", "comma"));
        Button onward = RegisterStep.nextButton("Next: tabulate", next);
        right.setTop(caption);
        root.setLeft(RegisterStep.column(form, onward));
        model.follow(() -> {
            time.setPromptText(
                    new Stocks(model.study()).latest().map(Time::toString).orElse("Such as 2024"));
            onward.setDisable(model.options().given(RegisterOption.WEIGHT).isEmpty());
            showMappings();
            showPreview();
        });
    }

    static Page of(PageContext context, RegisterModel model, Runnable next) {
        SourceStep step = new SourceStep(context, model, next);
        return new PlainPage(step.root, step.choose::requestFocus, () -> step.table.copy(), step.form::finishEditing);
    }

    private void choose() {
        Optional<Path> near = model.file(RegisterOption.REGISTER).or(model::studyFile);
        context.desk()
                .prompts()
                .fileToOpen("Choose a register", near, "csv", "parquet", "tsv", "txt")
                .ifPresent(file -> {
                    model.change(options -> options.with(
                                    RegisterOption.REGISTER,
                                    file.toAbsolutePath().toString())
                            .with(RegisterOption.CALIBRATED, ""));
                    model.previewAgain();
                });
    }

    private void showMappings() {
        List<String> wanted = model.classifications().stream()
                .filter(each -> !each.equals(Columns.AGE)
                        || model.options().given(RegisterOption.BIRTH).isEmpty())
                .toList();
        if (!wanted.equals(List.copyOf(selectors.keySet()))) {
            selectors.clear();
            mappings.getChildren().clear();
            for (String classification : wanted) {
                Selector<String> selector = Form.selector(
                        "register-column-" + selectors.size(),
                        "The column that gives each record's " + classification,
                        column -> model.change(options -> options.withColumn(classification, column)));
                selectors.put(classification, selector);
                mappings.getChildren().add(Form.row(classification, selector));
            }
        }
        Parts.present(mappings, !wanted.isEmpty());
        selectors.forEach((classification, selector) -> Form.offer(
                selector,
                "Choose\u2026",
                model.columns(),
                model.column(model.options().columns().getOrDefault(classification, classification))
                        .orElse("")));
    }

    private void showPreview() {
        Optional<String> file = model.options().given(RegisterOption.REGISTER);
        name.setText(file.map(FileNames::lastPart).orElse("No register yet"));
        name.setTooltip(file.map(Parts::tooltip).orElse(null));
        Answer<TextTable> preview = model.preview();
        if (shown.equals(Optional.of(preview)) && preview.value().isPresent()) {
            return;
        }
        shown = Optional.of(preview);
        table = new RecordTable<>();
        table.setId("register-preview");
        table.setColumnResizePolicy(TableView.UNCONSTRAINED_RESIZE_POLICY);
        TextTable records = preview.value().orElse(TextTable.EMPTY);
        IntStream.range(0, records.columns().size())
                .forEach(c -> table.addText(records.columns().get(c), 1, row -> row.get(c)));
        String problems = preview.problems().stream().map(Problem::message).collect(Collectors.joining("\n"));
        table.show(
                records.rows(),
                file.isEmpty()
                        ? INVITATION
                        : preview.value().isPresent()
                                ? "It has no records."
                                : problems.isEmpty() ? "Reading\u2026" : problems);
        caption.setText(
                records.size() == 0
                        ? ""
                        : ("The first records. The study keeps the file's name and your choices, and never a record.\n"
                                        + problems)
                                .strip());
        right.setCenter(table);
    }
}
