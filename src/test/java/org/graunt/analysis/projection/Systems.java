package org.graunt.analysis.projection;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.RealData;
import org.graunt.Tables;
import org.graunt.analysis.Results;
import org.graunt.analysis.lifetable.LifeTableOption;
import org.graunt.analysis.option.Option;
import org.graunt.analysis.view.Exhibit;
import org.graunt.analysis.view.Focus;
import org.graunt.analysis.view.View;
import org.graunt.io.StudyFiles;
import org.graunt.numeric.Cancellation;
import org.graunt.projection.scenario.Scenarios;
import org.graunt.study.Annex;
import org.graunt.study.Document;
import org.graunt.study.Result;
import org.graunt.study.Setting;
import org.graunt.study.Study;
import org.graunt.study.StudyOptions;
import org.graunt.table.AgeGroup;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.NotApplicableException;
import org.graunt.table.TextTable;

/** Studies to project, and short ways of asking about them. */
public final class Systems {
    public static final List<View> VIEWS = Stream.concat(
                    ProjectionSubject.SUBJECT.views().stream(), LongRunSubject.SUBJECT.views().stream())
            .toList();

    private Systems() {}

    /** Invented rates and people, with fertility that tails off and noise in every figure. */
    public static Study random(long seed, int regions, int ages, int width, boolean twoSexes) {
        Random random = new Random(seed);
        FigureTable.Builder table =
                FigureTable.builder(List.of("item", "time", "region", "to_region", "sex", "age", "value"));
        for (int region = 0; region < regions; region++) {
            double size = 2_000 * width * Math.exp(random.nextGaussian());
            double children = (twoSexes ? 2 : 1) * (0.7 + 0.8 * random.nextDouble());
            double meanAge = 27 + 5 * random.nextDouble();
            double mobility = 0.01 + 0.04 * random.nextDouble();
            double[] pulls = random.doubles(regions)
                    .map(pull -> pull * pull * 3 / regions)
                    .toArray();
            for (int x = 0; x < ages; x++) {
                double middle = (x + 0.5) * width;
                String age =
                        new AgeGroup(x * width, x == ages - 1 ? Double.POSITIVE_INFINITY : (x + 1) * width).label();
                DoubleSupplier noise = () -> 0.85 + 0.3 * random.nextDouble();
                for (String sex : twoSexes ? List.of("Female", "Male") : List.of("Female")) {
                    double people = size * Math.exp(-Math.pow(middle / 80, 4)) * (1 + 0.2 * Math.sin(middle / 4.5));
                    table.set(
                            add(table, Item.POPULATION, region, sex, age, people * noise.getAsDouble()),
                            "time",
                            "2020");
                    add(
                            table,
                            Item.DEATH_RATE,
                            region,
                            sex,
                            age,
                            (2e-4 + 2e-5 * Math.exp(0.1 * (x == ages - 1 ? Math.max(80, middle) : middle)))
                                    * noise.getAsDouble());
                }
                if (middle > 15 && middle < 50) {
                    double curve = Math.exp(-Math.pow((middle - meanAge) / 5.5, 2) / 2) / 13.8;
                    add(table, Item.BIRTH_RATE, region, "Female", age, children * curve * noise.getAsDouble());
                }
                double moving = mobility * (0.3 + 2 * Math.exp(-Math.pow((middle - 24) / 8, 2)));
                for (int to = 0; to < regions; to++) {
                    if (to != region) {
                        table.set(
                                add(table, Item.MOVE_RATE, region, "", age, moving * pulls[to] * noise.getAsDouble()),
                                "to_region",
                                "Area " + (to + 1));
                    }
                }
            }
        }
        return Study.of(table.build());
    }

    private static int add(FigureTable.Builder table, Item item, int region, String sex, String age, double value) {
        int row = table.addRow(item);
        table.set(row, "region", "Area " + (region + 1))
                .set(row, "sex", sex)
                .set(row, "age", age)
                .set(row, "value", value);
        return row;
    }

    public static Study typed(String figures) {
        return Study.of(Tables.of(figures));
    }

    public static Study yugoslavia() {
        Study study =
                StudyFiles.open(RealData.file("yugoslavia-1961/figures.csv")).study();
        return StudyOptions.with(study, LifeTableOption.METHOD, "linear");
    }

    /** The rows of one of the real files, without its header. */
    static List<String[]> lines(String name) {
        try {
            return Files.readAllLines(RealData.file(name)).stream()
                    .skip(1)
                    .map(line -> line.split(",", -1))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * New Zealand's account of 1996-2001 by region, sex and age, with the population of 2006 and none of its flows.
     * Events are by age at the event, and the census's migrants by age at its date. Suppressed counts are left out.
     */
    public static Study newZealand() {
        Map<String, Double> sums = new LinkedHashMap<>();
        BiConsumer<String, String> add = (labels, count) -> {
            if (!labels.contains("Outside") && !labels.contains("Not stated") && !count.isEmpty()) {
                sums.merge(labels, Double.parseDouble(count), Double::sum);
            }
        };
        for (String[] row : lines("nz-regions-age-sex/population.csv")) {
            if (List.of("1996", "2001", "2006").contains(row[0])) {
                add.accept(String.join(",", "population", row[0], row[1], "", row[2], row[3], "", ""), row[4]);
            }
        }
        for (String item : List.of("births", "deaths", "immigration", "emigration")) {
            for (String[] row : lines("nz-regions-age-sex/" + item + ".csv")) {
                if (Integer.parseInt(row[0]) <= 2001) {
                    String ages = item.equals("births") ? "," + row[3] + ",event" : row[3] + ",,event";
                    add.accept(String.join(",", item, "1996", row[1], "", row[2], ages), row[4]);
                }
            }
        }
        for (String[] row : lines("nz-regions-age-sex/internal_migration_census.csv")) {
            if (row[0].equals("2001") && !row[1].equals(row[2])) {
                add.accept(String.join(",", "moves", "1996", row[1], row[2], row[3], row[4], "", "end"), row[5]);
            }
        }
        return typed("item,time,region,to_region,sex,age,mother_age,age_basis,value\n"
                + sums.entrySet().stream()
                        .map(sum -> sum.getKey() + "," + sum.getValue())
                        .collect(Collectors.joining("\n")));
    }

    public static Study with(Study study, Option option, String text) {
        return StudyOptions.with(study, option, text);
    }

    public static Study withScenarios(Study study, String... rows) {
        return study.withAnnex(
                Annex.SCENARIOS,
                new TextTable(
                        Scenarios.COLUMNS,
                        Stream.of(rows)
                                .map(row -> List.of(row.split("\\|", -1)))
                                .toList()));
    }

    public static Study withSteps(Study study, int steps) {
        return study.withSettings(study.settings().with(Setting.PROJECTION_STEPS, Integer.toString(steps)));
    }

    public static Results results(Study study) {
        return Document.of(study).results(Cancellation.NEVER);
    }

    public static Result written(Study study, Focus focus) {
        return Result.of(focus.output(results(study), true));
    }

    /** Writes New Zealand's study to the file that is named. */
    public static void main(String[] arguments) {
        StudyFiles.save(with(newZealand(), ProjectionOption.ABROAD, "open"), Path.of(arguments[0]));
    }

    /** The exhibit of a view, unless the view does not apply. A fault is thrown. */
    public static Optional<Exhibit> exhibit(View view, Results results) {
        try {
            return Optional.of(Focus.on(view).exhibit(results));
        } catch (NotApplicableException lack) {
            return Optional.empty();
        }
    }
}
