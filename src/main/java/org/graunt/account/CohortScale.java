package org.graunt.account;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.graunt.table.AgeGroup;

/**
 * The cohorts of one interval, each named by its age group at the close. The youngest holds the newborn, and an open one
 * gathers the two oldest groups of the opening.
 */
final class CohortScale {
    /** The years by which people age. */
    final double years;

    private final Classification ages;
    private final NavigableMap<AgeGroup, Integer> opening;
    private final NavigableMap<AgeGroup, Integer> closing;
    private final boolean hasNewborn;

    /** The labels of the closing ages that some events go to, and the share of each. */
    @SuppressWarnings("ArrayRecordComponent") // never changed, and never compared
    record Split(int[] ages, double[] shares) {
        /** For people beyond the edge of a fragment. */
        static final Split NONE = new Split(new int[0], new double[0]);
    }

    CohortScale(Classification ages, BitSet openingAges, BitSet closingAges, double interval, boolean hasBirths) {
        this.ages = ages;
        years = LexisGeometry.ageing(interval);
        opening = sorted(openingAges);
        closing = sorted(closingAges);
        hasNewborn = hasBirths || (!opening.isEmpty() && opening.firstKey().from() == 0);
        // An age with no row among ages that have one is empty, and its cohort must have died out or left.
        for (AgeGroup group : opening.keySet()) {
            AgeGroup later = group.after(years);
            if (years == Math.rint(years)
                    && closing.higherKey(later) != null
                    && overlapping(later).isEmpty()) {
                closing.put(later, ages.add(later.label()));
            }
        }
        squares().forEach(group -> ages.add(group.label()));
    }

    private NavigableMap<AgeGroup, Integer> sorted(BitSet labels) {
        NavigableMap<AgeGroup, Integer> groups = new TreeMap<>();
        labels.stream().forEach(label -> ages.age(label).ifPresent(group -> groups.put(group, label)));
        return groups;
    }

    Set<AgeGroup> openingAges() {
        return opening.keySet();
    }

    Set<AgeGroup> closingAges() {
        return closing.keySet();
    }

    private List<AgeGroup> overlapping(AgeGroup range) {
        return closing.keySet().stream().filter(range::overlaps).toList();
    }

    /** An opening age whose people are in more than one group at the close, so that cohorts cannot be followed. */
    Optional<AgeGroup> misfit() {
        return opening.keySet().stream()
                .filter(group -> whole(group.after(years)).isEmpty())
                .findFirst();
    }

    /** Whether everyone of a closing age was in the opening population or was born. */
    private boolean isFollowed(AgeGroup group) {
        if (opening.isEmpty() || (group.from() < years && !hasNewborn)) {
            return false;
        }
        double least = opening.firstKey().from() == 0 ? 0 : opening.firstKey().from() + years;
        return group.to() <= years
                || (group.from() >= least && group.to() <= opening.lastKey().to() + years);
    }

    /** The cohort of those who have some ages at the close, unless they are in several. */
    Optional<Split> whole(AgeGroup atClose) {
        List<AgeGroup> met = overlapping(atClose);
        if (met.isEmpty()) {
            return Optional.of(Split.NONE);
        }
        return met.get(0).contains(atClose) ? Optional.of(split(met, unused -> 1)) : Optional.empty();
    }

    /** The cohorts of a flow, unless its ages are too wide to tell. */
    Optional<Split> of(AgeGroup age, Lexis lexis, boolean deaths) {
        if (lexis == Lexis.EVENT) {
            return ofEvents(age, deaths);
        }
        boolean triangle = lexis == Lexis.LOWER || lexis == Lexis.UPPER;
        if (triangle && !age.isOpen() && age.width() != years) {
            return whole(new AgeGroup(age.from(), age.to() + years));
        }
        return whole(lexis.isOpeningAge() ? age.after(years) : age);
    }

    private Optional<Split> ofEvents(AgeGroup age, boolean deaths) {
        AgeGroup reach = new AgeGroup(age.from(), age.to() + years);
        if (age.width() > years) {
            return whole(reach);
        }
        List<AgeGroup> met = overlapping(reach);
        if (deaths
                && age.from() == 0
                && age.width() == years
                && met.size() == 2
                && met.get(0).equals(age)) {
            double newborn = LexisGeometry.NEWBORN_DEATH_SHARE;
            return Optional.of(split(met, group -> group.equals(age) ? newborn : 1 - newborn));
        }
        return Optional.of(split(met, group -> LexisGeometry.share(age, years, group)));
    }

    private Split split(List<AgeGroup> groups, ToDoubleFunction<AgeGroup> share) {
        List<AgeGroup> followed = groups.stream().filter(this::isFollowed).toList();
        return new Split(
                followed.stream()
                        .mapToInt(group -> Objects.requireNonNull(closing.get(group)))
                        .toArray(),
                followed.stream().mapToDouble(share).toArray());
    }

    /** The age groups of both dates, with any that overlap joined. */
    List<AgeGroup> squares() {
        List<AgeGroup> joined = new ArrayList<>();
        for (AgeGroup group : Stream.concat(opening.keySet().stream(), closing.keySet().stream())
                .sorted()
                .toList()) {
            int last = joined.size() - 1;
            if (last >= 0 && joined.get(last).overlaps(group)) {
                joined.set(
                        last,
                        new AgeGroup(
                                joined.get(last).from(),
                                Math.max(joined.get(last).to(), group.to())));
            } else {
                joined.add(group);
            }
        }
        return joined;
    }
}
