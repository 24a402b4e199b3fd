package org.graunt.analysis.option;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.table.Columns;
import org.graunt.table.Notation;
import org.graunt.table.Problem;
import org.graunt.table.TextTable;

/**
 * The options that a study has saved. Text that an option cannot hold is refused when it is used.
 *
 * @param known every option there is, against which the saved keys are checked
 */
public record SavedOptions(Map<SavedSheet, TextTable> tables, Supplier<List<Option>> known) {
    private static final String KEY = "key";

    public TextTable table(SavedSheet sheet) {
        return tables.getOrDefault(sheet, TextTable.EMPTY);
    }

    /** The text as it was saved, whether or not it is allowed. */
    public String saved(Option option) {
        return table(option.sheet()).option(option.key());
    }

    public boolean isGiven(Option option) {
        return !saved(option).isBlank();
    }

    /** The saved text, or else the default. */
    public String text(Option option) {
        return isGiven(option) ? option.checked(saved(option), Notation.POINT) : option.usual();
    }

    public boolean is(Option option, String word) {
        return text(option).equals(word);
    }

    /** Absent only if the option is blank and has no default. */
    public OptionalDouble number(Option option) {
        return Notation.POINT.parseShare(text(option));
    }

    /** The number of an option that has a default. */
    public double value(Option option) {
        return number(option).orElseThrow();
    }

    /** The constant that the chosen word names. */
    public <E extends Enum<E>> E constant(Option option, Class<E> type) {
        return Enum.valueOf(type, text(option).toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** Of an option that {@link Option#isNamed()}: the saved text under each name. */
    public Map<String, String> named(Option option) {
        TextTable table = table(option.sheet());
        Map<String, String> named = new LinkedHashMap<>();
        for (int row = 0; row < table.size(); row++) {
            String text = table.get(row, Columns.VALUE);
            option.nameIn(table.get(row, KEY))
                    .filter(unused -> !text.isBlank())
                    .ifPresent(name -> named.putIfAbsent(name, text));
        }
        return named;
    }

    /** These options with one changed. Blank text removes it, and text that it cannot hold is refused. */
    public SavedOptions with(Option option, String typed, Notation notation) {
        return with(option.sheet(), table(option.sheet()).withOption(option.key(), option.checked(typed, notation)));
    }

    /** The same, with a point as the decimal mark. */
    public SavedOptions with(Option option, String typed) {
        return with(option, typed, Notation.POINT);
    }

    /** These options with nothing saved under any name of one that {@link Option#isNamed()}. */
    public SavedOptions without(Option option) {
        TextTable table = table(option.sheet());
        return with(
                option.sheet(),
                table.without(IntStream.range(0, table.size())
                        .filter(row -> option.nameIn(table.get(row, KEY)).isPresent())
                        .boxed()
                        .toList()));
    }

    private SavedOptions with(SavedSheet sheet, TextTable changed) {
        Map<SavedSheet, TextTable> all = new HashMap<>(tables);
        all.put(sheet, changed);
        return new SavedOptions(all, known);
    }

    /** A warning for each row of a sheet that is passed over, because its key means nothing or is repeated. */
    public List<Problem> warnings(SavedSheet sheet) {
        TextTable table = table(sheet);
        if (table.size() == 0) {
            return List.of();
        }
        List<Option> options =
                known.get().stream().filter(option -> option.sheet() == sheet).toList();
        List<Problem> warnings = new ArrayList<>();
        for (int row = 0; row < table.size(); row++) {
            String key = table.get(row, KEY);

            String place = TextTable.place(sheet.title(), row);
            if (options.stream()
                    .noneMatch(option -> option.isNamed()
                            ? option.nameIn(key).isPresent()
                            : TextTable.isSameKey(key, option.key()))) {
                warnings.add(Problem.warning(
                        place,
                        "\"" + key + "\" is not an option, so it is passed over.",
                        "Use one of "
                                + options.stream()
                                        .map(option -> option.key() + (option.isNamed() ? ": NAME" : ""))
                                        .collect(Collectors.joining(", "))
                                + "."));
            } else if (IntStream.range(0, row).anyMatch(earlier -> TextTable.isSameKey(key, table.get(earlier, KEY)))) {
                warnings.add(Problem.warning(
                        place, "\"" + key + "\" is repeated, so it is passed over.", "Remove one of the rows."));
            }
        }
        return warnings;
    }
}
