package org.graunt.projection;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.markov.AgeScale;
import org.graunt.markov.LatestFigures;
import org.graunt.markov.StateNames;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Notation;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;
import org.graunt.table.StateSpace;

/** Reads a population into the states of a growth matrix, so that nobody is lost or counted twice. */
final class PopulationRows {
    /** Relative to the largest count: smaller ones are what balancing leaves of a zero. */
    private static final double NOBODY = 1e-10;

    /** Relative: how far a grand total may be from its parts through rounding. */
    private static final double ROUNDING = 1e-3;

    private final FigureTable table;
    private final StateSpace states;
    private final AgeScale scale;
    private final List<String> detail;
    private final double nobody;
    private final ProblemList problems = new ProblemList();
    private final Map<List<String>, List<Aged>> rowsRead = new HashMap<>();
    private final Map<String, Optional<AgeGroup>> ages = new HashMap<>();
    private final double[] counts;
    private final BitSet filled = new BitSet();

    private PopulationRows(FigureTable table, LatestFigures latest, StateSpace states) {
        this.table = table;
        this.states = states;
        scale = AgeScale.of(states);
        counts = new double[states.size()];
        detail = latest.classifications().stream()
                .filter(name -> states.classifications().contains(name)
                        || latest.rows().stream().anyMatch(row -> !isTotal(row, name)))
                .toList();
        nobody = NOBODY
                * latest.rows().stream()
                        .mapToDouble(this::value)
                        .filter(value -> value > 0)
                        .max()
                        .orElse(0);
    }

    static Optional<Population> read(FigureTable table, StateSpace states, boolean typed) {
        LatestFigures latest = LatestFigures.of(table, Item.POPULATION);
        if (latest.rows().isEmpty()) {
            return Optional.empty();
        }
        PopulationRows reader = new PopulationRows(table, latest, states);
        String place =
                "The population" + latest.time().map(time -> " of " + time).orElse("");
        List<Integer> grandTotals = new ArrayList<>();
        for (int row : latest.rows()) {
            long totals = reader.detail.stream()
                    .filter(name -> reader.isTotal(row, name))
                    .count();
            if (totals == 0) {
                reader.add(row);
            } else if (totals == reader.detail.size()) {
                grandTotals.add(row);
            }
        }
        reader.problems.throwErrors();
        if (reader.rowsRead.isEmpty()) {
            throw new DataException(
                    place, "only totals are given.", "Add a population row for each state of the growth matrix.");
        }
        grandTotals.forEach(reader::checkTotal);
        if (typed) {
            reader.checkMissing(place);
        }
        return Optional.of(new Population(latest.time(), reader.counts, reader.problems.toList()));
    }

    private double value(int row) {
        return table.number(Columns.VALUE).get(row);
    }

    private boolean isTotal(int row, String classification) {
        String label = table.text(classification).get(row);
        return Columns.isTotal(label)
                || (label.isEmpty() && !states.classifications().contains(classification));
    }

    private void add(int row) {
        double value = value(row);
        if (!(value >= -nobody)) {
            fault(
                    "faulty values",
                    row,
                    Double.isNaN(value) ? "its value is unknown." : "its value is negative.",
                    "A projection needs a count of 0 or more in every state.");
            return;
        }
        String label = table.text(Columns.AGE).get(row);
        Aged aged = new Aged(row, label, ages.computeIfAbsent(label, AgeGroup::parse));
        List<Aged> others = rowsRead.computeIfAbsent(
                detail.stream()
                        .filter(name -> !name.equals(Columns.AGE))
                        .map(name -> table.text(name).get(row))
                        .toList(),
                unused -> new ArrayList<>());
        for (Aged other : others) {
            if (aged.overlaps(other)) {
                fault(
                        "repeated rows",
                        row,
                        "it counts people who are also in " + table.location(other.row()) + ".",
                        "Keep one of the two rows.");
                return;
            }
        }
        others.add(aged);
        List<String> labels = table.labels(row, states.classifications());
        int state = states.indexOf(scale.place(labels));
        if (state >= 0) {
            counts[state] += Math.max(0, value);
            filled.set(state);
        } else if (labels.contains("")) {
            String name = states.classifications().get(labels.indexOf(""));
            fault("blank labels", row, "its " + name + " is blank.", "Classify it as the growth matrix is classified.");
        } else if (value > nobody && isWider(row)) {
            fault(
                    "wide age groups",
                    row,
                    "its ages span several of the projection's groups, so these people cannot be followed as one cohort.",
                    "Give the population by ages as wide as a step, or take a longer step.");
        } else if (value > nobody) {
            fault(
                    "unknown states",
                    row,
                    "the growth matrix has no such state, so these people cannot be projected.",
                    "Check its labels, or add the figures that say what becomes of them.");
        }
    }

    private boolean isWider(int row) {
        return AgeGroup.parse(table.text(Columns.AGE).get(row))
                .filter(age -> IntStream.range(0, states.size())
                        .anyMatch(state -> states.age(state)
                                .filter(own -> age.contains(own) && !own.equals(age))
                                .isPresent()))
                .isPresent();
    }

    private record Aged(int row, String label, Optional<AgeGroup> age) {
        /** Whether two rows that are alike in everything else share any age. */
        boolean overlaps(Aged other) {
            return (age.isPresent() && other.age.isPresent())
                    ? age.get().overlaps(other.age.get())
                    : label.equals(other.label);
        }
    }

    private void fault(String kind, int row, String fault, String remedy) {
        problems.error(kind, table, row, fault, remedy);
    }

    private void checkTotal(int row) {
        double sum = Vectors.sum(counts.length, s -> counts[s]);
        if (Math.abs(value(row) - sum) > ROUNDING * sum) {
            problems.add(
                    "totals that differ",
                    () -> Problem.warning(
                                    table.place(row),
                                    "its parts add up to " + Notation.POINT.format(sum, 10) + ", and they are used.",
                                    "Check that no state is missing.")
                            .about(List.of(row)));
        }
    }

    private void checkMissing(String place) {
        int[] missing = Indexes.where(counts.length, s -> !filled.get(s));
        if (missing.length > 0) {
            problems.warning(
                    "missing states",
                    place,
                    "there is no row for " + StateNames.of(states, missing) + ", so nobody starts there.",
                    "Add a row, with 0 if that is right.");
        }
    }
}
