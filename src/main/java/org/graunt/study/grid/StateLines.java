package org.graunt.study.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.graunt.account.cells.Address;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.graunt.table.StateSpace;

/** A slice with a line for each state. Stocks, discrepancies and flows with the world outside stand on its {@link Edges}. */
sealed class StateLines extends SliceLines permits StandardLines {
    StateLines(Slicer slicer, Slice slice, List<Address> figures) {
        super(slicer, slice);
        Axes axes = new Axes(slicer, slice, figures);
        List<List<List<String>>> from = axes.originBands();
        List<List<List<String>>> to = axes.destinationBands(band(slice.fromBand(), from));
        fromBands = titles(from, this::title);
        toBands = titles(to, this::title);
        Edges edges =
                new Edges(this, figures, from.stream().flatMap(List::stream).toList());
        add(origins, edges.ofDestinations, from.get(band(slice.fromBand(), from)));
        add(destinations, edges.ofOrigins, to.get(band(slice.toBand(), to)));
    }

    private void add(List<MatrixLine> lines, List<MatrixLine> edge, List<List<String>> states) {
        lines.addAll(slicer.view().lines(edge, time));
        states.forEach(state ->
                lines.add(new MatrixLine.State(slicer.view().indent(state, slicer.axes()) + title(state), state)));
    }

    private String title(List<String> state) {
        return StateSpace.nameOf(slicer.axes().stream().map(state::get).toList());
    }

    @Override
    String caption(String from, String to) {

        String words =
                slicer.axes().stream().map(names::get).map(Columns::inWords).collect(Collectors.joining(" and "));
        if (!slicer.isMatrix()) {
            return words.isEmpty()
                    ? "The whole population"
                    : slicer.view().cohortCaption(time).orElse("By " + words);
        }
        // The import reads these words, to take a report's matrix back.
        return words.isEmpty()
                ? "From " + from + " to " + to
                : slice.sheet().transfer(account).title() + " from " + words + " in " + from + ", to " + words + " in "
                        + to;
    }

    @Override
    Spot at(MatrixLine origin, MatrixLine destination) {
        if (origin instanceof MatrixLine.State from && destination instanceof MatrixLine.State to) {
            Item item = slice.sheet().transfer(account);
            Address address = new Address(item, time, from.labels(), to.labels());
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
        return destination instanceof MatrixLine.State state ? onEdge(origin, state) : corner(origin, destination);
    }

    /** What stands where two lines of the edges cross. */
    Spot corner(MatrixLine origin, MatrixLine destination) {
        return new Spot.Empty();
    }

    private Spot onEdge(MatrixLine line, MatrixLine.State state) {
        List<String> labels = state.labels();
        if (line instanceof MatrixLine.Edge edge) {
            return new Spot.Figure(new Address(edge.item(), edge.time(), labels, labels, edge.mother()));
        }
        if (line instanceof MatrixLine.Births births) {
            List<String> child = new ArrayList<>(labels);
            List<String> mother = new ArrayList<>(Collections.nCopies(labels.size(), ""));
            for (int d = 0; d < labels.size(); d++) {
                if (!births.child().get(d).isEmpty()) {
                    child.set(d, births.child().get(d));
                    mother.set(d, labels.get(d));
                }
            }
            return new Spot.Figure(new Address(Item.BIRTHS, time, child, child, mother));
        }
        return new Spot.Discrepancy(((MatrixLine.Discrepancy) line).kind(), time, labels);
    }
}
