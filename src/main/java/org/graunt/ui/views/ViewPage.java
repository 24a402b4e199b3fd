package org.graunt.ui.views;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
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
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.graunt.analysis.view.Exhibit;
import org.graunt.analysis.view.Focus;
import org.graunt.analysis.view.Question;
import org.graunt.analysis.view.Subject;
import org.graunt.analysis.view.Tabulation;
import org.graunt.analysis.view.View;
import org.graunt.chart.Drawings;
import org.graunt.numeric.Cancellation;
import org.graunt.table.DataException;
import org.graunt.table.NotApplicableException;
import org.graunt.table.Problem;
import org.graunt.ui.controls.ChartPane;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.ProblemSummary;
import org.graunt.ui.controls.Selector;
import org.graunt.ui.controls.Staleness;
import org.graunt.ui.controls.Theme;
import org.graunt.ui.model.Export;
import org.graunt.ui.model.Watch;
import org.graunt.ui.pages.Page;
import org.graunt.ui.pages.PageContext;
import org.graunt.ui.tables.FigureList;
import org.jfree.chart.JFreeChart;

/** The page of any subject: its views, and for the chosen one its options, finding, charts and tables. */
public final class ViewPage implements Page {
    private static final String HINT =
            "Point at the chart for its figures. The wheel zooms, dragging pans, and a double click shows all. So do +, \u2212, the arrows and 0.";

    /** The letters in the titles of the views that still fit in a row of buttons. More go into a menu. */
    private static final int MOST_LETTERS = 100;

    /** A view's answer. Without an exhibit, the problems say what stands in its way: a fault, unless the view does not apply. */
    private record Shown(
            OptionBar.Hints hints,
            List<Question.Remedy> remedies,
            Optional<Exhibit> exhibit,
            List<JFreeChart> charts,
            List<Problem> problems,
            boolean applies) {
        static Shown nothing(List<Problem> problems) {
            return new Shown(OptionBar.Hints.NONE, List.of(), Optional.empty(), List.of(), problems, true);
        }

        static Shown of(Question question) {
            Optional<Exhibit> exhibit = Optional.empty();
            List<Problem> problems;
            boolean applies = true;
            try {
                exhibit = Optional.of(question.exhibit());
                problems = exhibit.get().problems();
            } catch (DataException refusal) {
                problems = refusal.problems();
                applies = !(refusal instanceof NotApplicableException);
            }
            return new Shown(
                    new OptionBar.Hints(question.offers(), question.idle(), question.labels()),
                    question.remedies(),
                    exhibit,
                    exhibit.stream()
                            .flatMap(own -> own.drawings().stream())
                            .map(Drawings::chart)
                            .toList(),
                    problems,
                    applies);
        }
    }

    private record Arrangement(View.Layout layout, int charts, Optional<Page> editor) {}

    private final PageContext context;
    private final BorderPane root = new BorderPane();
    private final ReadOnlyObjectWrapper<View> view;
    private final Label summary = Parts.paragraph("", "summary");
    private final Label reason = Parts.paragraph("", "placeholder-text");
    private final HBox remedies = Parts.bar("actions");
    private final HBox actions = Parts.bar("actions");
    private final DrawProgress progress = new DrawProgress(this::refresh);
    private final BorderPane whole = new BorderPane();
    private final List<ChartPane> panes = new ArrayList<>();
    private final Map<View, Page> above = new HashMap<>();
    private final OptionBar options;
    private final ProblemSummary warnings;
    private final ResultTabs tabs;
    private final Watch<Shown> watch;

    /** How long one view stays up while the next is being made. */
    private final PauseTransition lingering = new PauseTransition(Duration.millis(400));

    private Function<View, List<? extends EditorTab>> editors = unused -> List.of();
    private Focus focus;
    private Optional<Arrangement> arranged = Optional.empty();
    /** Whether the next answer is the first of a newly chosen view. */
    private boolean fresh = true;

    public ViewPage(PageContext context, Subject subject) {
        this.context = context;
        focus = Focus.on(subject.opening().apply(context.workspace().document().inputs()));
        view = new ReadOnlyObjectWrapper<>(focus.view());
        options = new OptionBar(context, view, this::change);
        warnings = new ProblemSummary(context.desk(), context.navigator()::showRow);
        watch = context.workspace().engine().watch(context.inView(), () -> {
            Focus asked = focus;
            Cancellation run = progress.follow();
            return results -> Shown.of(asked.ask(results, run));
        });
        tabs = new ResultTabs(context, () -> focus, watch.stale());
        layOut(subject.views());
        context.inView().subscribe((was, is) -> {
            if (is) {
                refresh();
            } else {
                progress.stop();
            }
        });
        watch.showIn(answer -> {
            lingering.stop();
            show(answer.value().orElse(Shown.nothing(answer.problems())));
            progress.finish();
        });
    }

