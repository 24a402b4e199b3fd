package org.graunt.table.labels;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.table.AgeGroup;
import org.graunt.table.DataException;

/** A range of ages stands for the groups within it, and must not cut through one. */
public final class AgeRanges {
    private AgeRanges() {}

    /**
     * The age labels within a range.
     *
     * @throws DataException if the range cuts through a group, with the nearest ranges that do not
     */
    public static List<String> within(AgeGroup range, Collection<String> labels, String place) {
        List<AgeGroup> groups = labels.stream()
                .flatMap(label -> AgeGroup.parse(label).stream())
                .distinct()
                .sorted()
                .toList();
        List<AgeGroup> cut = groups.stream()
                .filter(group -> group.overlaps(range) && !range.contains(group) && !isMadeUp(group, range, groups))
                .toList();
        if (!cut.isEmpty()) {
            throw new DataException(
                    place,
                    "the range " + range.label() + " cuts through the age group" + (cut.size() > 1 ? "s " : " ")
                            + words(cut.stream().limit(2), " and ") + ".",
                    "Start and end it where the age groups do, as in " + words(fitting(range, cut), " or ") + ".");
        }
        return labels.stream()
                .filter(label -> AgeGroup.parse(label).filter(range::contains).isPresent())
                .toList();
    }

    /** Whether a group is only a subtotal here, because finer groups hold all of its ages that lie in the range. */
    private static boolean isMadeUp(AgeGroup group, AgeGroup range, List<AgeGroup> sorted) {
        double reached = Math.max(group.from(), range.from());
        for (AgeGroup finer : sorted) {
            if (range.contains(finer) && finer.from() <= reached) {
                reached = Math.max(reached, finer.to());
            }
        }
        return reached >= Math.min(group.to(), range.to());
    }

    /** The range without the groups that it cuts, if anything is left, and the range with the whole of them. */
    private static Stream<AgeGroup> fitting(AgeGroup range, List<AgeGroup> cut) {
        AgeGroup inner = range;
        AgeGroup outer = range;
        for (AgeGroup group : cut) {
            inner = new AgeGroup(
                    group.from() < range.from() ? Math.max(inner.from(), group.to()) : inner.from(),
                    group.to() > range.to() ? Math.min(inner.to(), group.from()) : inner.to());
            outer = new AgeGroup(Math.min(outer.from(), group.from()), Math.max(outer.to(), group.to()));
        }
        return Stream.concat(Optional.of(inner).filter(left -> left.from() < left.to()).stream(), Stream.of(outer));
    }

    private static String words(Stream<AgeGroup> groups, String between) {
        return String.join(between, groups.map(AgeGroup::label).toList());
    }
}
