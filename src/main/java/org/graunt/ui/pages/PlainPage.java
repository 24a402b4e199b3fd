package org.graunt.ui.pages;

import java.util.function.BooleanSupplier;
import javafx.scene.Node;

/**
 * A page that is put together from the actions of its controls.
 *
 * @param focusing gives its main control the keyboard
 * @param finishing does what {@link Page#finishEditing} says
 */
public record PlainPage(Node node, Runnable focusing, Runnable copying, BooleanSupplier finishing) implements Page {
    /** A page that has no typing to finish. */
    public PlainPage(Node node, Runnable focusing, Runnable copying) {
        this(node, focusing, copying, () -> true);
    }

    @Override
    public boolean finishEditing() {
        return finishing.getAsBoolean();
    }

    @Override
    public void focus() {
        focusing.run();
    }

    @Override
    public void copy() {
        copying.run();
    }
}
