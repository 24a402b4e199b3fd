package org.graunt.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.io.OpenedStudy;
import org.graunt.io.ReadOptions;
import org.graunt.io.SourceFiles;
import org.graunt.io.published.Import;
import org.graunt.io.published.PublishedFile;
import org.graunt.io.published.Recipe;
import org.graunt.io.published.Recipe.Question;
import org.graunt.io.published.Recipe.Topic;
import org.graunt.study.Study;
import org.graunt.study.history.EditLog;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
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
            "graunt import download.xls -o rows.csv",
            "graunt import deaths-2024.csv --item deaths --into study.xlsx",
            "graunt import deaths-2025.csv --recipe deaths.recipe.csv -o deaths.csv"
        })
final class ImportCommand extends Subcommand {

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
        checkOutputs(in);
        return inTurn(Optional.ofNullable(into).map(study -> output == null ? study : output), () -> importFrom(in));
    }

    private int importFrom(Path in) {
        Optional<Study> study = Optional.ofNullable(into).filter(Files::exists).map(this::openToGrow);
        Recipe start = recipe(study);
        Recipe recipe = given("--set", () -> withOptions(start));
        PublishedFile file = followed("Reading " + in.getFileName(), () -> PublishedFile.read(in, recipe, progress()));
        Import read = followed(
                "Importing",
                () -> study.map(own -> Import.into(own, file, recipe, progress()))
                        .orElseGet(() -> wantsFigures(recipe)
                                ? Import.asFigures(file, recipe, progress())
                                : Import.asPrinted(file, recipe, progress())));
        if (report(read.problems()) != Commands.DONE) {
            return Commands.FAULT_IN_DATA;
        }
        for (Path written : new @Nullable Path[] {output, recipeFile}) {
            if (written != null) {
                study.ifPresent(own -> SourceFiles.protectImported(written, own));
            }
        }
        write(read, file, study);
        Optional.ofNullable(recipeFile)
                .ifPresent(saved -> replaceWithTable(saved, () -> read.recipe().write(saved)));
        err().println("Imported " + read.summary() + ".");
        return Commands.DONE;
    }

    private void checkOutputs(Path in) {
        if (into == null && output != null) {
            requireTableName(output);
        }
        List<Path> tables = Stream.of(output, into).filter(Objects::nonNull).toList();
        tables.forEach(table -> protect(in, table));
        Optional.ofNullable(recipeFile).ifPresent(recipe -> {
            protect(in, recipe);
            tables.forEach(table -> protect(table, recipe));
        });
    }

    private void write(Import read, PublishedFile file, Optional<Study> study) {
        if (into != null) {
            boolean kept = recipeName != null
                    && study.isPresent()
                    && Recipe.in(study.get()).containsKey(recipeName);
            Study grown = read.study(kept ? Objects.requireNonNull(recipeName) : file.name());
            Path saved = output == null ? into : output;
            save(
                    study.map(before -> EditLog.recorded("graunt import", before, grown))
                            .orElse(grown),
                    saved,
                    Optional.of(into));
        } else {
            write(read.rows(), output);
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

    private Study openToGrow(Path path) {
        OpenedStudy opened = open(path, ReadOptions.DEFAULTS);
        if (!opened.overwritable() && (output == null || SourceFiles.isInput(output, path))) {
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
        return named == null ? Recipe.read(Path.of(recipeName), warning -> report(List.of(warning))) : named;
    }

    private Recipe withOptions(Recipe start) {
        Recipe recipe = start;
        for (Question key : start.answers().keySet()) {
            recipe = key.topic() == Topic.SHEET && !sheets.isEmpty() ? recipe.with(key, "") : recipe;
        }
        for (String sheet : sheets) {
            recipe = recipe.with(new Question(Topic.SHEET, "", sheet), Recipe.YES);
        }
        for (String answer : answers) {
            int equals = answer.lastIndexOf('=');
            if (equals < 0) {
                throw wrongCall("--set: \"" + answer + "\" has no answer. Write CHOICE=ANSWER, as in header_rows=4-5.");
            }
            recipe = recipe.with(Question.parse(answer.substring(0, equals)), answer.substring(equals + 1));
        }

        recipe = item == null ? recipe : recipe.with(Topic.ITEM.key(), item);
        recipe = textFile.encoding == null ? recipe : recipe.with(Topic.ENCODING.key(), textFile.encoding.name());
        return textFile.notation == null
                ? recipe
                : recipe.with(Topic.DECIMAL.key(), textFile.notation.name().toLowerCase(Locale.ROOT));
    }
}
