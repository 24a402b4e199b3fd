package org.graunt.table.labels;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.graunt.table.Time;

/**
 * What one word stands for in one column.
 *
 * @param groupings the members of each grouping
 * @param ofFigures whether rows of figures are chosen, rather than people. A total is then a row of its own
 */
record KnownColumn(String name, KnownLabels labels, Map<String, List<String>> groupings, boolean ofFigures) {
    /** How closely a word fits, from the best to the worst. */
    enum Fit {
        EXACT,
        RESPELT,
        COVERING,
        NONE
    }

    Fit fit(String word) {
        if (labels.all().contains(word)
                || (Spelling.isTime(name) && labels.find(word).isPresent())) {
            return Fit.EXACT;
        }
        if (!Columns.holdsAges(name) && labels.find(word).isPresent()) {
            return Fit.RESPELT;
        }
        return term(word).isPresent() ? Fit.COVERING : Fit.NONE;
    }

    /** The term {@code name=word}, unless the word stands for nothing here. */
    Optional<LabelTerm> term(String word) {
        Optional<String> label = labels.find(word);
        Optional<AgeGroup> range = AgeGroup.parse(word).filter(unused -> Columns.holdsAges(name));
        if (range.isPresent()) {
            Predicate<String> within =
                    text -> AgeGroup.parse(text).filter(range.get()::contains).isPresent();
            return labels.all().stream()
                            .flatMap(text -> AgeGroup.parse(text).stream())
                            .anyMatch(range.get()::overlaps)
                    ? Optional.of(term(label.orElse(word), within))
                    : Optional.empty();
        }
        if (label.isPresent()) {
            // A step may come before the one that gives a label its single spelling.
            String key = Spelling.key(name, label.get());
            return Optional.of(
                    ofFigures
                            ? new LabelTerm(
                                    name,
                                    LabelTerm.IS,
                                    label.get(),
                                    labels.spellings(word),
                                    text -> Spelling.key(name, text).equals(key))
                            : new LabelTerm(
                                    name, LabelTerm.IS, label.get(), List.of(label.get()), label.get()::equals));
        }
        if (name.equals(Columns.ITEM)) {
            // An item that the figures happen to lack is no misspelling.
            return Item.parse(word)
                    .map(item -> term(item.key(), text -> Item.parse(text).equals(Optional.of(item))));
        }
        if (Columns.isTotal(word) && !ofFigures && !Columns.isReserved(name)) {
            return Optional.of(term(Columns.TOTAL, text -> true));
        }
        return Spelling.among(word, groupings.keySet())
                .map(group -> term(group, members(group)::contains))
                .filter(term -> !term.named().isEmpty());
    }

    private LabelTerm term(String label, Predicate<String> holds) {
        return new LabelTerm(
                name, LabelTerm.IS, label, labels.all().stream().filter(holds).toList(), holds);
    }

    private Set<String> members(String group) {
        Set<String> found = new LinkedHashSet<>();
        Deque<String> waiting = new ArrayDeque<>(List.of(group));
        while (!waiting.isEmpty()) {
            groupings.getOrDefault(waiting.pop(), List.of()).stream()
                    .filter(found::add)
                    .forEach(waiting::add);
        }
        return found;
    }

    /** A term such as {@code time>2010}, unless this column or the limit is not a time. */
    Optional<LabelTerm> compared(String relation, String limit) {
        return Time.parse(limit)
                .filter(unused -> Spelling.isTime(name))
                .map(bound -> new LabelTerm(
                        name,
                        relation,
                        limit,
                        List.of(),
                        text -> Time.parse(text)
                                .map(time -> time.compareTo(bound))
                                .filter(order ->
                                        order == 0 ? relation.endsWith("=") : (order < 0) == relation.startsWith("<"))
                                .isPresent()));
    }

    /** The words that a message offers. */
    Stream<String> choices() {
        return Stream.concat(labels.all().stream(), groupings.keySet().stream());
    }
}
