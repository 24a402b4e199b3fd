package org.graunt.io.published;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.numeric.Cancellation;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Notation;
import org.graunt.table.Problem;

/** Invented files in the shapes that offices use, and their rows as text. */
public final class Downloads {
    private Downloads() {}

    /** A file of other people's data. The test is skipped where it is absent. */
    public static Path real(String name) {
        Path file = Path.of("../shared/real", name);
        assumeTrue(Files.exists(file), () -> "Skipped, since " + file + " is absent");
        return file;
    }

    public static Path write(Path folder, String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A recipe from answers such as "item=deaths". */
    static Recipe recipe(String... answers) {
        Recipe recipe = Recipe.EMPTY;
        for (String answer : answers) {
            int equals = answer.lastIndexOf('=');
            recipe = recipe.with(Recipe.Question.parse(answer.substring(0, equals)), answer.substring(equals + 1));
        }
        return recipe;
    }

    static Import printed(Path file, String... answers) {
        return Import.asPrinted(
                PublishedFile.read(file, recipe(answers), Cancellation.NEVER), recipe(answers), Cancellation.NEVER);
    }

    static Import figures(Path file, String... answers) {
        return Import.asFigures(
                PublishedFile.read(file, recipe(answers), Cancellation.NEVER), recipe(answers), Cancellation.NEVER);
    }

    /** Each row's labels and then its value, such as "North|2020=12". */
    static List<String> rows(FigureTable table) {
        List<String> labels = table.columns().stream()
                .filter(column -> !Columns.isNumeric(column)
                        && !List.of(Columns.CELL, Columns.NOTE, Columns.SOURCE).contains(column))
                .toList();
        return IntStream.range(0, table.size())
                .mapToObj(row -> labels.stream()
                                .map(column -> table.text(column).get(row))
                                .filter(label -> !label.isEmpty())
                                .collect(Collectors.joining("|"))
                        + "="
                        + Notation.POINT.format(table.number(Columns.VALUE).get(row)))
                .toList();
    }

    static String messages(Import reading) {
        return reading.problems().stream().map(Problem::labelled).collect(Collectors.joining("\n"));
    }
}
