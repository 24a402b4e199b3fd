package org.graunt.ui;

import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Duration;
import javafx.util.Subscription;

/**
 * Gives each window its size back if it collapses as it opens. On Linux, JavaFX 21 may lose the size when the window
 * manager adds the frame, and leaves the window at its least size or at GTK's default. Its title may also end up above the
 * screen. So give a size to the stage or to the scene's root, and never to the scene, which forgets it.
 */
final class LostSizes {
    /** GTK's default, and a frame. */
    private static final double COLLAPSED = 240;

    /** Later changes are the user's. */
    private static final Duration OPENING = Duration.seconds(10);

    private LostSizes() {}

    static void guardEveryWindow() {
        Window.getWindows().addListener((ListChangeListener<Window>) change -> {
            while (change.next()) {
                for (Window window : change.getAddedSubList()) {
                    if (window instanceof Stage stage) {
                        guard(stage);
                    }
                }
            }
        });
    }

    /** A stage is listed just before it opens, when its size is NaN unless it was given one. */
    static void guard(Stage stage) {
        double width = stage.getWidth();
        double height = stage.getHeight();
        Runnable restore = () -> {
            if (stage.getWidth() > Math.max(COLLAPSED, stage.getMinWidth())
                    && stage.getHeight() > Math.max(COLLAPSED, stage.getMinHeight())) {
                return;
            }
            if (Double.isNaN(width + height)) {
                stage.sizeToScene();
            } else {
                stage.setWidth(width);
                stage.setHeight(height);
            }
        };
        Runnable centre = () -> {
            Window owner = stage.getOwner();
            if (owner != null && stage.getY() < owner.getY() && stage.getHeight() < owner.getHeight()) {
                stage.setX(owner.getX() + (owner.getWidth() - stage.getWidth()) / 2);
                stage.setY(owner.getY() + (owner.getHeight() - stage.getHeight()) / 2);
            }
        };
        Subscription watching = Subscription.combine(
                stage.yProperty().subscribe((was, is) -> Platform.runLater(centre)),
                stage.widthProperty().subscribe((was, is) -> Platform.runLater(restore)),
                stage.heightProperty().subscribe((was, is) -> Platform.runLater(restore)));
        PauseTransition opening = new PauseTransition(OPENING);
        opening.setOnFinished(unused -> watching.unsubscribe());
        opening.play();
    }
}
