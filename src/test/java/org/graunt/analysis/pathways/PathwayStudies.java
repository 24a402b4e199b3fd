package org.graunt.analysis.pathways;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graunt.Tables;
import org.graunt.io.StudyFiles;
import org.graunt.study.Analysis;
import org.graunt.study.Annex;
import org.graunt.study.Result;
import org.graunt.study.Study;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.TextTable;

/** Studies for the tests of pathways. */
public final class PathwayStudies {
    public static final String ACTIVE = "stone-active-sequence-1965";
    public static final String SCHOOL = "stone-school-performance";
    public static final String STAYING = "invented-staying-at-school";

    private PathwayStudies() {}

    public static Path folder(String stem) {
        return Path.of("src/test/resources/samples", stem);
    }

    public static Study sample(String stem) {
        return StudyFiles.open(folder(stem)).study();
    }

    public static Study psychiatric() {
        return Study.of(Tables.reference("stone-psychiatric-1965.csv"));
    }

    static Study typed(String lines) {
        return Study.of(Tables.of(lines));
    }

    /** Runs an analysis with further options, each written key=value. */
    public static Result run(Study study, Pathway pathway, String... options) {
        return Analysis.of(with(study, options)).view(pathway.set().name(), Map.of());
    }

    static Result matrix(Study study, Pathway pathway) {
        return Analysis.of(study).view(pathway.set().name(), Map.of("matrix", "true"));
    }

    static Study with(Study study, String... options) {
        TextTable table = study.annex(Annex.PATHWAY_OPTIONS);
        for (String option : options) {
            table = table.withOption(option.split("=", 2)[0], option.split("=", 2)[1]);
        }
        return study.withAnnex(Annex.PATHWAY_OPTIONS, table);
    }

    /** The value, or with {@code sd} the standard error, of the one row that has an item and some cells. */
    static double cell(FigureTable table, String column, Item item, String... cells) {
        int[] rows = Arrays.stream(table.rowsOf(item))
                .filter(row -> Stream.of(cells)
                        .map(cell -> cell.split("=", 2))
                        .allMatch(pair -> table.text(pair[0]).get(row).equals(pair[1])))
                .toArray();
        assertThat(rows).as("%s %s", item, List.of(cells)).hasSize(1);
        return table.number(column).get(rows[0]);
    }

    static double value(Result result, Item item, String... cells) {
        return cell(result.table(), Columns.VALUE, item, cells);
    }
}
