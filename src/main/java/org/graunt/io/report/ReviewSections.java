package org.graunt.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.graunt.account.balance.BalancedAccount;
import org.graunt.account.balance.BalancingMethod;
import org.graunt.account.balance.ConstraintGap;
import org.graunt.account.balance.Suspect;
import org.graunt.account.estimate.Estimates;
import org.graunt.analysis.Results;
import org.graunt.analysis.checks.AdjustmentSums;
import org.graunt.analysis.checks.CheckTables;
import org.graunt.analysis.checks.LargestAdjustments;
import org.graunt.table.Columns;
import org.graunt.table.Wording;

/** The sections by which a balance is signed off: its constraints, where its adjustments fell, and its suspect figures. */
final class ReviewSections {
    private static final int MOST_SUSPECT = 10;
    private static final int GAP_DIGITS = 4;

    private final Results results;
    private final Medium medium;
    private final Estimates estimates;
    private final NumberForm digits;

    ReviewSections(Results results, Medium medium) {
        this.results = results;
        this.medium = medium;
        estimates = results.estimates();
        digits = NumberForm.of(estimates.reliabilities().decimals() + 1);
    }

    Optional<Section> constraints() {
        List<ConstraintGap> gaps =
                ConstraintGap.of(estimates, results.balancing().balanced());
        if (gaps.isEmpty()) {
            return Optional.empty();
        }
        List<String> titles = List.of("Constraint", "Raw gap", "Balanced gap", "Standard error");
        Table table = Table.listing("Constraint gaps", "", titles, 1, gaps, ReviewSections::constraint);
        return Optional.of(new Section(
                "Constraints",
                List.of(
                        "A gap is the left side less the right, or 0 for an inequality that holds. It is blank where a"
                                + " figure is unknown. A constraint with a standard error is an estimate, and need not be met."),
                List.of(table)));
    }

    private static List<ReportCell> constraint(ConstraintGap gap) {
        return List.of(
                ReportCell.text(Wording.capitalised(gap.name())),
                gap(gap.raw()),
                gap(gap.balanced()),
                gap.sd() == 0 ? ReportCell.amongNumbers("exact", Look.PLAIN) : FigureTables.listed(gap.sd()));
    }

    private static ReportCell gap(double size) {
        return ReportCell.number(size, NumberForm.significant(size, GAP_DIGITS).withSign());
    }

    /** The adjustments summed by item, and by source where there are several. */
    List<Table> sums(BalancedAccount balanced) {
        List<Table> tables = new ArrayList<>();
        for (String column : List.of(Columns.ITEM, Columns.SOURCE)) {
            List<AdjustmentSums.Sum> sums = AdjustmentSums.by(balanced, List.of(column));
            if (sums.size() > 1) {
                List<String> titles =
                        List.of(Wording.capitalised(column), "Raised", "Lowered", "Net", "Net, in standard errors");
                tables.add(Table.listing("Adjustments by " + column, "", titles, 1, sums, this::sum));
            }
        }
        return tables;
    }

    private List<ReportCell> sum(AdjustmentSums.Sum sum) {
        return List.of(
                ReportCell.text(sum.labels().get(0)),
                ReportCell.number(sum.raised(), digits.withSign()),
                ReportCell.number(sum.lowered(), digits.withSign()),
                ReportCell.number(sum.net(), digits.withSign()),
                ReportCell.number(sum.inErrors(), NumberForm.of(2).withSign()));
    }

    /** The figures that the rest contradict most, where least squares had anything to check them against. */
    Optional<Section> suspects() {
        if (results.balancing()
                .balanced()
                .filter(balanced ->
                        balanced.method() == BalancingMethod.LEAST_SQUARES && balanced.degreesOfFreedom() > 0)
                .isEmpty()) {
            return Optional.empty();
        }
        List<Suspect> suspects = results.suspects();
        double threshold = CheckTables.threshold(suspects);
        Table table = Table.listing(
                "Suspect figures",
                "Implied is the value according to every other figure, and the score is its distance from the raw one"
                        + " in standard errors. Figures that the account cannot tell apart share a rank.",
                List.of("Figure", "Rank", "Raw", "Implied", "Score"),
                1,
                medium == Medium.WORKBOOK
                        ? suspects
                        : suspects.stream().limit(MOST_SUSPECT).toList(),
                suspect -> suspect(suspect, threshold));
        return Optional.of(new Section(
                "Gross errors",
                List.of(
                        results.balancing().plainWords(Locale.getDefault()),
                        CheckTables.verdict(suspects, estimates.figures(), Locale.getDefault())),
                suspects.isEmpty() ? List.of() : List.of(table)));
    }

    private List<ReportCell> suspect(Suspect suspect, double threshold) {
        double raw = estimates.figures().number(Columns.VALUE).get(suspect.row());
        return List.of(
                ReportCell.text(LargestAdjustments.name(estimates, suspect.row())),
                ReportCell.number(suspect.rank(), NumberForm.of(0)),
                ReportCell.number(raw, NumberForm.asCounted(raw, digits.decimals() - 1)),
                ReportCell.number(suspect.implied(), digits),
                ReportCell.number(
                        suspect.score(),
                        NumberForm.of(2).withSign(),
                        Math.abs(suspect.score()) > threshold ? Look.FAILED_CHECK : Look.PLAIN));
    }
}
