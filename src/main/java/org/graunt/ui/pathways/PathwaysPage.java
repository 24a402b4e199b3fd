package org.graunt.ui.pathways;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.graunt.analysis.Results;
import org.graunt.analysis.pathways.NamedOption;
import org.graunt.analysis.pathways.Pathway;
import org.graunt.analysis.pathways.PathwayOutline;
import org.graunt.analysis.pathways.PathwayResult;
import org.graunt.analysis.pathways.Pathways;
import org.graunt.analysis.pathways.Sketch;
import org.graunt.chart.Drawings;
import org.graunt.study.Document;
import org.graunt.study.Result;
import org.graunt.study.Setting;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.graunt.table.Time;
import org.graunt.ui.controls.ChartPane;
import org.graunt.ui.controls.LineField;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.ProblemSummary;
import org.graunt.ui.controls.Selector;
import org.graunt.ui.controls.Staleness;
import org.graunt.ui.model.Export;
import org.graunt.ui.model.Watch;
import org.graunt.ui.model.Workspace;
import org.graunt.ui.pages.Charts;
import org.graunt.ui.pages.Page;
import org.graunt.ui.pages.PageContext;
import org.graunt.ui.tables.FigureList;

/** Stone's analyses, one at a time: its options above, its chart on the left, and its tables and inputs on the right. */
public final class PathwaysPage implements Page {
    /** An analysis as it is shown. */
    private record Shown(Result result, List<String> views, String view, Sketch sketch) {}

    private final PageContext context;
    private final OptionEdits edits;
    private final OptionsBar options;
    private final SketchTable table = new SketchTable();
    private final FigureList list = new FigureList(Optional.empty());
    private final TabPane tabs = new TabPane();
    private final List<Tab> resultTabs;
    private final Map<Object, InputTab> inputs = new LinkedHashMap<>();
    private final Label summary = Parts.paragraph("", "summary");
    private final ProblemSummary problems;
    private final Selector<String> views = new Selector<>("The table and chart on show", this::showView);
    private final Selector<String> intervals;
    private final Button exportMatrix;
    private final BorderPane root = new BorderPane();
    private final ChartPane chart;
    private final Watch<PathwayOutline> outline;
    private final Watch<Shown> shown;

    // The chart reads these two in the background.
    private volatile Pathway pathway;
    private volatile String view = "";

    /** Whether the next answer is the first of a newly chosen analysis. */
    private boolean fresh = true;

    private PathwaysPage(PageContext context) {
        this.context = context;
        Workspace workspace = context.workspace();
        pathway = Pathway.suggestedFor(workspace.document());
        edits = new OptionEdits(workspace, context.desk().dialogs());
        options = new OptionsBar(edits);
        problems = new ProblemSummary(context.desk(), context.navigator()::showRow);
        intervals = new Selector<>(
                "The interval whose coefficients are used", start -> workspace.set(Setting.ANALYSED_INTERVAL, start));
        exportMatrix = Parts.button(
                "Export matrix\u2026",
                "Write the derived coefficients to a file that opens as a study",
                () -> export("Matrix of " + pathway.title(), Pathways::matrix),
                "small");
        resultTabs = List.of(new Tab("Table", table), new Tab("All results", withFilter()));
        Stream.of(
                        new FiguresTab(edits, Item.ENTRANTS),
                        new FiguresTab(edits, Item.POPULATION),
                        new FiguresTab(edits, Item.UNIT_COST),
                        new FiguresTab(edits, Item.OBSERVATION))
                .forEach(tab -> inputs.put(tab.item(), tab));
        inputs.put(NamedOption.GROUP, new LabelSetsTab(edits, NamedOption.GROUP));
        inputs.put(NamedOption.TERM, new LabelSetsTab(edits, NamedOption.TERM));
        inputs.put(NamedOption.CEILING_OF, new SeriesTab(edits));

        outline = workspace.engine().watch(context.inView(), () -> {
            Pathway chosen = pathway;
            return results -> Pathways.of(results).outline(chosen);
        });
        shown = workspace.engine().watch(context.inView(), this::question);
        chart = Charts.pane("Chart", "pathway-chart", context, (results, unusedGrouping) -> {
            Shown answer = question().apply(results);
            return new ChartPane.Drawn(
                    Drawings.chart(answer.sketch().drawing()), answer.result().summary(), List.of());
        });
        layOut();
        outline.showIn(unused -> showInputs());
        shown.showIn(this::show);
        workspace.documentProperty().subscribe((was, is) -> showInputs());
        context.inView().subscribe((was, is) -> showInputs());
    }

    public static Page of(PageContext context) {
        return new PathwaysPage(context);
    }

    private Node withFilter() {
        TextField filter = new LineField();
        filter.setPromptText("Filter the table");
        filter.getStyleClass().add("small");
        filter.textProperty().subscribe((was, is) -> list.filter(is));
        BorderPane pane = new BorderPane(list);
        pane.setTop(Parts.bar("tool-row", filter));
        return pane;
    }

