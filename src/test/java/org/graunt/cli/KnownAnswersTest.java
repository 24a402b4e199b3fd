package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.RealData;
import org.graunt.Tables;
import org.graunt.io.StudyFiles;
import org.graunt.table.FigureTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the commands on the papers' examples. Each expected file says whether a number is printed or computed. */
class KnownAnswersTest {
    /** The expected files end in these many columns: column, expected, tolerance and basis. */
    private static final int NOT_LABELS = 4;

    @TempDir
    Path scratch;

    @ParameterizedTest
    @CsvSource({
        "stone-marital-balance,stone-marital-1978,balance",
        "rees-regions-balance,rees-regions-1970-76,balance",
        "every-kind-balance,invented-every-kind-of-figure,balance",
        "rees-females-markov,rees-females-1961-66,markov",
        "stone-psychiatric-markov,stone-psychiatric-1965,markov",
        "rees-females-stable,rees-females-1961-66,stable",
        "rees-regions-stable,rees-regions-growth-1970-71,stable",
        "rees-regions-project,rees-regions-growth-1970-71,project --steps 50"
    })
    void reproduces(String answers, String input, String command) throws IOException {
        compare(Tables.referenceFile("expected/" + answers + ".csv"), Tables.referenceFile(input + ".csv"), command);
    }

    @Test
    void balancesTenYearsOfNewZealandsRegions() throws IOException {
        compare(RealData.file("expected/nz-regions-balance.csv"), RealData.file(RealData.NEW_ZEALAND), "balance");
    }

    private void compare(Path answers, Path input, String command) throws IOException {
        Path output = scratch.resolve("result.csv");
        List<Object> arguments = new ArrayList<>(List.of(command.split(" ", -1)));
        arguments.addAll(List.of(input, "-o", output));
        CommandRun run = CommandRun.of(arguments.toArray());
        assertThat(run.status()).as(run.err()).isZero();
        FigureTable result = StudyFiles.open(output).study().figures();
        List<List<String>> lines = Files.readAllLines(answers).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        int labels = lines.get(0).size() - NOT_LABELS;
        Map<List<Integer>, List<List<String>>> byFilled = lines.stream()
                .skip(1)
                .collect(Collectors.groupingBy(line -> IntStream.range(0, labels)
                        .filter(c -> !line.get(c).isEmpty())
                        .boxed()
                        .toList()));
        byFilled.forEach((filled, expected) -> {
            Map<List<String>, List<Integer>> rows = IntStream.range(0, result.size())
                    .boxed()
                    .collect(Collectors.groupingBy(row -> filled.stream()
                            .map(c -> label(result, row, lines.get(0).get(c)))
                            .toList()));
            for (List<String> line : expected) {
                List<Integer> found =
                        rows.getOrDefault(filled.stream().map(line::get).toList(), List.of());
                double wanted = Double.parseDouble(line.get(labels + 1));
                // Results leave out some figures of 0, so only those may be missing.
                assertThat(found).as(line.toString()).hasSizeBetween(wanted == 0 ? 0 : 1, 1);
                found.forEach(row -> assertThat(result.number(line.get(labels)).get(row))
                        .as(line.toString())
                        .isCloseTo(wanted, within(Double.parseDouble(line.get(labels + 2)))));
            }
        });
    }

    private static String label(FigureTable table, int row, String column) {
        String label = table.text(column).get(row);
        return label.isEmpty() && column.startsWith("to_")
                ? table.text(column.substring(3)).get(row)
                : label;
    }
}
