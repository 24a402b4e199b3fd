package org.graunt.account.interval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.graunt.account.Cohorts;
import org.graunt.account.cells.AccountKind;
import org.graunt.account.cells.Cells;
import org.graunt.account.cells.Classification;
import org.graunt.account.cells.Lexis;
import org.graunt.table.AgeGroup;
import org.graunt.table.DataException;
import org.graunt.table.Item;

/** Reads one interval of a movement account with ages as people by their opening and closing state. See {@link CohortPools}. */
final class CohortTransitions {
    private static final int MOST_STATES = 1000;

    private final IntervalReader reader;
    private final Cells cells;
    private final Cohorts cohorts;
    private final int start;
    private final int[] parts;
    private final IntervalDraft draft;
    private final int[] moving;
    /** For each cohort in each group, such as each sex, the places of its closing states. */
    private final Map<List<Integer>, Map<Integer, Integer>> groups = new LinkedHashMap<>();

    private final Map<Integer, Place> places = new HashMap<>();

    /** A closing state, among those of its cohort between which people move. */
    private record Place(CohortPools pools, int index, List<Integer> states) {}

    CohortTransitions(IntervalReader reader, Cells cells, Cohorts cohorts, int start) {
        this.reader = reader;
        this.cells = cells;
        this.cohorts = cohorts;
        this.start = start;
        parts = reader.parts();
        draft = new IntervalDraft(cells, start);
        moving = cells.accounted.stream()
                .filter(d -> IntStream.of(parts).anyMatch(cell -> cells.crosses(cell, d)))
                .toArray();
    }

    IntervalAccount read() {
        for (int cell : parts) {
            cohorts.members(start, cell, cells.from(cell), (state, unusedShare) -> enrol(state));
            cohorts.members(start, cell, cells.to(cell), (state, unusedShare) -> enrol(state));
        }
        groups.values().forEach(this::makePools);
        IntStream.of(parts).forEach(this::pour);
        Map<CohortPools, CohortPools.Outcome> outcomes = new HashMap<>();
        Set<Integer> opened = new HashSet<>();
        for (int cell : parts) {
            boolean opening = cells.item(cell) == Item.POPULATION && cells.time(cell) == start;
            if (cells.item(cell) == Item.POPULATION && !opening) {
                draft.of(draft.state(cells.from(cell))).closing = reader.value(cell);
                continue;
            }
            cohorts.members(start, cell, cells.from(cell), (state, share) -> {
                Place place = place(state);
                follow(
                        cell,
                        share * reader.value(cell),
                        place,
                        outcomes.computeIfAbsent(place.pools(), unused -> solve(place)));
                if (opening) {
                    opened.add(cells.ageLabel(cells.from(cell)));
                }
            });
        }
        draft.opensOnly(opened);
        return OpenCohort.divided(
                draft.build(AccountKind.TRANSITION),
                deathsByOpeningAge(),
                () -> new EventsByAge(reader, cells, cohorts, start).read());
    }

    private Map<List<String>, Double> deathsByOpeningAge() {
        Map<List<String>, Double> deaths = new HashMap<>();
        IntStream.of(parts)
                .filter(cell ->
                        reader.flow(cell) == Item.DEATHS && cells.lexis(cell).equals(Optional.of(Lexis.START)))
                .forEach(cell ->
                        deaths.merge(draft.labels(draft.state(cells.from(cell))), reader.value(cell), Double::sum));
        return deaths;
    }

    private void enrol(int state) {
        int[] labels = cells.states.get(state);
        IntStream.of(moving).forEach(d -> labels[d] = Classification.BLANK);
        Map<Integer, Integer> group =
                groups.computeIfAbsent(IntStream.of(labels).boxed().toList(), unused -> new LinkedHashMap<>());
        group.putIfAbsent(state, group.size());
    }

