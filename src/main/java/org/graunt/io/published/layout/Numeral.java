package org.graunt.io.published.layout;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.table.Notation;

/**
 * What a piece of text is as a figure, before the decimal mark is known.
 *
 * @param value the number. Where the mark is in doubt, its digits as a whole number
 * @param flag the letters or marks beside it, such as "p" for provisional
 */
public record Numeral(Kind kind, double value, String flag) {
    public enum Kind {
        BLANK,
        TEXT,
        FAULT,
        /** A sign that stands for a missing figure. */
        SIGN,
        /** The same number with either mark. */
        NUMBER,
        /** A number only if the mark is a point. */
        POINT,
        COMMA,
        /** Such as 1.234. */
        POINT_OR_GROUP,
        /** Such as 1,234. */
        COMMA_OR_GROUP;

        boolean isNumber() {
            return compareTo(NUMBER) >= 0;
        }
    }

    private static final Numeral TEXT = new Numeral(Kind.TEXT, Double.NaN, "");
    private static final Numeral SIGN = new Numeral(Kind.SIGN, Double.NaN, "");
    private static final int LONGEST = 40;
    private static final int MOST_EXACT_DIGITS = 15;
    private static final Pattern SIGNS = Pattern.compile(
            "[-.:\u2010-\u2015\u2212\u2026\u00b7\u2022*/#~_?()]{1,6}( ?[a-z]{1,3})?( ?[@|][A-Za-z])?"
                    + "|[xXz]|\\([xXNDSZ]\\)|\\[[a-z]{1,3}]|(?i:n/a|n\\.[ade]\\.?|nan|null|k\\.a\\.)|NA|n[acds]|\\(NA\\)");
    private static final Pattern FLAGGED = Pattern.compile("(?:\\+/-|\u00b1|\\*+)?\\h*[(\\[]?"
            + "(?<number>[-+\u2212\u2013]? ?[.,]?\\d(?:[\\d.,'\u2019]|\\h(?=\\d{3}))*(?:[eE][-+]?\\d+)?)"
            + "\\h*(?<flag>[)\\]]|[bcdefimnprsuz]{1,3}(?:[@|][A-Z])?|[@|][A-Z]|[EPR]|[*\u2020\u2021%]+|\\(\\w{1,2}\\)|\\[[\\w ]{1,10}]|\\w\\)"
            + "|[\u00b9\u00b2\u00b3\u2070-\u2079,)]+)?");

    public static Numeral of(String text) {
        char first = text.charAt(0);
        if (text.length() > LONGEST || (Character.isLetter(first) && text.length() > 4)) {
            return TEXT;
        }
        if (first >= '\uff10' && first <= '\uff19') {
            return of(Footnotes.flat(text));
        }
        Numeral simple = simple(text, "");
        if (simple.kind != Kind.TEXT) {
            return simple;
        }
        Matcher flagged = FLAGGED.matcher(text);
        if (!flagged.matches()) {
            return SIGNS.matcher(text).matches() ? SIGN : TEXT;
        }
        String number = flagged.group("number").replace('\u2013', '-').replaceFirst("(?<=^[-+\u2212]) ", "");
        String flag = flagged.group("flag") == null ? (first == '*' ? "*" : "") : flagged.group("flag");
        if (flag.equals(")") || flag.equals("]")) {
            if (first != '(' && first != '[') {
                return TEXT;
            }
            flag = first + flag;
        }
        simple = simple(number, flag);
        return simple.kind == Kind.TEXT ? general(number, flag) : simple;
    }

    /** Digits with a sign and one mark at most, which are nearly all the cells of a large file. */
    private static Numeral simple(String text, String flag) {
        int start = text.charAt(0) == '-' || text.charAt(0) == '+' ? 1 : 0;
        int mark = -1;
        long digits = 0;
        if (text.length() == start || text.length() - start > MOST_EXACT_DIGITS) {
            return TEXT;
        }
        for (int i = start; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = digits * 10 + (c - '0');
            } else if ((c == '.' || c == ',') && mark < 0 && i > start && i < text.length() - 1) {
                mark = i;
            } else {
                return TEXT;
            }
        }
        double whole = text.charAt(0) == '-' ? -digits : digits;
        if (mark < 0) {
            return new Numeral(Kind.NUMBER, whole, flag);
        }
        boolean point = text.charAt(mark) == '.';
        int places = text.length() - mark - 1;
        if (places == 3 && mark - start <= 3 && text.charAt(start) != '0') {
            return new Numeral(point ? Kind.POINT_OR_GROUP : Kind.COMMA_OR_GROUP, whole, flag);
        }
        return new Numeral(point ? Kind.POINT : Kind.COMMA, whole / Math.pow(10, places), flag);
    }

    private static Numeral general(String text, String flag) {
        OptionalDouble point = Notation.POINT.parse(text);
        OptionalDouble comma = Notation.COMMA.parse(text);
        if (point.isPresent() == comma.isPresent()) {
            return point.isPresent() && point.equals(comma)
                    ? new Numeral(Kind.NUMBER, point.getAsDouble(), flag)
                    : either(text, point, flag);
        }
        return point.isPresent()
                ? new Numeral(Kind.POINT, point.getAsDouble(), flag)
                : new Numeral(Kind.COMMA, comma.getAsDouble(), flag);
    }

    /** Such as 1.234E5, whose mark cannot be one of grouping, or 1,234 after a typeset minus. */
    private static Numeral either(String text, OptionalDouble point, String flag) {
        if (point.isEmpty()) {
            return TEXT;
        }
        if (text.charAt(0) == '\u2212') {
            return of("-" + text.substring(1) + flag);
        }
        return text.indexOf('.') >= 0
                ? new Numeral(Kind.POINT, point.getAsDouble(), flag)
                : new Numeral(Kind.COMMA, Notation.COMMA.parse(text).orElseThrow(), flag);
    }
}
