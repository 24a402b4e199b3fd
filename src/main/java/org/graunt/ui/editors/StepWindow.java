package org.graunt.ui.editors;

import java.util.concurrent.ExecutorService;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.graunt.analysis.Balancing;
import org.graunt.numeric.DaemonThreads;
import org.graunt.study.Document;
import org.graunt.study.Setting;
import org.graunt.ui.controls.HelpWanted;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.grid.GridMode;
import org.graunt.ui.grid.GridModel;
import org.graunt.ui.grid.Legend;
import org.graunt.ui.grid.MatrixPane;
import org.graunt.ui.grid.SliceBar;
import org.graunt.ui.model.Numbers;
import org.graunt.ui.model.Workspace;

/** One step of a projection in the account's grid. It has a window of its own, so that the study stays open. */
final class StepWindow {
    /** Absolute: a smaller sum of squared adjustments is rounding. */
    private static final double ROUNDING = 1e-9;

    private StepWindow() {}

    static void open(Scene owner, Document step) {
        String title = step.settings().text(Setting.TITLE);
        ExecutorService background = DaemonThreads.queue("Projected step");
        Workspace workspace = new Workspace(step, Workspace.Origin.unsaved(title), background, Platform::runLater);
        GridModel grid = new GridModel(workspace);
        MatrixPane matrix = new MatrixPane(grid);
        Label verdict = Parts.paragraph("", "summary");
        verdict.setId("step-verdict");
        grid.view().set(GridMode.BALANCED);
        workspace
                .balanced()
                .showIn(answer -> verdict.setText(
                        answer.value().map(own -> words(own.balancing()) + " ").orElse("")
                                + "This is a copy: edits here do not reach the study."));
        VBox.setVgrow(matrix, Priority.ALWAYS);
        VBox root = new VBox(new SliceBar(grid, matrix::focus), matrix, new Legend(), verdict);
        root.setPrefSize(0.85 * owner.getWidth(), 0.85 * owner.getHeight());
        Scene scene = new Scene(root);
        Bindings.bindContent(scene.getStylesheets(), owner.getStylesheets());
        scene.getAccelerators().put(new KeyCodeCombination(KeyCode.C, KeyCombination.SHORTCUT_DOWN), matrix::copy);
        HelpWanted.onF1(scene, "");
        Stage stage = new Stage();
        stage.initOwner(owner.getWindow());
        stage.setTitle(title);
        stage.setScene(scene);
        stage.setOnHidden(event -> {
            workspace.close();
            background.shutdown();
        });
        stage.show();
        matrix.focus();
    }

    private static String words(Balancing balancing) {
        return balancing
                        .balanced()
                        .filter(account -> account.chiSquared() < ROUNDING)
                        .isPresent()
                ? "The step balances as it stands."
                : balancing.verdict(Numbers.locale());
    }
}
