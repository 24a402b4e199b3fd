package org.graunt.account.estimate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.account.Account;
import org.graunt.account.cells.Cells;
import org.graunt.account.cells.Classification;
import org.graunt.account.formula.FormulaParser;
import org.graunt.table.Columns;
import org.graunt.table.Item;

/** The words in which an account can be spoken of, to complete what a user types. */
public record Vocabulary(Account account) {
    /** Words that could replace the text from {@code start} to the end of what was typed. */
    public record Completion(int start, List<String> words) {
        /** The words that hold what was typed from the start on, those that begin with it first. */
        public static Completion among(Stream<String> words, String typed, int start) {
            int first = typed.length() - typed.substring(start).stripLeading().length();
            String part = typed.substring(first).replace("\"", "").toLowerCase(Locale.ROOT);
            return new Completion(
                    first,
                    words.distinct()
                            .filter(word -> !word.isEmpty()
                                    && word.toLowerCase(Locale.ROOT).contains(part)
                                    && !word.equals(typed.substring(first)))
                            .sorted(Comparator.comparing(
                                    word -> !word.toLowerCase(Locale.ROOT).startsWith(part)))
                            .toList());
        }
    }

    /** The stocks and flows that the account has. */
    public Stream<String> items() {
        return Arrays.stream(Item.values())
                .filter(item -> item.isAccounted()
                        && !account.cells().times(Set.of(item)).isEmpty())
                .map(Item::key);
    }

    /** The labels of a classification, or none if there is no such classification. */
    public Stream<String> labels(String classification) {
        return TermCells.axis(account.cells(), classification).stream()
                .map(axis -> account.cells().dimensions.get(axis.dimension()))
                .flatMap(found ->
                        IntStream.range(Classification.TOTAL + 1, found.size()).mapToObj(found::label));
    }

    /** Completes a formula: with an item, or within brackets with a label or a time. */
    public Completion complete(String typed) {
        int open = typed.lastIndexOf('[');
        if (open <= typed.lastIndexOf(']')) {
            int start = typed.replaceFirst("[A-Za-z_]*$", "").length();
            boolean wantsTerm = typed.substring(0, start).matches("(?s)(.*[-+*/=(])?\\s*");
            Stream<String> expectancy =
                    ExpectancyFunction.applies(account) ? Stream.of(Item.EXPECTANCY.key()) : Stream.empty();
            return Completion.among(
                    wantsTerm ? Stream.concat(items(), expectancy).map(item -> item + "[") : Stream.empty(),
                    typed,
                    start);
        }
        int filter = Math.max(open, typed.lastIndexOf(',')) + 1;
        int equals = typed.indexOf('=', filter);
        int arrow = typed.indexOf("->", filter);
        int start = Math.max(filter, Math.max(equals + 1, arrow < 0 ? 0 : arrow + 2));
        Cells cells = account.cells();
        Stream<String> times = IntStream.range(1, cells.timeline.size()).mapToObj(cells.timeline::label);
        if (equals >= 0) {
            String column = typed.substring(filter, equals).strip();
            return Completion.among(
                    column.equals(Columns.TIME) ? times : labels(column).map(FormulaParser::quoted), typed, start);
        }
        Stream<String> labels =
                cells.classifications().stream().flatMap(this::labels).map(FormulaParser::quoted);
        Stream<String> columns = cells.classifications().stream().map(name -> name + "=");
        return Completion.among(
                arrow >= 0 ? labels : Stream.concat(labels, Stream.concat(times, columns)), typed, start);
    }
}
