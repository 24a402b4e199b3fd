package org.graunt.markov.paths;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.graunt.markov.AgeScale;
import org.graunt.numeric.Indexes;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.ProblemList;
import org.graunt.table.StateSpace;
import org.graunt.table.Time;
import org.graunt.table.labels.AgeRanges;
import org.graunt.table.labels.ChosenLabels;

/**
 * The rows of one item, such as entrants or unit costs, as a path over time for each state. A state's figure runs in a
 * straight line from one of its dates to the next, and is level before the first and after the last. A state with no
 * row has 0.
 */
public final class StateFigures {
    /** Absolute: a smaller count is what balancing leaves of a zero. */
    private static final double NOBODY = 1e-7;

    private final FigureTable table;
    private final StateSpace states;
    private final boolean counts;
    private final ProblemList problems = new ProblemList();
    private final Map<Integer, NavigableMap<Double, List<Integer>>> rows = new HashMap<>();
    private final TreeSet<Time> dates = new TreeSet<>();
    private final AgeScale scale;

    private StateFigures(FigureTable table, IntStream read, StateSpace states, boolean counts) {
        this.table = table;
        this.states = states;
        this.counts = counts;
        scale = AgeScale.of(states);
        read.forEach(this::read);
        problems.throwErrors();
    }

    /** Counts of people, each in one state. Finer ages, and the labels of further classifications, are added up. */
    public static StateFigures counts(FigureTable table, IntStream rows, StateSpace states) {
        return new StateFigures(table, rows, states, true);
    }

    /** Amounts a head, of either sign. A blank label or a range of ages stands for every state that it covers. */
    public static StateFigures amounts(FigureTable table, IntStream rows, StateSpace states) {
        return new StateFigures(table, rows, states, false);
    }

    private void read(int row) {
        String when = table.text(Columns.TIME).get(row);
        Optional<Time> time = Time.parse(when);
        if (time.isEmpty() && !when.isEmpty()) {
            fault(row, "\"" + when + "\" is not a time.", "Write " + Time.EXAMPLES + ".");
        } else if (Double.isNaN(value(row))) {
            fault(row, "its value is blank.", "Fill it in, or remove the row if it is 0.");
        } else if (counts && value(row) < -NOBODY) {
            fault(row, "its value is negative.", "Give a count of 0 or more.");
        } else {
            time.ifPresent(dates::add);
            int[] covered = counts ? stateOf(row) : statesOf(row);
            if (covered.length == 0 && Math.abs(value(row)) > (counts ? NOBODY : 0)) {
                fault(
                        row,
                        "the coefficients have no such state.",
                        "Give it a label of theirs in each of: " + String.join(", ", states.classifications()) + ".");
            }
            for (int state : covered) {
                if (!add(state, time.map(Time::year).orElse(Double.NEGATIVE_INFINITY), row)) {
                    break;
                }
            }
        }
    }

    private double value(int row) {
        return table.number(Columns.VALUE).get(row);
    }

    private int[] stateOf(int row) {
        int state = states.indexOf(scale.place(table.labels(row, states.classifications())));
        return state < 0 ? new int[0] : new int[] {state};
    }

    private int[] statesOf(int row) {
        Map<String, Set<String>> chosen = new HashMap<>();
        for (String name : table.classifications()) {
            String label = table.text(name).get(row);
            if (isEvery(label)) {
                continue;
            }
            if (!states.classifications().contains(name)) {
                return new int[0];
            }
            List<String> labels = AgeGroup.parse(label)
                    .filter(unused -> name.equals(Columns.AGE))
                    .map(range -> AgeRanges.within(range, states.labelsOf(name), table.place(row)))
                    .orElse(List.of(label));
            chosen.put(name, Set.copyOf(labels));
        }
        ChosenLabels choice = ChosenLabels.of(chosen);
        return Indexes.where(states.size(), state -> choice.matches(states, state));
    }

    private static boolean isEvery(String label) {
        return label.isEmpty() || Columns.isTotal(label);
    }

    private boolean add(int state, double year, int row) {
        NavigableMap<Double, List<Integer>> path = rows.computeIfAbsent(state, unused -> new TreeMap<>());
        if (!path.isEmpty() && Double.isInfinite(path.firstKey()) != Double.isInfinite(year)) {
            fault(row, states.name(state) + " has rows both with and without a time.", "Give each of them a time.");
            return false;
        }
        List<Integer> same = path.computeIfAbsent(year, unused -> new ArrayList<>());
        for (int other : same) {
            if (!counts || overlap(row, other)) {
                fault(row, table.location(other) + " also covers " + states.name(state) + ".", "Keep one of the two.");
                return false;
            }
        }
        return same.add(row);
    }

    private boolean overlap(int row, int other) {
        return table.classifications().stream().allMatch(name -> {
            String mine = table.text(name).get(row);
            String theirs = table.text(name).get(other);
            return isEvery(mine)
                    || isEvery(theirs)
                    || mine.equals(theirs)
                    || (name.equals(Columns.AGE)
                            && AgeGroup.parse(mine)
                                    .flatMap(age -> AgeGroup.parse(theirs).filter(age::overlaps))
                                    .isPresent());
        });
    }

    private void fault(int row, String fault, String remedy) {
        problems.error("faulty rows", table, row, fault, remedy);
    }

    /** Each state's figure in a year. */
    public double[] at(double year) {
        double[] values = new double[states.size()];
        rows.forEach((state, path) -> {
            Map.Entry<Double, List<Integer>> before =
                    Objects.requireNonNullElse(path.floorEntry(year), path.firstEntry());
            Map.Entry<Double, List<Integer>> after =
                    Objects.requireNonNullElse(path.ceilingEntry(year), path.lastEntry());
            double span = after.getKey() - before.getKey();
            double share = span > 0 ? (year - before.getKey()) / span : 0;
            values[state] = (1 - share) * sum(before.getValue()) + share * sum(after.getValue());
        });
        return values;
    }

    private double sum(List<Integer> parts) {
        double sum = parts.stream().mapToDouble(this::value).sum();
        return counts ? Math.max(0, sum) : sum;
    }

    /** These figures, growing at a yearly rate from their last date, or from the start if they have none. */
    public GrowingPath growing(double rate, double start) {
        return new GrowingPath(this::at, dates.isEmpty() ? start : dates.last().year(), rate);
    }
}