    private void layOut() {
        Selector<Pathway> analyses = new Selector<>("The analysis", this::choose);
        analyses.offer(List.of(Pathway.values()), pathway, Pathway::title);
        analyses.setId("pathway");
        analyses.getStyleClass().add("headline");
        views.setId("pathway-view");
        views.setMaxWidth(340);
        summary.setId("pathway-summary");
        tabs.setId("pathway-tabs");
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.getStyleClass().add("dense");
        Button export = Parts.button(
                "Export\u2026",
                "Write all the results to Excel or CSV",
                () -> export(
                        pathway.title(), (all, chosen) -> all.finding(chosen).result()),
                "small");
        SplitPane both = new SplitPane(chart, tabs);
        both.setDividerPositions(0.47);
        root.setCenter(both);
        root.setTop(new VBox(
                Parts.bar("tool-row", analyses, views, intervals, Parts.gap(), exportMatrix, export),
                options,
                summary,
                problems));
        root.getStylesheets()
                .add(Objects.requireNonNull(PathwaysPage.class.getResource("pathways.css"))
                        .toExternalForm());
        Stream.of(table, list, summary).forEach(part -> Staleness.show(part, shown.stale()));
    }

    private Function<Results, Shown> question() {
        Pathway chosen = pathway;
        String wanted = view;
        return results -> {
            PathwayResult finding = Pathways.of(results).finding(chosen);
            PathwayResult.View found = finding.view(wanted);
            return new Shown(
                    finding.result(),
                    finding.views().stream().map(PathwayResult.View::name).toList(),
                    found.name(),
                    found.sketch().get());
        };
    }

    private void export(String title, BiFunction<Pathways, Pathway, Result> analysis) {
        Pathway chosen = pathway;
        context.desk().export(new Export(title, results -> analysis.apply(Pathways.of(results), chosen)));
    }

    private void choose(Pathway chosen) {
        pathway = chosen;
        fresh = true;
        outline.refresh();
        showInputs();
        showView("");
    }

    private void showView(String chosen) {
        view = chosen;
        shown.refresh();
        chart.refresh();
    }

    private void showInputs() {
        if (!context.inView().getValue()) {
            return;
        }
        Document document = context.workspace().document();
        edits.know(outline.value().orElse(PathwayOutline.EMPTY));
        options.show(pathway);
        Parts.present(exportMatrix, pathway.makesMatrix());
        List<String> starts =
                document.account().intervalStarts().stream().map(Time::toString).toList();
        String start = document.settings().text(Setting.ANALYSED_INTERVAL);
        boolean choice =
                (starts.size() > 1 || !start.isEmpty()) && pathway != Pathway.TRENDS && pathway != Pathway.REGRESSION;
        intervals.offer(
                choice
                        ? Stream.concat(Stream.of("", start), starts.stream())
                                .distinct()
                                .sorted()
                                .toList()
                        : List.of(""),
                start,
                time -> time.isEmpty()
                        ? "The latest interval"
                        : document.account().span(time));
        List<InputTab> wanted = inputs.entrySet().stream()
                .filter(input -> input.getKey() instanceof Item item
                        ? edits.outline().offers(item, pathway, document)
                        : pathway.namedOptions().contains((NamedOption) input.getKey()))
                .map(Map.Entry::getValue)
                .toList();
        wanted.forEach(InputTab::update);
        List<Tab> all = Stream.concat(resultTabs.stream(), wanted.stream()).toList();
        tabs.getTabs().retainAll(all);
        for (int i = 0; i < all.size(); i++) {
            if (!tabs.getTabs().contains(all.get(i))) {
                tabs.getTabs().add(i, all.get(i));
            }
        }
    }

    private void show(Watch.Answer<Shown> answer) {
        Optional<Shown> value = answer.value();
        views.offer(
                value.map(Shown::views).orElse(List.of()),
                value.map(Shown::view).orElse(""));
        table.show(value.map(Shown::sketch));
        FigureTable figures = value.map(one -> one.result().table())
                .orElseGet(() -> FigureTable.builder(List.of()).build());
        list.show(figures, figures.columns());
        summary.setText(value.map(one -> one.result().summary()).orElse(pathway.description()));
        List<Problem> listed = value.map(one -> one.result().problems()).orElse(answer.problems());
        problems.show(listed);
        Parts.present(problems, !listed.isEmpty());
        if (fresh && !shown.stale().get()) {
            fresh = false;
            // An analysis that lacks something opens where it is entered.
            String place =
                    answer.problems().stream().map(Problem::place).findFirst().orElse("");
            tabs.getSelectionModel()
                    .select(tabs.getTabs().stream()
                            .filter(tab -> value.isEmpty() && tab instanceof InputTab)
                            .min(Comparator.comparing(tab -> !tab.getText().equals(place)))
                            .orElse(resultTabs.get(0)));
        }
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void focus() {
        tabs.requestFocus();
    }

    @Override
    public boolean finishEditing() {
        root.requestFocus();
        return true;
    }

    @Override
    public void copy() {
        if (tabs.getSelectionModel().getSelectedItem() instanceof InputTab input) {
            input.copy();
        } else if (resultTabs.get(0).isSelected()) {
            table.copy();
        } else {
            list.copy();
        }
    }
}
