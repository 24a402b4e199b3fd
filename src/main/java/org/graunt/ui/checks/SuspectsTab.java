package org.graunt.ui.checks;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.graunt.account.balance.Suspect;
import org.graunt.analysis.Results;
import org.graunt.analysis.checks.CheckTables;
import org.graunt.study.Analysis;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.Staleness;
import org.graunt.ui.model.Export;
import org.graunt.ui.model.Numbers;
import org.graunt.ui.model.Watch;
import org.graunt.ui.pages.Page;
import org.graunt.ui.pages.PageContext;
import org.graunt.ui.pages.PlainPage;
import org.graunt.ui.tables.RecordTable;

/** The figures most likely to hold a gross error, each with the value that the rest of the account implies. */
final class SuspectsTab {
    private static final int MOST_LISTED = 500;
    private static final Export EXPORT = Export.of("Suspect figures", Analysis::suspects);

    private final RecordTable<Line> table = new RecordTable<>();
    private final BorderPane root = new BorderPane(table);
    private int decimals;

    private record Line(Suspect suspect, String name, String source, double raw, long equals) {}

    private record Listed(String verdict, List<Line> lines, int decimals) {}

    Page page(PageContext context) {
        Label verdict = Parts.paragraph("", "headline");
        verdict.setId("suspects-verdict");
        table.setId("suspects");
        table.addNumber("Rank", line -> line.suspect().rank(), rank -> Numbers.rounded(rank, 0));
        table.addText("Figure (click to select)", 330, Line::name);
        table.addText("Source", 130, Line::source);
        table.addNumber("Raw", Line::raw, value -> Numbers.asCounted(value, decimals));
        table.addNumber("Implied", line -> line.suspect().implied(), value -> Numbers.visible(value, decimals + 1));
        table.addNumber("Score", line -> line.suspect().score(), value -> Numbers.signed(value, 2));
        table.addText("", 210, line -> line.equals() == 0 ? "" : "cannot be told from " + line.equals() + " more");
        root.setTop(new VBox(
                Parts.bar("tool-row", verdict, Parts.gap(), context.exportButton(() -> EXPORT)),
                Parts.paragraph(
                        "Implied is the value according to every other figure, and the score is its distance from the raw one in standard errors. Figures that stand only in the same identities share a score: the account cannot say which is at fault, so the least reliable comes first.",
                        "summary")));
        Watch<Listed> watch = context.workspace().engine().watch(context.inView(), () -> SuspectsTab::list);
        table.onChosen(line -> context.navigator().showRow(line.suspect().row()));
        Staleness.show(root, watch.stale());
        watch.showIn(answer -> {
            verdict.setText(answer.value().map(Listed::verdict).orElse(""));
            decimals = answer.value().map(Listed::decimals).orElse(0);
            table.show(answer.value().map(Listed::lines).orElse(List.of()), answer.reason());
        });
        return new PlainPage(root, table::requestFocus, table::copy);
    }

    private static Listed list(Results results) {
        List<Suspect> suspects = results.suspects();
        FigureTable figures = results.inputs().figures();
        Map<Integer, Long> sharing =
                suspects.stream().collect(Collectors.groupingBy(Suspect::rank, Collectors.counting()));
        List<Line> lines = suspects.stream()
                .limit(MOST_LISTED)
                .map(s -> new Line(
                        s,
                        figures.describe(s.row()),
                        figures.text(Columns.SOURCE).get(s.row()),
                        figures.number(Columns.VALUE).get(s.row()),
                        sharing.getOrDefault(s.rank(), 1L) - 1))
                .toList();
        return new Listed(
                CheckTables.verdict(suspects, figures, Numbers.locale()),
                lines,
                results.estimates().reliabilities().decimals());
    }
}
