package org.graunt.io.published;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graunt.io.published.Recipe.Topic;
import org.graunt.io.published.layout.CellRole;
import org.graunt.io.published.layout.Grid;
import org.graunt.io.text.Encoding;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Study;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Problem;
import org.graunt.table.Wording;

/** One reading of a published file under a recipe: the rows, the choices behind them, and what was doubtful or wrong. */
public final class Import {
    private static final FigureTable NO_ROWS = FigureTable.builder(List.of()).build();

    private final PublishedFile file;
    private final ImportChoices choices;
    private final List<Problem> problems = new ArrayList<>();
    private Optional<FoundTables> tables = Optional.empty();
    private FigureTable rows = NO_ROWS;
    private Study study = Study.of(NO_ROWS);

    private Import(PublishedFile file, Recipe recipe, Cancellation cancellation) {
        this.file = file;
        choices = new ImportChoices(file.name(), recipe, cancellation);
    }

    /** One row for each number, with its labels and its value as they were printed. */
    public static Import asPrinted(PublishedFile file, Recipe recipe, Cancellation cancellation) {
        Import made = new Import(file, recipe, cancellation);
        made.attempt(false, tables -> {
            made.rows = PrintedRows.of(tables, new PrintedValues(tables, made.choices, false), cancellation);
            double unit = ImportConstants.unit(tables);
            if (unit != 1) {
                made.choices.warn(
                        "units",
                        "the table is in " + (unit == 1000 ? "thousands" : "millions")
                                + ", and its values are written as printed.",
                        "They are multiplied when they are read as figures (--figures).");
            }
        });
        return made;
    }

    /** Figures for a study, with its names for their classifications and labels. */
    public static Import into(Study study, PublishedFile file, Recipe recipe, Cancellation cancellation) {
        Import made = new Import(file, recipe, cancellation);
        made.attempt(true, tables -> {
            made.rows = ImportedRows.of(tables, study, made.choices);
            if (made.rows.size() == 0) {
                made.choices.fail(
                        "empty imports", "every figure is left out.", "Say what the labels that are left out mean.");
            }
            made.warnOfTotals();
            made.study = study.withFigures(AddedFigures.of(study, made.rows, made.choices));
        });
        return made;
    }

    private void warnOfTotals() {
        boolean beside = rows.columns().stream()
                .filter(column -> !Columns.isReserved(column))
                .map(column -> rows.text(column).dictionary())
                .anyMatch(labels -> labels.contains(Columns.TOTAL)
                        && labels.stream().filter(label -> !label.isEmpty()).count() > 1);
        if (beside) {
            choices.warn(
                    "totals",
                    "its totals are read as estimates of their own.",
                    "If they are only the sums of the other figures, leave them out, or the test of the balance will be too lenient.");
        }
    }

    /** Figures that are to start a study. */
    public static Import asFigures(PublishedFile file, Recipe recipe, Cancellation cancellation) {
        return into(Study.of(NO_ROWS), file, recipe, cancellation);
    }

    private void attempt(boolean alike, Consumer<FoundTables> reading) {
        if (file.sheets().stream().allMatch(sheet -> sheet.title().isEmpty())) {
            choices.ask(
                    Topic.ENCODING.key(),
                    "",
                    Stream.concat(Stream.of("UTF-8"), Encoding.names().stream()).toList(),
                    "Blank: judged from the file",
                    false);
        }
        try {
            FoundTables found = new FoundTables(file, choices, alike);
            tables = Optional.of(found);
            found.check();
            reading.accept(found);
        } catch (DataException e) {
            problems.addAll(e.problems());
        }
        problems.addAll(choices.problems.toList());
        problems.addAll(file.warnings());
    }

    /** The name of the study's latest recipe that was made for a file of the same name but for its digits. */
    public static Optional<String> recipeFor(String fileName, Study study) {
        return Recipe.in(study).entrySet().stream()
                .filter(kept -> kept.getValue()
                        .get(Topic.MADE_FOR.key())
                        .map(Import::undated)
                        .equals(Optional.of(undated(fileName))))
                .map(Map.Entry::getKey)
                .reduce((earlier, later) -> later);
    }

    /** Only years go, since other digits are often the number of the table. */
    private static String undated(String fileName) {
        return fileName.toLowerCase(Locale.ROOT)
                .replaceAll("(?<!\\d)(19|20)\\d\\d(\\d{4,10})?(?!\\d)| ?\\(\\d+\\)", "");
    }

    public FigureTable rows() {
        return rows;
    }

    /** The errors and the warnings. With an error, the rows are no more than a preview. */
    public List<Problem> problems() {
        return List.copyOf(problems);
    }

    public boolean hasErrors() {
        return problems.stream().anyMatch(Problem::isError);
    }

    public List<Choice> choices() {
        return choices.made();
    }

    /** What a cell of a sheet is taken for. */
    public CellRole part(Grid sheet, int row, int column) {
        return tables.map(found -> found.part(sheet, row, column)).orElse(CellRole.OUTSIDE);
    }

    /** The first sheet that is read. */
    public Optional<Grid> firstSheet() {
        return tables.flatMap(found -> found.panels.stream().findFirst()).map(panel -> panel.grid);
    }

    /** The recipe that reads the next such file alike: the given answers, and the guesses that should not drift. */
    public Recipe recipe() {
        return choices.settled().with(Topic.MADE_FOR.key(), file.name());
    }

    /**
     * The study with the figures added, and with the recipe kept under a name.
     *
     * @throws DataException if the import has errors
     */
    public Study study(String recipeName) {
        if (hasErrors()) {
            throw new DataException(problems);
        }
        return recipe().keptIn(study, recipeName.isBlank() ? file.name() : recipeName.strip());
    }

    public String summary() {
        long sheets = tables.stream()
                .flatMap(found -> found.panels.stream())
                .map(panel -> panel.grid)
                .distinct()
                .count();
        return Wording.count(rows.size(), "figure") + " from " + (sheets > 1 ? sheets + " sheets of " : "")
                + file.name();
    }
}
