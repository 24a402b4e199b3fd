package org.graunt.analysis.pathways;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.graunt.markov.CoefficientMatrix;
import org.graunt.markov.FundamentalMatrix;
import org.graunt.markov.StateNames;
import org.graunt.markov.paths.StateGroups;
import org.graunt.markov.paths.Survivors;
import org.graunt.markov.paths.TimeInStates;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.Item;
import org.graunt.table.StateSpace;
import org.graunt.table.labels.AgeRanges;

/** What lies ahead of those in each state: tables 3, 4 and 9 of Stone (1973), and his readings of the inverse. */
final class ForwardModel {
    private final PathwayInputs inputs;
    private final StateSpace states;
    private final Optional<AgeGroup> window;
    private final boolean survivorsOnly;
    private final double lastShare;
    private final CoefficientMatrix coefficients;
    private final StateGroups groups;
    private final int[] origins;
    private final List<TimeInStates.Stay> stays = new ArrayList<>();
    private final List<TimeInStates.FirstEntry> entries = new ArrayList<>();
    private final TimeInStates.Stay whole;

    ForwardModel(PathwayInputs inputs) {
        this.inputs = inputs;
        coefficients = FundamentalMatrix.withoutEndlessStates(inputs.coefficients());
        inputs.warn(coefficients.warnings());
        states = coefficients.states();
        window = AgeGroup.parse(inputs.options.text(PathwayOption.AGES));
        survivorsOnly = inputs.options.is(PathwayOption.PEOPLE, "survivors");
        int[] counted = counted();
        Optional<Survivors> survivors = window.filter(unused -> survivorsOnly)
                .map(ages -> new Survivors(coefficients, ages, inputs.cancellation));
        lastShare = survivorsOnly ? 1 : inputs.lastShare(states);
        groups = inputs.groups(states, state -> Arrays.binarySearch(counted, state) >= 0);
        origins = inputs.chosen(
                PathwayOption.FROM,
                states,
                state -> !coefficients.isEdge(state)
                        && window.map(ages -> age(state) < ages.to()).orElse(true)
                        && survivors.map(those -> those.comeFrom(state)).orElse(true),
                groups);
        TimeInStates time = new TimeInStates(
                survivors.map(Survivors::coefficients).orElse(coefficients), lastShare, inputs.cancellation);
        for (int group = 0; group < groups.count(); group++) {
            stays.add(time.stay(groups.members(group)));
            entries.add(time.firstEntry(groups.members(group)));
        }
        whole = time.stay(counted);
    }

    /** The states in which time is counted. */
    private int[] counted() {
        if (window.isPresent() ? !states.hasAges() : survivorsOnly) {
            throw states.hasAges()
                    ? new DataException(
                            "Survivors only",
                            "it needs a window of ages to survive.",
                            "Give the ages counted, such as 13-19.")
                    : new DataException(
                            "Ages counted", "the states have no ages.", "Clear the ages, and follow everyone.");
        }
        Optional<Set<String>> ages =
                window.map(range -> Set.copyOf(AgeRanges.within(range, states.labelsOf(Columns.AGE), "Ages counted")));
        int[] counted = IntStream.range(0, states.size())
                .filter(state -> !coefficients.isEdge(state)
                        && ages.map(labels -> labels.contains(states.label(state, Columns.AGE)))
                                .orElse(true))
                .toArray();
        if (counted.length == 0) {
            throw new DataException(
                    "Ages counted", "no state has these ages.", "Give ages that the coefficients cover.");
        }
        if (window.isEmpty()
                || window.get().to()
                        > states.age(counted[counted.length - 1]).orElseThrow().to()) {
            inputs.warnOfEdges(coefficients);
        }
        return counted;
    }

    private double age(int state) {
        return states.age(state).map(AgeGroup::from).orElse(0.0);
    }

    private double ageAtEntry(int origin, int group) {
        return age(origin) + entries.get(group).years(origin);
    }

    PathwayResult finding() {
        ResultTable rows = new ResultTable(states.classifications(), "to_", ResultTable.MEASURE);
        addStays(rows, Item.TIME_IN_STATE, TimeInStates.Stay::mean);
        addStays(rows, Item.TIME_SD, TimeInStates.Stay::sd);
        addGroups(
                rows,
                Item.CHANCE_OF_ENTRY,
                (origin, group) -> entries.get(group).chance(origin));
        addGroups(rows, Item.AGE_AT_ENTRY, this::ageAtEntry);
        addStays(rows, Item.INITIAL_TIME, TimeInStates.Stay::initial);
        addStays(rows, Item.DIRECT_TIME, TimeInStates.Stay::direct);
        addStays(rows, Item.INDIRECT_TIME, TimeInStates.Stay::indirect);
        List<PathwayResult.Table> views = new ArrayList<>(views());
        LifeTableAges.read(inputs.options.text(PathwayOption.LIFE_TABLE))
                .ifPresent(table -> views.add(byLifeTable(table, rows)));
        if (coefficients.isFromMoves()) {
            inputs.warn(
                    "Time in states",
                    "it rests on crude death rates, which reflect how old the population is, so it is not a life expectancy.",
                    "For that, give the account by age.");
        }
        return inputs.finding(rows, summary(), views, Optional.empty());
    }

    /** Reads one number from a stay. */
    private interface Reading {
        double of(TimeInStates.Stay stay, int origin);
    }