    public ObservableValue<View> view() {
        return view.getReadOnlyProperty();
    }

    /** The view with its picks. */
    public Focus picked() {
        return focus;
    }

    /** The selected row of the table, or else its first, if it is showing. */
    public Optional<Tabulation.Row> selectedRow() {
        return watch.value()
                .flatMap(Shown::exhibit)
                .flatMap(unused -> tabs.table().getItems().stream()
                        .skip(Math.max(0, tabs.table().getSelectionModel().getSelectedIndex()))
                        .findFirst());
    }

    /** Adds a button before Export. */
    public void addAction(Node button) {
        actions.getChildren().add(0, button);
    }

    /** Gives one view an editor above its charts and its table. */
    public void addAbove(View one, Page editor) {
        above.put(one, editor);
    }

    /** Gives the views tabs for their inputs. They are asked for again after each edit. */
    public void addTabs(Function<View, List<? extends EditorTab>> ofView) {
        editors = ofView;
        offerTabs();
        context.workspace().documentProperty().subscribe(this::offerTabs);
    }

    private void offerTabs() {
        tabs.offer(focus.view(), editors.apply(focus.view()));
    }

    private void layOut(List<View> views) {
        actions.getChildren()
                .addAll(
                        options.toggle(),
                        Parts.button(
                                "Export\u2026", "Write this view's figures to Excel or CSV", this::export, "small"));
        Stream.of(actions, remedies).forEach(bar -> bar.setMinWidth(Region.USE_PREF_SIZE));
        FlowPane choice = new FlowPane(0, 4);
        choice.getChildren()
                .setAll(
                        views.stream().mapToInt(own -> own.title().length()).sum() > MOST_LETTERS
                                ? List.of(menu(views))
                                : views.stream().map(own -> pill(own, views)).toList());
        choice.setAlignment(Pos.CENTER_LEFT);
        HBox.setHgrow(choice, Priority.ALWAYS);
        summary.setId("exhibit-summary");
        reason.setId("exhibit-reason");
        reason.setMaxWidth(700);
        reason.setAlignment(Pos.CENTER);

        lingering.setOnFinished(event -> show(Shown.nothing(List.of())));
        Stream.of(summary, warnings).forEach(part -> Staleness.show(part, watch.stale()));
        root.getStyleClass().add("exhibit");
        root.getStylesheets().add(Theme.resource("views/views.css"));
        root.setTop(new VBox(Parts.bar("tool-row", choice, remedies, actions), options, progress, summary, warnings));
        root.setCenter(new StackPane(whole, reason));
        offerTabs();
    }

    private Node menu(List<View> views) {
        Selector<View> menu = new Selector<>("What is shown", chosen -> change(now -> now.with(chosen)));
        menu.setId("views");
        menu.getStyleClass().add("headline");
        view.subscribe((View shown) -> menu.offer(views, shown));
        return menu;
    }

    private Node pill(View own, List<View> views) {
        ToggleButton pill = Parts.pill(own.title(), own, views, view, () -> change(now -> now.with(own)));
        pill.setId("view-" + own.key());
        return pill;
    }

    private void change(UnaryOperator<Focus> change) {
        focus = change.apply(focus);
        if (!focus.view().equals(view.get())) {
            fresh = true;
            lingering.playFromStart();
            view.set(focus.view());
            offerTabs();
        }
        refresh();
    }

    private void refresh() {
        watch.refresh();
        tabs.refresh();
    }

