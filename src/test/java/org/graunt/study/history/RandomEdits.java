package org.graunt.study.history;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.graunt.study.Annex;
import org.graunt.study.Document;
import org.graunt.study.FigureEdits;
import org.graunt.study.Setting;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Notation;
import org.graunt.table.TextTable;

/** Edits of every kind, sensible or not. Some are refused with a DataException, as a user's are. */
public final class RandomEdits {
    private static final List<String> VALUES = List.of("", "0", "1e-9", "1e12", "-3", "abc");
    private static final List<String> RELIABILITIES = List.of("", "0", "5%", "120", "A", "C", "Poisson", "moe 20", "x");
    private static final List<String> SETTINGS = List.of("", "0", "0.3", "1", "7");

    private RandomEdits() {}

    public static <T> T any(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    public static Document edit(Document document, Random random) {
        FigureTable figures = document.preparedFigures();
        int row = random.nextInt(figures.size());
        double value = figures.number(Columns.VALUE).get(row);
        FigureEdits edits = new FigureEdits(figures, Notation.POINT);
        switch (random.nextInt(16)) {
            case 0 -> edits.set(row, Columns.VALUE, any(random, VALUES), "Cell");
            case 1, 2, 3 -> edits.setReliability(row, any(random, RELIABILITIES), "Cell");
            case 4 -> edits.set(row, Columns.NOTE, "=note " + random.nextInt(9), "Cell");
            case 5 -> edits.setBound(row, random.nextBoolean(), any(random, VALUES), "Cell");
            case 6 -> edits.set(edits.copyRow(row), Columns.SOURCE, "survey " + random.nextInt(9), "Cell");
            case 7 -> {
                return figures.size() == 1 ? document : document.with(FigureEdits.without(figures, Set.of(row)));
            }
            case 8 -> {
                return document.with(
                        document.settings().with(any(random, List.of(Setting.values())), any(random, SETTINGS)));
            }
            case 9 -> {
                TextTable errors = document.study().annex(Annex.SOURCE_ERRORS);
                int entry = random.nextInt(Math.min(3, errors.size() + 1));
                return document.with(
                        Annex.SOURCE_ERRORS,
                        random.nextBoolean()
                                ? errors.without(List.of(entry))
                                : errors.with(entry, "source", "survey " + entry)
                                        .with(entry, "reliability", any(random, RELIABILITIES)));
            }
            default ->
                edits.set(row, Columns.VALUE, Notation.POINT.format(value * (0.8 + 0.4 * random.nextDouble())), "Cell");
        }
        return document.with(edits.build());
    }
}
