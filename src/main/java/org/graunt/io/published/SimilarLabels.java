package org.graunt.io.published;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;

/** Finds the label that another may be a misspelling or a shortening of. */
final class SimilarLabels {
    private static final int MOST_COMPARED = 5000;

    private SimilarLabels() {}

    /** The others come with their keys. */
    static Optional<String> nearest(String own, Map<String, String> others) {

        return others.entrySet().stream()
                .limit(MOST_COMPARED)
                .filter(other -> isNear(own, other.getValue()))
                .min(Comparator.comparingInt(other -> slips(own, other.getValue())))
                .map(Map.Entry::getKey);
    }

    private static boolean isNear(String one, String other) {
        return Math.min(one.length(), other.length()) > 3
                && Arrays.equals(digits(one), digits(other))
                && (one.startsWith(other)
                        || other.startsWith(one)
                        || (Math.abs(one.length() - other.length()) <= one.length() / 4
                                && slips(one, other) <= one.length() / 4));
    }

    private static int[] digits(String label) {
        return label.chars().filter(Character::isDigit).toArray();
    }

    /** The fewest letters to add, drop, change or swap with a neighbour: the optimal string alignment distance. */
    private static int slips(String one, String other) {
        int[][] costs = new int[one.length() + 1][other.length() + 1];
        for (int i = 0; i <= one.length(); i++) {
            for (int j = 0; j <= other.length(); j++) {
                if (i == 0 || j == 0) {
                    costs[i][j] = i + j;
                    continue;
                }
                int changed = costs[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
                costs[i][j] = Math.min(changed, 1 + Math.min(costs[i - 1][j], costs[i][j - 1]));
                if (i > 1
                        && j > 1
                        && one.charAt(i - 1) == other.charAt(j - 2)
                        && one.charAt(i - 2) == other.charAt(j - 1)) {
                    costs[i][j] = Math.min(costs[i][j], costs[i - 2][j - 2] + 1);
                }
            }
        }
        return costs[one.length()][other.length()];
    }
}
