package org.graunt.ui.lifetable;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.graunt.analysis.Results;
import org.graunt.analysis.lifetable.GroupTable;
import org.graunt.analysis.lifetable.LifeTableDrawings;
import org.graunt.analysis.lifetable.LifeTableOption;
import org.graunt.analysis.lifetable.LifeTableView;
import org.graunt.analysis.lifetable.Reading;
import org.graunt.analysis.lifetable.Reading.Choices;
import org.graunt.analysis.lifetable.Reading.Shown;
import org.graunt.analysis.view.Drawing;
import org.graunt.analysis.view.Tabulation;
import org.graunt.chart.Drawings;
import org.graunt.lifetable.source.Smoothing;
import org.graunt.study.Analysis;
import org.graunt.study.Setting;
import org.graunt.table.Problem;
import org.graunt.ui.controls.ChartPane;
import org.graunt.ui.controls.ChartPane.Drawn;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.Selector;
import org.graunt.ui.model.Export;
import org.graunt.ui.model.Watch;
import org.graunt.ui.pages.Charts;
import org.graunt.ui.pages.Page;
import org.graunt.ui.pages.PageContext;
import org.graunt.ui.pages.ResultFrame;
import org.graunt.ui.pages.ResultPage;

/** One group's life table in the view that the user chooses, under its charts; or else Stone's expectancies. */
public final class LifeTablePage implements Page {
    public static final Export LIFE_TABLE = Export.of("Life table", Analysis::lifeTable);
    public static final Export RATES = Export.of("Rates", Analysis::rates);

    private final PageContext context;
    private final ObjectProperty<LifeTableView> view;
    private final StackPane root = new StackPane();
    private final ResultPage stone;
    private final OptionControls options;
    private final OptionBar optionBar;
    private final AgeSheetView sheet;
    private final ResultFrame frame;
    private final ToggleButton allOptions = new ToggleButton("All options");

    private final Button mend;
    private final Selector<String> times;
    private final Selector<String> groups =
            new Selector<>("The group whose table is shown", name -> choose(name, state()));
    private final Selector<String> states = new Selector<>("The state that is followed", name -> choose(group(), name));
    private final List<ChartPane> charts;
    private final Watch<Shown> watch;

    /** These two are also read by the charts, in the background. */
    private volatile Reading reading;

    private volatile int selectedFit;

    private LifeTablePage(PageContext context) {
        this.context = context;
        view = new SimpleObjectProperty<>(
                LifeTableView.suiting(context.workspace().document()));
        reading = new Reading(view.get(), "", "");
        options = new OptionControls(context.workspace());
        optionBar = new OptionBar(options);

        mend = Parts.button(
                "", "Changes to a method whose probabilities are always proper", this::mend, "small", "accent");
        times = new Selector<>(
                "The time whose figures are used", time -> context.workspace().set(Setting.ANALYSED_INTERVAL, time));
        sheet = new AgeSheetView(
                context.workspace(), showing(LifeTableView.TYPED::equals).inView());
        PageContext own = showing(shown -> shown != LifeTableView.STONE);
        stone = ResultPage.expectancies(showing(LifeTableView.STONE::equals));
        stone.addOptions(views("stone-view"));
        charts = List.of(
                chart("Life expectancy", "life-expectancy", own, LifeTableDrawings::expectancy),
                chart("Survivors by state", "life-survivors", own, LifeTableDrawings::survivors),
                Charts.pane("Rates", "life-schedules", own, (results, unusedGrouping) -> third(results)));
        watch = context.workspace().engine().watch(own.inView(), () -> reading::of);
        frame = new ResultFrame("life", context, watch.stale());
        ChartPane.sayObstaclesOnce(charts);
        BorderPane page = layOut();
        root.getStylesheets()
                .add(Objects.requireNonNull(LifeTablePage.class.getResource("life-table.css"))
                        .toExternalForm());
        view.subscribe((LifeTableView chosen) ->
                root.getChildren().setAll(chosen == LifeTableView.STONE ? stone.node() : page));
        watch.showIn(this::show);
        allOptions.selectedProperty().subscribe((was, is) -> showOptions());
        frame.table().getSelectionModel().selectedIndexProperty().subscribe((was, is) -> {
            if (view.get() == LifeTableView.MODEL_SCHEDULES && is.intValue() >= 0) {
                selectedFit = is.intValue();
                charts.get(2).refresh();
            }
        });
    }

    public static Page of(PageContext context) {
        return new LifeTablePage(context);
    }

    private static Drawn drawn(GroupTable own, Drawing chart) {
        return new Drawn(
                Drawings.chart(chart), own.assumption(), own.construction().warnings());
    }

    /** The context of one of the page's faces, which computes only while that face is on show. */
    private PageContext showing(Predicate<LifeTableView> face) {
        return context.within(view.map(face::test));
    }

    private ChartPane chart(String name, String id, PageContext own, BiFunction<GroupTable, Integer, Drawing> drawing) {
        return Charts.pane(name, id, own, (results, unusedGrouping) -> {
            Reading now = reading;
            GroupTable shown = now.table(results);
            return drawn(shown, drawing.apply(shown, now.origin(shown)));
        });
    }

