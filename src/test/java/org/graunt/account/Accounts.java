package org.graunt.account;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.Tables;
import org.graunt.analysis.Results;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Analysis;
import org.graunt.study.Annex;
import org.graunt.study.Document;
import org.graunt.study.Setting;
import org.graunt.study.Study;
import org.graunt.table.FigureTable;
import org.graunt.table.Problem;
import org.graunt.table.TextTable;

/** Balances and checks small tables that are written out in a test. */
public final class Accounts {
    private Accounts() {}

    public static FigureTable balance(String table) {
        return Analysis.of(Study.of(Tables.of(table))).balance().table();
    }

    public static double[] column(FigureTable table, String name) {
        return IntStream.range(0, table.size())
                .mapToDouble(table.number(name)::get)
                .toArray();
    }

    public static List<String> messages(String table) {
        return messages(Study.of(Tables.of(table)));
    }

    public static List<String> messages(Study study) {
        return Analysis.of(study).check().problems().stream()
                .map(Problem::labelled)
                .toList();
    }

    /** A study with one annex, whose columns are separated by bars. */
    public static Study with(Study study, Annex annex, String table) {
        List<List<String>> lines = table.lines()
                .map(line -> Stream.of(line.split("\\|", -1)).map(String::strip).toList())
                .toList();
        return study.withAnnex(annex, new TextTable(lines.get(0), lines.subList(1, lines.size())));
    }

    public static Study with(Study study, Setting setting, String value) {
        return study.withSettings(study.settings().with(setting, value));
    }

    public static Study study(String table) {
        return Study.of(Tables.of(table));
    }

    public static Results results(Study study) {
        return Document.of(study).results(Cancellation.NEVER);
    }

    public static double[] balanced(Study study) {
        return column(Analysis.of(study).balance().table(), "balanced");
    }
}
