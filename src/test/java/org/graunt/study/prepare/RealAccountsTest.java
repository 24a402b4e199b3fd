package org.graunt.study.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graunt.study.prepare.Steps.step;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.RealData;
import org.graunt.account.Account;
import org.graunt.account.Identities;
import org.graunt.account.balance.BalancedAccount;
import org.graunt.account.prepare.draft.Operation;
import org.graunt.analysis.Results;
import org.graunt.analysis.lifetable.LifeTables;
import org.graunt.analysis.projection.Projections;
import org.graunt.io.published.Import;
import org.graunt.io.published.PublishedFile;
import org.graunt.io.published.Recipe;
import org.graunt.io.published.Recipe.Question;
import org.graunt.numeric.Cancellation;
import org.graunt.projection.scenario.Scenarios;
import org.graunt.study.Annex;
import org.graunt.study.Document;
import org.graunt.study.Study;
import org.graunt.table.FigureTable;
import org.junit.jupiter.api.Test;

/** Offices' own files, imported and prepared with nothing done to them elsewhere, against discrepancies computed apart. */
class RealAccountsTest {
    private static final Study EMPTY = Study.of(FigureTable.builder(List.of()).build());

    private static Study imported(Study study, String name, String... answers) {
        Recipe recipe = Recipe.EMPTY;
        for (String answer : answers) {
            recipe = recipe.with(Question.parse(answer.split("=", 2)[0]), answer.split("=", 2)[1]);
        }
        return Import.into(
                        study,
                        PublishedFile.read(RealData.file(name), recipe, Cancellation.NEVER),
                        recipe,
                        Cancellation.NEVER)
                .study("");
    }

    private static List<String[]> lines(String name) throws IOException {
        return Files.readAllLines(RealData.file(name), StandardCharsets.ISO_8859_1).stream()
                .map(line -> line.split(",", -1))
                .toList();
    }

    private static Results results(Study study) {
        return Document.of(study).results(Cancellation.NEVER);
    }

    /** The discrepancies of one kind, added up by their time and their labels in some classifications. */
    private static Map<String, Double> discrepancies(Results results, Identities.Kind kind, String... names) {
        Account account = results.inputs().account();
        Map<String, Double> sums = new HashMap<>();
        for (int i = 0; i < account.identities().size(); i++) {
            if (account.identities().kind(i) == kind) {
                List<String> state = account.identities().state(i);
                String labels = Stream.of(names)
                        .map(name -> ","
                                + state.get(account.cells().classifications().indexOf(name)))
                        .collect(Collectors.joining());
                sums.merge(
                        account.identities().time(i) + labels,
                        results.estimates().discrepancy(i),
                        Double::sum);
            }
        }
        return sums;
    }

    private static void assertBalances(Results results) {
        BalancedAccount balanced = results.balanced();
        assertThat(balanced.warnings()).isEmpty();
        for (int i = 0; i < results.inputs().account().identities().size(); i++) {
            assertEquals(0, balanced.discrepancy(i), 1e-3);
        }
    }

    private static Study greenland() {
        Study study = EMPTY;
        for (String item : List.of("population", "births", "deaths", "immigration", "emigration")) {
            study = imported(study, "greenland-national/" + item + ".csv");
        }
        return Preparing.add(study, step(Operation.SHIFT, "figures=population", "years=1"));
    }

    @Test
    void greenlandsJoinedYearsHaveTheDiscrepanciesOfTheirCohorts() throws IOException {
        Map<String, Double> expected = lines("greenland-national/check_discrepancies.csv").stream()
                .skip(1)
                .collect(Collectors.toMap(
                        row -> {
                            int age = Integer.parseInt(row[2]) + 2020 - Integer.parseInt(row[0]);
                            return "2011," + row[1] + "," + (age < 100 ? String.valueOf(age) : "100+");
                        },
                        row -> Double.valueOf(row[3]),
                        Double::sum));
        Results results = results(Preparing.add(greenland(), step(Operation.DATES, "to=2011; 2021")));
        assertEquals(expected, discrepancies(results, Identities.Kind.CHANGE, "sex", "age"));
        assertBalances(results);
    }

    @Test
    void greenlandShowsExactlyItsDiscrepanciesAndBalances() throws IOException {
        Study study = greenland();
        Map<String, Double> expected = lines("greenland-national/check_discrepancies.csv").stream()
                .skip(1)
                .collect(Collectors.toMap(
                        row -> row[0] + "," + row[1] + "," + row[2].replace("100", "100+"),
                        row -> Double.valueOf(row[3])));
        for (Study form : List.of(study, Preparing.add(study, step(Operation.COHORTS)))) {
            Results results = results(form);
            assertEquals(expected, discrepancies(results, Identities.Kind.CHANGE, "sex", "age"));
            assertThat(results.estimates().problems()).isEmpty();
            assertBalances(results);
            assertThat(LifeTables.of(results).tables()).hasSize(2);
            assertThat(Projections.of(results)
                            .projection(Scenarios.FIXED, 2)
                            .table()
                            .size())
                    .isPositive();
        }
    }

