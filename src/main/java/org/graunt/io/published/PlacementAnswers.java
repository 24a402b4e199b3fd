package org.graunt.io.published;

import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellReference;
import org.graunt.io.published.Recipe.Topic;
import org.graunt.io.published.layout.Grid;
import org.graunt.io.published.layout.Placement;

/** Reads from a recipe which rows and columns hold the table. */
final class PlacementAnswers {
    private static final Pattern RANGE =
            Pattern.compile("([A-Z]{1,3}|[1-9]\\d{0,6})(?:[-:]([A-Z]{1,3}|[1-9]\\d{0,6}))?");

    private PlacementAnswers() {}

    static Placement of(Grid grid, Recipe recipe) {
        Optional<BitSet> header = grid.frame()
                .map(frame -> run(frame.header() - 1, frame.headings().size()));
        Optional<BitSet> labels = grid.frame().map(frame -> run(0, frame.labelColumns()));
        return new Placement(
                header.or(() -> ranges(recipe, Topic.HEADER_ROWS, true)),
                ranges(recipe, Topic.LAST_ROW, true)
                        .map(row -> row.length() - 1)
                        .orElse(Integer.MAX_VALUE),
                labels.or(() -> ranges(recipe, Topic.LABEL_COLUMNS, false)),
                ranges(recipe, Topic.SKIPPED_COLUMNS, false).orElseGet(BitSet::new),
                recipe.get(Topic.DITTO.key()).map(Recipe.YES::equals));
    }

    private static BitSet run(int first, int count) {
        BitSet run = new BitSet();
        run.set(first, first + count);
        return run;
    }

    private static Optional<BitSet> ranges(Recipe recipe, Topic topic, boolean rows) {
        return recipe.get(topic.key()).map(text -> {
            BitSet chosen = new BitSet();
            if (text.equalsIgnoreCase(Recipe.NONE)) {
                return chosen;
            }
            for (String piece :
                    text.toUpperCase(Locale.ROOT).replaceAll(" *([-:]) *", "$1").split("[,; ]+", -1)) {
                Matcher range = RANGE.matcher(piece);
                if (!range.matches() || !piece.matches(rows ? "[-:\\d]+" : "[-:A-Z]+")) {
                    throw topic.refuse(text, rows ? "row numbers, such as 4 or 4-5" : "column letters, such as A-B, L");
                }
                int first = index(range.group(1));
                int last = range.group(2) == null ? first : index(range.group(2));
                chosen.set(Math.min(first, last), Math.max(first, last) + 1);
            }
            return chosen;
        });
    }

    private static int index(String text) {
        return Character.isDigit(text.charAt(0))
                ? Integer.parseInt(text) - 1
                : CellReference.convertColStringToIndex(text);
    }
}
