package org.graunt.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.graunt.analysis.CommandOutput;
import org.graunt.analysis.view.Focus;
import org.graunt.analysis.view.Tabulation;
import org.graunt.analysis.view.View;
import org.graunt.table.FigureTable;
import org.graunt.table.Problem;
import org.graunt.ui.controls.LineField;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.Selector;
import org.graunt.ui.controls.Staleness;
import org.graunt.ui.model.Watch;
import org.graunt.ui.pages.PageContext;
import org.graunt.ui.tables.FigureList;

/** The side of a page that holds a view's table, all that its command writes, and any tabs for typing its inputs. */
final class ResultTabs extends StackPane {
    /** JavaFX makes every heading at once, so a wider table would be slow. */
    private static final int MOST_COLUMNS = 210;

    private final TabulationView table = new TabulationView();
    private final Label caption = Parts.paragraph("", "caption");
    private final Selector<Tabulation> tables = new Selector<>("The table on show", this::showTable);
    private final BorderPane listed = new BorderPane(table);
    private final FigureList all = new FigureList(Optional.empty());
    private final Tab ofTable = new Tab("Table");
    private final Tab ofAll = new Tab("All results");
    private final TabPane tabs = new TabPane(ofTable);
    private final Watch<CommandOutput> written;

    ResultTabs(PageContext context, Supplier<Focus> focus, ObservableValue<Boolean> stale) {
        TextField filter = LineField.small("results-filter", "Filter the table", 12);
        filter.textProperty().subscribe((was, is) -> all.filter(is));
        ofAll.setContent(new BorderPane(all, Parts.bar("tool-row", filter), null, null, null));
        caption.setId("exhibit-caption");
        tables.setId("exhibit-tables");
        all.setId("all-results");
        tabs.setId("exhibit-tabs");
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.getStyleClass().add("dense");
        listed.setTop(new VBox(tables, caption));
        VBox.setMargin(tables, new Insets(4, 8, 4, 8));
        written = context.workspace()
                .engine()
                .watch(context.within(ofAll.selectedProperty()).inView(), () -> {
                    Focus asked = focus.get();
                    return results -> asked.output(results, false);
                });
        written.showIn(answer -> {
            FigureTable figures = answer.value()
                    .map(CommandOutput::table)
                    .orElseGet(() -> FigureTable.builder(List.of()).build());
            all.setPlaceholder(Parts.paragraph(answer.reason(), "placeholder-text"));
            all.show(figures, figures.columns());
        });
        Staleness.show(all, written.stale());
        Staleness.show(listed, stale);
    }

    /** Shows the tabs that a view has. A table on its own needs none. */
    void offer(View view, List<? extends EditorTab> editors) {
        List<Tab> wanted = new ArrayList<>(view.writing().isPresent() ? List.of(ofTable, ofAll) : List.of(ofTable));
        wanted.addAll(editors);
        tabs.getTabs().retainAll(wanted);
        wanted.stream()
                .filter(tab -> !tabs.getTabs().contains(tab))
                .forEach(tab -> tabs.getTabs().add(wanted.indexOf(tab), tab));
        Node shown = wanted.size() == 1 ? listed : tabs;
        if (!getChildren().contains(shown)) {
            getChildren().clear();
            ofTable.setContent(wanted.size() == 1 ? null : listed);
            getChildren().add(shown);
        }
    }

    /** The tables, of which there are none while the view fails. One without numbers is only for reports. */
    void show(List<Tabulation> given) {
        List<Tabulation> shown = given.stream()
                .filter(own -> own.equals(given.get(0)) || !own.columns().isEmpty())
                .toList();
        listed.setVisible(!shown.isEmpty());
        if (!shown.isEmpty()) {
            int place = tables.getSelectionModel().getSelectedIndex();
            Tabulation chosen = shown.get(place > 0 && place < shown.size() ? place : 0);
            tables.offer(shown, chosen, Tabulation::caption);
            showTable(chosen);
        }
    }

    private void showTable(Tabulation whole) {
        Tabulation shown = whole.narrowed(MOST_COLUMNS);
        table.show(shown);
        caption.setText(shown.caption().strip());
        Parts.present(caption, !caption.getText().isEmpty() && !tables.isVisible());
    }

    void refresh() {
        written.refresh();
    }

    /** Whether an editor still has blanks to fill. It says so itself, so the errors that they cause need not be listed. */
    boolean isUnfinished() {
        return editors().anyMatch(tab -> tab.isSelected() && tab.isNeeded(List.of()));
    }

    boolean hasEditors() {
        return editors().findAny().isPresent();
    }

    private Stream<EditorTab> editors() {
        return tabs.getTabs().stream().filter(EditorTab.class::isInstance).map(EditorTab.class::cast);
    }

    /** Opens the tab in which something that the view lacks is typed, or else the table. */
    void openFor(List<Problem> obstacles) {

        tabs.getSelectionModel()
                .select(editors()
                        .filter(tab -> tab.isNeeded(obstacles))
                        .<Tab>map(tab -> tab)
                        .findFirst()
                        .orElse(ofTable));
    }

    TabulationView table() {
        return table;
    }

    /** The list in view, unless the table is. */
    Optional<FigureList> list() {
        return tabs.getSelectionModel().getSelectedItem() instanceof EditorTab editor
                ? Optional.of(editor.list())
                : Optional.of(all).filter(unused -> ofAll.isSelected());
    }
}
