package org.graunt.study.grid;

import java.util.List;
import java.util.Optional;
import org.graunt.account.Account;
import org.graunt.account.cells.Address;
import org.graunt.account.cells.Closure;
import org.graunt.table.Columns;
import org.graunt.table.Item;

/**
 * A transition account as Stone's standard matrix. In its corner, where an entry crosses an exit stands their corner
 * flow, and where either crosses a stock stands its total.
 */
final class StandardLines extends StateLines {
    private final List<String> whole;

    StandardLines(Slicer slicer, Slice slice) {
        super(slicer, slice, outsideCorner(slicer.figures(slice), whole(slicer.account, slice)));
        whole = whole(account, slice);
    }

    /** The labels of the slice, with Total on the axes. */
    private static List<String> whole(Account account, Slice slice) {
        return account.cells().classifications().stream()
                .map(name -> slice.labels().getOrDefault(name, Columns.TOTAL))
                .toList();
    }

    /** The figures that do not stand in the corner, and so need lines of their own. */
    private static List<Address> outsideCorner(List<Address> figures, List<String> whole) {
        return figures.stream()
                .filter(figure -> !((figure.item().isCorner() || figure.item().isFlowTotal())
                        && figure.from().equals(whole)))
                .toList();
    }

    @Override
    Spot corner(MatrixLine origin, MatrixLine destination) {
        Optional<Item> entry = flow(origin, Item.BIRTHS, Item.IMMIGRATION);
        Optional<Item> exit = flow(destination, Item.DEATHS, Item.EMIGRATION);
        if (entry.isEmpty() && exit.isEmpty()) {
            return new Spot.Empty();
        }
        if (entry.isPresent() && exit.isPresent()) {
            boolean died = exit.get() == Item.DEATHS;
            Item corner = entry.get() == Item.BIRTHS
                    ? (died ? Item.BORN_AND_DIED : Item.BORN_AND_LEFT)
                    : (died ? Item.CAME_AND_DIED : Item.CAME_AND_LEFT);
            return new Spot.Figure(new Address(corner, time, whole));
        }
        Address total = new Address(Closure.totalOf(entry.or(() -> exit).orElseThrow()), time, whole);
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
}
