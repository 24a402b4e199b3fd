package org.graunt.ui.pages;

import javafx.scene.Node;

/** One page of the window. The Edit menu acts on the page in view. */
public interface Page {
    Node node();

    /** Gives the page's main control the keyboard. */
    void focus();

    /** Enters whatever is being typed. False if that is refused, so that the user must stay and mend it. */
    default boolean finishEditing() {
        return true;
    }

    void copy();

    /** Gives the keyboard to the page's own search. False if it has none. */
    default boolean find() {
        return false;
    }
}
