package org.graunt.study.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.account.Identities.Kind;
import org.graunt.account.cells.Address;
import org.graunt.account.cells.Closure;
import org.graunt.numeric.Indexes;
import org.graunt.study.grid.MatrixLine.Life;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.graunt.table.StateSpace;
import org.graunt.table.labels.StateLabels;

/**
 * A slice of a closed account as Rees lays it out: the existing and the born by origin, the surviving and the dying by
 * destination. With ages a slice is one cohort, and the newborn are beside the youngest.
 */
final class ClosedLines extends SliceLines {
    private static final int MOST_PLACES = 32;

    private final Optional<String> end;
    private final List<Address> figures;

    /** The dimension of ages, or -1 where the slice is of all ages. */
    private final int age;

    ClosedLines(Slicer slicer, Slice slice) {
        super(slicer, slice);
        end = slicer.close(time);
        figures = slicer.figures(slice);

        String chosenAge = slice.labels().getOrDefault(Columns.AGE, "");
        age = chosenAge.isEmpty() || Columns.isTotal(chosenAge) ? -1 : names.indexOf(Columns.AGE);
        List<List<String>> places = figures.stream()
                .flatMap(figure ->
                        isCohortsDeaths(figure) ? Stream.of(figure.to()) : Stream.of(figure.from(), figure.to()))
                .map(labels ->
                        Indexes.list(names.size(), d -> slice.labels().getOrDefault(names.get(d), labels.get(d))))
                .distinct()
                .sorted(Comparator.comparing(
                                (List<String> place) -> onAxes(place).anyMatch(Columns::isTotal))
                        .thenComparing(ClosedLines::isAbroad)
                        .thenComparing(account.cells().stateOrder()))
                .toList();
        List<List<List<String>>> bands = new ArrayList<>();
        for (int first = 0; first == 0 || first < places.size(); first += MOST_PLACES) {
            bands.add(places.subList(first, Math.min(places.size(), first + MOST_PLACES)));
        }
        fromBands = titles(bands, this::name);
        toBands = fromBands;
        addOrigins(bands.get(band(slice.fromBand(), bands)));
        addDestinations(bands.get(band(slice.toBand(), bands)));
    }

    @Override
    String caption(String from, String to) {
        return "Where people begin in " + from + ", and where they survive or die in " + to;
    }

    private void addOrigins(List<List<String>> band) {
        origins.add(new MatrixLine.Discrepancy("Discrepancy", Kind.CLOSING));
        origins.add(new MatrixLine.Margin(end.isPresent() ? "Closing, or deaths" : "Deaths"));
        addIfPresent(origins, Item.TOTAL_IMMIGRATION);
        band.forEach(place -> origins.add(new Life(title("Existing", place), place, false, false, true)));
        if (hasNewborn()) {
            band.forEach(place -> origins.add(new Life(title("Born", place), place, true, true, false)));
        }
    }

    private void addDestinations(List<List<String>> band) {
        destinations.add(new MatrixLine.Discrepancy("Discrepancy", Kind.OPENING));
        destinations.add(new MatrixLine.Margin(hasNewborn() ? "Opening, or births" : "Opening"));
        addIfPresent(destinations, Item.TOTAL_EMIGRATION, Item.NATURAL_INCREASE, Item.NET_MIGRATION);
        figures.stream()
                .filter(figure -> !figure.mother().equals(blanks))
                .map(Address::mother)
                .distinct()
                .sorted(account.cells().stateOrder())
                .forEach(mother -> destinations.add(
                        new MatrixLine.Edge("Mother " + StateSpace.nameOf(mother), Item.TOTAL_BIRTHS, time, mother)));
        if (age < 0) {
            band.forEach(place -> destinations.add(new Life(title("Survive", place), place, false, true, true)));
            band.forEach(place -> destinations.add(new Life(title("Die", place), place, true, true, true)));
            return;
        }
        figures.stream()
                .filter(figure -> figure.item() == Item.SURVIVORS)
                .map(figure -> figure.to().get(age))
                .distinct()
                .forEach(closing -> band.forEach(place -> {
                    String title = title("Survive", place) + ", " + closing;
                    destinations.add(new Life(title, StateLabels.with(place, age, closing), false, false, true));
                }));
        band.forEach(place -> destinations.add(new Life(title("Die", place), place, true, false, true)));
        if (hasNewborn()) {
            band.forEach(
                    place -> destinations.add(new Life(title("Newborn survive", place), place, false, true, false)));
            band.forEach(place -> destinations.add(new Life(title("Newborn die", place), place, true, true, false)));
        }
    }

