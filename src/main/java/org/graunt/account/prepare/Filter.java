package org.graunt.account.prepare;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.graunt.table.Time;

/**
 * Chooses figures by terms such as {@code deaths; sex=Female; time>2010; region!=North}. Terms for one column are
 * alternatives, and those for different columns must all hold. An age takes in the groups within it.
 */
final class Filter {
    private static final Pattern TERM = Pattern.compile("(?s)([^=<>!]+?)\\s*(!=|<=|>=|=|<|>)\\s*(.*)");

    private Filter() {}

    /** The figures that a step names: all of them if it names none. */
    static Predicate<Figure> of(Draft draft, Step step) {
        return of(draft, step, step.text(Step.FIGURES).equalsIgnoreCase("all") ? "" : step.text(Step.FIGURES));
    }

    static Predicate<Figure> of(Draft draft, Step step, String text) {
        Map<String, Predicate<Figure>> alternatives = new HashMap<>();
        Predicate<Figure> all = figure -> true;
        for (String written : Step.split(text)) {
            Matcher term = TERM.matcher(Item.parse(written).isPresent() ? Columns.ITEM + "=" + written : written);
            if (!term.matches()) {
                throw step.fault(
                        "\"" + written + "\" is neither an item nor a term.",
                        "Write terms like deaths; sex=Female; time>2010.");
            }
            String column = draft.columns.stream()
                    .filter(own -> own.equalsIgnoreCase(term.group(1)) && !Columns.isNumeric(own))
                    .findFirst()
                    .orElseThrow(() -> step.fault(
                            "the figures have no column of labels called \"" + term.group(1) + "\".",
                            "Use one of "
                                    + draft.columns.stream()
                                            .filter(Draft::identifies)
                                            .toList() + "."));
            Predicate<String> label = test(draft, step, column, term.group(2), term.group(3));
            Map<String, Boolean> known = new HashMap<>();
            Predicate<Figure> holds = figure -> known.computeIfAbsent(figure.text(column), label::test);
            if (term.group(2).equals("=")) {
                alternatives.merge(column, holds, Predicate::or);
            } else {
                all = all.and(holds);
            }
        }
        return alternatives.values().stream().reduce(all, Predicate::and);
    }

    private static Predicate<String> test(Draft draft, Step step, String column, String relation, String wanted) {
        if (relation.equals("!=")) {
            return test(draft, step, column, "=", wanted).negate();
        }
        if (!relation.equals("=")) {
            Time limit = draft.time(wanted)
                    .filter(unused -> column.equals(Columns.TIME) || column.equals(Columns.END))
                    .orElseThrow(() -> step.fault(
                            "only a time can be compared with " + relation + ".",
                            "For ages, give a range such as age=15-49."));
            return text -> draft.time(text)
                    .map(time -> time.compareTo(limit))
                    .filter(order -> order == 0 ? relation.endsWith("=") : (order < 0) == relation.startsWith("<"))
                    .isPresent();
        }
        if (column.equals(Columns.ITEM)) {
            Optional<Item> item = Item.parse(wanted);
            return text -> item.isPresent() ? Item.parse(text).equals(item) : text.equalsIgnoreCase(wanted);
        }
        Optional<AgeGroup> ages = draft.age(wanted)
                .filter(unused -> Columns.qualified(column).orElse(column).equals(Columns.AGE));
        return text -> ages.isPresent()
                ? draft.age(text).filter(ages.get()::contains).isPresent()
                : text.equalsIgnoreCase(wanted.equalsIgnoreCase(Step.BLANK) ? "" : wanted);
    }
}
