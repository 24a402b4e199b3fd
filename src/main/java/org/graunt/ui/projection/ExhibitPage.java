package org.graunt.ui.projection;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.graunt.analysis.Results;
import org.graunt.analysis.projection.Focus;
import org.graunt.analysis.projection.Focus.Exhibit;
import org.graunt.analysis.projection.Pick;
import org.graunt.analysis.projection.View;
import org.graunt.analysis.view.Drawing;
import org.graunt.analysis.view.Tabulation;
import org.graunt.chart.Drawings;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Document;
import org.graunt.study.Result;
import org.graunt.table.DataException;
import org.graunt.table.Problem;
import org.graunt.ui.controls.ChartPane;
import org.graunt.ui.controls.ChartPane.Drawn;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.Staleness;
import org.graunt.ui.model.Export;
import org.graunt.ui.model.Watch;
import org.graunt.ui.pages.Charts;
import org.graunt.ui.pages.Page;
import org.graunt.ui.pages.PageContext;
import org.graunt.ui.pages.ResultFrame;

/** The Projection page, or the Long run page: a row of views, and for the chosen one its choices, charts and table. */
public final class ExhibitPage implements Page {

    private static final String HINT =
            "Point at the chart for its figures. The wheel zooms, dragging pans, and a double click shows all. So do +, \u2212, the arrows and 0.";

    private final PageContext context;
    private final BorderPane root = new BorderPane();
    private final ResultFrame frame;
    private final Label summary = Parts.paragraph("", "summary");

    private final PickBar picks = new PickBar(this::change);
    private final AssumptionBar assumptions;
    private final DrawProgress progress = new DrawProgress(this::refresh);
    private final Button openStep = Parts.button(
            "Open the step",
            "Show a step as an account, in the grid: the one at the slider, or in the selected row",
            this::openStep,
            "small");

    /** The chart and the table of the scenarios. */
    private final SplitPane underGrid = new SplitPane();

    /** How long one view stays up while the next is being made. */
    private final PauseTransition lingering = new PauseTransition(Duration.millis(400));

    private final List<ChartPane> charts;
    private final ScenarioGrid scenarios;
    private final ObjectProperty<View> view;
    private final Watch<Exhibit> watch;

    /** Also read in the background. */
    private volatile Focus focus;

    private ExhibitPage(PageContext context, boolean longRun) {
        this.context = context;
        List<View> views = View.of(longRun);
        focus = Focus.on(views.get(0));
        view = new SimpleObjectProperty<>(focus.view());

        assumptions = new AssumptionBar(context, longRun);
        scenarios = new ScenarioGrid(
                context.workspace(),
                Bindings.createBooleanBinding(
                        () -> context.inView().getValue() && view.get() == View.SCENARIOS, context.inView(), view));
        watch = context.workspace().engine().watch(context.inView(), () -> {
            Focus asked = focus;
            Cancellation run = progress.follow();
            return results -> asked.exhibit(results, run);
        });
        frame = new ResultFrame("exhibit", context, watch.stale());
        charts = List.of(chart(0), chart(1));
        layOut(views);
        context.inView().subscribe((was, is) -> {
            if (is) {
                refresh();
            } else {
                progress.stop();
            }
        });
        watch.showIn(answer -> {
            lingering.stop();
            show(answer.value(), answer.problems());
            progress.finish();
        });
    }

    public static Page projection(PageContext context) {
        return new ExhibitPage(context, false);
    }

    public static Page longRun(PageContext context) {
        return new ExhibitPage(context, true);
    }

    /** The charts are asked after the table, so they find the exhibit made. One that was cancelled stays so. */
    private ChartPane chart(int index) {
        ChartPane pane = Charts.pane("", "exhibit-chart-" + index, context, (results, unusedGrouping) -> {
            Exhibit exhibit = focus.exhibit(results, () -> true);
            if (index >= exhibit.drawings().size()) {
                throw new CancellationException();
            }
            return new Drawn(Drawings.chart(exhibit.drawings().get(index)), HINT, List.of());
        });
        pane.allowZoom();
        return pane;
    }

    private void layOut(List<View> views) {
        FlowPane pills = new FlowPane(0, 4);
        HBox.setHgrow(pills, Priority.ALWAYS);
        for (View own : views) {
            ToggleButton tab = new ToggleButton(own.title());
            tab.setId("view-" + own.key());
            tab.getStyleClass()
                    .addAll(
                            "small",
                            own == views.get(0)
                                    ? "left-pill"
                                    : own == views.get(views.size() - 1) ? "right-pill" : "center-pill");
            tab.setOnAction(event -> {
                change(now -> now.with(own));
                tab.setSelected(true);
            });
            view.subscribe((View shown) -> tab.setSelected(shown == own));
            pills.getChildren().add(tab);
        }
        Button export =
                Parts.button("Export\u2026", "Write this view's figures to Excel or CSV", this::export, "small");
        HBox actions = Parts.bar("actions", openStep, assumptions.toggle(), export);
        actions.setMinWidth(Region.USE_PREF_SIZE);
        HBox tabs = Parts.bar("tool-row", pills, actions);
        openStep.setId("open-step");

        summary.setId("exhibit-summary");
        lingering.setOnFinished(event -> show(Optional.empty(), List.of()));
        Staleness.show(summary, watch.stale());
        root.getStyleClass().add("exhibit");
        root.getStylesheets()
                .add(Objects.requireNonNull(ExhibitPage.class.getResource("projection.css"))
                        .toExternalForm());
        root.setTop(new VBox(tabs, assumptions, picks, progress, summary));
        root.setCenter(frame);
        view.subscribe(this::arrange);
    }

