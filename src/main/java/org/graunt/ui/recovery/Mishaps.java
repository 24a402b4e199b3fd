package org.graunt.ui.recovery;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.graunt.io.recovery.ErrorLog;
import org.graunt.ui.controls.Desk;

/**
 * Handles an unexpected error: it is logged, and the user is told in a few words. One that comes again, as
 * an error in drawing would on every frame, goes to the status bar, so that she can still reach Save.
 */
public final class Mishaps implements Thread.UncaughtExceptionHandler {
    private final Desk desk;
    private final ErrorLog log;

    // These two belong to the JavaFX thread.
    private final Set<String> told = new HashSet<>();
    private boolean telling;

    public Mishaps(Desk desk, ErrorLog log) {
        this.desk = desk;
        this.log = log;
    }

    @Override
    public void uncaughtException(Thread thread, Throwable failure) {
        String detail = log.report(failure);
        String kind = failure.getClass().getName()
                + Stream.of(failure.getStackTrace()).limit(3).toList();
        // No dialog may open during layout or animation.
        Platform.runLater(() -> tell(kind, detail));
    }

    private void tell(String kind, String detail) {
        String message = detail + (desk.workspace().isPresent() ? " Your study is unharmed, and can be saved." : "");
        if (telling || !told.add(kind)) {
            desk.workspace().ifPresent(open -> open.refuse("Something went wrong. " + message));
            return;
        }
        telling = true;
        try {
            desk.dialogs().tell("Something went wrong", message);
        } finally {
            telling = false;
        }
    }
}
