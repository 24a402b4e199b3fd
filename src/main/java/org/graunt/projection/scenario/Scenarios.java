package org.graunt.projection.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.projection.Population;
import org.graunt.projection.Regime;
import org.graunt.projection.Regimes;
import org.graunt.projection.Steering;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.Notation;
import org.graunt.table.Problem;
import org.graunt.table.StateSpace;
import org.graunt.table.TextTable;
import org.graunt.table.Time;
import org.graunt.table.labels.ChosenLabels;
import org.graunt.table.labels.LabelResolver;

/** Reads the table of a study's scenarios. A faulty row stops the scenarios that it belongs to, and no others. */
public final class Scenarios {
    /** The projection that no row changes. */
    public static final String FIXED = "Fixed rates";

    public static final String SCENARIO = "scenario";
    public static final String QUANTITY = "quantity";
    public static final String WHERE = "where";
    public static final List<String> COLUMNS = List.of(SCENARIO, QUANTITY, WHERE, Columns.TIME, Columns.VALUE);

    private final TextTable table;
    private final Regimes regimes;

    /** That of the first step. */
    private final Regime regime;

    private final Population start;
    private final boolean open;
    private final Map<String, List<Trajectory>> scenarios = new HashMap<>();
    private final LabelResolver labels;
    private final List<Problem> warnings = new ArrayList<>();
    private final Map<Integer, Problem> faults = new TreeMap<>();
    private final Map<Integer, Trajectory> ofRows = new HashMap<>();

    /** Open says whether the regime's own migration abroad is projected. */
    public Scenarios(
            TextTable table,
            Regimes regimes,
            Population start,
            boolean open,
            Map<String, Map<String, List<String>>> groupings) {
        this.regimes = regimes;
        regime = regimes.at(0);
        labels = LabelResolver.of(regime.states()).withColumns(Columns::to).withGroupings(groupings);
        this.table = table;

        this.start = start;
        this.open = open;
        for (int row = 0; row < table.size(); row++) {
            try {
                read(row);
            } catch (DataException fault) {
                faults.put(row, fault.problems().get(0));
            }
        }
    }

    /** The names in a table, after {@link #FIXED}. Those that differ only in letter case are one. */
    public static List<String> names(TextTable table) {
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        return Stream.concat(
                        Stream.of(FIXED),
                        IntStream.range(0, table.size()).boxed().flatMap(row -> names(table, row).stream()))
                .filter(seen::add)
                .toList();
    }

