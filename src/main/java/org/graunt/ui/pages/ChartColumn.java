package org.graunt.ui.pages;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.geometry.Orientation;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.graunt.analysis.Balancing;
import org.graunt.markov.thin.Borrowing;
import org.graunt.table.Problem;
import org.graunt.ui.controls.ChartPane;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.ProblemSummary;

/**
 * The charts beside the matrix. One that does not apply gives its room to a chart of the account itself, or to the others,
 * and a link beneath them says what it lacks. Another line there gives the notes on all the charts, each once.
 */
final class ChartColumn extends BorderPane {
    private final PageContext context;
    private final SplitPane split = new SplitPane();
    private final Label none = Parts.paragraph("", "placeholder-text");
    private final FlowPane absent = new FlowPane();
    private final Hyperlink notes = new Hyperlink();
    private final List<ChartPane> usual;
    private final List<ChartPane> spare = new ArrayList<>();
    private final IntegerProperty vacancies = new SimpleIntegerProperty();
    private final Map<ChartPane, String> obstacles = new HashMap<>();

    /** The spare charts are computed only while there is room for them. */
    ChartColumn(PageContext context, List<ChartPane> usual, List<Function<PageContext, ChartPane>> spares) {
        this.context = context;
        this.usual = usual;
        for (Function<PageContext, ChartPane> make : spares) {
            spare.add(make.apply(context.within(vacancies.greaterThan(spare.size()))));
        }
        split.setOrientation(Orientation.VERTICAL);
        none.setId("no-charts");
        absent.setId("absent-charts");
        absent.getStyleClass().add("absent-charts");
        setMinSize(0, 0);
        setCenter(new StackPane(split, none));
        notes.setId("chart-notes");
        notes.getStyleClass().add("chart-column-notes");
        notes.setMnemonicParsing(false);
        notes.setAccessibleHelp("Read the notes on the charts");
        setBottom(new VBox(notes, absent));
        for (ChartPane pane : Stream.concat(usual.stream(), spare.stream()).toList()) {
            pane.onObstacle(reason -> {
                obstacles.put(pane, reason);
                arrange();
            });
        }
    }

    private String obstacle(ChartPane pane) {
        return obstacles.getOrDefault(pane, "");
    }

    private void arrange() {
        List<ChartPane> lacking =
                usual.stream().filter(pane -> !obstacle(pane).isEmpty()).toList();
        vacancies.set(lacking.size());
        Iterator<ChartPane> standIns = spare.stream()
                .limit(lacking.size())
                .filter(pane -> pane.chart().isPresent())
                .iterator();
        List<ChartPane> shown = new ArrayList<>();
        for (ChartPane pane : usual) {
            if (!lacking.contains(pane)) {
                shown.add(pane);
            } else if (standIns.hasNext()) {
                shown.add(standIns.next());
            }
        }
        if (!split.getItems().equals(shown)) {
            split.getItems().setAll(shown);
            split.setDividerPositions(IntStream.range(1, shown.size())
                    .mapToDouble(divider -> (double) divider / shown.size())
                    .toArray());
        }
        Optional<String> shared = context.workspace().balancing().flatMap(ChartColumn::sharedObstacle);
        split.setVisible(!shown.isEmpty());
        none.setVisible(shown.isEmpty());
        none.setText(shared.orElse("No chart applies to these figures."));
        absent.getChildren().setAll(Parts.label("Not shown:", "text-muted"));
        lacking.forEach(pane -> absent.getChildren().add(link(pane)));
        Parts.present(absent, !lacking.isEmpty() && shared.isEmpty());
        showNotes(Borrowing.once(shown.stream().flatMap(pane -> pane.warnings().stream())).stream()
                .sorted(ProblemSummary.GRAVEST_FIRST)
                .map(Problem::message)
                .toList());
    }

    private void showNotes(List<String> all) {
        Parts.present(notes, !all.isEmpty());
        notes.setText(all.isEmpty() ? "" : (all.size() == 1 ? "Note: " : all.size() + " notes: ") + all.get(0));
        notes.setOnAction(event -> context.desk().dialogs().tell("Notes on the charts", String.join("\n\n", all)));
    }

    /** An error is not repeated here, since it stands above the matrix. */
    private static Optional<String> sharedObstacle(Balancing balancing) {
        if (balancing.balanced().isEmpty()) {
            return Optional.of("The charts return once the error is mended.");
        }
        return balancing.isBlank() ? Optional.of("Charts appear here as the figures are entered.") : Optional.empty();
    }

    private Hyperlink link(ChartPane pane) {
        Hyperlink link = new Hyperlink(pane.name());
        link.setId("why-no-" + pane.getId());
        link.setTooltip(Parts.tooltip(obstacle(pane)));
        link.setAccessibleHelp("Why this chart is not shown");
        link.setOnAction(
                event -> context.desk().dialogs().tell(pane.name() + ": why there is no chart", obstacle(pane)));
        return link;
    }
}
