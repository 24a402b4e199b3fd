package org.graunt.table.labels;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.graunt.table.Time;
import org.graunt.table.Wording;

/**
 * When two texts are the same label. Letter case, the number of spaces, the form of a dash or an apostrophe, invisible
 * characters and the Unicode form make no difference. Accents do, since some places differ in nothing else.
 */
public final class Spelling {
    /** How a user writes the label that is blank. */
    public static final String BLANK = "(blank)";

    private static final int MOST_LISTED = 8;
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");
    private static final Pattern DASHES = Pattern.compile("[\u2010-\u2015\u2212]");
    private static final Pattern APOSTROPHES = Pattern.compile("[\u2018\u2019\u02bc]");

    private Spelling() {}

    /** The text that all the spellings of a label have in common. */
    public static String key(String label) {
        String text = Normalizer.normalize(INVISIBLE.matcher(label).replaceAll(""), Normalizer.Form.NFKC);
        text = APOSTROPHES.matcher(DASHES.matcher(text).replaceAll("-")).replaceAll("'");
        // Going through capitals joins the German sharp s to ss, and the Turkish letters i to each other.
        return SPACES.matcher(text)
                .replaceAll(" ")
                .strip()
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT)
                .replace("i\u0307", "i");
    }

    /** The same for a label of one column, where ages, times and items have further spellings. */
    public static String key(String column, String label) {
        Optional<String> usual = Optional.empty();
        if (Columns.holdsAges(column)) {
            usual = AgeGroup.parse(label).map(AgeGroup::label);
        } else if (isTime(column)) {
            usual = Time.parse(label).map(time -> Double.toString(time.year()));
        } else if (column.equals(Columns.ITEM)) {
            usual = Item.parse(label).map(Item::key);
        }
        return usual.orElseGet(() -> key(label));
    }

    public static boolean same(String one, String other) {
        return one.equals(other) || key(one).equals(key(other));
    }

    /** The choice that is written just so, or else the first that is the same in another spelling. */
    public static Optional<String> among(String text, Collection<String> choices) {
        return new KnownLabels("", choices).find(text);
    }

    /** The remedy for a text that is none of some choices. It names the nearest, if any is near, and lists the first. */
    public static String advice(String text, Collection<String> choices) {
        List<String> named =
                choices.stream().filter(choice -> !choice.isEmpty()).distinct().toList();
        if (named.isEmpty()) {
            return "Leave it out, since there are none to choose from.";
        }
        return hint(text, named)
                + "Choose from: " + named.stream().limit(MOST_LISTED).collect(Collectors.joining("; "))
                + (named.size() > MOST_LISTED ? " and " + (named.size() - MOST_LISTED) + " more." : ".");
    }

    /** A sentence that names the nearest choice, with a space after it. It is empty if no choice is near. */
    public static String hint(String text, Collection<String> choices) {
        return nearest(text, choices)
                .map(near -> "The nearest is \"" + near + "\". ")
                .orElse("");
    }

    /** The nearest time to a time. For other text, the choice that takes the fewest corrections, unless none is like it. */
    public static Optional<String> nearest(String text, Collection<String> choices) {
        Optional<Time> time = Time.parse(text);
        Optional<String> date = time.flatMap(wanted -> choices.stream()
                .flatMap(choice -> Time.parse(choice).stream())
                .min(Comparator.comparingDouble(other -> Math.abs(other.year() - wanted.year())))
                .map(Time::toString));
        if (date.isPresent()) {
            return date;
        }
        String typed = Wording.folded(key(text));
        Optional<String> nearest = Optional.empty();
        int fewest = Integer.MAX_VALUE;
        for (String choice : choices) {
            String known = Wording.folded(key(choice));
            int most = Math.max(typed.length(), known.length()) / 2;
            boolean part = Math.min(typed.length(), known.length()) > 0
                    && (known.startsWith(typed) || typed.startsWith(known) || known.endsWith(" " + typed));
            if (part || Math.abs(typed.length() - known.length()) <= most) {
                int corrections = corrections(typed, known);
                if (corrections < fewest && (part || corrections <= most)) {
                    fewest = corrections;
                    nearest = Optional.of(choice);
                }
            }
        }
        return nearest;
    }

    /** The fewest letters to add, remove, replace or swap with their neighbour, to turn one text into another. */
    public static int corrections(String one, String other) {
        int[] twoBack = new int[other.length() + 1];
        int[] previous = twoBack;
        for (int i = 0; i <= one.length(); i++) {
            int[] row = new int[other.length() + 1];
            for (int j = 0; j < row.length; j++) {
                if (i == 0 || j == 0) {
                    row[j] = i + j;
                    continue;
                }
                int replaced = previous[j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(replaced, 1 + Math.min(previous[j], row[j - 1]));
                if (i > 1
                        && j > 1
                        && one.charAt(i - 1) == other.charAt(j - 2)
                        && one.charAt(i - 2) == other.charAt(j - 1)) {
                    row[j] = Math.min(row[j], twoBack[j - 2] + 1);
                }
            }
            twoBack = previous;
            previous = row;
        }
        return previous[other.length()];
    }

    static boolean isTime(String column) {
        return column.equals(Columns.TIME) || column.equals(Columns.END);
    }
}
