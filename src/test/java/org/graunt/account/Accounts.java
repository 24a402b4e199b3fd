package org.graunt.account;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.Tables;
import org.graunt.study.Analysis;
import org.graunt.study.Study;
import org.graunt.table.FigureTable;
import org.graunt.table.Problem;

/** Balances and checks small tables that are written out in a test. */
final class Accounts {
    private Accounts() {}

    static FigureTable balance(String table) {
        return Analysis.of(Study.of(Tables.of(table))).balance().table();
    }

    static double[] column(FigureTable table, String name) {
        return IntStream.range(0, table.size())
                .mapToDouble(table.number(name)::get)
                .toArray();
    }

    static List<String> messages(String table) {
        return messages(Study.of(Tables.of(table)));
    }

    static List<String> messages(Study study) {
        return Analysis.of(study).check().problems().stream()
                .map(Problem::labelled)
                .toList();
    }
}