    private static List<String> names(TextTable table, int row) {
        return Arrays.stream(table.get(row, SCENARIO).split(";", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    /** Doubts about rows that are used all the same. */
    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    /** The fault of each row that has one. */
    public Map<Integer, Problem> faults() {
        return faults;
    }

    /** What a sound row's quantity is at the start, under fixed rates; otherwise NaN. */
    public double present(int row) {
        Trajectory own = ofRows.get(row);
        return own == null
                ? Double.NaN
                : new Levels(regime, own.states(), start.counts()).atStart(own.quantity(), open);
    }

    /** What a quantity is for everyone at the start, under fixed rates. */
    public double present(Quantity quantity) {
        return new Levels(regime, ChosenLabels.EVERYTHING.states(regime.states()), start.counts())
                .atStart(quantity, open);
    }

    /** Throws the faults of the scenario's rows, and of any row that names no scenario. */
    public Steering steering(String name) {
        if (name.equals(FIXED)) {
            return Steering.fixed(regimes, open);
        }
        List<Problem> own = faults.entrySet().stream()
                .filter(fault -> names(table, fault.getKey()).isEmpty()
                        || names(table, fault.getKey()).stream().anyMatch(name::equalsIgnoreCase))
                .map(Map.Entry::getValue)
                .toList();
        if (!own.isEmpty()) {
            throw new DataException(own);
        }
        return new ScenarioSteering(regimes, start, open, scenarios.getOrDefault(key(name), List.of()));
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    private void read(int row) {
        String place = TextTable.place("Scenarios", row);
        List<String> names = names(table, row);
        if (names.isEmpty() || names.stream().anyMatch(FIXED::equalsIgnoreCase)) {
            throw new DataException(place, "it has no scenario of its own.", "Give it a name, such as Low fertility.");
        }
        String text = table.get(row, QUANTITY);
        Quantity quantity = Quantity.parse(text)
                .orElseThrow(() -> new DataException(
                        place,
                        text.isBlank() ? "the quantity is blank." : "\"" + text + "\" is not a quantity.",
                        "Use one of "
                                + Arrays.stream(Quantity.values())
                                        .map(Quantity::key)
                                        .collect(Collectors.joining(", ")) + "."));
        ChosenLabels where = labels.choose(table.get(row, WHERE), place);
        Trajectory chosen = new Trajectory(
                quantity, where.states(regime.states()), where.destinations(regime.states()), place, new TreeMap<>());
        requireMeaning(chosen, where.columns().contains(Columns.AGE));
        ofRows.put(row, chosen);
        double year = year(table.get(row, Columns.TIME), place);
        double value = Notation.POINT.parseShare(table.get(row, Columns.VALUE)).stream()
                .filter(number -> number >= 0 || quantity == Quantity.NET_MIGRATION)
                .findFirst()
                .orElseThrow(() -> new DataException(
                        place,
                        "its value is not a number" + (quantity == Quantity.NET_MIGRATION ? "." : " of 0 or more."),
                        quantity.meaning() + " is wanted."));
        if (quantity == Quantity.POPULATION && year <= start.yearAfter(0) && Double.isFinite(year)) {
            throw new DataException(
                    place,
                    "the population of that time is already known.",
                    "Give a time after " + start.after(0) + ".");
        }
        if (year < start.yearAfter(0) - 1e-6
                && Double.isFinite(year)
                && start.time().isPresent()) {
            warnings.add(Problem.warning(
                    place,
                    "its time, " + table.get(row, Columns.TIME) + ", is before the start in " + start.after(0)
                            + ", so its value holds from the first step.",
                    "Check the time."));
        }
        for (String name : names) {
            List<Trajectory> all = scenarios.computeIfAbsent(key(name), unused -> new ArrayList<>());
            Trajectory own = all.stream()
                    .filter(other -> other.quantity() == quantity
                            && other.states().equals(chosen.states())
                            && other.destinations().equals(chosen.destinations()))
                    .findFirst()
                    .orElseGet(() ->
                            new Trajectory(quantity, chosen.states(), chosen.destinations(), place, new TreeMap<>()));
            if (own.values().isEmpty()) {
                all.add(own);
            } else if (own.values().containsKey(year)
                    || Double.isInfinite(Math.min(year, own.values().firstKey()))) {
                throw new DataException(
                        place,
                        "another row of " + name + " gives this quantity for the same people and time.",
                        "Give each row its own time.");
            }
            own.values().put(year, value);
        }
    }

    /** A plain year means the anniversary of the start in that year. */
    private double year(String text, String place) {
        if (text.isBlank()) {
            return Double.NEGATIVE_INFINITY;
        }
        Time time = Time.parse(text.strip())
                .orElseThrow(() -> new DataException(
                        place,
                        "\"" + text + "\" is not a time.",
                        "Write " + Time.EXAMPLES + ", or nothing for all times."));
        double first = start.yearAfter(0);
        if (time.isDate()) {
            return first + start.after(0).yearsUntil(time);
        }
        return time.year() + (time.year() == Math.floor(time.year()) ? first - Math.floor(first) : 0);
    }

    private void requireMeaning(Trajectory chosen, boolean byAge) {
        Quantity quantity = chosen.quantity();
        String place = chosen.place();
        if (chosen.states().isEmpty()
                || chosen.destinations().filter(BitSet::isEmpty).isPresent()) {
            throw new DataException(place, "no state has all these labels.", "Leave one of them out.");
        }
        StateSpace states = regime.states();
        Quantity.Component component = quantity.component();
        boolean whole = chosen.states().cardinality() == states.size();
        if (chosen.destinations().isPresent() && quantity != Quantity.MOVES) {
            throw new DataException(place, "only the factor on moves takes a destination.", "Leave it out.");
        }
        if (regime.form() == Regime.Form.NET
                && (component == Quantity.Component.FERTILITY || component == Quantity.Component.MORTALITY)) {
            throw new DataException(
                    place,
                    "a growth matrix without ages does not tell births from deaths.",
                    "Start from an account or from rates.");
        }
        if (quantity == Quantity.POPULATION && !whole) {
            throw new DataException(
                    place,
                    "a population target is for the national total.",
                    "Leave its labels blank, or set net_migration.");
        }
        if (quantity == Quantity.TOTAL_FERTILITY || quantity == Quantity.LIFE_EXPECTANCY) {
            if (byAge) {
                throw new DataException(
                        place, "this quantity sums up all the ages.", "Leave the ages out, or set a rate for them.");
            }
            if (!Levels.applies(quantity, regime)) {
                throw new DataException(
                        place,
                        "this quantity needs age groups as wide as a step, from birth to an open group.",
                        "Use a factor or a rate in its place.");
            }
        }
        if (quantity.isFactor()
                && !(new Levels(regime, chosen.states(), start.counts()).amount(component, regime.conditions(open))
                        > 0)) {
            boolean shut = !open
                    && regime.hasMigrationAbroad()
                    && (quantity == Quantity.IMMIGRATION || quantity == Quantity.EMIGRATION);
            throw new DataException(
                    place,
                    shut
                            ? "the projection is closed to migration abroad."
                            : "these people have no " + quantity.key() + " to multiply.",
                    shut ? "Open it, or give a number in place of a factor." : "Check the labels, or add the figures.");
        }
    }
}
