package org.graunt.ui.pages;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.graunt.account.Account;
import org.graunt.analysis.Results;
import org.graunt.markov.Expectancies;
import org.graunt.study.Document;
import org.graunt.study.Result;
import org.graunt.study.Setting;
import org.graunt.table.Time;
import org.graunt.ui.controls.LineField;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.ProblemSummary;
import org.graunt.ui.controls.Selector;
import org.graunt.ui.controls.Staleness;
import org.graunt.ui.model.Export;
import org.graunt.ui.model.Watch;
import org.graunt.ui.model.Workspace;
import org.graunt.ui.tables.FigureList;

/** A page that shows one analysis: its charts, its table, what it assumes and its warnings. */
public final class ResultPage implements Page {
    private final FigureList list = new FigureList(Optional.empty());
    private final BorderPane root;
    private final HBox options;

    /** The analysis runs in the background. */
    public ResultPage(PageContext context, Export export, Function<Results, Result> analysis, Node... charts) {
        Label summary = Parts.paragraph("", "summary");
        ProblemSummary warnings = new ProblemSummary(context.desk(), context.navigator()::showRow);
        TextField filter = new LineField();
        filter.setPromptText("Filter the table");
        filter.getStyleClass().add("small");
        filter.textProperty().subscribe((was, is) -> list.filter(is));
        options = Parts.bar("options", intervals(context.workspace()));
        SplitPane drawn = new SplitPane(charts);
        drawn.setOrientation(Orientation.VERTICAL);
        SplitPane both = new SplitPane(drawn, list);
        both.setDividerPositions(0.57);
        root = new BorderPane(both);
        root.setTop(new VBox(
                Parts.bar(
                        "tool-row",
                        Parts.label(export.title(), "headline"),
                        options,
                        Parts.gap(),
                        filter,
                        context.exportButton(export)),
                summary,
                warnings));
        Watch<Result> watch = context.workspace().engine().watch(context.inView(), () -> analysis);
        Staleness.show(list, watch.stale());
        Staleness.show(summary, watch.stale());
        watch.showIn(answer -> {
            list.setVisible(answer.value().isPresent());
            answer.value()
                    .ifPresent(
                            result -> list.show(result.table(), result.table().columns()));
            summary.setText(answer.value().map(Result::summary).orElse(""));
            Parts.present(summary, answer.value().isPresent());
            warnings.show(answer.value().map(Result::problems).orElse(List.of()));
            Parts.present(
                    warnings,
                    answer.value()
                            .filter(result -> !result.problems().isEmpty())
                            .isPresent());
        });
    }

    /** Adds controls after the heading. */
    public void addOptions(Node... controls) {
        options.getChildren().addAll(controls);
    }

    /** Stone's expectancies, from a transition account or from coefficients. */
    public static ResultPage expectancies(PageContext context) {
        return new ResultPage(
                context,
                Export.EXPECTANCIES,
                results -> {
                    Expectancies expectancies = results.expectancies();
                    return new Result(
                            expectancies.summary(),
                            expectancies.assumption(),
                            Charts.both(results.coefficients().warnings(), expectancies.warnings()));
                },
                Charts.expectancy(context));
    }

    /** Chooses the interval whose rates the analyses use, where there is more than one. */
    public static Selector<String> intervals(Workspace workspace) {
        Selector<String> selector = new Selector<>(
                "The interval whose rates are used", start -> workspace.set(Setting.ANALYSED_INTERVAL, start));
        workspace.documentProperty().subscribe((Document document) -> {
            Account account = document.account();
            List<Time> starts = account.intervalStarts();
            String chosen = document.settings().text(Setting.ANALYSED_INTERVAL);
            List<String> choices = Stream.concat(
                            Stream.of("", chosen), starts.stream().map(Time::toString))
                    .distinct()
                    .sorted()
                    .toList();
            selector.offer(
                    starts.size() > 1 || !chosen.isEmpty() ? choices : List.of(""),
                    chosen,
                    start -> start.isEmpty() ? "Rates of the latest interval" : "Rates of " + account.span(start));
        });
        return selector;
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void focus() {
        list.requestFocus();
    }

    @Override
    public boolean finishEditing() {
        root.requestFocus();
        return true;
    }

    @Override
    public void copy() {
        list.copy();
    }
}