    /** Faults and warnings are listed, as links to their figures. What a view lacks is said calmly, in the place of its result. */
    private void show(Shown shown) {
        List<Problem> problems = shown.problems();
        options.show(shown.hints(), shown.exhibit().map(Exhibit::drawings).orElse(List.of()));
        remedies.getChildren()
                .setAll(shown.remedies().stream().map(this::button).toList());

        tabs.show(shown.exhibit().map(Exhibit::tables).orElse(List.of()));
        arrange(new Arrangement(
                view.get().layout(), shown.charts().size(), Optional.ofNullable(above.get(view.get()))));
        whole.setVisible(shown.exhibit().isPresent() || tabs.hasEditors() || above.containsKey(view.get()));
        String lack = shown.applies() ? "" : problems.get(0).message();
        summary.setText(shown.exhibit().map(Exhibit::finding).orElse(whole.isVisible() ? lack : ""));
        Parts.present(summary, !summary.getText().isEmpty());
        reason.setText(whole.isVisible() ? "" : lack);
        reason.setVisible(!reason.getText().isEmpty());
        warnings.show(problems);

        if (fresh && !watch.stale().get()) {
            fresh = false;
            boolean waitsForKeys = root.isFocused() || tabs.table().isFocused();
            tabs.openFor(shown.exhibit().isPresent() ? List.of() : problems);
            if (waitsForKeys) {
                focus();
            }
        }
        Parts.present(warnings, shown.applies() && !problems.isEmpty() && !tabs.isUnfinished());
    }

    private Node button(Question.Remedy remedy) {
        Button button = Parts.button(
                remedy.title(),
                remedy.option().meaning(),
                () -> context.workspace().set(remedy.option(), remedy.text()),
                "small",
                "accent");
        button.setId("mend");
        return button;
    }

    /** The splits are made afresh, since one that is on show ignores the dividers of the parts that are added to it. */
    private void arrange(Arrangement wanted) {
        if (arranged.equals(Optional.of(wanted))) {
            return;
        }
        arranged = Optional.of(wanted);
        int count = wanted.charts();
        while (panes.size() < count) {
            int index = panes.size();
            ChartPane pane = new ChartPane(
                    "",
                    unused -> watch,
                    (Shown shown) -> shown.charts().stream()
                            .skip(index)
                            .findFirst()
                            .map(chart -> new ChartPane.Drawn(chart, HINT, List.of())));
            pane.setId("exhibit-chart-" + index);
            pane.allowZoom();
            panes.add(pane);
        }
        Node typedIn = root.getScene() == null ? null : root.getScene().getFocusOwner();
        boolean chartsAbove = wanted.layout().chartsAbove();
        Node charts = split(
                !chartsAbove,
                panes.subList(0, count),
                IntStream.range(1, count)
                        .mapToDouble(divider -> (double) divider / count)
                        .toArray());
        Node body = split(
                chartsAbove,
                count == 0 ? List.of(tabs) : List.of(charts, tabs),
                wanted.layout().share());
        whole.setCenter(wanted.editor()
                .map(editor -> split(true, List.of(editor.node(), body), 0.48))
                .orElse(body));
        whole.applyCss();
        if (typedIn != null) {
            typedIn.requestFocus();
        }
    }

    private static Node split(boolean vertical, List<? extends Node> parts, double... dividers) {
        SplitPane split = new SplitPane(parts.toArray(Node[]::new));
        split.setOrientation(vertical ? Orientation.VERTICAL : Orientation.HORIZONTAL);
        split.setDividerPositions(dividers);
        return split;
    }

    /** An exhibit that is up to date is written as it is, so that a fan is not drawn again. */
    private void export() {
        // Entering what is being typed may put the exhibit out of date, so that comes first.
        if (context.desk().finishEditing()) {
            Focus asked = focus;
            Optional<Exhibit> made = watch.value()
                    .flatMap(Shown::exhibit)
                    .filter(unused ->
                            !watch.stale().get() && asked.view().writing().isEmpty());
            context.desk()
                    .export(new Export(
                            asked.view().title(),
                            results -> made.map(exhibit -> asked.written(results, exhibit))
                                    .orElseGet(() -> asked.output(results, false))
                                    .table()));
        }
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void focus() {
        Page editor = above.get(view.get());
        if (editor != null) {
            editor.focus();
        } else {
            // While there is no table, the page keeps the keyboard for it.
            tabs.list()
                    .<Node>map(list -> list)
                    .orElse(selectedRow().isPresent() ? tabs.table() : root)
                    .requestFocus();
        }
    }

    @Override
    public boolean finishEditing() {
        root.requestFocus();
        return true;
    }

    @Override
    public void copy() {
        Page editor = above.get(view.get());
        if (editor != null && !tabs.table().isFocused()) {
            editor.copy();
        } else {
            tabs.list().ifPresentOrElse(FigureList::copy, tabs.table()::copy);
        }
    }
}
