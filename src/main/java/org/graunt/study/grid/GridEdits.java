package org.graunt.study.grid;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.graunt.account.cells.Address;
import org.graunt.account.cells.Cells;
import org.graunt.account.cells.Lexis;
import org.graunt.numeric.Indexes;
import org.graunt.study.Document;
import org.graunt.study.FigureEdits;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Notation;
import org.graunt.table.Problem;
import org.graunt.table.StateSpace;

/**
 * Turns text entered in cells of the matrix into an edited document. If any of it is refused, a {@link DataException}
 * says why and none of it is entered.
 *
 * @param source whose figure is meant where a cell has several; a cell without that source gives its first
 */
public record GridEdits(Document document, String source, Notation notation) {

    /** The row that the grid shows for a cell, or -1 if the cell is impossible. */
    public int row(Address address) {
        Cells cells = document.account().cells();
        int cell = cells.find(address);
        if (cell < 0) {
            return -1;
        }
        int[] rows = cells.rows(cell);
        return IntStream.of(rows)
                .filter(row ->
                        document.preparedFigures().text(Columns.SOURCE).get(row).equals(source))
                .findFirst()
                .orElse(rows[0]);
    }

    /** Enters values. A blank makes a figure unknown, and anything else makes an impossible cell possible. */
    public Document enterValues(Map<Address, String> entries) {
        FigureTable figures = document.preparedFigures();
        FigureEdits edits = new FigureEdits(figures, notation);
        entries.forEach((address, text) -> {
            int row = row(address);
            if (row < 0 && text.isBlank()) {
                return;
            }
            boolean mayBeNegative = address.item().kind() == Item.Kind.DIFFERENCE
                    || (row >= 0 && figures.number(Columns.MIN).get(row) < 0);
            if (edits.set(row < 0 ? addRow(edits, address) : row, Columns.VALUE, text, name(address)) < 0
                    && !mayBeNegative) {
                throw new DataException(name(address), "it cannot be negative.", "Type 0 or more.");
            }
        });
        Document edited = document.with(edits.build());
        for (Problem problem : edited.account().problems()) {
            if (problem.isError() && !problem.rows().isEmpty() && problem.rows().get(0) >= figures.size()) {
                throw new DataException(
                        edited.preparedFigures().describe(problem.rows().get(0)),
                        problem.fault(),
                        "That cell stays impossible.");
            }
        }
        return edited;
    }

    /** Enters reliabilities, passing over cells that have no figure to balance. */
    public Document enterReliabilities(Map<Address, String> entries) {
        FigureEdits edits = new FigureEdits(document.preparedFigures(), notation);
        entries.forEach((address, text) -> {
            int row = row(address);
            if (row >= 0 && address.item().isAccounted()) {
                edits.setReliability(row, text, name(address));
            } else if (entries.size() == 1 && !text.isBlank()) {
                throw row < 0
                        ? new DataException(
                                name(address),
                                "the cell is impossible, so it has no reliability.",
                                "Give it a value in the Raw view first.")
                        : new DataException(
                                name(address),
                                "rates and coefficients are used as given.",
                                "Only stocks and flows have a reliability.");
            }
        });
        return document.with(edits.build());
    }

    /** Enters the same text in another column, such as the note, of each cell that has a figure. */
    public Document enter(String column, List<Address> addresses, String text) {
        FigureEdits edits = new FigureEdits(document.preparedFigures(), notation);
        addresses.stream().filter(address -> row(address) >= 0).forEach(address -> {
            if (column.equals(Columns.MIN) || column.equals(Columns.MAX)) {
                edits.setBound(row(address), column.equals(Columns.MIN), text, name(address));
            } else {
                edits.set(row(address), column, text, name(address));
            }
        });
        return document.with(edits.build());
    }

    /** Removes the figures of some cells, from every source. */
    public Document makeImpossible(List<Address> addresses) {
        Cells cells = document.account().cells();
        Set<Integer> rows = new HashSet<>();
        addresses.stream()
                .mapToInt(cells::find)
                .filter(cell -> cell >= 0)
                .forEach(cell -> IntStream.of(cells.rows(cell)).forEach(rows::add));
        FigureTable rest = FigureEdits.without(document.preparedFigures(), rows);
        return document.hasSteps() ? document.with(rest) : document.withInput(rest);
    }

    private int addRow(FigureEdits edits, Address address) {
        int row = edits.addRow();
        String place = name(address);
        edits.set(row, Columns.ITEM, address.item().key(), place);
        edits.set(row, Columns.TIME, address.time(), place);
        List<String> names = document.account().cells().classifications();
        for (int d = 0; d < names.size(); d++) {
            String to = address.to().get(d);
            // Whether a flow is a sum over age bases or triangles follows from the other rows.
            boolean implied = Lexis.isColumn(names.get(d)) && to.equals(Columns.TOTAL);
            edits.set(row, names.get(d), implied ? "" : address.from().get(d), place);
            edits.set(row, Columns.to(names.get(d)), to.equals(address.from().get(d)) ? "" : to, place);
            edits.set(row, Columns.mother(names.get(d)), address.mother().get(d), place);
        }
        return row;
    }

    /** A cell in words, such as "Moves, 1970, North to South". */
    public String name(Address address) {
        List<String> classifications = document.account().cells().classifications();
        String to = address.to().equals(address.from())
                ? ""
                : " to " + StateSpace.nameOf(labels(address.to(), classifications));
        String mother = address.mother().stream().allMatch(String::isEmpty)
                ? ""
                : ", " + StateSpace.mothersOf(address.mother());
        return address.item().title() + (address.time().isEmpty() ? "" : ", " + address.time()) + ", "
                + StateSpace.nameOf(labels(address.from(), classifications)) + to + mother
                + basis(address, classifications);
    }

    private static List<String> labels(List<String> state, List<String> classifications) {
        return Indexes.select(state, c -> !Lexis.isColumn(classifications.get(c)));
    }

    /** When the age was taken, which for births is the mother's. */
    private static String basis(Address address, List<String> classifications) {
        int basis = classifications.indexOf(Columns.AGE_BASIS);
        int triangle = classifications.indexOf(Columns.TRIANGLE);
        return Lexis.parse(
                        basis < 0 ? "" : address.from().get(basis),
                        triangle < 0 ? "" : address.from().get(triangle))
                .map(lexis -> ", " + lexis.words() + (lexis.triangle().isEmpty() ? "" : " triangle"))
                .orElse("");
    }
}
