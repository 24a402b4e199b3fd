package org.graunt.account;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.graunt.table.AgeGroup;
import org.graunt.table.Item;

/**
 * Reads one interval of a movement account with ages as events by the age at which they happen, beside the populations of
 * that age: the Lexis squares from which period rates are made. A cohort's events are shared evenly between the ages that
 * it passes through.
 */
final class EventsByAge {
    private final IntervalReader reader;
    private final Cells cells;
    private final Cohorts cohorts;
    private final Classification ages;
    private final int start;
    private final double years;
    private final IntervalDraft draft;
    /** The label of each age group. Where the two dates have different groups, those that overlap are joined. */
    private final NavigableMap<AgeGroup, Integer> squares = new TreeMap<>();

    EventsByAge(IntervalReader reader, Cells cells, Cohorts cohorts, int start) {
        this.reader = reader;
        this.cells = cells;
        this.cohorts = cohorts;
        this.start = start;
        ages = cells.dimensions.get(cells.ageDimension());
        CohortScale scale = cohorts.scale(start);
        years = scale.years;
        draft = new IntervalDraft(cells);
        scale.squares().forEach(group -> squares.put(group, ages.find(group.label())));
    }

    IntervalAccount read() {
        int[] parts = reader.parts();
        for (int cell : parts) {
            if (cells.item(cell) == Item.POPULATION) {
                within(cell).forEach((age, unusedShare) -> {
                    IntervalDraft.Tally tally = draft.of(draft.state(cells.from(cell), age));
                    tally.opening += cells.time(cell) == start ? reader.value(cell) : 0;
                    tally.closing += cells.time(cell) == start ? 0 : reader.value(cell);
                });
            }
        }
        for (int cell : parts) {
            if (cells.item(cell) != Item.POPULATION) {
                shares(cell).forEach((age, share) -> add(cell, age, share * reader.value(cell)));
            }
        }
        return draft.build(AccountKind.MOVEMENT, start);
    }

    private void add(int cell, int age, double count) {
        int state = draft.state(cells.from(cell), age);
        switch (reader.flow(cell)) {
            case BIRTHS -> draft.births(state, cells.labels(cells.mother(cell)), count);
            case DEATHS -> draft.of(state).deaths += count;
            case EMIGRATION -> draft.of(state).emigration += count;
            case IMMIGRATION -> draft.of(state).immigration += count;
            default -> {
                int to = draft.state(cells.to(cell), cohorts.isAgeing(cell) ? cohorts.ageOf(cells.to(cell)) : age);
                if (to != state) {
                    draft.transfer(state, to, count);
                }
            }
        }
    }

    private Map<Integer, Double> within(int cell) {
        AgeGroup age = cells.age(cells.from(cell)).orElseThrow();
        return spread(square -> !square.overlaps(age)
                ? 0
                : age.isOpen() ? 1 : Math.min(square.to(), age.to()) - Math.max(square.from(), age.from()));
    }

    private Map<Integer, Double> shares(int cell) {
        Lexis lexis = cohorts.lexis(cell).orElse(Lexis.EVENT);
        if (cells.item(cell) == Item.BIRTHS || (lexis != Lexis.START && lexis != Lexis.END)) {
            return within(cell);
        }
        AgeGroup opening = cells.age(cells.from(cell)).orElseThrow().after(lexis == Lexis.END ? -years : 0);
        if (!opening.isOpen()) {
            Map<Integer, Double> shares = spread(square -> LexisGeometry.share(opening, years, square));
            // A fragment may lack one of the two ages, but the newborn have no other.
            shares.replaceAll((age, share) -> opening.from() < 0
                    ? share
                    : LexisGeometry.share(opening, years, ages.age(age).orElseThrow()));
            return shares;
        }
        AgeGroup last = squares.lastKey();
        AgeGroup before = squares.lowerKey(last);
        double early = before == null || opening.from() >= last.from() ? 0 : beforeOpenAge(cell, lexis, before);
        return spread(square -> square.equals(last) ? 1 - early : square.equals(before) ? early : 0);
    }

    /**
     * The share of the oldest cohort's events that happen before the open age: half as many a head as the cohort below it
     * has. Its own mean would not do, since it is mostly far older.
     */
    private double beforeOpenAge(int cell, Lexis lexis, AgeGroup before) {
        int younger = ages.find(before.after(lexis == Lexis.END ? 0 : -years).label());
        int twin = cells.find(
                cells.item(cell),
                start,
                aged(cells.from(cell), younger),
                aged(cells.to(cell), younger),
                Cells.NO_MOTHER);
        double theirs = opening(cell, before.after(-years));
        return twin < 0 || theirs == 0 || reader.value(cell) == 0
                ? 0
                : Math.min(0.5, reader.value(twin) / 2 * opening(cell, before) / theirs / reader.value(cell));
    }

    private int aged(int state, int label) {
        int[] labels = cells.states.get(state);
        labels[cells.ageDimension()] = label;
        return cells.states.find(labels);
    }

    private double opening(int cell, AgeGroup age) {
        Integer label = squares.get(age);
        return label == null ? 0 : draft.of(draft.state(cells.from(cell), label)).opening;
    }

    /** Shares that add up to 1, by the label of each age. */
    private Map<Integer, Double> spread(ToDoubleFunction<AgeGroup> weight) {
        Map<Integer, Double> shares = new LinkedHashMap<>();
        squares.forEach((square, label) -> {
            double own = weight.applyAsDouble(square);
            if (own > 0) {
                shares.put(label, own);
            }
        });
        double sum = shares.values().stream().mapToDouble(Double::doubleValue).sum();
        shares.replaceAll((unusedLabel, own) -> own / sum);
        return shares;
    }
}
