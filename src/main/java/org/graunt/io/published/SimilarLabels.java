package org.graunt.io.published;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import org.graunt.table.labels.Spelling;

/** Finds the label that another may be a misspelling or a shortening of. */
final class SimilarLabels {
    private static final int MOST_COMPARED = 5000;

    private SimilarLabels() {}

    /** The others come with their keys. */
    static Optional<String> nearest(String own, Map<String, String> others) {

        return others.entrySet().stream()
                .limit(MOST_COMPARED)
                .filter(other -> isNear(own, other.getValue()))
                .min(Comparator.comparingInt(other -> Spelling.corrections(own, other.getValue())))
                .map(Map.Entry::getKey);
    }

    private static boolean isNear(String one, String other) {
        return Math.min(one.length(), other.length()) > 3
                && Arrays.equals(digits(one), digits(other))
                && (one.startsWith(other)
                        || other.startsWith(one)
                        || (Math.abs(one.length() - other.length()) <= one.length() / 4
                                && Spelling.corrections(one, other) <= one.length() / 4));
    }

    private static int[] digits(String label) {
        return label.chars().filter(Character::isDigit).toArray();
    }
}
