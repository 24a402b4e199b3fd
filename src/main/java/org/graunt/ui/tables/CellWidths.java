package org.graunt.ui.tables;

import java.util.Comparator;
import java.util.stream.Stream;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;

/** Measures what a column of a list needs. Used on the JavaFX thread. */
public final class CellWidths {
    private static final double FONT_SIZE = 12;
    private static final double PADDING = 24;

    /** Of many texts only the longest are measured. */
    private static final int MOST_MEASURED = 12;

    private static final Text RULER = new Text();

    private CellWidths() {}

    /** The width that shows a heading and all of some texts whole. */
    public static double of(String heading, Stream<String> texts) {
        Font plain = Font.font(FONT_SIZE);
        // The theme's headings are larger than its cells.
        double widest = measure(heading, Font.font(plain.getFamily(), FontWeight.BOLD, FONT_SIZE + 1));
        return PADDING
                + Math.ceil(texts.distinct()
                        .sorted(Comparator.comparingInt(String::length).reversed())
                        .limit(MOST_MEASURED)
                        .mapToDouble(text -> measure(text, plain))
                        .reduce(widest, Math::max));
    }

    /** The width of a text alone, with no padding. */
    public static double measure(String text, Font font) {
        RULER.setFont(font);
        RULER.setText(text);
        return RULER.getLayoutBounds().getWidth();
    }
}
