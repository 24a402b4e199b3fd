package org.graunt.analysis.lifetable;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graunt.lifetable.ExpectancyIntervals;
import org.graunt.lifetable.source.Construction;
import org.graunt.lifetable.source.Schedule;
import org.graunt.numeric.Indexes;
import org.graunt.table.DataException;
import org.graunt.table.NotApplicableException;
import org.graunt.table.Problem;
import org.hipparchus.random.RandomDataGenerator;

/**
 * Intervals for the expectancies of some groups, from tables of redrawn figures. The seed is fixed, so the same study
 * always gives the same intervals.
 */
record Resampling(List<ExpectancyIntervals> intervals, String assumption, List<Problem> warnings) {
    private static final long SEED = 1662;

    private static final long MOST_NUMBERS = 100_000_000;

    static Resampling of(LifeTables tables, List<Integer> groups, boolean byAccount) {
        int draws = (int) tables.options().value(LifeTableOption.DRAWS);
        check(tables, groups, byAccount, draws);
        List<ExpectancyIntervals> intervals = groups.stream()
                .map(g -> new ExpectancyIntervals(tables.table(g).cohort(GroupTable.WHOLE)))
                .toList();
        SplittableRandom ofAccount = new SplittableRandom(SEED);
        // A stream for each group, so that its intervals do not depend on which others are wanted.
        List<Schedule> observed = tables.observed();
        List<RandomDataGenerator> ofCounts =
                Indexes.list(observed.size(), group -> new RandomDataGenerator(SEED + group));
        boolean lends = !tables.schedules().equals(observed);
        int failed = 0;
        for (int draw = 0; draw < draws; draw++) {
            tables.results().cancellation().check("Redrawing the life tables", (double) draw / draws);
            try {
                IntFunction<GroupTable> redrawn;
                if (byAccount) {
                    LifeTables others = LifeTables.of(tables.results().redrawn(ofAccount));
                    redrawn = i -> others.table(others.groupNamed(
                            tables.table(groups.get(i)).group().name()));
                } else {
                    // Borrowed rates vary with the counts of the lenders, so then every group is redrawn.
                    List<Schedule> again = Indexes.list(
                            observed.size(),
                            g -> lends || groups.contains(g)
                                    ? observed.get(g).redrawn(ofCounts.get(g))
                                    : observed.get(g));
                    List<Schedule> usable = lends ? tables.usable(again) : again;
                    redrawn = i -> new GroupTable(
                            Construction.of(
                                    usable.get(groups.get(i)),
                                    LifeTableOption.assumptions(tables.options()),
                                    tables.results().cancellation().quietly()),
                            tables.options());
                }
                List<GroupTable> drawn = Indexes.list(groups.size(), redrawn);
                if (IntStream.range(0, drawn.size())
                        .allMatch(i -> isAlike(drawn.get(i), tables.table(groups.get(i))))) {
                    IntStream.range(0, drawn.size())
                            .forEach(i -> intervals.get(i).add(drawn.get(i).cohort(GroupTable.WHOLE)));
                } else {
                    failed++;
                }
            } catch (DataException noTable) {
                failed++;
            }
        }
        String fault = failed + " of " + draws + " draws gave no table, as when a small figure falls to 0";
        if (2 * failed > draws) {
            throw new DataException(
                    "The intervals", fault + ".", "Merge small states or ages, or state smaller errors.");
        }
        List<Problem> warnings = new ArrayList<>();
        if (failed > 0) {
            warnings.add(Problem.warning("The intervals", fault + ", so the intervals may be too narrow.", ""));
        }
        if (!byAccount && tables.results().person() * observed.get(0).group().unitSize() < 0.5) {
            warnings.add(Problem.warning(
                    "The intervals",
                    "the counts are mostly fractions, but are taken as people. If they are thousands, these intervals are far too wide.",
                    "Set counted_in or unit_size in the study's settings."));
        }
        return new Resampling(
                intervals,
                "95% intervals, from " + (draws - failed) + " tables redrawn by "
                        + (byAccount
                                ? "the errors of the account's figures."
                                : "the chance variation of the counts, or the rates' stated errors."),
                warnings);
    }

    private static boolean isAlike(GroupTable drawn, GroupTable own) {
        return drawn.table().ages().equals(own.table().ages())
                && drawn.stateNames().equals(own.stateNames());
    }

    private static void check(LifeTables tables, List<Integer> groups, boolean byAccount, int draws) {
        if (byAccount && !tables.usesAccount()) {
            throw new DataException(
                    "The intervals", "this table does not come from an account.", "Take them from counts instead.");
        }
        if (!byAccount
                && groups.stream()
                        .noneMatch(group -> tables.schedules().get(group).hasErrors())) {
            throw new NotApplicableException(
                    "The intervals",
                    "nothing says how uncertain the figures are.",
                    "Add exposure rows, or give the rates an sd or a cv.");
        }
        long numbers = groups.stream()
                .map(tables::table)
                .mapToLong(one -> (one.group().size() + 1L)
                        * (one.group().size() + 1)
                        * one.table().steps().size())
                .sum();
        if (numbers * draws > MOST_NUMBERS) {
            throw new DataException(
                    "The intervals",
                    "the tables are too large for " + draws + " draws.",
                    "Use fewer draws, or fewer states.");
        }
    }
}
