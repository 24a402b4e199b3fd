package org.graunt.account;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.graunt.account.cells.Classification;
import org.graunt.account.cells.Lexis;
import org.graunt.account.cells.LexisGeometry;
import org.graunt.table.AgeGroup;

/**
 * The cohorts of one interval, each named by its age group at the close. The youngest holds the newborn, and an open one
 * gathers the two oldest groups of the opening.
 */
public final class CohortScale {
    /** The years by which people age. */
    public final double years;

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
                .filter(group -> of(group, Lexis.START, false).isEmpty())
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

    /** The cohorts of a stock or a flow, unless its ages are too wide to tell. */
    Optional<Split> of(AgeGroup age, Lexis lexis, boolean deaths) {
        return LexisGeometry.cohorts(
                        age, lexis, years, closing.keySet(), deaths ? LexisGeometry.NEWBORN_DEATH_SHARE : 0.5)
                .map(shares -> {
                    List<Map.Entry<AgeGroup, Double>> followed = shares.entrySet().stream()
                            .filter(share -> isFollowed(share.getKey()))
                            .toList();
                    return new Split(
                            followed.stream()
                                    .mapToInt(share -> Objects.requireNonNull(closing.get(share.getKey())))
                                    .toArray(),
                            followed.stream().mapToDouble(Map.Entry::getValue).toArray());
                });
    }

    /** The age groups of both dates, with any that overlap joined. */
    public List<AgeGroup> squares() {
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
