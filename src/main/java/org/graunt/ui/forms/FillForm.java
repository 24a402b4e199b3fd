package org.graunt.ui.forms;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import org.graunt.account.Account;
import org.graunt.account.balance.FlowFilling;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Document;
import org.graunt.ui.controls.Desk;
import org.graunt.ui.controls.Dialogs;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.Selector;
import org.graunt.ui.model.Workspace;

/** Fills an interval's unknown flows from their totals, as one edit. */
public final class FillForm {
    private static final String TITLE = "Fill flows from their totals";

    private FillForm() {}

    public static void ask(Desk desk, Workspace workspace) {
        Document document = workspace.document();
        Account account = document.account();
        List<String> times = FlowFilling.fillable(account);
        if (times.isEmpty()) {
            desk.dialogs()
                    .tell(
                            TITLE,
                            "The study has no totals of moves or survivors. Add each origin's outflow, with the destination Total, and each destination's inflow, with the origin Total.");
            return;
        }
        Selector<String> time = new Selector<>("The interval whose flows are unknown", unused -> {});
        time.offer(times, times.get(times.size() - 1), start -> start.isEmpty() ? "Undated" : account.span(start));
        Selector<String> pattern = new Selector<>("The matrix whose pattern the flows keep", unused -> {});
        pattern.offer(
                Stream.concat(Stream.of(""), FlowFilling.patterns(account).stream())
                        .distinct()
                        .toList(),
                "",
                start -> start.isEmpty()
                        ? "None: origin and destination are independent"
                        : "The matrix of " + account.span(start));
        time.setVisible(true);
        pattern.setVisible(true);
        Label note = Parts.note(
                "RAS scales the pattern to the totals. Flows that have a value are kept. The filled ones are no observations, so they get a standard error of 50%.",
                520);
        GridPane form = new GridPane(10, 8);
        form.addRow(0, Parts.label("Interval"), time);
        form.addRow(1, Parts.label("Pattern"), pattern);
        form.add(note, 0, 2, 2, 1);
        desk.dialogs()
                .about("movement-accounts.md#without-a-matrix")
                .fill(TITLE, form, Dialogs.accept("Fill"), () -> {
                    String start = time.getValue();
                    Optional<String> older = Optional.of(pattern.getValue()).filter(chosen -> !chosen.isEmpty());
                    return desk.await(
                            "Filling\u2026",
                            () -> document.with(
                                    document.results(Cancellation.NEVER).filled(start, older)));
                })
                .ifPresent(filled -> workspace.edit("Fill", unused -> filled));
    }
}
