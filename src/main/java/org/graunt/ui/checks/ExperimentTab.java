package org.graunt.ui.checks;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.graunt.account.balance.Redrawing;
import org.graunt.analysis.Results;
import org.graunt.analysis.checks.CheckDrawings;
import org.graunt.analysis.checks.Simulation;
import org.graunt.analysis.option.SavedSheet;
import org.graunt.analysis.option.StudyOption;
import org.graunt.chart.Drawings;
import org.graunt.study.Annex;
import org.graunt.study.Document;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.ui.controls.ChartPane;
import org.graunt.ui.controls.Desk;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.SavedField;
import org.graunt.ui.controls.Staleness;
import org.graunt.ui.knowledge.Completions;
import org.graunt.ui.model.Export;
import org.graunt.ui.model.Numbers;
import org.graunt.ui.model.Workspace;
import org.graunt.ui.pages.Charts;
import org.graunt.ui.pages.Page;
import org.graunt.ui.pages.PageContext;
import org.graunt.ui.pages.PlainPage;
import org.graunt.ui.tables.AnnexEditor;
import org.graunt.ui.tables.AnnexEditor.Field;
import org.graunt.ui.tables.RecordTable;

/** Runs the Monte Carlo experiment on reliabilities. It takes a while, so it runs when asked. */
final class ExperimentTab {
    private final Workspace workspace;
    private final Desk desk;
    private final RecordTable<Simulation.Accuracy> table = new RecordTable<>();
    private final Label summary = Parts.paragraph("", "summary");

    private final Button run = Parts.button(
            "Run", "Draw figures around the balanced account, and balance them", this::run, "small", "accent");
    private final BooleanProperty outdated = new SimpleBooleanProperty();
    private final Button export;
    private final ChartPane chart;
    private final SplitPane root;
    private Optional<Simulation> latest = Optional.empty();

    private ExperimentTab(PageContext context) {
        workspace = context.workspace();
        desk = context.desk();
        AnnexEditor suppositions = new AnnexEditor(
                workspace,
                context.inView(),
                Annex.EXPERIMENT,
                "The balanced account is taken for the truth. Figures are drawn around it and balanced by your reliabilities, many times. Suppose here that some errors are really larger, smaller or biased; with no rows, your reliabilities are right.",
                List.of(
                        new Field(Columns.SOURCE, "Source", "any", 200, Completions::source),
                        new Field(Columns.ITEM, "Item", "any", 150, Completions::item),
                        new Field(Redrawing.ERROR_FACTOR, "True error, times the stated", "3", 190),
                        new Field(Redrawing.BIAS, "Bias", "-10%", 110)),
                ExperimentTab::check);
        table.setId("accuracy");
        table.addText("Item", 130, item -> item.item().words());
        table.addNumber("Raw bias", Simulation.Accuracy::rawBias, value -> Numbers.significant(value, 3));
        table.addNumber("Balanced bias", Simulation.Accuracy::balancedBias, value -> Numbers.significant(value, 3));
        table.addNumber("Raw error", Simulation.Accuracy::rawError, value -> Numbers.significant(value, 3));
        table.addNumber("Balanced error", Simulation.Accuracy::balancedError, value -> Numbers.significant(value, 3));
        table.addNumber(
                "In 95% interval", Simulation.Accuracy::coverage, share -> Numbers.rounded(100 * share, 1) + "%");
        table.show(List.of(), "Press Run.");
        chart = Charts.pane("Error after balancing", "errors-left", context, () -> {
            Optional<Simulation> shown = latest;
            return (unusedResults, unusedGrouping) -> new ChartPane.Drawn(
                    Drawings.chart(CheckDrawings.errorsLeft(shown.orElseThrow(
                            () -> new DataException("The experiment", "it has not been run.", "Press Run.")))),
                    "Bias and error are averages over an item's figures and the runs.",
                    List.of());
        });
        export = context.exportButton(() -> {
            Simulation found = latest.orElseThrow();
            return new Export("Simulation", unused -> found.result().table());
        });
        export.setDisable(true);
        summary.setId("experiment-summary");

        SplitPane outcome = new SplitPane(table, chart);
        outcome.setDividerPositions(0.62);
        Staleness.show(outcome, outdated);
        BorderPane lower = new BorderPane(outcome);
        lower.setTop(new VBox(
                Parts.bar(
                        "tool-row",
                        run,
                        Parts.label("Runs"),
                        new SavedField(workspace, StudyOption.SIMULATION_RUNS, 4),
                        Parts.label("Seed"),
                        new SavedField(workspace, StudyOption.SIMULATION_SEED, 4),
                        Parts.gap(),
                        export),
                summary));
        root = Parts.stacked(0.42, suppositions, lower);
        workspace.documentProperty().subscribe(() -> {
            outdated.set(latest.isPresent());
            summary.setText(latest.isPresent() ? "The study has changed since this was run." : "");
        });
    }

    static Page of(PageContext context) {
        ExperimentTab tab = new ExperimentTab(context);
        // A field enters what was typed in it when it loses the keyboard.
        return new PlainPage(tab.root, tab.run::requestFocus, tab.table::copy, () -> {
            tab.run.requestFocus();
            return true;
        });
    }

    private static AnnexEditor.Findings check(Results results) {
        try {
            Redrawing unused =
                    new Redrawing(results.balanced(), results.options().table(SavedSheet.EXPERIMENT));
            return new AnnexEditor.Findings(List.of(), Map.of());
        } catch (DataException e) {
            return new AnnexEditor.Findings(e.problems(), Map.of());
        }
    }

    private void run() {
        if (desk.finishEditing()) {
            Document document = workspace.document();
            try {
                desk.follow("Simulating\u2026", cancellation -> Simulation.run(document.results(cancellation)))
                        .ifPresent(this::show);
            } catch (DataException e) {
                summary.setText(e.problems().get(0).message());
            }
        }
    }

    private void show(Simulation simulation) {
        latest = Optional.of(simulation);
        outdated.set(false);
        export.setDisable(false);
        summary.setText(simulation.summary(Numbers.locale())
                + (simulation.failures() == 0 ? "" : " " + simulation.failures() + " more could not be balanced."));
        table.show(simulation.items(), "");
        chart.refresh();
    }
}
