package org.graunt.analysis.closed;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graunt.Tables;
import org.graunt.analysis.Results;
import org.graunt.analysis.view.Tabulation;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Analysis;
import org.graunt.study.Document;
import org.graunt.study.Setting;
import org.graunt.study.Study;
import org.graunt.table.FigureTable;

/** Runs studies, and reads their results by the words that describe a row. */
final class Worked {
    private Worked() {}

    static Study study(String table) {
        return Study.of(Tables.of(table));
    }

    static Results results(Study study) {
        return Document.of(study).results(Cancellation.NEVER);
    }

    static FigureTable balanced(Study study, String method) {
        return Analysis.of(study.withSettings(study.settings().with(Setting.METHOD, method)))
                .balance()
                .table();
    }

    static int row(FigureTable table, String words) {
        return IntStream.range(0, table.size())
                .filter(row -> table.describe(row).equals(words))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No row " + words));
    }

    static double value(FigureTable balanced, String words) {
        return balanced.number("balanced").get(row(balanced, words));
    }

    static Study set(Study study, String words, String column, double value) {
        return study.withFigures(study.figures().toBuilder()
                .set(row(study.figures(), words), column, value)
                .build());
    }

    static Study keeping(Study study, IntPredicate rows) {
        return study.withFigures(study.figures().select(study.figures().columns(), rows));
    }

    /** The numbers of the first line that starts with some labels. */
    static double[] line(Tabulation table, String... labels) {
        return table.rows().stream()
                .filter(row -> row.labels().stream()
                        .map(String::strip)
                        .limit(labels.length)
                        .toList()
                        .equals(List.of(labels)))
                .findFirst()
                .orElseThrow()
                .values();
    }
}
