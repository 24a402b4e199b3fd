package org.graunt.io;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.io.sheet.Headings;
import org.graunt.io.sheet.Sheet;
import org.graunt.study.Annex;
import org.graunt.table.Columns;
import org.graunt.table.Problem;
import org.graunt.table.TextTable;

/**
 * The headings of an annex, which tell it from a table of the user's own that has the same name.
 *
 * @param telling any one of these marks a table as the annex
 */
record AnnexHeadings(List<String> telling, List<String> others) {
    /** An annex with a title above its header is still an annex, and is reported as faulty. */
    static final int ROWS_SEARCHED = 5;

    static AnnexHeadings of(Annex annex) {
        return switch (annex) {
            case CONSTRAINTS -> of("constraint", "error for_each note");
            case GROUPINGS -> of("member", "classification group note");
            case SOURCE_ERRORS -> of("reliability shared_error", "source item note");
            case COVARIANCES -> of("correlation covariance", "first second note");
            case EXPERIMENT -> of("error_factor bias", "source item");
            case RECIPES -> of("choice", "recipe field label value");
            case PREPARATION -> of("step", "figures classification column labels to share years method");
            case SCENARIOS -> of("quantity", "scenario where time value");
            case EDIT_HISTORY -> of("edit", "when who action what field before after note fingerprint");
            case REGISTER_OPTIONS, LIFE_TABLE_OPTIONS, PROJECTION_OPTIONS, PATHWAY_OPTIONS, WIDE_FILES ->
                of("key", "value");
        };
    }

    private static AnnexHeadings of(String telling, String others) {
        return new AnnexHeadings(List.of(telling.split(" ")), List.of(others.split(" ")));
    }

    /** Whether a sheet has a heading that the annex does not have, and none that marks it as the annex. */
    boolean isForeign(Sheet sheet) {
        List<List<String>> top = new ArrayList<>();
        sheet.read(row -> {
            top.add(Headings.ofAnnex(row.texts()));
            return top.size() < ROWS_SEARCHED;
        });
        return !top.isEmpty()
                && !top.equals(List.of(List.of(Columns.NOTE))) // how an annex that has been emptied is written
                && top.stream().flatMap(List::stream).noneMatch(telling::contains)
                && top.get(0).stream().anyMatch(heading -> !heading.isEmpty() && !isKnown(heading));
    }

    /** Whether writing a table in place of another would lose a column that the user added and filled. */
    boolean losesColumn(TextTable held, TextTable written) {
        return written.size() > 0
                && held.columns().stream()
                        .filter(column -> !isKnown(column) && !written.columns().contains(column))
                        .anyMatch(column -> IntStream.range(0, held.size())
                                .anyMatch(row -> !held.get(row, column).isBlank()));
    }

    Problem notRead(Sheet sheet) {
        return Problem.warning(
                sheet.name(),
                "it is not read as part of the study, since it has no heading \"" + String.join("\" or \"", telling)
                        + "\".",
                "If it is a table of your own, give it another name. If it belongs to the study, correct its headings.");
    }

    private boolean isKnown(String heading) {
        return telling.contains(heading) || others.contains(heading);
    }
}