    private void makePools(Map<Integer, Integer> group) {
        if (group.size() > MOST_STATES) {
            throw new DataException(
                    "The account",
                    "people of one age move between " + group.size()
                            + " states, and the limit for following cohorts is " + MOST_STATES + ".",
                    "Merge some states.");
        }
        CohortPools pools = new CohortPools(group.size());
        List<Integer> states = List.copyOf(group.keySet());
        group.forEach((state, index) -> places.put(state, new Place(pools, index, states)));
    }

    private Place place(int state) {
        return Objects.requireNonNull(places.get(state));
    }

    private void pour(int cell) {
        cohorts.members(start, cell, cells.from(cell), (state, share) -> {
            CohortPools pools = place(state).pools();
            int at = place(state).index();
            double count = share * reader.value(cell);
            switch (reader.flow(cell)) {
                case POPULATION -> pools.opening[at] += cells.time(cell) == start ? count : 0;
                case DEATHS -> pools.deaths[at] += count;
                case EMIGRATION -> pools.emigration[at] += count;
                case MOVES -> {
                    int to = place(cohorts.withAge(cells.to(cell), cells.ageLabel(state)))
                            .index();
                    pools.moves[to][at] += to == at ? 0 : count;
                }
                default -> pools.entries[at] += count;
            }
        });
    }

    private CohortPools.Outcome solve(Place place) {
        return place.pools()
                .solve()
                .orElseThrow(() -> new DataException(
                        "The cohort that closes as " + cells.name(place.states().get(0)),
                        "it has moves between states that nobody is in or enters.",
                        "Correct those moves, or group the oldest ages."));
    }

    private void follow(int cell, double count, Place place, CohortPools.Outcome outcome) {
        Item item = reader.flow(cell);
        int at = place.index();
        if (item == Item.POPULATION) {
            IntervalDraft.Tally tally = draft.of(draft.state(cells.from(cell)));
            tally.opening = count;
            tally.deaths = count * outcome.ofOpening().dead()[at];
            tally.emigration = count * outcome.ofOpening().gone()[at];
        } else if (item != Item.BIRTHS && item != Item.IMMIGRATION) {
            return;
        }
        double[] shares = (item == Item.POPULATION ? outcome.ofOpening() : outcome.ofEntrants())
                .present()
                .column(at);
        Map<List<String>, Double> mothers = item == Item.BIRTHS ? mothers(cell) : Map.of();
        for (int to = 0; to < shares.length; to++) {
            int state = draft.state(place.states().get(to));
            double present = count * Math.max(0, shares[to]);
            if (present == 0 && to != at) {
                continue;
            }
            if (item == Item.POPULATION) {
                draft.transfer(draft.state(cells.from(cell)), state, present);
            } else if (item == Item.IMMIGRATION) {
                draft.of(state).immigration += present;
            }
            mothers.forEach((mother, share) -> draft.births(state, mother, share * present));
        }
    }

    /** The shares of some births by the mother's labels, with her age at the opening. Wide groups are left as they are. */
    private Map<List<String>, Double> mothers(int cell) {
        List<String> labels = cells.labels(cells.mother(cell));
        double years = cohorts.scale(start).years;
        Optional<AgeGroup> age =
                cells.age(cells.mother(cell)).filter(group -> group.width() <= years && group.from() >= years);
        Lexis lexis = age.flatMap(unused -> cells.lexis(cell)).orElse(Lexis.START);
        Map<List<String>, Double> shares = new LinkedHashMap<>();
        // By the age at the event, she was any number of age groups younger at the opening, up to a whole interval.
        int steps = lexis.isOpeningAge()
                ? 0
                : Math.max(1, (int) Math.round(years / age.orElseThrow().width()));
        for (int step = lexis == Lexis.EVENT ? 0 : steps; step <= steps; step++) {
            List<String> younger = new ArrayList<>(labels);
            if (step > 0) {
                younger.set(
                        cells.ageDimension(),
                        age.orElseThrow().after(-years * step / steps).label());
            }
            shares.put(younger, lexis != Lexis.EVENT ? 1 : (step == 0 || step == steps ? 0.5 : 1.0) / steps);
        }
        return shares;
    }
}