    @Override
    Spot at(MatrixLine origin, MatrixLine destination) {
        if (origin instanceof Life from && destination instanceof Life to) {
            boolean possible = (from.vital() ? to.newborn() : to.existing())
                    && !(isAbroad(from.labels()) && isAbroad(to.labels()));
            return possible
                    ? new Spot.Figure(new Address(item(from.vital(), to.vital()), time, from.labels(), to.labels()))
                    : new Spot.Empty();
        }
        if (origin instanceof Life from) {
            Item total = from.vital() ? Item.TOTAL_BIRTHS : Item.POPULATION;
            return onEdge(destination, from, Optional.of(new Address(total, time, from.labels())));
        }
        return destination instanceof Life to ? onEdge(origin, to, columnTotal(to)) : new Spot.Empty();
    }

    private Spot onEdge(MatrixLine edge, Life life, Optional<Address> total) {
        if (edge instanceof MatrixLine.Edge figure) {
            return life.vital() != (figure.item() == Item.TOTAL_BIRTHS) || isAbroad(life.labels())
                    ? new Spot.Empty()
                    : new Spot.Figure(new Address(figure.item(), time, life.labels(), life.labels(), figure.mother()));
        }
        if (total.isEmpty() || isAbroad(life.labels())) {
            return new Spot.Empty();
        }
        if (edge instanceof MatrixLine.Discrepancy discrepancy) {
            return life.vital() || account.identities().ofSum(total.get()) >= 0
                    ? Spot.Discrepancy.of(total.get())
                    : new Spot.Discrepancy(discrepancy.kind(), time, life.labels());
        }
        return new Spot.Figure(total.get());
    }

    private Optional<Address> columnTotal(Life to) {
        if (!to.vital()) {
            return end.map(date -> new Address(Item.POPULATION, date, to.labels()));
        }
        if (age < 0) {
            return Optional.of(new Address(Item.TOTAL_DEATHS, time, to.labels()));
        }
        List<String> everywhere = Indexes.list(
                names.size(),
                d -> slicer.axes().contains(d) ? Columns.TOTAL : to.labels().get(d));
        return Optional.of(new Address(item(to.newborn(), true), time, everywhere, to.labels()));
    }

    /** Whether a figure is all the deaths of one cohort in one place, which stands on the edge. */
    private boolean isCohortsDeaths(Address figure) {
        return age >= 0
                && Closure.isDead(figure.item())
                && onAxes(figure.from()).allMatch(Columns::isTotal);
    }

    private boolean hasNewborn() {
        return age < 0
                || figures.stream()
                        .anyMatch(
                                figure -> figure.item() == Item.INFANT_SURVIVORS || figure.item() == Item.TOTAL_BIRTHS);
    }

    private static Item item(boolean born, boolean dead) {
        return born
                ? (dead ? Item.INFANT_NONSURVIVORS : Item.INFANT_SURVIVORS)
                : (dead ? Item.NONSURVIVORS : Item.SURVIVORS);
    }

    private void addIfPresent(List<MatrixLine> lines, Item... items) {
        Stream.of(items)
                .filter(item -> figures.stream().anyMatch(figure -> figure.item() == item))
                .forEach(item -> lines.add(new MatrixLine.Edge(item.title(), item, time, blanks)));
    }

    private Stream<String> onAxes(List<String> labels) {
        return slicer.axes().stream().map(labels::get);
    }

    private String name(List<String> place) {
        return String.join(", ", onAxes(place).toList());
    }

    private String title(String stage, List<String> place) {
        return name(place).isEmpty() ? stage : stage + ": " + name(place);
    }

    private static boolean isAbroad(List<String> labels) {
        return labels.stream().anyMatch(Columns.ABROAD::equalsIgnoreCase);
    }
}
