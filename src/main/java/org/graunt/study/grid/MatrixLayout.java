package org.graunt.study.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.account.Account;
import org.graunt.account.cells.Address;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.graunt.table.StateSpace;

/**
 * One slice of an account as a matrix. Origins are in rows, as Rees has them, or when flipped in columns, as Stone has
 * them. Discrepancies and stocks come first on each side, so that they can stay in view. A computed line never stands
 * between two that are typed in, so a block that is pasted or typed lands under the headings that it was meant for.
 */
public final class MatrixLayout {
    private final Account account;
    private final Slicer slicer;
    private final Slice slice;
    private final boolean flipped;
    private final List<MatrixLine> rows;
    private final List<MatrixLine> columns;
    private final List<String> fromBands;
    private final List<String> toBands;
    private final Crossings crossings;

    /** A row and a column, from 0. */
    public record Position(int row, int column) {}

    public MatrixLayout(Account account, Slice wanted, boolean flipped) {
        this(account, new Slicer(account, wanted.sheet()), wanted, flipped);
    }

    private MatrixLayout(Account account, Slicer slicer, Slice wanted, boolean flipped) {
        this.account = account;
        this.slicer = slicer;
        this.flipped = flipped;
        Slice settled = slicer.settle(wanted);
        if (slicer.isClosed()) {
            ClosedLines closed = new ClosedLines(account, slicer, settled);
            int last = closed.bandTitles().size() - 1;
            slice = settled.withBands(Math.min(wanted.fromBand(), last), Math.min(wanted.toBand(), last));
            fromBands = closed.bandTitles();
            toBands = fromBands;
            rows = flipped ? closed.destinations(slice.toBand()) : closed.origins(slice.fromBand());
            columns = flipped ? closed.origins(slice.fromBand()) : closed.destinations(slice.toBand());
            crossings = closed;
            return;
        }
        if (settled.sheet() == MatrixKind.BY_COHORT) {
            CohortTable table = new CohortTable(account, slicer, settled);
            slice = settled.withBands(0, 0);
            fromBands = List.of("");
            toBands = fromBands;
            rows = flipped ? table.fields() : table.cohorts();
            columns = flipped ? table.cohorts() : table.fields();
            crossings = table;
            return;
        }
        CornerSpots corners = new CornerSpots(account, slicer, settled);
        crossings = corners;
        List<Address> figures = corners.others(slicer.figures(settled));
        Axes axes = new Axes(account, slicer, settled, figures);
        List<List<List<String>>> origins = axes.originBands();
        int fromBand = Math.min(wanted.fromBand(), origins.size() - 1);
        List<List<List<String>>> destinations = axes.destinationBands(fromBand);
        int toBand = Math.min(wanted.toBand(), destinations.size() - 1);
        slice = settled.withBands(fromBand, toBand);
        fromBands = origins.stream().map(this::bandTitle).toList();
        toBands = destinations.stream().map(this::bandTitle).toList();
        Edges edges = new Edges(
                account,
                slicer,
                slice,
                figures,
                origins.stream().flatMap(List::stream).toList());
        List<MatrixLine> down = lines(edges.ofDestinations, origins.get(fromBand));
        List<MatrixLine> across = lines(edges.ofOrigins, destinations.get(toBand));
        rows = flipped ? across : down;
        columns = flipped ? down : across;
    }

    /** Another slice of the same account. */
    public MatrixLayout with(Slice other, boolean flip) {
        return other.sheet() == slicer.sheet()
                ? new MatrixLayout(account, slicer, other, flip)
                : new MatrixLayout(account, other, flip);
    }

    private List<MatrixLine> lines(List<MatrixLine> edge, List<List<String>> states) {
        List<MatrixLine> lines = new ArrayList<>(slicer.view().lines(edge, slice.time()));
        states.forEach(state ->
                lines.add(new MatrixLine.State(slicer.view().indent(state, slicer.axes()) + title(state), state)));
        return List.copyOf(lines);
    }

    private String title(List<String> state) {
        return StateSpace.nameOf(slicer.axes().stream().map(state::get).toList());
    }

    private String bandTitle(List<List<String>> band) {
        return band.isEmpty() ? "" : title(band.get(0)) + " \u2026 " + title(band.get(band.size() - 1));
    }

    public Account account() {
        return account;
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
        return fromBands;
    }

    public List<String> toBands() {
        return toBands;
    }

    /** Whether the layout has origins and destinations, rather than one line for each state. */
    public boolean isMatrix() {
        return slicer.isMatrix();
    }

