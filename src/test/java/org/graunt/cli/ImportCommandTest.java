package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.graunt.io.StudyFiles;
import org.graunt.io.published.Downloads;
import org.graunt.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
    private static final String TABLE = "Invented table\nRegion;2020\nNorth;1,5\nSouth;-\n";

    @TempDir
    Path folder;

    private record Outcome(int status, String out, String err) {}

    private static Outcome run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] line = Stream.concat(Stream.of("import"), Stream.of(arguments).map(String::valueOf))
                .toArray(String[]::new);
        return new Outcome(
                Commands.run(line, new PrintWriter(out), new PrintWriter(err), unused -> -1),
                out.toString(),
                err.toString());
    }

    @Test
    void writesOneRowForEachNumber() {
        Outcome outcome = run(Downloads.write(folder, "a.csv", TABLE));
        assertThat(outcome.out())
                .isEqualTo("Region,time,value,cell,note\nNorth,2020,1.5,B3,\nSouth,2020,,B4,Printed as -\n");
        assertThat(outcome.status()).isZero();
    }

    @Test
    void aRecipeIsSavedAndUsedAgain() {
        Path recipe = folder.resolve("recipe.csv");
        run(
                Downloads.write(folder, "a.csv", TABLE),
                "--item",
                "deaths",
                "--set",
                "sign:-=zero",
                "--set",
                "reliability=B",
                "--save-recipe",
                recipe);
        assertThat(run(Downloads.write(folder, "b.csv", TABLE.replace("2020", "2021")), "--recipe", recipe)
                        .out())
                .startsWith(
                        "item,time,region,value,rating,source,cell,note\ndeaths,2021,North,1.5,B,b.csv,B3,\ndeaths,2021,South,0,B,");
    }

    @Test
    void addsToAStudyAndLeavesItAloneOnAFault() {
        Path study = folder.resolve("study.xlsx");
        assertThat(run(Downloads.write(folder, "a.csv", TABLE), "--item", "deaths", "--into", study)
                        .status())
                .isZero();
        assertThat(run(
                                Downloads.write(folder, "b.csv", TABLE.replace("2020", "2021")),
                                "--recipe",
                                "a.csv",
                                "--into",
                                study)
                        .status())
                .isZero();
        Study before = StudyFiles.open(study).study();
        assertThat(before.figures().describe(2)).isEqualTo("deaths, 2021, North");

        Outcome outcome = run(Downloads.write(folder, "c.csv", "Region;2022\nNorth;1.234\n"), "--into", study);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).contains("--item", "--decimal");
        assertThat(StudyFiles.open(study).study()).isEqualTo(before);
    }

    @Test
    void refusesWrongCalls() {
        Path file = Downloads.write(folder, "a.csv", TABLE);
        assertThat(run(file, "-o", file).status()).isEqualTo(2);
        assertThat(run(file, "--set", "colour=red").err()).contains("\"colour\" is not a choice");
        assertThat(run(file, "--recipe", file).err()).contains("not a recipe");
        assertThat(file).hasContent(TABLE);
    }
}
