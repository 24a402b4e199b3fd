package org.graunt.table;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What a figure counts: the {@code item} column of a figures table. */
public enum Item {
    POPULATION(Kind.COUNT),
    BIRTHS(Kind.COUNT),
    DEATHS(Kind.COUNT),
    IMMIGRATION(Kind.COUNT),
    EMIGRATION(Kind.COUNT),
    SURVIVORS(Kind.COUNT),
    MOVES(Kind.COUNT),
    BORN_AND_DIED(Kind.COUNT),
    BORN_AND_LEFT(Kind.COUNT),
    CAME_AND_DIED(Kind.COUNT),
    CAME_AND_LEFT(Kind.COUNT),
    NONSURVIVORS(Kind.COUNT),
    INFANT_SURVIVORS(Kind.COUNT),
    INFANT_NONSURVIVORS(Kind.COUNT),
    TOTAL_BIRTHS(Kind.COUNT),
    TOTAL_DEATHS(Kind.COUNT),
    TOTAL_IMMIGRATION(Kind.COUNT),
    TOTAL_EMIGRATION(Kind.COUNT),
    NATURAL_INCREASE(Kind.DIFFERENCE),
    NET_MOVES(Kind.DIFFERENCE),
    MOVES_IN(Kind.COUNT),
    MOVES_OUT(Kind.COUNT),
    NET_MOVES_IN(Kind.DIFFERENCE),
    NET_MOVES_OUT(Kind.DIFFERENCE),
    NET_IMMIGRATION(Kind.DIFFERENCE),
    OTHER_CHANGES(Kind.DIFFERENCE),
    NET_MIGRATION(Kind.DIFFERENCE),
    BIRTH_RATE(Kind.RATE),
    DEATH_RATE(Kind.RATE),
    MOVE_RATE(Kind.RATE),
    COEFFICIENT(Kind.RATE),
    GROWTH(Kind.RATE),
    ENTRANTS(Kind.RATE),
    UNIT_COST(Kind.RATE),
    OBSERVATION(Kind.RATE),
    EXPOSURE(Kind.RATE),
    PROBABILITY(Kind.RATE),
    DEATH_PROBABILITY(Kind.RATE),
    SURVIVORSHIP(Kind.RATE),
    BIRTH_SURVIVORSHIP(Kind.RATE),
    TRANSITIONS(Kind.RATE),
    RADIX(Kind.RATE),
    LAST_EXPECTANCY(Kind.RATE),
    PARTICIPATION_RATE(Kind.RATE),
    ANNUAL_IMMIGRATION(Kind.RATE),
    ADMISSION(Kind.RESULT),
    TIME_IN_STATE(Kind.RESULT),
    TIME_SD(Kind.RESULT),
    CHANCE_OF_ENTRY(Kind.RESULT),
    AGE_AT_ENTRY(Kind.RESULT),
    INITIAL_TIME(Kind.RESULT),
    DIRECT_TIME(Kind.RESULT),
    INDIRECT_TIME(Kind.RESULT),
    PAST_TIME(Kind.RESULT),
    STATIONARY_POPULATION(Kind.RESULT),
    STATIONARITY_GAP(Kind.RESULT),
    FUTURE_COST(Kind.RESULT),
    MERGE_ERROR(Kind.RESULT),
    PARAMETER(Kind.RESULT),
    FITTED(Kind.RESULT),
    RESIDUAL(Kind.RESULT),
    STATISTIC(Kind.RESULT),
    HOUSEHOLDS(Kind.RESULT),
    IN_MIGRANTS(Kind.RESULT),
    OUT_MIGRANTS(Kind.RESULT),
    INTERNAL_IN_MIGRANTS(Kind.RESULT),
    INTERNAL_OUT_MIGRANTS(Kind.RESULT),
    INFLOW(Kind.RESULT),
    OUTFLOW(Kind.RESULT),
    ROW_TOTAL(Kind.RESULT),
    COLUMN_TOTAL(Kind.RESULT),
    PROJECTED(Kind.RESULT),
    DISCREPANCY(Kind.RESULT),
    FAULT(Kind.RESULT),
    FUNDAMENTAL(Kind.RESULT),
    EXPECTANCY(Kind.RESULT),
    GROWTH_RATIO(Kind.RESULT),
    DAMPING_RATIO(Kind.RESULT),
    STABLE_SHARE(Kind.RESULT),
    REPRODUCTIVE_VALUE(Kind.RESULT),
    STABLE_EQUIVALENT(Kind.RESULT),
    EIGENVALUE_REAL(Kind.RESULT),
    EIGENVALUE_IMAGINARY(Kind.RESULT),
    EIGENVALUE_MODULUS(Kind.RESULT),
    INTRINSIC_RATE(Kind.RESULT),
    NET_REPRODUCTION(Kind.RESULT),
    GENERATION_LENGTH(Kind.RESULT),
    MOMENTUM(Kind.RESULT),
    PROJECTION(Kind.RESULT),
    LONG_RUN(Kind.RESULT),
    EMIGRATION_RATE(Kind.RATE),
    PERSON_YEARS(Kind.RESULT),
    COHORT_SURVIVORS(Kind.RESULT),
    COHORT_DEATHS(Kind.RESULT),
    COHORT_MOVES(Kind.RESULT),
    COHORT_TRANSITIONS(Kind.RESULT),
    COHORT_YEARS(Kind.RESULT),
    COHORT_YEARS_LEFT(Kind.RESULT),
    COHORT_EXPECTANCY(Kind.RESULT),
    SEPARATION_FACTOR(Kind.RESULT),
    SPELLS(Kind.RESULT),
    SPELL_LENGTH(Kind.RESULT),
    CAUSE_DEATHS(Kind.RESULT),
    CAUSE_CHANCE(Kind.RESULT),
    CAUSE_GAIN(Kind.RESULT),
    WORKING_LIFE(Kind.RESULT),
    EXPECTANCY_SD(Kind.RESULT),
    EXPECTANCY_LOWER(Kind.RESULT),
    EXPECTANCY_UPPER(Kind.RESULT),
    EXPECTANCY_DIFFERENCE(Kind.RESULT);

