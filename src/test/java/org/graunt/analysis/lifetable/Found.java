package org.graunt.analysis.lifetable;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.Tables;
import org.graunt.study.Analysis;
import org.graunt.study.Annex;
import org.graunt.study.Result;
import org.graunt.study.Study;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Problem;

/** Looks figures up in a result, by words such as "expectancy,age=0,to_state=Total". */
record Found(Result result) {
    static Found lifeTable(String figures, String... options) {
        return lifeTable(Tables.of(figures), options);
    }

    static Found lifeTable(FigureTable figures, String... options) {
        return new Found(Analysis.of(study(figures, options)).lifeTable());
    }

    static Found rates(String figures, String... options) {
        return rates(Tables.of(figures), options);
    }

    static Found rates(FigureTable figures, String... options) {
        return new Found(Analysis.of(study(figures, options)).rates());
    }

    /** Options are written as "METHOD=linear". */
    static Study study(FigureTable figures, String... options) {
        Study study = Study.of(figures);
        for (String option : options) {
            String[] parts = option.split("=", 2);
            study = study.withAnnex(
                    Annex.LIFE_TABLE_OPTIONS,
                    study.annex(Annex.LIFE_TABLE_OPTIONS).withOption(parts[0], parts[1]));
        }
        return study;
    }

    int[] rows(String words) {
        FigureTable table = result.table();
        IntStream rows = IntStream.range(0, table.size());
        for (String word : ("item=" + words).split(",", -1)) {
            String[] parts = word.split("=", 2);
            var column = table.text(parts[0]);
            int code = column.dictionary().indexOf(parts[1]);
            rows = rows.filter(row -> column.code(row) == code);
        }
        return rows.toArray();
    }

    int row(String words) {
        int[] rows = rows(words);
        assertThat(rows).as(words).hasSize(1);
        return rows[0];
    }

    double value(String words) {
        return result.table().number(Columns.VALUE).get(row(words));
    }

    double sd(String words) {
        return result.table().number(Columns.SD).get(row(words));
    }

    double[] values(String words) {
        return IntStream.of(rows(words))
                .mapToDouble(result.table().number(Columns.VALUE)::get)
                .toArray();
    }

    /** The sum of the matching figures, of which there must be some. */
    double sum(String words) {
        assertThat(rows(words)).as(words).isNotEmpty();
        return sumOrZero(words);
    }

    /** The same, where a missing row will do only if 0 is expected. */
    double sum(String words, double expected) {
        return expected == 0 ? sumOrZero(words) : sum(words);
    }

    /** The same, for figures that results leave out when they are 0. */
    double sumOrZero(String words) {
        return Arrays.stream(values(words)).sum();
    }

    List<String> warnings() {
        return result.problems().stream().map(Problem::message).toList();
    }
}
