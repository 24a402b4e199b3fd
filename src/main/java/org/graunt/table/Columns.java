package org.graunt.table;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The reserved column names and labels of a figures table. Any other column is a classification. */
public final class Columns {
    public static final String ITEM = "item";
    public static final String TIME = "time";
    public static final String END = "end";
    public static final String INTERVAL = "interval";
    public static final String AGE_BASIS = "age_basis";
    public static final String TRIANGLE = "triangle";

    /** Internal. For a flow by the age at the end, the share of its events that happened at the age below. */
    public static final String BEFORE_BIRTHDAY = "before_birthday";

    public static final String VALUE = "value";
    public static final String SD = "sd";
    public static final String CV = "cv";
    public static final String MOE = "moe";
    public static final String RATING = "rating";
    public static final String MIN = "min";
    public static final String MAX = "max";
    public static final String MIN_RATIO = "min_ratio";
    public static final String MAX_RATIO = "max_ratio";
    public static final String SOURCE = "source";
    public static final String NOTE = "note";
    public static final String CELL = "cell";
    public static final String BALANCED = "balanced";
    public static final String ADJUSTMENT = "adjustment";
    public static final String BALANCED_SD = "balanced_sd";
    public static final String Z = "z";
    public static final String IMPLIED = "implied";

    /** The classification whose labels are age groups. */
    public static final String AGE = "age";

    /** The label that makes a row an estimate of the sum over a classification. */
    public static final String TOTAL = "Total";

    /** In a closed account, the rest of the world: an origin and a destination that has no population. */
    public static final String ABROAD = "Abroad";

    /** In results, the destination that stands for death. */
    public static final String DEAD = "dead";

    private static final String DESTINATION_PREFIX = "to_";
    private static final String MOTHER_PREFIX = "mother_";
    private static final Set<String> RESULTS = Set.of(BALANCED, ADJUSTMENT, BALANCED_SD, Z, IMPLIED);
    private static final Set<String> NUMBERS =
            Set.of(INTERVAL, BEFORE_BIRTHDAY, VALUE, SD, CV, MOE, MIN, MAX, MIN_RATIO, MAX_RATIO);
    private static final Set<String> TEXTS = Set.of(ITEM, TIME, END, AGE_BASIS, TRIANGLE, RATING, SOURCE, NOTE, CELL);

    private Columns() {}

    public static boolean isReserved(String name) {
        return isNumeric(name) || TEXTS.contains(name);
    }

    public static boolean isNumeric(String name) {
        return NUMBERS.contains(name) || isResult(name);
    }

    /** Whether balancing writes this column, so that it is computed afresh when a result is read again. */
    public static boolean isResult(String name) {
        return RESULTS.contains(name);
    }

    public static boolean isClassification(String name) {
        return !isReserved(name) && qualified(name).isEmpty();
    }

    public static boolean isTotal(String label) {
        return TOTAL.equalsIgnoreCase(label);
    }

    /** A classification's name within a sentence, such as "marital status" for {@code marital}. */
    public static String inWords(String classification) {
        String words = classification.replaceFirst("^by_", "").replace('_', ' ');
        return words.equalsIgnoreCase("marital") ? words + " status" : words;
    }

    /** The column that holds the destination's label in a classification. */
    public static String to(String classification) {
        return DESTINATION_PREFIX + classification;
    }

    /** The column that holds the mother's label in a classification. */
    public static String mother(String classification) {
        return MOTHER_PREFIX + classification;
    }

    /** The classification that a {@code to_} or {@code mother_} column refers to. */
    public static Optional<String> qualified(String name) {
        if (name.startsWith(DESTINATION_PREFIX)) {
            return Optional.of(name.substring(DESTINATION_PREFIX.length()));
        }
        return name.startsWith(MOTHER_PREFIX) ? Optional.of(name.substring(MOTHER_PREFIX.length())) : Optional.empty();
    }

    /** Internal. A column's name without {@code to_} or {@code mother_}. */
    public static String unqualified(String name) {
        return qualified(name).orElse(name);
    }

    /** Internal. Whether a column holds ages: a figure's own, its destination's or the mother's. */
    public static boolean holdsAges(String name) {
        return unqualified(name).equals(AGE);
    }

    /** A heading as a table holds it: trimmed, with reserved names, {@code age} and the prefixes in lower case. */
    public static String canonical(String heading) {
        String name = heading.strip();
        String lower = name.toLowerCase(Locale.ROOT);
        if (isReserved(lower) || lower.equals(AGE)) {
            return lower;
        }
        return qualified(lower)
                .map(rest -> name.length() - rest.length())
                .map(prefix -> lower.substring(0, prefix) + canonical(name.substring(prefix)))
                .orElse(name);
    }
}
