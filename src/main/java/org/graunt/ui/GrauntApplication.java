package org.graunt.ui;

import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.graunt.chart.ExpectancyChart;
import org.graunt.io.Sample;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Document;
import org.graunt.study.Results;

/** The JavaFX application. Internal: it is public only because JavaFX creates it. */
public final class GrauntApplication extends Application {
    private static final double WIDEST = 1920;
    private static final double TALLEST = 1080;

    @Override
    public void start(Stage stage) {
        MainWindow window = new MainWindow(stage, new SystemFilePrompts(stage), RecentFiles.ofUser());
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            Logger.getLogger(GrauntApplication.class.getName())
                    .log(Level.SEVERE, "Unexpected failure in " + thread.getName(), failure);
            window.workspace()
                    .ifPresent(open -> open.refuse(
                            "Something went wrong (" + failure + "). Your figures are unharmed, and can be saved."));
        });
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setWidth(Math.min(WIDEST, screen.getWidth()));
        stage.setHeight(Math.min(TALLEST, screen.getHeight()));
        stage.setX(screen.getMinX() + (screen.getWidth() - stage.getWidth()) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - stage.getHeight()) / 2);
        stage.show();
        getParameters().getRaw().stream()
                .findFirst()
                .ifPresentOrElse(
                        file -> Platform.runLater(() -> window.files().open(Path.of(file))), GrauntApplication::warmUp);
    }

    /** Loads the engine and the charts while the user reads the start screen, so that her first study appears at once. */
    private static void warmUp() {
        Thread thread = new Thread(
                () -> {
                    Results results = new Results(Document.of(Sample.values()[0].open()), Cancellation.NEVER);
                    ExpectancyChart.of(results.expectancies()).createBufferedImage(400, 200);
                    results.convergence();
                },
                "graunt-warm-up");
        thread.setDaemon(true);
        thread.start();
    }
}
