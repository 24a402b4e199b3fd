package org.graunt.ui.tables;

import java.util.List;
import java.util.Map;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.graunt.io.text.TabSeparated;

/** Exchanges blocks of cells with other programs, as tab-separated text. */
public final class Clipboards {
    private Clipboards() {}

    public static void copy(List<List<String>> block) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, TabSeparated.format(block)));
    }

    /** The block on the clipboard, which has no rows if there is no text there. */
    public static List<List<String>> paste() {
        String text = Clipboard.getSystemClipboard().getString();
        return text == null || text.isEmpty() ? List.of() : TabSeparated.parse(text);
    }
}
