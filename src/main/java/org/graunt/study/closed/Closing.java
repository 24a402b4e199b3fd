package org.graunt.study.closed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.account.Account;
import org.graunt.account.AccountKind;
import org.graunt.account.Address;
import org.graunt.account.Cells;
import org.graunt.account.Components;
import org.graunt.study.FigureEdits;
import org.graunt.study.Results;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Notation;
import org.graunt.table.Problem;
import org.graunt.table.Time;

/** Turns a table of populations, births, deaths and migrants into a closed account, whose other cells are unknown. */
public final class Closing {
    /** What a user should know of the result. */
    public static final String ASSUMPTION =
            "Migrants are taken to be people who were alive at both dates, as a census counts them. The accounts-based model estimates the rest.";

    private record Route(String time, List<String> from, List<String> to) {}

    private final Results results;
    private final FigureTable figures;
    private final Cells cells;
    private final List<String> names;
    private final int place;
    private final FigureEdits edits;
    private final Set<Route> observed = new LinkedHashSet<>();

    private Closing(Results results) {
        this.results = results;
        figures = results.document().figures();
        Account account = results.document().account();
        cells = account.cells();
        names = cells.classifications();
        List<String> places = Components.classifications(account);
        if (account.kind() != AccountKind.MOVEMENT
                || names.contains(Columns.AGE)
                || places.isEmpty()
                || account.intervalStarts().isEmpty()) {
            throw new DataException(
                    "The account",
                    cells.isClosed()
                            ? "it is closed already."
                            : "only a movement account by region, and without ages, can be closed as it stands.",
                    cells.isClosed() ? "" : "Start a closed account from its template under New account.");
        }
        place = names.indexOf(places.get(0));
        edits = new FigureEdits(figures, Notation.POINT);
    }

    /**
     * The closed account's figures.
     *
     * @throws DataException if some figure has no place in one
     */
    public static FigureTable of(Results results) {
        Closing closing = new Closing(results);
        List<Problem> errors =
                results.estimates().problems().stream().filter(Problem::isError).toList();
        if (!errors.isEmpty()) {
            throw new DataException(errors);
        }
        IntStream.range(0, closing.figures.size())
                .filter(row -> closing.cells.ofRow(row) >= 0)
                .forEach(closing::convert);
        closing.addUnobserved(results.document().account().intervalStarts());
        return closing.edits.build();
    }

    private void convert(int row) {
        int cell = cells.ofRow(row);
        Address address = cells.address(cell);
        Item item = address.item();
        if (item == Item.POPULATION || !item.isAccounted()) {
            return;
        }
        boolean vital = (item == Item.BIRTHS || item == Item.DEATHS)
                && address.mother().stream().allMatch(String::isEmpty);
        boolean internal =
                item == Item.MOVES && !cells.isTotal(cell) && !address.from().equals(address.to());
        if (vital) {
            set(row, Columns.ITEM, (item == Item.BIRTHS ? Item.TOTAL_BIRTHS : Item.TOTAL_DEATHS).key());
            return;
        }
        if (!internal && item != Item.IMMIGRATION && item != Item.EMIGRATION) {
            throw new DataException(List.of(Problem.error(
                    figures,
                    row,
                    "a closed account is made from births, deaths, and the migrants from each place to each other.",
                    "Give those in place of this figure.")));
        }
        if (results.estimates().reliabilities().defaultOf(row).isPresent()) {
            edits.setReliability(
                    row, results.estimates().reliabilities().applied(row).text(Notation.POINT), figures.place(row));
        }
        Route route = new Route(
                address.time(),
                item == Item.IMMIGRATION ? abroad(address.from()) : address.from(),
                item == Item.EMIGRATION ? abroad(address.to()) : address.to());
        write(row, Item.SURVIVORS, route);
        if (!cells.isTotal(cell)) {
            observed.add(route);
        }
    }

    private void addUnobserved(List<Time> starts) {
        List<Route> stayers = starts.stream()
                .flatMapToInt(start -> IntStream.of(cells.at(Set.of(Item.POPULATION), start.toString())))
                .filter(cell -> !cells.isTotal(cell))
                .mapToObj(cells::address)
                .map(stock -> new Route(stock.time(), stock.from(), stock.from()))
                .toList();
        stayers.forEach(route -> {
            write(edits.addRow(), Item.SURVIVORS, route);
            addIfImpossible(Item.BIRTHS, Item.TOTAL_BIRTHS, route);
            addIfImpossible(Item.DEATHS, Item.TOTAL_DEATHS, route);
        });
        for (Item item : List.of(Item.NONSURVIVORS, Item.INFANT_SURVIVORS, Item.INFANT_NONSURVIVORS)) {
            Stream.concat(stayers.stream(), observed.stream()).forEach(route -> write(edits.addRow(), item, route));
        }
    }

    /** With no row there were no such events, whereas a closed account would take their total to be unknown. */
    private void addIfImpossible(Item events, Item total, Route place) {
        if (cells.find(new Address(
                        events, place.time(), place.from(), place.from(), Collections.nCopies(names.size(), "")))
                < 0) {
            int row = edits.addRow();
            write(row, total, place);
            set(row, Columns.VALUE, "0");
            set(row, Columns.SD, "0");
        }
    }

    private List<String> abroad(List<String> labels) {
        List<String> changed = new ArrayList<>(labels);
        changed.set(place, Columns.ABROAD);
        return changed;
    }

    private void write(int row, Item item, Route route) {
        set(row, Columns.ITEM, item.key());
        set(row, Columns.TIME, route.time());
        for (int d = 0; d < names.size(); d++) {
            String to = route.to().get(d);
            set(row, names.get(d), route.from().get(d));
            set(
                    row,
                    Columns.to(names.get(d)),
                    d == place || !to.equals(route.from().get(d)) ? to : "");
        }
    }

    private void set(int row, String column, String text) {
        edits.set(row, column, text, column);
    }
}
