package org.graunt.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Small turns of phrase that messages and headings share. Internal. */
public final class Wording {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");

    private Wording() {}

    /** Such as "1 record" or "14,827 records". */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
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