    private void arrange(View shown) {
        frame.charts().setOrientation(shown == View.COMPARISON ? Orientation.HORIZONTAL : Orientation.VERTICAL);
        underGrid.getItems().clear();
        switch (shown) {
            case SCENARIOS -> {
                frame.arrange(Orientation.VERTICAL, scenarios, underGrid, 0.48);
                underGrid.getItems().setAll(frame.charts(), frame.listed());
                underGrid.setDividerPositions(0.52);
            }
            case COMPARISON -> frame.arrange(Orientation.VERTICAL, frame.charts(), frame.listed(), 0.55);
            case INDICES -> frame.arrange(Orientation.HORIZONTAL, frame.charts(), frame.listed(), 0.44);
            case ROOTS, SENSITIVITY, BACK_TEST, LABOUR_FORCE ->
                frame.arrange(Orientation.HORIZONTAL, frame.charts(), frame.listed(), 0.48);
            default -> frame.arrange(Orientation.HORIZONTAL, frame.charts(), frame.listed(), 0.63);
        }
        assumptions.show(shown);
        Parts.present(
                openStep,
                shown == View.POPULATION || shown == View.PYRAMID || shown == View.FLOWS || shown == View.CHANGE);
    }

    private void change(UnaryOperator<Focus> change) {
        focus = change.apply(focus);
        if (focus.view() != view.get()) {
            lingering.playFromStart();
        }
        view.set(focus.view());
        refresh();
    }

    private void refresh() {
        watch.refresh();
        charts.forEach(ChartPane::refresh);
    }

    private void show(Optional<Exhibit> exhibit, List<Problem> obstacles) {
        Optional<Tabulation> tabulation = exhibit.flatMap(Exhibit::table);
        List<Problem> problems = exhibit.map(Exhibit::problems).orElse(obstacles);
        List<Drawing> drawings = exhibit.map(Exhibit::drawings).orElse(List.of());
        frame.show(tabulation, "", problems);
        summary.setText(exhibit.map(Exhibit::summary).orElse(""));
        Parts.present(summary, !summary.getText().isEmpty());

        openStep.setDisable(tabulation.isEmpty());
        if (frame.charts().getItems().size() != drawings.size()) {
            frame.charts().getItems().setAll(charts.subList(0, drawings.size()));
        }
        picks.show(exhibit.map(Exhibit::offers).orElse(Map.of()), drawings);
    }

    private void export() {
        Focus asked = focus;
        String title = asked.view() == View.POPULATION
                ? "Projection"
                : asked.view() == View.SUMMARY ? "Long run" : asked.view().title();
        // Entering what is being typed may put the exhibit out of date, so that comes first.
        if (context.desk().finishEditing()) {
            Optional<Supplier<Result>> made =
                    watch.value().filter(unused -> !watch.stale().get()).flatMap(Exhibit::result);
            context.desk()
                    .export(new Export(
                            title, results -> made.map(Supplier::get).orElseGet(() -> asked.result(results, false))));
        }
    }

    /** A view without a slider has a date at the start of each row. */
    private Focus chosenStep() {
        if (view.get() == View.PYRAMID || view.get() == View.FLOWS) {
            return focus;
        }
        int row = Math.max(0, frame.table().getSelectionModel().getSelectedIndex());
        return focus.with(Pick.TIME, frame.table().getItems().get(row).labels().get(0));
    }

    private void openStep() {
        Focus asked = chosenStep();
        Document document = context.workspace().document();
        try {
            context.desk()
                    .follow(
                            "Projecting\u2026",
                            cancellation -> Document.of(asked.step(new Results(document, cancellation))))
                    .ifPresent(step -> StepWindow.open(root.getScene(), step));
        } catch (DataException e) {
            context.desk().dialogs().report("The step cannot be shown", e.problems());
        }
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void focus() {
        if (view.get() == View.SCENARIOS) {
            scenarios.focus();
        } else {
            frame.table().requestFocus();
        }
    }

    @Override
    public boolean finishEditing() {
        root.requestFocus();
        return true;
    }

    @Override
    public void copy() {
        if (view.get() == View.SCENARIOS && !frame.table().isFocused()) {
            scenarios.copy();
        } else {
            frame.table().copy();
        }
    }
}
