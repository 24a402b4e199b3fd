package org.graunt.analysis.checks;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.graunt.account.balance.Cause;
import org.graunt.account.balance.Suspect;
import org.graunt.analysis.CommandOutput;
import org.graunt.analysis.Results;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.FigureWriter;
import org.graunt.table.Item;
import org.graunt.table.Notation;
import org.hipparchus.special.Erf;

/** Writes the suspect figures, and the causes of an adjustment, as figures tables. */
public final class CheckTables {
    /** The chance that some sound figure's score passes the threshold. */
    private static final double FALSE_ALARM = 0.05;

    private CheckTables() {}

    /** The score that sound figures, among so many that can be told apart, rarely reach (Bonferroni's bound). */
    public static double threshold(List<Suspect> suspects) {
        long tests =
                Math.max(1, suspects.stream().mapToInt(Suspect::rank).distinct().count());
        return Math.sqrt(2) * Erf.erfcInv(FALSE_ALARM / tests);
    }

    /** What the ranking says, in a sentence or two. */
    public static String verdict(List<Suspect> suspects, FigureTable figures, Locale locale) {
        if (suspects.isEmpty()) {
            return "No figure is contradicted by the others.";
        }
        Suspect first = suspects.get(0);
        double threshold = threshold(suspects);
        if (Math.abs(first.score()) <= threshold) {
            return String.format(
                    locale, "No figure stands out: among so many, chance alone gives scores up to %.1f.", threshold);
        }
        long equals = suspects.stream().filter(suspect -> suspect.rank() == 1).count() - 1;
        return String.format(
                locale,
                "The likeliest gross error is in %s%s: its score of %.1f is beyond the %.1f that chance allows. Mend it first, since it raises the scores of its neighbours.",
                figures.describe(first.row()),
                equals == 0 ? "" : ", or in one of the " + equals + " figures that cannot be told from it",
                Math.abs(first.score()),
                threshold);
    }

    /** The figures that can be checked, most suspect first, with {@code z}, {@code implied} and their rank in the note. */
    public static CommandOutput suspects(Results results) {
        List<Suspect> suspects = results.suspects();
        FigureTable figures = results.inputs().figures();
        List<String> kept = figures.columns().stream()
                .filter(column -> !Columns.isResult(column) && !column.equals(Columns.NOTE))
                .toList();
        Map<Integer, Long> sharing =
                suspects.stream().collect(Collectors.groupingBy(Suspect::rank, Collectors.counting()));
        FigureTable.Builder table =
                figures.select(kept, suspects.stream().mapToInt(Suspect::row).toArray()).toBuilder();
        List.of(Columns.IMPLIED, Columns.Z, Columns.NOTE).forEach(table::addColumn);
        for (int row = 0; row < suspects.size(); row++) {
            Suspect suspect = suspects.get(row);
            long others = sharing.getOrDefault(suspect.rank(), 1L) - 1;
            table.set(row, Columns.IMPLIED, suspect.implied()).set(row, Columns.Z, suspect.score());
            table.set(
                    row,
                    Columns.NOTE,
                    "Rank " + suspect.rank()
                            + (others == 0 ? "" : ", with " + others + " more that cannot be told from it"));
        }
        return new CommandOutput(
                table.build(),
                verdict(suspects, figures, Locale.ROOT),
                results.balancing().problems());
    }

    /** One row for each cause of a figure's adjustment: its discrepancy as {@code value}, and its effect as {@code adjustment}. */
    public static CommandOutput causes(Results results, int row) {
        FigureWriter table = new FigureWriter(Columns.VALUE, Columns.ADJUSTMENT, Columns.NOTE);
        for (Cause cause : Cause.of(results.balanced(), row, results.cancellation())) {
            table.add(Item.DISCREPANCY, cause.discrepancy())
                    .with(Columns.ADJUSTMENT, cause.effect())
                    .with(Columns.NOTE, cause.name());
        }
        String summary = "The adjustments add up to that of "
                + results.inputs().figures().describe(row) + ": "
                + Notation.POINT.format(results.balanced().adjustment(row), 10) + ".";
        return new CommandOutput(table.build(), summary, results.balancing().problems());
    }
}
