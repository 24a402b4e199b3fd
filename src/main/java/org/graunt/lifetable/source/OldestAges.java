package org.graunt.lifetable.source;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.numeric.Vectors;
import org.graunt.table.Problem;

/** Joins the oldest ages of a small population, where some have no people or no deaths, into a wider open group. */
final class OldestAges {
    /** Below this age an empty group is a fault to report, and no reason to close the table. */
    private static final double YOUNGEST_OPEN_AGE = 60;

    /** Balancing leaves fractions of a person where there was nobody. */
    private static final double NEXT_TO_NOBODY = 0.5;

    private OldestAges() {}

    static List<AccountCohort> pooled(List<AccountCohort> ages, List<Problem> warnings) {
        int size = ages.size();
        if (!ages.get(size - 1).age.isOpen()) {
            return ages;
        }
        // The figures may be in thousands without saying so.
        double nobody = Math.min(
                NEXT_TO_NOBODY / ages.get(0).group.unitSize(),
                1e-3
                        * ages.stream()
                                .mapToDouble(age -> Vectors.sum(age.opening))
                                .max()
                                .orElse(0));
        int first = IntStream.range(0, size)
                .filter(x -> ages.get(x).age.from() >= YOUNGEST_OPEN_AGE
                        && ages.get(x).isThin(nobody))
                .findFirst()
                .orElse(size - 1);
        while (first > 0
                && ages.get(first - 1).age.from() >= YOUNGEST_OPEN_AGE
                && !canClose(AccountCohort.pooled(ages.subList(first, size)), nobody)) {
            first--;
        }
        if (first == size - 1) {
            return ages;
        }
        AccountCohort open = AccountCohort.pooled(ages.subList(first, size));
        warnings.add(Problem.warning(
                open.group.name(),
                "some of the oldest ages have no people or no deaths, so the table closes with " + open.age.label()
                        + ".",
                ""));
        return pooledFrom(ages, open.age.from());
    }

    /** The ages with those from one on joined. */
    static List<AccountCohort> pooledFrom(List<AccountCohort> ages, double openAge) {
        int first = (int) ages.stream().filter(one -> one.age.from() < openAge).count();
        return first >= ages.size() - 1
                ? ages
                : Stream.concat(
                                ages.subList(0, first).stream(),
                                Stream.of(AccountCohort.pooled(ages.subList(first, ages.size()))))
                        .toList();
    }

    private static boolean canClose(AccountCohort open, double nobody) {
        return !open.isThin(nobody)
                && IntStream.range(0, open.deaths.length)
                        .allMatch(i -> open.deaths[i] > nobody || open.opening[i] + open.closing[i] == 0);
    }
}
