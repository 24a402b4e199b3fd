package org.graunt.study.prepare;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.Tables;
import org.graunt.account.prepare.draft.Operation;
import org.graunt.account.prepare.draft.PreparationStep;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Document;
import org.graunt.study.Study;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Problem;

/** Short ways to prepare a study in a test. */
final class Steps {
    static final String AREAS = """
            item,time,region,to_region,value,sd
            population,2020,A,,100,3
            population,2020,B,,200,4
            population,2020,C,,300,5
            population,2021,A,,110,3
            population,2021,B,,190,4
            population,2021,C,,300,5
            moves,2020,A,B,5,1
            moves,2020,B,A,15,1
            moves,2020,A,C,7,1
            moves,2020,C,B,7,1
            """;
    static final String AGES = """
            item,time,age,age_basis,triangle,value
            population,2020,0,,,100
            population,2020,1,,,90
            population,2020,2+,,,300
            population,2021,0,,,104
            population,2021,1,,,99
            population,2021,2+,,,340
            births,2020,,,,110
            deaths,2020,0,event,,20
            deaths,2020,1,event,,4
            deaths,2020,2+,event,,40
            emigration,2020,0,event,lower,1
            emigration,2020,0,event,upper,2
            emigration,2020,1,event,lower,3
            emigration,2020,1,event,upper,4
            emigration,2020,1,event,,7
            emigration,2020,2+,event,lower,5
            emigration,2020,2+,event,upper,6
            """;

    private Steps() {}

    /** Takes each field as "key=text". */
    static PreparationStep step(Operation operation, String... fields) {
        return PreparationStep.of(
                operation,
                Stream.of(fields).map(field -> field.split("=", 2)).collect(Collectors.toMap(f -> f[0], f -> f[1])));
    }

    static Study prepared(String table, Operation operation, String... fields) {
        return Preparing.add(Study.of(Tables.of(table)), step(operation, fields));
    }

    /** The prepared values, by the description of each figure. */
    static Map<String, Double> values(Study study) {
        return column(Document.of(study).preparedFigures(), Columns.VALUE);
    }

    static Map<String, Double> column(FigureTable figures, String column) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (int row = 0; row < figures.size(); row++) {
            values.merge(figures.describe(row), figures.number(column).get(row), (first, second) -> second);
        }
        return values;
    }

    static double[] numbers(Study study) {
        FigureTable figures = Document.of(study).preparedFigures();
        return IntStream.range(0, figures.size())
                .mapToDouble(figures.number(Columns.VALUE)::get)
                .toArray();
    }

    static List<String> warnings(Study study) {
        return Document.of(study).prepared().problems().stream()
                .map(Problem::message)
                .toList();
    }

    /** One of the small invented inputs that steps once got wrong. */
    static String input(String name) {
        try {
            return Files.readString(Path.of("src/test/resources/faults", name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String summary(String table, Operation operation, String... fields) {
        return Preparing.preview(Study.of(Tables.of(table)), 0, step(operation, fields), Cancellation.NEVER)
                .summary();
    }

    static String refusal(String table, Operation operation, String... fields) {
        return assertThrows(DataException.class, () -> prepared(table, operation, fields))
                .getMessage();
    }

    /** Random raw figures for one year, with flows by the age at the event, of which some is unknown. */
    static FigureTable invented(int areas, int openAge, Random random) {
        StringBuilder table = new StringBuilder("item,time,region,sex,age,age_basis,value\n");
        for (int area = 0; area < areas; area++) {
            for (String sex : List.of("F", "M")) {
                String state = ",A" + area + "," + sex + ",";
                table.append("births,2020").append(state).append(",,500\n");
                table.append("deaths,2020")
                        .append(state)
                        .append("Unknown,event,")
                        .append(random.nextInt(9))
                        .append('\n');
                for (int age = 0; age <= openAge; age++) {
                    String labels = state + age + (age == openAge ? "+" : "");
                    for (String stock : List.of("population,2020", "population,2021")) {
                        table.append(stock)
                                .append(labels)
                                .append(",,")
                                .append(400 + random.nextInt(200))
                                .append('\n');
                    }
                    for (String flow : List.of("deaths", "immigration", "emigration")) {
                        table.append(flow)
                                .append(",2020")
                                .append(labels)
                                .append(",event,")
                                .append(random.nextInt(20))
                                .append('\n');
                    }
                }
            }
        }
        return Tables.of(table.toString());
    }
}
