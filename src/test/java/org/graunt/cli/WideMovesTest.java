package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.graunt.io.StudyFiles;
import org.graunt.table.FigureTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Invented moves in wide form, against the same moves as rows, which the general solver balances. */
class WideMovesTest {
    private static final String FIGURES = """
            item,time,area,to_area,value,sd
            population,2020,A,,1000,0
            population,2020,B,,500,0
            population,2020,=C,,200,0
            population,2021,A,,1040,5
            population,2021,B,,470,0
            population,2021,=C,,230,2
            deaths,2020,A,,10,1
            deaths,2020,B,,5,1
            deaths,2020,=C,,2,1
            """;
    private static final String AS_ROWS = """
            moves,2020,A,B,30,3
            moves,2020,A,=C,12,
            moves,2020,B,A,45,4
            moves,2020,=C,A,1,5
            moves,2020,=C,B,4,0
            emigration,2020,A,,8,2
            immigration,2020,A,,35,6
            immigration,2020,=C,,3,2
            net_moves,2020,A,B,-22,2
            """;
    private static final String MOVES = "from,A,B,=C,Abroad\nA,,30,12,8\nB,45,,,\n=C,1,4,,\nAbroad,35,,3,\n";

    private static final String NETS = """
            measure,area,A,B,=C,Abroad
            value,A,,-22,,
            value,B,,,,
            value,=C,,,,
            value,Abroad,,,,
            sd,A,,2,,
            sd,B,,,,
            sd,=C,,,,
            sd,Abroad,,,,
            """;

    @TempDir
    Path folder;

    private final StringWriter said = new StringWriter();

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private int balance(String figures, String out, String... more) throws IOException {
        String[] line = Stream.concat(
                        Stream.of(
                                "balance",
                                file("figures.csv", figures),
                                "-o",
                                folder.resolve(out).toString()),
                        Stream.of(more))
                .toArray(String[]::new);
        return Commands.run(line, new PrintWriter(new StringWriter()), new PrintWriter(said), unused -> 0);
    }

    private FigureTable read(String name) {
        return StudyFiles.open(folder.resolve(name)).study().figures();
    }

    @Test
    void theyBalanceAsTheSameRowsDo() throws IOException {
        assertThat(balance(FIGURES + AS_ROWS, "rows.csv")).isZero();
        String test = said.toString().replaceAll("(?s).*(chi-squared .* d\\.f\\.).*", "$1");
        said.getBuffer().setLength(0);
        assertThat(balance(
                        FIGURES,
                        "wide.csv",
                        "--outside",
                        "Abroad",
                        "--moves",
                        file("m.csv", MOVES),
                        "--moves-sd",
                        file("s.csv", "area;Abroad;=C;B;A\nB;;;;4,0\nA;2;;3;\n=C;;;0;5\nAbroad;;2;;6\n"),
                        "--net-moves",
                        file("n.csv", NETS)))
                .as("%s", said)
                .isZero();
        assertThat(said.toString()).contains(test, "impossible moves: 4.", "default reliability: 1.");
        FigureTable rows = read("rows.csv");
        FigureTable wide = read("wide.csv");
        for (int row = 0; row < wide.size(); row++) {
            for (String column : List.of("balanced", "balanced_sd", "z")) {
                assertThat(wide.number(column).get(row))
                        .isCloseTo(rows.number(column).get(row), within(1e-9));
            }
        }
        List<String> lines = Files.readAllLines(folder.resolve("wide-moves.csv"));
        assertThat(lines.get(0)).isEqualTo("item,time,measure,area,A,B,'=C,Abroad");
        List<Double> written = new ArrayList<>();
        // Where each row above stands: its line among the balanced moves, and its destination.
        int[][] places = {{1, 1}, {1, 2}, {2, 0}, {3, 0}, {3, 1}, {1, 3}, {4, 0}, {4, 2}, {9, 1}};
        for (int k = 0; k < places.length; k++) {
            for (int sd = 0; sd < 2; sd++) {
                written.add(Double.valueOf(lines.get(places[k][0] + 4 * sd).split(",", -1)[4 + places[k][1]]));
                assertThat(written.get(written.size() - 1))
                        .isCloseTo(
                                rows.number(sd == 0 ? "balanced" : "balanced_sd")
                                        .get(wide.size() + k),
                                within(1e-9));
            }
        }
        assertThat(written.get(6)).as("the move that is held at its bound").isZero();
        assertThat(lines.get(2)).as("impossible moves stay blank").endsWith(",,,");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "B,45,,,|B,..,,,|m.csv, line 3, column 2: \"..\" is not a number",
                "B,45,,,|B,-45,,,|moves from B to A: a count or its min cannot be -45",
                "B,45,,,|A,45,,,|line 3: the value of moves from A has been given before",
                "B,45,,,|Total,45,,,|line 3: the origin \"Total\" is not among the destinations",
                "B,45,,,|B,45|line 3: it has 2 cells, but the header has 5",
                "B,45,,,|''|has a column for B, but no row",
                "Abroad|Overseas|the figures have no account for Overseas",
            })
    void aFaultIsNamedAndNothingIsWritten(String right, String wrong, String message) throws IOException {
        assertThat(balance(
                        FIGURES,
                        "out.csv",
                        "--outside",
                        "Abroad",
                        "--moves",
                        file("m.csv", MOVES.replace(right, wrong))))
                .isEqualTo(1);
        assertThat(said.toString()).contains(message);
        assertThat(folder).isDirectoryNotContaining("glob:**out*");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "net_migration,2020,A,,20,3|it counts moves that the matrices hold",
                "moves,2020,A,B,30,3|it counts moves that the matrices hold",
                "births,2020,A,,,|every figure needs a value",
            })
    void figuresThatCannotGoWithThemAreRefused(String row, String message) throws IOException {
        assertThat(balance(FIGURES + row, "out.csv", "--outside", "Abroad", "--moves", file("m.csv", MOVES)))
                .isEqualTo(1);
        assertThat(said.toString()).contains("line 11", message);
    }

    @Test
    void theMovesAreNeverWrittenOver() throws IOException {
        String moves = file("out-moves.csv", MOVES);
        assertThat(balance(FIGURES, "out.csv", "--outside", "Abroad", "--moves", moves))
                .isEqualTo(1);
        assertThat(Path.of(moves)).hasContent(MOVES);
    }
}
