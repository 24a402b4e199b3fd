package org.graunt.account.estimate;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graunt.adjust.iterative.FlowMatrix;
import org.graunt.numeric.Memory;
import org.graunt.numeric.Vectors;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.graunt.table.Notation;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;
import org.graunt.table.StateSpace;
import org.graunt.table.labels.StateLabels;
import org.jspecify.annotations.Nullable;

/** The moves of one interval and group between all its places, held as whole matrices rather than as rows. */
public final class WideMatrix {
    /** Beyond the matrices that are read: the balanced flows and net flows, their errors, and the solver's weights. */
    private static final double WORKING_MATRICES = 3.5;

    private static final Layer MOVES = new Layer(Item.MOVES, Columns.VALUE);
    private static final Layer NETS = new Layer(Item.NET_MOVES, Columns.VALUE);

    private final ProblemList problems;
    private final Group group;
    private final List<String> places;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<Layer, double[]> layers = new HashMap<>();
    private final Map<Layer, BitSet> origins = new HashMap<>();
    private long impossible;
    private long defaulted;

    /**
     * Which moves they are.
     *
     * @param labels one for each classification, and blank in the one that people move between
     */
    public record Group(String time, int classification, List<String> labels) {
        /** The labels of one of its places. */
        public List<String> state(String place) {
            return StateLabels.with(labels, classification, place);
        }
    }

    /** One column of a figures table, for one item. */
    record Layer(Item item, String measure) {}

    WideMatrix(Group group, List<String> places, ProblemList problems) {
        this.problems = problems;
        this.group = group;
        this.places = places;
        places.forEach(place -> numbers.put(place, numbers.size()));
    }

    public Group group() {
        return group;
    }

    public List<String> places() {
        return places;
    }

    /** A place's number, or -1. */
    public int find(String place) {
        return numbers.getOrDefault(place, -1);
    }

    /** Notes that an origin's row has come, and tells whether it is the first. */
    boolean claim(Layer layer, int origin) {
        BitSet seen = origins.computeIfAbsent(layer, unused -> new BitSet());
        boolean first = !seen.get(origin);
        seen.set(origin);
        return first;
    }

    /** The numbers, row by row, which start blank. */
    double[] layer(Layer layer) {
        return layers.computeIfAbsent(layer, unused -> {
            // Values get variances beside them, whether or not a file gives those.
            double matrices = WORKING_MATRICES + (layer.measure().equals(Columns.VALUE) ? 2 : 1);
            Memory.require(name(), matrices * Double.BYTES * places.size() * places.size());
            return Vectors.filled(places.size() * places.size(), Double.NaN);
        });
    }

    public boolean has(Item item) {
        return origins.containsKey(new Layer(item, Columns.VALUE));
    }

    /** Whether a cell was given a value. */
    public boolean isGiven(Item item, int cell) {
        return !Double.isNaN(at(layers.get(item == Item.MOVES ? MOVES : NETS), cell));
    }

    /** The moves between different places that were left blank. */
    public long impossible() {
        return impossible;
    }

    /** The figures that took their item's default reliability. */
    public long defaulted() {
        return defaulted;
    }

    public String name() {
        String labels = StateSpace.nameOf(
                group.labels().stream().filter(label -> !label.isEmpty()).toList());
        return "The moves of " + group.time()
                + (group.labels().stream().allMatch(String::isEmpty) ? "" : ", " + labels);
    }

    /** Checks the figures, and turns their errors into variances in place. So it is called once. */
    public FlowMatrix toFlows(int[] constraints, Reliabilities reliabilities) {
        origins.forEach(this::checkRows);
        double[] moves = layer(MOVES);
        FlowMatrix flows = new FlowMatrix(constraints, moves, variances(Item.MOVES, reliabilities))
                .withBounds(
                        layers.get(new Layer(Item.MOVES, Columns.MIN)), layers.get(new Layer(Item.MOVES, Columns.MAX)));
        checkMoves(moves);
        return has(Item.NET_MOVES) ? flows.withNets(layer(NETS), variances(Item.NET_MOVES, reliabilities)) : flows;
    }

