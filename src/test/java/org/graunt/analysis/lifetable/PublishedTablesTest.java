package org.graunt.analysis.lifetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.graunt.RealData;
import org.graunt.Tables;
import org.graunt.io.StudyFiles;
import org.graunt.study.Analysis;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The papers' tables, a peer's, and an official one. */
class PublishedTablesTest {
    private static final List<String> REGIONS = List.of("Slovenia", "Rest of Yugoslavia");

    static List<String[]> lines(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "keilman-gill-linear,keilman-gill-nuptiality-1965-69,RATE_METHOD=linear",
        "keilman-gill-exponential,keilman-gill-nuptiality-1965-69,RATE_METHOD=exponential",
        "keilman-gill-exact,keilman-gill-nuptiality-1965-69,RATE_METHOD=",
        "schoen-nelson-linear,schoen-nelson-us-males-1960,METHOD=linear",
        "schoen-nelson-exponential,schoen-nelson-us-males-1960,METHOD=",
        "willekens-linear,willekens-working-life-1972-74,METHOD=linear"
    })
    void reproducesThePapers(String answers, String input, String option) throws IOException {
        FigureTable figures = Tables.reference(input + ".csv");
        Found found = option.startsWith("RATE") ? Found.rates(figures, option) : Found.lifeTable(figures, option);
        Path file = Tables.referenceFile("expected/" + answers + ".csv");
        String[] names = Files.readAllLines(file).get(0).split(",", -1);
        int labels = names.length - 4;
        for (String[] line : lines(file)) {
            StringJoiner words = new StringJoiner(",").add(line[0]);
            IntStream.range(1, labels).forEach(c -> words.add(names[c] + "=" + line[c]));
            assertThat(found.sum(words.toString(), Double.parseDouble(line[labels + 1])))
                    .as(words.toString())
                    .isCloseTo(Double.parseDouble(line[labels + 1]), within(Double.parseDouble(line[labels + 2])));
        }
    }

    @Test
    void widowsRemarryAtKeilmanAndGillsRateAndError() {
        Found found = Found.rates(Tables.reference("keilman-gill-nuptiality-1965-69.csv"), "RATE_METHOD=all");
        String widows = "move_rate,marital=widowed,to_marital=married,method=exact";
        assertThat(found.value(widows)).isCloseTo(0.12, within(0.005));
        assertThat(found.sd(widows)).isCloseTo(0.02, within(0.005));
    }

    @Test
    void theLinearMethodsNegativeProbabilityIsKeptAndMarked() {
        Found found = Found.lifeTable(Tables.reference("schoen-nelson-us-males-1960.csv"), "METHOD=linear");
        int row = found.row("probability,marital=divorced,to_marital=divorced");
        assertThat(found.result().table().text(Columns.NOTE).get(row)).startsWith("improper");
        assertThat(found.warnings())
                .singleElement()
                .asString()
                .contains("divorced to divorced is -0.0824", "exponential");
    }

    @Test
    void theDanishSampleGivesWillekenssTables2And3() {
        Found found = new Found(
                Analysis.of(StudyFiles.open(Path.of("src/test/resources/samples/willekens-working-life-1972-74"))
                                .study())
                        .lifeTable());
        assertThat(found.value("cohort_survivors,age=21,status=Total,to_status=active"))
                .isCloseTo(76780, within(1.0));
        assertThat(found.value("cohort_expectancy,age=16,status=Total,to_status=active"))
                .isCloseTo(42.0028, within(0.002));
        assertThat(found.value("cohort_expectancy,age=19,status=Total,to_status=inactive"))
                .isCloseTo(8.7921, within(0.002));
        assertThat(found.value("working_life,measure=Net years of active life")).isCloseTo(42.0028, within(0.002));
    }

    @ParameterizedTest
    @CsvSource({"survivors,cohort_survivors,1", "person_years,cohort_years,100000", "survivorship,survivorship,1"})
    void agreesWithTheYugoslavTable(String file, String item, double scale) throws IOException {
        Found found = Found.lifeTable(
                Files.readString(RealData.file("yugoslavia-1961/figures.csv")),
                "METHOD=linear",
                "OPEN_SURVIVORSHIP=rogers");
        for (String[] line : lines(RealData.file("yugoslavia-1961/expected_" + file + ".csv"))) {
            int age = Integer.parseInt(line[1]);
            for (int to = 0; to < 2; to++) {
                String printed = line[2 + to];
                double lastDigit =
                        Math.pow(10, printed.contains(".") ? printed.indexOf('.') + 1 - printed.length() : 0);
                String words = item + ",age=" + (age == 85 ? "85+" : age + "-" + (age + 4)) + ",region="
                        + REGIONS.get(Integer.parseInt(line[0]) - 1) + ",to_region=" + REGIONS.get(to);
                assertThat(found.sum(words, Double.parseDouble(printed)) / scale)
                        .as(words)
                        .isCloseTo(Double.parseDouble(printed), within(lastDigit));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"death_rate,2,linear", "death_rate,2,exponential", "death_probability,3,linear"})
    void reproducesTheOfficialTableOfTheUnitedKingdom(String item, int column, String method) throws IOException {
        List<String[]> official = lines(RealData.file("life-table-uk-ons/life_table_2017_2019.csv"));
        StringJoiner figures = new StringJoiner("\n").add("item,sex,age,value");
        official.forEach(line -> figures.add(String.join(",", item, line[0], line[1], line[column])));
        official.stream()
                .filter(line -> line[1].equals("100"))
                .forEach(line -> figures.add("last_expectancy," + line[0] + ",," + line[6]));
        Found found = Found.lifeTable(figures.toString(), "METHOD=" + method);
        double worst = official.stream()
                .mapToDouble(line -> Math.abs(Double.parseDouble(line[6])
                        - found.value(
                                "expectancy,to_state=Total,sex=" + line[0] + ",age=" + line[1].replace("100", "100+"))))
                .max()
                .orElseThrow();
        assertThat(worst).as(method).isLessThan(0.01);
    }

    @Test
    void newZealandsCensusGivesATableOf16Regions() throws IOException {
        StringJoiner figures = new StringJoiner("\n").add("item,sex,age,region,to_region,age_basis,value");
        for (String[] line : lines(RealData.file("nz-regions-age-sex/internal_migration_census.csv"))) {
            if (line[0].equals("2001") && isRegion(line[1]) && isRegion(line[2])) {
                figures.add(String.join(
                        ",",
                        "transitions",
                        line[3],
                        line[4],
                        line[1],
                        line[2],
                        "end",
                        line[5].isEmpty() ? "0" : line[5]));
            }
        }
        for (String item : List.of("deaths", "population")) {
            Map<String, Double> sums = new LinkedHashMap<>();
            for (String[] line : lines(RealData.file("nz-regions-age-sex/" + item + ".csv"))) {
                if (isRegion(line[1]) && line[0].compareTo("1997") >= 0 && line[0].compareTo("2001") <= 0) {
                    sums.merge(String.join(",", line[2], line[3], line[1]), Double.parseDouble(line[4]), Double::sum);
                }
            }
            sums.forEach(
                    (labels, sum) -> figures.add(item.replace("population", "exposure") + "," + labels + ",,," + sum));
        }
        Found found = Found.lifeTable(figures.toString());
        assertThat(found.values("expectancy,age=0-4,sex=Female,to_region=Total"))
                .hasSize(16);
        assertThat(Arrays.stream(found.values("probability"))).allMatch(p -> p >= 0 && p <= 1);
        // The same deaths and exposures, pooled over regions, must give nearly the same expectancy by the ordinary
        // table.
        Map<String, Double> pooled = new LinkedHashMap<>();
        figures.toString()
                .lines()
                .map(line -> line.split(",", -1))
                .filter(line -> line[0].matches("deaths|exposure"))
                .forEach(line -> pooled.merge(
                        String.join(",", line[0], line[1], line[2]), Double.parseDouble(line[6]), Double::sum));
        StringJoiner national = new StringJoiner("\n").add("item,sex,age,value");
        pooled.forEach((labels, sum) -> national.add(labels + "," + sum));
        Found ordinary = Found.lifeTable(national.toString());
        for (String sex : List.of("Female", "Male")) {
            double e = found.value("cohort_expectancy,age=0-4,region=Total,to_region=Total,sex=" + sex);
            assertThat(e).isCloseTo(ordinary.value("expectancy,age=0-4,to_state=Total,sex=" + sex), within(0.15));
        }
    }

    private static boolean isRegion(String label) {
        return !label.startsWith("Outside") && !label.startsWith("Not stated");
    }
}
