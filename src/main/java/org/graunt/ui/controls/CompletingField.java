package org.graunt.ui.controls;

import java.util.List;
import java.util.function.Function;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;
import org.graunt.account.estimate.Vocabulary.Completion;

/** A text field that offers the words which could come next. Tab takes the first, once part of it has been typed. */
public final class CompletingField extends LineField {
    private static final int MOST_OFFERED = 14;

    private Completion offered = new Completion(0, List.of());

    /** The offers are shown in a pane, which the fields of one form share. */
    public CompletingField(Function<String, Completion> completer, Pane offers) {
        Runnable update = () -> {
            if (isFocused()) {
                offered = completer.apply(typed());
                offers.getChildren()
                        .setAll(offered.words().stream()
                                .limit(MOST_OFFERED)
                                .map(this::offer)
                                .toList());
            }
        };
        textProperty().subscribe(update);
        caretPositionProperty().subscribe(update);
        focusedProperty().subscribe(update);
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB
                    && !event.isShiftDown()
                    && !offered.words().isEmpty()
                    && offered.start() < typed().length()) {
                accept(offered.words().get(0));
                event.consume();
            }
        });
    }

    private String typed() {
        return getText().substring(0, Math.min(getCaretPosition(), getLength()));
    }

    private Button offer(String word) {
        Button button =
                Parts.button(word, "Click to use this. Tab takes the first", () -> accept(word), "small", "offer");
        button.setFocusTraversable(false);
        return button;
    }

    private void accept(String word) {
        replaceText(Math.min(offered.start(), typed().length()), typed().length(), word);
    }
}
