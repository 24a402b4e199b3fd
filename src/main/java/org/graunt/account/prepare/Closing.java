package org.graunt.account.prepare;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.graunt.account.Account;
import org.graunt.account.balance.Components;
import org.graunt.account.cells.Address;
import org.graunt.account.cells.Cells;
import org.graunt.account.cells.Closure;
import org.graunt.account.estimate.Estimates;
import org.graunt.account.estimate.Reliabilities;
import org.graunt.account.estimate.Reliability;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Notation;
import org.graunt.table.Problem;

/** Turns a table of populations, births, deaths and migrants into a closed account, whose other cells are unknown. */
public final class Closing {
    /** What a user should know of the result. */
    public static final String ASSUMPTION =
            "Migrants are taken to be people who were alive at both dates, as a census counts them. The accounts-based model estimates the rest.";

    private final Reliabilities reliabilities;
    private final FigureTable figures;
    private final Cells cells;
    private final String place;
    private final FigureTable.Builder edits;

    private Closing(Estimates estimates) {
        reliabilities = estimates.reliabilities();
        figures = estimates.figures();
        cells = estimates.cells();
        place = Components.classifications(estimates.account()).get(0);
        edits = figures.toBuilder();
    }

    /** Whether it is a movement account by region without ages, or has only the observed figures of a closed account. */
    public static boolean applies(Account account) {
        return method(account).isPresent();
    }

    /** How an account of each kind is closed, if it can be. */
    private static Optional<Function<Estimates, FigureTable>> method(Account account) {
        if (account.intervalStarts().isEmpty()) {
            return Optional.empty();
        }
        Cells cells = account.cells();
        Set<Item> foreign = Set.of(Item.BIRTHS, Item.DEATHS, Item.IMMIGRATION, Item.EMIGRATION, Item.INFANT_SURVIVORS);
        return switch (account.kind()) {
            case TRANSITION ->
                cells.times(foreign).isEmpty()
                        ? Optional.of(estimates -> UnobservedCells.addedTo(estimates.figures(), account))
                        : Optional.empty();
            case MOVEMENT ->
                cells.classifications().contains(Columns.AGE)
                                || Components.classifications(account).isEmpty()
                        ? Optional.empty()
                        : Optional.of(Closing::ofMoves);
        };
    }

    /**
     * The closed account's figures.
     *
     * @throws DataException if some figure has no place in one
     */
    public static FigureTable of(Estimates estimates) {
        boolean closed = estimates.cells().isClosed();
        return method(estimates.account())
                .orElseThrow(
                        () -> new DataException(
                                "The account",
                                closed ? "it is closed already." : "it cannot be closed as it stands.",
                                closed
                                        ? ""
                                        : "Give a movement account by region without ages, or start from a closed template under New account."))
                .apply(estimates);
    }

    private static FigureTable ofMoves(Estimates estimates) {
        Account account = estimates.account();
        estimates.throwErrors();
        Closing closing = new Closing(estimates);
        IntStream.range(0, closing.figures.size())
                .filter(row -> closing.cells.ofRow(row) >= 0)
                .forEach(closing::convert);
        account.intervalStarts().forEach(start -> closing.addImpossibleEvents(start.toString()));
        FigureTable converted = closing.edits.build();
        return UnobservedCells.addedTo(converted, account.updated(converted));
    }

    private void convert(int row) {
        int cell = cells.ofRow(row);
        Address address = cells.address(cell);
        Item item = address.item();
        if (item == Item.POPULATION || !item.isAccounted()) {
            return;
        }
        if ((item == Item.BIRTHS || item == Item.DEATHS)
                && address.mother().stream().allMatch(String::isEmpty)) {
            set(row, Columns.ITEM, Closure.totalOf(item).key());
            return;
        }
        boolean internal =
                item == Item.MOVES && !cells.isTotal(cell) && !address.from().equals(address.to());
        if (!internal && item != Item.IMMIGRATION && item != Item.EMIGRATION) {
            throw new DataException(List.of(Problem.error(
                    figures,
                    row,
                    "a closed account is made from births, deaths, and the migrants from each place to each other.",
                    "Give those in place of this figure.")));
        }
        if (reliabilities.defaultOf(row).isPresent()) {
            state(row, reliabilities.applied(row));
        }
        set(row, Columns.ITEM, Item.SURVIVORS.key());
        if (item == Item.IMMIGRATION) {
            set(row, Columns.to(place), figures.text(place).get(row));
            set(row, place, Columns.ABROAD);
        } else if (item == Item.EMIGRATION) {
            set(row, Columns.to(place), Columns.ABROAD);
        }
    }

    /** With no row there were no births or deaths, whereas a closed account would take their total to be unknown. */
    private void addImpossibleEvents(String time) {
        for (int stock : cells.at(Set.of(Item.POPULATION), time)) {
            List<String> state = cells.address(stock).from();
            for (Item events : List.of(Item.BIRTHS, Item.DEATHS)) {
                if (!cells.isTotal(stock) && cells.find(new Address(events, time, state)) < 0) {
                    int row = new Address(Closure.totalOf(events), time, state).addTo(edits, cells.classifications());
                    edits.set(row, Columns.VALUE, 0).set(row, Columns.SD, 0);
                }
            }
        }
    }

    /** Writes a row's default reliability into the row, because its new item has another default. */
    private void state(int row, Reliability reliability) {
        String column = reliability.form().column();
        if (Columns.isNumeric(column)) {
            edits.set(row, column, reliability.number());
        } else {
            edits.set(row, column, reliability.text(Notation.POINT));
        }
    }

    private void set(int row, String column, String text) {
        if (!text.isEmpty() || edits.has(column)) {
            edits.set(row, column, text);
        }
    }
}
