package org.graunt.analysis.pathways;

import static org.graunt.analysis.pathways.PathwayResult.MEASURE;
import static org.graunt.analysis.pathways.Sketch.Form.BARS;
import static org.graunt.analysis.pathways.Sketch.Form.STACKED;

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
import org.graunt.markov.paths.TimeInStates.Stay;
import org.graunt.numeric.Indexes;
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
    private final List<Stay> stays = new ArrayList<>();
    private final List<TimeInStates.FirstEntry> entries = new ArrayList<>();
    private final Stay whole;
    private final PathwayResult result;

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
        result = new PathwayResult(inputs, states.classifications(), "to_", MEASURE);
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
        int[] counted = Indexes.where(
                states.size(),
                state -> !coefficients.isEdge(state)
                        && ages.map(labels -> labels.contains(states.label(state, Columns.AGE)))
                                .orElse(true));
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

    private double chanceOfEntry(int origin, int group) {
        return entries.get(group).chance(origin);
    }

    private double ageAtEntry(int origin, int group) {
        return age(origin) + entries.get(group).years(origin);
    }

    PathwayResult finding() {

        addStays(Item.TIME_IN_STATE, Stay::mean);
        addStays(Item.TIME_SD, Stay::sd);
        Arrays.stream(origins).forEach(origin -> addGroups(Item.CHANCE_OF_ENTRY, origin, this::chanceOfEntry));
        Arrays.stream(origins).forEach(origin -> addGroups(Item.AGE_AT_ENTRY, origin, this::ageAtEntry));
        addStays(Item.INITIAL_TIME, Stay::initial);
        addStays(Item.DIRECT_TIME, Stay::direct);
        addStays(Item.INDIRECT_TIME, Stay::indirect);
        addSketches();
        LifeTableAges.read(inputs.options.text(PathwayOption.LIFE_TABLE)).ifPresent(this::addAgesByLifeTable);
        if (coefficients.isFromMoves()) {
            inputs.warn(
                    "Time in states",
                    "it rests on crude death rates, which reflect how old the population is, so it is not a life expectancy.",
                    "For that, give the account by age.");
        }
        return result.finish(summary());
    }

    /** Reads one number from a stay. */
    private interface Reading {
        double of(Stay stay, int origin);
    }

    private Sketch.ByGroup byGroup(Reading reading) {
        return (origin, group) -> reading.of(stays.get(group), origin);
    }

    private void addStays(Item item, Reading reading) {
        for (int origin : origins) {
            addGroups(item, origin, byGroup(reading));
            result.add(item, states.labels(origin), reading.of(whole, origin)).and(Columns.TOTAL);
        }
    }

    private void addGroups(Item item, int origin, Sketch.ByGroup values) {
        inputs.cancellation.check();
        boolean ofEntry = item == Item.AGE_AT_ENTRY || item == Item.CHANCE_OF_ENTRY;
        for (int group = 0; group < groups.count(); group++) {
            double value = values.of(origin, group);
            if ((item == Item.AGE_AT_ENTRY ? value >= 0 : value > 0) && (ofEntry || !groups.isWhole(group))) {
                result.add(item, states.labels(origin), value).and(groups.labels(group));
                if (item == Item.AGE_AT_ENTRY && !states.hasAges()) {
                    result.with(MEASURE, "time from the start");
                }
            }
        }
    }

    private void addAgesByLifeTable(LifeTableAges table) {
        if (window.isPresent()) {
            throw new DataException(
                    "Life table", "it gives ages only for whole lives.", "Clear it, or the ages counted.");
        }
        double[] ages = Arrays.stream(origins)
                .mapToDouble(origin -> table.ageWith(whole.mean(origin)))
                .toArray();
        for (int i = 0; i < ages.length; i++) {
            result.add(Item.AGE_AT_ENTRY, states.labels(origins[i]), ages[i]).with(MEASURE, "by the life table");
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
        List<String> names = Arrays.stream(origins).mapToObj(states::name).toList();
        String unit = "The age that has each state's expectation of life";
        result.show(
                "Age by the life table",
                new Sketch(BARS, "Mean age at entry, by the life table", unit, "State", names)
                        .column("Age", row -> ages[row]));
    }

    private void addSketches() {
        String years = coefficients.timeUnit()
                + window.map(ages -> " at ages " + ages.label()).orElse("")
                + (survivorsOnly ? " of survivors" : "");
        List<Reading> parts = List.of(Stay::initial, Stay::direct, Stay::indirect);
        show("Time in each state", STACKED, years, "Spent in", byGroup(Stay::mean));
        show("Spread of the time", BARS, years + ", standard deviation", "Spent in", byGroup(Stay::sd));
        show("Chance of ever entering", BARS, "Probability", "Entering", this::chanceOfEntry);
        if (states.hasAges()) {
            show("Mean age at entry", BARS, "Age at first entry", "Entering", this::ageAtEntry);
        } else {
            String unit = coefficients.timeUnit() + " until first entry (from birth, the age)";
            show("Mean wait or age at entry", BARS, unit, "Entering", this::ageAtEntry);
        }
        List<String> names = List.of("Initial", "Direct", "Indirect");
        result.show(
                "Initial, direct and indirect",
                new Sketch(STACKED, "Initial, direct and indirect time", years + ", by starting state", "Part", names)
                        .columns(
                                states,
                                origins,
                                (origin, part) -> parts.get(part).of(whole, origin)));
        show("Direct time", STACKED, years, "Spent in", byGroup(Stay::direct));
        show("Indirect time", STACKED, years, "Spent in", byGroup(Stay::indirect));
    }

    private void show(String name, Sketch.Form form, String unit, String corner, Sketch.ByGroup values) {
        result.showLater(
                name,
                () -> new Sketch(form, name, unit + ", by starting state", corner, groups.names())
                        .columns(states, origins, values));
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
