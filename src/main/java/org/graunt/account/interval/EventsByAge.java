package org.graunt.account.interval;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.account.CohortScale;
import org.graunt.account.Cohorts;
import org.graunt.account.cells.AccountKind;
import org.graunt.account.cells.Cells;
import org.graunt.account.cells.Classification;
import org.graunt.account.cells.Lexis;
import org.graunt.account.cells.LexisGeometry;
import org.graunt.table.AgeGroup;
import org.graunt.table.Item;

/**
 * Reads one interval of a movement account with ages as events by the age at which they happen, beside the populations of
 * that age: the Lexis squares from which period rates are made. A cohort's events are shared between the ages that it
 * passes through: as its figure says, or else evenly. Only the deaths of the youngest cohorts follow the risk of infancy.
 */
final class EventsByAge {
    /** The deaths in the first age group for each one in a group as wide just above it, where the figures cannot tell. */
    private static final double USUAL_INFANT_RISK = 10;

    /** The logarithm of the force of mortality rises by about this much with each year of age, from the age below. */
    private static final double RISE_OF_MORTALITY = 0.1;

    private static final double AGEING_FROM = 30;

    private final IntervalReader reader;
    private final Cells cells;
    private final Classification ages;
    private final int start;
    private final double years;
    private final IntervalDraft draft;
    /** The label of each age group. Where the two dates have different groups, those that overlap are joined. */
    private final NavigableMap<AgeGroup, Integer> squares = new TreeMap<>();

    private double infantRisk = USUAL_INFANT_RISK;

    EventsByAge(IntervalReader reader, Cells cells, Cohorts cohorts, int start) {
        this.reader = reader;
        this.cells = cells;
        this.start = start;
        ages = cells.dimensions.get(cells.ageDimension());
        CohortScale scale = cohorts.scale(start);
        years = scale.years;
        draft = new IntervalDraft(cells, start);
        scale.squares().forEach(group -> squares.put(group, ages.find(group.label())));
    }

    IntervalAccount read() {
        int[] parts = reader.parts();
        measureInfantRisk(parts);
        for (int cell : parts) {
            if (cells.item(cell) == Item.POPULATION) {
                within(cell).forEach((age, unusedShare) -> add(cell, age, reader.value(cell)));
            }
        }
        for (int cell : parts) {
            if (cells.item(cell) != Item.POPULATION) {
                shares(cell).forEach((age, share) -> add(cell, age, share * reader.value(cell)));
            }
        }
        return draft.build(AccountKind.MOVEMENT);
    }

    private void add(int cell, int age, double count) {
        int state = draft.state(cells.from(cell), age);
        int to = draft.state(
                cells.to(cell), cells.crosses(cell, cells.ageDimension()) ? cells.ageLabel(cells.to(cell)) : age);
        Item item = reader.flow(cell);
        if (to != state || !item.hasDestination()) {
            draft.add(cell, item, state, to, count);
        }
    }

    private Map<Integer, Double> within(int cell) {
        AgeGroup age = cells.age(cells.from(cell)).orElseThrow();
        return spread(
                square -> !square.overlaps(age) ? 0 : age.isOpen() ? 1 : overlap(square, age.from(), age.to()), 1);
    }

    /** The ages at the opening of the cohort that a flow is given by, if it is given by one. The newborn's are below 0. */
    private Optional<AgeGroup> cohort(int cell) {
        return cells.lexis(cell)
                .filter(lexis -> cells.item(cell) != Item.BIRTHS && lexis.isByCohort())
                .flatMap(lexis -> cells.age(cells.from(cell)).map(age -> age.after(lexis == Lexis.END ? -years : 0)));
    }

    private Map<Integer, Double> shares(int cell) {
        Optional<AgeGroup> cohort = cohort(cell);
        if (cohort.isEmpty()) {
            return within(cell);
        }
        AgeGroup opening = cohort.get();
        Lexis lexis = cells.lexis(cell).orElseThrow();
        double before = lexis == Lexis.END ? reader.beforeBirthday(cell) : Double.NaN;
        if (opening.isOpen()) {
            return ofOldest(cell, lexis, opening, before);
        }
        ToDoubleFunction<AgeGroup> weight = square -> cells.item(cell) == Item.DEATHS && square.from() == 0
                ? infantRisk * timeAsInfants(opening)
                : LexisGeometry.share(opening, years, square);
        // A fragment may lack one of the two ages, but the newborn have no other.
        double birthday = LexisGeometry.birthday(opening.after(years), years);
        if (Double.isNaN(before) || birthday <= Math.max(0, opening.from())) {
            return spread(
                    weight,
                    opening.from() < 0
                            ? 1
                            : squares.keySet().stream()
                                    .mapToDouble(square -> LexisGeometry.share(opening, years, square))
                                    .sum());
        }
        Map<Integer, Double> shares =
                spread(square -> square.from() < birthday ? weight.applyAsDouble(square) : 0, before);
        shares.putAll(spread(square -> square.from() < birthday ? 0 : weight.applyAsDouble(square), 1 - before));
        return shares;
    }

