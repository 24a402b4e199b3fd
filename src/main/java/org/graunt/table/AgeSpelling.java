package org.graunt.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Ages as statistical offices spell them. Every word of a label must be known, so that "under 28 days" or "Region 5" is
 * never taken for an age.
 */
final class AgeSpelling {
    private static final Pattern CODE = Pattern.compile("y_?(lt|le|ge|gt)?(\\d{1,3})(?:[-t_](\\d{1,3}|max))?");

    /** Such as E01 or A5, whose letters are words of some language too, and the unit '000. */
    private static final Pattern AREA_CODE = Pattern.compile("(\\p{L}{1,2}|')\\d+");

    private static final Pattern TOKEN = Pattern.compile("\\d+|\\p{L}+|[<>]=|\\S");
    private static final Set<String> FILLERS = words("age aged ages year years yr yrs y old olds of than the from"
            + " jahr jahre jahren jahrige jahriger j alter von als an ans de ano anos edad idade anni anno eta di da"
            + " jaar jarigen dan ar aar vuotta v vuotiaat ara lat lata rok roku roky let ev eves ani ( ) ."
            + " \u043b\u0435\u0442 \u0433\u043e\u0434 \u0433\u043e\u0434\u0430 \u03b5\u03c4\u03c9\u03bd");
    private static final Set<String> AND =
            words("and or & und oder u et ou y e o en of og och eller ja i a es si" + " \u0438 \u03ba\u03b1\u03b9");
    private static final Set<String> TO =
            words("- to through bis a al ate tot til till do az up fino hasta jusqu '" + " \u0434\u043e");
    private static final Set<String> UNDER = words("< under less below younger unter weniger junger moins menos menor"
            + " menores meno jonger onder minder yngre alle ponizej mniej sub");
    private static final Set<String> OVER = words("+ > >= \u2265 over more older above plus upwards mehr alter uber"
            + " daruber mas mais piu oltre ouder meer aldre eldre eldri derover daro yli wiecej vice viac felett peste"
            + " \u0441\u0442\u0430\u0440\u0448\u0435 \u0431\u043e\u043b\u0435\u0435 \u03b1\u03bd\u03c9");

    private AgeSpelling() {}

    private static Set<String> words(String list) {
        return Set.copyOf(List.of(list.split(" ", -1)));
    }

    static Optional<AgeGroup> parse(String label) {
        if (label.length() > 50 || label.chars().noneMatch(Character::isDigit)) {
            return Optional.empty();
        }
        String text = Normalizer.normalize(label.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[\u2010-\u2015\u2212]", "-")
                .replaceAll("\\h", " ")
                .replace("t/m", "tot")
                .replaceAll("-(?=\\p{L}{4})", " ")
                .strip();
        Matcher code = CODE.matcher(text);
        if (code.matches()) {
            return coded(code);
        }
        return AREA_CODE.matcher(text).matches() ? Optional.empty() : spelt(text);
    }

    /** Eurostat's and SDMX codes: Y7, Y5-9, Y5T9, Y_LT5, Y_GE85. */
    private static Optional<AgeGroup> coded(Matcher code) {
        int age = Integer.parseInt(code.group(2));
        String last = code.group(3);
        if (last != null) {
            return between(age, last.equals("max") ? Double.POSITIVE_INFINITY : Integer.parseInt(last) + 1);
        }
        return switch (String.valueOf(code.group(1))) {
            case "lt" -> between(0, age);
            case "le" -> between(0, age + 1);
            case "ge" -> between(age, Double.POSITIVE_INFINITY);
            case "gt" -> between(age + 1, Double.POSITIVE_INFINITY);
            default -> between(age, age + 1);
        };
    }

    private static Optional<AgeGroup> spelt(String text) {
        List<Integer> ages = new ArrayList<>();
        int underAt = -1;
        int toAt = -1;
        boolean over = false;
        boolean dash = false;
        for (Matcher tokens = TOKEN.matcher(text); tokens.find(); ) {
            String word = tokens.group();
            if (word.matches("\\d{1,3}")) {
                ages.add(Integer.parseInt(word));
            } else if (UNDER.contains(word)) {
                underAt = ages.size();
            } else if (OVER.contains(word) && !(word.equals("alter") && ages.isEmpty())) {
                over = true;
            } else if (TO.contains(word) || word.equals("<=") || word.equals("\u2264")) {
                toAt = ages.size();
                dash = word.equals("-");
            } else if (!FILLERS.contains(word) && !AND.contains(word)) {
                return Optional.empty();
            }
        }
        if (ages.size() == 2 && toAt == 1 && !over) {
            return between(ages.get(0), ages.get(1) + (underAt == 1 ? 0 : 1));
        }
        if (ages.size() == 2 && ages.get(1) == ages.get(0) + 1 && text.matches("\\d+ (and|et|und|y) \\d+ \\p{L}+")) {
            return between(ages.get(0), ages.get(1) + 1);
        }
        if (ages.size() != 1 || (over && underAt >= 0)) {
            return Optional.empty();
        }
        int age = ages.get(0);
        // "100-" is open above, but the Human Fertility Database writes "12-" for 12 and under.
        if (over || (toAt == 1 && ((dash && age >= 40) || text.endsWith(" up")))) {
            return between(age, Double.POSITIVE_INFINITY);
        }
        if (underAt >= 0) {
            // "Under 5" leaves 5 out, and "4 and under" takes 4 in.
            return between(0, age + underAt);
        }
        if (toAt >= 0) {
            return toAt == 0 && !dash ? between(0, age + 1) : Optional.empty();
        }
        return text.startsWith(".") ? Optional.empty() : between(age, age + 1);
    }

    private static Optional<AgeGroup> between(double from, double to) {
        return from < to ? Optional.of(new AgeGroup(from, to)) : Optional.empty();
    }
}
