package org.graunt.io.bulk;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.graunt.account.estimate.WideMatrices;
import org.graunt.io.DecimalMark;
import org.graunt.io.ReadOptions;
import org.graunt.io.SheetFiles;
import org.graunt.io.sheet.Cell;
import org.graunt.io.sheet.Row;
import org.graunt.io.sheet.Sheet;
import org.graunt.io.text.CsvSheet;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Indexes;
import org.graunt.study.WideFiles;
import org.graunt.table.DataException;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;
import org.jspecify.annotations.Nullable;

/** Streams a table of moves in wide form into its matrices. Its first row is the header. */
final class WideReader {
    private final Sheet sheet;
    private final WideFiles role;
    private final WideMatrices matrices;
    private final Cancellation cancellation;
    private final ProblemList problems = new ProblemList();
    private final DecimalMark decimalMark;
    private WideMatrices.@Nullable Table table;
    private int width;
    private int rows;

    private WideReader(
            Sheet sheet, WideFiles role, WideMatrices matrices, ReadOptions options, Cancellation cancellation) {
        this.sheet = sheet;
        this.role = role;
        this.matrices = matrices;
        this.cancellation = cancellation;
        decimalMark = new DecimalMark(sheet, options, problems);
    }

    /** Reads a text file, or every sheet of a workbook. */
    static void read(
            Path file,
            WideFiles role,
            WideMatrices matrices,
            ReadOptions options,
            Consumer<Problem> warnings,
            Cancellation cancellation) {
        SheetFiles.read(
                file,
                options,
                text -> CsvSheet.openPlain(text.warning(warnings)),
                sheet -> new WideReader(sheet, role, matrices, options, cancellation).read());
    }

    private void read() {
        sheet.read(row -> {
            if (table == null) {
                List<String> headings = row.texts();
                width = headings.size();
                while (headings.get(width - 1).isEmpty()) {
                    width--;
                }
                table = matrices
                .new Table(sheet.place(row.line()), headings.subList(0, width), role.item(), role.measure());
            } else {
                readRow(row, table);
            }
            return true;
        });
        if (rows == 0) {
            throw new DataException(
                    sheet.name(),
                    "it has no rows of moves.",
                    "Put the destinations in the first row, and each origin in a row below.");
        }
        problems.throwErrors();
        decimalMark.finish();
    }

    private void readRow(Row row, WideMatrices.Table into) {
        int first = into.labelColumns();
        cancellation.check("Reading " + sheet.name(), (double) (rows++ % (width - first)) / (width - first));
        String place = sheet.place(row.line());
        int size = row.cells().size();
        if ((sheet.layout() != Sheet.Layout.GRID && size < width)
                || IntStream.range(width, size).anyMatch(c -> !row.cell(c).isBlank())) {
            throw new DataException(
                    place,
                    "it has " + size + " cells, but the header has " + width + ".",
                    "Check that the file is whole, and that no number holds the separator.");
        }
        WideMatrices.Destinations destinations =
                into.row(place, Indexes.list(first, c -> row.cell(c).text()));
        for (int c = first; c < width; c++) {
            Cell cell = row.cell(c);
            int column = c;
            if (cell.kind() == Cell.Kind.NUMBER) {
                destinations.put(c - first, cell.number());
            } else if (!cell.isBlank()
                    && (cell.kind() != Cell.Kind.TEXT
                            || !decimalMark.read(new DecimalMark.Numeral(
                                    cell, row.line(), c, false, number -> destinations.put(column - first, number))))) {
                problems.add(
                        "cells that are not numbers",
                        () -> Problem.error(
                                sheet.place(row.line(), column),
                                cell.quoted() + " is not a number.",
                                "Give a number, however rough. Leave the cell blank only if the move is impossible."));
            }
        }
    }
}