    /**
     * Stands for a cohort's share of time in the first age group, with more weight on the time just after birth. Those born
     * last have most of that group's deaths within the interval, and those born just before the interval have the rest.
     */
    private double timeAsInfants(AgeGroup opening) {
        double width = Math.min(squares.firstKey().width(), years);
        double newborn = LexisGeometry.NEWBORN_DEATH_SHARE;
        double born = newborn * overlap(opening, -years, width - years)
                + overlap(opening, width - years, 0)
                + (1 - newborn) * overlap(opening, 0, squares.firstKey().width());
        return born / opening.width() * width / years;
    }

    private static double overlap(AgeGroup group, double from, double to) {
        return Math.max(0, Math.min(group.to(), to) - Math.max(group.from(), from));
    }

    /** Compares the deaths of the newborn with those of the first cohort that is past infancy, over the whole account. */
    private void measureInfantRisk(int[] parts) {
        NavigableMap<AgeGroup, Double> deaths = new TreeMap<>();
        IntStream.of(parts)
                .filter(cell -> cells.item(cell) == Item.DEATHS)
                .forEach(cell ->
                        cohort(cell).ifPresent(opening -> deaths.merge(opening, reader.value(cell), Double::sum)));
        if (deaths.isEmpty() || squares.isEmpty()) {
            return;
        }
        AgeGroup newborn = deaths.firstKey();
        deaths.keySet().stream()
                .filter(opening -> opening.from() >= squares.firstKey().to() && !opening.isOpen())
                .findFirst()
                .filter(unused -> newborn.from() < 0)
                .map(children -> deaths.getOrDefault(newborn, 0.0)
                        / newborn.width()
                        / timeAsInfants(newborn)
                        / (deaths.getOrDefault(children, 0.0) / children.width()))
                .filter(risk -> risk > 0 && Double.isFinite(risk))
                .ifPresent(risk -> infantRisk = risk);
    }

    /** Takes the share of the cohort's events that happen before the open age, if its figure gives that. */
    private Map<Integer, Double> ofOldest(int cell, Lexis lexis, AgeGroup opening, double stated) {
        AgeGroup last = squares.lastKey();
        AgeGroup before = squares.lowerKey(last);
        if (before == null || opening.from() >= last.from()) {
            return spread(square -> square.equals(last) ? 1 : 0, 1);
        }
        double early = Double.isNaN(stated) ? beforeOpenAge(cell, lexis, before) : stated;
        AgeGroup younger = new AgeGroup(opening.from(), last.from());
        Map<Integer, Double> shares =
                spread(square -> square.equals(last) ? 0 : LexisGeometry.share(younger, years, square), early);
        shares.putAll(spread(square -> square.equals(last) ? 1 : 0, 1 - early));
        return shares;
    }

    /**
     * The share of the oldest cohort's events that happen before the open age: half as many a head as the cohort below it
     * has, and for deaths more, by Gompertz's law. Its own mean would not do, since it is mostly far older.
     */
    private double beforeOpenAge(int cell, Lexis lexis, AgeGroup before) {
        int younger = ages.find(before.after(lexis == Lexis.END ? 0 : -years).label());
        int twin = cells.find(
                cells.item(cell),
                start,
                cells.states.find(cells.withAge(cells.from(cell), younger)),
                cells.states.find(cells.withAge(cells.to(cell), younger)),
                Cells.NO_MOTHER);
        double theirs = opening(cell, before.after(-years));
        if (twin < 0 || theirs == 0 || reader.value(cell) == 0) {
            return 0;
        }
        double perHead = reader.value(twin) / theirs;
        if (cells.item(cell) == Item.DEATHS && before.from() >= AGEING_FROM && perHead < 1) {
            perHead = 1 - Math.pow(1 - perHead, Math.exp(RISE_OF_MORTALITY * years));
        }
        return Math.min(0.5, perHead / 2 * opening(cell, before) / reader.value(cell));
    }

    private double opening(int cell, AgeGroup age) {
        Integer label = squares.get(age);
        return label == null ? 0 : draft.of(draft.state(cells.from(cell), label)).opening;
    }

    /** Shares that add up to a total, by the label of each age. */
    private Map<Integer, Double> spread(ToDoubleFunction<AgeGroup> weight, double total) {
        Map<Integer, Double> shares = new LinkedHashMap<>();
        squares.forEach((square, label) -> {
            double own = weight.applyAsDouble(square);
            if (own > 0) {
                shares.put(label, own);
            }
        });
        double sum = shares.values().stream().mapToDouble(Double::doubleValue).sum();
        shares.replaceAll((unusedLabel, own) -> total * own / sum);
        return shares;
    }
}
