package org.graunt.ui.pages;

import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.graunt.analysis.Balancing;
import org.graunt.analysis.closed.ComponentsSubject;
import org.graunt.analysis.lifetable.LifeTableSubject;
import org.graunt.analysis.projection.LongRunSubject;
import org.graunt.table.Problem;
import org.graunt.ui.controls.ChartPane;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.grid.FindBar;
import org.graunt.ui.grid.GridModel;
import org.graunt.ui.grid.Inspector;
import org.graunt.ui.grid.Legend;
import org.graunt.ui.grid.MatrixPane;
import org.graunt.ui.grid.SliceBar;
import org.graunt.ui.model.Display;
import org.graunt.ui.model.Navigator.Destination;

/** The matrix and its inspector, with the three charts that follow every edit. */
public final class AccountPage implements Page {
    private final PageContext context;
    private final GridModel grid;
    private final MatrixPane matrix;
    private final Inspector inspector;
    private final FindBar findBar;
    private final SplitPane root;

    public AccountPage(PageContext context) {
        this.context = context;
        grid = new GridModel(context.workspace());
        matrix = new MatrixPane(grid);
        inspector = new Inspector(grid, context.inView(), matrix::focus, context.navigator()::showIdentity);
        VBox.setVgrow(matrix, Priority.ALWAYS);
        findBar = new FindBar(grid, matrix::focus);
        Legend legend = new Legend();
        VBox editing = new VBox(new SliceBar(grid, matrix::focus), findBar, errorBanner(), matrix, legend, inspector);
        Display display = context.desk().display();
        matrix.follow(display);
        ObservableValue<Boolean> placed = editing.sceneProperty().isNotNull();
        display.legend().when(placed).subscribe((Boolean shown) -> Parts.present(legend, shown));
        display.inspector().when(placed).subscribe((Boolean shown) -> Parts.present(inspector, shown));
        editing.setMinSize(0, 0);
        // Made first, so that it is computed first: in a large account the other two take far longer.
        ChartPane adjustments = Charts.adjustments(context);
        ChartColumn charts = new ChartColumn(
                context,
                List.of(
                        leadingTo(
                                Charts.anyExpectancy(context, grid.people()), Destination.of(LifeTableSubject.SUBJECT)),
                        leadingTo(Charts.convergence(context), Destination.of(LongRunSubject.SUBJECT)),
                        leadingTo(adjustments, Destination.CHECKS)),
                List.of(
                        own -> leadingTo(Charts.change(own), Destination.of(ComponentsSubject.SUBJECT)),
                        Charts::populations));
        root = new SplitPane(editing, charts);
        root.setDividerPositions(0.665);
        context.workspace().followUndo(grid::selectRow);
    }

    public GridModel grid() {
        return grid;
    }

    public Inspector inspector() {
        return inspector;
    }

    public FindBar findBar() {
        return findBar;
    }

    public MatrixPane matrix() {
        return matrix;
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void focus() {
        matrix.focus();
    }

    @Override
    public boolean finishEditing() {
        return matrix.finishEditing() && inspector.finishEditing();
    }

    @Override
    public void copy() {
        matrix.copy();
    }

    private ChartPane leadingTo(ChartPane pane, Destination page) {
        pane.addControl(Parts.iconButton(
                "onward-icon",
                "Go to the " + page.title() + " page",
                () -> context.navigator().show(page)));
        return pane;
    }

    private Node errorBanner() {
        Label text = Parts.paragraph("");
        text.setId("error");

        int[] visits = {0};
        Button show = Parts.button(
                "Show next",
                "Select each of the figures concerned in turn. They are outlined in the matrix",
                () -> firstError()
                        .map(Problem::rows)
                        .filter(rows -> !rows.isEmpty())
                        .ifPresent(rows -> context.navigator().showRow(rows.get(visits[0]++ % rows.size()))),
                "small");
        Button all = Parts.button(
                "All checks",
                "List every error and warning",
                () -> context.navigator().show(Destination.CHECKS),
                "small");
        HBox banner = Parts.bar("banner", text, Parts.gap(), show, all);
        banner.setMinHeight(Region.USE_PREF_SIZE);
        context.workspace().balanced().showIn(answer -> {
            Optional<Problem> error =
                    firstError().or(() -> answer.problems().stream().findFirst());
            Parts.present(banner, error.isPresent());
            text.setText(error.map(Problem::labelled).orElse(""));

            Parts.present(show, error.filter(e -> !e.rows().isEmpty()).isPresent());
        });
        return banner;
    }

    private Optional<Problem> firstError() {
        return context.workspace().balancing().map(Balancing::problems).orElse(List.of()).stream()
                .filter(Problem::isError)
                .findFirst();
    }
}
