package org.graunt.ui.controls;

import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.util.Duration;

/** Fades a view while its result is out of date. A result that arrives within a blink causes no flicker. */
public final class Staleness {
    private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");
    private static final Duration BLINK = Duration.millis(120);

    private Staleness() {}

    public static void show(Node view, ObservableValue<Boolean> stale) {
        view.getStyleClass().add("result");
        PauseTransition wait = new PauseTransition(BLINK);
        wait.setOnFinished(event -> view.pseudoClassStateChanged(STALE, stale.getValue()));
        stale.subscribe(is -> {
            if (is) {
                wait.playFromStart();
            } else {
                wait.stop();
                view.pseudoClassStateChanged(STALE, false);
            }
        });
    }
}
