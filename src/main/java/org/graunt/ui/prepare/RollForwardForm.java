package org.graunt.ui.prepare;

import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import org.graunt.account.balance.FrozenStocks;
import org.graunt.account.cells.Cells;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Document;
import org.graunt.study.Setting;
import org.graunt.study.prepare.RollForward;
import org.graunt.table.Item;
import org.graunt.table.Time;
import org.graunt.ui.controls.Desk;
import org.graunt.ui.controls.Dialogs;
import org.graunt.ui.controls.LineField;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.model.Numbers;
import org.graunt.ui.model.Workspace;

/** Rolls a study forward by one interval, as one edit. */
public final class RollForwardForm {
    private RollForwardForm() {}

    /** Ends by selecting a row of the new interval. */
    public static void ask(Desk desk, Workspace workspace, IntConsumer select) {
        Document document = workspace.document();
        TextField end =
                new LineField(RollForward.usualEnd(document).map(Time::toString).orElse(""));
        end.setId("roll-to");
        TextField unit = new LineField(Numbers.exact(document.settings().number(Setting.ROUND_TO)));
        unit.setPromptText("not rounded; 1 for whole people");
        CheckBox alone = new CheckBox("Leave out the earlier intervals");
        Label note = Parts.note(
                "The last population, as balanced, is added as a fixed figure from the source \""
                        + FrozenStocks.SOURCE
                        + "\", so that no later year can revise it. The new interval gets the cells of the last one, with unknown values.",
                520);
        GridPane form = new GridPane(10, 8);
        form.addRow(0, Parts.label("Next population at"), end);
        form.addRow(1, Parts.label("Published rounded to"), unit);
        form.add(alone, 1, 2);
        form.add(note, 0, 3, 2, 1);
        desk.dialogs()
                .about("movement-accounts.md#roll-forward")
                .fill("Roll forward", form, Dialogs.accept("Roll forward"), () -> {
                    Document rounded = document.with(
                            document.settings().with(Setting.ROUND_TO, unit.getText(), Numbers.notation()));
                    String date = end.getText();
                    boolean only = alone.isSelected();
                    return desk.await(
                            "Rolling forward\u2026",
                            () -> RollForward.of(rounded, rounded.results(Cancellation.NEVER), date, only));
                })
                .filter(rolled -> workspace.edit("Roll forward", unused -> rolled))
                .ifPresent(rolled -> firstFlow(rolled).ifPresent(select));
    }

    private static OptionalInt firstFlow(Document rolled) {
        List<Time> starts = rolled.account().intervalStarts();
        Cells cells = rolled.account().cells();
        Set<Item> flows = EnumSet.of(Item.DEATHS, Item.SURVIVORS, Item.MOVES, Item.NATURAL_INCREASE);
        return starts.isEmpty()
                ? OptionalInt.empty()
                : IntStream.of(cells.at(flows, starts.get(starts.size() - 1).toString()))
                        .map(cell -> cells.rows(cell)[0])
                        .findFirst();
    }
}
