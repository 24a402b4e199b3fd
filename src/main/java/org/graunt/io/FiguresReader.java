package org.graunt.io;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.poi.ss.util.CellRangeAddress;
import org.graunt.io.sheet.Cell;
import org.graunt.io.sheet.DatedAges;
import org.graunt.io.sheet.Dates;
import org.graunt.io.sheet.Headings;
import org.graunt.io.sheet.Row;
import org.graunt.io.sheet.Sheet;
import org.graunt.table.ColumnWriter;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;

/** Makes a figures table from the rows of a sheet. What the labels mean is left to the account. */
final class FiguresReader {
    /** The headings by which a figures table is known. */
    static final List<String> HEADINGS = List.of(Columns.ITEM, Columns.VALUE);

    static final String HEADER_REMEDY = "Put a row of headings above the figures, such as: item, time, region, value."
            + " For a table as an office publishes it, use File, Import or the import command.";
    private static final String RETYPE = "format the column as Text, and type the label again.";
    static final int MOST_COLUMNS = 1000;
    private static final long MOST_CELLS = 200_000_000;

    private final Sheet sheet;
    private final Findings findings;
    private final ProblemList problems;
    private final DecimalMark decimalMark;
    private final FigureTable.Builder table;
    private final List<Row> titles = new ArrayList<>();

    /** The table's name for each column of the sheet, which is empty where the heading is blank or repeated. */
    private final List<String> columns = new ArrayList<>();

    private ColumnWriter[] writers = {};
    private final BitSet numeric = new BitSet();
    private final BitSet refused = new BitSet();
    private final BitSet ofAges = new BitSet();

    /** The labels in the columns of ages, and whether each is a date. */
    private final Map<String, Boolean> ages = new HashMap<>();

    private record DatedAge(String date, int line, int column, int figure) {}

    private final List<DatedAge> datedAges = new ArrayList<>();
    private long cells;
    private Row header = new Row(0, List.of());

    private FiguresReader(Sheet sheet, ReadOptions options, Findings findings) {
        this.sheet = sheet;
        this.findings = findings;
        problems = findings.problems();
        decimalMark = new DecimalMark(sheet, options, problems);
        table = FigureTable.builder(List.of()).origin(sheet.origin());
    }

    /** Reads the table. Faults in its cells go to the findings, which the caller must check. */
    static FigureTable read(Sheet sheet, ReadOptions options, Findings findings) {
        FiguresReader reader = new FiguresReader(sheet, options, findings);
        sheet.read(reader::accept);
        if (reader.columns.isEmpty()) {
            throw reader.noHeader();
        }
        sheet.mergedCells().forEach(reader::checkMerged);
        reader.mendAges();
        if (!reader.problems.hasErrors()) {
            reader.decimalMark.finish();
        }
        return reader.withIsoDates(reader.table.build());
    }

    /** A spreadsheet that saves a CSV file again writes its dates in the local form. */
    private FigureTable withIsoDates(FigureTable read) {
        Set<String> labels = new HashSet<>(read.text(Columns.TIME).dictionary());
        labels.addAll(read.text(Columns.END).dictionary());
        Map<String, String> dates = Dates.unambiguous(labels);
        if (dates.isEmpty()) {
            return read;
        }
        Set<String> reported = new HashSet<>();
        for (String column : List.of(Columns.TIME, Columns.END)) {
            for (int row = 0; row < read.size(); row++) {
                String label = read.text(column).get(row);
                String date = dates.get(label);
                if (date != null) {
                    table.set(row, column, date);
                    if (reported.add(label)) {
                        String place = read.location(row);
                        problems.add(
                                "dates in a local form",
                                () -> Problem.warning(place, "\"" + label + "\" is read as " + date + ".", ""));
                    }
                }
            }
        }
        return table.build();
    }

    /** Whether the sheet has the header of a figures table. */
    static boolean holdsFigures(Sheet sheet) {
        List<Row> start = new ArrayList<>();
        sheet.read(row -> start.add(row) && !row.hasAll(HEADINGS) && start.size() <= Sheet.MOST_TITLE_ROWS);
        return !start.isEmpty() && start.get(start.size() - 1).hasAll(HEADINGS);
    }

    private boolean accept(Row row) {
        if (!columns.isEmpty()) {
            readFigure(row);
        } else if (row.hasAll(HEADINGS)) {
            readHeader(row);
        } else {
            titles.add(row);
        }
        return titles.size() <= Sheet.MOST_TITLE_ROWS;
    }

