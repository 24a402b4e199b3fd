package org.graunt.ui;

import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;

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
                .ifPresent(file -> Platform.runLater(() -> window.files().open(Path.of(file))));
    }
}
