package org.graunt.io.published.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.numeric.Indexes;

/**
 * Takes apart a column that holds several levels of labels, as where each region's row is followed by "Males" and
 * "Females". Indents are often lost in a download, so the levels are told by how often their labels recur.
 */
final class NestedLabels {
    /** Outlines are made to be read, and longer tables are lists. */
    private static final int MOST_ROWS = 50_000;

    private NestedLabels() {}

    /** The levels in the last of some fields, from the top, or none if the fields tell the rows apart as they are. */
    static List<Field> levels(List<Field> fields) {
        Field last = fields.get(fields.size() - 1);
        if (last.labels.length > MOST_ROWS) {
            return List.of();
        }
        List<Field> above = new ArrayList<>(fields.subList(0, fields.size() - 1));
        List<Field> levels = new ArrayList<>();
        String[] rest = last.labels.clone();
        for (int[] counts = counts(above, rest); Arrays.stream(counts).anyMatch(n -> n > 1); ) {
            String[] parents = takeParents(rest, counts);
            if (parents.length == 0) {
                return List.of();
            }
            levels.add(new Field(last.axis, "", parents));
            above.add(levels.get(levels.size() - 1));
            counts = counts(above, rest);
        }
        if (!levels.isEmpty()) {
            levels.add(new Field(last.axis, "", rest));
        }
        return levels;
    }

    /** How many rows have all the labels of each row. One with no label of its own counts 0. */
    private static int[] counts(List<Field> above, String[] labels) {
        List<String> keys = Indexes.list(
                labels.length,
                r -> above.stream().map(field -> field.labels[r]).collect(Collectors.joining("\0")) + "\0" + labels[r]);
        Map<String, Integer> counts = new HashMap<>();
        keys.forEach(key -> counts.merge(key, 1, Integer::sum));
        return IntStream.range(0, labels.length)
                .map(r -> labels[r].isEmpty() ? 0 : counts.getOrDefault(keys.get(r), 0))
                .toArray();
    }

    /** Moves the labels that occur once to a level of their own, if the same labels follow each. Otherwise gives none. */
    private static String[] takeParents(String[] labels, int[] counts) {
        String[] parents = new String[labels.length];
        Set<List<String>> families = new HashSet<>();
        List<String> children = new ArrayList<>();
        String parent = "";
        for (int r = 0; r < labels.length; r++) {
            if (counts[r] <= 1) {
                families.add(List.copyOf(children));
                children.clear();
                parent = labels[r];
                labels[r] = "";
            } else if (parent.isEmpty()) {
                return new String[0];
            } else {
                children.add(labels[r]);
            }
            parents[r] = parent;
        }
        families.add(children);
        families.remove(Collections.<String>emptyList());
        return families.size() == 1 ? parents : new String[0];
    }
}