    private void checkRows(Layer layer, BitSet seen) {
        int missing = seen.nextClearBit(0);
        if (!has(layer.item())) {
            problems.error(
                    "errors without values",
                    name(),
                    "there is a matrix of " + layer.measure() + " for "
                            + layer.item().words() + ", but none of values.",
                    "Give the values too.");
        } else if (missing < places.size()) {
            problems.error(
                    "missing rows",
                    name(),
                    "the " + layer.measure() + " of " + layer.item().words() + " has a column for "
                            + places.get(missing) + ", but no row.",
                    "Check that the file is whole. A row may be blank.");
        }
    }

    private double[] variances(Item item, Reliabilities reliabilities) {
        double[] values = layer(new Layer(item, Columns.VALUE));
        double[] errors = layer(new Layer(item, Columns.SD));
        double[] shares = layers.remove(new Layer(item, Columns.CV));
        for (int cell = 0; cell < values.length; cell++) {
            double share = at(shares, cell);
            double sd = errors[cell];
            if (sd < 0 || share < 0 || (sd >= 0 && share >= 0)) {
                fault(
                        item,
                        cell,
                        "its reliability is negative, or is given twice.",
                        "Give one sd or cv, of 0 or more.");
            } else if (Double.isNaN(values[cell]) && (sd > 0 || share > 0)) {
                fault(
                        item,
                        cell,
                        "it has an error but no value.",
                        "Give a value, however rough. A blank is an impossible move.");
            } else if (Double.isNaN(sd) && !Double.isNaN(values[cell])) {
                defaulted += Double.isNaN(share) && !isDiagonal(cell) ? 1 : 0;
                sd = reliabilities.errorOf(item, values[cell], share);
            }
            if (Math.abs(values[cell]) > Estimates.LARGEST
                    || sd > Estimates.LARGEST
                    || (sd > 0 && sd < Estimates.SMALLEST_ERROR)) {
                fault(item, cell, "the figure or its error is beyond the range 1e-30 to 1e30.", "Correct it.");
            }
            errors[cell] = sd * sd;
        }
        return errors;
    }

    private void checkMoves(double[] moves) {
        double[] variances = layer(new Layer(Item.MOVES, Columns.SD));
        double[] mins = layers.get(new Layer(Item.MOVES, Columns.MIN));
        double[] maxes = layers.get(new Layer(Item.MOVES, Columns.MAX));
        for (int cell = 0; cell < moves.length; cell++) {
            double min = at(mins, cell) > 0 ? at(mins, cell) : 0;
            double max = at(maxes, cell);
            if (moves[cell] < 0 || at(mins, cell) < 0) {
                fault(
                        Item.MOVES,
                        cell,
                        "a count or its min cannot be "
                                + Notation.POINT.format(moves[cell] < 0 ? moves[cell] : at(mins, cell)) + ".",
                        "Correct it, or give net flows as net_moves.");
            } else if (Double.isNaN(moves[cell])) {
                impossible += has(Item.MOVES) && !isDiagonal(cell) ? 1 : 0;
                if (min > 0) {
                    fault(
                            Item.MOVES,
                            cell,
                            "it has a min but no value.",
                            "Give a value. A blank is an impossible move.");
                }
            } else if (min > max || (variances[cell] == 0 && (moves[cell] < min || moves[cell] > max))) {
                fault(
                        Item.MOVES,
                        cell,
                        "its bounds cross, or it is fixed outside them.",
                        "Correct its min or its max.");
            }
        }
    }

    private boolean isDiagonal(int cell) {
        return cell % (places.size() + 1) == 0;
    }

    private static double at(double @Nullable [] layer, int cell) {
        return layer == null ? Double.NaN : layer[cell];
    }

    private void fault(Item item, int cell, String fault, String remedy) {
        problems.add("faults in matrices", () -> {
            String route = places.get(cell / places.size()) + " to " + places.get(cell % places.size());
            return Problem.error(name() + ", " + item.words() + " from " + route, fault, remedy);
        });
    }
}
