package org.graunt.ui.grid;

import java.util.List;
import java.util.function.IntConsumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.BorderPane;
import org.graunt.account.balance.Cause;
import org.graunt.study.grid.Spot;
import org.graunt.table.DataException;
import org.graunt.ui.controls.Staleness;
import org.graunt.ui.model.Numbers;
import org.graunt.ui.model.Watch;
import org.graunt.ui.tables.RecordTable;

/** "Why did this move?": the discrepancies that moved the active cell, and by how much each did. */
final class CausesView extends BorderPane {
    private static final double HEIGHT = 150;

    CausesView(GridModel model, ObservableValue<Boolean> inView, IntConsumer showIdentity) {
        RecordTable<Cause> table = new RecordTable<>();
        table.setId("causes");
        table.addText("Moved by the discrepancy in (click to select)", 380, Cause::name);
        table.addNumber("Discrepancy", Cause::discrepancy, value -> signed(model, value));
        table.addNumber("Moved it by", Cause::effect, value -> signed(model, value));

        setCenter(table);
        setPrefHeight(HEIGHT);
        setMinHeight(HEIGHT);
        Watch<List<Cause>> causes = model.workspace().engine().watch(inView, () -> {
            int row = model.activeSpot().orElse(new Spot.Empty()) instanceof Spot.Figure figure
                    ? model.faces().row(figure.address())
                    : -1;
            return results -> {
                if (row < 0) {
                    throw new DataException("Why did it move?", "select a figure.", "");
                }
                return Cause.of(results.balanced(), row, results.cancellation());
            };
        });
        model.selection().subscribe(causes::refresh);
        model.layoutProperty().subscribe(causes::refresh);
        model.source().subscribe(causes::refresh);
        table.onChosen(cause -> cause.identity().stream()
                .filter(unused -> !causes.stale().get())
                .forEach(showIdentity));
        Staleness.show(table, causes.stale());
        causes.showIn(answer -> table.show(
                answer.value().orElse(List.of()), answer.problems().isEmpty() ? "It did not move." : answer.reason()));
    }

    private static String signed(GridModel model, double value) {
        return Numbers.signed(value, model.faces().decimals() + 1);
    }
}
