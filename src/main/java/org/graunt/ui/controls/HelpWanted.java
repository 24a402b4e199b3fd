package org.graunt.ui.controls;

import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import javafx.stage.Window;

/** A request to open the manual. It goes from a dialog to the main window, which knows the page in view. */
public final class HelpWanted extends Event {
    public static final EventType<HelpWanted> ANYWHERE = new EventType<>(Event.ANY, "HELP_WANTED");
    private static final long serialVersionUID = 1;

    private final transient Window asker;
    private final String link;

    private HelpWanted(Window asker, String link) {
        super(ANYWHERE);
        this.asker = asker;
        this.link = link;
    }

    /** Makes F1 in a scene ask for a place such as balancing.md#methods, or if that is blank for the page in view. */
    public static void onF1(Scene scene, String link) {
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.F1) {
                Window main = scene.getWindow();
                while (main instanceof Stage stage && stage.getOwner() != null) {
                    main = stage.getOwner();
                }
                main.fireEvent(new HelpWanted(scene.getWindow(), link));
                event.consume();
            }
        });
    }

    /** The manual must belong to this window, or a dialog would block it. */
    public Window asker() {
        return asker;
    }

    public String link() {
        return link;
    }
}
