package org.graunt.study.grid;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.account.Account;
import org.graunt.account.cells.Address;
import org.graunt.table.Item;

/**
 * One slice of an account as a matrix. Origins are in rows, as Rees has them, or when flipped in columns, as Stone has
 * them. Discrepancies and stocks come first on each side, so that they can stay in view. A computed line never stands
 * between two that are typed in, so a block that is pasted or typed lands under the headings that it was meant for.
 */
public final class MatrixLayout {

    private final Slicer slicer;
    private final Slice slice;
    private final boolean flipped;
    private final List<MatrixLine> rows;
    private final List<MatrixLine> columns;

    private final SliceLines lines;

    /** A row and a column, from 0. */
    public record Position(int row, int column) {}

    public MatrixLayout(Account account, Slice wanted, boolean flipped) {
        this(new Slicer(account, wanted.sheet()), wanted, flipped);
    }

    private MatrixLayout(Slicer slicer, Slice wanted, boolean flipped) {

        this.slicer = slicer;
        this.flipped = flipped;
        lines = SliceLines.of(slicer, slicer.settle(wanted));
        slice = lines.slice.withBands(
                SliceLines.band(wanted.fromBand(), lines.fromBands), SliceLines.band(wanted.toBand(), lines.toBands));
        rows = List.copyOf(flipped ? lines.destinations : lines.origins);
        columns = List.copyOf(flipped ? lines.origins : lines.destinations);
    }

    /** Another slice of the same account. */
    public MatrixLayout with(Slice other, boolean flip) {
        return new MatrixLayout(slicerOf(other.sheet()), other, flip);
    }

    private Slicer slicerOf(MatrixKind sheet) {
        return sheet == slicer.sheet() ? slicer : new Slicer(account(), sheet);
    }

    public Account account() {
        return slicer.account;
    }

    public Slicer slicer() {
        return slicer;
    }

    /** The slice that is shown, with every choice made. */
    public Slice slice() {
        return slice;
    }

    public boolean isFlipped() {
        return flipped;
    }

    public List<MatrixLine> rows() {
        return rows;
    }

    public List<MatrixLine> columns() {
        return columns;
    }

    public List<String> fromBands() {
        return lines.fromBands;
    }

    public List<String> toBands() {
        return lines.toBands;
    }

    /** Whether the layout has origins and destinations, rather than one line for each state. */
    public boolean isMatrix() {
        return slicer.isMatrix();
    }

    /** How many of the first rows or columns hold a discrepancy and its stock, and so should stay in view. */
    public int frozen(List<MatrixLine> side) {
        return isMatrix() && side.size() > 2 && side.get(0) instanceof MatrixLine.Discrepancy ? 2 : 0;
    }

    /** Says what the body holds, and which way "from" and "to" run. */
    public String caption() {
        return flipped ? lines.caption("columns", "rows") : lines.caption("rows", "columns");
    }

    public Spot spot(Position position) {
        MatrixLine row = rows.get(position.row());
        MatrixLine column = columns.get(position.column());
        return slicer.view().real(flipped ? lines.at(column, row) : lines.at(row, column), slice);
    }

    /** Every position, row by row. */
    public Stream<Position> positions() {
        return IntStream.range(0, rows.size() * columns.size())
                .mapToObj(i -> new Position(i / columns.size(), i % columns.size()));
    }

    public Optional<Position> find(Spot spot) {
        return positions().filter(position -> spot(position).equals(spot)).findFirst();
    }

    /** A layout in which a spot can be seen: this one if possible, and none if no slice shows it. */
    public Optional<MatrixLayout> showing(Spot spot) {
        if (find(spot).isPresent()) {
            return Optional.of(this);
        }
        Address address;
        if (spot instanceof Spot.Figure figure) {
            address = figure.address();
        } else if (spot instanceof Spot.Discrepancy identity) {
            address = new Address(Item.DEATHS, identity.start(), identity.state(), identity.state(), List.of());
        } else {
            return Optional.empty();
        }
        for (MatrixKind sheet : Stream.concat(Stream.of(slice.sheet()), MatrixKind.of(account()).stream())
                .distinct()
                .toList()) {
            Slicer other = slicerOf(sheet);
            if (sheet.items(account()).contains(address.item())) {
                for (Slice first : other.slicesOf(address).toList()) {
                    Optional<MatrixLayout> found = searchBands(other, first, spot);
                    if (found.isPresent()) {
                        return found;
                    }
                }
            }
        }
        return Optional.empty();
    }

    private Optional<MatrixLayout> searchBands(Slicer other, Slice first, Spot spot) {
        int fromCount = 1;
        for (int from = 0; from < fromCount; from++) {
            int toCount = 1;
            for (int to = 0; to < toCount; to++) {
                MatrixLayout layout = new MatrixLayout(other, first.withBands(from, to), flipped);
                if (layout.find(spot).isPresent()) {
                    return Optional.of(layout);
                }
                fromCount = layout.fromBands().size();
                toCount = layout.toBands().size();
            }
        }
        return Optional.empty();
    }
}