    private Drawn third(Results results) {
        Reading now = reading;
        GroupTable shown = now.table(results);
        return drawn(
                shown,
                switch (now.view()) {
                    case DIFFERENCE -> LifeTableDrawings.difference(now.difference(results));
                    case MODEL_SCHEDULES -> {
                        List<Smoothing.Fit> fits = now.fits(results);
                        yield LifeTableDrawings.fit(shown, fits.get(Math.min(selectedFit, fits.size() - 1)));
                    }
                    default -> LifeTableDrawings.schedules(shown, now.origin(shown));
                });
    }

    private Selector<LifeTableView> views(String id) {
        Selector<LifeTableView> views = new Selector<>("What is shown", chosen -> {
            reading = new Reading(chosen, group(), state());
            view.set(chosen);
            refresh();
        });
        views.setId(id);
        views.setMinWidth(Region.USE_PREF_SIZE);
        view.subscribe((LifeTableView chosen) -> views.offer(List.of(LifeTableView.values()), chosen));
        return views;
    }

    private BorderPane layOut() {
        allOptions.getStyleClass().add("small");
        allOptions.setId("all-options");
        allOptions.setMinWidth(Region.USE_PREF_SIZE);
        mend.setId("mend");

        groups.setId("life-group");
        states.setId("life-state");

        Button export = Parts.button(
                "Export\u2026",
                "Write every function of every group to Excel or CSV",
                () -> context.desk().export(view.get() == LifeTableView.SOLUTIONS ? RATES : LIFE_TABLE),
                "small");
        frame.charts().getItems().setAll(charts);
        frame.charts().setDividerPositions(0.32, 0.64);
        view.map(LifeTableView.TYPED::equals)
                .subscribe((Boolean typing) ->
                        frame.arrange(Orientation.VERTICAL, frame.charts(), typing ? sheet : frame.listed(), 0.4));
        BorderPane page = new BorderPane(frame);
        page.setTop(new VBox(
                Parts.bar("tool-row", views("life-view"), times, groups, states, Parts.gap(), mend, allOptions, export),
                optionBar));
        return page;
    }

    private String group() {
        return reading.group();
    }

    private String state() {
        return reading.state();
    }

    private void choose(String group, String state) {
        reading = new Reading(view.get(), group, state);
        refresh();
    }

    private void refresh() {
        selectedFit = 0;
        watch.refresh();
        charts.forEach(ChartPane::refresh);
    }

    private Optional<Choices> choices() {
        return watch.value().map(Shown::choices);
    }

    private boolean isByOption2() {
        return choices().filter(Choices::byCohorts).isPresent()
                && options.saved(LifeTableOption.TRANSITION_METHOD).equalsIgnoreCase("option-2");
    }

    private void mend() {
        options.set(isByOption2() ? LifeTableOption.TRANSITION_METHOD : LifeTableOption.METHOD, "");
    }

    private void showOptions() {
        optionBar.show(view.get(), choices(), allOptions.isSelected());
    }

    private void show(Watch.Answer<Shown> answer) {
        Optional<Tabulation> tabulation = answer.value().flatMap(Shown::tabulation);
        List<Problem> problems = answer.value().map(Shown::problems).orElse(answer.problems());
        // While cells are blank, the sheet says so itself.
        boolean unfinished = view.get() == LifeTableView.TYPED && sheet.hasBlanks();
        frame.show(tabulation, answer.value().map(Shown::assumption).orElse(""), unfinished ? List.of() : problems);
        mend.setText(isByOption2() ? "Use splines" : "Use the exponential method");
        Parts.present(mend, answer.value().filter(Shown::improper).isPresent());
        showChoices();
        showOptions();
    }

    private void showChoices() {
        String time = context.workspace().document().settings().text(Setting.ANALYSED_INTERVAL);
        List<String> known =
                choices().map(Choices::times).filter(all -> all.size() > 1).orElse(List.of());
        times.offer(
                Stream.concat(Stream.of("", time), known.stream())
                        .distinct()
                        .sorted()
                        .toList(),
                time,
                start -> start.isEmpty() ? "Latest time" : start);
        groups.offer(
                choices().map(Choices::groups).orElse(List.of("")),
                choices().map(Choices::group).orElse(""));
        List<String> names =
                choices().map(Choices::states).filter(all -> all.size() > 1).orElse(List.of());
        String before = view.get() == LifeTableView.DIFFERENCE ? "Years in: " : "From: ";
        states.offer(
                Stream.concat(Stream.of(""), names.stream()).toList(),
                names.contains(state()) ? state() : "",
                name -> before + (name.isEmpty() ? "all states" : name));
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void focus() {
        if (view.get() == LifeTableView.STONE) {
            stone.focus();
        } else if (view.get() == LifeTableView.TYPED) {
            sheet.focus();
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
        if (view.get() == LifeTableView.STONE) {
            stone.copy();
        } else if (view.get() == LifeTableView.TYPED) {
            sheet.copy();
        } else {
            frame.table().copy();
        }
    }
}
