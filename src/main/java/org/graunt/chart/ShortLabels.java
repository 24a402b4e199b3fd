package org.graunt.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Shortens a label so that every part of it stays recognisable, since labels often differ only in their last word. */
final class ShortLabels {
    private static final Pattern PIECE = Pattern.compile("\\p{L}+|\\P{L}+");
    private static final int FEWEST_LETTERS = 4;

    private ShortLabels() {}

    /** Abbreviates the longest words first and leaves numbers whole. If that is not enough, it cuts out the middle. */
    static String fit(String label, Predicate<String> fits) {
        String text = label;
        if (fits.test(text)) {
            return text;
        }
        List<String> pieces = new ArrayList<>();
        for (Matcher piece = PIECE.matcher(label); piece.find(); ) {
            pieces.add(piece.group());
        }
        int longest = pieces.stream().mapToInt(String::length).max().orElse(0);
        for (int letters = longest - 2; letters >= FEWEST_LETTERS; letters--) {
            StringBuilder shortened = new StringBuilder();
            for (String piece : pieces) {
                boolean cut = piece.length() > letters + 1 && Character.isLetter(piece.charAt(0));
                shortened.append(cut ? piece.substring(0, letters) + "." : piece);
            }
            text = shortened.toString();
            if (fits.test(text)) {
                return text;
            }
        }
        for (int kept = text.length() - 2; kept > 1; kept--) {
            String cut = text.substring(0, (kept + 1) / 2).stripTrailing() + "\u2026"
                    + text.substring(text.length() - kept / 2).stripLeading();
            if (fits.test(cut)) {
                return cut;
            }
        }
        return "\u2026";
    }
}
