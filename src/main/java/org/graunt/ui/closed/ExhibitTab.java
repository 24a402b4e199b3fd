package org.graunt.ui.closed;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.graunt.account.Account;
import org.graunt.account.balance.Components;
import org.graunt.account.prepare.Closing;
import org.graunt.analysis.Results;
import org.graunt.analysis.closed.Choices;
import org.graunt.analysis.closed.Exhibit;
import org.graunt.analysis.view.Tabulation;
import org.graunt.chart.Drawings;
import org.graunt.study.Document;
import org.graunt.study.Setting;
import org.graunt.study.prepare.Preparing;
import org.graunt.table.Columns;
import org.graunt.table.Problem;
import org.graunt.table.Time;
import org.graunt.ui.controls.ChartPane;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.ProblemSummary;
import org.graunt.ui.controls.Selector;
import org.graunt.ui.controls.Staleness;
import org.graunt.ui.lifetable.TabulationView;
import org.graunt.ui.model.Export;
import org.graunt.ui.model.Watch;
import org.graunt.ui.model.Workspace;
import org.graunt.ui.pages.Page;
import org.graunt.ui.pages.PageContext;

/** One exhibit, which follows the study: its tables, its summary, and whatever stands in its way. */
final class ExhibitTab implements Page {
    /** The controls that a tab may have. */
    enum Offer {
        INTERVAL,
        CLASSIFICATION,
        CLOSING,
        CHART
    }

    private final Workspace workspace;
    private final Set<Offer> offers;
    private final Selector<String> intervals =
            new Selector<>("The interval", start -> choose(new Choices(start, this.choices.by())));
    private final Selector<String> classifications =
            new Selector<>("The classification", by -> choose(new Choices(this.choices.start(), by)));
    private final Selector<Integer> tables = new Selector<>("The table on show", this::showTable);
    private final Button close;
    private final Label unit = Parts.label("", "text-muted");
    private final TabulationView table = new TabulationView();
    private final Optional<ChartPane> chart;
    private final VBox root;
    private final Watch<Exhibit> watch;
    private Choices choices = Choices.DEFAULT;
    private int shown;

    ExhibitTab(PageContext context, String title, Set<Offer> offers, BiFunction<Results, Choices, Exhibit> work) {
        workspace = context.workspace();
        this.offers = offers;
        table.setId("exhibit");
        close = Parts.button("Close this account", Closing.ASSUMPTION, this::close, "small", "accent");
        Node export = Parts.button(
                "Export\u2026",
                "Write the figures to Excel or CSV",
                () -> {
                    Choices chosen = choices;
                    context.desk()
                            .export(new Export(
                                    title,
                                    results -> work.apply(results, chosen).result()));
                },
                "small");
        Label summary = Parts.paragraph("", "summary");
        ProblemSummary problems = new ProblemSummary(context.desk(), context.navigator()::showRow);
        offer(workspace.document());
        chart = offers.contains(Offer.CHART) ? Optional.of(chart(context, title, work)) : Optional.empty();
        Node body = chart.<Node>map(pane -> new SplitPane(pane, table)).orElse(table);
        VBox.setVgrow(body, Priority.ALWAYS);
        root = new VBox(
                Parts.bar("tool-row", intervals, classifications, tables, unit, close, Parts.gap(), export),
                summary,
                problems,
                body);
        watch = workspace.engine().watch(context.inView(), () -> {
            offer(workspace.document());
            Choices chosen = choices;
            return results -> work.apply(results, chosen);
        });
        Staleness.show(table, watch.stale());
        Staleness.show(summary, watch.stale());
        watch.showIn(answer -> {
            List<Problem> found =
                    answer.value().map(exhibit -> exhibit.result().problems()).orElse(answer.problems());
            problems.show(found);
            Parts.present(problems, !found.isEmpty());
            summary.setText(
                    answer.value().map(exhibit -> exhibit.result().summary()).orElse(""));
            Parts.present(summary, answer.value().isPresent());
            List<Tabulation> all = answer.value().map(Exhibit::tables).orElse(List.of());
            body.setVisible(!all.isEmpty());
            shown = shown < all.size() ? shown : 0;
            tables.offer(
                    IntStream.range(0, all.size()).boxed().toList(),
                    shown,
                    index -> index < all.size() ? all.get(index).caption() : "");
            if (!all.isEmpty()) {
                table.show(all.get(shown));
            }
        });
    }

    private ChartPane chart(PageContext context, String title, BiFunction<Results, Choices, Exhibit> work) {
        ChartPane pane = new ChartPane(title, workspace.engine(), context.inView(), () -> {
            offer(workspace.document());
            Choices chosen = choices;
            return (results, wanted) -> {
                Exhibit exhibit = work.apply(results, chosen);
                List<String> names = List.copyOf(exhibit.drawings().keySet());
                String name = ChartPane.Drawn.choose(names, wanted);
                return new ChartPane.Drawn(
                        Drawings.chart(Objects.requireNonNull(exhibit.drawings().get(name))),
                        exhibit.result().summary(),
                        List.of(),
                        names,
                        name);
            };
        });
        pane.setId("exhibit-chart");
        return pane;
    }

    /** Offers the choices that a document has, and drops any that it no longer has. */
    private void offer(Document document) {
        Account account = document.account();
        List<String> starts =
                account.intervalStarts().stream().map(Time::toString).toList();
        List<String> names = Components.classifications(account);
        choices = new Choices(among(starts, choices.start()), among(names, choices.by()));
        intervals.offer(offers.contains(Offer.INTERVAL) ? starts : List.of(), choices.start(), account::span);
        classifications.offer(
                offers.contains(Offer.CLASSIFICATION) ? names : List.of(),
                choices.by(),
                name -> "By " + Columns.inWords(name));
        unit.setText("Counted in " + document.settings().text(Setting.COUNTED_IN));
        Parts.present(close, offers.contains(Offer.CLOSING) && Closing.applies(account));
    }

    private static String among(List<String> offered, String wanted) {
        return offered.contains(wanted) ? wanted : offered.isEmpty() ? "" : offered.get(0);
    }

    private void choose(Choices chosen) {
        choices = chosen;
        watch.refresh();
        chart.ifPresent(ChartPane::refresh);
    }

    private void showTable(int index) {
        shown = index;
        watch.value().ifPresent(exhibit -> table.show(exhibit.tables().get(index)));
    }

    private void close() {
        if (workspace.edit("Close the account", Preparing::closed)) {
            workspace.inform(Closing.ASSUMPTION);
        }
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void focus() {
        table.requestFocus();
    }

    @Override
    public void copy() {
        table.copy();
    }
}