    /** How many of the first rows or columns hold a discrepancy and its stock, and so should stay in view. */
    public int frozen(List<MatrixLine> lines) {
        return isMatrix() && lines.size() > 2 && lines.get(0) instanceof MatrixLine.Discrepancy ? 2 : 0;
    }

    /** Says what the body holds, and which way "from" and "to" run. */
    public String caption() {
        List<String> names = account.cells().classifications();
        String axes =
                slicer.axes().stream().map(names::get).map(Columns::inWords).collect(Collectors.joining(" and "));
        if (slicer.isClosed()) {
            return "Where people begin in " + (flipped ? "columns" : "rows") + ", and where they survive or die in "
                    + (flipped ? "rows" : "columns");
        }
        if (slice.sheet() == MatrixKind.BY_COHORT) {
            return "Each cohort from its opening age to its closing age";
        }
        if (isMatrix() && axes.isEmpty()) {
            return "From " + (flipped ? "columns to rows" : "rows to columns");
        }
        if (!isMatrix()) {
            return axes.isEmpty()
                    ? "The whole population"
                    : "By " + (slicer.view().hasCohorts() && account.form().followsCohorts() ? "cohort" : axes)
                            + slicer.view().remark(slice.time());
        }
        // The import reads these words, to take a report's matrix back.
        return slice.sheet().transfer(account).title() + " from " + axes
                + (flipped ? " in columns, to " : " in rows, to ") + axes + (flipped ? " in rows" : " in columns");
    }

    public Spot spot(Position position) {
        return slicer.view().real(seen(position), slice);
    }

    private Spot seen(Position position) {
        MatrixLine row = rows.get(position.row());
        MatrixLine column = columns.get(position.column());
        MatrixLine origin = flipped ? column : row;
        MatrixLine destination = flipped ? row : column;
        if (origin instanceof MatrixLine.State from && destination instanceof MatrixLine.State to) {
            Item item = slice.sheet().transfer(account);
            Address address = new Address(item, slice.time(), from.labels(), to.labels(), blanks(from));
            // A move leads somewhere else, so the diagonal is empty unless the table says otherwise.
            boolean stays = from.equals(to) && (item == Item.MOVES || item == Item.NET_MOVES || item == Item.MOVE_RATE);
            return stays
                            && !from.labels().contains(Columns.TOTAL)
                            && !(slicer.view().real(new Spot.Figure(address), slice) instanceof Spot.Figure real
                                    && account.cells().find(real.address()) >= 0)
                    ? new Spot.Empty()
                    : new Spot.Figure(address);
        }
        if (origin instanceof MatrixLine.State state) {
            return onEdge(destination, state);
        }
        return destination instanceof MatrixLine.State state
                ? onEdge(origin, state)
                : crossings.at(origin, destination);
    }

    private Spot onEdge(MatrixLine line, MatrixLine.State state) {
        List<String> labels = state.labels();
        if (line instanceof MatrixLine.Edge edge) {
            return new Spot.Figure(new Address(edge.item(), edge.time(), labels, labels, edge.mother()));
        }
        if (line instanceof MatrixLine.Births births) {
            List<String> child = new ArrayList<>(labels);
            List<String> mother = new ArrayList<>(blanks(state));
            for (int d = 0; d < labels.size(); d++) {
                if (!births.child().get(d).isEmpty()) {
                    child.set(d, births.child().get(d));
                    mother.set(d, labels.get(d));
                }
            }
            return new Spot.Figure(new Address(Item.BIRTHS, slice.time(), child, child, mother));
        }
        return new Spot.Discrepancy(((MatrixLine.Discrepancy) line).kind(), slice.time(), labels);
    }

    private static List<String> blanks(MatrixLine.State state) {
        return Collections.nCopies(state.labels().size(), "");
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
        for (MatrixKind sheet : Stream.concat(Stream.of(slice.sheet()), MatrixKind.of(account).stream())
                .distinct()
                .toList()) {
            Slicer other = sheet == slicer.sheet() ? slicer : new Slicer(account, sheet);
            if (sheet.items(account).contains(address.item())) {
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
                MatrixLayout layout = new MatrixLayout(account, other, first.withBands(from, to), flipped);
                if (layout.find(spot).isPresent()) {
                    return Optional.of(layout);
                }
                fromCount = layout.fromBands.size();
                toCount = layout.toBands.size();
            }
        }
        return Optional.empty();
    }
}