    @Test
    void newZealandByRegionSexAndAgeShowsItsDiscrepanciesAndBalances() throws IOException {
        String folder = "nz-regions-age-sex/";
        Study study = imported(EMPTY, folder + "population.csv");
        for (String item : List.of("births", "deaths", "immigration", "emigration")) {
            study = imported(study, folder + item + ".csv", "flow_dates=end", "constant:age_basis=event");
        }
        study = imported(
                study, folder + "internal_migration_census.csv", "sign:(blank)=zero", "constant:age_basis=end");
        Map<String, Double> found = new HashMap<>();
        for (List<String> period :
                List.of(List.of("1996; 2001; 2006", "time=1991; time=2008"), List.of("2008; 2013", "time<2008"))) {
            Results results = results(Preparing.withSteps(
                    study,
                    List.of(
                            step(
                                    Operation.REMOVE_LABEL,
                                    "classification=region",
                                    "labels=Outside region; Outside region or not stated; Not stated"),
                            step(Operation.SHIFT, "figures=moves", "years=-5"),
                            step(Operation.REMOVE, "figures=moves; " + period.get(1)),
                            step(Operation.DATES, "figures=item!=moves", "to=" + period.get(0)),
                            step(Operation.COHORTS))));
            assertThat(results.balancing().problems()).isEqualTo(results.doubtsOfAccount());
            found.putAll(discrepancies(results, Identities.Kind.CHANGE, "region"));
            assertBalances(results);
        }
        List<String[]> expected = lines(folder + "check_discrepancies.csv");
        assertThat(found).hasSize(48);
        expected.stream()
                .skip(1)
                .forEach(row -> assertEquals(
                        Double.parseDouble(row[10]), found.get(row[0].substring(0, 4) + "," + row[1]), 1e-6));
    }

    @Test
    void usCountiesShowTheBureausResidualsAndBalanceWithTheirStates() throws IOException {
        String file = "us-counties-2010-2019/co-est2019-alldata.csv";
        Study study = imported(
                EMPTY,
                file,
                "use:COUNTY=(leave out)",
                "use:STNAME=region",
                "use:CTYNAME=region",
                "label:heading 2:NETMIG=(leave out)",
                "label:heading 2:DOMESTICMIG=net_moves_in",
                "label:heading 2:INTERNATIONALMIG=net_immigration");
        study = Preparing.add(study, step(Operation.NEST, "classification=region"));
        // The District of Columbia is its own only county.
        assertEquals(50, study.annex(Annex.GROUPINGS).size());
        Results results = results(study);
        Map<String, Double> found = discrepancies(results, Identities.Kind.CHANGE, "region");
        List<String[]> lines = lines(file);
        int first = List.of(lines.get(0)).indexOf("RESIDUAL2011");
        assertThat(found).hasSize(3142 * 9);
        lines.stream()
                .filter(row -> row[0].equals("050"))
                .forEach(row -> IntStream.range(0, 9)
                        .forEach(year -> assertEquals(
                                Double.valueOf(row[first + year]),
                                found.get((2010 + year) + "," + row[5] + (row[5].equals(row[6]) ? "" : ", " + row[6])),
                                row[6])));
        assertThat(discrepancies(results, Identities.Kind.SUM, "region").values())
                .hasSize(500)
                .containsOnly(0.0);
        assertThat(discrepancies(results, Identities.Kind.CANCELLING).values())
                .hasSize(9)
                .containsOnly(0.0);
        assertBalances(results);
    }

    @Test
    void theUksNestedAreasShowTheirDiscrepanciesAndBalance() throws IOException {
        String file = "uk-local-authorities-2018-2019/components.csv";
        Study study = Preparing.add(imported(EMPTY, file), step(Operation.NEST, "classification=region"));
        assertEquals(47, study.annex(Annex.GROUPINGS).size());
        Results results = results(study);
        Map<String, Double> found = discrepancies(results, Identities.Kind.CHANGE, "region");
        assertThat(found).hasSize(379);
        Map<String, Integer> signs = Map.of(
                "Estimated Population mid-2019",
                1,
                "Estimated Population mid-2018",
                -1,
                "Births",
                -1,
                "Deaths",
                1,
                "Internal Migration Inflow",
                -1,
                "Internal Migration Outflow",
                1,
                "International Migration Inflow",
                -1,
                "International Migration Outflow",
                1);
        Map<String, Double> expected = new HashMap<>();
        double internal = 0;
        for (String[] row : lines(file)) {
            if (row[0].matches("(E0[6-9]|S12|W06|N09).*")) {
                String name = String.join(",", Arrays.copyOfRange(row, 1, row.length - 3))
                        .replace("\"", "");
                double count = signs.getOrDefault(row[row.length - 2], 0) * Double.parseDouble(row[row.length - 1]);
                expected.merge("2018," + name, count + 0.0, Double::sum);
                internal -= row[row.length - 2].startsWith("Internal") ? count : 0;
            }
        }
        assertEquals(expected, found);
        assertEquals(Map.of("2018", internal), discrepancies(results, Identities.Kind.CANCELLING));
        assertThat(discrepancies(results, Identities.Kind.CROSSING, "region")).hasSize(45);
        assertBalances(results);
    }
}
