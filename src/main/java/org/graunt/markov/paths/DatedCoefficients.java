package org.graunt.markov.paths;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.markov.CoefficientMatrix;
import org.graunt.numeric.nonnegative.NonNegativeMatrix;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.graunt.table.StateSpace;
import org.graunt.table.Time;

/** Coefficient matrices at one or more dates, joined by straight lines and level beyond the first and the last. */
public final class DatedCoefficients implements CoefficientPath {
    /** Relative: intervals between calendar dates differ by a few days. */
    private static final double SAME_LENGTH = 0.01;

    private final NavigableMap<Double, CoefficientMatrix> matrices = new TreeMap<>();

    /** The matrices are in order of time, and must have the same states and interval. */
    public DatedCoefficients(List<CoefficientMatrix> given) {
        CoefficientMatrix latest = given.get(given.size() - 1);
        for (CoefficientMatrix matrix : given) {
            CoefficientMatrix aligned = latest.with(aligned(matrix, latest));
            matrices.put(
                    matrix.start().map(Time::year).orElse(0.0),
                    matrix.start().map(aligned::startingAt).orElse(aligned));
        }
    }

    /** The {@code coefficient} rows of each time in a table, in order. */
    public static List<CoefficientMatrix> typed(FigureTable figures) {
        CoefficientMatrix latest = CoefficientMatrix.fromFigures(figures);
        if (latest.start().isEmpty()) {
            return List.of(latest);
        }
        Map<Time, BitSet> byTime = new TreeMap<>();
        for (int row : figures.rowsOf(Item.COEFFICIENT)) {
            Time time = Time.parse(figures.text(Columns.TIME).get(row)).orElseThrow();
            byTime.computeIfAbsent(time, unused -> new BitSet()).set(row);
        }
        return byTime.values().stream().map(rows -> read(figures, rows)).toList();
    }

    /** Other rows are blanked rather than dropped, so that a problem's row numbers are those of the whole table. */
    private static CoefficientMatrix read(FigureTable figures, BitSet rows) {
        FigureTable.Builder only = figures.toBuilder();
        Arrays.stream(figures.rowsOf(Item.COEFFICIENT))
                .filter(row -> !rows.get(row))
                .forEach(row -> only.set(row, Columns.ITEM, ""));
        try {
            return CoefficientMatrix.fromFigures(only.build());
        } catch (DataException e) {
            String time = figures.text(Columns.TIME).get(rows.nextSetBit(0));
            throw new DataException(e.problems().stream()
                    .map(p ->
                            new Problem(p.severity(), "In " + time + ", " + p.place(), p.fault(), p.remedy(), p.rows()))
                    .toList());
        }
    }

    private static NonNegativeMatrix aligned(CoefficientMatrix matrix, CoefficientMatrix latest) {
        String place =
                "The coefficients of " + matrix.start().map(Time::toString).orElse("the start");
        if (Math.abs(matrix.years() / latest.years() - 1) > SAME_LENGTH) {
            throw new DataException(
                    place, "their interval differs in length from that of the latest.", "Use intervals of one length.");
        }
        StateSpace own = matrix.states();
        int[] index = IntStream.range(0, own.size())
                .map(s -> latest.states().indexOf(own.labels(s)))
                .toArray();
        Optional<String> unshared = Stream.concat(lacking(own, latest.states()), lacking(latest.states(), own))
                .findFirst();
        if (unshared.isPresent()) {
            throw new DataException(
                    place,
                    "the state " + unshared.get() + " is in only one of this matrix and the latest.",
                    "Give the whole matrix at each time, with the same states.");
        }
        return matrix.survival().renumbered(index, index.length);
    }

    private static Stream<String> lacking(StateSpace these, StateSpace those) {
        return IntStream.range(0, these.size())
                .filter(s -> those.indexOf(these.labels(s)) < 0)
                .mapToObj(these::name);
    }

    /** The matrices in order of time, with their states in one order. */
    public List<CoefficientMatrix> matrices() {
        return List.copyOf(matrices.values());
    }

    @Override
    public CoefficientMatrix at(double year) {
        Map.Entry<Double, CoefficientMatrix> before =
                Objects.requireNonNullElse(matrices.floorEntry(year), matrices.firstEntry());
        Map.Entry<Double, CoefficientMatrix> after =
                Objects.requireNonNullElse(matrices.ceilingEntry(year), matrices.lastEntry());
        double span = after.getKey() - before.getKey();
        if (span == 0) {
            return before.getValue();
        }
        double share = (year - before.getKey()) / span;
        return before.getValue()
                .with(before.getValue()
                        .survival()
                        .map((to, from, value) -> (1 - share) * value)
                        .plus(after.getValue().survival().map((to, from, value) -> share * value)));
    }

    @Override
    public double settled() {
        return matrices.size() == 1 ? Double.NEGATIVE_INFINITY : matrices.lastKey();
    }
}
