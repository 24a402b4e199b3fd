package org.graunt.account.prepare;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.account.Account;
import org.graunt.account.cells.Address;
import org.graunt.account.cells.Cells;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Time;
import org.graunt.table.labels.StateLabels;

/** Adds the unknown cells that make a table of surviving migrants a closed account: stayers, nonsurvivors and infants. */
final class UnobservedCells {
    private final Cells cells;
    private final int age;
    private final FigureTable.Builder table;
    private List<Address> internal = List.of();

    private UnobservedCells(FigureTable figures, Account account) {
        cells = account.cells();
        age = cells.classifications().indexOf(Columns.AGE);
        table = figures.toBuilder();
    }

    static FigureTable addedTo(FigureTable figures, Account account) {
        UnobservedCells added = new UnobservedCells(figures, account);
        List<Time> dates = account.stockDates();
        for (int index = 0; index + 1 < dates.size(); index++) {
            String start = dates.get(index).toString();
            if (account.cells().at(Set.of(Item.SURVIVORS, Item.TOTAL_BIRTHS, Item.TOTAL_DEATHS), start).length > 0) {
                added.addInterval(start, dates.get(index).yearsUntil(dates.get(index + 1)));
            }
        }
        return added.table.build();
    }

    private void addInterval(String time, double years) {
        List<Address> listed = parts(Item.SURVIVORS, time);
        // An interval that lists no migrants within the country has those of the one before, at unknown numbers.
        List<Address> own = listed.stream().filter(this::isInternal).toList();
        if (!own.isEmpty()) {
            internal = own;
        }
        List<Address> migrants = Stream.concat(
                        internal.stream().map(route -> new Address(Item.SURVIVORS, time, route.from(), route.to())),
                        listed.stream())
                .toList();
        Map<String, Set<String>> reached = migrants.stream()
                .collect(Collectors.groupingBy(
                        route -> ageOf(route.from()),
                        Collectors.mapping(route -> ageOf(route.to()), Collectors.toCollection(LinkedHashSet::new))));
        List<String> ages = age < 0 ? List.of("") : cells.labels(Set.of(Item.POPULATION), age);
        Set<Address> routes = new LinkedHashSet<>();
        for (Address stock : parts(Item.POPULATION, time)) {
            String opening = ageOf(stock.from());
            reached.getOrDefault(opening, reachable(opening, ages, years))
                    .forEach(closing ->
                            routes.add(new Address(Item.SURVIVORS, time, stock.from(), aged(stock.from(), closing))));
        }
        routes.addAll(migrants);
        Set<Address> wanted = new LinkedHashSet<>(routes);
        for (Item item : List.of(Item.NONSURVIVORS, Item.INFANT_SURVIVORS, Item.INFANT_NONSURVIVORS)) {
            routes.stream()
                    .filter(route -> item == Item.NONSURVIVORS
                            || AgeGroup.parse(ageOf(route.from()))
                                    .map(group -> group.from() < years)
                                    .orElse(true))
                    .forEach(route ->
                            wanted.add(new Address(item, time, route.from(), aged(route.to(), ageOf(route.from())))));
        }
        wanted.stream()
                .filter(address -> cells.find(address) < 0)
                .forEach(address -> address.addTo(table, cells.classifications()));
    }

    private boolean isInternal(Address route) {
        return !aged(route.from(), "").equals(aged(route.to(), ""))
                && Stream.concat(route.from().stream(), route.to().stream())
                        .noneMatch(Columns.ABROAD::equalsIgnoreCase);
    }

    /** For an age that has no migrants to show where its cohort closes. */
    private static Set<String> reachable(String opening, List<String> ages, double years) {
        return AgeGroup.parse(opening)
                .<Set<String>>map(group -> ages.stream()
                        .filter(label -> AgeGroup.parse(label)
                                .filter(group.after(years)::overlaps)
                                .isPresent())
                        .collect(Collectors.toCollection(LinkedHashSet::new)))
                .orElse(Set.of(opening));
    }

    private List<Address> parts(Item item, String time) {
        return IntStream.of(cells.at(Set.of(item), time))
                .filter(cell -> !cells.isTotal(cell))
                .mapToObj(cells::address)
                .toList();
    }

    private String ageOf(List<String> labels) {
        return age < 0 ? "" : labels.get(age);
    }

    private List<String> aged(List<String> labels, String label) {
        return age < 0 ? labels : StateLabels.with(labels, age, label);
    }
}
