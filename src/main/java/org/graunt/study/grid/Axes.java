package org.graunt.study.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.graunt.account.cells.Address;
import org.graunt.numeric.Indexes;
import org.graunt.table.Columns;
import org.graunt.table.Item;

/** The origins and destinations of a slice, cut into bands so that the grid does not grow with the account. */
final class Axes {
    private static final int MOST_ORIGINS = 64;
    private static final int MOST_ORIGINS_WITHOUT_MATRIX = 400;

    /** A band of ages reaches a few more destinations than it has origins. */
    private static final int MOST_DESTINATIONS = 80;

    private final List<Address> figures;
    private final int age;
    private final List<List<String>> destinations;
    private final List<List<List<String>>> originBands;

    Axes(Slicer slicer, Slice slice, List<Address> figures) {
        this.figures = figures;
        int ages = slicer.account.cells().classifications().indexOf(Columns.AGE);
        age = slicer.isMatrix() && slicer.axes().contains(ages) ? ages : -1;
        Set<List<String>> from = new HashSet<>();
        Set<List<String>> to = new HashSet<>();
        for (Address figure : figures) {
            boolean entry = isEntry(figure, slice);
            (entry ? to : from).add(figure.from());
            if (figure.item().hasDestination()) {
                to.add(figure.to());
            }
        }
        // Ages move on between the opening and the close; any other state can be both an origin and a destination.
        if (age < 0) {
            from.addAll(to);
            to.addAll(from);
        }
        Comparator<List<String>> order = slicer.view().stateOrder(slice.time());
        destinations = slicer.isMatrix() ? to.stream().sorted(order).toList() : List.of();
        originBands = bands(
                from.stream().sorted(order).toList(), slicer.isMatrix() ? MOST_ORIGINS : MOST_ORIGINS_WITHOUT_MATRIX);
    }

    /** Whether a figure's labels are those of a closing state. */
    private static boolean isEntry(Address figure, Slice slice) {
        return figure.item() == Item.BIRTHS
                || figure.item() == Item.IMMIGRATION
                || !figure.time().equals(slice.time());
    }

    List<List<List<String>>> originBands() {
        return originBands;
    }

    /** The bands of the destinations that go with one band of origins. */
    List<List<List<String>>> destinationBands(int originBand) {
        if (age < 0 || originBands.size() == 1) {
            return bands(destinations, age < 0 ? MOST_ORIGINS : MOST_DESTINATIONS);
        }
        // Each band takes the ages that its people reach, and also those from the end of the band before it.
        int first = originBand == 0 ? 0 : lastReached(originBand - 1) + 1;
        int last = originBand == originBands.size() - 1 ? destinations.size() - 1 : lastReached(originBand);
        NavigableSet<Integer> reached = reached(originBand);
        first = reached.isEmpty() ? first : Math.min(first, reached.first());
        return bands(destinations.subList(Math.min(first, last + 1), last + 1), MOST_DESTINATIONS);
    }

    private int lastReached(int originBand) {
        NavigableSet<Integer> reached = reached(originBand);
        return reached.isEmpty() ? (originBand == 0 ? -1 : lastReached(originBand - 1)) : reached.last();
    }

    /** The places of the destinations in the ages that a band's transfers lead to. */
    private NavigableSet<Integer> reached(int originBand) {
        Set<List<String>> origins = new HashSet<>(originBands.get(originBand));
        Set<String> ages = new HashSet<>();
        figures.stream()
                .filter(figure -> figure.item().hasDestination() && origins.contains(figure.from()))
                .forEach(figure -> ages.add(figure.to().get(age)));
        return new TreeSet<>(Indexes.listWhere(
                destinations.size(),
                place -> ages.contains(destinations.get(place).get(age))));
    }

    /** Cuts states into bands of at most a size, between two ages where one fits. There is always one band. */
    private List<List<List<String>>> bands(List<List<String>> states, int size) {
        List<List<List<String>>> bands = new ArrayList<>();
        int start = 0;
        do {
            int end = Math.min(start + size, states.size());
            int cut = end;
            while (age >= 0
                    && cut > start
                    && cut < states.size()
                    && states.get(cut).get(age).equals(states.get(cut - 1).get(age))) {
                cut--;
            }
            end = cut > start ? cut : end;
            bands.add(states.subList(start, end));
            start = end;
        } while (start < states.size());
        return bands;
    }
}
