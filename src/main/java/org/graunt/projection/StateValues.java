package org.graunt.projection;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.graunt.markov.StateNames;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;
import org.graunt.table.StateSpace;
import org.graunt.table.TextColumn;
import org.graunt.table.Time;

/**
 * Reads one item's rows into the states of a projection. A blank label stands for every label. A rate for a wide age
 * group holds in each narrower one, and rates for narrow ones are averaged by their widths; counts are shared and summed.
 */
public final class StateValues {
    private static final AgeGroup ANY_AGE = new AgeGroup(0, Double.POSITIVE_INFINITY);

    /** The years for which an open age group counts, where figures must be shared or averaged over it. */
    private static final double OPEN_WIDTH = 5;

    private final FigureTable figures;
    private final StateSpace states;
    private final Item item;
    private final List<Problem> warnings = new ArrayList<>();

    public StateValues(FigureTable figures, StateSpace states, Item item) {
        this.figures = figures;
        this.states = states;
        this.item = item;
    }

    /** Its rows that are not totals. Of several times, each state takes the latest that covers it. */
    public int[] rows() {
        return IntStream.of(figures.rowsOf(item))
                .filter(row -> states.classifications().stream().noneMatch(name -> Columns.isTotal(label(row, name))))
                .toArray();
    }

    /** Each state's rate, which is 0 where no row gives one. */
    public double[] rates(int[] rows) {
        return read(rows, false, Map.of());
    }

    /** The same, for the states with some fixed labels, whatever the rows say there. */
    double[] rates(int[] rows, Map<String, String> fixed) {
        return read(rows, false, fixed);
    }

    double[] counts(int[] rows) {
        return read(rows, true, Map.of());
    }

    /** Says which states took the figures of an earlier time than the others. */
    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    /** The mother's label where a birth rate has one, and otherwise the row's own. */
    private String label(int row, String classification) {
        String mothers = figures.text(Columns.mother(classification)).get(row);
        return mothers.isEmpty() ? figures.text(classification).get(row) : mothers;
    }

    private double[] read(int[] rows, boolean counts, Map<String, String> fixed) {
        TextColumn column = figures.text(Columns.TIME);
        List<Optional<Time>> times =
                column.dictionary().stream().map(Time::parse).toList();
        Map<Optional<Time>, List<Integer>> byTime = new TreeMap<>(
                Comparator.comparingDouble(time -> -time.map(Time::year).orElse(Double.NEGATIVE_INFINITY)));
        IntStream.of(rows)
                .forEach(row -> byTime.computeIfAbsent(times.get(column.code(row)), unused -> new ArrayList<>())
                        .add(row));
        double[] values = new double[states.size()];
        BitSet settled = new BitSet();
        byTime.forEach((time, own) -> {
            Map<Integer, Map<AgeGroup, Integer>> given = new TreeMap<>();
            double[] found = readOneTime(own, counts, fixed, given);
            int[] fresh = given.keySet().stream()
                    .mapToInt(Integer::intValue)
                    .filter(state -> !settled.get(state))
                    .toArray();
            if (!settled.isEmpty() && time.isPresent() && IntStream.of(fresh).anyMatch(state -> found[state] > 0)) {
                warnings.add(Problem.warning(
                        StateNames.of(states, fresh),
                        "other states have later " + item.key() + " figures, but these keep those of " + time.get()
                                + ".",
                        "Add their own, with zeros if there are none, unless this is meant."));
            }
            for (int state : fresh) {
                values[state] = found[state];
                settled.set(state);
            }
        });
        return values;
    }

    /** Fills the map with the rows that cover each state, by their ages. */
    private double[] readOneTime(
            List<Integer> rows, boolean counts, Map<String, String> fixed, Map<Integer, Map<AgeGroup, Integer>> given) {
        double[] values = new double[states.size()];
        Map<List<String>, int[]> matches = new HashMap<>();
        ProblemList problems = new ProblemList();
        for (int row : rows) {
            double value = figures.number(Columns.VALUE).get(row);
            List<String> labels = states.classifications().stream()
                    .map(name -> name.equals(Columns.AGE) ? "" : fixed.getOrDefault(name, label(row, name)))
                    .toList();
            String ageLabel = label(row, Columns.AGE);
            Optional<AgeGroup> parsed = ageLabel.isEmpty() ? Optional.of(ANY_AGE) : AgeGroup.parse(ageLabel);
            AgeGroup age = parsed.orElse(ANY_AGE);
            int[] own = IntStream.of(matches.computeIfAbsent(labels, states::matching))
                    .filter(state -> ageOf(state).overlaps(age))
                    .toArray();
            if (!(value >= 0)) {
                problems.error(
                        "faulty values",
                        figures,
                        row,
                        "the value is blank or negative.",
                        "Give it one of 0 or more, or remove the row.");
            } else if (parsed.isEmpty()
                    || (own.length == 0 && value > 0)
                    || (!states.hasAges() && !age.equals(ANY_AGE))) {
                problems.error(
                        "unknown states",
                        figures,
                        row,
                        "the projection has no state with these labels.",
                        "Label it as the other rates are.");
            } else if (counts && own.length > 0 && IntStream.of(own).anyMatch(s -> !samePlace(s, own[0]))) {
                problems.error(
                        "blank labels",
                        figures,
                        row,
                        "a blank label leaves open where these people go.",
                        "Fill in its labels.");
            } else {
                double span = IntStream.of(own).mapToDouble(s -> shared(s, age)).sum();
                for (int state : own) {
                    Map<AgeGroup, Integer> earlier = given.computeIfAbsent(state, unused -> new HashMap<>());
                    earlier.forEach((other, otherRow) -> {
                        if (other.overlaps(age)) {
                            problems.error(
                                    "overlapping figures",
                                    figures,
                                    row,
                                    "it overlaps " + figures.location(otherRow) + ".",
                                    "Give each state one figure.");
                        }
                    });
                    earlier.put(age, row);
                    values[state] += value * shared(state, age) / (counts ? span : shared(state, ANY_AGE));
                }
            }
        }
        problems.throwErrors();
        return values;
    }

    private AgeGroup ageOf(int state) {
        return states.age(state).orElse(ANY_AGE);
    }

    /** The years of a state's ages that lie within a group. */
    private double shared(int state, AgeGroup age) {
        AgeGroup own = ageOf(state);
        double end = own.isOpen() ? own.from() + OPEN_WIDTH : own.to();
        double years = Math.min(end, age.to()) - Math.max(own.from(), age.from());
        return item == Item.ANNUAL_IMMIGRATION && years <= 0 ? OPEN_WIDTH : Math.max(0, years);
    }

    private boolean samePlace(int state, int other) {
        return states.classifications().stream()
                .allMatch(name ->
                        name.equals(Columns.AGE) || states.label(state, name).equals(states.label(other, name)));
    }
}