    private void addStays(ResultTable rows, Item item, Reading reading) {
        for (int origin : origins) {
            addGroups(rows, item, origin, (state, group) -> reading.of(stays.get(group), state));
            rows.add(item, states.labels(origin), reading.of(whole, origin)).and(Columns.TOTAL);
        }
    }

    private void addGroups(ResultTable rows, Item item, ResultTable.ByGroup values) {
        Arrays.stream(origins).forEach(origin -> addGroups(rows, item, origin, values));
    }

    private void addGroups(ResultTable rows, Item item, int origin, ResultTable.ByGroup values) {
        inputs.cancellation.check();
        boolean ofEntry = item == Item.AGE_AT_ENTRY || item == Item.CHANCE_OF_ENTRY;
        for (int group = 0; group < groups.count(); group++) {
            double value = values.of(origin, group);
            if ((item == Item.AGE_AT_ENTRY ? value >= 0 : value > 0)
                    && (ofEntry || !ResultTable.isWhole(groups, group))) {
                rows.add(item, states.labels(origin), value).and(groups.labels(group));
                if (item == Item.AGE_AT_ENTRY && !states.hasAges()) {
                    rows.with(ResultTable.MEASURE, "time from the start");
                }
            }
        }
    }

    private PathwayResult.Table byLifeTable(LifeTableAges table, ResultTable rows) {
        if (window.isPresent()) {
            throw new DataException(
                    "Life table", "it gives ages only for whole lives.", "Clear it, or the ages counted.");
        }
        double[] ages = Arrays.stream(origins)
                .mapToDouble(origin -> table.ageWith(whole.mean(origin)))
                .toArray();
        for (int i = 0; i < ages.length; i++) {
            rows.add(Item.AGE_AT_ENTRY, states.labels(origins[i]), ages[i])
                    .with(ResultTable.MEASURE, "by the life table");
        }
        int[] beyond = IntStream.range(0, ages.length)
                .filter(i -> Double.isNaN(ages[i]))
                .map(i -> origins[i])
                .toArray();
        if (beyond.length > 0) {
            inputs.warn(
                    StateNames.of(states, beyond),
                    "the life table has no age with this expectation.",
                    "Give it more ages.");
        }
        return new PathwayResult.Table(
                "Age by the life table",
                () -> new Sketch(
                        Sketch.Form.BARS,
                        "Mean age at entry, by the life table",
                        "The age that has each state's expectation of life",
                        "State",
                        Arrays.stream(origins).mapToObj(states::name).toList(),
                        List.of(Sketch.Column.of("Age", ages))));
    }

    private List<PathwayResult.Table> views() {
        String years = coefficients.timeUnit()
                + window.map(ages -> " at ages " + ages.label()).orElse("")
                + (survivorsOnly ? " of survivors" : "");
        List<Reading> parts =
                List.of(TimeInStates.Stay::initial, TimeInStates.Stay::direct, TimeInStates.Stay::indirect);
        return List.of(
                view(
                        "Time in each state",
                        Sketch.Form.STACKED,
                        years,
                        "Spent in",
                        (origin, group) -> stays.get(group).mean(origin)),
                view(
                        "Spread of the time",
                        Sketch.Form.BARS,
                        years + ", standard deviation",
                        "Spent in",
                        (origin, group) -> stays.get(group).sd(origin)),
                view(
                        "Chance of ever entering",
                        Sketch.Form.BARS,
                        "Probability",
                        "Entering",
                        (origin, group) -> entries.get(group).chance(origin)),
                view(
                        states.hasAges() ? "Mean age at entry" : "Mean wait or age at entry",
                        Sketch.Form.BARS,
                        states.hasAges()
                                ? "Age at first entry"
                                : coefficients.timeUnit() + " until first entry (from birth, the age)",
                        "Entering",
                        this::ageAtEntry),
                new PathwayResult.Table(
                        "Initial, direct and indirect",
                        () -> new Sketch(
                                Sketch.Form.STACKED,
                                "Initial, direct and indirect time",
                                years + ", by starting state",
                                "Part",
                                List.of("Initial", "Direct", "Indirect"),
                                ResultTable.columns(
                                        states,
                                        origins,
                                        (origin, part) -> parts.get(part).of(whole, origin)))),
                view(
                        "Direct time",
                        Sketch.Form.STACKED,
                        years,
                        "Spent in",
                        (origin, group) -> stays.get(group).direct(origin)),
                view(
                        "Indirect time",
                        Sketch.Form.STACKED,
                        years,
                        "Spent in",
                        (origin, group) -> stays.get(group).indirect(origin)));
    }

    private PathwayResult.Table view(
            String name, Sketch.Form form, String unit, String corner, ResultTable.ByGroup values) {
        return new PathwayResult.Table(
                name,
                () -> new Sketch(
                        form,
                        name,
                        unit + ", by starting state",
                        corner,
                        groups.names(),
                        ResultTable.columns(states, origins, values)));
    }

    private String summary() {
        return "From " + states.name(origins[0]) + ", " + PathwayInputs.timeWords(whole.mean(origins[0]), coefficients)
                + " lie ahead"
                + window.map(ages -> " at ages " + ages.label()).orElse("")
                + (survivorsOnly
                        ? ", for those who live through them. "
                        : ". " + PathwayInputs.lastShareWords(lastShare) + " ")
                + "Everyone in a state has the same chances, whatever their past"
                + (coefficients.opening().isPresent() ? ", and emigrants are left out." : ".")
                + (states.hasAges()
                        ? ""
                        : " Without ages, these are life expectancies only in a stationary population.");
    }
}
