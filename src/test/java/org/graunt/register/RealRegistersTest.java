package org.graunt.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.graunt.RealData;
import org.graunt.cli.CommandRun;
import org.graunt.io.StudyFiles;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealRegistersTest {
    @TempDir
    Path folder;

    private CommandRun calmar(String distance, String bounds) {
        List<List<String>> given = Runs.cells(RealData.file("calmar-example/input_totals.csv"));
        StringBuilder totals = new StringBuilder("item,category,sex,department,value\n");
        for (int c = 0; c < given.get(0).size(); c++) {
            String name = given.get(0).get(c);
            totals.append(name.equals("salary") ? name : "population");
            for (String column : List.of("category", "sex", "department")) {
                totals.append(',').append(name.startsWith(column) ? name.substring(column.length()) : "Total");
            }
            totals.append(',').append(given.get(1).get(c)).append('\n');
        }
        Runs runs = new Runs(folder);
        return runs.calibrate(
                RealData.file("calmar-example/input_units.csv"),
                runs.file("totals.csv", totals.toString()),
                "weight",
                "--distance=" + distance,
                "--bounds=" + bounds);
    }

    @ParameterizedTest
    @CsvSource({"1, linear, none", "2, raking, none", "3, logit, '0.4,2.2'"})
    void weightsAreThoseOfCalmar(int column, String distance, String bounds) {
        CommandRun run = calmar(distance, bounds);
        double[] expected = Runs.cells(RealData.file("calmar-example/expected.csv")).stream()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row.get(column)))
                .toArray();
        assertThat(new Runs(folder).weights(run)).containsExactly(expected, within(1e-4));
        assertThat(run.err().contains("negative in 1 record")).isEqualTo(distance.equals("linear"));
    }

    @Test
    void calmarsInfeasibleBoundsAreRefusedAndThoseSuggestedWork() {
        Runs runs = new Runs(folder);
        String bounds = String.join(
                ",",
                Runs.cells(RealData.file("calmar-example/expected_no_solution_logit_bounds.csv"))
                        .get(1));
        String refusal = runs.refusal(calmar("logit", bounds));
        assertThat(refusal).contains("cannot be met within the bounds 0.6,2");
        String suggested = refusal.replaceFirst("(?s).*can be met with the bounds (\\S+)\\.\\s*", "$1");
        assertThat(runs.weights(calmar("logit", suggested))).hasSize(15);
    }

    /** The earlier stocks and the flows are made up, so that balancing moves the register's stocks by a few per cent. */
    @Test
    void austrianHouseholdsGoFromRegisterToAccountToWeights() {
        Path register = RealData.file("eusilc-austria-synthetic/persons.csv");
        Runs runs = new Runs(folder);
        StringBuilder account = new StringBuilder("item,time,region,sex,value,cv\n");
        Random random = new Random(1);
        Runs.values(CommandRun.of("tabulate", register, "--weight=rb050", "--by=region=db040", "--by=sex=rb090"))
                .forEach((line, stock) -> {
                    String cell = line.substring("population,".length());
                    account.append("population,2005,%s,%d,0\n"
                            .formatted(cell, Math.round(stock * (0.95 + random.nextDouble() / 10))));
                    account.append("births,2005,%s,%d,0.01\n".formatted(cell, Math.round(stock / 100)));
                    account.append("deaths,2005,%s,%d,0.01\n".formatted(cell, Math.round(stock / 110)));
                    account.append("immigration,2005,%s,%d,0.2\n".formatted(cell, Math.round(stock / 80)));
                    account.append("population,2006,%s,,0.02\n".formatted(cell));
                });
        Path raw = folder.resolve("raw.csv");
        Path balanced = folder.resolve("balanced.csv");
        String[] columns = {"--column=region=db040", "--column=sex=rb090"};
        CommandRun tabulated = CommandRun.of(
                "tabulate",
                register,
                "--weight=rb050",
                columns[0],
                columns[1],
                "--into",
                runs.file("account.csv", account.toString()),
                "-o",
                raw);
        assertThat(tabulated.err()).contains("14,827 records in 18 cells stand for 8,182,222 people");
        assertThat(CommandRun.of("balance", raw, "-o", balanced).status()).isZero();

        double[] weights =
                runs.weights(runs.calibrate(register, balanced, "rb050", columns[0], columns[1], "--household=db030"));

        List<List<String>> persons = Runs.cells(register);
        Map<String, Double> ofCell = new HashMap<>();
        Map<String, Double> ofHousehold = new HashMap<>();
        Map<String, Double> ofFour = new HashMap<>();
        for (int p = 0; p < weights.length; p++) {
            List<String> person = persons.get(p + 1);
            double weight = weights[p];
            ofCell.merge(person.get(3) + person.get(5), weight, Double::sum);
            assertThat(ofHousehold.computeIfAbsent(person.get(0), unused -> weight))
                    .isEqualTo(weight);
            if (person.get(2).equals("4")) {
                ofFour.put(person.get(0), weight);
            }
        }
        FigureTable table = StudyFiles.open(balanced).study().figures();
        double moved = 0;
        for (int row : table.rowsOf(Item.POPULATION)) {
            if (table.text("time").get(row).equals("2006")) {
                double stock = table.number("balanced").get(row);
                assertThat(ofCell.remove(table.text("region").get(row)
                                + table.text("sex").get(row)))
                        .isCloseTo(stock, withinPercentage(1e-9));
                moved = Math.max(moved, Math.abs(stock / table.number("value").get(row) - 1));
            }
        }
        assertThat(ofCell).isEmpty();
        assertThat(moved).isGreaterThan(0.02);

        Map<String, Double> bySize =
                Runs.values(CommandRun.of("estimate", runs.output(), "--household=db030", "--by=hsize"));
        assertThat(bySize.get("households,4"))
                .isCloseTo(ofFour.values().stream().mapToDouble(w -> w).sum(), withinPercentage(1e-10));
        assertThat(bySize.get("population,4")).isCloseTo(4 * bySize.get("households,4"), withinPercentage(1e-10));
    }
}
