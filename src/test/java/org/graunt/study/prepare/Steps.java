package org.graunt.study.prepare;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.Tables;
import org.graunt.account.prepare.Operation;
import org.graunt.account.prepare.Step;
import org.graunt.study.Document;
import org.graunt.study.Study;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;

/** Short ways to prepare a study in a test. */
final class Steps {
    private Steps() {}

    /** Takes each field as "key=text". */
    static Step step(Operation operation, String... fields) {
        return Step.of(
                operation,
                Stream.of(fields).map(field -> field.split("=", 2)).collect(Collectors.toMap(f -> f[0], f -> f[1])));
    }

    static Study prepared(String table, Operation operation, String... fields) {
        return Preparing.add(Study.of(Tables.of(table)), step(operation, fields));
    }

    /** The prepared values, by the description of each figure. */
    static Map<String, Double> values(Study study) {
        return column(Document.of(study).figures(), Columns.VALUE);
    }

    static Map<String, Double> column(FigureTable figures, String column) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (int row = 0; row < figures.size(); row++) {
            values.merge(figures.describe(row), figures.number(column).get(row), (first, second) -> second);
        }
        return values;
    }

    static double[] numbers(Study study) {
        FigureTable figures = Document.of(study).figures();
        return IntStream.range(0, figures.size())
                .mapToDouble(figures.number(Columns.VALUE)::get)
                .toArray();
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
