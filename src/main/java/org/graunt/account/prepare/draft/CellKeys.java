package org.graunt.account.prepare.draft;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.graunt.account.cells.Lexis;
import org.graunt.table.Columns;
import org.graunt.table.Item;

/** Makes the keys by which steps group figures. A key holds the labels of the columns that the draft has at the time. */
public final class CellKeys {
    private CellKeys() {}

    /** Names each figure's cell, however its labels are spelt, leaving out its source and some other columns. */
    public static Function<Figure, List<String>> of(Draft draft, String... ignored) {
        List<Function<Figure, String>> parts = draft.columns.stream()
                .filter(column -> Draft.identifies(column) && !List.of(ignored).contains(column))
                .filter(column -> !column.equals(Columns.SOURCE) && !column.equals(Columns.END))
                .map(column -> spelling(draft, column))
                .toList();
        return figure -> {
            String[] labels = new String[parts.size()];
            Arrays.setAll(labels, c -> parts.get(c).apply(figure));
            return Arrays.asList(labels);
        };
    }

    /** Names each figure by only some of its columns. */
    public static Function<Figure, List<String>> only(Draft draft, Predicate<String> kept) {
        return of(draft, draft.columns.stream().filter(kept.negate()).toArray(String[]::new));
    }

    private static Function<Figure, String> spelling(Draft draft, String column) {
        String name = Columns.unqualified(column);
        Function<Figure, String> text = draft.slots.reader(column);
        Function<Figure, String> label = figure -> draft.spelt(name, text.apply(figure));
        return switch (column) {
            case Columns.ITEM ->
                figure -> figure.item() == Item.FAULT
                        ? figure.text(column)
                        : figure.item().name();
            case Columns.TIME -> figure -> draft.time(figure).map(draft::label).orElse(figure.text(column));
            case Columns.AGE_BASIS ->
                figure -> draft.lexis(figure).map(Lexis::basis).orElse("");
            case Columns.TRIANGLE -> Figure::triangle;
            default ->
                column.equals(Columns.to(name))
                        ? figure -> figure.text(column).equals(figure.text(name)) ? "" : label.apply(figure)
                        : label;
        };
    }

    /** Names the series of each figure: its cell, leaving out its age, how that was taken, and some other columns. */
    static Function<Figure, List<String>> ofSeries(Draft draft, String... ignored) {
        Function<String, Function<Figure, List<String>>> without = age -> of(
                draft,
                Stream.concat(Stream.of(age, Columns.AGE_BASIS, Columns.TRIANGLE), Stream.of(ignored))
                        .toArray(String[]::new));
        Function<Figure, List<String>> births = without.apply(Columns.mother(Columns.AGE));
        Function<Figure, List<String>> others = without.apply(Columns.AGE);
        return figure -> (figure.isBirths() ? births : others).apply(figure);
    }
}
