package org.graunt.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.graunt.io.OpenedStudy;
import org.graunt.io.SourceFiles;
import org.graunt.io.StudyFiles;
import org.graunt.io.published.Import;
import org.graunt.io.published.PublishedFile;
import org.graunt.io.published.Recipe;
import org.graunt.io.published.Recipe.Question;
import org.graunt.io.published.Recipe.Topic;
import org.graunt.study.Study;
import org.graunt.study.history.EditLog;
import org.graunt.table.DataException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = {
            "Reads a table as an office publishes it, and writes one row for each number, with its labels as printed, its value and its cell.",
            "With --figures, --item, --recipe, --save-recipe or --into it makes a figures table."
        },
        sortOptions = false,
        footer = {
            "%nExamples:%n  graunt import download.xls -o rows.csv"
                    + "%n  graunt import deaths-2024.csv --item deaths --into study.xlsx"
                    + "%n  graunt import deaths-2025.csv --recipe deaths.recipe.csv -o deaths.csv",
            "%n" + Commands.EXIT_STATUS
        })
final class ImportCommand implements Callable<Integer> {
    @CommandLine.Spec
    private @Nullable CommandSpec spec;

    @Parameters(
            paramLabel = "FILE",
            description = "An .xlsx, .xlsm, .xls, .ods, CSV, TSV, space-aligned or PC-Axis file.")
    private @Nullable Path input;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description =
                    "The .csv or .xlsx to write. Default: CSV on standard output. With --into, where to save the study instead.")
    private @Nullable Path output;

    @Option(
            names = "--recipe",
            paramLabel = "R",
            description = "A recipe's file, or the name of one that the study keeps.")
    private @Nullable String recipeName;

    @Option(names = "--figures", description = "Make a figures table, guessing whatever is not given.")
    private boolean figures;

    @Option(
            names = "--item",
            paramLabel = "ITEM",
            description = "What the figures count, such as population or deaths.")
    private @Nullable String item;

    @Option(
            names = "--into",
            paramLabel = "STUDY",
            description = "Add the figures and the recipe to this study, which is made if it does not exist.")
    private @Nullable Path into;

    @Option(names = "--sheet", paramLabel = "NAME", description = "Read only this sheet. May be repeated.")
    private List<String> sheets = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "CHOICE=ANSWER",
            description =
                    "Overrule a guess, as in header_rows=4-5, reliability=2%%, use:GEO=region or sign:-=zero. May be repeated.")
    private List<String> answers = new ArrayList<>();

    @Option(
            names = "--save-recipe",
            paramLabel = "FILE",
            description = "Write the choices to a CSV file, for --recipe.")
    private @Nullable Path recipeFile;

    @CommandLine.Mixin
    private final TextOptions textFile = new TextOptions();

    @Override
    public Integer call() {
        Path in = Objects.requireNonNull(input);
        PrintWriter err = line().getErr();
        if (into == null && output != null && !output.toString().matches("(?is).*\\.(csv|xlsx)")) {
            throw wrongCall("The output, " + output + ", must end in .csv or .xlsx.");
        }
        for (Path written : new @Nullable Path[] {output, into, recipeFile}) {
            if (written != null && isSame(in, written)) {
                throw wrongCall(written + " would replace the input. Give it another name.");
            }
        }
        Optional<Study> study = Optional.ofNullable(into).filter(Files::exists).map(this::open);
        Recipe recipe = withOptions(recipe(study));
        PublishedFile file = PublishedFile.read(in, recipe);
        Import read = study.map(own -> Import.into(own, file, recipe))
                .orElseGet(
                        () -> wantsFigures(recipe) ? Import.asFigures(file, recipe) : Import.asPrinted(file, recipe));
        Commands.report(read.problems(), err);
        if (read.hasErrors()) {
            return Commands.FAULT_IN_DATA;
        }
        for (Path written : new @Nullable Path[] {output, recipeFile}) {
            if (written != null) {
                study.ifPresent(own -> SourceFiles.protectImported(written, own));
            }
        }
        write(read, file, study);
        if (recipeFile != null) {
            read.recipe().write(recipeFile);
        }
        err.println("Imported " + read.summary() + ".");
        return Commands.DONE;
    }

    private void write(Import read, PublishedFile file, Optional<Study> study) {
        if (into != null) {
            boolean kept = recipeName != null
                    && study.isPresent()
                    && Recipe.in(study.get()).containsKey(recipeName);
            Study grown = read.study(kept ? Objects.requireNonNull(recipeName) : file.name());
            Path saved = output == null ? into : output;
            Saving.save(
                    study.map(before -> EditLog.recorded("graunt import", before, grown))
                            .orElse(grown),
                    saved,
                    Optional.of(into),
                    line().getErr());
        } else if (output != null) {
            StudyFiles.write(read.rows(), output);
        } else {
            StudyFiles.write(read.rows(), line().getOut());
            if (line().getOut().checkError()) {
                throw new DataException("Output", "the table could not be written in full.", "Name a file with -o.");
            }
        }
    }

    private boolean wantsFigures(Recipe recipe) {
        return figures
                || recipeName != null
                || into != null
                || recipeFile != null
                || recipe.answers().keySet().stream()
                        .anyMatch(key -> key.topic().isAboutFigures());
    }

    private Study open(Path path) {
        OpenedStudy opened = StudyFiles.open(path);
        Commands.report(opened.warnings(), line().getErr());
        if (!opened.overwritable() && (output == null || isSame(path, output))) {
            throw wrongCall(path + " is not a study that can be saved over without loss. Name a new one with -o.");
        }
        return opened.study();
    }

    private Recipe recipe(Optional<Study> study) {
        if (recipeName == null) {
            return Recipe.EMPTY;
        }
        Map<String, Recipe> kept = study.map(Recipe::in).orElse(Map.of());
        Recipe named = kept.get(recipeName);
        if (named == null && !kept.isEmpty() && !Files.exists(Path.of(recipeName))) {
            throw wrongCall("--recipe: \"" + recipeName + "\" is neither a file nor one of the study's recipes: "
                    + String.join(", ", kept.keySet()) + ".");
        }
        return named == null ? Recipe.read(Path.of(recipeName)) : named;
    }

    private Recipe withOptions(Recipe start) {
        Recipe recipe = start;
        try {
            for (Question key : start.answers().keySet()) {
                recipe = key.topic() == Topic.SHEET && !sheets.isEmpty() ? recipe.with(key, "") : recipe;
            }
            for (String sheet : sheets) {
                recipe = recipe.with(new Question(Topic.SHEET, "", sheet), Recipe.YES);
            }
            for (String answer : answers) {
                int equals = answer.lastIndexOf('=');
                if (equals < 0) {
                    throw wrongCall(
                            "--set: \"" + answer + "\" has no answer. Write CHOICE=ANSWER, as in header_rows=4-5.");
                }
                recipe = recipe.with(Question.parse(answer.substring(0, equals)), answer.substring(equals + 1));
            }
        } catch (DataException e) {
            throw wrongCall("--set: " + e.problems().get(0).fault() + " "
                    + e.problems().get(0).remedy());
        }
        recipe = item == null ? recipe : recipe.with(Topic.ITEM.key(), item);
        recipe = textFile.encoding == null ? recipe : recipe.with(Topic.ENCODING.key(), textFile.encoding.name());
        return textFile.notation == null
                ? recipe
                : recipe.with(Topic.DECIMAL.key(), textFile.notation.name().toLowerCase(Locale.ROOT));
    }

    private boolean isSame(Path one, Path other) {
        try {
            return Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other);
        } catch (IOException e) {
            throw wrongCall(other + " cannot be told apart from " + one + ": " + e.getMessage());
        }
    }

    private CommandLine.ParameterException wrongCall(String message) {
        return new CommandLine.ParameterException(line(), message);
    }

    private CommandLine line() {
        return Objects.requireNonNull(spec).commandLine();
    }
}
