package org.graunt.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.io.sheet.Cell;
import org.graunt.io.sheet.Headings;
import org.graunt.io.sheet.Row;
import org.graunt.io.sheet.Sheet;
import org.graunt.io.sheet.SheetWriter;
import org.graunt.numeric.Indexes;
import org.graunt.study.Annex;
import org.graunt.table.Columns;
import org.graunt.table.Problem;
import org.graunt.table.TextTable;

/** An annex of a study as a sheet or a file: a header, and rows of text. */
final class AnnexSheet {
    private AnnexSheet() {}

    static void write(TextTable table, SheetWriter out) throws IOException {
        out.header(table.columns().isEmpty() ? List.of(Columns.NOTE) : table.columns());
        for (List<String> row : table.rows()) {
            out.header(row);
        }
    }

    /** A width in characters for each column. */
    static int[] widths(TextTable table) {
        return IntStream.range(0, table.columns().size())
                .map(c -> table.rows().stream()
                        .mapToInt(row -> row.get(c).length())
                        .max()
                        .orElse(0))
                .map(longest -> Math.max(16, Math.min(80, longest + 2)))
                .toArray();
    }

    /** Reads an annex. A table of the user's own that has its name is left out, with a warning. */
    static TextTable read(Annex annex, Sheet sheet, Findings findings) {
        AnnexHeadings headings = AnnexHeadings.of(annex);
        if (headings.isForeign(sheet)) {
            findings.warn(headings.notRead(sheet));
            return TextTable.EMPTY;
        }
        return read(sheet, findings);
    }

    static TextTable read(Sheet sheet, Findings findings) {
        List<Row> rows = new ArrayList<>();
        sheet.read(rows::add);
        if (rows.isEmpty()) {
            return TextTable.EMPTY;
        }
        List<String> headings = Headings.ofAnnex(rows.get(0).texts());
        int[] kept = Indexes.where(
                headings.size(), c -> !headings.get(c).isEmpty() && headings.indexOf(headings.get(c)) == c);
        List<List<String>> cells = new ArrayList<>();
        for (Row row : rows.subList(1, rows.size())) {
            for (int c = 0; c < row.cells().size(); c++) {
                check(sheet, row, c, Arrays.binarySearch(kept, c) >= 0, findings);
            }
            cells.add(IntStream.of(kept).mapToObj(c -> row.cell(c).text()).toList());
        }
        return new TextTable(IntStream.of(kept).mapToObj(headings::get).toList(), cells);
    }

    /** What a sheet holds as an annex, unless it cannot be read as one. */
    static Optional<TextTable> tryRead(Sheet sheet) {
        Findings findings = new Findings();
        TextTable table = read(sheet, findings);
        return findings.problems().hasErrors()
                ? Optional.empty()
                : Optional.of(table.size() == 0 ? TextTable.EMPTY : table);
    }

    private static void check(Sheet sheet, Row row, int column, boolean headed, Findings findings) {
        Cell cell = row.cell(column);
        String place = sheet.place(row.line(), column);
        if (cell.kind() == Cell.Kind.FAULT) {
            findings.problems().add("faulty cells", () -> Problem.error(place, cell.text(), "Type the cell again."));
        } else if (!headed && !cell.isBlank()) {
            findings.problems()
                    .add(
                            "cells without a heading",
                            () -> Problem.error(
                                    place,
                                    cell.quoted() + " has no heading of its own.",
                                    "Head its column, or put quotation marks round text that holds a comma. If this is"
                                            + " a table of your own and not part of the study, give it another name."));
        }
    }
}
