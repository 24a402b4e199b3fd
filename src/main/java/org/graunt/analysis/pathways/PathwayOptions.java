package org.graunt.analysis.pathways;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.study.Annex;
import org.graunt.study.Study;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.Notation;
import org.graunt.table.Problem;
import org.graunt.table.TextTable;
import org.graunt.table.labels.ChosenLabels;
import org.graunt.table.labels.LabelList;
import org.graunt.table.labels.LabelResolver;
import org.graunt.table.labels.Spelling;

/** A study's options for its pathways, as a table of keys and values. What cannot be read is refused when it is used. */
public record PathwayOptions(TextTable table) {
    private static final String KEY = "key";

    public static PathwayOptions of(Study study) {
        return new PathwayOptions(study.annex(Annex.PATHWAY_OPTIONS));
    }

    /** The options with one changed, from text in the user's notation. */
    public PathwayOptions with(PathwayOption option, String text, Notation notation) {
        return new PathwayOptions(option.set(table, text, notation));
    }

    /** The options with a named one changed. Blank text removes it. */
    public PathwayOptions with(NamedOption option, String name, String text, Notation notation) {
        if (name.isBlank()
                || (option == NamedOption.GROUP
                        && (Columns.isTotal(name.strip()) || Columns.DEAD.equalsIgnoreCase(name.strip())))) {
            throw new DataException("Name", name.isBlank() ? "it is blank." : name + " is reserved.", "Type another.");
        }
        String saved =
                option.isNumber() && !text.isBlank() ? Notation.POINT.format(number(name, text, notation)) : text;
        return new PathwayOptions(table.withOption(option.prefix() + name.strip(), saved));
    }

    /** The options without any of a kind. */
    public PathwayOptions without(NamedOption option) {
        return new PathwayOptions(table.without(rowsOf(option).boxed().toList()));
    }

    private static double number(String name, String text, Notation notation) {
        return notation.parseShare(text)
                .orElseThrow(() -> new DataException(
                        name, "\"" + text + "\" is not a number.", "Type one like " + notation.format(0.85) + "."));
    }

    private IntStream rowsOf(NamedOption option) {
        String prefix = option.prefix();
        return IntStream.range(0, table.size())
                .filter(row -> table.get(row, KEY).regionMatches(true, 0, prefix, 0, prefix.length()));
    }

    /** An option as the user would type it, whether or not it can be read. */
    public String shown(PathwayOption option, Notation notation) {
        String text = table.option(option.key());
        boolean number = option.kind() == PathwayOption.Kind.NUMBER || option.kind() == PathwayOption.Kind.RATE;
        return number ? text.replace('.', notation.decimalMark()) : text;
    }

    /** The saved text of each option of a kind, by name. */
    public Map<String, String> named(NamedOption option) {
        Map<String, String> named = new LinkedHashMap<>();
        rowsOf(option)
                .filter(row -> !table.get(row, Columns.VALUE).isBlank())
                .forEach(row -> named.putIfAbsent(
                        table.get(row, KEY).substring(option.prefix().length()).strip(),
                        table.get(row, Columns.VALUE)));
        return named;
    }

    String text(PathwayOption option) {
        return option.checked(table.option(option.key()).strip(), Notation.POINT);
    }

    boolean is(PathwayOption option, String choice) {
        return text(option).equals(choice);
    }

    OptionalDouble number(PathwayOption option) {
        return Notation.POINT.parseShare(text(option));
    }

    int steps() {
        return (int) number(PathwayOption.STEPS).orElse(Integer.parseInt(PathwayOption.STEPS.prompt()));
    }

    Map<String, Double> numbers(NamedOption option) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        named(option).forEach((name, text) -> numbers.put(name, number(name, text, Notation.POINT)));
        return numbers;
    }

    ChosenLabels labels(PathwayOption option, LabelResolver known) {
        return known.choose(text(option), option.title());
    }

    Map<String, ChosenLabels> labels(NamedOption option, LabelResolver known) {
        Map<String, ChosenLabels> choices = new LinkedHashMap<>();
        named(option)
                .forEach((name, text) -> choices.put(name, known.choose(text, "The " + option.key() + " " + name)));
        return choices;
    }

    /** The classifications that an option lists, of which "none" is none. */
    List<String> classifications(PathwayOption option, Collection<String> known) {
        return LabelList.split(text(option)).stream()
                .filter(name -> known.contains(name) || !name.equalsIgnoreCase("none"))
                .map(name -> Spelling.among(name, known)
                        .orElseThrow(() -> new DataException(
                                option.title(),
                                "there is no classification \"" + name + "\".",
                                Spelling.advice(name, known))))
                .distinct()
                .toList();
    }

    /** A warning for each row that is passed over, because its key means nothing or is repeated. */
    List<Problem> warnings() {
        Set<String> unused = Stream.of(PathwayOption.values())
                .map(PathwayOption::key)
                .collect(Collectors.toCollection(HashSet::new));
        Stream.of(NamedOption.values())
                .flatMapToInt(this::rowsOf)
                .forEach(row -> unused.add(table.get(row, KEY).toLowerCase(Locale.ROOT)));
        List<Problem> warnings = new ArrayList<>();
        for (int row = 0; row < table.size(); row++) {
            if (!unused.remove(table.get(row, KEY).toLowerCase(Locale.ROOT))) {
                warnings.add(Problem.warning(
                        Annex.PATHWAY_OPTIONS.title() + ", row " + (row + 2),
                        "\"" + table.get(row, KEY) + "\" is repeated or is not an option, so it is passed over.",
                        "Correct or remove the row."));
            }
        }
        return warnings;
    }
}
