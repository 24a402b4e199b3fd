package org.graunt.markov;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.graunt.markov.TypedMatrix.Entry;
import org.graunt.numeric.nonnegative.NonNegativeMatrix;
import org.graunt.table.AgeGroup;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Notation;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;
import org.graunt.table.StateSpace;

/** Makes sure that each origin's typed coefficients are a set of probabilities. */
final class TypedCoefficients {
    /** Absolute: the most that printed rounding is ever allowed to add to an origin's sum. */
    private static final double MOST_ROUNDING = 0.01;

    /** Absolute: the error of adding up in binary. */
    private static final double ARITHMETIC = 1e-9;

    private TypedCoefficients() {}

    static CoefficientMatrix read(FigureTable table) {
        TypedMatrix typed = TypedMatrix.read(table, Item.COEFFICIENT);
        StateSpace states = typed.states();
        Map<Integer, List<Entry>> byOrigin = typed.entries().stream().collect(Collectors.groupingBy(Entry::from));
        Optional<AgeGroup> oldestOrigin =
                states.age(typed.entries().stream().mapToInt(Entry::from).max().orElseThrow());
        BitSet entered = new BitSet();
        typed.entries().stream()
                .filter(entry -> entry.to() != TypedMatrix.DEAD && entry.value() > 0)
                .forEach(entry -> entered.set(entry.to()));
        ProblemList problems = new ProblemList();
        NonNegativeMatrix.Builder survival = NonNegativeMatrix.builder(states.size());
        BitSet edge = new BitSet();
        for (int state = 0; state < states.size(); state++) {
            String name = states.name(state);
            List<Entry> column = byOrigin.get(state);
            if (column != null) {
                double divisor = checkedSum(name, column, problems);
                for (Entry entry : column) {
                    if (entry.to() != TypedMatrix.DEAD) {
                        survival.add(entry.to(), state, entry.value() / divisor);
                    }
                }
            } else if (!states.hasAges()) {
                problems.warning(
                        "states without coefficients",
                        name,
                        "it is a destination but never an origin, so everyone in it is taken to leave within"
                                + " one interval.",
                        "If some stay or move on, add its coefficients; if it is misspelt, correct it.");
            } else if (!entered.get(state)
                    || states.age(state).orElseThrow().compareTo(oldestOrigin.orElseThrow()) > 0) {
                edge.set(state);
            } else {
                problems.error(
                        "states without coefficients",
                        name,
                        "people enter this state, but no coefficient says what becomes of them.",
                        "Add its coefficients, or one of 1 to the destination dead.");
            }
        }
        problems.throwErrors();
        return new CoefficientMatrix(
                states, survival.build(), typed.years(), typed.time(), edge, Optional.empty(), problems.toList());
    }

    /** What to divide an origin's coefficients by: 1, unless rounding has taken their sum above it. */
    private static double checkedSum(String origin, List<Entry> column, ProblemList problems) {
        double sum = column.stream().mapToDouble(Entry::value).sum();
        if (Math.abs(sum - 1) <= ARITHMETIC) {
            return Math.max(1, sum);
        }
        int decimals = 0;
        List<Integer> rows = new ArrayList<>();
        for (Entry entry : column) {
            decimals = Math.max(decimals, BigDecimal.valueOf(entry.value()).scale());
            rows.add(entry.row());
        }
        double rounding = Math.min(MOST_ROUNDING, column.size() * 0.5 * Math.pow(10, -decimals)) + ARITHMETIC;
        String fault = "the coefficients from this state add up to " + Notation.POINT.format(sum, 10);
        if (sum > 1 + rounding) {
            problems.add(
                    "sums above 1",
                    () -> Problem.error(
                                    origin,
                                    fault + ", which is more than all of its people.",
                                    "Correct them, and check that origins and destinations have not changed places.")
                            .about(rows));
        } else if (sum > 1) {
            problems.add(
                    "rounded sums",
                    () -> Problem.warning(
                                    origin,
                                    fault + ", which is put down to rounding: they are scaled to add up to 1.",
                                    "Give more decimals to avoid this.")
                            .about(rows));
        } else if (sum < 1 - rounding && column.stream().anyMatch(entry -> entry.to() == TypedMatrix.DEAD)) {
            problems.add(
                    "sums below 1",
                    () -> Problem.warning(
                                    origin,
                                    fault + " with deaths included. The rest are counted with the dead.",
                                    "Add any destination that is missing.")
                            .about(rows));
        }
        return Math.max(1, sum);
    }
}
