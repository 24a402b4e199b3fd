package org.graunt.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Logger;
import javafx.animation.AnimationTimer;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.Image;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.graunt.analysis.Results;
import org.graunt.analysis.expectancy.ExpectancyDrawings;
import org.graunt.analysis.projection.Projections;
import org.graunt.chart.Drawings;
import org.graunt.io.Sample;
import org.graunt.io.recovery.ErrorLog;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.DaemonThreads;
import org.graunt.study.Document;
import org.graunt.ui.controls.Theme;
import org.graunt.ui.recovery.Mishaps;

/** The JavaFX application. Internal: it is public only because JavaFX creates it. */
public final class GrauntApplication extends Application {
    /** For the start-up benchmark: with this property set, its name is printed once the window is painted. */
    static final String ANNOUNCE = "graunt.announce";

    private static final double WIDEST = 1920;
    private static final double TALLEST = 1080;
    private static final List<Integer> ICON_SIZES = List.of(16, 32, 48, 128);

    /** Held, because a logger that is collected loses its handler. */
    private static final Logger GRAUNT = Logger.getLogger("org.graunt");

    @Override
    public void start(Stage stage) {
        MainWindow window = new MainWindow(stage, new SystemFilePrompts(stage), RecentFiles.ofUser());
        ErrorLog log = ErrorLog.ofUser();
        GRAUNT.addHandler(log);
        Thread.setDefaultUncaughtExceptionHandler(new Mishaps(window, log));
        for (int size : ICON_SIZES) {
            stage.getIcons().add(new Image(Theme.resource("icons/graunt-" + size + ".png")));
        }
        LostSizes.guardEveryWindow();
        place(stage);
        stage.show();
        Optional<Path> file = getParameters().getRaw().stream().findFirst().map(Path::of);
        whenDrawn(() -> {
            if (Boolean.getBoolean(ANNOUNCE)) {
                System.out.println(ANNOUNCE);
            }
            if (file.isEmpty()) {
                warmUp();
            }
            window.files().begin(file);
        });
    }

    private static void place(Stage stage) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setWidth(Math.min(WIDEST, screen.getWidth()));
        stage.setHeight(Math.min(TALLEST, screen.getHeight()));
        stage.setX(screen.getMinX() + (screen.getWidth() - stage.getWidth()) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - stage.getHeight()) / 2);
        stage.setMaximized(screen.getWidth() <= WIDEST);
    }

    /** Runs a step after the first frame, so that it does not hold that up. */
    private static void whenDrawn(Runnable step) {
        new AnimationTimer() {
            private int pulses;

            @Override
            public void handle(long now) {
                // The second pulse waits for the painting of the first.
                if (++pulses == 3) {
                    stop();
                    Platform.runLater(step);
                }
            }
        }.start();
    }

    /** Loads the engine and the charts while the user reads the start screen, so that her first study appears at once. */
    static Thread warmUp() {
        return DaemonThreads.start("graunt-warm-up", () -> {
            Results results = Document.of(Sample.values()[0].open()).results(Cancellation.NEVER);
            Drawings.chart(ExpectancyDrawings.of(results.expectancies(), Map.of(), Map.of()))
                    .createBufferedImage(400, 200);
            Projections.of(results).convergence();
        });
    }
}
