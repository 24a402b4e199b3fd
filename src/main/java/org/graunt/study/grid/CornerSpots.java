package org.graunt.study.grid;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.account.Account;
import org.graunt.account.cells.Address;
import org.graunt.account.cells.Closure;
import org.graunt.table.Columns;
import org.graunt.table.Item;

/**
 * The corner of a transition account, as in Stone's standard matrix: where an entry crosses an exit stands their corner
 * flow, and where either crosses a stock stands its total.
 */
final class CornerSpots implements Crossings {
    private final Account account;
    private final String time;
    private final boolean standard;

    /** The labels of the slice, with Total on the axes. */
    private final List<String> whole;

    CornerSpots(Account account, Slicer slicer, Slice slice) {
        this.account = account;
        time = slice.time();
        standard = slice.sheet() == MatrixKind.ACCOUNT && !account.kind().countsEvents() && slicer.isMatrix();
        List<String> names = account.cells().classifications();
        whole = IntStream.range(0, names.size())
                .mapToObj(d -> slice.labels().getOrDefault(names.get(d), Columns.TOTAL))
                .toList();
    }

    /** The figures that do not stand in the corner, and so need lines of their own. */
    List<Address> others(List<Address> figures) {
        return !standard || !account.cells().hasCornersOrTotals()
                ? figures
                : figures.stream()
                        .filter(figure ->
                                !((figure.item().isCorner() || figure.item().isFlowTotal())
                                        && figure.from().equals(whole)))
                        .toList();
    }

    @Override
    public Spot at(MatrixLine origin, MatrixLine destination) {
        Optional<Item> entry = flow(origin, Item.BIRTHS, Item.IMMIGRATION);
        Optional<Item> exit = flow(destination, Item.DEATHS, Item.EMIGRATION);
        if (!standard || (entry.isEmpty() && exit.isEmpty())) {
            return new Spot.Empty();
        }
        if (entry.isPresent() && exit.isPresent()) {
            boolean died = exit.get() == Item.DEATHS;
            return new Spot.Figure(address(
                    entry.get() == Item.BIRTHS
                            ? (died ? Item.BORN_AND_DIED : Item.BORN_AND_LEFT)
                            : (died ? Item.CAME_AND_DIED : Item.CAME_AND_LEFT)));
        }
        Address total = address(Closure.totalOf(entry.or(() -> exit).orElseThrow()));
        MatrixLine across = entry.isPresent() ? destination : origin;
        if (across instanceof MatrixLine.Discrepancy && account.cells().find(total) >= 0) {
            return Spot.Discrepancy.of(total);
        }
        return across instanceof MatrixLine.Edge edge && edge.item() == Item.POPULATION
                ? new Spot.Figure(total)
                : new Spot.Empty();
    }

    private static Optional<Item> flow(MatrixLine line, Item one, Item other) {
        return line instanceof MatrixLine.Edge edge
                        && (edge.item() == one || edge.item() == other)
                        && edge.mother().stream().allMatch(String::isEmpty)
                ? Optional.of(edge.item())
                : Optional.empty();
    }

    private Address address(Item item) {
        return new Address(item, time, whole, whole, Collections.nCopies(whole.size(), ""));
    }
}
