package org.graunt.ui.controls;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Objects;
import javafx.application.Application;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;

/** The colours of the windows. One theme holds for all of them, and none for what is exported. */
public enum Theme {
    LIGHT("light.css"),
    DARK("dark.css");

    private static final ObjectProperty<Theme> CURRENT = new SimpleObjectProperty<>(LIGHT);

    private final String colours;

    Theme(String colours) {
        this.colours = colours;
    }

    /** The theme in use. A node follows it only while in a scene, so that this does not keep the node alive. */
    public static ObservableValue<Theme> of(Node node) {
        return CURRENT.when(node.sceneProperty().isNotNull());
    }

    /** Colours a scene, and with it the dialogs and windows that take their style sheets from it. */
    public void applyTo(Scene scene) {
        Application.setUserAgentStylesheet(
                (this == DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
        scene.getStylesheets().setAll(resource(colours), resource("graunt.css"));
        CURRENT.set(this);
    }

    /** The address of a style sheet or an icon, by its path within the window's resources. */
    public static String resource(String name) {
        return Objects.requireNonNull(Theme.class.getResource("/org/graunt/ui/" + name))
                .toExternalForm();
    }
}
