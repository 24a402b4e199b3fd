package org.graunt.ui;

import java.util.List;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.graunt.analysis.Balancing;
import org.graunt.table.Problem;
import org.graunt.table.Wording;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.Staleness;
import org.graunt.ui.model.Navigator;
import org.graunt.ui.model.Numbers;
import org.graunt.ui.model.Workspace;

/** Says how the account balanced, the sum of the selection, and what came of the user's last action. */
final class StatusBar extends HBox {
    private static final PseudoClass REFUSED = PseudoClass.getPseudoClass("refused");
    private static final PseudoClass STRAINED = PseudoClass.getPseudoClass("strained");

    private static final Duration BEAT = Duration.millis(300);

    private final Workspace workspace;
    private final Label verdict = Parts.paragraph("Balancing\u2026", "verdict");
    private final Label notice = Parts.paragraph("", "notice");
    private final Label doing = Parts.wholeLabel("", "text-muted");
    private final Hyperlink problems = new Hyperlink();
    private boolean wasWorking;

    StatusBar(
            Workspace workspace,
            Navigator navigator,
            ObservableValue<String> selectionSum,
            ObservableValue<Boolean> panesHidden,
            Runnable showPanes) {
        Label sum = Parts.wholeLabel("", "sum");
        sum.setId("sum");

        sum.textProperty().bind(selectionSum);
        Hyperlink panes = new Hyperlink("Show all panes");
        panes.setId("show-panes");
        panes.setMinWidth(USE_PREF_SIZE);
        panes.setOnAction(event -> showPanes.run());
        panes.visibleProperty().bind(panesHidden);
        panes.managedProperty().bind(panesHidden);

        this.workspace = workspace;
        setAlignment(Pos.CENTER_LEFT);
        getStyleClass().addAll("bar", "status");
        verdict.setId("verdict");
        notice.setId("notice");
        problems.setId("problems");
        problems.setMinWidth(USE_PREF_SIZE);
        problems.setOnAction(event -> navigator.show(Navigator.Destination.CHECKS));
        followWork();
        Staleness.show(verdict, workspace.balanced().stale());
        workspace.notice().subscribe((Workspace.Notice latest) -> {
            notice.setText(latest.text());
            notice.pseudoClassStateChanged(REFUSED, latest.refusal());
            pseudoClassStateChanged(REFUSED, latest.refusal());
            // A refusal takes the whole bar, so that it is neither missed nor cut short.
            getChildren()
                    .setAll(
                            latest.refusal()
                                    ? List.of(notice)
                                    : List.of(verdict, Parts.gap(), doing, notice, sum, panes, problems));
        });
        workspace.balanced().showIn(answer -> answer.value().ifPresent(this::show));
    }

    /** Names the work in hand, once two looks in a row have found some. */
    private void followWork() {
        doing.setId("doing");

        Timeline looks = new Timeline(new KeyFrame(BEAT, event -> {
            boolean working = !workspace.engine().isSettled();
            doing.setText(working && wasWorking ? workspace.engine().doing() + "\u2026" : "");
            wasWorking = working;
        }));
        looks.setCycleCount(Animation.INDEFINITE);
        looks.play();
        workspace.onClose(looks::stop);
    }

    private void show(Workspace.Balanced latest) {
        Balancing balancing = latest.balancing();
        boolean balanced = balancing.balanced().isPresent()
                && !balancing.isBlank()
                && balancing.estimates().account().identities().size() > 0;
        verdict.setText((balanced
                        ? "Balanced in " + Numbers.rounded(Math.max(1.0, latest.milliseconds()), 0) + " ms. "
                        : "")
                + balancing.verdict(Numbers.locale()));
        verdict.pseudoClassStateChanged(
                STRAINED, balancing.isStrained() || balancing.balanced().isEmpty());
        long errors = balancing.problems().stream().filter(Problem::isError).count();
        long warnings = balancing.problems().size()
                - errors
                + workspace.origin().get().warnings().size();
        problems.setText(
                "\u26a0 " + (errors > 0 ? Wording.count(errors, "error") : Wording.count(warnings, "warning")));
        Parts.present(problems, errors + warnings > 0);
    }
}
