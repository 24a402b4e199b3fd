package org.graunt.ui.pages;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import org.graunt.analysis.view.Tabulation;
import org.graunt.table.Problem;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.ProblemSummary;
import org.graunt.ui.controls.Staleness;
import org.graunt.ui.lifetable.TabulationView;

/** Charts beside a captioned table, and what stands in their way. It is the body of every page that is a choice of views. */
public final class ResultFrame extends BorderPane {
    private final TabulationView table = new TabulationView();
    private final Label caption = Parts.paragraph("", "caption");
    private final Label reason = Parts.paragraph("", "placeholder-text");
    private final BorderPane listed = new BorderPane(table);
    private final SplitPane charts = new SplitPane();
    private final SplitPane both = new SplitPane();
    private final ProblemSummary warnings;

    /** The ids of its parts begin with a name. */
    public ResultFrame(String name, PageContext context, ObservableValue<Boolean> stale) {
        warnings = new ProblemSummary(context.desk(), context.navigator()::showRow);
        table.setId(name + "-table");
        caption.setId(name + "-caption");
        reason.setId(name + "-reason");
        reason.setMaxWidth(700);
        reason.setAlignment(Pos.CENTER);
        listed.setTop(caption);
        Stream.of(listed, warnings).forEach(part -> Staleness.show(part, stale));
        setTop(warnings);
        setCenter(new StackPane(both, reason));
    }

    public TabulationView table() {
        return table;
    }

    /** The table under its caption, for {@link #arrange}. */
    public Node listed() {
        return listed;
    }

    /** Holds the page's charts, for {@link #arrange}. */
    public SplitPane charts() {
        return charts;
    }

    /** Two of the charts, the table and an editor of the page's own, with the first one's share of the room. */
    public void arrange(Orientation orientation, Node first, Node second, double share) {
        both.setOrientation(orientation);
        if (!both.getItems().equals(List.of(first, second))) {
            both.getItems().setAll(first, second);
        }
        both.setDividerPositions(share);
    }

    /** Faults in figures are listed as links to them. Anything else that is missing is said once, in the place of the result. */
    public void show(Optional<Tabulation> tabulation, String note, List<Problem> problems) {
        tabulation.ifPresent(table::show);
        table.setVisible(tabulation.isPresent());
        caption.setText(
                tabulation.map(own -> (own.caption() + " " + note).strip()).orElse(""));
        Parts.present(caption, !caption.getText().isEmpty());
        boolean editing = !both.getItems().contains(listed);
        both.setVisible(tabulation.isPresent() || editing);
        boolean asList = both.isVisible()
                || problems.size() > 1
                || problems.stream().anyMatch(p -> !p.rows().isEmpty());
        reason.setText(asList || problems.isEmpty() ? "" : problems.get(0).message());
        reason.setVisible(!reason.getText().isEmpty());
        warnings.show(problems);
        Parts.present(warnings, asList && !problems.isEmpty());
    }
}
