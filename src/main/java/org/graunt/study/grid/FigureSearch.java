package org.graunt.study.grid;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.graunt.numeric.Indexes;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Notation;
import org.graunt.table.NumberColumn;
import org.graunt.table.TextColumn;
import org.graunt.table.Wording;

/** Finds figures by a few words, whatever their case and accents. It reads every row, once. */
public final class FigureSearch {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("\\s+|,(?!\\d)|(?<!\\d),");

    private FigureSearch() {}

    /** The rows, in order, in which each word begins a word of one of some columns, or else is the value. */
    public static int[] rows(FigureTable table, List<String> columns, String words, Notation notation) {
        List<TextColumn> texts = columns.stream()
                .filter(c -> !Columns.isNumeric(c))
                .map(table::text)
                .toList();
        IntPredicate matching = BETWEEN_WORDS
                .splitAsStream(plain(words))
                .filter(word -> !word.isEmpty())
                .map(word -> texts.stream()
                        .map(text -> holding(text, word))
                        .reduce(valued(table, notation.parse(word)), IntPredicate::or))
                .reduce(IntPredicate::and)
                .orElse(row -> true);
        return Indexes.where(table.size(), matching);
    }

    private static IntPredicate valued(FigureTable table, OptionalDouble number) {
        NumberColumn values = table.number(Columns.VALUE);
        return row -> number.isPresent() && values.get(row) == number.getAsDouble();
    }

    /** From the start of a word, so that "male" does not find females. */
    private static IntPredicate holding(TextColumn text, String word) {
        Pattern start = Pattern.compile("(?<!\\p{L})" + Pattern.quote(word));
        List<Boolean> holds = text.dictionary().stream()
                .map(label -> start.matcher(plain(label)).find())
                .toList();
        return row -> holds.get(text.code(row));
    }

    /** Text as it is compared: in lower case, without accents, and with Turkish's two letters i as one. */
    public static String plain(String text) {
        return Wording.folded(text).replace('\u0131', 'i');
    }
}
