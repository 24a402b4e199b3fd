package org.graunt.ui.pages;

import javafx.scene.Node;

/**
 * A page that has no typing to finish.
 *
 * @param focusing gives its main control the keyboard
 */
public record PlainPage(Node node, Runnable focusing, Runnable copying) implements Page {
    @Override
    public void focus() {
        focusing.run();
    }

    @Override
    public void copy() {
        copying.run();
    }
}
