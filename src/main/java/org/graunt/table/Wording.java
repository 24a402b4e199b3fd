package org.graunt.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small turns of phrase that messages and headings share. Internal. */
public final class Wording {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");

    private static final int SHOWN = 4;

    /** A pattern for the words for a total in common languages, as {@link #folded} has them. */
    public static final String WORDS_FOR_TOTAL =
            "(grand )?totale?s?( (gender|sex|age|all ages|general|persons))?|all( (ages|persons|people|sexes|areas|regions))?"
                    + "|both( sexes)?|persons|insgesamt|zusammen|gesamt|summe|ensemble|tous ages|les deux sexes|ambos sexos"
                    + "|todas las edades|totaal|totalt|samtliga|i alt|alls|yhteensa|ogolem|razem|celkem|osszesen|\u0432\u0441\u0435\u0433\u043e|\u0438\u0442\u043e\u0433\u043e|sum|t";

    private Wording() {}

    /** Such as "1 record" or "14,827 records". */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** The first few of some names and a count of the rest, such as "North; South; East; West and 3 more". */
    public static String firstFew(int size, IntFunction<String> name) {
        String first = IntStream.range(0, Math.min(size, SHOWN)).mapToObj(name).collect(Collectors.joining("; "));
        return size > SHOWN ? first + " and " + (size - SHOWN) + " more" : first;
    }

    public static String capitalised(String words) {
        return words.isEmpty() ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** In lower case and without accents, as labels are compared with known words. */
    public static String folded(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
