package org.graunt.ui.checks;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.graunt.account.balance.BalancedAccount;
import org.graunt.account.balance.ConstraintGap;
import org.graunt.account.estimate.Estimates;
import org.graunt.analysis.Balancing;
import org.graunt.analysis.Results;
import org.graunt.chart.SolverChart;
import org.graunt.table.Problem;
import org.graunt.table.Wording;
import org.graunt.ui.controls.ChartPane;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.ProblemsView;
import org.graunt.ui.controls.Staleness;
import org.graunt.ui.model.Export;
import org.graunt.ui.model.Navigator.Destination;
import org.graunt.ui.model.Numbers;
import org.graunt.ui.model.Watch;
import org.graunt.ui.pages.Charts;
import org.graunt.ui.pages.Page;
import org.graunt.ui.pages.PageContext;
import org.graunt.ui.pages.PlainPage;
import org.graunt.ui.tables.RecordTable;

/** The overall test, the faults in the input, and each identity and constraint before and after balancing. */
final class IdentitiesTab {
    private final Label verdict = Parts.paragraph("", "headline");
    private final Label plainWords = Parts.paragraph("", "summary");
    private final RecordTable<Check> identities = new RecordTable<>();

    private int decimals;

    /** The identity is -1 for a constraint of the user's. */
    private record Check(int identity, String name, double before, double sd, double after) {
        String title() {
            return identity < 0 ? name : Wording.capitalised(name);
        }

        double errors() {
            return before == 0 ? 0 : Math.abs(before) / sd;
        }
    }

    private record Checks(Balancing balancing, List<Check> identities) {}

    Page page(PageContext context) {
        ProblemsView problems = new ProblemsView("The input has no faults.", context.navigator()::showRow);
        identities.setId("identities");
        identities.addText("Identity (click to select)", 340, Check::title);
        identities.addNumber("Before", Check::before, this::signed);
        identities.addNumber("Its error", Check::sd, this::unsigned);
        identities.addNumber(
                "In errors", Check::errors, value -> Double.isInfinite(value) ? "exact" : Numbers.rounded(value, 1));
        identities.addNumber("After", Check::after, this::signed);
        SplitPane right = Parts.stacked(
                0.58,
                problems,
                Charts.pane(
                        "Convergence of the solver",
                        "solver",
                        context,
                        (results, unused) -> solver(results.balanced())));
        SplitPane both = new SplitPane(identities, right);
        both.setDividerPositions(0.64);
        BorderPane root = new BorderPane(both);
        root.setTop(new VBox(
                Parts.bar("tool-row", verdict, Parts.gap(), context.exportButton(() -> Export.CHECKS)), plainWords));
        Watch<Checks> watch = context.workspace().engine().watch(context.inView(), () -> IdentitiesTab::checks);
        identities.onChosen(check -> {
            if (check.identity() < 0) {
                context.navigator().show(Destination.CONSTRAINTS);
            } else if (!watch.stale().get()) {
                context.navigator().showIdentity(check.identity());
            }
        });
        Staleness.show(both, watch.stale());
        watch.showIn(answer -> {
            List<Problem> found =
                    answer.value().map(checks -> checks.balancing().problems()).orElse(answer.problems());
            problems.show(Stream.concat(found.stream(), context.workspace().origin().get().warnings().stream())
                    .toList());
            answer.value().ifPresent(this::show);
        });
        return new PlainPage(root, identities::requestFocus, identities::copy);
    }

    private static ChartPane.Drawn solver(BalancedAccount balanced) {
        return new ChartPane.Drawn(
                SolverChart.of(balanced.trace(), "the solver"),
                balanced.method().title() + ". " + balanced.method().assumption()
                        + " The result is then checked afresh from its final numbers.",
                List.of());
    }

    private static Checks checks(Results results) {
        Balancing balancing = results.balancing();
        Estimates estimates = balancing.estimates();
        Stream<Check> own = ConstraintGap.of(estimates, balancing.balanced()).stream()
                .map(gap -> new Check(-1, gap.name(), gap.raw(), gap.sd(), gap.balanced()));
        Stream<Check> identities = balancing.checkedIdentities().stream()
                .map(i -> new Check(
                        i,
                        estimates.account().describe(i),
                        estimates.discrepancy(i),
                        estimates.discrepancySd(i),
                        balancing.balanced().map(after -> after.discrepancy(i)).orElse(Double.NaN)))
                .sorted(Comparator.comparingDouble(check -> Double.isNaN(check.errors()) ? 1 : -check.errors()));
        return new Checks(balancing, Stream.concat(own, identities).toList());
    }

    /** A ratio's gap is far smaller than a count's, and must not show as 0. */
    private String unsigned(double value) {
        return value != 0 && Math.abs(value) < 1 && Math.abs(value) > 1e-7
                ? Numbers.significant(value, 2)
                : Numbers.rounded(value, decimals);
    }

    private String signed(double value) {
        return (value > 1e-7 ? "+" : "") + unsigned(value);
    }

    private void show(Checks checks) {
        Balancing balancing = checks.balancing();
        verdict.setText(balancing.verdict(Numbers.locale()));
        plainWords.setText(balancing.plainWords(Numbers.locale()));
        Parts.present(plainWords, !plainWords.getText().isEmpty());
        decimals = balancing.estimates().reliabilities().decimals() + 1;
        identities.show(
                checks.identities(),
                balancing.balanced().isPresent()
                        ? "The study has no identities."
                        : "The identities are listed once the errors are mended.");
    }
}