    private DataException noHeader() {
        if (titles.isEmpty()) {
            return new DataException(sheet.name(), "there is nothing in it.", HEADER_REMEDY);
        }
        Row likeliest = titles.stream()
                .filter(row -> HEADINGS.stream().anyMatch(heading -> row.indexOf(heading) >= 0))
                .findFirst()
                .orElse(titles.get(0));
        String missing = HEADINGS.stream()
                .filter(heading -> likeliest.indexOf(heading) < 0)
                .collect(Collectors.joining("\" or \""));
        String found = String.join(", ", likeliest.texts());
        return new OtherTableException(
                sheet.place(likeliest.line()),
                "there is no column \"" + missing + "\" in "
                        + Cell.ofText(found).quoted() + ".");
    }

    private void readHeader(Row row) {
        header = row;
        if (row.cells().stream().filter(cell -> !cell.isBlank()).count() > MOST_COLUMNS) {
            throw new DataException(
                    sheet.place(row.line()),
                    "there are more than " + MOST_COLUMNS + " columns.",
                    "Give each figure a row of its own, with one column for each classification.");
        }
        for (String name : Headings.of(row)) {
            if (row.cell(columns.size()).kind() == Cell.Kind.FAULT) {
                refuseFault(row, columns.size());
            }
            boolean usable = !name.isEmpty() && !columns.contains(name);
            numeric.set(columns.size(), usable && Columns.isNumeric(name));
            ofAges.set(columns.size(), Columns.qualified(name).orElse(name).equals(Columns.AGE));
            columns.add(usable ? name : "");
            if (usable) {
                table.addColumn(name);
            }
        }
        writers = columns.stream().map(table::writer).toArray(ColumnWriter[]::new);
        for (Row title : titles) {
            findings.noteExtraContent();
            if (isFigure(title)) {
                problems.add(
                        "figures above the header",
                        () -> Problem.error(
                                sheet.place(title.line()),
                                "this figure stands above the header, which is at " + sheet.place(row.line()) + ".",
                                "Move the header to the top. Sorting may have moved it."));
            }
        }
    }

    /** Tells a figure from a title such as "Births". */
    private boolean isFigure(Row row) {
        return Item.parse(row.cell(columns.indexOf(Columns.ITEM)).text()).isPresent()
                && row.cells().stream().filter(cell -> !cell.isBlank()).count() > 1;
    }

    private void readFigure(Row row) {
        if (sheet.layout() != Sheet.Layout.GRID && row.cells().size() != columns.size() && !acceptRagged(row)) {
            return;
        }
        cells += columns.size();
        if (cells > MOST_CELLS) {
            throw new DataException(
                    sheet.place(row.line()), "there are more than 200 million cells.", "Split the study into several.");
        }
        int index = table.addRow(row.line());
        for (int c = 0; c < row.cells().size(); c++) {
            Cell cell = row.cell(c);
            if (!cell.isBlank()) {
                readCell(row, c, cell, index);
            }
        }
    }

    private void readCell(Row row, int c, Cell cell, int index) {
        if (c >= columns.size() || columns.get(c).isEmpty()) {
            refuseColumn(row, c);
        } else if (cell.kind() == Cell.Kind.FAULT) {
            refuseFault(row, c);
        } else if (numeric.get(c)) {
            double plain = cell.kind() == Cell.Kind.TEXT ? decimalMark.plain(cell) : Double.NaN;
            if (Double.isNaN(plain)) {
                readNumber(row, c, index);
            } else {
                writers[c].set(index, plain);
            }
        } else {
            if (ofAges.get(c)) {
                noteAge(row, c, index);
            } else if (cell.kind() == Cell.Kind.DATE) {
                checkDate(row, c);
            }
            writers[c].set(index, cell.text());
        }
    }

    /** Reports a line with more or fewer cells than the header, and says whether it can still be read. */
    private boolean acceptRagged(Row row) {
        int size = row.cells().size();
        String counts = "it has " + size + (size == 1 ? " cell" : " cells") + ", but the header has " + columns.size();
        if (size < columns.size()) {
            if (columns.subList(size, columns.size()).stream().anyMatch(name -> !name.isEmpty())) {
                problems.add(
                        "short lines",
                        () -> Problem.warning(
                                sheet.place(row.line()),
                                counts + ", so the last are read as blank.",
                                "Check that no cell is missing, and that the file is not cut short."));
            }
            return true;
        }
        if (new Row(0, row.cells().subList(columns.size(), size)).isBlank() && !maySplitANumber(row)) {
            return true;
        }
        problems.add(
                "lines with extra cells",
                () -> Problem.error(
                        sheet.place(row.line()),
                        counts + ".",
                        "Remove the extra cells, or put quotation marks round a label or number that holds the separator."));
        return false;
    }