    /** The part that an item plays in an analysis. */
    public enum Kind {
        /** People or events, at least 0 unless a figure says otherwise. */
        COUNT,
        /** A difference between counts, of either sign. */
        DIFFERENCE,
        /** A rate or a matrix entry, which is analysed as given and never balanced. */
        RATE,
        /** Written by an analysis, and passed over when it is read again. */
        RESULT
    }

    private static final Map<String, Item> BY_KEY =
            Arrays.stream(values()).collect(Collectors.toMap(Item::key, i -> i));

    private final Kind kind;

    Item(Kind kind) {
        this.kind = kind;
    }

    /** The item that the text names, in any letter case and with spaces or underscores. */
    public static Optional<Item> parse(String text) {
        return Optional.ofNullable(
                BY_KEY.get(text.strip().toLowerCase(Locale.ROOT).replace(' ', '_')));
    }

    /** Internal. The items that pass a test, in the order in which tables list them, as a set of the caller's own. */
    public static Set<Item> where(Predicate<Item> wanted) {
        return Arrays.stream(values())
                .filter(wanted)
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Item.class)));
    }

    public Kind kind() {
        return kind;
    }

    /** Whether figures of this item take part in balancing. */
    public boolean isAccounted() {
        return kind == Kind.COUNT || kind == Kind.DIFFERENCE;
    }

    /** Internal. Whether it takes part in balancing and is not a stock. */
    public boolean isFlow() {
        return isAccounted() && this != POPULATION;
    }

    /** Whether it is a corner of Stone's standard matrix: people who are in neither the opening nor the closing stock. */
    public boolean isCorner() {
        return this == BORN_AND_DIED || this == BORN_AND_LEFT || this == CAME_AND_DIED || this == CAME_AND_LEFT;
    }

    /** Whether it is one of the three quadrants that a closed account has beside its survivors. */
    public boolean isQuadrant() {
        return this == NONSURVIVORS || this == INFANT_SURVIVORS || this == INFANT_NONSURVIVORS;
    }

    /** Whether it counts every event of its kind, whatever became of the people, and so is always a sum of others. */
    public boolean isFlowTotal() {
        return this == TOTAL_BIRTHS || this == TOTAL_DEATHS || this == TOTAL_IMMIGRATION || this == TOTAL_EMIGRATION;
    }

    /** Whether figures of this item run from an origin to a destination. */
    public boolean hasDestination() {
        return switch (this) {
            case SURVIVORS, MOVES, NET_MOVES, MOVE_RATE, COEFFICIENT, GROWTH, FUNDAMENTAL, EXPECTANCY -> true;
            case NONSURVIVORS, INFANT_SURVIVORS, INFANT_NONSURVIVORS -> true;
            case PROBABILITY, SURVIVORSHIP, BIRTH_SURVIVORSHIP, TRANSITIONS -> true;
            default -> false;
        };
    }

    /** Whether it counts moves within the country by only one of their two ends. */
    public boolean isOneSided() {
        return this == MOVES_IN || this == MOVES_OUT || this == NET_MOVES_IN || this == NET_MOVES_OUT;
    }

    /** Whether it takes people out of the one state that it names. */
    public boolean isExit() {
        return this == DEATHS || this == EMIGRATION || this == MOVES_OUT || this == NET_MOVES_OUT;
    }

    /** The name in files, such as {@code net_migration}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The name in sentences, such as "net migration". */
    public String words() {
        return key().replace('_', ' ');
    }

    /** The name in headings, such as "Net migration". */
    public String title() {
        return name().charAt(0) + words().substring(1);
    }
}
