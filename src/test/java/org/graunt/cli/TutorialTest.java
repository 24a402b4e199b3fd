package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.io.StudyFiles;
import org.graunt.table.FigureTable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands printed in the tutorial, and holds the figures that it quotes to the identities. */
class TutorialTest {
    @TempDir
    static Path folder;

    private static String page;
    private static FigureTable account;

    @BeforeAll
    static void runItsCommands() throws IOException {
        page = Files.readString(Path.of("docs/tutorial.md"));
        for (String line :
                page.lines().filter(text -> text.startsWith("    graunt ")).toList()) {
            CommandRun run = CommandRun.of(Pattern.compile("\"[^\"]*\"|\\S+")
                    .matcher(line)
                    .results()
                    .skip(1)
                    .map(word -> located(word.group().replace("\"", "")))
                    .toArray());
            assertThat(run.status()).as(run.err()).isZero();
        }
        account = read("balanced.csv");
    }

    private static Object located(String word) {
        if (!word.endsWith(".csv") && !word.endsWith(".xlsx")) {
            return word;
        }
        return Character.isDigit(word.charAt(0)) ? Path.of("docs/tutorial", word) : folder.resolve(word);
    }

    private static FigureTable read(String name) {
        return StudyFiles.open(folder.resolve(name)).study().figures();
    }

    /** A column's sum, without printed totals, over the rows that meet every {@code column=label}. */
    private static double sum(FigureTable table, String column, String conditions) {
        return IntStream.range(0, table.size())
                .filter(row -> !table.text("age").get(row).equals("Total"))
                .filter(row -> Stream.of(conditions.split(" "))
                        .map(condition -> condition.split("="))
                        .allMatch(pair -> table.text(pair[0]).get(row).equals(pair[1])))
                .mapToDouble(table.number(column)::get)
                .sum();
    }

    private static double cohort(String column, String conditions) {
        return sum(account, column, "sex=Males age=25-29 " + conditions);
    }

    /** The lines of the tutorial's table, from the opening stock to the closing one. */
    private static double[] lines(String column) {
        double opening = sum(account, column, "item=population time=2020 sex=Males age=20-24 region=Capital");
        double deaths = cohort(column, "item=deaths region=Capital");
        double emigration = cohort(column, "item=emigration region=Capital");
        double out = cohort(column, "item=moves region=Capital");
        double immigration = cohort(column, "item=immigration region=Capital");
        double in = cohort(column, "item=moves to_region=Capital");
        double left = opening - deaths - emigration - out + immigration + in;
        double closing = cohort(column, "item=population time=2025 region=Capital");
        return new double[] {opening, deaths, emigration, out, immigration, in, left, closing};
    }

    private static void quotes(String format, Object... figures) {
        assertThat(page).contains(String.format(Locale.ROOT, format, figures));
    }

    @Test
    void theCohortAddsUpOnceBalanced() {
        double[] raw = lines("value");
        double[] balanced = lines("balanced");
        assertThat(balanced[6]).isCloseTo(balanced[7], within(1e-6));
        for (int line = 0; line < raw.length; line++) {
            quotes("| %,.0f | %,.1f |", raw[line], balanced[line]);
        }
        quotes("found %.0f fewer", raw[6] - raw[7]);
    }

    @Test
    void theCausesAddUpToTheAdjustment() throws IOException {
        double[] causes = Files.readAllLines(folder.resolve("why.csv")).stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[2]))
                .toArray();
        double fall = lines("value")[4] - lines("balanced")[4];
        assertThat(-Arrays.stream(causes).sum()).isCloseTo(fall, within(1e-4));
        quotes("fell by %.1f", fall);
        quotes("lowered it by %.1f", -causes[0]);
    }

    @Test
    void eachProjectionIsTheBalancedPopulationAndItsFlows() {
        double start = sum(account, "balanced", "item=population time=2025");
        quotes("%,.0f people in 2025", start);
        for (String name : List.of("closed.csv", "open.csv")) {
            FigureTable steps = read(name);
            double end = start
                    + sum(steps, "value", "item=births")
                    - sum(steps, "value", "item=deaths")
                    + sum(steps, "value", "item=immigration")
                    - sum(steps, "value", "item=emigration");
            assertThat(sum(steps, "value", "item=population time=2075")).isCloseTo(end, within(1e-4));
            quotes("become %,.0f", end);
        }
    }
}