    /** Whether "241,5" or "1,234" may have been cut in two, pushing only a blank past the last column. */
    private boolean maySplitANumber(Row row) {
        return sheet.layout() == Sheet.Layout.COMMA_SEPARATED
                && numeric.stream()
                        .anyMatch(c -> row.cell(c).text().matches("[-+]?[\\d. ]+")
                                && row.cell(c + 1).text().matches("\\d[\\d.]*%?"));
    }

    private void readNumber(Row row, int c, int index) {
        Cell cell = row.cell(c);
        String column = columns.get(c);
        if (cell.kind() == Cell.Kind.NUMBER) {
            writers[c].set(index, cell.number());
        } else if (cell.kind() == Cell.Kind.DATE) {
            problems.add(
                    "dates in place of numbers",
                    () -> Problem.error(
                            sheet.place(row.line(), c),
                            "the " + column + " is a date, " + cell.text() + ".",
                            "Format the cell as a number, and type the figure again."));
        } else if (!decimalMark.read(new DecimalMark.Numeral(
                cell, row.line(), c, column.equals(Columns.CV), number -> table.set(index, column, number)))) {
            problems.add(
                    "cells that are not numbers",
                    () -> Problem.error(
                            sheet.place(row.line(), c),
                            "the " + column + " " + cell.quoted() + " is not a number.",
                            column.equals(Columns.VALUE)
                                    ? "Give a number, or leave the cell blank, which means unknown. For none, write 0."
                                    : "Give a number, or leave the cell blank, which means unknown or not stated."));
        }
    }

    private void noteAge(Row row, int c, int figure) {
        String label = row.cell(c).text();
        if (ages.computeIfAbsent(label, DatedAges::isDate)) {
            datedAges.add(new DatedAge(label, row.line(), c, figure));
        }
    }

    private void mendAges() {
        Map<String, String> mended = DatedAges.mend(ages.keySet());
        for (DatedAge age : datedAges) {
            String place = sheet.place(age.line(), age.column());
            String band = mended.get(age.date());
            if (band == null) {
                problems.add(
                        "ages that became dates",
                        () -> Problem.error(
                                place,
                                "the age is a date, " + age.date() + ". Excel makes dates of age groups such as 5-9.",
                                "To mend it, " + RETYPE));
            } else {
                table.set(age.figure(), columns.get(age.column()), band);
                findings.noteExtraContent();
                problems.add("ages mended from dates", () -> DatedAges.report(place, age.date(), band));
            }
        }
    }

    private void checkDate(Row row, int c) {
        String column = columns.get(c);
        String date = row.cell(c).text();
        if (!Columns.isReserved(column)) {
            problems.add(
                    "labels that are dates",
                    () -> Problem.warning(
                            sheet.place(row.line(), c),
                            "the " + column + " is a date, and is read as " + date + ".",
                            "If Excel made it from a label such as 5-9, " + RETYPE));
        }
    }

    /** All but the first of some merged cells are blank, and a blank has a meaning of its own. */
    private void checkMerged(CellRangeAddress block) {
        if (block.getLastRow() >= header.line() && block.getFirstColumn() < columns.size()) {
            problems.add(
                    "merged cells",
                    () -> Problem.error(
                            sheet.name() + ", " + block.formatAsString(),
                            "cells among the figures are merged.",
                            "Unmerge them, and give each row its own labels and value."));
        }
    }

    private void refuseFault(Row row, int c) {
        problems.add(
                "cells with no usable value",
                () -> Problem.error(
                        sheet.place(row.line(), c),
                        row.cell(c).text(),
                        "Mend the cell in your spreadsheet program, and save the workbook there."));
    }

    private void refuseColumn(Row row, int c) {
        if (refused.get(c)) {
            return;
        }
        refused.set(c);
        Cell heading = header.cell(c);
        problems.add(
                "columns with no heading of their own",
                () -> heading.isBlank()
                        ? Problem.error(
                                sheet.place(row.line(), c),
                                row.cell(c).quoted() + " stands in a column with no heading.",
                                "Give the column a heading, or delete it.")
                        : Problem.error(
                                sheet.place(header.line(), c),
                                "the heading " + heading.quoted() + " is used twice.",
                                "Rename or delete one of the columns."));
    }
}
