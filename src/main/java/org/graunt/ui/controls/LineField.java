package org.graunt.ui.controls;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.event.Event;
import javafx.geometry.Bounds;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.PopupWindow;
import javafx.util.Duration;
import javafx.util.Subscription;
import org.graunt.io.text.TabSeparated;

/**
 * A field for one line of text. JavaFX's own drops the tabs and line ends of what is pasted, so that the cells 28 and 30
 * become 2830. This one joins lines of words with spaces, and never joins numbers.
 */
public class LineField extends TextField {
    private static final Pattern BREAK = Pattern.compile("[\\t\\v]");
    private static final Duration REFUSAL_SHOWN = Duration.seconds(6);

    private Optional<Runnable> blockTaker = Optional.empty();

    public LineField() {}

    public LineField(String text) {
        super(text);
    }

    /** A small field, with a prompt and a width in characters. */
    public static LineField small(String id, String prompt, int columns) {
        LineField field = new LineField();
        field.setId(id);
        field.setPromptText(prompt);
        field.setPrefColumnCount(columns);
        field.getStyleClass().add("small");
        return field;
    }

    /** Gives the editor of a drop-down list the same care. Its own menu would paste without that, so it has none. */
    public static void guard(ComboBox<?> box) {
        box.addEventFilter(ContextMenuEvent.CONTEXT_MENU_REQUESTED, Event::consume);
        box.getEditor().addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            boolean pastes = (event.getCode() == KeyCode.V && event.isShortcutDown() && !event.isAltDown())
                    || (event.getCode() == KeyCode.INSERT && event.isShiftDown())
                    || event.getCode() == KeyCode.PASTE;
            if (pastes) {
                pasteLine(box.getEditor());
                event.consume();
            }
        });
    }

    /** For the editor of a table's cell: what to do instead when the clipboard holds several cells. */
    public final void onBlockPasted(Runnable taker) {
        blockTaker = Optional.of(taker);
    }

    @Override
    public final void paste() {
        List<List<String>> block = TabSeparated.parse(clipboard().stripTrailing());
        if (blockTaker.isPresent() && (block.size() > 1 || block.get(0).size() > 1)) {
            blockTaker.get().run();
        } else {
            pasteLine(this);
        }
    }

    private static String clipboard() {
        return Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
    }

    private static void pasteLine(TextField field) {
        List<String> pieces = Stream.of(BREAK.split(clipboard()))
                .filter(piece -> !piece.isBlank())
                .toList();
        if (pieces.size() > 1
                && pieces.stream().anyMatch(piece -> piece.codePoints().noneMatch(Character::isLetter))) {
            refuse(
                    field,
                    "Nothing was pasted: the clipboard holds " + pieces.size()
                            + " entries, and this box takes one. Copy one cell, or paste them into a table.");
        } else if (!pieces.isEmpty()) {
            field.replaceSelection(String.join(" ", pieces));
        }
    }

    /** The message stands above the field, since a dialog has no status bar. */
    private static void refuse(TextField field, String message) {
        Tooltip refusal = Parts.tooltip(message);
        refusal.setAutoHide(true);
        refusal.setConsumeAutoHidingEvents(false);
        Bounds at = field.localToScreen(field.getLayoutBounds());
        refusal.setAnchorLocation(PopupWindow.AnchorLocation.CONTENT_BOTTOM_LEFT);
        refusal.show(field.getScene().getWindow(), at.getMinX(), at.getMinY() - at.getHeight());
        Subscription typing = field.textProperty().subscribe(refusal::hide);
        refusal.setOnHidden(event -> typing.unsubscribe());
        PauseTransition pause = new PauseTransition(REFUSAL_SHOWN);
        pause.setOnFinished(event -> refusal.hide());
        pause.play();
    }

    /** Whether a key types its character, and is not part of a shortcut. AltGr reports as Ctrl and Alt together, and does type. */
    public static boolean types(KeyEvent event) {
        String text = event.getCharacter();
        return !event.isMetaDown()
                && event.isControlDown() == event.isAltDown()
                && !text.isEmpty()
                && text.chars().noneMatch(Character::isISOControl);
    }
}
