package org.graunt.study;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.graunt.register.Bounds;
import org.graunt.register.CalibrationMethod;
import org.graunt.register.Distance;
import org.graunt.register.records.RegisterLayout;
import org.graunt.register.records.RegisterOutput;
import org.graunt.table.AgeGroup;
import org.graunt.table.AgeList;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.Notation;
import org.graunt.table.TextTable;
import org.graunt.table.Time;

/** A study's choices about its register, as they stand in its annex. Reading one that is faulty throws. */
public record RegisterOptions(TextTable table) {
    public static final String PERSONS = "persons";
    public static final String HOUSEHOLDS = "households";
    public static final String YES = "yes";

    /** Starts the key that gives a classification's column. */
    private static final String COLUMN = "column ";

    public static RegisterOptions of(Study study) {
        return new RegisterOptions(study.annex(Annex.REGISTER_OPTIONS));
    }

    public Study savedIn(Study study) {
        return study.withAnnex(Annex.REGISTER_OPTIONS, table);
    }

    public String text(RegisterOption option) {
        return table.option(option.key());
    }

    public Optional<String> given(RegisterOption option) {
        return Optional.of(text(option)).filter(text -> !text.isEmpty());
    }

    /** Blank text restores the default. */
    public RegisterOptions with(RegisterOption option, String text) {
        return new RegisterOptions(table.withOption(option.key(), text));
    }

    /** A list has a row for each of its entries, since those may hold any character. */
    public List<String> list(RegisterOption option) {
        List<String> entries = new ArrayList<>();
        for (int n = 1; !table.option(option.key() + " " + n).isEmpty(); n++) {
            entries.add(table.option(option.key() + " " + n));
        }
        return entries;
    }

    public RegisterOptions with(RegisterOption option, List<String> entries) {
        TextTable changed = table;
        for (int n = 1; n <= Math.max(entries.size(), list(option).size()); n++) {
            changed = changed.withOption(option.key() + " " + n, n <= entries.size() ? entries.get(n - 1) : "");
        }
        return new RegisterOptions(changed);
    }

    /** The column that was chosen for each classification. Any other has the classification's own name. */
    public Map<String, String> columns() {
        Map<String, String> columns = new HashMap<>();
        for (int row = 0; row < table.size(); row++) {
            String key = table.get(row, "key");
            if (key.startsWith(COLUMN)) {
                columns.put(Columns.canonical(key.substring(COLUMN.length())), table.get(row, Columns.VALUE));
            }
        }
        return columns;
    }

    /** The column that was chosen for a classification, or else its own name. */
    public String column(String classification) {
        String chosen = table.option(COLUMN + classification);
        return chosen.isEmpty() ? classification : chosen;
    }

    public RegisterOptions withColumn(String classification, String column) {
        return new RegisterOptions(table.withOption(COLUMN + classification, column));
    }

    /** The choices for reading the register once it is calibrated, when it is in UTF-8 and has new weights. */
    public RegisterOptions ofCalibrated() {
        return with(RegisterOption.WEIGHT, RegisterOutput.COLUMN).with(RegisterOption.ENCODING, "");
    }

    public RegisterLayout layout() {
        return new RegisterLayout(
                given(RegisterOption.WEIGHT)
                        .orElseThrow(() -> new DataException(
                                "The register", "its weights are not named.", "Choose their column.")),
                given(RegisterOption.HOUSEHOLD),
                given(RegisterOption.BIRTH),
                columns());
    }

    public Optional<Time> time() {
        return given(RegisterOption.TIME)
                .map(text -> Time.parse(text).orElseThrow(() -> fault(RegisterOption.TIME, Time.EXAMPLES)));
    }

    /** Empty unless they were chosen. */
    public List<AgeGroup> ages() {
        return AgeList.parse(text(RegisterOption.AGES));
    }

    public Optional<Charset> encoding() {
        try {
            return given(RegisterOption.ENCODING).map(Charset::forName);
        } catch (IllegalArgumentException unknown) {
            throw fault(RegisterOption.ENCODING, "a name such as UTF-8 or windows-1252");
        }
    }

    public Optional<Notation> notation() {
        return given(RegisterOption.DECIMAL)
                .map(unused -> oneOf(RegisterOption.DECIMAL, "point", "comma").equals("point")
                        ? Notation.POINT
                        : Notation.COMMA);
    }

    public Distance distance() {
        String[] keys = Stream.of(Distance.values()).map(Distance::key).toArray(String[]::new);
        return Distance.valueOf(oneOf(RegisterOption.DISTANCE, keys).toUpperCase(Locale.ROOT));
    }

    public Bounds bounds() {
        if (text(RegisterOption.BOUNDS).isEmpty() || text(RegisterOption.BOUNDS).equalsIgnoreCase("none")) {
            return Bounds.NONE;
        }
        List<OptionalDouble> pair = Stream.of(text(RegisterOption.BOUNDS).split(",", -1))
                .map(Notation.POINT::parse)
                .toList();
        if (pair.size() != 2 || pair.stream().anyMatch(OptionalDouble::isEmpty)) {
            throw fault(RegisterOption.BOUNDS, "two ratios with a comma between, such as 0.5,2");
        }
        return new Bounds(pair.get(0).getAsDouble(), pair.get(1).getAsDouble());
    }

    public boolean isOverHouseholds() {
        return oneOf(RegisterOption.DISTANCE_OVER, PERSONS, HOUSEHOLDS).equals(HOUSEHOLDS);
    }

    public CalibrationMethod method() {
        return new CalibrationMethod(
                distance(),
                bounds(),
                isOverHouseholds(),
                oneOf(RegisterOption.AVERAGE_WEIGHTS, "no", YES).equals(YES));
    }

    /** An option's word, which must be one of those allowed. The first of them is the default. */
    private String oneOf(RegisterOption option, String... allowed) {
        String word = given(option).orElse(allowed[0]).toLowerCase(Locale.ROOT);
        if (!List.of(allowed).contains(word)) {
            throw fault(option, String.join(" or ", allowed));
        }
        return word;
    }

    private DataException fault(RegisterOption option, String allowed) {
        return new DataException(
                "The " + option.key().replace('_', ' '),
                "it cannot be \"" + text(option) + "\".",
                "Give " + allowed + ".");
    }
}
